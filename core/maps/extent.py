"""Where a map's nodes lie."""

import math
from collections.abc import Iterator

from ..errors import DataError
from ..limits import require_nodes
from ..messages import Message, message
from ..model import Floats, Lattice
from ..settings import Settings, setting

# Along the longer side when no step is given. A judgement: smooth contours that are quick to make.
_USUAL_CELLS = 200
# Round the wells, as a share of the field's size. A judgement.
_MARGIN = 0.05
# In steps: a side this near a whole number of them is taken to be one. A judgement.
_ROUNDING = 1e-6


class GridSettings(Settings):
    """The outer nodes and the step. Whatever is left out follows from the wells."""

    step: float | None = setting(
        None, "Grid step", "Distance between neighbouring nodes.", limits={"gt": 0}, unit="{horizontal}"
    )
    x_min: float | None = setting(None, "Least X", "The western nodes.", unit="{horizontal}", advanced=True)
    x_max: float | None = setting(None, "Greatest X", "The eastern nodes.", unit="{horizontal}", advanced=True)
    y_min: float | None = setting(None, "Least Y", "The southern nodes.", unit="{horizontal}", advanced=True)
    y_max: float | None = setting(None, "Greatest Y", "The northern nodes.", unit="{horizontal}", advanced=True)

    def lattice(self, x: Floats, y: Floats, *, unlike_axes: bool = False) -> Lattice:
        """Nodes over the extent, or around the given places. A step that does not divide the extent overshoots it.

        With `unlike_axes`, X and Y are different quantities, and each gets a step of its own.
        """
        spans = float(x.max() - x.min()), float(y.max() - y.min())
        margins = [_MARGIN * ((span if unlike_axes else 0.0) or max(spans) or 1.0) for span in spans]
        west, east = _limits(self.x_min, self.x_max, x, margins[0])
        south, north = _limits(self.y_min, self.y_max, y, margins[1])
        if unlike_axes:
            x_step, y_step = self.step or _round_step(east - west), self.step or _round_step(north - south)
        elif self.step is None and None not in (self.x_min, self.x_max, self.y_min, self.y_max):
            x_step, y_step = _dividing_steps(east - west, north - south)
        else:
            wanted = max(_USUAL_CELLS, min(2 * math.sqrt(len(x)), 1000))
            x_step = y_step = self.step or _round_step(max(east - west, north - south), wanted)
        require_nodes((east - west) / x_step + 1, (north - south) / y_step + 1)
        x_origin, columns = _axis(west, east, x_step, self.x_min is not None, self.x_max is not None)
        y_origin, rows = _axis(south, north, y_step, self.y_min is not None, self.y_max is not None)
        return Lattice(x_origin, y_origin, x_step, y_step, columns, rows)

    def notes(self, x: Floats, y: Floats, lattice: Lattice) -> Iterator[Message]:
        """Where the lattice over wells at these places may not be what the user expects."""
        west, east, south, north = lattice.bounds
        if not ((x >= west) & (x <= east) & (y >= south) & (y <= north)).any():
            yield message("No well lies on the map. Check the extent, and the wells' coordinates.")
        edges = ((self.x_max, east, lattice.x_step), (self.y_max, north, lattice.y_step))
        if any(asked is not None and edge - asked > 1e-3 * step for asked, edge, step in edges):
            yield message(
                "The step does not divide the extent, so the last nodes are at X {x} and Y {y}.", x=east, y=north
            )

    @classmethod
    def of(cls, lattice: Lattice) -> "GridSettings":
        """The settings that give this unrotated lattice again."""
        x_min, x_max, y_min, y_max = lattice.bounds
        step = lattice.x_step if lattice.x_step == lattice.y_step else None
        return cls(step=step, x_min=x_min, x_max=x_max, y_min=y_min, y_max=y_max)


def _limits(least: float | None, greatest: float | None, places: Floats, margin: float) -> tuple[float, float]:
    least = float(places.min()) - margin if least is None else least
    greatest = float(places.max()) + margin if greatest is None else greatest
    if greatest <= least:
        raise DataError(
            "The extent runs from {least} to {greatest}, which leaves no room. "
            "Give the least X, greatest X, least Y and greatest Y, in that order.",
            least=least,
            greatest=greatest,
        )
    return least, greatest


def _round_step(length: float, cells: float = _USUAL_CELLS) -> float:
    decade = 10.0 ** math.floor(math.log10(length / cells) + _ROUNDING)
    return max(size * decade for size in (1, 2, 2.5, 5) if size * decade <= length / cells * (1 + 10 * _ROUNDING))


def _dividing_steps(width: float, height: float) -> tuple[float, float]:
    """Square cells that fit both sides if there are any, since some formats hold no others."""
    longer = max(width, height)
    counts = sorted(range(_USUAL_CELLS // 2, 5 * _USUAL_CELLS), key=lambda count: abs(count - _USUAL_CELLS))
    for step in (_round_step(longer), *(longer / count for count in counts)):
        if all(side >= step and abs(side / step - round(side / step)) < _ROUNDING for side in (width, height)):
            return step, step
    x_step, y_step = (side / math.ceil(side / longer * _USUAL_CELLS) for side in (width, height))
    return x_step, y_step


def _axis(least: float, greatest: float, step: float, least_given: bool, greatest_given: bool) -> tuple[float, int]:
    if not least_given:
        anchor = greatest if greatest_given else 0.0
        least = anchor + step * math.floor((least - anchor) / step + _ROUNDING)
    return least, max(math.ceil((greatest - least) / step - _ROUNDING), 1) + 1
