"""Cubes as VTK XML files for ParaView, streamed tile by tile. Z is up, so times and depths are negative."""

import struct
from collections.abc import Sequence
from dataclasses import replace
from xml.sax.saxutils import quoteattr

import numpy as np

from ..limits import require_disk
from ..messages import Message, translatable
from ..model import Cube, Survey
from .format import FileFormat, Output
from .text.origin import plain_ascii

# The length that stands before each appended array, as header_type="UInt64" declares.
_SIZE = struct.Struct("<Q")


def _write(cube: Cube, output: Output) -> list[Message]:
    """VTK's first axis runs down a trace, so that samples keep their order."""
    survey = cube.survey
    inlines, crosslines, samples = survey.shape
    value_bytes = 4 * inlines * crosslines * samples
    require_disk(output.path.parent, value_bytes * (7 if survey.is_line else 1))
    with output.draft().open("wb") as stream:
        stream.write(_opening(cube, output.origin, value_bytes).encode() + _SIZE.pack(value_bytes))
        start, tiles = stream.tell(), survey.tiles()
        for done, (rows, columns) in enumerate(tiles):
            output.progress.report(done / len(tiles))
            for inline, traces in enumerate(np.asarray(cube.values[rows, columns], "<f4"), rows.start):
                stream.seek(start + 4 * samples * (inline * crosslines + columns.start))
                stream.write(traces.tobytes())
        if survey.is_line:
            stream.write(_SIZE.pack(6 * value_bytes))
            points = np.empty((samples, 3), "<f8")
            points[:, 2] = -survey.vertical.values
            for points[:, 0], points[:, 1] in zip(survey.x.flat, survey.y.flat, strict=True):
                stream.write(points.tobytes())
        stream.write(b"\n</AppendedData>\n</VTKFile>\n")
    return []


def _opening(cube: Cube, origin: Sequence[str], value_bytes: int) -> str:
    survey = cube.survey
    kind = "StructuredGrid" if survey.is_line else "ImageData"
    extent = " ".join(f"0 {length - 1}" for length in reversed(survey.shape))
    name = quoteattr("".join(filter(str.isprintable, cube.quantity)) or "value")
    codes = [f"{code} = {category}" for code, category in enumerate(cube.categories) if category]
    remarks = [
        "Written by Interwell",
        f"Z is minus {survey.vertical.domain} in {survey.vertical.unit}",
        *codes,
        *origin,
    ]
    comments = "".join(f"<!-- {plain_ascii(remark).replace('--', '__').replace('<', '(')} -->\n" for remark in remarks)
    points = f'<DataArray type="Float64" NumberOfComponents="3" format="appended" offset="{_SIZE.size + value_bytes}"/>'
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<VTKFile type="{kind}" version="1.0" byte_order="LittleEndian" header_type="UInt64">\n{comments}'
        f'<{kind} WholeExtent="{extent}"{"" if survey.is_line else _placement(survey)}>\n<Piece Extent="{extent}">\n'
        f'<PointData Scalars={name}><DataArray type="Float32" Name={name} format="appended" offset="0"/></PointData>\n'
        f"{f'<Points>{points}</Points>' if survey.is_line else ''}</Piece>\n</{kind}>\n"
        '<AppendedData encoding="raw">\n_'
    )


def _placement(survey: Survey) -> str:
    x, y, vertical = survey.x, survey.y, survey.vertical
    along_inline = np.array([x[0, -1] - x[0, 0], y[0, -1] - y[0, 0], 0]) / (x.shape[1] - 1)
    across = np.array([x[-1, 0] - x[0, 0], y[-1, 0] - y[0, 0], 0]) / (x.shape[0] - 1)
    steps = np.column_stack([[0, 0, -vertical.step], along_inline, across])
    spacing = np.linalg.norm(steps, axis=0)
    fields = {"Origin": [x[0, 0], y[0, 0], -vertical.first], "Spacing": spacing, "Direction": (steps / spacing).ravel()}
    return "".join(f' {name}="{" ".join(f"{number:.15g}" for number in numbers)}"' for name, numbers in fields.items())


# A cube is an image, which needs no coordinates; a line may be crooked, and lists its points.
IMAGE = FileFormat(
    translatable("VTK, for ParaView"),
    "seismic",
    ("vti",),
    writers={Cube: _write},
    accepts=lambda cube: not cube.survey.is_line,
)
STRUCTURED_GRID = replace(IMAGE, extensions=("vts",), accepts=lambda cube: cube.survey.is_line)
