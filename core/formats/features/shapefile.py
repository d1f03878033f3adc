"""Esri shapefiles: geometry in .shp, attributes in .dbf, their encoding in .cpg, and the system in .prj."""

import codecs
import itertools
import re
import struct
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from io import BytesIO
from pathlib import Path
from typing import Any, Literal

import numpy as np

from ...errors import FileError
from ...messages import Message, message, translatable
from ...model import Floats, Points, Polylines, projection
from ..format import Output, Probe
from ..options import ReadOptions
from ..text.decoding import detect_encoding, read_bytes
from ..text.origin import plain_ascii
from ..text.systems import companion_of, local_system, system_beside
from .layer import Layer, Part, feature_formats, vertices_of, without_places
from .writing import features_of, signed_area

# The file code, 9994, and the version, 1000, at their places in the header of 100 bytes.
_CODE, _VERSION, _HEADER = struct.pack(">i", 9994), struct.pack("<i", 1000), 100
# A shape type's last digit says what it is; 10 is added for Z, and 20 for M.
_POINT, _LINE, _POLYGON, _MULTIPOINT, _MULTIPATCH = 1, 3, 5, 8, 31
# The Russian code pages by their language driver, in byte 29 of a .dbf. Programs write the Western ones regardless.
_DRIVERS = {0x26: "cp866", 0x65: "cp866", 0xC9: "cp1251"}
# dBASE's limits, in bytes.
_LONGEST_TITLE, _LONGEST_TEXT, _MOST_FIELDS = 10, 254, 255


def _holds(probe: Probe) -> Literal["points", "lines"] | None:
    if probe.head[:4] != _CODE or probe.head[28:32] != _VERSION or probe.path.suffix.lower() in (".shx", ".sbn"):
        return None
    if probe.options.role:
        return "lines" if probe.options.role == "lines" else "points"
    return "lines" if int.from_bytes(probe.head[32:33]) % 10 in (_LINE, _POLYGON) else "points"


def _read(path: Path, options: ReadOptions) -> Layer:
    import shapefile

    content, notes = read_bytes(path), list[Message]()
    if content[32:33] == bytes([_MULTIPATCH]):
        raise FileError("{file} holds 3D patches. Export them as points, lines or a grid.", file=path.name)
    try:
        _check_records(content)
        with warnings.catch_warnings(action="ignore"), np.errstate(invalid="ignore"):
            shapes = [[*_parts(shape)] for shape in shapefile.Reader(shp=BytesIO(content)).iterShapes()]
    except Exception as error:  # pyshp lets through whatever a damaged record makes its parsing raise.
        raise _damaged(path) from error
    records = _records(path, options, len(shapes), notes)
    kept = [(shape, record) for shape, record in zip(shapes, records, strict=True) if record is not None]
    parts = [Part(kind, vertices, record) for shape, record in kept for kind, vertices in shape]
    crs, unit = system_beside(path, notes)
    return Layer(parts, crs, unit, notes + without_places(path, sum(not shape for shape, _ in kept)))


def _check_records(content: bytes) -> None:
    """pyshp believes a record's counts, and would allocate for them."""
    position, end = _HEADER, 2 * int.from_bytes(content[24:28])
    if end > len(content):
        raise ValueError("cut short")
    while position < len(content):
        size = 2 * int.from_bytes(content[position + 4 : position + 8])
        (kind,) = struct.unpack_from("<I", content, position + 8)
        count = {_LINE: 2, _POLYGON: 2, _MULTIPOINT: 1}.get(kind % 10, 0)
        counts = struct.unpack_from(f"<{count}I", content, position + 44) if count else ()
        position += 8 + size
        if size < 4 or position > len(content) or kind >= _MULTIPATCH or 4 * sum(counts) > size:
            raise ValueError("impossible record")


def _parts(shape: Any) -> Iterator[tuple[Any, Floats]]:
    if not len(shape.points):
        return
    heights = getattr(shape, "z", None) or [None] * len(shape.points)
    vertices = vertices_of([(*place[:2], z) for place, z in zip(shape.points, heights, strict=True)])
    if shape.shapeType % 10 not in (_LINE, _POLYGON):
        yield "point", vertices
        return
    rings = [ring for ring in np.split(vertices, list(shape.parts)[1:]) if len(ring)]
    # An outline runs clockwise and a hole the other way, but some programs turn them all.
    areas = [signed_area(ring) for ring in rings]
    largest = max(areas, key=abs)
    for ring, area in zip(rings, areas, strict=True):
        yield "line" if shape.shapeType % 10 == _LINE else "hole" if area * largest < 0 else "outline", ring


def _records(path: Path, options: ReadOptions, count: int, notes: list[Message]) -> Sequence[Mapping[str, Any] | None]:
    """The attributes of each shape; None for a deleted one."""
    import shapefile

    if (dbf := companion_of(path, "dbf")) is None:
        notes.append(
            message("{file} has no .dbf file beside it, so its shapes have no names or values.", file=path.name)
        )
        return [{}] * count
    content = read_bytes(dbf)
    try:
        rows, start, width = struct.unpack_from("<IHH", content, 4)
        if rows != count or start + rows * width > len(content):
            raise ValueError("not these shapes' rows")
        titles = [content[at : at + 11].partition(b"\0")[0] for at in range(32, start - 32, 32)]
        encoding = options.encoding or _encoding(path, content[29], b" ".join([*titles, content[start:]]))
        with warnings.catch_warnings(action="ignore"):
            reader: Any = shapefile.Reader(dbf=BytesIO(content), encoding=encoding, encodingErrors="ignore")
            return [None if (row := reader.record(at)) is None else row.as_dict() for at in range(rows)]
    except Exception as error:  # As for the shapes.
        raise _damaged(dbf) from error


def _encoding(path: Path, driver: int, text: bytes) -> str:
    """What the .cpg says, if the text fits it; else what the .dbf says; else what reads best."""
    cpg = companion_of(path, "cpg")
    stated = read_bytes(cpg)[:40].decode("ascii", "ignore").strip() if cpg else ""
    number = re.fullmatch(r"(?:ANSI|OEM)? ?(?:(8859)-?)?(\d+)", stated, re.IGNORECASE)
    stated = (f"iso8859-{number[2]}" if number[1] else f"cp{number[2]}") if number else stated
    with suppress(LookupError, ValueError):
        name = codecs.lookup(stated or _DRIVERS[driver]).name
        # A field's end may cut a character in two.
        decoded = text.decode(name, "replace")
        if 4 * decoded.count("\ufffd") <= sum(not letter.isascii() for letter in decoded):
            return name
    return detect_encoding(text.replace(b"\0", b" ") + b" ")


def _damaged(path: Path) -> FileError:
    return FileError(
        "{file}: this part of the shapefile is cut short, damaged or from another one. Export it again.", file=path.name
    )


def _write(data: Points | Polylines, output: Output) -> list[Message]:
    import shapefile

    features, streams = features_of(data, alike=True), {name: BytesIO() for name in ("shp", "shx", "dbf")}
    kind = {"Point": _POINT, "LineString": _LINE, "Polygon": _POLYGON}[features[0][0] if features else "Point"]
    has_z = any(part.shape[1] > 2 for _, parts, _ in features for part in parts)
    wanted = [*features[0][2]] if features else []
    titles = _short_titles(wanted[:_MOST_FIELDS])
    writer: Any = shapefile.Writer(
        shapeType=kind + 10 * has_z, shp=streams["shp"], shx=streams["shx"], dbf=streams["dbf"]
    )
    for title, short in titles.items():
        cells = [attributes[title] for _, _, attributes in features if attributes[title] is not None]
        if cells and isinstance(cells[0], str):
            writer.field(short, "C", max(len(_cut(cell, _LONGEST_TEXT).encode()) for cell in cells) or 1)
        else:
            digits = len(f"{max(map(abs, cells), default=0):.0f}")
            writer.field(short, "N", max(24, digits + 2), max(min(15, 22 - digits), 0))
    if not titles:
        writer.field("Name", "C", 1)
    for _, parts, attributes in features:
        output.progress.check()
        if kind == _POINT:
            writer.point(*parts[0][0].tolist())
        else:
            add = getattr(writer, ("poly" if kind == _POLYGON else "line") + "z" * has_z)
            add([part[:: -1 if kind == _POLYGON else 1].tolist() for part in parts])
        cells = [attributes[title] for title in titles] or [""]
        writer.record(*(_cut(cell, _LONGEST_TEXT) if isinstance(cell, str) else cell for cell in cells))
    writer.close()
    for name, stream in streams.items():
        output.write([stream.getvalue()], None if name == "shp" else name)
    output.write([b"UTF-8"], "cpg")
    system = projection.wkt(output.crs, esri=True) if output.crs else local_system(output.map_unit)
    output.write([system.encode()], "prj")
    changed = [f"{title} → {titles.get(title, '—')}" for title in wanted if titles.get(title) != title]
    note = message("A shapefile's titles are short, so these were changed: {titles}.", titles=changed[:8])
    return [note] if changed else []


def _short_titles(titles: Sequence[str]) -> dict[str, str]:
    """Each within dBASE's length, and unlike the others in any case. Cyrillic that is too long is transliterated."""
    short: dict[str, str] = {}
    for title in titles:
        base = re.sub(r"\W+", "_", title if len(title.encode()) <= _LONGEST_TITLE else plain_ascii(title)) or "_"
        tails = ("" if number == 1 else f"_{number}" for number in itertools.count(1))
        taken = {name.casefold() for name in short.values()}
        names = (_cut(base, _LONGEST_TITLE - len(tail)) + tail for tail in tails)
        short[title] = next(name for name in names if name.casefold() not in taken)
    return short


def _cut(text: str, size: int) -> str:
    return text.encode("utf-8", "replace")[:size].decode("utf-8", "ignore")


FORMATS = feature_formats(
    translatable("Shapefile"),
    ("shp",),
    _holds,
    _read,
    _write,
    companions=("shx", "dbf", "prj", "cpg", "sbn", "sbx", "qix", "qpj", "qmd", "qml", "lyr"),
    written_companions=("shx", "dbf", "prj", "cpg"),
)
