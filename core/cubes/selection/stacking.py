"""Stacked regression: several models averaged with the non-negative shares that best predict the blind wells."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from scipy.optimize import nnls

from ...model import Flags, Floats
from ..settings import Levels
from ..trend.regression import SeismicRegression
from .candidates import Candidate
from .error_model import ErrorPredictors
from .trials import Trials

# How firmly shares are held equal: this times the best member's squared misses, over the number of pads. A judgement.
_SHRINKAGE = 0.5
# The part that is split among the sets of levels is the square of this over the number of pads. A judgement, between
# generated sections, which want less, and the F3 line's three wells, which want more.
_PADS_THAT_SAY_NOTHING = 2.5
# Each member costs time when the cube is filled, so the fit keeps at most so many, of at least this share.
# Judgements.
_MOST_MEMBERS, _LEAST_SHARE = 4, 0.08
# The share of a member that is kept only to fill cells.
STANDING_IN = 1e-4


@dataclass(frozen=True, eq=False)
class Member:
    """The winner among some candidates on one set of levels. All members are tested at the same cells."""

    levels: Levels
    trials: Trials
    chosen: Candidate
    nested_misfits: Floats
    """For each tested pad, with the choice itself made without it."""

    @cached_property
    def predictors(self) -> ErrorPredictors:
        """Its predictions at the blind cells."""
        return self.trials.predictors(self.chosen)

    @property
    def selection_bias(self) -> float:
        """The RMSE of nested cross-validation over that of the winner as chosen, which flatters its own score."""
        own = self.trials.misfits[self.chosen].sum()
        return max(float(np.sqrt(self.nested_misfits.sum() / own)), 1.0) if own else 1.0

    @property
    def has_regression(self) -> bool:
        """Whether its trend is the regression on the seismic round a cell."""
        trend = self.trials.trend
        return bool(self.chosen.trend and trend and isinstance(trend.whole, SeismicRegression))

    @property
    def uses_seismic(self) -> bool:
        """Whether its levels, its weights or a trend do."""
        return self.levels != "proportional" or self.chosen.uses_seismic


@dataclass(frozen=True, eq=False)
class Stack:
    """Members with their shares, which sum to 1."""

    members: Sequence[Member]
    shares: Floats
    measured: Floats
    nested_misfits: Floats
    """For each tested pad, with the shares fitted without it, and each member's selection bias allowed for."""

    @classmethod
    def of(cls, members: Sequence[Member], measured: Floats) -> Self:
        """Minimise |Σ aₖ missesₖ|² + λ |a − equal shares|², with aₖ ≥ 0 and Σ aₖ = 1."""
        blind = members[0].trials.blind
        biases = np.array([member.selection_bias for member in members])[:, None]
        misses = biases * (_estimates(members) - measured)
        products = np.moveaxis(blind.by_pad(blind.by_well(misses[:, None] * misses)), -1, 0)
        total, levels = products.sum(axis=0), [member.levels for member in members]
        without = [_shares(total - own, len(products) - 1, levels) for own in products]
        nested = np.einsum("pk,pkl,pl->p", without, products, without)
        shares = _shares(total, len(products), levels)
        return cls._with_shares(members, shares, measured, nested)

    @classmethod
    def of_last(cls, members: Sequence[Member], measured: Floats) -> Self:
        """The last member alone."""
        return cls._with_shares(members, np.eye(len(members))[-1], measured, members[-1].nested_misfits)

    @classmethod
    def _with_shares(cls, members: Sequence[Member], shares: Floats, measured: Floats, nested: Floats) -> Self:
        """The first member's levels reach every cell that is tested, so it fills those that the rest do not."""
        if all(members[k].levels != members[0].levels for k in np.flatnonzero(shares).tolist()):
            shares = shares * (1 - STANDING_IN) + STANDING_IN * (np.arange(len(shares)) == 0)
        return cls([members[k] for k in np.flatnonzero(shares).tolist()], shares[shares > 0], measured, nested)

    @cached_property
    def predictors(self) -> ErrorPredictors:
        """The stack's predictions at the blind cells."""
        return ErrorPredictors.stacked([member.predictors for member in self.members], self.shares)

    @property
    def selection_bias(self) -> float:
        """As for a member."""
        own = ((self.predictors.estimate - self.measured) ** 2).sum()
        return max(float(np.sqrt(self.nested_misfits.sum() / own)), 1.0) if own else 1.0


def _estimates(members: Sequence[Member]) -> Floats:
    """Where no other well meets a member's level, the first member stands in for it."""
    each = [member.predictors for member in members]
    return np.array([np.where(np.isnan(own.variance), each[0].estimate, own.estimate) for own in each])


def _shares(products: Floats, pads: int, levels: Sequence[Levels]) -> Floats:
    """The least member is dropped, and the rest fitted again, until all are worth their time.

    Levels that suit a few wells may fail between others, and their misses are alike all down a well. So a part of the
    whole is split equally among the best model of each set of levels, whatever the wells say.
    """
    is_kept = np.ones(len(products), bool)
    while True:
        shares = _on_simplex(products, is_kept, pads)
        is_kept &= shares > 0
        least = np.where(is_kept, shares, np.inf).argmin()
        if is_kept.sum() <= _MOST_MEMBERS and shares[least] >= _LEAST_SHARE:
            break
        is_kept[least] = False
    hedged, best = min((_PADS_THAT_SAY_NOTHING / pads) ** 2, 1.0), {}
    for member in np.argsort(-products.diagonal(), kind="stable"):
        best[levels[member]] = member
    if len(best) > 1 and hedged / len(best) >= _LEAST_SHARE:
        shares *= 1 - hedged
        shares[list(best.values())] += hedged / len(best)
        shares[shares < _LEAST_SHARE / 2] = 0
    return np.asarray(shares / shares.sum())


def _on_simplex(products: Floats, is_kept: Flags, pads: int) -> Floats:
    """On the simplex the penalty is λ |a|² but for a constant, and the least aᵀ G a is found by non-negative least
    squares on ½ bᵀ G b − Σ b, with a = b / Σ b."""
    own = products[is_kept][:, is_kept] / (products.diagonal().min() or products.diagonal().max() or 1.0)
    root = np.linalg.cholesky(own + _SHRINKAGE / max(pads, 1) * np.eye(len(own)))
    shares = np.zeros(len(products))
    shares[is_kept] = nnls(root.T, np.linalg.solve(root, np.ones(len(own))))[0]
    return np.asarray(shares / shares.sum())
