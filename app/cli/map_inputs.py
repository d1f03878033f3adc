"""What `map` and `simulate` read, with the meaning that an import would give it."""

import argparse
from dataclasses import replace
from pathlib import Path

from ...core.formats.inputs import read_horizon, read_points
from ...core.formats.measures import Circumstances, with_measures
from ...core.formats.options import ReadOptions
from ...core.messages import Message
from ...core.model import Horizon, Points
from ...core.model.frame import Frame


def frame_of(arguments: argparse.Namespace) -> Frame:
    """Files are taken as they stand, so the frame only names their unit."""
    return Frame(map_unit=arguments.map_unit or "m")


def read_values(path: Path, column: str | None, options: ReadOptions) -> tuple[Points, list[Message]]:
    """A table with its column to map. The flags for a unit and a direction hold for it, unless it states its own."""
    points, notes = read_points(path, column, options=options)
    asked = options.changed(shared=False, **({"depth_unit": None, "time_unit": None} if points.unit else {}))
    known = Circumstances(path.name, asked, map_unit=options.map_unit or "m")
    alone, guesses = with_measures(replace(points, columns={}), known)
    return points.measuring(alone.measure), [*notes, *guesses]


def read_levels(path: Path, beside: Points, options: ReadOptions) -> tuple[Horizon, list[Message]]:
    """A base, a guide or a trend, which its reader makes increase downward.

    Where the points reach above sea level a sign tells nothing, so the file is taken to go their way.
    """
    measure = beside.measure
    is_high = measure.is_structure and (beside.values < 0 if measure.is_downward else beside.values > 0).any()
    positive = options.positive or (measure.direction if is_high else None)
    horizon, notes = read_horizon(path, options=options.changed(positive=positive))
    return replace(horizon, direction="down"), notes
