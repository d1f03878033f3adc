"""Recipes take what fits, convert what can be converted, and hand on what their inputs mean."""

import numpy as np
import pytest

from interwell.core.errors import DataError
from interwell.core.messages import message
from interwell.core.model import Polylines
from interwell.core.model.units import Measure
from interwell.core.progress import Progress
from interwell.core.project.project import Project
from interwell.core.project.proposal import fitting, propose, unsettled
from interwell.core.project.recipes.maps.map import MapRecipe
from interwell.core.project.recipes.maps.map_difference import MapDifference
from interwell.core.project.recipes.realizations.rock_volume import RockVolume
from tests.core.splines.fields import GIVEN, SQUARE, computed, depth_points, map_of, realized, surface_of

DEPTH = {"unit": "m", "domain": "depth", "direction": "down"}
ELEVATION = Measure("Top", "ft", "depth", "up")
QUICK = {**SQUARE, "step": 500, "method": "idw"}


def dome(x, y):
    return 2000 + 0.05 * np.hypot(x - 3000, y - 3000)


def square(low, high):
    return np.array([[low, low], [high, low], [high, high], [low, high], [low, low]], float)


def test_a_depth_less_an_elevation_in_feet_is_their_distance():
    upper = surface_of(lambda x, y: -(dome(x, y) - 30) / 0.3048).measuring(ELEVATION)
    outcome = computed(MapDifference, {"first": surface_of(dome, **DEPTH), "second": upper})
    np.testing.assert_allclose(map_of(outcome, "difference").values, 30)
    assert map_of(outcome, "difference").measure == Measure("Difference", "m")
    assert "-0.3048" in str(outcome.notes[1])


@pytest.mark.parametrize("other", [{"domain": "md", "unit": "m"}, {"domain": "time"}, {"unit": "ms"}])
def test_unlike_maps_are_not_subtracted(other):
    with pytest.raises(DataError, match="One map"):
        computed(MapDifference, {"first": surface_of(dome, **DEPTH), "second": surface_of(dome, **other)})


def test_results_inherit_their_meaning_and_errors_do_not():
    points = depth_points(12).measuring(ELEVATION)
    mapped, drawn = computed(MapRecipe, {"points": points}, **QUICK), realized(points, step=500, count=2, **GIVEN)
    alike = [map_of(mapped, "surface"), *(map_of(drawn, key) for key in ("realizations", "q10", "wells"))]
    assert {each.measure for each in alike} == {ELEVATION}
    for error in (map_of(mapped, "error"), map_of(drawn, "std")):
        assert error.unit == "ft" and not error.measure.is_structure


def test_a_trend_of_depths_serves_elevations():
    places = depth_points(12)
    points = type(places)(places.x, places.y, -dome(places.x, places.y) / 0.3048).measuring(ELEVATION)
    outcome = realized(points, {"trend_map": surface_of(dome, **DEPTH)}, **SQUARE, step=500, count=2, **GIVEN)
    assert map_of(outcome, "expectation").sample(3000, 3000) == pytest.approx(-2000 / 0.3048, abs=2)


def test_a_map_of_measured_depths_says_that_it_is_no_structure():
    outcome = computed(MapRecipe, {"points": depth_points(12).measuring(Measure("MD", "m", "md", "down"))}, **QUICK)
    assert any("no structure map" in str(note) for note in outcome.notes)


@pytest.mark.parametrize(
    ("lines", "flags", "kept"),
    [
        ([square(2000, 4000)], (), [False, False, True]),
        ([square(2000, 4000)], (True,), [True, True, False]),
        ([square(900, 5900)], (True,), [False, True, True]),
        ([square(2000, 4000), square(900, 5000)], (True, False), [False, True, False]),
    ],
)
def test_a_boundary_blanks_the_side_that_its_flag_names(lines, flags, kept):
    inputs = {"points": depth_points(12), "boundary": Polylines(tuple(lines), blank_inside=flags)}
    outcome = computed(MapRecipe, inputs, **QUICK)
    assert any("flag" in str(note) for note in outcome.notes) == any(flags)
    values = map_of(outcome, "surface").sample([500, 1500, 3000], [500, 1500, 3000])
    assert np.isfinite(values).tolist() == kept


def test_only_what_fits_is_offered_and_what_is_unknown_is_asked(tmp_path):
    grids = {
        "time": surface_of(dome, domain="time", unit="ms"),
        "md": surface_of(dome, domain="md", unit="m"),
        "plain": surface_of(dome),
        "depth": surface_of(dome, **DEPTH),
    }
    with Project.create(tmp_path / "project") as project:
        with project.edit(message("Import")) as edit:
            ids = {name: edit.add(name, grid) for name, grid in grids.items()}
        recipe = propose(RockVolume, project.contents, contact=2100)
        project.run(recipe, Progress())
        contents = project.contents
        assert recipe.top == ids["depth"] and not unsettled(recipe, contents)
        assert fitting(RockVolume, "top", contents, contents.references("surface")) == [ids["depth"], ids["plain"]]
        assert unsettled(recipe.changed(base=ids["plain"]), contents) == [ids["plain"]]
