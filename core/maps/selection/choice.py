"""Candidates tried on wells left out, and the weighted mean of those that do best."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...geostat.kernel_search import spread_sample
from ...geostat.observations import Observations
from ...model import Floats, Indices
from ...progress import Progress
from ...workers import Workers
from ..gridders.gridder import Fitted
from .candidates import Candidate
from .weighing import weigh

_MOST_TESTED = 5000
_MOST_MEMBERS = 3


@dataclass(frozen=True, eq=False)
class Trial:
    candidate: Candidate
    fitted: Fitted
    residuals: Floats
    """Each tested well's value, less what the other wells predict for it."""
    weight: float = 0.0

    @property
    def rmse(self) -> float:
        return root_mean_square(self.residuals)


@dataclass(frozen=True, eq=False)
class Choice:
    """The trials by falling weight, then by rising error."""

    trials: Sequence[Trial]
    tested: Indices

    @property
    def members(self) -> list[Trial]:
        return [trial for trial in self.trials if trial.weight > 0]

    @property
    def residuals(self) -> Floats:
        return np.sum([trial.weight * trial.residuals for trial in self.members], axis=0)

    def predict(self, x: Floats, y: Floats, known: tuple[Fitted, Floats] | None = None) -> Floats:
        """`known` spares one surface from being computed again."""
        values = np.zeros(len(x))
        for trial in self.members:
            values += trial.weight * (known[1] if known and known[0] is trial.fitted else trial.fitted.predict(x, y))
        return values


def choose(candidates: Sequence[Candidate], wells: Observations, workers: Workers, progress: Progress) -> Choice:
    tested = spread_sample(len(wells), _MOST_TESTED)
    trials = list(workers.local.map(_try, (wells, tested, progress.silent()), candidates, progress))
    # So many points tell the best model, and each one more would take as long again.
    most_members = _MOST_MEMBERS if len(wells) <= _MOST_TESTED else 1
    weights = weigh(candidates, np.array([trial.residuals for trial in trials]), most_members)
    weighed = (replace(trial, weight=float(weight)) for trial, weight in zip(trials, weights, strict=True))
    return Choice(sorted(weighed, key=lambda trial: (-trial.weight, trial.rmse)), tested)


def root_mean_square(values: Floats) -> float:
    return float(np.sqrt(np.mean(np.square(values))))


def _try(shared: tuple[Observations, Indices, Progress], candidate: Candidate) -> Trial:
    wells, tested, progress = shared
    fitted = candidate.gridder.fit(wells, progress)
    return Trial(candidate, fitted, wells.values[tested] - fitted.left_out(tested))
