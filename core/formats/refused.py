"""Formats that are recognised only to be refused by name, with what to do instead."""

import re
from collections.abc import Callable

from ..messages import translatable
from .format import Evidence, FileFormat, Probe
from .grids.geotiff import SIGNATURES as TIFF_SIGNATURES
from .tables.workbook import ARCHIVE_SIGNATURE, COMPOUND_SIGNATURE, is_workbook, members_of
from .text.free_form import find_line

_Test = Callable[[Probe], object]

_LOGS = translatable("Export the logs as LAS or DLIS.")
_SEISMIC = translatable("Export the cube as SEG-Y.")
_MODEL = translatable(
    "Export surfaces as Irap or ZMAP+, wells as LAS with tables of heads and surveys, and cubes as SEG-Y."
)
_GRID = translatable("Export the grid as GeoTIFF, Irap or ZMAP+.")
_FEATURES = translatable("Export each layer as a shapefile or GeoJSON.")
_TABLE = translatable("Save it as XLSX or CSV.")
_PICTURE = translatable("It holds no values to read. Ask for the grid, the lines or the table that it was made from.")
_DOCUMENT, _WEB_PAGE = translatable("Document, or a workbook with a password"), translatable("XML or a web page")


def _starts(*signatures: bytes) -> _Test:
    return lambda probe: probe.head.startswith(signatures)


def _matches(pattern: bytes) -> _Test:
    """A binary file that begins so."""
    return lambda probe: not probe.text and re.match(pattern, probe.head, re.DOTALL)


def _has_line(pattern: str) -> _Test:
    return lambda probe: find_line(pattern, probe.text)


def _is_xml(pattern: str) -> _Test:
    return lambda probe: probe.text.lstrip().startswith("<") and re.search(pattern, probe.text[:2000], re.IGNORECASE)


def _zips(pattern: str) -> _Test:
    """A zip archive, other than a workbook, with a member so named."""
    return lambda probe: (
        probe.head.startswith(ARCHIVE_SIGNATURE)
        and not is_workbook(probe.path)
        and any(re.search(pattern, name, re.IGNORECASE) for name in members_of(probe.path))
    )


def _is_petrel(probe: Probe) -> bool:
    """Its layout is not published, so the extension must serve."""
    return probe.path.suffix.lower() in (".pet", ".ptd") and not probe.text


# The first that fits names the file. Each is a label, a sentence of advice, and the tests of which one must pass.
_REFUSED: tuple[tuple[str, str, *tuple[_Test, ...]], ...] = (
    # A reel, tape or file header, whose records have 132 or 62 bytes, perhaps after the mark of a tape image.
    (
        translatable("LIS well logs"),
        _LOGS,
        _matches(rb"(?:\0{8}.{4})?\0[\x84-\x8a\x3e-\x44]..[\x80\x82\x84]\0[ -~]{6}"),
    ),
    (translatable("ZGY seismic"), _SEISMIC, _starts(b"VBS\0", b"VCS\0")),
    (translatable("VDS seismic"), _SEISMIC, _matches(rb".{0,16}(?:HueDataStore|HUE_DATA_STORE)")),
    (translatable("Petrel project"), _MODEL, _is_petrel),
    (translatable("ROFF grid"), _MODEL, _starts(b"roff-bin", b"roff-asc")),
    (
        translatable("Eclipse grid or results"),
        _MODEL,
        _matches(rb"\0\0\0\x10[A-Z][ -~]{7}.{4}(?:INTE|REAL|DOUB|CHAR|LOGI|MESS)\0\0\0\x10"),
        _has_line(
            r"(?-i:SPECGRID|ZCORN|RUNSPEC|MAPAXES|ACTNUM|COORD|PORO|PERM[XYZ])[ \t]*(?:--.*)?\n(?=[^/]*/|\s*\d+\*)"
        ),
        _has_line(r"(?-i:SPECGRID|ZCORN|RUNSPEC)[ \t]*(?:--.*)?$|'(?-i:FILEHEAD|GRIDHEAD)'"),
    ),
    (
        translatable("RESQML or WITSML"),
        _MODEL,
        _zips(r"(?:^|/)obj_|Representation_|EpcExternalPart"),
        _is_xml("energistics|witsml"),
    ),
    (translatable("NetCDF or HDF"), _GRID, _starts(b"CDF\1", b"CDF\2", b"CDF\5", b"\x89HDF", b"\x0e\x03\x13\x01")),
    (translatable("ERDAS or ER Mapper raster"), _GRID, _starts(b"EHFA_HEADER", b"DatasetHeader Begin")),
    (translatable("GeoPackage or SQLite database"), _FEATURES, _starts(b"SQLite format 3\0")),
    (translatable("KML, GML or GPX"), _FEATURES, _zips(r"^[^/]*\.kml$"), _is_xml(r"<kml|<gpx|opengis\.net/gml")),
    (
        translatable("DXF or DWG drawing"),
        _FEATURES,
        _starts(b"AutoCAD Binary DXF"),
        _matches(rb"AC10\d\d\0"),
        _has_line(r"0[ \t]*\n\s*SECTION\s*\n\s*2\s*\n"),
    ),
    (translatable("MapInfo layer"), _FEATURES, _has_line(r"!table\s*\n!version|version \d+\s*\ncharset ")),
    (
        translatable("Part of a shapefile, or a dBASE table"),
        translatable("Import the .shp file of the same name, or save the table as XLSX or CSV."),
        _starts(b"\0\0\x27\x0a"),
        _matches(rb"[\x03\x30\x83\x8b].[\x01-\x0c][\x01-\x1f].{28}[^\0].{10}[CNFDLMI]"),
    ),
    (translatable("Parquet or Arrow table"), _TABLE, _matches(rb"PAR1|ARROW1")),
    (translatable("Access database"), _TABLE, _matches(rb"\0\x01\0\0Standard (?:Jet|ACE) DB")),
    (translatable("MATLAB or NumPy arrays"), _TABLE, _starts(b"MATLAB 5.0 MAT", b"MATLAB 7.3 MAT", b"\x93NUMPY")),
    (translatable("PLY mesh"), _GRID, _starts(b"ply\nformat ", b"ply\r\nformat ")),
    (translatable("VTK file"), _MODEL, _starts(b"# vtk DataFile"), _is_xml("<VTKFile")),
    (
        _DOCUMENT,
        _TABLE,
        lambda probe: probe.head.startswith(COMPOUND_SIGNATURE) and not is_workbook(probe.path),
        _zips(r"^(?:word|ppt)/|^content\.xml$"),
        _starts(b"{\\rtf"),
    ),
    (translatable("PDF document"), _PICTURE, _starts(b"%PDF-")),
    (
        translatable("Picture"),
        _PICTURE,
        _starts(b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"\0\0\0\x0cjP  ", *TIFF_SIGNATURES),
        _matches(rb"BM.{4}\0{4}|RIFF.{4}WEBP"),
        _is_xml("<svg"),
    ),
    (
        translatable("Archive"),
        translatable("Unpack it, and import the folder."),
        _zips(""),
        _starts(b"Rar!\x1a", b"7z\xbc\xaf", b"\x1f\x8b\x08", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd"),
        _matches(rb"BZh\d1AY|.{257}ustar"),
    ),
    (_WEB_PAGE, _TABLE, _is_xml(r"<\?xml|<html")),
    (
        translatable("JSON other than GeoJSON"),
        _TABLE,
        lambda probe: re.match(r'\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:', probe.text),
    ),
)


def _refusal(label: str, advice: str, *tests: _Test) -> FileFormat:
    def recognise(probe: Probe) -> Evidence:
        return Evidence.SIGNATURE.when(any(test(probe) for test in tests))

    return FileFormat(label, "other", recognise=recognise, advice=advice)


FORMATS = tuple(_refusal(*row) for row in _REFUSED)
WITH_DATA = tuple(each for each in FORMATS if each.advice != _PICTURE and each.label not in (_DOCUMENT, _WEB_PAGE))
"""Those that are worth naming when they are found in a folder."""
