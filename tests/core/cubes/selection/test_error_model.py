"""The 80% band against the truth. One field's share scatters by up to 0.08, so each bound is on the mean of ten."""

import numpy as np
import pytest

from interwell.core.demo.field import small_field

from ..building import Job, cube, on_pads


@pytest.fixture(scope="module")
def fields():
    return [small_field(without_checkshots=0, wells=7, seed=seed, inlines=24, crosslines=28) for seed in range(10)]


def share_in_band(field, wells):
    job = Job.on(field)
    outcome = job.but(wells=job.wells[:wells]).build()
    return job.zone(field.truth["PHIE"].values).coverage(cube(outcome), cube(outcome, "error"))


@pytest.mark.parametrize("wells", [2, 7])
def test_the_band_holds_about_four_cells_in_five(fields, wells):
    """It errs on the safe side: the error is learnt from logs, which have noise that the truth has not."""
    assert 0.78 < np.mean([share_in_band(field, wells) for field in fields]) < 0.9


def test_with_one_well_the_band_holds_two_cells_in_three_as_the_manual_warns(fields):
    assert 0.6 < np.mean([share_in_band(field, 1) for field in fields]) < 0.72


@pytest.mark.parametrize("places", [((5, 5), (18, 22)), ((5, 5), (18, 22), (6, 23), (19, 4))])
def test_the_band_holds_when_wells_stand_on_pads(fields, places):
    outcomes = [(on_pads(field, places).build(), field.truth["PHIE"].values) for field in fields]
    shares = [np.mean(np.abs(cube(made) - truth) < 1.28 * cube(made, "error")) for made, truth in outcomes]
    assert 0.7 < np.mean(shares) < 0.9
