import numpy as np
import pytest

from interwell.core.errors import DataError
from interwell.core.model import Points
from interwell.core.seismic.sections import SectionLine, flatten
from interwell.core.seismic.slices import slice_along, values_at
from tests.core.seismic.geometry import crooked_line, cube_of, plane, turned_survey


def ramp(x, y, time):
    return 3 * (time - 1000) + 0.1 * (x - 500_000)


@pytest.mark.parametrize("mirrored", [False, True])
def test_a_slice_of_a_linear_cube_is_exact_and_in_the_right_place(mirrored):
    survey = turned_survey(mirrored=mirrored)
    found = survey.as_map(slice_along(cube_of(survey, ramp), plane(survey.x, survey.y) + 7.3))
    x, y = found.lattice.nodes()
    np.testing.assert_allclose(found.values, ramp(x, y, plane(x, y) + 7.3), atol=1e-3)


def test_a_slice_of_a_line_is_points():
    survey = crooked_line()
    found = survey.as_map(slice_along(cube_of(survey, ramp), plane(survey.x, survey.y)))
    assert isinstance(found, Points)
    np.testing.assert_allclose(found.values, ramp(found.x, found.y, plane(found.x, found.y)), atol=1e-3)


def test_levels_past_the_record_or_missing_are_blank():
    survey = turned_survey(2, 2)
    found = slice_along(cube_of(survey, ramp), np.array([[999.0, 1000.0], [np.nan, 1118.0]]))
    assert np.isnan(found).tolist() == [[True, False], [True, False]]


def test_categories_are_never_blended_and_an_edge_keeps_its_value():
    trace = np.array([np.nan, 0, 4], np.float32)
    assert values_at(trace, np.array([0.5, 1.4, 1.6]), nearest=True).tolist() == [0, 0, 4]
    assert values_at(trace, np.array([0.5, 1.25])).tolist() == [0, 1]


def test_a_section_reads_the_traces_under_it_and_is_blank_outside():
    survey = turned_survey()
    cube = cube_of(survey, ramp)
    start, end = (np.array([survey.x[3, j], survey.y[3, j]]) for j in (0, 44))
    line = SectionLine.through(survey, [start, 2 * end - start])
    section = line.read(cube)
    np.testing.assert_array_equal(section[:45], cube.values[3])
    assert np.isnan(section[46:]).all()
    along, off = line.project(survey.x[5, 10], survey.y[5, 10])
    assert (along, off) == pytest.approx((125, 50))
    with pytest.raises(DataError, match="two different points"):
        SectionLine.through(survey, [start, start])


def test_a_flattened_section_has_its_horizon_at_zero():
    survey = turned_survey()
    line = SectionLine.along_crossline(survey, 7)
    section = line.read(cube_of(survey, lambda x, y, time: time - plane(x, y)))
    flat, axis = flatten(section, survey.vertical, line.pick(plane(survey.x, survey.y)))
    assert np.isfinite(flat[:, axis.values == 0]).all()
    assert np.nanmax(np.abs(flat - axis.values)) < 1e-3
