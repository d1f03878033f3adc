"""What `map` and `simulate` read, in one frame and with the meaning that an import would give it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from ...core.formats.inputs import CommandFrame, read_horizon, read_points, read_polylines
from ...core.formats.measures import Circumstances, with_measures
from ...core.formats.options import ReadOptions
from ...core.messages import Message
from ...core.model import Data, Frame, Points
from ...core.model.units import Direction

# The fields whose files are grids or picks; those of all others are lines.
_LEVELS = ("base", "guide", "trend_map")


@dataclass(frozen=True)
class MapInputs:
    """The points, and the other files under the names of the fields that refer to them."""

    points: Points
    data: dict[str, Data]
    frame: Frame
    notes: list[Message]


def read_inputs(
    path: Path,
    column: str | None,
    others: Mapping[str, Path | None],
    options: ReadOptions,
    direction: Direction | None = None,
) -> MapInputs:
    """`direction` is that of the points. So is `options.positive`, unless there is a grid for it to speak of."""
    frame, files = CommandFrame(options), {name: file for name, file in others.items() if file}
    points, notes = read_points(path, column, options=options, frame=frame)
    positive = direction or (None if files.keys() & _LEVELS else options.positive)
    points, guesses = _measured(points, path, options.changed(positive=positive), frame.frame)
    data: dict[str, Data] = {"points": points}
    for name, file in files.items():
        if name in _LEVELS:
            horizon, more = read_horizon(file, options=_beside(points, options), frame=frame)
            data[name] = replace(horizon, direction="down")
        else:
            data[name], more = read_polylines(file, options=options, frame=frame)
        notes += more
    return MapInputs(points, data, frame.frame, [*notes, *guesses])


def _measured(points: Points, path: Path, options: ReadOptions, frame: Frame) -> tuple[Points, list[Message]]:
    """The flags for a unit hold for the column to map, unless it states its own."""
    asked = options.changed(shared=False, **({"depth_unit": None, "time_unit": None} if points.unit else {}))
    known = Circumstances(path.name, asked, map_unit=frame.map_unit)
    alone, guesses = with_measures(replace(points, columns={}), known)
    return points.measuring(alone.measure), guesses


def _beside(points: Points, options: ReadOptions) -> ReadOptions:
    """Where the points reach above sea level a sign tells nothing, so a grid is taken to go their way."""
    measure = points.measure
    is_high = measure.is_structure and (points.values < 0 if measure.is_downward else points.values > 0).any()
    return options.changed(positive=options.positive or (measure.direction if is_high else None))
