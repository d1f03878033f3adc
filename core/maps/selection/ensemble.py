"""Model averaging: candidates scored by leave-one-out, and the weighted mean of those that do best.

The scores are noisy, and the candidate with the least error is often not the best. So each starts from a prior weight,
which the errors move only slowly, and the map is a mean of several.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...geostat.covariance import Shape
from ...geostat.kriging import FittedKriging
from ...geostat.observations import Observations, subsample
from ...model import Floats, Indices
from ...progress import Progress
from ...workers import Workers
from ..gridders.gridder import Fitted
from .candidates import Candidate

# Wells that are left out in turn. A judgement that bounds the time.
_MOST_TESTED = 5000
# Each member costs a gridding of its own. A judgement.
_MOST_MEMBERS = 3
# The power to which the likelihood of independent, normal residuals is raised, since they are neither. A judgement.
_TEMPERING = 0.12
# More wells than this do not sharpen the weights further. A judgement.
_MOST_WELLS_AS_EVIDENCE = 1000
# A lighter member is not worth its gridding. A judgement.
_LEAST_WEIGHT = 0.08
# Prior weights, beside kriging's 1. Judgements.
_PRIORS = {"idw": 0.035, "kernel": 0.025, "spline": 0.15}
# The counts of wells below which the priors of smooth variograms, and of the spline, fall away. Judgements.
_WELLS_TO_SEE_SMOOTHNESS, _WELLS_TO_TRUST_A_SPLINE = 8, 60


@dataclass(frozen=True, eq=False)
class Trial:
    """A candidate as fitted and cross-validated, with its weight in the map."""

    candidate: Candidate
    fitted: Fitted
    residuals: Floats
    """Each tested well's value, less what the other wells predict for it."""
    weight: float = 0.0

    @property
    def rmse(self) -> float:
        """Of the leave-one-out residuals."""
        return root_mean_square(self.residuals)


@dataclass(frozen=True, eq=False)
class Ensemble:
    """The trials by falling weight, then by rising error."""

    trials: Sequence[Trial]
    tested: Indices

    @property
    def members(self) -> list[Trial]:
        """The trials that have a share in the map."""
        return [trial for trial in self.trials if trial.weight > 0]

    @property
    def residuals(self) -> Floats:
        """The map's own leave-one-out residuals: the weighted mean of its members'."""
        return np.sum([trial.weight * trial.residuals for trial in self.members], axis=0)

    @property
    def follows_global_ellipse(self) -> bool:
        """Whether any member does."""
        return any(trial.candidate.anisotropy == "global" for trial in self.members)

    @property
    def leading_kriging(self) -> FittedKriging | None:
        """The one whose variogram the user sees: for the whole map, with a share in it, and with the ellipse if any."""

        def rank(trial: Trial) -> tuple[bool, ...]:
            return trial.candidate.anisotropy == "local", trial.weight == 0, trial.candidate.anisotropy != "global"

        ranked = (trial.fitted for trial in sorted(self.trials, key=rank))
        return next((fitted for fitted in ranked if isinstance(fitted, FittedKriging)), None)

    def predict(self, x: Floats, y: Floats, known: tuple[Fitted, Floats] | None = None) -> Floats:
        """The members' weighted mean. `known` spares one surface from being computed again."""
        values = np.zeros(len(x))
        for trial in self.members:
            values += trial.weight * (known[1] if known and known[0] is trial.fitted else trial.fitted.predict(x, y))
        return values


def select_ensemble(
    candidates: Sequence[Candidate], wells: Observations, workers: Workers, progress: Progress
) -> Ensemble:
    """Fit every candidate, leave wells out in turn, and weigh the candidates by `model_weights`."""
    tested = subsample(len(wells), _MOST_TESTED)
    trials = list(workers.local.map(_cross_validate, (wells, tested, progress.silent()), candidates, progress))
    # So many points tell the best model, and each one more would take as long again.
    most_members = _MOST_MEMBERS if len(wells) <= _MOST_TESTED else 1
    weights = model_weights(candidates, np.array([trial.residuals for trial in trials]), most_members)
    weighed = (replace(trial, weight=float(weight)) for trial, weight in zip(trials, weights, strict=True))
    return Ensemble(sorted(weighed, key=lambda trial: (-trial.weight, trial.rmse)), tested)


def root_mean_square(values: Floats) -> float:
    """√(Σ v² / n)."""
    return float(np.sqrt(np.mean(np.square(values))))


def _cross_validate(shared: tuple[Observations, Indices, Progress], candidate: Candidate) -> Trial:
    wells, tested, progress = shared
    fitted = candidate.gridder.fit(wells, progress)
    return Trial(candidate, fitted, wells.values[tested] - fitted.leave_one_out(tested))


def model_weights(candidates: Sequence[Candidate], residuals: Floats, most_members: int) -> Floats:
    """Tempered Bayesian weights that sum to 1, from a row of leave-one-out residuals for each candidate.

    weight ∝ prior · MSE^(−t n / 2), for n wells and the tempering t.
    """
    if len(candidates) == 1 or not residuals.any():
        return np.eye(len(candidates))[0]
    count = residuals.shape[1]
    # A well that every candidate misses widely would otherwise decide alone.
    usual = np.median(residuals**2, axis=0)
    standardised = residuals / np.sqrt(usual + usual.mean() + 1e-300)
    evidence = _TEMPERING * min(count, _MOST_WELLS_AS_EVIDENCE) / 2 * np.log(np.mean(standardised**2, axis=1) + 1e-300)
    scores = np.log(_priors(candidates, count)) - evidence
    weights = np.exp(scores - scores.max())
    return _pruned(weights / weights.sum(), standardised, most_members)


def _priors(candidates: Sequence[Candidate], count: int) -> Floats:
    """Kriging under each kind of anisotropy has 1, which its variograms share."""
    priors = np.array([_prior(candidate, count) for candidate in candidates])
    for kind in {candidate.anisotropy for candidate in candidates}:
        group = [candidate.method == "kriging" and candidate.anisotropy == kind for candidate in candidates]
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


def _pruned(weights: Floats, residuals: Floats, most_members: int) -> Floats:
    """Hand small weights to the heavier candidates most like them: the map hardly changes, and is quicker."""
    products = residuals @ residuals.T
    distances = np.maximum(products.diagonal()[:, None] + products.diagonal() - 2 * products, 0)
    while len(left := np.flatnonzero(weights)) > most_members or weights[left].min() < _LEAST_WEIGHT:
        costs = distances[np.ix_(left, left)] * weights[left, None] ** 2
        costs[(weights[left, None] > weights[left]) | np.eye(len(left), dtype=bool)] = np.inf
        giver, taker = left[list(np.unravel_index(costs.argmin(), costs.shape))]
        weights[taker], weights[giver] = weights[taker] + weights[giver], 0
    return np.asarray(weights / weights.sum())
