import numpy as np
import pytest

from interwell.core.demo.field import small_field
from interwell.core.seismic.horizons import horizon_on_survey
from interwell.core.wells.positions import place_wells


def along(well, field, md):
    x, y, time = well.at(md)
    return field.seismic.survey.nearest_bin(x, y)[:2], time


@pytest.mark.parametrize("geology", ["channels", "lobes", "sheets"])
def test_logs_placed_by_their_checkshots_meet_the_truth(geology):
    field = small_field(geology=geology)
    vertical = field.seismic.survey.vertical
    for well in place_wells(field.wells, vertical):
        curve = well.well.curve("PHIE")
        bins, time = along(well, field, curve.md)
        sample = np.rint((time - vertical.first) / vertical.step).astype(int)
        inside = (sample >= 0) & (sample < vertical.count)
        truth = field.truth["PHIE"].values[*bins, sample.clip(0, vertical.count - 1)]
        assert np.median(np.abs(truth - curve.values)[inside]) < 0.01


def test_a_mistie_is_what_parts_the_tops_from_the_horizon():
    field = small_field(mistie=8.0, fault=False, without_checkshots=0)
    top = horizon_on_survey(field.horizons["Top"], field.seismic.survey)
    assert max(map(abs, field.shifts.values())) > 4
    for well in place_wells(field.wells, field.seismic.survey.vertical):
        bins, time = along(well, field, well.well.tops["Top"])
        assert top[bins] - time == pytest.approx(field.shifts[well.well.name], abs=0.8)


def test_wells_and_noise_leave_the_geology_alone():
    plain, other = small_field(), small_field(wells=9, noise=0.5)
    np.testing.assert_array_equal(plain.truth["AI"].values, other.truth["AI"].values)
    assert sum(well.deviation is not None for well in other.wells) == 2
