"""Choosing the regression's input and its penalty, and fitting it again without each fold of wells."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from scipy.ndimage import gaussian_filter1d

from ...model import Floats, Singles
from ...progress import Progress
from ...workers import Workers
from ..trend.regression import SeismicRegression, Surroundings
from .blind_wells import BlindTest
from .trend_folds import TrendFolds

# What is tried: Gaussian widths of the lateral average in bins, and ridge penalties as shares of each feature's power.
# Judgements.
_WIDTHS, _RIDGES = (0.6, 1.2, 2.5), (0.003, 0.03, 0.3)
# In periods: the Gaussian width of the mean down the levels, which the regression does not try to give. A judgement.
_MEAN_WIDTH = 1.0


@dataclass(frozen=True, eq=False)
class RegressionFolds:
    """β = (XᵀX + λ diag XᵀX)⁻¹ Xᵀ y, for features X and logs y less their smooth means along the levels."""

    surroundings: Surroundings
    features: Singles
    coefficients: Floats
    """By fold and feature; the last row is from all the wells."""
    misfit: float
    """The sum of the squared misses of the folds."""

    @classmethod
    def best(cls, blind: BlindTest, logs: Floats, workers: Workers, progress: Progress) -> Self:
        """The width, and then whether to balance the gain, that best predict the wells of each fold."""
        levelled, shared = blind.study.levelled, (blind, logs, progress.silent())
        tried = [Surroundings(levelled.balanced(), width) for width in _WIDTHS]
        leader = min(workers.map(cls._fitted, shared, tried, progress), key=lambda each: each.misfit)
        unbalanced = cls._fitted(shared, replace(leader.surroundings, levelled=levelled))
        return min(leader, unbalanced, key=lambda each: each.misfit)

    def on(self, blind: BlindTest, logs: Floats, progress: Progress) -> TrendFolds:
        """As a trend, for the same wells on these or other levels."""
        own = self
        if blind.study.layering is not self.surroundings.levelled.layering:
            levelled = replace(self.surroundings.levelled, layering=blind.study.layering)
            own = self._fitted((blind, logs, progress), replace(self.surroundings, levelled=levelled))
        values = np.moveaxis(own.features @ own.coefficients[:-1].T, -1, 0)
        whole = SeismicRegression(own.surroundings, own.coefficients[-1])
        return TrendFolds(whole, blind.fold_of, values, np.gradient(values, axis=1))

    @classmethod
    def _fitted(cls, shared: tuple[BlindTest, Floats, Progress], surroundings: Surroundings) -> Self:
        blind, logs, progress = shared
        study, features = blind.study, surroundings.at_wells(blind.study, progress)
        known = study.has_seismic[..., None]
        table = np.where(known, np.dstack([features, logs - np.nanmean(logs)]), 0.0)
        folds = [blind.fold_of == fold for fold in range(blind.fold_of.max() + 1)]
        width, whole = _MEAN_WIDTH * study.period_in_levels, (table.sum(axis=1), known.sum(axis=1))
        coefficients, misfits = [], np.zeros(len(_RIDGES))
        for is_left_out in (*folds, np.zeros(len(study.wells), bool)):
            total, count = (
                gaussian_filter1d(every - own[:, is_left_out].sum(axis=1, dtype=float), width, axis=0, mode="constant")
                for every, own in zip(whole, (table, known), strict=True)
            )
            departures = (table - (total / (count + 1e-9))[:, None]) * known * (count > 0)[:, None]
            seen, unseen = (departures[:, wells].reshape(-1, table.shape[2]) for wells in (~is_left_out, is_left_out))
            gram = seen.T @ seen
            power = np.diag(gram.diagonal()[:-1] + 1e-6 * gram.diagonal()[:-1].mean() + 1e-30)
            fits = np.array([np.linalg.solve(gram[:-1, :-1] + ridge * power, gram[:-1, -1]) for ridge in _RIDGES])
            misfits += ((unseen[:, :-1] @ fits.T - unseen[:, -1:]) ** 2).sum(axis=0)
            coefficients.append(fits)
        return cls(surroundings, features, np.array(coefficients)[:, misfits.argmin()], float(misfits.min()))
