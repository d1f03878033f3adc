"""Leave-one-out cross-validation by wells: each pad of wells is predicted from the others."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from ...model import Flags, Floats, Indices
from ...seismic.levelled import AMPLITUDE, Source
from ..solver.double_kriging import Kriged, TargetCells, Weighting, in_batches, krige
from ..study import Study

# The most wells and cells that are tested, in full and for a preview. Judgements, which bound the time.
_LIMITS, _SUBSAMPLED_LIMITS = (40, 12_000), (24, 4_000)
# The most times that a trend is fitted again, likewise.
_FOLDS, _SUBSAMPLED_FOLDS = 10, 4
# Cells times wells, which bounds the memory of one trial. A judgement.
_MOST_WEIGHTS = 1_500_000


@dataclass(frozen=True, eq=False)
class BlindTest:
    """The cells at which a well is predicted: where it has a log and seismic, and a well of another pad has a log.

    Wells that stand close together are left out together, or each would leak into the prediction of the next.

    Cells are in order of well, then trace, then level.
    """

    study: Study
    wells: Indices
    levels: Indices
    stride: int
    """Every so many samples are tested."""
    most_folds: int
    """How many times a trend may be fitted again."""
    met_levels: Indices | None = None
    """The levels at which the other wells are read, if leaving a well out moves the levels through it."""

    @classmethod
    def on(cls, study: Study, *, subsampled: bool = False) -> Self:
        """Past the limits, an even sample of the wells and of the levels is tested; all wells still predict."""
        most_wells, most_cells = _SUBSAMPLED_LIMITS if subsampled else _LIMITS
        present = (study.trace_of >= 0).astype(np.float32)
        has_other = present @ (study.pads[:, None] != study.pads).astype(np.float32) > 0
        testable = study.has_seismic & has_other & ~_has_sidetrack(study.trace_of, study.pads)
        candidates = np.flatnonzero(testable.any(axis=0))
        if len(candidates) > most_wells:
            untested = np.setdiff1d(candidates, candidates[np.arange(most_wells) * len(candidates) // most_wells])
            testable[:, untested] = False
        most_cells = min(most_cells, _MOST_WEIGHTS // testable.shape[1])
        # The cube is asked for at samples, so a well is tested at the levels nearest to them.
        vertical, level = study.survey.vertical, np.arange(study.layering.count + 1)[:, None]
        bins = study.levelled.indices(np.vstack([study.path_bins, study.path_bins[-1]]))
        passed = np.floor((study.layering.position_of(bins, level - 0.5) - vertical.first) / vertical.step)
        testable &= np.diff(passed, axis=0) > 0
        stride = -(-int(testable.sum()) // most_cells) or 1
        testable &= passed[1:] % stride == 0
        levels, wells = np.nonzero(testable)
        order = np.lexsort((levels, study.trace_of[levels, wells], wells))
        return cls(
            study, wells[order], levels[order], stride, _SUBSAMPLED_FOLDS if subsampled and stride > 1 else _FOLDS
        )

    def on_levels_of(self, study: Study) -> Self:
        """The same cells, each at the nearest logged level of another study of the same wells."""
        levels = study.layering.level_at(study.levelled.indices(self.bins), self.positions)
        for well in self.tested_wells:
            logged, own = np.flatnonzero(study.trace_of[:, well] >= 0), self.wells == well
            levels[own] = logged[np.rint(np.interp(levels[own], logged, np.arange(len(logged)))).astype(np.int64)]
        return replace(self, study=study, levels=levels.astype(np.int64))

    def __len__(self) -> int:
        return len(self.wells)

    @cached_property
    def tested_wells(self) -> Indices:
        """Their numbers in the study, in order."""
        return np.unique(self.wells)

    @cached_property
    def tested_pads(self) -> Indices:
        """For each tested well, its pad's number among the tested pads."""
        return np.unique(self.study.pads[self.tested_wells], return_inverse=True)[1]

    @property
    def bins(self) -> Indices:
        """The bin of each cell."""
        return self.study.logs.bins[self.levels, self.wells]

    @cached_property
    def positions(self) -> Floats:
        """The time or depth of each cell."""
        return self.study.layering.position_of(self.study.levelled.indices(self.bins), self.levels)

    @property
    def read_levels(self) -> Indices:
        """The level at which the other wells are read for each cell."""
        return self.levels if self.met_levels is None else self.met_levels

    @cached_property
    def fold_of(self) -> Indices:
        """For each well of the study, the fold in which it is left out, or -1."""
        fold_of = np.full(len(self.study.wells), -1)
        fold_of[self.study.pads[self.tested_wells]] = self.tested_pads % min(self.pad_count, self.most_folds)
        return fold_of[self.study.pads]

    @property
    def pad_count(self) -> int:
        """How many groups are left out in turn."""
        return int(self.tested_pads.max()) + 1

    def by_pad(self, by_well: Floats) -> Floats:
        """Sums along the last axis."""
        return by_well @ np.eye(self.pad_count)[self.tested_pads]

    @property
    def correlation_length(self) -> float:
        """In cells: misses a third of a period apart are taken to be independent, which is a judgement."""
        return max(self.study.period / 3 / self.stride, 1.0)

    def at_cells(self, by_level_and_well: Floats) -> Floats:
        """The tested cells' entries in a table."""
        return by_level_and_well[self.levels, self.wells]

    def krige(self, weighting: Weighting, source: Source = AMPLITUDE) -> Kriged:
        """Leave-one-out kriging: the weights of the other pads' wells at each cell."""
        wells = self.study.well_traces(source)
        starts = np.flatnonzero(self._opens_trace)
        rows, pads = np.arange(len(starts)), self.study.pads
        # Traces solved together share one list of wells, which must stay short.
        is_crowded = len(self.study.wells) > 2 * weighting.most_wells
        apart = np.split(rows, np.flatnonzero(np.diff(self.wells[starts])) + 1) if is_crowded else [rows]
        batches = [batch for some in apart for batch in in_batches(some)]
        left_out = pads[self.wells[starts], None] == pads
        wanted = TargetCells(
            self.read_levels.astype(np.float32), starts, np.r_[starts[1:], len(self)], batches, left_out
        )
        traces = wells.traces.rows(wells.trace_of[self.levels[starts], self.wells[starts]])
        return krige(None, wells, traces, wanted, weighting, keep_weights=True)

    def by_well(self, at_cells: Floats) -> Floats:
        """Sums for each tested well, along the last axis."""
        return np.add.reduceat(at_cells, np.searchsorted(self.wells, self.tested_wells), axis=-1)

    @cached_property
    def counts(self) -> Floats:
        """The cells of each tested well."""
        return self.by_well(np.ones(len(self)))

    @cached_property
    def _opens_trace(self) -> Flags:
        trace = self.study.trace_of[self.levels, self.wells]
        goes_up = np.diff(self.read_levels, prepend=0) < 0
        return (np.diff(trace, prepend=-1) != 0) | (np.diff(self.wells, prepend=-1) != 0) | goes_up


def _has_sidetrack(trace_of: Indices, pads: Indices) -> Flags:
    """Where a well of another pad shares the trace, predicting one from the other would prove nothing."""
    on_trace = np.arange(len(trace_of))[:, None] * (trace_of.max() + 2) + trace_of
    return _repeats(on_trace) > _repeats(on_trace * (pads.max() + 1) + pads)


def _repeats(keys: Indices) -> Indices:
    _, group, counts = np.unique(keys, return_inverse=True, return_counts=True)
    return counts[group].reshape(keys.shape)
