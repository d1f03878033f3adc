"""Where a well lies in a cube: X, Y and the cube's own vertical coordinate at any measured depth."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..errors import DataError
from ..messages import Message, message
from ..model import METRES_PER, Checkshots, Curve, Floats, Survey, VerticalAxis, Well
from ..model.well import AcceptedTie
from .curves import names_in_brief

# In metres: a log that goes this far below its checkshots is reported. A judgement.
_FAR_BELOW_CHECKSHOTS = 100.0

# In bins: how far from a trace a well may lie. Wells are seldom drilled exactly on a 2D line. Judgements.
_REACH_IN_CUBE, _REACH_FROM_LINE = 1.5, 20.0
# Below the last checkshot the velocity is that of at least this many metres, so that one noisy pick cannot set it. A
# judgement.
_LAST_INTERVAL = 100.0


@dataclass(frozen=True, eq=False)
class PlacedWell:
    """A well on a vertical axis.

    `timed_by` is the well whose accepted tie or checkshots it uses: itself or a neighbour. In depth, only a well with
    an accepted tie has one.
    """

    well: Well
    vertical: VerticalAxis
    timed_by: Well | None = None
    continued_by: Well | None = None
    """A well whose checkshots go deeper, and give the velocities below the last of those of `timed_by`."""

    @property
    def borrowed_from(self) -> str | None:
        """The name of the well whose checkshots it uses, unless they are its own."""
        return None if self.timed_by is None or self.timed_by is self.well else self.timed_by.name

    @property
    def deepest_timed(self) -> float:
        """The TVDSS below which times are extrapolated."""
        return math.inf if self.timed_by is None else float(self._time_depth[0][-2])

    @property
    def tie(self) -> AcceptedTie | None:
        """The accepted tie that places it, if one does."""
        return accepted_tie(self.well, self.vertical)

    def at(self, md: ArrayLike) -> tuple[Floats, Floats, Floats]:
        """X, Y and time or depth, with the well's accepted shift."""
        x, y, tvdss = self.well.path.at(md)
        position = self.vertical_of(tvdss)
        shots = _timing(self.well, self.vertical)
        if self.timed_by is self.well and shots is not None and shots.against == "md":
            # Along a flat or rising stretch, depth alone does not give the measured time.
            missed = shots.twt + self.well.time_shift - self.vertical_of(self.well.path.at(shots.depth)[2])
            position = position + np.interp(np.asarray(md, float), shots.depth, missed)
        return x, y, position

    def vertical_of(self, tvdss: ArrayLike) -> Floats:
        """Time or depth on the axis for metres below sea level, with the well's accepted shift."""
        tvdss = np.asarray(tvdss, np.float64)
        if self.timed_by is None:
            return (tvdss + self.vertical.datum) / METRES_PER[self.vertical.unit] + self.well.time_shift
        return _extended(tvdss, *self._time_depth) + self.well.time_shift

    def tvdss_of(self, position: ArrayLike) -> Floats:
        """The inverse of `vertical_of`."""
        position = np.asarray(position, np.float64) - self.well.time_shift
        if self.timed_by is None:
            return position * METRES_PER[self.vertical.unit] - self.vertical.datum
        depth, time = self._time_depth
        return _extended(position, time, depth)

    @cached_property
    def _time_depth(self) -> tuple[Floats, Floats]:
        """TVDSS and time, both strictly increasing, from the datum to beyond the last checkshot."""
        assert self.timed_by is not None
        depth, time = _shots_of(self.timed_by, self.vertical)
        if self.continued_by is not None:
            their_depth, their_time = _shots_of(self.continued_by, self.vertical)
            below, lag = their_depth > depth.max(), time.max() - np.interp(depth.max(), their_depth, their_time)
            depth, time = np.r_[depth, their_depth[below]], np.r_[time, their_time[below] + lag]
        if time[0] > 0 and depth[0] > -self.vertical.datum:
            depth, time = np.r_[-self.vertical.datum, depth], np.r_[0.0, time]
        deeper = np.r_[True, (np.diff(np.maximum.accumulate(depth)) > 0) & (np.diff(np.maximum.accumulate(time)) > 0)]
        depth, time = depth[deeper], time[deeper]
        if len(depth) < 2:
            raise DataError(
                "The checkshots of well {well} give no velocity: time must grow with depth.", well=self.timed_by.name
            )
        span = min(_LAST_INTERVAL, depth[-1] - depth[0])
        return np.r_[depth, depth[-1] + span], np.r_[time, 2 * time[-1] - np.interp(depth[-1] - span, depth, time)]


def accepted_tie(well: Well, vertical: VerticalAxis) -> AcceptedTie | None:
    """The well's, if it was made on seismic of this domain."""
    return well.tie if well.tie and well.tie.domain == vertical.domain else None


def usual_reach(survey: Survey) -> float:
    """How far from a trace a well may lie and still belong to it."""
    return survey.bin_size * (_REACH_FROM_LINE if survey.is_line else _REACH_IN_CUBE)


def place_wells(wells: Sequence[Well], vertical: VerticalAxis, lenders: Sequence[Well] = ()) -> list[PlacedWell]:
    """Put located wells on the axis. In time, a well without checkshots borrows, by TVDSS, those of the nearest
    that has them, among `wells` and `lenders`."""
    if vertical.domain == "depth":
        return [PlacedWell(well, vertical, well if accepted_tie(well, vertical) else None) for well in wells]
    timed = [well for well in (*wells, *lenders) if well.is_located and _timing(well, vertical)]
    if wells and not timed:
        raise DataError(
            "The seismic is in time, and no well has checkshots to turn its depths into time. Give checkshots for "
            "at least one well; if the seismic is in depth, set its domain to depth."
        )
    reaches = {
        well: (float(depth.min()), float(depth.max())) for well in timed for depth in _shots_of(well, vertical)[:1]
    }
    placed = []
    for well in wells:
        timed_by = well if _timing(well, vertical) else _nearest(well, timed)
        end = reaches[timed_by][1]
        deeper = [other for other, (top, base) in reaches.items() if top <= end < base - _LAST_INTERVAL]
        is_short = deeper and well.path.tvdss.max() > end + _LAST_INTERVAL
        placed.append(PlacedWell(well, vertical, timed_by, _nearest(well, deeper) if is_short else None))
    return placed


def borrowing_notes(lenders: Mapping[str, str | None]) -> Iterable[Message]:
    """From each well's name, and that of the well that it borrows from."""
    if pairs := [f"{well} ← {lender}" for well, lender in lenders.items() if lender]:
        yield message("Wells without checkshots borrow those of a neighbour: {pairs}.", pairs=names_in_brief(pairs))


def checkshot_notes(wells: Sequence[PlacedWell], curves: Sequence[Curve]) -> Iterable[Message]:
    """Which wells borrow checkshots, have theirs continued, or are logged far below them."""
    yield from borrowing_notes({well.well.name: well.borrowed_from for well in wells})
    if pairs := [f"{well.well.name} ← {well.continued_by.name}" for well in wells if well.continued_by]:
        yield message(
            "Checkshots that end early are continued with a neighbour's velocities: {pairs}.",
            pairs=names_in_brief(pairs),
        )
    names = []
    for well, curve in zip(wells, curves, strict=True):
        in_cube = min(
            well.well.path.at(curve.md[np.isfinite(curve.values)])[2].max(), well.tvdss_of(well.vertical.last)
        )
        if in_cube > well.deepest_timed + _FAR_BELOW_CHECKSHOTS:
            names.append(well.well.name)
    if names:
        yield message(
            "These logs go far below their checkshots, so times there are extrapolated and may be wrong: {wells}.",
            wells=names_in_brief(names),
        )


def _shots_of(well: Well, vertical: VerticalAxis) -> tuple[Floats, Floats]:
    """TVDSS and position on the axis."""
    shots = _timing(well, vertical)
    assert shots is not None
    return shots.depth if shots.against == "tvdss" else well.path.at(shots.depth)[2], shots.twt


def _timing(well: Well, vertical: VerticalAxis) -> Checkshots | None:
    """Its accepted tie in the axis's unit, or else its checkshots."""
    if tie := accepted_tie(well, vertical):
        return Checkshots(tie.md, tie.position / METRES_PER.get(vertical.unit, 1.0))
    return well.checkshots if well.checkshots and len(well.checkshots.depth) else None


def _nearest(well: Well, others: Sequence[Well]) -> Well:
    return min(others, key=lambda other: math.dist(_bottom(well), _bottom(other)))


def _bottom(well: Well) -> tuple[float, float]:
    return float(well.path.x[-1]), float(well.path.y[-1])


def _extended(at: Floats, known: Floats, values: Floats) -> Floats:
    """Linear interpolation that goes straight on past both ends."""
    leg = (np.searchsorted(known, at) - 1).clip(0, len(known) - 2)
    return values[leg] + (at - known[leg]) * (values[leg + 1] - values[leg]) / (known[leg + 1] - known[leg])
