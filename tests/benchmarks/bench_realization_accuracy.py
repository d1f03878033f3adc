"""Honest spread and accuracy of realizations with defaults, the paper's table, and independence of the step."""

import math

import numpy as np

from interwell.core.project.recipes.realizations.rock_volume import RockVolume
from tests.core.maps.fields import points_of, rmse
from tests.core.splines.fields import (
    SQUARE,
    computed,
    depth_points,
    map_of,
    paper_field,
    realized,
    reference_scores,
    scores,
    stack_of,
    surface_of,
)
from tests.peers import RECORDED_BEST_RMSE, peer_errors
from tests.support import SHARED_DATA

from .measure import Figure
from .realization_fields import KINDS, sampled


def reference_sets():
    for name, peer in RECORDED_BEST_RMSE.items() if SHARED_DATA.exists() else ():
        error, coverage = reference_scores(name, cells=200)
        yield Figure(f"{name}: check points between q10 and q90", 100 * coverage, "%", at_least=70, at_most=90)
        yield Figure(
            f"{name}: RMSE of the expectation over the best peer's", error / peer, at_most=1.1, detail=f"{error:.4g}"
        )


def generated_fields():
    for wells in (15, 50, 200):
        found = []
        for kind in KINDS:
            for seed in (0, 1):
                known, checks = sampled(kind, wells, seed)
                error, coverage = scores(realized(points_of(*known), step=100, **SQUARE), *checks)
                found.append((error / min(peer_errors(known.T, checks.T).values()), 100 * coverage))
        ratios, coverages = np.array(found).T
        fields = f"{len(found)} generated fields, {wells} wells"
        inside = f"{np.sum((coverages >= 70) & (coverages <= 90))} of them from 70 to 90%"
        spread = f"{coverages.min():.0f} to {coverages.max():.0f}%; {inside}"
        yield Figure(f"{fields}: mean coverage of q10 to q90", coverages.mean(), "%", 70, 90, spread)
        spread = f"{ratios.min():.2f} to {ratios.max():.2f}; best of three peers on each field"
        yield Figure(f"{fields}: median RMSE over the best peer's", np.median(ratios), at_most=1.1, detail=spread)


def papers_table():
    for field, misfit, deviation, paper in (
        (1, 0.05, 11.2, "0.05 to 0.10; 11.0 to 11.2"),
        (2, 0.09, 5.5, "0.08 to 0.11; 5.28 to 5.63"),
    ):
        points, trend, grid = paper_field(field)
        for ratio in (2, 5, 10):
            settings = {"conditioning": "published", "smoothness": ratio, "misfit": misfit, "count": 5, **grid}
            report = realized(points, {"trend_map": trend} if trend else {}, **settings).report
            misfits, deviations = np.array(report["largest_misfit"]), np.array(report["node_std"])
            yield Figure(
                f"The paper's table, {len(points)} wells, {ratio}:1: nodes' deviation off {deviation} by at most",
                100 * np.abs(deviations / deviation - 1).max(),
                "%",
                at_most=10,
                detail=f"largest misfit {misfits.min():.2f} to {misfits.max():.2f}; "
                f"deviation {deviations.min():.2f} to {deviations.max():.2f} (paper: {paper})",
            )


def closed_forms():
    outcome = realized(depth_points(), count=2000, step=150, **SQUARE)
    gap = rmse(stack_of(outcome).mean(axis=0, dtype=float), map_of(outcome, "expectation").values)
    by_chance = rmse(map_of(outcome, "std").values, 0) / math.sqrt(2000)
    yield Figure("Mean of 2,000 less the exact expectation, over what chance gives", gap / by_chance, at_most=1.3)
    cone = surface_of(lambda x, y: 2000 + 0.05 * np.hypot(x - 3030, y - 2980))
    volume = computed(RockVolume, {"top": cone}, contact=2100).report["p50"]
    yield Figure(
        "Error in a cone's volume, 40 cells across", 100 * abs(volume / (math.pi * 4e8 / 3) - 1), "%", at_most=0.5
    )


def halved_steps():
    changes = []
    for kind in ("rough", "spherical with a nugget", "smooth", "dome"):
        points = points_of(*sampled(kind, 100, 0)[0])
        runs = [realized(points, step=step, **SQUARE) for step in (200, 100, 50)]
        found = np.array([(each.report["range"], map_of(each, "std").values.mean()) for each in runs])
        changes += list(100 * np.abs(found[1:] / found[:-1] - 1))
    for name, change in zip(("fitted range", "mean standard deviation"), np.max(changes, axis=0), strict=True):
        yield Figure(
            f"Halving the step: greatest change in the {name}", change, "%", at_most=10, detail="4 fields, 3 steps"
        )


def run():
    for figures in (reference_sets, papers_table, closed_forms, halved_steps, generated_fields):
        yield from figures()
