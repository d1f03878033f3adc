"""Weighing all the evidence of all wells: Gaussian inference, with the size of each kind of error learned.

Each well sends the field a `Testimony`, and is itself solved against the sum of the others' (its cavity). The size of
each `Doubt` lies on a ladder of factors. A well is usually on the field's rung, and now and then far above it, so one
well's bad checkshots are weighed down without spoiling the trust in the rest.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.linalg import lapack

from ...model import Floats
from .drift import BORROWED, DOUBTS, HORIZONS, PHASE, STATIC, Doubt, LinearEvidence

_RUNGS = np.arange(-3.0, 4.0)
# The ratio from one rung to the next. Judgements: a sonic is never far wrong, while checkshots may be anything.
_RATIO, _OTHER_RATIOS = 2.0, {"sonic": 1.4, "phase": 1.5, "predicted": 1.7, "wander": 2.5, "static": 2.5}
# Judgements: the field's rung is within about 1.3 of the usual, and one well in seven is worse than its field.
_FIELD_PRIOR = -0.5 * (_RUNGS / 1.3) ** 2
_ODD_SHARE = 0.15
# In standard deviations. A row that the rest miss by the first is widened until they miss it by the second.
_BLUNDER, _FORGIVEN = 3.0, 1.2
# Where the seismic is searched, these take their root mean square size, so that a gross error is still found.
_HEAVY_TAILED: tuple[Doubt, ...] = ("static", "wander", "borrowed", "tops")
# Usual sizes of the shared terms: radians, ms, ms, and for horizons shares of the seismic's period. Judgements.
_ANY_PHASE, _COMMON_STATIC, _COMMON_BORROWED, _COMMON_PICK, _OWN_PICK = 10.0, 3.0, 6.0, 1 / 6, 1 / 10
# In ms. Noise shortens the period that is measured, but does not bring a pick nearer to its top.
_SHORTEST_PERIOD = 30.0


def _well_given_field() -> Floats:
    """By the field's rung and the well's."""
    above = _RUNGS - _RUNGS[:, None]
    usual, odd = np.exp(-0.5 * (above / 0.5) ** 2), 1.0 * (above >= 0)
    return (1 - _ODD_SHARE) * usual / usual.sum(axis=1)[:, None] + _ODD_SHARE * odd / odd.sum(axis=1)[:, None]


_WELL_GIVEN_FIELD = _well_given_field()


@dataclass(frozen=True, eq=False)
class Testimony:
    """What some wells say of the field, as log likelihoods, which add."""

    precision: Floats
    moments: Floats
    """Of θ:  log L = momentsᵀ θ − ½ θᵀ precision θ."""
    rungs: Floats
    """By doubt and the field's rung."""

    @classmethod
    def silent(cls, shared: int) -> Self:
        return cls(np.zeros((shared, shared)), np.zeros(shared), np.zeros((len(DOUBTS), len(_RUNGS))))

    def plus(self, other: "Testimony", sign: int = 1) -> "Testimony":
        return Testimony(*(a + sign * b for a, b in zip(vars(self).values(), vars(other).values(), strict=True)))

    def shared_terms(self, usual: Floats, *, wary: bool = False) -> tuple[Floats, Floats]:
        """Mean and covariance of θ, whose usual sizes are scaled in groups by their marginal likelihood."""
        sizes = usual.copy()
        for group in (np.s_[STATIC : STATIC + 1], np.s_[BORROWED : BORROWED + 1], np.s_[HORIZONS:]):
            trials = np.tile(sizes, (len(_RUNGS), 1))
            trials[:, group] *= _ladder()[:, None]
            scaled = self.precision * trials[:, :, None] * trials[:, None, :] + np.eye(len(sizes))
            moments = self.moments * trials
            fit = (moments * np.linalg.solve(scaled, moments[..., None])[..., 0]).sum(axis=1)
            chances = _normalised(_FIELD_PRIOR + 0.5 * (fit - np.linalg.slogdet(scaled)[1]))
            sizes[group] *= _factor(_ladder(), chances, wary)
        covariance = np.linalg.inv(self.precision + np.diag(sizes**-2.0)).astype(np.float64)
        return covariance @ self.moments, covariance


def usual_shared_sizes(tops: int, period: float, unit: float) -> Floats:
    period = max(period, _SHORTEST_PERIOD * unit)
    common = [_ANY_PHASE, _COMMON_STATIC * unit, _COMMON_BORROWED * unit, _COMMON_PICK * period]
    return np.array(common + [_OWN_PICK * period] * tops)


@dataclass(frozen=True, eq=False)
class Estimate:
    """A well's state given its own evidence and the other wells' testimony."""

    mean: Floats
    covariance: Floats
    """The last entry is the well's whole phase."""
    shared: Floats
    """The mean of θ."""
    factors: Mapping[Doubt, float]
    testimony: Testimony


def weigh_field(
    wells: Sequence[LinearEvidence],
    outside: Testimony,
    usual: Floats,
    earlier: Sequence[Estimate] = (),
    rounds: int = 2,
) -> tuple[list[Estimate], Testimony]:
    """Each well in turn against all the rest, and the sum of all testimony with that from `outside`."""
    found: dict[int, Estimate] = dict(enumerate(earlier))
    total = outside
    for estimate in earlier:
        total = total.plus(estimate.testimony)
    for _ in range(rounds):
        for number, evidence in enumerate(wells):
            last = found.get(number)
            cavity = total.plus(last.testimony, -1) if last else total
            found[number] = weigh_well(evidence, cavity, usual, last.factors if last else {})
            total = cavity.plus(found[number].testimony)
    return list(found.values()), total


def weigh_well(
    evidence: LinearEvidence, cavity: Testimony, usual: Floats, start: Mapping[Doubt, float], *, wary: bool = False
) -> Estimate:
    """One sweep over the doubts from their sizes in `start`, and then the Gaussian posterior.

    With M the covariance of the rows and K that of the state:  mean = K Aᵀ M⁻¹ (misses − B θ).
    """
    rows, of_shared, prior = evidence.of_state, evidence.of_shared, evidence.prior
    shared, shared_covariance = cavity.shared_terms(usual, wary=wary)
    misses, common = evidence.misses - of_shared @ shared, of_shared @ shared_covariance @ of_shared.T
    parts = {doubt: rows @ part @ rows.T for doubt, part in prior.parts.items()}
    parts |= {doubt: parts.get(doubt, 0.0) + part for doubt, part in evidence.parts.items()}
    fixed = parts.pop(None)
    expected = _normalised(_FIELD_PRIOR + cavity.rungs) @ _WELL_GIVEN_FIELD
    factors = {doubt: start.get(doubt, 1.0) for doubt in DOUBTS if doubt in parts}
    # One wrong top must be judged by the field's scatter, not excuse itself by raising the well's.
    if "tops" in factors:
        factors["tops"] = _factor(_ladder("tops"), expected[DOUBTS.index("tops")])
    whole = fixed + common + sum(factor**2 * parts[doubt] for doubt, factor in factors.items())
    whole += np.diag(_blunders(whole, misses, evidence))
    rungs = np.zeros_like(cavity.rungs)
    for doubt, factor in factors.items():
        place, rest = DOUBTS.index(doubt), whole - factor**2 * parts[doubt]
        fits = np.array([_log_likelihood(rest + each**2 * parts[doubt], misses) for each in _ladder(doubt)])
        rungs[place] = np.log(_WELL_GIVEN_FIELD @ _normalised(fits) + 1e-12)
        chances = _normalised(fits + np.log(expected[place]))
        factors[doubt] = _factor(_ladder(doubt), chances, wary and doubt in _HEAVY_TAILED)
        whole = rest + factors[doubt] ** 2 * parts[doubt]

    own = np.linalg.solve(whole - common, of_shared).T
    state = np.sum([(factors[doubt] ** 2 if doubt else 1.0) * part for doubt, part in prior.parts.items()], axis=0)
    with_rows = state @ rows.T
    with_rows[-1] += shared_covariance[PHASE] @ of_shared.T
    state[-1, -1] += shared_covariance[PHASE, PHASE]
    solved = np.linalg.solve(whole, np.column_stack([misses, with_rows.T]))
    mean, covariance = with_rows @ solved[:, 0], state - with_rows @ solved[:, 1:]
    mean[-1] += shared[PHASE]
    return Estimate(
        prior.bounded(mean, covariance),
        covariance,
        shared + shared_covariance @ of_shared.T @ solved[:, 0],
        factors,
        Testimony(own @ of_shared, own @ evidence.misses, rungs),
    )


def _blunders(covariance: Floats, misses: Floats, evidence: LinearEvidence) -> Floats:
    """The variance to add to each row. Left out, row i is missed by (M⁻¹ r)ᵢ / M⁻¹ᵢᵢ, with variance 1 / M⁻¹ᵢᵢ."""
    added = np.zeros(len(misses))
    for _ in range(int(evidence.fallible.sum()) // 3 + 1):
        inverse = np.linalg.inv(covariance + np.diag(added))
        variance = 1 / inverse.diagonal()
        score = np.abs(inverse @ misses) * np.sqrt(variance) * evidence.fallible
        if score.max() < _BLUNDER:
            break
        # Two rows that only contradict each other are both doubted.
        worst = score > 0.85 * score.max()
        added[worst] += (variance * ((score / _FORGIVEN) ** 2 - 1))[worst]
    return added


def _log_likelihood(covariance: Floats, misses: Floats) -> float:
    lower, failed = lapack.dpotrf(covariance, lower=True, clean=False)
    if failed:
        return -1e30
    whitened = lapack.dtrtrs(lower, misses, lower=True)[0]
    return float(-0.5 * whitened @ whitened - np.log(lower.diagonal()).sum())


def _normalised(logarithms: Floats) -> Floats:
    chances = np.exp(logarithms - logarithms.max(axis=-1, keepdims=True))
    return chances / chances.sum(axis=-1, keepdims=True)


def _ladder(doubt: str = "") -> Floats:
    return _OTHER_RATIOS.get(doubt, _RATIO) ** _RUNGS


def _factor(ladder: Floats, chances: Floats, wary: bool = False) -> float:
    return max(float(chances @ ladder**2), 1.0) ** 0.5 if wary else float(np.exp(chances @ np.log(ladder)))
