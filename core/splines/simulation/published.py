"""Direct simulation as Plavnik and Sidorov published it, tuned on the first realization only."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ...geostat.covariance import Covariance
from ...model import Ellipse, Floats
from ...progress import Progress
from ..settings import SimulationSettings, Stabiliser
from ..solver.prior import step_of
from ..solver.shapes import SplineShape
from ..tuning import slack_for
from .comparison import Comparison
from .correction import can_tilt
from .residual_correction import Ties
from .simulator import Departures, Simulator, Site

RATIOS = (1.0, 2.0, 5.0, 10.0)
_USUAL_MISFIT = 0.01
"""Of the wells' standard deviation."""
_FIRST_SLACK, _SLACK_LIMITS = 1e-5, (1e-12, 1e3)
_LENIENCY = 1e-4
_MOST_RELIEF = 2.5
_LAGS_IN_CELLS = 24


@dataclass(frozen=True, eq=False)
class Tuned:
    simulator: Simulator
    covariance: Covariance
    """Of the surface away from the wells."""
    smoothness: float
    """ρs / ρξ."""
    data_weight: float
    """ρz / ρξ."""
    misfit: float
    """The largest that was aimed at."""
    first: Floats
    """The first realization about the trend, flat."""


def prepare_published(
    site: Site, settings: SimulationSettings, seed: int, progress: Progress
) -> tuple[Tuned, list[dict[str, object]]]:
    """The ratio whose first realization best matches the wells' variogram, and how well each one did."""
    stabilisers: list[Stabiliser] = ["surface", "curvature"]
    if settings.stabiliser != "auto" or settings.smoothness is not None:
        stabilisers = ["curvature" if settings.stabiliser == "curvature" else "surface"]
    choices = [
        (name, ratio) for name in stabilisers for ratio in ([settings.smoothness] if settings.smoothness else RATIOS)
    ]
    if len(choices) == 1:
        return _tuned(site, settings, *choices[0], seed, progress), []
    comparison = Comparison(site.wells, site.lattice, _LAGS_IN_CELLS * step_of(site.lattice))
    best, least = None, math.inf
    trials: list[dict[str, object]] = []
    for stabiliser, ratio in choices:
        tuned = _tuned(site, settings, stabiliser, ratio, seed, progress.step("", 1 / len(choices)))
        mismatch = comparison.mismatch(tuned.first)
        trials.append({"stabiliser": stabiliser, "smoothness": ratio, "mismatch": mismatch})
        if best is None or mismatch < least:
            best, least = tuned, mismatch
    assert best is not None
    return best, trials


def _tuned(
    site: Site, settings: SimulationSettings, stabiliser: Stabiliser, ratio: float, seed: int, progress: Progress
) -> Tuned:
    """The amplitude for the wanted spread of the nodes, then the data's weight for the wanted misfit."""
    shape, ellipse = SplineShape(stabiliser=stabiliser), Ellipse((settings.azimuth or 0.0) % 180, settings.ratio or 1.0)
    covariance = Covariance(shape, shape.range_at(ratio, step_of(site.lattice)), 1.0, ellipse=ellipse)
    prior = site.prior(covariance, True, progress.step("", 0.3))
    tilted = settings.trend == "plane" and can_tilt(site.wells)
    corrector = site.corrector(prior, covariance, True, tilted, progress.step("", 0.3))
    noise, values = site.noise_at(*prior.cell_centres()), site.wells.values
    ties = Ties(site.lattice, site.wells, _LENIENCY)
    spread = 0.0 if site.wells.is_flat and settings.amplitude is None else settings.amplitude or float(values.std())
    wanted = settings.misfit or _USUAL_MISFIT * (spread or 1.0)

    @lru_cache(1)
    def at(slack: float) -> tuple[Simulator, float]:
        correction = corrector.at(slack, progress.step("", 0))
        untuned = Simulator(
            site, Departures(prior, correction, noise), correction(values[None]), spread, ties, "spline"
        )
        first, middle = untuned.departures.draw([seed], 0), untuned.expectation()
        amplitude = spread * _factor_for(spread, middle - site.trend, untuned.surfaces(first)[0] - middle)
        misfit = np.abs(untuned.middle.wells[0] + amplitude * first.wells[0] - values).max()
        return replace(untuned, amplitude=amplitude), float(misfit)

    slack = slack_for(lambda slack: at(slack)[1], wanted, _FIRST_SLACK, _SLACK_LIMITS) if spread else _FIRST_SLACK
    # Meeting wells that crowd one cell throws the surface far out, which is done only when it is asked for.
    while settings.misfit is None and not tilted and slack < 1 and _overshoots(at(slack)[0]):
        slack *= 4
    simulator = at(slack)[0]
    covariance = replace(covariance, sill=float(np.mean(simulator.amplitude)) ** 2)
    return Tuned(simulator, covariance, ratio, 1 / slack, wanted, simulator.draw([seed], 0)[0] - site.trend)


def _overshoots(simulator: Simulator) -> bool:
    at_wells = np.ptp(simulator.site.wells.values)
    return bool(np.ptp(simulator.middle.nodes) > _MOST_RELIEF * at_wells > 0)


def _factor_for(spread: float, middle: Floats, departures: Floats) -> float:
    """The factor on the departures that gives the nodes this standard deviation.

    Where the wells alone already spread the nodes that much, it is 1, which gives it away from the wells.
    """
    lacking, own = spread**2 - float(middle.var()), float(departures.var())
    if lacking <= 0 or own == 0:
        return 1.0
    shared = float(np.mean((middle - middle.mean()) * departures))
    return (math.sqrt(shared**2 + own * lacking) - shared) / own
