"""What the text formats of lines share as formats."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...messages import Message, message
from ...model import Polylines
from ..findings import Findings, coordinate_warnings
from ..format import Content, Evidence, FileFormat, Output, Probe
from ..text.decoding import read_text


def line_format(
    label: str,
    extension: str,
    recognise: Callable[[Probe], Evidence],
    parse: Callable[[str, Path], Polylines],
    encode: Callable[[Polylines, Sequence[str]], Iterator[bytes]],
    *,
    keeps_names: bool = False,
) -> FileFormat:
    """A text format of lines. Asked for as points or a horizon, its file is left to be read as a table."""

    def write(lines: Polylines, output: Output) -> list[Message]:
        output.write(encode(lines, output.origin))
        if keeps_names or not any(lines.names):
            return []
        return [message("{file} has no room for the lines' names. BLN keeps them.", file=output.path.name)]

    return FileFormat(
        label,
        "polygon",
        (extension,),
        ("lines", "points", "horizon"),
        recognise=lambda probe: recognise(probe) if probe.options.role in (None, "lines") else Evidence.NONE,
        read=lambda findings, _: read_with(parse, findings),
        writers={Polylines: write},
    )


def read_with(parse: Callable[[str, Path], Polylines], findings: Findings) -> Content:
    """Decode the file and parse it so."""
    return lines_content(parse(read_text(findings.path, findings.options.encoding), findings.path), findings)


def lines_content(lines: Polylines, findings: Findings, crs: str | None = None) -> Content:
    """Swap X and Y if that is asked for, and warn of doubtful coordinates."""
    if findings.options.swap_xy:
        lines = replace(lines, lines=tuple(np.column_stack([line[:, 1::-1], line[:, 2:]]) for line in lines.lines))
    findings.notes += coordinate_warnings(findings.path.name, *np.concatenate([line[:, :2] for line in lines.lines]).T)
    return Content(lines, crs=crs)
