import numpy as np
import pytest

from interwell.core.model import Cube, Curve, Head, Survey, VerticalAxis, Well
from interwell.core.progress import Progress
from interwell.core.project.recipes.base import Workspace
from interwell.core.project.recipes.cubes.code_cube import code_cube
from interwell.core.project.recipes.maps.code_map import code_map
from interwell.core.project.recipes.maps.map import MapRecipe
from tests.core.cubes.building import Job

MD = np.arange(1000.0, 1200.0, 0.5)
# Code 5 lies below 1,150 m in the west, and below 1,050 m in the east.
WELLS = tuple(
    Well(f"W{x}-{y}", Head(x, y), (Curve("FACIES", "", MD, np.where((1150 if x < 200 else 1050) > MD, 1.0, 5.0)),))
    for x in (25, 100, 300, 375)
    for y in (50, 350)
)


def test_a_map_of_codes_holds_the_commonest_code():
    workspace = Workspace({well.name: well for well in WELLS}.__getitem__)
    names = tuple(well.name for well in WELLS)
    recipe = MapRecipe.checked(source="log", curve="FACIES", wells=names, method="idw", grid={"step": 25})
    outcome = code_map(recipe, workspace, Progress())
    surface = outcome.parts["surface"].data
    assert set(np.unique(surface.values)) == {1, 5} and surface.categories[5] == "5"
    assert surface.sample(np.array([50.0, 350]), np.array([200.0, 200])) == pytest.approx([1, 5])
    assert outcome.report["scores"] == {"right": 1.0, "by_commonest": 0.5}


def test_a_cube_of_codes_holds_only_those_codes():
    x, y = np.meshgrid(25.0 * np.arange(17), 25.0 * np.arange(17), indexing="ij")
    survey = Survey(
        np.arange(17), np.arange(17), x, y, np.ones(x.shape, bool), VerticalAxis(1000.0, 4.0, 50, "depth", "m")
    )
    job = Job(Cube(survey, np.float32(np.random.default_rng(0).normal(size=survey.shape))), WELLS, {}, "FACIES")
    recipe, workspace = job.recipe(), job.workspace()
    outcome = code_cube(recipe, recipe.study(workspace, Progress()), *recipe.inputs(workspace), workspace, Progress())
    codes, error = (np.asarray(outcome.parts[key].data.values) for key in ("property", "error"))
    assert set(np.unique(codes)) == {1, 5}
    assert (codes[:5, :, 25] == 1).all() and (codes[12:, :, 25] == 5).all()
    assert outcome.report["scores"]["right"] > 0.95 > 0.6 > outcome.report["scores"]["by_commonest"]
    assert error.min() >= 0 and error.max() <= 0.5
