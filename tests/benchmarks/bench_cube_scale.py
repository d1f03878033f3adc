"""More cores, hundreds of wells, the cost of choosing the model, and the preview."""

import time

import numpy as np

from interwell.core.cubes.filling import fill_cubes
from interwell.core.model import allocate_in_memory
from interwell.core.progress import Progress
from interwell.core.project.recipes.property_cube import PARTS
from interwell.core.workers import Workers
from tests.core.cubes.building import cube

from .layered_survey import WINDOW, LayeredSurvey
from .measure import Figure, best_seconds

PUBLISHED = {"method": "published", "window": WINDOW}
CORNER = {"inlines": (65, 128), "crosslines": (65, 128)}


def run():
    layered = LayeredSurvey()
    job = layered.job(20)
    job.build(**CORNER)
    one, two = (best_seconds(lambda threads=threads: job.build(threads, **PUBLISHED), 2) for threads in (1, 2))
    yield Figure("Two cores over one, 20 wells", one / two, at_least=1.8, detail=f"{one:.1f} s and {two:.1f} s")

    choosing = best_seconds(lambda: job.recipe().fitted(job.workspace(2), Progress()), 2)
    detail = f"{choosing:.1f} s; a whole automatic run takes {best_seconds(lambda: job.build(2), 1):.1f} s"
    yield Figure(
        "Choosing the model over a published build of 20 million cells", choosing / two, at_most=3, detail=detail
    )
    previewing = best_seconds(lambda: job.recipe().preview(job.workspace(2), Progress()), 2)
    yield Figure("Preview of one section, automatic model, 20 wells", previewing, "s", at_most=1.5)

    for name, settings in (("published", PUBLISHED), ("auto", {})):
        (few, _), (many, made) = (timed_corner(layered.job(wells), settings) for wells in (30, 300))
        yield Figure(f"A cell with 300 wells over one with 30, {name}", many / few, at_most=3)
        yield Figure(f"300 wells, {name}: step across tile edges over that elsewhere", seam(made), at_most=1.05)
    job = layered.job(300)
    corner = {"inlines": (97, 104), "crosslines": (65, 128)}
    for name, settings in (("published", PUBLISHED), ("distance", {"method": "distance"})):
        nearest, every = (
            np.nanstd(cube(job.build(**settings, **corner, **more)) - layered.truth[96:104, 64:128])
            for more in ({}, {"most_wells": 300 if name == "published" else 100})
        )
        yield Figure(
            f"300 wells, {name}: RMSE over that with far more wells for each trace", nearest / every, at_most=1.02
        )


def timed_corner(job, settings):
    fit, region = job.recipe(**settings, **CORNER).fitted(job.workspace(2), Progress())
    start = time.perf_counter()
    made = fill_cubes(fit.model.predict, PARTS, region, allocate_in_memory, Workers(2), Progress())
    return time.perf_counter() - start, made["property"].values


def seam(values):
    """Traces are solved in small patches, of which every eighth crossline is an edge."""
    steps = np.nanmean(np.abs(np.diff(values, axis=1)), axis=(0, 2))
    return steps[7::8].mean() / ((steps[6::8][:7] + steps[8::8]) / 2).mean()
