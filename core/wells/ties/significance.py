"""Whether the seismic says anything: the search's result beside what it finds on unrelated traces."""

import numpy as np

from ...model import Floats
from .search import PHASES

# How a well's phase departs from the field's, in radians, and the share of wells whose logs match nothing. Judgements.
_SCATTER, _UNMATCHED = np.radians(15.0), 0.2
_NEAR = np.exp((np.cos(PHASES[:, None] - PHASES) - 1) / _SCATTER**2)
_LOG_NEAR = np.log(_NEAR / _NEAR.sum(axis=0))


def scattered(by_phase: Floats) -> Floats:
    """Log likelihoods of a well's phase as those of the field's, or the reverse. Phases are on the last axis."""
    return np.logaddexp.reduce(by_phase[..., None, :] + _LOG_NEAR, axis=-1)


def vote(support: Floats) -> Floats:
    """A well's log likelihood of the field's phase. One that matches nothing cannot outvote the rest."""
    return np.logaddexp(np.log(_UNMATCHED), np.log(1 - _UNMATCHED) + scattered(support))


def chance_of(found: Floats, unrelated: Floats, phase_prior: Floats | float = 0.0) -> float:
    """The probability that unrelated traces do as well. Both are log Bayes factors, with phases on the last axis.

    The best of many trials has about Gumbel's law, which is fitted to the unrelated traces by its moments.
    """
    own, others = (np.logaddexp.reduce(each + phase_prior, axis=-1) for each in (found, unrelated))
    scale = max(float(others.std(ddof=1)) * np.sqrt(6) / np.pi, 1e-6)
    reduced = (own - others.mean()) / scale + np.euler_gamma
    return float(-np.expm1(-np.exp(-max(reduced, -5.0))))
