"""GeoTIFF grids (OGC 19-008). The nodes are the centres of the pixels, unless the file says that a pixel is a point."""

import html
import logging
import math
import re
from collections.abc import Mapping
from dataclasses import replace
from io import BytesIO
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import FileError, InterwellError
from ...messages import Message, message, translatable
from ...model import Floats, Lattice, LengthUnit, Surface, projection
from ...progress import CancelledError, Progress
from ..findings import Findings
from ..format import Content, Evidence, FileFormat, Output, Probe
from ..text.decoding import read_bytes, read_text
from ..text.free_form import bad_header, numbers_in, space_separated
from ..text.numbers import parse_number
from ..text.origin import plain_ascii
from ..text.systems import companion_of, stated_system, system_beside, unknown_system
from .format import category_notes
from .nodes import BLANK_IN_ANY_FORMAT, node_counts, surface_of
from .tiff_pixels import COMPRESSIONS, pixels_of

# Both byte orders of TIFF, and of BigTIFF.
SIGNATURES = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
# Tags: GeoTIFF's, then GDAL's.
_SCALE, _TIE_POINT, _MATRIX, _KEYS, _TEXTS = 33550, 33922, 34264, 34735, 34737
_METADATA, _NODATA = 42112, 42113
# GeoKeys.
_MODEL, _RASTER, _CITATION, _GEOGRAPHIC, _PROJECTED, _PROJECTED_CITATION, _UNIT = (
    1024,
    1025,
    1026,
    2048,
    3072,
    3073,
    3076,
)
_IS_GEOGRAPHIC, _IS_POINT, _USER_DEFINED = 2, 2, 32767
# EPSG's metre, foot and US survey foot.
_UNITS: dict[object, LengthUnit] = {9001: "m", 9002: "ft", 9003: "ft"}
# What precedes well-known text in a citation. ArcGIS writes it so, and GDAL reads it.
_WKT_MARK = "ESRI PE String = "
# TIFF's photometric interpretations of pictures: RGB, CMYK and YCbCr.
_COLOURS = (2, 5, 6)
_WORLD_FILES = ("tfw", "tifw", "wld")


def _recognise(probe: Probe) -> Evidence:
    """A picture is no grid, placed or not. A file whose tags cannot be read passes, so that its fault is named."""
    if not probe.head.startswith(SIGNATURES):
        return Evidence.NONE
    try:
        with _opened(probe.path) as tiff:
            page = tiff.pages.first
            is_placed = _TIE_POINT in page.tags or _MATRIX in page.tags or _world_file(probe.path)
            return Evidence.SIGNATURE.when(is_placed and page.photometric not in _COLOURS and page.bitspersample > 4)
    except Exception:  # tifffile lets through whatever a damaged tag makes its parsing raise.
        return Evidence.SIGNATURE


def _opened(source: Path | BytesIO) -> Any:
    import tifffile

    logging.getLogger("tifffile").disabled = True
    return tifffile.TiffFile(source)


def _world_file(path: Path) -> Path | None:
    return next(filter(None, (companion_of(path, extension) for extension in _WORLD_FILES)), None)


def _read(findings: Findings, progress: Progress) -> Content:
    try:
        return _content(read_bytes(findings.path), findings, progress)
    except (InterwellError, CancelledError, MemoryError):
        raise
    except Exception as error:  # As in `_recognise`; each decompressor has errors of its own too.
        raise FileError(
            "{file}: the TIFF is damaged or cut short. Export the grid again.", file=findings.path.name
        ) from error


def _content(content: bytes, findings: Findings, progress: Progress) -> Content:
    path = findings.path
    with _opened(BytesIO(content)) as tiff:
        page = tiff.pages.first
        tags = {
            code: page.tags.valueof(code) for code in (_SCALE, _TIE_POINT, _MATRIX, _KEYS, _TEXTS, _METADATA, _NODATA)
        }
    if page.compression not in COMPRESSIONS:
        raise FileError(
            "{file} is compressed by {method}, which Interwell does not read. Export it with Deflate, LZW or none.",
            file=path.name,
            method=getattr(page.compression, "name", page.compression),
        )
    if page.dtype.kind not in "iuf" or page.bitspersample != 8 * page.dtype.itemsize:
        raise bad_header(path, "TIFF")
    keys = _keys(tags)
    lattice = _lattice(_placement(tags, keys, path), *node_counts(path, page.imagewidth, page.imagelength), path)
    values = pixels_of(page, content, tiff.byteorder, progress)
    if (null := parse_number(str(tags[_NODATA] or ""))) is not None:
        values[np.abs(values - null) <= 2e-7 * abs(null)] = np.nan
    values[~(np.abs(values) < BLANK_IN_ANY_FORMAT)] = np.nan
    if page.samplesperpixel > 1:
        note = message(
            "{file} has {count} bands, and only the first was read.", file=path.name, count=page.samplesperpixel
        )
        findings.notes.append(note)
    items = {
        name.upper(): html.unescape(html.unescape(value))
        for name, rest, value in re.findall(r'<Item name="(\w+)"([^>]*)>([^<]*)<', str(tags[_METADATA] or ""))
        if not re.search(r'sample="[1-9]', rest)
    }
    scale, offset = numbers_in([items.get("SCALE", "1"), items.get("OFFSET", "0")]) or (1, 0)
    crs, unit = _system(keys, findings)
    findings.settle("map_unit", unit or _UNITS.get(keys.get(_UNIT)))
    surface = replace(
        surface_of(path, lattice, values * scale + offset),
        quantity=items.get("DESCRIPTION", ""),
        unit=re.sub(r"^met(?:re|er)s?$", "m", re.sub(r"^(?:US survey )?f(?:oo|ee)t$", "ft", items.get("UNITTYPE", ""))),
        domain=next((each for each in ("time", "depth", "md") if each == items.get("VERTICAL_DOMAIN")), None),
        direction=next((each for each in ("down", "up") if each == items.get("POSITIVE")), None),
    )
    return Content(surface, crs=crs)


def _keys(tags: Mapping[int, Any]) -> dict[int, Any]:
    """The GeoKeys that are codes or texts."""
    entries = np.reshape(tags[_KEYS] or (0,) * 4, (-1, 4))[1:].tolist()
    return {
        key: str(tags[_TEXTS])[value : value + count].rstrip("|") if tag else value
        for key, tag, count, value in entries
        if tag in (0, _TEXTS)
    }


def _placement(tags: Mapping[int, Any], keys: Mapping[int, Any], path: Path) -> Floats:
    """Rows for X and Y: the step a column, the step a row, and the place of the first node."""
    if tags[_MATRIX] is not None:
        matrix = np.reshape(tags[_MATRIX], (4, 4))[:2, [0, 1, 3]].astype(np.float64)
    elif tags[_TIE_POINT] is not None and tags[_SCALE] is not None:
        (column, row, _, x, y), (x_step, y_step) = tags[_TIE_POINT][:5], tags[_SCALE][:2]
        matrix = np.array([[x_step, 0, x - column * x_step], [0, -y_step, y + row * y_step]], np.float64)
    elif (world := _world_file(path)) and (numbers := numbers_in(space_separated(read_text(world)).split())):
        return np.reshape(numbers, (3, 2)).T
    else:
        raise _not_a_lattice(path)
    if not (np.abs(matrix) < 1e15).all():
        raise bad_header(path, "GeoTIFF")
    matrix[:, 2] += 0 if keys.get(_RASTER) == _IS_POINT else matrix[:, :2].sum(axis=1) / 2
    return matrix


def _lattice(placement: Floats, columns: int, rows: int, path: Path) -> Lattice:
    across, down, first = (complex(x, y) for x, y in placement.T.tolist())
    turn = across / abs(across)
    # The last row may miss its place by a hundredth of a pixel; a judgement.
    if abs((down / turn).real) * rows > 0.01 * abs(across):
        raise _not_a_lattice(path)
    rotation = round(math.degrees(math.atan2(turn.imag, turn.real)), 10) + 0.0
    return Lattice(first.real, first.imag, abs(across), (down / turn).imag, columns, rows, rotation)


def _not_a_lattice(path: Path) -> FileError:
    return FileError(
        "{file} is skewed, or placed by control points. Resample it onto rectangular cells in a GIS.", file=path.name
    )


def _system(keys: Mapping[int, Any], findings: Findings) -> tuple[str | None, LengthUnit | None]:
    """By its code, its well-known text or a .prj file. One that is given only by its parameters is not rebuilt."""
    code = keys.get(_GEOGRAPHIC if keys.get(_MODEL) == _IS_GEOGRAPHIC else _PROJECTED)
    cited = f"{keys.get(_PROJECTED_CITATION) or keys.get(_CITATION) or ''}"
    if code not in (None, 0, _USER_DEFINED):
        return stated_system(f"EPSG:{code}", findings.path, findings.notes)
    if _WKT_MARK in cited:
        return stated_system(cited.partition(_WKT_MARK)[2], findings.path, findings.notes)
    beside = system_beside(findings.path, findings.notes)
    if code == _USER_DEFINED and not beside[0]:
        findings.notes.append(unknown_system(findings.path, cited))
    return beside


def _write(surface: Surface, output: Output) -> list[Message]:
    """Doubles, compressed by Deflate, the last row first so that an unturned grid has north at the top."""
    import tifffile

    grid = surface.lattice
    x, y = (axis.tolist() for axis in grid.to_world(-0.5, grid.rows - 0.5))
    cos, sin = math.cos(math.radians(grid.rotation)), math.sin(math.radians(grid.rotation))
    tags: dict[int, Any] = {_SCALE: (grid.x_step, grid.y_step, 0), _TIE_POINT: (0, 0, 0, x, y, 0)}
    if math.remainder(grid.rotation, 360):
        east, north = (grid.x_step * cos, grid.y_step * sin, 0, x), (grid.x_step * sin, -grid.y_step * cos, 0, y)
        tags = {_MATRIX: (*east, *north, *[0] * 7, 1)}
    keys = {_RASTER: (0, 1, 1), _UNIT: (0, 1, 9002 if output.map_unit == "ft" else 9001)}
    if output.crs and (code := projection.epsg_code(output.crs)):
        keys = {_MODEL: (0, 1, 1), _RASTER: (0, 1, 1), _PROJECTED: (0, 1, code)}
    elif output.crs:
        tags[_TEXTS] = f"{_WKT_MARK}{plain_ascii(projection.wkt(output.crs, esri=True))}|"
        keys |= {_MODEL: (0, 1, _USER_DEFINED), _PROJECTED_CITATION: (_TEXTS, len(tags[_TEXTS]), 0)}
    tags[_KEYS] = (1, 1, 0, len(keys), *(number for key in sorted(keys) for number in (key, *keys[key])))
    items = {
        'DESCRIPTION" sample="0" role="description': surface.quantity,
        'UNITTYPE" sample="0" role="unittype': surface.unit,
        "VERTICAL_DOMAIN": surface.domain,
        "POSITIVE": surface.direction,
    }
    # GDAL escapes an item's text twice.
    listed = (f'<Item name="{name}">{html.escape(html.escape(text))}</Item>' for name, text in items.items() if text)
    tags |= {_METADATA: f"<GDALMetadata>{''.join(listed)}</GDALMetadata>".encode("utf-8", "replace"), _NODATA: "nan"}
    types = {_KEYS: "H", _TEXTS: "s", _METADATA: "s", _NODATA: "s"}
    tifffile.imwrite(
        output.draft(),
        np.asarray(surface.values, np.float64)[::-1],
        photometric="minisblack",
        compression="zlib",
        software="Interwell",
        description="\n".join(map(plain_ascii, output.origin)),
        metadata=None,
        extratags=[(code, types.get(code, "d"), len(value), value, True) for code, value in tags.items()],
    )
    return category_notes(surface)


FORMAT = FileFormat(
    translatable("GeoTIFF grid"),
    "grid",
    ("tif", "tiff"),
    ("surface", "horizon"),
    _recognise,
    _read,
    companions=(*_WORLD_FILES, "prj"),
    writers={Surface: _write},
)
