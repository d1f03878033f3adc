"""Faults, boundaries and outlines."""

from collections.abc import Sequence
from pathlib import Path

from ...messages import Message, tr
from ...model import Polylines
from ...progress import Progress
from .base import Arrays, Description, ExportFormat, Kind, OpenSamples, fields_of


class LinesKind(Kind[Polylines]):
    """Each line is an array of its own."""

    name, holds = "lines", Polylines

    def encode(self, data: Polylines) -> tuple[Description, Arrays]:
        return fields_of(data, "names"), {f"line_{k}": line for k, line in enumerate(data.lines)}

    def decode(self, description: Description, arrays: Arrays, open_samples: OpenSamples) -> Polylines:
        return Polylines(tuple(arrays[f"line_{k}"] for k in range(len(arrays))), tuple(description["names"]))

    def summary(self, data: Polylines) -> str:
        return tr("lines: {count:,}", count=len(data.lines))

    def export_formats(self, data: Polylines) -> list[ExportFormat]:
        from ...formats.lines.any_lines import LINE_FORMATS

        return [ExportFormat(each.extension, each.label) for each in LINE_FORMATS]

    def export(self, data: Polylines, path: Path, origin: Sequence[str], progress: Progress) -> list[Message]:
        from ...formats.lines.any_lines import write_lines

        return write_lines(data, path, origin)
