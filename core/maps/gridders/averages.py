"""Gridders that take a weighted mean of the nearest wells: by a Gaussian kernel, or by inverse distance."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ...geostat.anisotropy.kernel_search import best_kernel
from ...geostat.anisotropy.local_ellipses import LocalEllipses
from ...geostat.ellipses import log_tensor_of, metrics_of
from ...geostat.neighbours import Neighbourhood, Neighbours
from ...geostat.observations import Observations, subsample
from ...messages import Message, message
from ...model import Ellipse, Floats, Indices
from ...progress import Progress

# Of inverse distance, among which cross-validation chooses. A judgement.
_POWERS = (2.0, 3.0, 4.0)
# Wells that are left out in turn to choose the power. A judgement that bounds the time.
_MOST_TESTED = 1000

LogWeight = Callable[[Floats], Floats]
"""The logarithm of a well's weight, from its squared distance."""


@dataclass(frozen=True)
class KernelMean:
    """The Nadaraya–Watson estimate with a Gaussian kernel, as in Perepechkin and Globenko."""

    ellipse: Ellipse | LocalEllipses = field(default_factory=Ellipse)
    width: float | None = None
    neighbours: int | None = None

    @property
    def title(self) -> Message:
        """The method's name, for the screen."""
        return message("Kernel mean")

    def fit(self, wells: Observations, progress: Progress) -> "WeightedMean":
        """Weights exp(−d² / 2 width²), d under the ellipse. By default the width has the least leave-one-out error."""
        width = self.width or best_kernel(wells, self.ellipse if isinstance(self.ellipse, Ellipse) else Ellipse()).width
        # Enough neighbours to reach three widths.
        count = self.neighbours or int(np.clip(np.pi * min(4 * width / wells.spacing, 100) ** 2, 32, 400))
        return WeightedMean(wells, self.ellipse, count, lambda squares: squares / (-2 * width**2), {"width": width})


@dataclass(frozen=True)
class InverseDistance:
    """Shepard's inverse distance weighting."""

    ellipse: Ellipse | LocalEllipses = field(default_factory=Ellipse)
    power: float | None = None
    neighbours: int | None = None

    @property
    def title(self) -> Message:
        """The method's name, for the screen."""
        return message("Inverse distance")

    def fit(self, wells: Observations, progress: Progress) -> "WeightedMean":
        """Weights 1 / d^power, d under the ellipse. By default the power has the least leave-one-out error."""

        def with_power(power: float) -> WeightedMean:
            def log_weight(squares: Floats) -> Floats:
                return -power / 2 * np.log(np.maximum(squares, 1e-200))

            return WeightedMean(wells, self.ellipse, self.neighbours or 24, log_weight, {"power": power})

        if self.power is not None:
            return with_power(self.power)
        tested = subsample(len(wells), _MOST_TESTED)
        return min(
            map(with_power, _POWERS),
            key=lambda mean: np.sum((mean.leave_one_out(tested, refit=False) - wells.values[tested]) ** 2),
        )


class WeightedMean:
    """Σ wᵢ zᵢ / Σ wᵢ over a tapered moving neighbourhood. It never leaves the range of the wells' values."""

    def __init__(
        self,
        wells: Observations,
        ellipse: Ellipse | LocalEllipses,
        count: int,
        log_weight: LogWeight,
        chosen: dict[str, float],
    ) -> None:
        self._wells, self._ellipse, self._log_weight = wells, ellipse, log_weight
        self._neighbourhood = Neighbourhood(wells, count, ellipse if isinstance(ellipse, Ellipse) else None)
        self.chosen = chosen

    def predict(self, x: Floats, y: Floats) -> Floats:
        """At flat world coordinates."""
        return self._mean(self._wells.local(x, y), self._neighbourhood.around(x, y), self._log_tensors(x, y))

    def leave_one_out(self, which: Indices, *, refit: bool = True) -> Floats:
        """At these wells, each from its neighbours. With `refit`, local ellipses too are found without it."""
        if refit and isinstance(self._ellipse, LocalEllipses):
            log_tensors = self._ellipse.leave_one_out(which)
        else:
            log_tensors = self._log_tensors(self._wells.x[which], self._wells.y[which])
        return self._mean(self._wells.places[which], self._neighbourhood.of_wells(which), log_tensors)

    def _log_tensors(self, x: Floats, y: Floats) -> Floats:
        return log_tensor_of(self._ellipse)[None] if isinstance(self._ellipse, Ellipse) else self._ellipse.at(x, y)

    def _mean(self, targets: Floats, near: Neighbours, log_tensors: Floats) -> Floats:
        east, north = (self._wells.places[:, axis][near.wells] - targets[:, axis, None] for axis in (0, 1))
        metrics = metrics_of(log_tensors)
        squares = (metrics[:, :1] * east + metrics[:, 1:2] * north) * east + metrics[:, 2:] * north * north
        logs = np.where(near.tapers > 0, self._log_weight(squares), -np.inf)
        weights = np.exp(logs - logs.max(axis=1, keepdims=True)) * near.tapers
        return np.asarray((weights * self._wells.values[near.wells]).sum(axis=1) / weights.sum(axis=1))
