"""Direct simulation as Plavnik and Sidorov (2020) published it, tuned on the first realization only."""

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
from ..tuning import regularisation_for
from .comparison import VariogramComparison
from .conditioning import can_tilt
from .node_correction import NodeCorrection
from .simulator import ErrorSimulator, Simulator, Site

# The paper's values of ρs / ρξ.
_RATIOS = (1.0, 2.0, 5.0, 10.0)
# Of the wells' standard deviation. A judgement between the paper's 0.4% and 1.6% on its two fields.
_USUAL_MISFIT = 0.01
# Where the search for ρξ / ρz starts, and its limits. Judgements.
_FIRST_REGULARISATION, _REGULARISATION_LIMITS = 1e-5, (1e-12, 1e3)
# Of crowded wells in the node correction: slight, since the spline has smoothed them already. A judgement.
_DAMPING = 1e-4
# A surface whose relief is more than this many times the wells' has overshot. A judgement.
_MOST_RELIEF = 2.5
# How far variograms are compared. A judgement: about twice the longest range that the ratios give.
_LAGS_IN_CELLS = 24


@dataclass(frozen=True, eq=False)
class Tuned:
    """A simulator with the weights that were tuned for it."""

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
        (name, ratio) for name in stabilisers for ratio in ([settings.smoothness] if settings.smoothness else _RATIOS)
    ]
    if len(choices) == 1:
        return _tuned(site, settings, *choices[0], seed, progress), []
    comparison = VariogramComparison(site.wells, site.lattice, _LAGS_IN_CELLS * step_of(site.lattice))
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
    noise, values = site.noise_for(prior), site.wells.values
    node_correction = NodeCorrection(site.lattice, site.wells, _DAMPING)
    spread = 0.0 if site.wells.is_flat and settings.amplitude is None else settings.amplitude or float(values.std())
    wanted = settings.misfit or _USUAL_MISFIT * (spread or 1.0)

    @lru_cache(1)
    def at(regularisation: float) -> tuple[Simulator, float]:
        correction = corrector.at(regularisation, progress.step("", 0))
        untuned = Simulator(
            site, ErrorSimulator(prior, correction, noise), correction(values[None]), spread, node_correction, "spline"
        )
        first, mean = untuned.errors.draw([seed], 0), untuned.expectation()
        amplitude = spread * _factor_for(spread, mean - site.trend, untuned.surfaces(first)[0] - mean)
        misfit = np.abs(untuned.conditional_mean.wells[0] + amplitude * first.wells[0] - values).max()
        return replace(untuned, amplitude=amplitude), float(misfit)

    regularisation = (
        regularisation_for(
            lambda regularisation: at(regularisation)[1], wanted, _FIRST_REGULARISATION, _REGULARISATION_LIMITS
        )
        if spread
        else _FIRST_REGULARISATION
    )
    # Meeting wells that crowd one cell throws the surface far out, which is done only when it is asked for.
    while settings.misfit is None and not tilted and regularisation < 1 and _overshoots(at(regularisation)[0]):
        regularisation *= 4
    simulator = at(regularisation)[0]
    covariance = replace(covariance, sill=float(np.mean(simulator.amplitude)) ** 2)
    return Tuned(simulator, covariance, ratio, 1 / regularisation, wanted, simulator.draw([seed], 0)[0] - site.trend)


def _overshoots(simulator: Simulator) -> bool:
    at_wells = np.ptp(simulator.site.wells.values)
    return bool(np.ptp(simulator.conditional_mean.nodes) > _MOST_RELIEF * at_wells > 0)


def _factor_for(spread: float, mean: Floats, errors: Floats) -> float:
    """The factor on the errors that gives the nodes this standard deviation.

    Where the wells alone already spread the nodes that much, it is 1, which gives it away from the wells.
    """
    lacking, own = spread**2 - float(mean.var()), float(errors.var())
    if lacking <= 0 or own == 0:
        return 1.0
    shared = float(np.mean((mean - mean.mean()) * errors))
    return (math.sqrt(shared**2 + own * lacking) - shared) / own
