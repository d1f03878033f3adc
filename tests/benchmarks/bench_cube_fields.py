"""The automatic cube on invented fields of other geology, curves, noise and well counts."""

from dataclasses import replace

import numpy as np

from interwell.core.demo.field import FieldSettings, make_field
from tests.core.cubes.building import Job, cube

from .measure import Figure

USUAL = FieldSettings(inlines=70, crosslines=80, samples=100, without_checkshots=0)
FIELDS = [
    ("PHIE", replace(USUAL, seed=11, wells=10)),
    ("AI", replace(USUAL, seed=12, wells=6, noise=0.3)),
    ("PERM", replace(USUAL, seed=13, wells=12, frequency=50.0)),
    ("ASP", replace(USUAL, seed=14, geology="lobes", wells=5, noise=0.4, frequency=30.0)),
    ("PHIE", replace(USUAL, seed=15, geology="lobes", wells=25, noise=0.2)),
    ("AI", replace(USUAL, seed=16, geology="sheets", wells=8, noise=0.1)),
    ("PHIE", replace(USUAL, seed=17, geology="sheets", wells=15, noise=0.5)),
    ("ASP", replace(USUAL, seed=18, wells=4, deviated=1)),
]


def run():
    ratios, coverages, rankings, losses, with_noise, claims = [], [], [], [], [], 0
    for curve, settings in FIELDS:
        field = make_field(settings)
        job, scale = Job.on(field, curve), np.log10 if curve == "PERM" else np.asarray
        natural, zone = job.zone(field.truth[curve].values), job.zone(scale(field.truth[curve].values))
        plain, made = zone.best_kriging_rmse(field.wells, curve, scale), job.build()
        ratios.append(zone.rmse(scale(cube(made))) / plain)
        coverages.append(100 * natural.coverage(cube(made), cube(made, "error")))
        rankings.append(natural.ranking(cube(made), cube(made, "error")))

        misties = np.random.default_rng(settings.seed).uniform(-8, 8, settings.wells)
        mistied = job.but(
            wells=tuple(replace(well, time_shift=by) for well, by in zip(job.wells, misties, strict=True))
        )
        losses.append(zone.rmse(scale(cube(mistied.build()))) / plain)
        blank = job.with_values(np.random.default_rng(settings.seed).normal(size=field.seismic.survey.shape)).build()
        with_noise.append(zone.rmse(scale(cube(blank))) / plain)
        claims += blank.report["seismic_helped"]
        what = f"{curve} in {settings.geology}, {settings.wells} wells, {settings.noise:.0%} noise"
        errors = f"covers {coverages[-1]:.0f}%, Spearman {rankings[-1]:.2f}"
        spoilt = f"mis-tied {losses[-1]:.2f}; on noise {with_noise[-1]:.2f}"
        yield Figure(f"{what}: RMSE over plain kriging's", ratios[-1], detail=f"{errors}; {spoilt}")
    yield Figure("Median RMSE over plain kriging's", np.median(ratios), at_most=0.66)
    yield Figure(
        "The same with wells mis-tied by up to 8 ms", np.median(losses), at_most=0.8, detail=f"worst {max(losses):.2f}"
    )
    yield Figure(
        "The same with noise for seismic", np.median(with_noise), at_most=1.03, detail=f"worst {max(with_noise):.2f}"
    )
    yield Figure("Verdicts that say noise helped", claims, f"of {len(FIELDS)}", at_most=0)
    yield Figure("Median share within ±1.28 errors", np.median(coverages), "%", 70, 90)
    yield Figure("Median Spearman of error and miss", np.median(rankings), "", at_least=0.2)
