"""The default method: draw an unconditional field, then add its misfit as kriged under that same covariance."""

import math
from dataclasses import replace

import numpy as np

from ...geostat.covariance import Covariance
from ...geostat.likelihood import Likelihood
from ...model import Floats
from ...progress import Progress
from ..solver.prior import Prior
from ..solver.shapes import SplineShape
from .fitting import RandomFieldModel
from .node_correction import NodeCorrection
from .noise import NuggetField
from .simulator import ErrorSimulator, Simulator, Site

# The cap on the damping of crowded wells in the node correction. A judgement.
_MOST_DAMPING = 2.0
# Shares of the nugget that wells fix: at most, and under their Wendland kernels. Judgements.
_MOST_FIXED, _UNDER_KERNELS = 0.35, 0.03
# Unresolved variance under this share of the variogram between wells is not simulated. A judgement.
_LEAST_SHARE_SHOWN = 0.01


def prepare_kriged(
    site: Site, model: RandomFieldModel, scale: Floats | float, progress: Progress, *, noise_is_error: bool = False
) -> Simulator:
    """Z = Z* + σ (U − U*), where * is kriging from the wells and U is an unconditional field of unit variance.

    `scale` multiplies the model's σ, at the flat nodes or everywhere.
    """
    covariance = model.covariance
    prior = site.prior(covariance, False, progress.step("", 0.2))
    # Waves too short for the knots are noise to the spline, so the step does not change the spread.
    unresolved, noise = prior.operator.unresolved, covariance.relative_nugget
    kriged_by = _of_minimum_surface(model) if site.has_many_wells else covariance
    corrector = site.corrector(prior, kriged_by, False, model.tilted, progress.step("", 0.6))
    relative_nugget = kriged_by.relative_nugget + (0.0 if site.has_many_wells else unresolved)
    correction = corrector.at(relative_nugget, progress.step(""))

    between_wells = float(covariance.variogram(site.wells.spacing)) / covariance.sill
    damping = min(2 * (unresolved + noise) / max(between_wells, 1e-12), _MOST_DAMPING)
    node_correction = NodeCorrection(site.lattice, site.wells, damping, noise / (noise + unresolved + 1e-7))
    shown = unresolved if unresolved > _LEAST_SHARE_SHOWN * between_wells else 0.0
    noise_shown, honoured = (0.0, 0) if noise_is_error else (noise, len(node_correction.wells))
    nugget = _nugget_field(site, prior, shown, noise_shown, honoured)
    white_noise = site.noise_for(prior)
    return Simulator(
        site,
        errors=ErrorSimulator(prior, correction, white_noise, math.sqrt(unresolved + noise), nugget),
        conditional_mean=correction(site.wells.values[None]),
        amplitude=math.sqrt(covariance.sill) * scale,
        node_correction=node_correction,
        honours="nothing" if noise_is_error else "wells",
    )


def with_misfit(simulator: Simulator, misfit: float, seed: int) -> Simulator:
    """Let the first realization keep a largest misfit of this size, where the noise alone would miss by more."""
    if simulator.honours != "wells" or not len(simulator.node_correction.wells):
        return simulator
    uncorrected = replace(simulator, honours="nothing")
    largest = float(np.abs(uncorrected.misfits(uncorrected.draw([seed], 0)[0])).max())
    kept = min(0.995 * misfit / max(largest, 1e-300), 1.0)
    return replace(simulator, node_correction=simulator.node_correction.strict(), misfit_kept=kept)


def _nugget_field(site: Site, prior: Prior, unresolved: float, noise: float, honoured: int) -> NuggetField | None:
    # Knots coarser than the nodes are chosen only when what they leave out does not matter.
    variance = noise + (unresolved if prior.operator.knots.x_step <= site.lattice.x_step else 0.0)
    if variance < 1e-7:
        return None
    spacing = site.wells.spacing * max(noise / variance, 1e-6)
    # Each well fixes a node's or a kernel's worth of noise, and spreads its own; the rest must make up for both.
    fixed = min(honoured / (site.lattice.rows * site.lattice.columns) + _UNDER_KERNELS * bool(honoured), _MOST_FIXED)
    variance *= (1 + fixed) / (1 - fixed)
    return NuggetField(site.noise_at(*site.lattice.nodes()), site.lattice, spacing, math.sqrt(variance))


def _of_minimum_surface(model: RandomFieldModel) -> Covariance:
    covariance = model.covariance
    if covariance.shape == SplineShape():
        return covariance
    return Likelihood(model.wells, covariance.ellipse).fit(SplineShape(), covariance.ellipse).covariance
