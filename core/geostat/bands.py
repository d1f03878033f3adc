"""The error band that cubes, maps and realizations all state, and its calibration on cross-validation residuals."""

import numpy as np

from ..model import Floats, Singles

# The share of true values that a band should hold: from q10 to q90, the industry's low and high cases.
BAND_SHARE = 0.8
# Half the width of a normal law's central 80%, in standard deviations: Φ⁻¹(0.9).
BAND_80 = 1.2815515655446004


def coverage(residuals: Floats | Singles, errors: Floats | Singles) -> float:
    """The share of residuals inside the band: |residual| ≤ BAND_80 · standard error."""
    return float(np.mean(np.abs(residuals) <= BAND_80 * errors))


def quantile_scale(residuals: Floats | Singles, errors: Floats | Singles) -> float:
    """The factor on standard errors that makes the band hold its share of these residuals, whatever their law.

    It is the 0.8 quantile of |residual| / error, over BAND_80.
    """
    return float(np.quantile(np.abs(residuals) / errors.clip(1e-30), BAND_SHARE)) / BAND_80


def student_scale(freedom: float) -> float:
    """The factor on a standard error that was itself estimated from few data: Student's t₀.₉ over BAND_80."""
    from scipy.special import stdtrit

    return float(stdtrit(freedom, (1 + BAND_SHARE) / 2)) / BAND_80


def local_scale(weights: Floats, ratios: Floats, overall: float, prior_weight: float) -> Floats:
    """Each row's weighted mean of nearby ratios of actual to expected error, shrunk towards the whole field's.

    (Σ wᵢ rᵢ + k · overall) / (Σ wᵢ + k), where the prior's weight k is counted in wells.
    """
    return np.asarray(((weights * ratios).sum(axis=1) + prior_weight * overall) / (weights.sum(axis=1) + prior_weight))
