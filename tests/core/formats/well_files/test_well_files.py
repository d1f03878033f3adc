import lascheck
import lasio
import numpy as np
import pytest
import xtgeo

from interwell.core.errors import FileError
from interwell.core.formats.reading import read_file
from interwell.core.formats.writing import write_file
from interwell.core.model import Curve, Head, Well

from ..samples import FIXTURES, TEXTS
from ..saved import read, said, wells_of


def test_an_rms_well_without_measured_depths(tmp_path):
    well = wells_of(read(tmp_path, TEXTS["rms well"]))["007"]
    porosity, zone = well.curves
    assert (well.head.kb, porosity.unit, zone.codes) == (30, "v/v", {1: "Upper", 5: "Lower sand"})
    np.testing.assert_array_equal([zone.md, zone.values], [[100, 150, 200], [1, 5, np.nan]])
    assert well.path.at(200) == (1060.5, 2000, 150)
    with pytest.raises(FileError, match="line 8: 4 values where 5"):
        read(tmp_path, TEXTS["rms well"].replace("-999 5", "5"))


def test_xtgeo_reads_our_rms_well(tmp_path):
    gamma = Curve("GR", "API", np.array([100.0, 100.5, 101]), np.array([40, np.nan, 60]))
    zone = Curve("Zone", "", np.array([100.0, 100.8, 101]), np.array([1.0, 5, 5]), {1: "Upper sand"})
    write_file(Well("A 1", Head(5e5, 65e5, 30), (gamma, zone)), tmp_path / "a.rmswell")
    well = xtgeo.well_from_file(tmp_path / "a.rmswell")
    assert (well.name, well.rkb, well.get_logrecord("Zone")) == ("A_1", 30, {1: "Upper_sand", 5: "5"})
    rows = well.get_dataframe().set_index("MDepth").loc[[100, 100.5, 101]]
    expected = [[5e5] * 3, [65e5] * 3, [70, 70.5, 71], [40, np.nan, 60], [1, 5, 5]]
    np.testing.assert_array_equal(rows[["X_UTME", "Y_UTMN", "Z_TVDSS", "GR", "Zone"]].T, expected)


def test_resinsight_paths(tmp_path):
    wells = wells_of(read(tmp_path, TEXTS["resinsight"]))
    assert {name: well.path.at(500) for name, well in wells.items()} == {
        "A 1": (1000.5, 2000, 470),
        "B-2": (3300, 2000, 375),
    }


def test_dlis_logged_upward_in_tenths_of_an_inch():
    reading = read_file(FIXTURES / "logs.dlis")
    (part,) = reading.wells
    (gamma,) = part.well.curves
    assert (part.well.name, part.well.uwi, part.mentioned_kb) == ("Alder-1", "42-001-20001", pytest.approx(30.48))
    np.testing.assert_allclose([gamma.md, gamma.values], [[1219.2, 1219.3524, 1219.5048], [50, np.nan, 30]])
    assert "WAVE, TIME, TENS" in said(reading.notes)


@pytest.mark.parametrize("step", [0.1524, 0.1, 0.15, 0.5])
@pytest.mark.parametrize("first", range(6557, 6563))
def test_las_passes_lascheck_with_its_samples_in_place(tmp_path, step, first):
    md = (step * np.r_[first - 9, first : first + 200]).round(3)
    assert write_file(Well("A", curves=(Curve("GR", "API", md, md + 1),)), tmp_path / "a.las") == []
    assert lascheck.read(str(tmp_path / "a.las")).get_non_conformities() == []
    rows = lasio.read(tmp_path / "a.las").data
    np.testing.assert_allclose(rows[~np.isnan(rows[:, 1])], np.column_stack([md, md + 1]), atol=6e-4, rtol=0)


def test_las_off_the_multiples_of_its_step_is_not_moved(tmp_path):
    md = 1000.2 + 0.5 * np.arange(5)
    assert "multiples" in said(write_file(Well("A", curves=(Curve("GR", "", md, md),)), tmp_path / "a.las"))
    np.testing.assert_allclose(lasio.read(tmp_path / "a.las").index, md)
