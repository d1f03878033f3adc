"""The three tables of Perepechkin and Globenko over many seeds, and local ellipses on bent ridges."""

import numpy as np

from interwell.core.geostat.anisotropy.global_ellipse import find_anisotropy
from interwell.core.geostat.ellipses import angle_between
from interwell.core.progress import Progress
from tests.benchmarks.measure import Figure
from tests.core.maps.fields import bent_ridge_gain, random_wells

SEEDS = 30
MOST_ANGLE_ERROR = {635: 2, 91: 5, 29: 12}


def _found(count, long_range, short_range, azimuth):
    fields = (random_wells(count, long_range, short_range, azimuth, seed) for seed in range(SEEDS))
    return [find_anisotropy(wells, Progress()) for wells in fields]


def _table(long_range, short_range, azimuth, *, is_bounded):
    for count, most in MOST_ANGLE_ERROR.items():
        found, name = (
            _found(count, long_range, short_range, azimuth),
            f"Ranges {long_range} and {short_range} m, {count} points",
        )
        errors = angle_between([each.estimate.azimuth for each in found], azimuth)
        by_kernel = np.median(angle_between([each.by_kernel.azimuth for each in found], azimuth))
        ratio, truth = np.median([each.estimate.ratio for each in found]), short_range / long_range
        covered = np.mean(errors <= [each.azimuth_error for each in found])
        detail = f"kernel alone {by_kernel:.1f}°; the 90% interval holds the truth in {covered:.0%}"
        yield Figure(
            f"{name}: median angle error", np.median(errors), "°", at_most=most if is_bounded else None, detail=detail
        )
        limits = {"at_least": truth - 0.1, "at_most": truth + 0.1} if is_bounded else {}
        yield Figure(f"{name}: median ratio", ratio, "", **limits, detail=f"truth {truth:.2f}")
        share = 100 * np.mean([each.significant for each in found])
        yield Figure(f"{name}: found significant", share, "%", at_least=90 if is_bounded and count >= 91 else None)


def run():
    yield from _table(6000, 1000, 160, is_bounded=True)
    yield from _table(4000, 3000, 135, is_bounded=False)
    for count in MOST_ANGLE_ERROR:
        found = _found(count, 2000, 2000, 0)
        share, ratio = np.mean([each.significant for each in found]), np.median([each.estimate.ratio for each in found])
        yield Figure(
            f"Isotropic, {count} points: called anisotropic",
            100 * share,
            "%",
            at_most=10,
            detail=f"median ratio {ratio:.2f}",
        )
    gains = [bent_ridge_gain(seed) for seed in range(10)]
    yield Figure(
        "Bent ridges, 400 points: local over isotropic inverse distance",
        max(gains),
        at_most=0.75,
        detail=f"the worst of 10 seeds; median {np.median(gains):.2f}",
    )
