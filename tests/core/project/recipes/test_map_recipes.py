import numpy as np
import pytest

from interwell.core.errors import DataError
from interwell.core.model import Lattice, Points, Surface
from interwell.core.progress import CancelledError, Progress
from interwell.core.project.importing.importer import import_files
from interwell.core.project.project import Project
from interwell.core.project.proposal import propose
from interwell.core.project.recipes.base import Workspace
from interwell.core.project.recipes.maps.map import MapRecipe
from interwell.core.project.recipes.maps.map_difference import MapDifference
from interwell.core.workers import Workers
from tests.core.maps.fields import gaussian_field, points_of, scattered
from tests.support import shared_data

LATTICE = Lattice(0, 0, 10, 10, 11, 6)


def some_points(count=30):
    x, y = scattered(count, 0)
    return points_of(x, y, gaussian_field(x, y, 8000, 1500, 70, 0))


def computed(recipe, progress=None, threads=None, **inputs):
    return recipe.compute(Workspace(inputs.__getitem__, workers=Workers(threads)), progress or Progress())


@pytest.mark.parametrize(
    "settings", [{"method": "kriging", "variogram": {"model": "spherical"}}, {"method": "idw"}, {"method": "kernel"}]
)
def test_the_chosen_values_make_the_same_map_again(settings):
    first = computed(MapRecipe(points="p", anisotropy="global", **settings), p=some_points())
    chosen = MapRecipe.checked(**first.chosen.model_dump())
    assert chosen.grid.step and chosen.ratio < 1 and (chosen.power or chosen.width or chosen.variogram.range)
    assert computed(chosen, p=some_points()).part("surface", Surface).values == pytest.approx(
        first.part("surface", Surface).values
    )


def test_the_map_does_not_depend_on_the_threads():
    recipe = MapRecipe(points="p", grid={"step": 60})
    one, three = (
        computed(recipe, threads=threads, p=some_points()).part("surface", Surface).values for threads in (1, 3)
    )
    assert (one == three).all()


def test_progress_only_rises_and_the_job_can_be_cancelled():
    seen = []
    computed(MapRecipe(points="p", grid={"step": 200}), Progress(lambda done, _: seen.append(done)), p=some_points(60))
    assert np.diff(seen).min() > -1e-9 and seen[-1] > 0.95
    progress = Progress(lambda done, _: done > 0.3 and progress.cancel())
    with pytest.raises(CancelledError):
        computed(MapRecipe(points="p"), progress, p=some_points())


def test_a_map_of_a_table_does_not_depend_on_wells_that_it_does_not_use():
    assert list(MapRecipe(points="p", wells=("a",), trend_map="t").references()) == ["p"]
    assert list(MapRecipe(source="top", points="p", wells=("a",)).references()) == ["a"]


def test_real_wells_open_on_a_top_and_map_as_proposed(tmp_path):
    with Project.create(tmp_path) as project:
        import_files(project, [shared_data("f3-wells")])
        recipe = propose(MapRecipe, project.contents)
        item = project.run(recipe)
        assert recipe.source == "top" and item.name == f"{recipe.top} map"
        residuals = project.contents.load(f"{item.id}/residuals").columns
        assert len(residuals["Well"]) == 4 and residuals["On the map"] == pytest.approx(residuals["Value"], abs=0.1)
        assert project.contents.load(item.id).domain == "depth" and project.contents.chosen(item.id).grid.step


def test_a_difference_is_taken_at_the_first_maps_nodes():
    turned = Lattice(40, -60, 7, 7, 30, 30, rotation=30)
    first, second = Surface(LATTICE, 2 * LATTICE.nodes()[0], unit="m"), Surface(turned, turned.nodes()[1], unit="m")
    difference = computed(MapDifference(first="a", second="b"), a=first, b=second).part("difference", Surface)
    (x, y), known = LATTICE.nodes(), np.isfinite(difference.values)
    assert 0.5 < known.mean() < 1 and difference.values[known] == pytest.approx((2 * x - y)[known])


def test_a_map_less_itself_is_refused():
    with pytest.raises(DataError, match="same map"):
        computed(MapDifference(first="a", second="a"), a=Surface(LATTICE, np.ones(LATTICE.shape)))


def test_a_horizon_of_picks_can_be_taken_away():
    x, y = (axis.ravel() for axis in LATTICE.nodes())
    outcome = computed(
        MapDifference(first="a", second="b"), a=Surface(LATTICE, LATTICE.nodes()[0] + 3), b=Points(x, y, x)
    )
    assert outcome.report["mean"] == pytest.approx(3, abs=0.1) and outcome.report["rms"] < 3.5


@pytest.mark.parametrize(
    ("second", "cause"),
    [
        (Surface(LATTICE, np.ones(LATTICE.shape), unit="ms"), "same unit"),
        (Surface(LATTICE, np.ones(LATTICE.shape), domain="time"), "time and the other in depth"),
        (Surface(Lattice(1e5, 0, 1, 1, 2, 2), np.eye(2)), "no place in common"),
    ],
)
def test_maps_that_cannot_be_compared_are_refused(second, cause):
    with pytest.raises(DataError, match=cause):
        computed(
            MapDifference(first="a", second="b"),
            a=Surface(LATTICE, np.ones(LATTICE.shape), unit="m", domain="depth"),
            b=second,
        )
