"""The default: draw a surface without the wells, then add its misfit as kriged under that same covariance."""

import math
from dataclasses import replace

import numpy as np

from ...geostat.covariance import Covariance
from ...geostat.likelihood import Likelihood
from ...model import Floats
from ...progress import Progress
from ..fitting import Model
from ..solver.prior import Prior
from ..solver.shapes import SplineShape
from .noise import Grain
from .residual_correction import Ties
from .simulator import Departures, Simulator, Site

_MOST_LENIENCY = 2.0
_MOST_PINNED, _UNDER_BELLS = 0.35, 0.03
_LEAST_SHARE_SHOWN = 0.01


def prepare_kriged(
    site: Site, model: Model, spread: Floats | float, progress: Progress, *, noise_is_error: bool = False
) -> Simulator:
    """`spread` scales the model's standard error, at the flat nodes or everywhere."""
    covariance = model.covariance
    prior = site.prior(covariance, False, progress.step("", 0.2))
    # Waves too short for the knots are noise to the spline, so the step does not change the spread.
    fine, noise = prior.operator.unresolved, covariance.nugget / covariance.sill
    kriged_by = _of_minimum_surface(model) if site.has_many_wells else covariance
    corrector = site.corrector(prior, kriged_by, False, model.tilted, progress.step("", 0.6))
    slack = kriged_by.nugget / kriged_by.sill + (0.0 if site.has_many_wells else fine)
    correction = corrector.at(slack, progress.step(""))
    between_wells = float(covariance.variogram(site.wells.spacing)) / covariance.sill
    leniency = min(2 * (fine + noise) / max(between_wells, 1e-12), _MOST_LENIENCY)
    ties = Ties(site.lattice, site.wells, leniency, noise / (noise + fine + 1e-7))
    shown = fine if fine > _LEAST_SHARE_SHOWN * between_wells else 0.0
    grain = _grain(site, prior, shown, 0.0, 0) if noise_is_error else _grain(site, prior, shown, noise, len(ties.wells))
    departures = Departures(prior, correction, site.noise_at(*prior.cell_centres()), math.sqrt(fine + noise), grain)
    middle, amplitude = correction(site.wells.values[None]), math.sqrt(covariance.sill) * spread
    return Simulator(site, departures, middle, amplitude, ties, "nothing" if noise_is_error else "wells")


def loosened(simulator: Simulator, misfit: float, seed: int) -> Simulator:
    """Let the first realization keep a largest misfit of this size, where the noise alone would miss by more."""
    if simulator.tie_to != "wells" or not len(simulator.ties.wells):
        return simulator
    untied = replace(simulator, tie_to="nothing")
    largest = float(np.abs(untied.misfits(untied.draw([seed], 0)[0])).max())
    ties = simulator.ties.strict()
    return replace(simulator, ties=ties, play=min(0.995 * misfit / max(largest, 1e-300), 1.0))


def _grain(site: Site, prior: Prior, fine: float, noise: float, tied: int) -> Grain | None:
    # Knots coarser than the nodes are chosen only when what they leave out does not matter.
    variance = noise + (fine if prior.operator.knots.x_step <= site.lattice.x_step else 0.0)
    if variance < 1e-7:
        return None
    spacing = site.wells.spacing * max(noise / variance, 1e-6)
    # Each tie stills a node's or a bell's worth of noise, and spreads that well's own; the rest must make up for both.
    pinned = min(tied / (site.lattice.rows * site.lattice.columns) + _UNDER_BELLS * bool(tied), _MOST_PINNED)
    variance *= (1 + pinned) / (1 - pinned)
    return Grain(site.noise_at(*site.lattice.nodes()), site.lattice, spacing, math.sqrt(variance))


def _of_minimum_surface(model: Model) -> Covariance:
    covariance = model.covariance
    if covariance.shape == SplineShape():
        return covariance
    return Likelihood(model.wells, covariance.ellipse).fit(SplineShape(), covariance.ellipse).covariance
