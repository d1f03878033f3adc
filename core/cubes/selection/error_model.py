"""The standard error of a cell, learnt from how blind wells were missed."""

from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from ...geostat.bands import quantile_scale
from ...model import Floats, Singles
from ...seismic.filters import filtered, gaussian_taps, smoothed
from ..study import Study
from .blind_wells import BlindTest

# The share of the error that remains at a well. A judgement.
_LEAST_TAPER = 0.01
# The Gaussian width of a running mean down the levels, in periods. A judgement.
_LEVEL_SMOOTHING = 0.25
# In independent misses: how firmly each coefficient is held at its first guess. A judgement.
_PRIOR = 8.0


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


@dataclass(frozen=True, eq=False)
class ErrorModel:
    """A log-linear model of the standard error: σ = factor · taper · exp(Σ βₖ tₖ).

    The terms tₖ are the logarithm of the level's RMSE, a cubic in the estimate, and the logarithms of the interpolation
    variance, the kriging variance and the trend's squared slope. The taper falls toward a well, and grows past the
    kriging variances that were tested.
    """

    by_level: Floats
    """The blind RMSE at each level."""
    span: tuple[float, float]
    """Where most estimates lie."""
    usual: tuple[float, float, float]
    """The mean interpolation variance, kriging variance and squared slope at blind wells."""
    tested_variances: tuple[float, float]
    """The kriging variances that the blind test covers. Below is nearer a well, and above is further from all."""
    greatest: float
    powers: tuple[float, ...] = ()
    factor: float = 1.0

    @classmethod
    def untested(cls, study: Study, logs: Floats) -> Self:
        """With no blind well: as much as the logs vary over a couple of periods, reached at the kriging's sill."""
        detail = logs.T - smoothed(logs.T, 2 * study.period_in_levels)
        squares, counts = np.nansum(detail**2, axis=0), np.isfinite(detail).sum(axis=0).astype(float)
        usual = np.sqrt(2) * _running_rms(squares, counts, 2 * study.period_in_levels)
        return cls(np.maximum(usual, 0.5 * np.nanstd(logs)), (0, 1), (1, 1, 1), (1.0, np.inf), _greatest(logs))

    @classmethod
    def fitted(cls, blind: BlindTest, predictors: ErrorPredictors, logs: Floats) -> tuple[Self, Floats]:
        """Regress the blind misses on the terms, and scale so that the 80% band holds 80% of them.

        Also gives the error at each blind cell, with that well's own misses left out of its level's RMSE.
        """
        study, misses = blind.study, np.abs(predictors.estimate - blind.at_cells(logs))
        squares, counts = np.zeros((2, len(blind.tested_wells), study.layering.count))
        cells = np.searchsorted(blind.tested_wells, blind.wells), blind.levels
        squares[cells], counts[cells] = misses**2, 1
        width = _LEVEL_SMOOTHING * study.period_in_levels
        by_level = _running_rms(squares.sum(axis=0), counts.sum(axis=0), width)
        of_others = _running_rms(squares.sum(axis=0) - squares, counts.sum(axis=0) - counts, width)[cells]

        low, high = np.quantile(predictors.estimate, [0.01, 0.99])
        slope = 0.0 if predictors.slope is None else predictors.slope
        interpolation_variance, variance, steepness = (
            float(np.mean(term)) for term in (predictors.interpolation_variance, predictors.variance, slope**2)
        )
        nearest = max(0.5 * float(np.median(predictors.variance)), 1e-9)
        tested_variances = nearest, max(float(np.quantile(predictors.variance, 0.98)), nearest)
        model = cls(
            by_level, (float(low), float(high)), (interpolation_variance, variance, steepness), tested_variances, np.inf
        )
        if not misses.any():
            return model, np.zeros(len(misses))
        terms = np.column_stack(model._terms(predictors, of_others))
        independent = len(misses) / blind.correlation_length
        taper = model._taper(predictors)
        model = replace(model, powers=tuple(_laplace_regression(terms, misses / taper, independent).tolist()))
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
        squares = [
            predictors.interpolation_variance,
            predictors.variance.clip(*self.tested_variances),
            *([] if predictors.slope is None else [predictors.slope**2]),
        ]
        relative = (term * (1 / (usual or 1.0)) for term, usual in zip(squares, self.usual, strict=False))
        return [np.log(level_rmse), value, squared, value * squared, *(np.log(term + 0.2) for term in relative)]

    def _taper(self, predictors: ErrorPredictors) -> Any:
        nearest, furthest = self.tested_variances
        near = np.cbrt((predictors.variance * (1 / nearest)).clip(_LEAST_TAPER**3, 1))
        return near * np.sqrt(np.maximum(predictors.variance * (1 / furthest), 1))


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
    guess = np.r_[0.7, np.zeros(terms.shape[1] - 1), np.log(misses.mean())]
    prior = np.diag(np.r_[np.full(terms.shape[1], _PRIOR / independent), 0.0])
    curvature, powers = design.T @ design / len(design) + prior, guess
    for _ in range(12):
        standardised = (misses * np.exp(-design @ powers)).clip(0, 6)
        powers = powers + np.linalg.solve(
            curvature, design.T @ (standardised - 1) / len(design) - prior @ (powers - guess)
        )
    return powers[:-1]
