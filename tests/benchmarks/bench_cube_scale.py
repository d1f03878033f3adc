"""More cores, hundreds of wells, the cost of choosing the model, and the preview."""

from functools import partial

import numpy as np

from interwell.core.model import allocate_in_memory
from interwell.core.progress import Progress
from interwell.core.project.recipes.cubes.property_cube import PARTS
from interwell.core.seismic.filling import fill_cubes
from interwell.core.seismic.region import Region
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
    # In turns, because the speed of a shared machine drifts.
    turns = np.array(
        [[best_seconds(partial(job.build, threads, **PUBLISHED), 1) for threads in (1, 2)] for _ in range(5)]
    )
    gains, two = turns[:, 0] / turns[:, 1], np.median(turns[:, 1])
    detail = f"{gains.min():.2f} to {gains.max():.2f} in 5 turns; matrix products gain {machine_scaling():.2f} here"
    yield Figure("Two cores over one, 20 wells", np.median(gains), at_least=1.8, detail=detail)

    choosing = best_seconds(lambda: job.recipe().fitted(job.workspace(2), Progress()), 2)
    detail = f"{choosing:.1f} s; a whole automatic run takes {best_seconds(lambda: job.build(2), 1):.1f} s"
    yield Figure(
        "Choosing the model over a published build of 20 million cells", choosing / two, at_most=3, detail=detail
    )
    previewing = best_seconds(lambda: job.recipe().preview(job.workspace(2), Progress()), 2)
    yield Figure("Preview of one section, automatic model, 20 wells", previewing, "s", at_most=1.5)

    for name, settings in (("published", PUBLISHED), ("auto", {})):
        few, many = (
            layered.job(wells).recipe(**settings).fitted(layered.job(wells).workspace(2), Progress())[0]
            for wells in (30, 300)
        )
        seconds = [best_seconds(lambda fit=fit: corner(fit, 65), 2) for fit in (few, many)]
        yield Figure(f"A cell with 300 wells over one with 30, {name}", seconds[1] / seconds[0], at_most=3)
        seam = np.nanmax(np.abs(corner(many, 65)[3:, 3:] - corner(many, 68)[:-3, :-3])) / layered.truth.std()
        yield Figure(f"300 wells, {name}: largest change when the tiles are moved, over the spread", seam, at_most=1e-3)
    job = layered.job(300)
    strip = {"inlines": (97, 100), "crosslines": (65, 128)}
    for name, settings in (("published", PUBLISHED), ("distance", {"method": "distance"})):
        nearest, every = (
            np.nanstd(cube(job.build(**settings, **strip, **more)) - layered.truth[96:100, 64:128])
            for more in ({}, {"most_wells": 80})
        )
        yield Figure(f"300 wells, {name}: RMSE over that with 80 wells for each trace", nearest / every, at_most=1.02)


def corner(fit, first_line):
    region = Region.of(fit.study.survey, (first_line, first_line + 63), (first_line, first_line + 31))
    return fill_cubes(fit.model.predict, PARTS, region, allocate_in_memory, Workers(2), Progress())["property"].values


def machine_scaling():
    """What a second thread gains on pure arithmetic: two "cores" may be halves of one."""
    matrix = np.ones((300, 300), np.float32)

    def multiply(threads):
        list(
            Workers(threads).map(
                lambda _, count: [matrix @ matrix for _ in range(count)].pop(), None, [50] * 16, Progress()
            )
        )

    return best_seconds(lambda: multiply(1)) / best_seconds(lambda: multiply(2))
