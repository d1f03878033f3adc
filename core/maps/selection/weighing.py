"""How much each candidate counts in the map.

Errors on wells left out are noisy, and the candidate with the least is often not the best. So each starts from a
prior weight, which the errors move only slowly, and the map is a mean of several.
"""

from collections.abc import Sequence

import numpy as np

from ...geostat.covariance import Shape
from ...model import Floats
from .candidates import Candidate

# As a share of what independent, normal errors would be worth as evidence.
_TRUST = 0.12
_MOST_WELLS_AS_EVIDENCE = 1000
_LEAST_WEIGHT = 0.08
_PRIORS = {"idw": 0.035, "kernel": 0.025, "spline": 0.15}
_WELLS_TO_SEE_SMOOTHNESS = 8
_WELLS_TO_TRUST_A_SPLINE = 60


def weigh(candidates: Sequence[Candidate], residuals: Floats, most_members: int) -> Floats:
    """Weights that sum to 1, from a row of left-out residuals for each candidate."""
    if len(candidates) == 1 or not residuals.any():
        return np.eye(len(candidates))[0]
    count = residuals.shape[1]
    # A well that every candidate misses widely would otherwise decide alone.
    usual = np.median(residuals**2, axis=0)
    evened = residuals / np.sqrt(usual + usual.mean() + 1e-300)
    evidence = _TRUST * min(count, _MOST_WELLS_AS_EVIDENCE) / 2 * np.log(np.mean(evened**2, axis=1) + 1e-300)
    scores = np.log(_priors(candidates, count)) - evidence
    weights = np.exp(scores - scores.max())
    return _gathered(weights / weights.sum(), evened, most_members)


def _priors(candidates: Sequence[Candidate], count: int) -> Floats:
    """Kriging under each kind of anisotropy has 1, which its variograms share."""
    priors = np.array([_prior(candidate, count) for candidate in candidates])
    for follows in {candidate.follows for candidate in candidates}:
        group = [candidate.method == "kriging" and candidate.follows == follows for candidate in candidates]
        priors[group] /= priors[group].sum()
    return priors


def _prior(candidate: Candidate, count: int) -> float:
    if candidate.method == "spline":
        return _PRIORS["spline"] * min(count / _WELLS_TO_TRUST_A_SPLINE, 1) ** 2
    if candidate.method != "kriging":
        return _PRIORS[candidate.method]
    # A smooth model that is wrong costs more than a rough one that is wrong, and a few wells cannot tell.
    smoothness = _smoothness(candidate.shape or Shape())
    return min(1 / smoothness, 1) * (count / (count + _WELLS_TO_SEE_SMOOTHNESS)) ** (2 * smoothness - 1)


def _smoothness(shape: Shape) -> float:
    return {"matern": shape.smoothness, "gaussian": 5.0}.get(shape.model, 0.5)


def _gathered(weights: Floats, residuals: Floats, most_members: int) -> Floats:
    """Hand small weights to the heavier candidates most like them: the map hardly changes, and is quicker."""
    products = residuals @ residuals.T
    unlikeness = np.maximum(products.diagonal()[:, None] + products.diagonal() - 2 * products, 0)
    while len(left := np.flatnonzero(weights)) > most_members or weights[left].min() < _LEAST_WEIGHT:
        costs = unlikeness[np.ix_(left, left)] * weights[left, None] ** 2
        costs[(weights[left, None] > weights[left]) | np.eye(len(left), dtype=bool)] = np.inf
        giver, taker = left[list(np.unravel_index(costs.argmin(), costs.shape))]
        weights[taker], weights[giver] = weights[taker] + weights[giver], 0
    return np.asarray(weights / weights.sum())
