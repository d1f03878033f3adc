"""The standard error of a cell, learnt from how blind wells were missed."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from ...geostat.bands import quantile_scale
from ...model import Floats, Singles
from ...seismic.filters import filtered, gaussian_taps, smoothed
from ...seismic.levels import Layering
from ...seismic.steering.steered_levels import SteeredLayering
from ..study import Study
from .blind_wells import BlindTest

# The share of the error that remains at a well. A judgement.
_LEAST_TAPER = 0.01
# The Gaussian width of a running mean down the levels, in periods. A judgement.
_LEVEL_SMOOTHING = 0.25
# With fewer wells than this the mean runs over more levels, in proportion. A judgement.
_WELLS_FOR_LEVELS = 12
# Estimates at which the gap to the logs' values is tabulated.
_GAP_STEPS = 256
# In independent misses: how firmly each coefficient is held at its first guess. A judgement.
_PRIOR = 8.0
# The error's logarithm grows by at least this from a clear reflector to none. A judgement.
_LEAST_GROWTH_WITH_DOUBT = 0.2


@dataclass(frozen=True, eq=False)
class ErrorPredictors:
    """What the error of some cells may depend on, as arrays of one shape."""

    estimate: Any
    interpolation_variance: Any
    """The wells' weighted variance about the estimate."""
    variance: Any
    """The kriging variance, which is zero at a well."""
    slope: Any = None
    """How fast the trend changes down the trace, if there is one."""
    doubt: Any = None
    """From 0 to 1: how unsure the steering is, if the levels are steered."""
    disagreement: Any = None
    """The variance between the models of a stack."""

    @classmethod
    def stacked(cls, members: Sequence["ErrorPredictors"], shares: Floats) -> "ErrorPredictors":
        """Means by the members' shares, among those that have a well at each cell's level."""
        if len(members) == 1:
            return members[0]
        weights = [np.float32(share) * np.isfinite(each.variance) for each, share in zip(members, shares, strict=True)]
        total = np.sum(weights, axis=0)
        scale = np.divide(1, total, out=np.full_like(total, np.nan), where=total > 0)

        def mean(terms: Iterable[Any]) -> Any:
            parts = [np.where(w > 0, w * term, 0) for w, term in zip(weights, terms, strict=True) if term is not None]
            return sum(parts) * scale if parts else None

        estimate = mean(each.estimate for each in members)
        return cls(
            estimate,
            mean(each.interpolation_variance for each in members),
            mean(each.variance for each in members),
            mean(None if each.slope is None else np.abs(each.slope) for each in members),
            mean(each.doubt for each in members),
            mean((each.estimate - estimate) ** 2 for each in members),
        )

    def part(self, cells: slice) -> "ErrorPredictors":
        """Some of the cells."""
        return ErrorPredictors(*(None if each is None else each[cells] for each in vars(self).values()))

    @property
    def squares(self) -> list[Any]:
        """The terms that are variances or the like."""
        more = (None if self.slope is None else self.slope**2, self.disagreement)
        return [self.interpolation_variance, self.variance, *(each for each in more if each is not None)]


def steering_doubt(layering: Layering, bins: Any, levels: Singles) -> Singles | None:
    """At `levels`, which are by trace; flattened."""
    return 1 - layering.confidence_at(bins, levels).ravel() if isinstance(layering, SteeredLayering) else None


@dataclass(frozen=True, eq=False)
class ErrorModel:
    """A log-linear model of the standard error: σ = factor · taper · exp(Σ βₖ tₖ).

    The terms tₖ are a cubic in the estimate; the steering's doubt, which never lowers σ; and the logarithms of the
    level's RMSE, the gap to the logs' values, the interpolation variance, the kriging variance, the trend's squared
    slope and the variance between a stack's models. The taper falls toward a well, and grows past the kriging variances
    that were tested.
    """

    by_level: Floats
    """The blind RMSE at each level."""
    span: tuple[float, float]
    """Where most estimates lie."""
    usual: tuple[float, ...]
    """The mean of each of `ErrorPredictors.squares` at blind wells."""
    tested_variances: tuple[float, float]
    """The kriging variances that the blind test covers. Below is nearer a well, and above is further from all."""
    greatest: float
    powers: tuple[float, ...] = ()
    factor: float = 1.0
    gaps: Singles | None = None
    """From `_gaps_to_logs`, across the span."""

    @classmethod
    def untested(cls, study: Study, logs: Floats) -> Self:
        """With no blind well: as much as the logs vary over a couple of periods, reached at the kriging's sill."""
        detail = logs.T - smoothed(logs.T, 2 * study.period_in_levels)
        squares, counts = np.nansum(detail**2, axis=0), np.isfinite(detail).sum(axis=0).astype(float)
        usual = np.sqrt(2) * _running_rms(squares, counts, 2 * study.period_in_levels)
        return cls(np.maximum(usual, 0.5 * np.nanstd(logs)), (0, 1), (1, 1, 1), (1.0, np.inf), _greatest(logs))

    @classmethod
    def fitted(
        cls, blind: BlindTest, predictors: ErrorPredictors, measured: Floats, logs: Floats
    ) -> tuple[Self, Floats]:
        """Regress the blind misses on the terms, and scale so that the 80% band holds 80% of them.

        Also gives the error at each blind cell, with that well's own misses left out of its level's RMSE.
        """
        study, misses = blind.study, np.abs(predictors.estimate - measured)
        squares, counts = np.zeros((2, len(blind.tested_wells), study.layering.count))
        cells = np.searchsorted(blind.tested_wells, blind.wells), blind.levels
        squares[cells], counts[cells] = misses**2, 1
        width = _LEVEL_SMOOTHING * study.period_in_levels * max(_WELLS_FOR_LEVELS / len(blind.tested_wells), 1)
        by_level = _running_rms(squares.sum(axis=0), counts.sum(axis=0), width)
        of_others = _running_rms(squares.sum(axis=0) - squares, counts.sum(axis=0) - counts, width)[cells]

        low, high = np.quantile(predictors.estimate, [0.01, 0.99])
        usual = tuple(float(np.mean(term)) for term in predictors.squares)
        nearest = max(0.5 * float(np.median(predictors.variance)), 1e-9)
        tested_variances = nearest, max(float(np.quantile(predictors.variance, 0.98)), nearest)
        model = cls(by_level, (float(low), float(high)), usual, tested_variances, np.inf)
        if not misses.any():
            return model, np.zeros(len(misses))
        model = replace(model, gaps=_gaps_to_logs(measured, model.span, float(np.sqrt(np.mean(misses**2)))))
        terms = np.column_stack(model._terms(predictors, of_others))
        independent = len(misses) / blind.correlation_length
        taper = model._taper(predictors)
        powers = _laplace_regression(terms, misses / taper, independent)
        if predictors.doubt is not None:
            powers[-1] = max(powers[-1], _LEAST_GROWTH_WITH_DOUBT)
        model = replace(model, powers=tuple(powers.tolist()))
        errors = model.error(predictors, of_others)
        factor = quantile_scale(misses, errors)
        greatest = _greatest(logs)
        return replace(model, factor=factor, greatest=greatest), np.minimum(factor * errors, greatest)

    def widened(self, factor: float) -> Self:
        """With every error so many times larger."""
        return replace(self, factor=self.factor * factor)

    def error(self, predictors: ErrorPredictors, level_rmse: Singles | Floats) -> Any:
        """σ at each cell. `level_rmse` is `by_level` at those cells."""
        if not self.powers:
            return self.factor * level_rmse * self._taper(predictors)
        total = np.zeros_like(predictors.estimate)
        for power, term in zip(self.powers, self._terms(predictors, level_rmse), strict=True):
            term *= power
            total += term
        np.exp(total, out=total)
        total *= self._taper(predictors)
        total *= self.factor
        return np.minimum(total, self.greatest, out=total)

    def _terms(self, predictors: ErrorPredictors, level_rmse: Singles | Floats) -> list[Any]:
        low, high = self.span
        value = ((predictors.estimate - (low + high) / 2) * (2 / (high - low) if high > low else 0.0)).clip(-1, 1)
        squared = value * value
        squares = predictors.squares
        squares[1] = squares[1].clip(*self.tested_variances)
        relative = (term * (1 / (usual or 1.0)) for term, usual in zip(squares, self.usual, strict=False))
        assert self.gaps is not None
        gap = self.gaps.take(((np.nan_to_num(value) + 1) * (_GAP_STEPS / 2)).astype(np.int64), mode="clip")
        terms = [np.log(level_rmse), gap, value, squared, value * squared, *(np.log(term + 0.2) for term in relative)]
        return terms if predictors.doubt is None else [*terms, predictors.doubt - 0.5]

    def _taper(self, predictors: ErrorPredictors) -> Any:
        nearest, furthest = self.tested_variances
        near = np.cbrt((predictors.variance * (1 / nearest)).clip(_LEAST_TAPER**3, 1))
        return near * np.sqrt(np.maximum(predictors.variance * (1 / furthest), 1))


def _gaps_to_logs(logs: Floats, span: tuple[float, float], rmse: float) -> Singles:
    """For estimates e across the span: log E|z − e| / RMSE, for z drawn from the logs with the weight N(z − e, RMSE).

    Where rock is either sand or shale, an estimate between the two must miss.
    """
    values = np.quantile(logs, (np.arange(_GAP_STEPS) + 0.5) / _GAP_STEPS)
    gaps = np.abs(np.linspace(*span, _GAP_STEPS)[:, None] - values) / rmse
    weights = np.exp(-0.5 * (gaps**2 - gaps.min(axis=1, keepdims=True) ** 2))
    return np.log(0.1 + (weights * gaps).sum(axis=1) / weights.sum(axis=1)).astype(np.float32)


def _greatest(logs: Floats) -> float:
    """No estimate within the logs' range can be expected to miss by more."""
    return float(np.nanmax(logs) - np.nanmin(logs)) / 2


def unresolved_variance(study: Study, logs: Floats) -> Floats:
    """By level: how much the logs vary more finely than the levels can hold. That error remains even at a well.

    It is the running mean of (½ second difference)², less its lower quartile.
    """
    ripple = np.diff(logs, 2, axis=0, prepend=np.nan, append=np.nan) / 2
    squares, counts = np.nansum(ripple**2, axis=1), np.isfinite(ripple).sum(axis=1).astype(float)
    variance = _running_rms(squares, counts, _LEVEL_SMOOTHING * study.period_in_levels) ** 2
    # What the quietest beds show too is the tool's noise, and not the rock.
    return (variance - np.quantile(variance[counts > 0], 0.25)).clip(0) if counts.any() else np.zeros(len(counts))


def _running_rms(squares: Floats, counts: Floats, width: float) -> Floats:
    """A running root mean square down the levels. Where few wells were tested it leans on the overall one."""
    overall = squares.sum(axis=-1, keepdims=True) / counts.sum(axis=-1, keepdims=True).clip(1)
    taps, lean = gaussian_taps(width), 0.02 * counts.max(initial=1) * (counts > 0).mean()
    return np.sqrt(((filtered(squares, taps) + lean * overall) / (filtered(counts, taps) + lean + 1e-12)).clip(1e-24))


def _laplace_regression(terms: Floats, misses: Floats, independent: float) -> Floats:
    """The most probable β for Laplace misses of scale exp(terms · β), under a Gaussian prior: by Fisher scoring."""
    design = np.column_stack([terms - terms.mean(axis=0), np.ones(len(terms))])
    guess = np.r_[0.7, 0.7, np.zeros(terms.shape[1] - 2), np.log(misses.mean())]
    prior = np.diag(np.r_[np.full(terms.shape[1], _PRIOR / independent), 0.0])
    curvature, powers = design.T @ design / len(design) + prior, guess
    for _ in range(12):
        standardised = (misses * np.exp(-design @ powers)).clip(0, 6)
        powers = powers + np.linalg.solve(
            curvature, design.T @ (standardised - 1) / len(design) - prior @ (powers - guess)
        )
    return powers[:-1]
