"""Faults, boundaries and outlines."""

from ...messages import tr
from ...model import Polylines
from .base import Arrays, Description, Kind, OpenSamples, fields_of


class LinesKind(Kind[Polylines]):
    """Each line is an array of its own."""

    name, holds = "lines", Polylines

    def encode(self, data: Polylines) -> tuple[Description, Arrays]:
        return fields_of(data, "names"), {f"line_{k}": line for k, line in enumerate(data.lines)}

    def decode(self, description: Description, arrays: Arrays, open_samples: OpenSamples) -> Polylines:
        return Polylines(tuple(arrays[f"line_{k}"] for k in range(len(arrays))), tuple(description["names"]))

    def summary(self, data: Polylines) -> str:
        return tr("lines: {count:,}", count=len(data.lines))
