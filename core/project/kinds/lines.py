"""Faults, boundaries and outlines."""

from ...messages import tr
from ...model import Polylines
from .base import Arrays, Description, Kind, OpenSamples, fields_of, require_equal
from .measures import stored_measure


class LinesKind(Kind[Polylines]):
    """Each line is an array of its own."""

    name, holds = "lines", Polylines

    def encode(self, data: Polylines) -> tuple[Description, Arrays]:
        description = fields_of(data, "names", "unit", "domain", "direction", "blank_inside")
        return description, {f"line_{k}": line for k, line in enumerate(data.lines)}

    def decode(self, description: Description, arrays: Arrays, open_samples: OpenSamples) -> Polylines:
        lines, z = tuple(arrays[f"line_{k}"] for k in range(len(arrays))), stored_measure(description)
        flags = tuple(map(bool, description.get("blank_inside", ())))
        require_equal(len(lines), len(flags) or len(lines))
        return Polylines(lines, tuple(description["names"]), z["unit"], z["domain"], z["direction"], flags)

    def summary(self, data: Polylines) -> str:
        return tr("lines: {count:,}", count=len(data.lines))
