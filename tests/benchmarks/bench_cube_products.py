"""The next well against random places, products of a cube against the truth, and the demo's time."""

import tempfile
import time
from pathlib import Path

import numpy as np

from interwell.core.demo.field import FieldSettings, make_field
from interwell.core.demo.project import make_demo
from interwell.core.progress import Progress
from interwell.core.project.importing.importer import import_files
from interwell.core.project.project import Project
from interwell.core.seismic.horizons import horizon_on_survey
from tests.benchmarks.measure import Figure, best_seconds
from tests.core.cubes.products.drilling_oracle import DrillingOracle
from tests.core.project.recipes.built_field import run as run_recipe
from tests.core.project.recipes.built_field import store_field
from tests.support import SHARED_DATA

RANDOM_PLACES = 150
FIELDS = {
    "channels, 9 wells": FieldSettings(seed=11, inlines=80, crosslines=96, deviated=0),
    "lobes, 4 wells, 40% noise": FieldSettings(12, 80, 96, geology="lobes", wells=4, deviated=0, noise=0.4),
    "sheets, 16 wells": FieldSettings(13, 80, 96, geology="sheets", wells=16, deviated=0),
}


def run():
    for name, settings in FIELDS.items():
        with tempfile.TemporaryDirectory() as folder, Project.create(Path(folder)) as project:
            store_field(project, make_field(settings))
            yield next_well(project, f"generated {name}")
    if (channels := SHARED_DATA / "channels").exists():
        for count in (6, 20):
            with tempfile.TemporaryDirectory() as folder, Project.create(Path(folder)) as project:
                import_files(project, [channels])
                wells = tuple(sorted(project.contents.references("well"), key=project.contents.name)[:count])
                yield next_well(project, f"reference channels, {count} wells", wells=wells)
    yield from demo()


def next_well(project, name, **settings):
    """Scored from the definition, by code that shares nothing with the ranking."""
    cube = run_recipe(project, "property_cube", method="published", **settings)
    best = run_recipe(project, "next_well", source=cube)
    contents, recipe = project.contents, project.contents.recipe(cube)
    seismic = contents.load(recipe.seismic)
    survey, places = seismic.survey, contents.load(f"{best}/places")
    horizons = (horizon_on_survey(contents.load(each), survey, fill=True) for each in recipe.horizons)
    top, base = sorted(horizons, key=np.mean)
    wells = [
        survey.nearest_bin(*well.path.at(np.median(well.curves[0].md))[:2])[:2]
        for well in map(contents.load, recipe.wells)
    ]
    oracle = DrillingOracle(seismic, top, base, wells, contents.report(cube)["model"]["unknown_window"])
    before, after = oracle.unknown(), oracle.unknown(survey.nearest_bin(places.x[0], places.y[0])[:2])
    by_chance = np.array(
        [oracle.unknown(bins) for bins in np.random.default_rng(1).integers(top.shape, size=(RANDOM_PLACES, 2))]
    )
    detail = f"gain {before - after:.3f}; the median random place gains {before - np.median(by_chance):.3f}"
    return Figure(
        f"Random places that the next well beats: {name}", 100 * np.mean(after < by_chance), "%", 90, detail=detail
    )


def demo():
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        make_demo(Path(folder), Progress())
        yield Figure("The demo, with a result of every kind", time.perf_counter() - start, "s")
        with Project(Path(folder)) as project:
            contents = project.contents
            recipe = contents.recipe(contents.references("property_cube")[0])
            yield Figure(
                "The demo cube's preview", best_seconds(lambda: recipe.preview(contents.workspace, Progress())), "s"
            )
