"""A well's drift from its baseline as a Gaussian process, and its evidence as a linear model of that drift.

The state is the drift at some nodes, linear between them, and last the departure of the well's phase from the field's.
With θ the terms that all wells share:   observed − baseline = A state + B θ + error.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, Self, get_args

import numpy as np

from ...model import Flags, Floats
from .baseline import SOURCES, Baseline, Source
from .evidence import Kind, Observation

Doubt = Literal["sonic", "predicted", "checkshots", "depth", "phase", "static", "wander", "picks", "borrowed", "tops"]
"""The parts of the covariance whose size is learned from the data."""
DOUBTS: tuple[Doubt, ...] = get_args(Doubt)
PHASE, STATIC, BORROWED, HORIZONS = range(4)
"""Places in θ: the wavelet's phase, and the offsets common to all checkshots, to all borrowed ones and to all
horizons. Each horizon's own offset follows."""

# All sizes are judgements of an ordinary field, which the data may scale eight times either way. Times are in ms.
# The relative error of slowness: its constant part, its varying part, and the time over which that varies.
_SLOWNESS_ERRORS: dict[Source, tuple[float, float, float]] = {
    "sonic": (0.015, 0.012, 60.0),
    "predicted": (0.025, 0.035, 15.0),
    "checkshots": (0.04, 0.06, 25.0),
    "guess": (0.15, 0.12, 100.0),
    "depth": (0.004, 0.006, 100.0),
}
_UNPLACED = 300.0
_PHASE_SCATTER = np.radians(10.0)
_STATIC, _WANDER, _WANDER_TIME, _PICK = 3.0, 1.5, 80.0, 0.6
_BORROWED_SHARE, _BORROWED_LEAST, _BORROWED_TIME = 0.006, 3.0, 1500.0
_SCATTER: dict[Kind, float] = {"checkshot": _PICK, "borrowed": 2.0, "top": 1.5, "datum": 10.0, "pin": 0.01}
# Rock changes sideways too: a metre along a level hole lets the drift change as this many ms down it would.
_MS_PER_METRE = 0.05
_MOST_NODES, _COARSE_SPACING = 100, 80.0
# How many times the bound on a sonic's change holds for slowness of each source.
_LOOSER: dict[Source, float] = {"sonic": 1.0, "predicted": 2.5, "checkshots": 2.0, "guess": 5.0, "depth": 1.0}
_LARGEST_CHANGE = 0.8


@dataclass(frozen=True, eq=False)
class DriftPrior:
    """drift(t) = offset + ∫ e dt, where e, the relative error of slowness, is a constant plus a Markov process."""

    md: Floats
    """Of the nodes."""
    position: Floats
    """The baseline at the nodes."""
    travel: Floats
    """Along the baseline to each node. It grows even where the well is level or rises."""
    parts: dict[Doubt | None, Floats]
    """Covariances of the state. That under None is not scaled."""
    least_step: Floats
    most_step: Floats
    """Bounds on the change of drift from one node to the next."""

    @classmethod
    def along(
        cls, baseline: Baseline, dense: Floats, spacing: float, pins: Sequence[float], bound: float, per_ms: float
    ) -> Self:
        """Nodes are `spacing` apart between the first and last measured depths of `dense`.

        Interval velocity may change by the share `bound` of a sonic's, or as much as it must between `pins`.
        """
        steps = np.diff(baseline.position)
        lengths = np.hypot(steps, _MS_PER_METRE * per_ms * np.diff(baseline.md))
        travel = np.r_[0.0, np.cumsum(lengths)]
        top, base = np.interp(dense[[0, -1]], baseline.md, travel)
        stretches = (
            (0.0, top, _COARSE_SPACING * per_ms),
            (top, base, max(spacing, (base - top) / _MOST_NODES)),
            (base, travel[-1], _COARSE_SPACING * per_ms),
        )
        nodes = np.concatenate([np.linspace(a, b, int(np.ceil((b - a) / step)) + 1) for a, b, step in stretches])
        md = np.unique(np.r_[np.interp(nodes, travel, baseline.md), pins].round(3))
        nodes, position = np.interp(md, baseline.md, travel), baseline.at(md)
        middles, count = (nodes[:-1] + nodes[1:]) / 2 / per_ms, len(md)
        summing = np.tri(count + 1, count - 1, -1)
        summing[-1] = 0
        offset = np.r_[np.full(count, _UNPLACED * per_ms), 0.0]
        parts: dict[Doubt | None, Floats] = {None: np.outer(offset, offset)}
        parts["phase"] = np.diag(np.r_[np.zeros(count), _PHASE_SCATTER**2])
        change = np.zeros(count - 1)
        for source in (SOURCES[place] for place in np.unique(baseline.sources)):
            own = baseline.sources == SOURCES.index(source)
            signed, length = (
                np.diff(np.interp(md, baseline.md, np.r_[0.0, np.cumsum(each * own)])) for each in (steps, lengths)
            )
            constant, varying, reach = _SLOWNESS_ERRORS[source]
            alike = np.exp(-np.abs(middles[:, None] - middles) / reach)
            cells = constant**2 * np.outer(signed, signed) + varying**2 * np.outer(length, length) * alike
            doubt = None if source == "guess" else source
            parts[doubt] = parts.get(doubt, 0.0) + summing @ cells @ summing.T
            change += bound * _LOOSER[source] * length / np.diff(nodes)
        if len(pins) > 1:
            change[(md[1:] > min(pins)) & (md[:-1] < max(pins))] = _LARGEST_CHANGE
        change, rise = change.clip(max=_LARGEST_CHANGE), np.diff(position)
        # Velocity × (1 ± change) is time × 1 / (1 ± change). A level stretch keeps its sideways allowance.
        span = np.where(np.abs(rise) > np.diff(nodes) / 2, rise, np.diff(nodes))
        least, most = np.sort([span * (1 / (1 + change) - 1), span * (1 / (1 - change) - 1)], axis=0)
        return cls(md, position, nodes, parts, least, most)

    def rows(self, md: Floats) -> Floats:
        """What gives the drift at these measured depths from the state."""
        place = np.interp(md, self.md, np.arange(len(self.md)))
        return np.pad((1 - np.abs(place[:, None] - np.arange(len(self.md)))).clip(0), ((0, 0), (0, 1)))

    def bounded(self, mean: Floats, covariance: Floats) -> Floats:
        """The likeliest state within the bounds: the worst step is held at its bound until none is beyond one."""
        for _ in self.least_step:
            steps = np.diff(mean[:-1])
            excess = steps - steps.clip(self.least_step, self.most_step)
            worst = int(np.abs(excess).argmax())
            if abs(excess[worst]) < 1e-6:
                break
            shared = covariance[worst + 1] - covariance[worst]
            gain = shared / (shared[worst + 1] - shared[worst] + 1e-9)
            mean, covariance = mean - gain * excess[worst], covariance - np.outer(gain, shared)
        return mean


@dataclass(frozen=True, eq=False)
class LinearEvidence:
    """The first rows are the observations, in order; any after them come from the seismic."""

    prior: DriftPrior
    misses: Floats
    """Observed less baseline."""
    of_state: Floats
    of_shared: Floats
    parts: dict[Doubt | None, Floats]
    """Covariances of the rows' errors."""
    fallible: Flags
    """Rows that may be blunders."""

    @classmethod
    def of(
        cls,
        observations: Sequence[Observation],
        baseline: Baseline,
        prior: DriftPrior,
        tops: Sequence[str],
        unit: float,
    ) -> Self:
        """`tops` are the field's paired tops, in the order of θ, and `unit` is a ms in the axis's unit."""
        md, position = np.array([(each.md, each.position) for each in observations]).T
        kinds = np.array([each.kind for each in observations])
        shot, borrowed, top = (kinds == kind for kind in ("checkshot", "borrowed", "top"))
        named = [top & np.array([each.name == name for each in observations]) for name in tops]
        shared = np.column_stack([np.zeros(len(md)), shot, borrowed, top, *named])
        apart = np.abs(position[:, None] - position) / unit
        scatter = unit * np.array([_SCATTER[each.kind] for each in observations])
        foreign = borrowed * (_BORROWED_LEAST * unit + _BORROWED_SHARE * np.abs(position))
        smooth = np.sqrt(3) * apart / _WANDER_TIME
        parts: dict[Doubt | None, Floats] = {
            "static": (_STATIC * unit) ** 2 * np.outer(shot, shot),
            "wander": (_WANDER * unit) ** 2 * np.outer(shot, shot) * (1 + smooth) * np.exp(-smooth),
            "picks": np.diag(shot * scatter**2),
            "borrowed": np.outer(foreign, foreign) * np.exp(-apart / _BORROWED_TIME),
            "tops": np.diag(top * scatter**2),
            None: np.diag(~(shot | top) * scatter**2),
        }
        parts = {doubt: part for doubt, part in parts.items() if doubt is None or part.any()}
        return cls(prior, position - baseline.at(md), prior.rows(md), shared, parts, shot | top)

    def with_seismic(self, rows: Floats, values: Floats) -> Self:
        """More rows, with unit errors. Their last column multiplies the well's whole phase."""
        count = len(values)
        shared = np.zeros((count, self.of_shared.shape[1]))
        shared[:, PHASE] = rows[:, -1]
        parts = {doubt: np.pad(part, (0, count)) for doubt, part in self.parts.items()}
        parts[None] += np.diag(np.r_[np.zeros(len(self.misses)), np.ones(count)])
        return replace(
            self,
            misses=np.r_[self.misses, values],
            of_state=np.vstack([self.of_state, rows]),
            of_shared=np.vstack([self.of_shared, shared]),
            parts=parts,
            fallible=np.pad(self.fallible, (0, count)),
        )
