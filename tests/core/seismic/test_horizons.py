from dataclasses import replace

import numpy as np
import pytest

from interwell.core.errors import DataError
from interwell.core.model import Lattice, Points, Surface, VerticalAxis
from interwell.core.seismic.horizons import fill_gaps, horizon_on_survey
from tests.core.seismic.geometry import crooked_line, plane, turned_survey

SURVEY = turned_survey()
TRUE = plane(SURVEY.x, SURVEY.y)


def picks(where=np.s_[:], survey=SURVEY, **details):
    x, y = survey.x[where].ravel(), survey.y[where].ravel()
    return Points(x.round(), y.round(), plane(x, y), **details)


def scattered(count):
    x, y = np.random.default_rng(0).uniform(-1200, 2200, (2, count)) + np.array([[500_000], [6_500_000]])
    return Points(x, y, plane(x, y))


@pytest.mark.parametrize("survey", [SURVEY, turned_survey(mirrored=True), crooked_line()])
def test_every_way_to_save_a_plane_gives_that_plane(survey):
    true = plane(survey.x, survey.y)
    lattice = Lattice(499_000, 6_498_500, 100, 100, 40, 40)
    inline, crossline = np.meshgrid(survey.inlines, survey.crosslines, indexing="ij")
    for horizon in (
        Surface(lattice, plane(*lattice.nodes())),
        survey.as_map(true),
        picks(survey=survey),
        Points(inline.ravel() * 1.0, crossline.ravel() * 1.0, true.ravel(), on_lines=True),
        scattered(300),
        scattered(12_000),
    ):
        np.testing.assert_allclose(horizon_on_survey(horizon, survey), true, atol=0.3)


@pytest.mark.parametrize("where", [np.s_[::13, ::11], np.s_[::13], np.s_[:, ::2]])
def test_picks_on_every_nth_line_are_interpolated(where):
    np.testing.assert_allclose(horizon_on_survey(picks(where), SURVEY), TRUE, atol=0.05)


def test_a_hole_stays_blank_until_it_is_filled():
    kept = np.ones(TRUE.shape, bool)
    kept[10:20, 15:30] = False
    assert (np.isfinite(horizon_on_survey(picks(kept), SURVEY)) == kept).all()
    np.testing.assert_allclose(horizon_on_survey(picks(kept), SURVEY, fill=True), TRUE, atol=0.4)


def test_a_line_is_bridged_across_its_step_but_not_across_a_hole():
    line = crooked_line()
    levels = horizon_on_survey(picks(np.s_[:, [*range(0, 31, 3), *range(61, 80, 3)]], line), line)[0]
    assert np.flatnonzero(np.isnan(levels)).tolist() == list(range(31, 61))


def test_filling_keeps_known_values_and_their_range():
    values = np.full((33, 7), np.nan)
    values[2, 3], values[30, 0] = 1.0, 5.0
    filled = fill_gaps(values)
    assert (filled[2, 3], filled[30, 0], filled.min(), filled.max()) == pytest.approx((1, 5, 1, 5))


def test_stated_units_and_elevations_are_converted():
    depth = replace(SURVEY, vertical=VerticalAxis(1000.0, 2.0, 60, "depth", "m"))
    for survey, factor, unit in ((SURVEY, 1e-3, "s"), (depth, 1 / 0.3048, "ft"), (depth, -1, "")):
        np.testing.assert_allclose(horizon_on_survey(SURVEY.as_map(TRUE * factor, unit=unit), survey), TRUE)
    upward = replace(picks(direction="up"), values=-picks().values)
    np.testing.assert_allclose(horizon_on_survey(upward, depth), TRUE)


@pytest.mark.parametrize(
    ("horizon", "cause"),
    [
        (replace(picks(), x=picks().y, y=picks().x), "does not overlap"),
        (replace(picks(), values=picks().values * np.nan), "does not overlap"),
        (replace(picks(), on_lines=True), "does not overlap"),
        (picks(domain="md"), "holds measured depths"),
        (replace(picks(direction="down"), values=-picks().values), "Check its unit"),
        (picks(domain="depth"), "is in depth and the cube is in time"),
        (replace(picks(), values=picks().values / 1000), "seconds"),
        (replace(picks(), values=picks().values + 900), "Check its unit"),
    ],
)
def test_an_unusable_horizon_is_refused_with_its_cause(horizon, cause):
    with pytest.raises(DataError, match=f"Top.*{cause}"):
        horizon_on_survey(horizon, SURVEY, name="Top")


@pytest.mark.parametrize("error", [-0.25, 0.25])
def test_a_grid_of_the_bins_with_a_rounded_origin_keeps_its_edges_and_holes(error):
    holed = TRUE.copy()
    holed[10:20, 15:30] = np.nan
    grid = SURVEY.as_map(holed)
    moved = replace(grid, lattice=replace(grid.lattice, y_origin=grid.lattice.y_origin + error))
    np.testing.assert_allclose(horizon_on_survey(moved, SURVEY), holed, atol=0.05)
