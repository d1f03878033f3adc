"""The well that a LAS file describes."""

import math
import re
from dataclasses import replace

from ...errors import FileError
from ...messages import message
from ...model import METRES_PER, Deviation, Head, Well
from ...model.projection import DEGREES, is_geographic
from ..findings import Findings
from ..options import ROLE_TITLES
from ..tables.column_names import sense_of, unit_of
from ..tables.degrees import TAKEN_AS_WEST, is_west_or_south, lacks_west_sign, parse_degrees, system_named
from ..wells.curves import curves_along
from ..wells.logged import Log, depth_warnings, is_magnetic, is_only_survey, magnetic_note, survey_among, times_among
from ..wells.names import is_company, is_identifier, is_placeholder, name_in_file_name
from ..wells.part import HeaderDegrees, WellPart
from ..wells.stations import tidy_deviation
from .header import well_name
from .reading import LasFile

# Mnemonics of the head's X, Y and KB, the preferred first. The standard names none; the lists are judgements.
_EAST = ("X", "XCOORD", "XWELL", "XCOO", "XLOC", "EAST", "EASTING", "UTMX", "UTME", "X_COORD")
_NORTH = ("Y", "YCOORD", "YWELL", "YCOO", "YLOC", "NORTH", "NORTHING", "UTMY", "UTMN", "Y_COORD")
_DATUM = ("EREF", "EKB", "KB", "EDF", "ELZ", "ALT")
# By the sense of what the log is "measured from", the mnemonics of that level.
_LEVELS = {"ground": ("EGL", "GL"), "floor": ("EDF", "DF")}
_REFERENCES = ("md", "tvd", "tvdss")
_GEODETIC_DATUM = ("GDAT", "GEODETIC_DATUM", "HDAT", "HZCS", "DATUM", "CRS")
# A position within the LOC line, such as "X = 500100 Y = 6500200".
_LOCATION = re.compile(r"\bX\s*[=:]\s*(-?\d{1,9}(?!\d)\.?\d*)[\s,;m]*Y\s*[=:]\s*(-?\d{1,9}(?!\d)\.?\d*)", re.IGNORECASE)


def las_well(las: LasFile, findings: Findings) -> list[WellPart]:
    """Its curves in metres, with whatever the header says of its position. None if the index is not a depth."""
    index, file = las.curves[0], las.path.name
    units = [index.unit, index.value, *(las.header[key].unit for key in ("STRT", "STOP", "STEP") if key in las.header)]
    stated = next(filter(None, map(unit_of, units)), None)
    if stated in ("s", "ms") or (stated is None and sense_of(index.mnemonic) in ("time", "two_way", "one_way")):
        findings.notes.append(message("{file} is indexed by time, and only logs against depth can be used.", file=file))
        return []
    scale = _fine_unit(index.unit) or METRES_PER[findings.depth_unit(stated)]
    depth, sense = las.values[:, 0] * scale, sense_of(index.mnemonic)
    sense = sense if sense in _REFERENCES else sense_of(re.sub(r"^\d+\s+", "", index.description))
    is_upward = len(depth) > 1 and 0 > depth[0] > depth[-1]
    note = message("{file}: negative depths were taken as elevations from sea level.", file=file)
    usual = ("tvdss", note) if is_upward else ("md", None)
    reference = findings.settle("depth_reference", sense if sense in _REFERENCES else None, *usual)
    depth = -depth if is_upward else depth
    columns = [
        Log(curve.mnemonic, curve.unit, las.values[:, at], f"{curve.value} {curve.description}")
        for at, curve in enumerate(las.curves)
        if at
    ]
    findings.notes += depth_warnings(file, depth)
    survey, shots = (survey_among(depth, columns), times_among(depth, columns)) if reference == "md" else (None, None)
    findings.notes += [magnetic_note(file)] if survey and is_magnetic(columns) else []
    part = _named(las, findings)
    role = findings.options.role or ("deviation" if survey and is_only_survey(columns) else "log")
    if role == "log":
        well = replace(part.well, curves=curves_along(depth, (column[:3] for column in columns)))
    elif survey and role == "deviation":
        well = replace(part.well, deviation=survey)
    elif shots and role == "checkshots":
        well = replace(part.well, checkshots=shots)
    else:
        raise FileError("{file} has no curves to import as “{role}”.", file=file, role=message(ROLE_TITLES[role]))
    degrees = _degrees(las)
    in_degrees = bool(degrees and findings.options.crs and is_geographic(findings.options.crs))
    return [
        replace(
            part,
            well=well,
            depths_are=reference,
            mentioned_head=degrees.head if in_degrees and degrees else _head(las),
            degrees=None if in_degrees else degrees,
            oil_field=_text(las, "FLD"),
            mentioned_kb=_kb(las, METRES_PER["ft"] if "in" in index.unit.lower() else scale),
            mentioned_deviation=_deviation(las, scale) or survey,
            mentioned_checkshots=shots,
        )
    ]


def _named(las: LasFile, findings: Findings) -> WellPart:
    """By its WELL line, unless that holds a company's name or none; then by its UWI, or else its file."""
    uwi, api, operator = (
        well_name(las.header[key], las.version) if key in las.header else "" for key in ("UWI", "API", "COMP")
    )
    uwi, *aliases = [code for code in (uwi, api) if is_identifier(code)] or [""]
    stated = uwi if is_placeholder(las.well) or is_company(las.well, operator) else las.well
    written = findings.options.prefer("well", stated or None)
    name = findings.settled["well"] = written or name_in_file_name(las.path)
    # A well that the user names is that well, whatever the header calls it.
    is_overruled = bool(written) and written != stated
    well = Well(name, uwi="" if is_overruled else uwi)
    return WellPart(well, las.path, is_named=bool(written), aliases=() if is_overruled else tuple(aliases))


def _fine_unit(unit: str) -> float | None:
    return {".1in": 0.00254, "0.1in": 0.00254, "in": 0.0254, "dm": 0.1, "cm": 0.01, "см": 0.01, "mm": 0.001}.get(
        unit.lower()
    )


def _stated(las: LasFile, mnemonics: tuple[str, ...]) -> tuple[float, str] | None:
    """The first of these that has a value, and its unit. Programs write 0 or the null for "not known"."""
    null = las.header["NULL"].number if "NULL" in las.header else None
    entries = (las.header[key] for key in mnemonics if key in las.header)
    known = (entry for entry in entries if entry.number not in (None, 0, null, -999.25, -9999))
    return next(((entry.number or 0.0, unit_of(entry.unit) or "") for entry in known), None)


def _kb(las: LasFile, depth_scale: float) -> float | None:
    kind = las.header.get("ELEV_TYPE")
    zero = las.header["LMF"].value if "LMF" in las.header else ""
    level = "floor" if re.fullmatch(r"d\W?f\W?|\w+ floor", zero, re.IGNORECASE) else sense_of(zero)
    others = ("ELEV",) if kind and sense_of(kind.value) == "kb" else ()
    found = _stated(las, (_DATUM[0], *_LEVELS.get(level or "", ()), *_DATUM, *others))
    # Failing that, the height of the depths' zero above a permanent datum, and that datum's own.
    heights = [found] if found else [_stated(las, ("APD",)), _stated(las, ("EPD",))]
    if None in heights:
        return None
    return sum(height * METRES_PER.get(unit, depth_scale) for height, unit in filter(None, heights))


def _head(las: LasFile) -> Head | None:
    east, north = _stated(las, _EAST), _stated(las, _NORTH)
    if east and north:
        return Head(east[0], north[0], math.nan, "ft" if east[1] == "ft" else "m")
    place = las.header.get("LOC")
    found = _LOCATION.search(f"{place.unit} {place.value}:{place.description}") if place else None
    return Head(float(found[1]), float(found[2]), math.nan) if found and float(found[1]) else None


def _degrees(las: LasFile) -> HeaderDegrees | None:
    found = {
        sense_of("LAT" if key == "LATI" else key): entry for key, entry in las.header.items() if key[:2] in ("LA", "LO")
    }
    if not found.keys() >= {"longitude", "latitude"}:
        return None
    entries = found["longitude"], found["latitude"]
    x, y = (
        parse_degrees(entry.value)
        or parse_degrees(f"{entry.unit} {entry.value}")
        or entry.number
        or parse_degrees(entry.description)
        for entry in entries
    )
    if not (x and y and abs(x) <= 360 and abs(y) <= 90):
        return None
    x, y = (
        -abs(angle) if is_west_or_south(entry.description) else angle
        for angle, entry in zip((x, y), entries, strict=True)
    )
    file, notes = las.path.name, []
    if _text(las, "API") and lacks_west_sign(x, y):
        x, notes = -x, [message(TAKEN_AS_WEST, file=file)]
    stating = [*entries, *(las.header[key] for key in _GEODETIC_DATUM if key in las.header)]
    words = " ".join(f"{entry.unit} {entry.value} {entry.description}" for entry in stating)
    if (crs := system_named(words)) == DEGREES and not re.search(r"wgs\W?(?:19)?84", words, re.IGNORECASE):
        notes.append(
            message("{file} names no known datum for its longitude and latitude; WGS 84 was assumed.", file=file)
        )
    return HeaderDegrees(Head(x, y, math.nan), crs, tuple(notes))


def _text(las: LasFile, mnemonic: str) -> str:
    text = well_name(las.header[mnemonic], las.version) if mnemonic in las.header else ""
    return "" if is_placeholder(text) or text.casefold() in ("field", "api number") else text


def _deviation(las: LasFile, depth_scale: float) -> Deviation | None:
    columns = {sense_of(name): column for name, column in las.survey.items()}
    if not columns.keys() >= {"md", "inclination", "azimuth"}:
        return None
    unit, md = columns["md"]
    scale = METRES_PER.get(unit_of(unit) or "", depth_scale)
    return tidy_deviation(md * scale, columns["inclination"][1], columns["azimuth"][1])
