"""The well that a LAS file describes."""

import math
import re

from ...messages import message
from ...model import METRES_PER, Deviation, Head, Well
from ..findings import Findings
from ..tables.column_names import sense_of, unit_of
from ..wells.curves import curves_along
from ..wells.names import is_placeholder, name_in_file_name
from ..wells.part import WellPart
from ..wells.stations import tidy_deviation
from .header import well_name
from .reading import LasFile

# Mnemonics of the head's X, Y and KB, the preferred first. The standard names none; the lists are judgements.
_EAST = ("X", "XCOORD", "XWELL", "XCOO", "XLOC", "EAST", "EASTING", "UTMX", "UTME", "X_COORD")
_NORTH = ("Y", "YCOORD", "YWELL", "YCOO", "YLOC", "NORTH", "NORTHING", "UTMY", "UTMN", "Y_COORD")
_DATUM = ("EREF", "EKB", "KB", "EDF", "ELZ", "ALT")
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
    sense = sense_of(index.mnemonic)
    reference = findings.settle("depth_reference", sense if sense in ("md", "tvd", "tvdss") else None, "md")
    columns = [(curve.mnemonic, curve.unit, las.values[:, at]) for at, curve in enumerate(las.curves) if at]
    curves = curves_along(las.values[:, 0] * scale, columns)

    codes = (well_name(las.header[key], las.version) for key in ("UWI", "API") if key in las.header)
    aliases = tuple(code for code in codes if re.search(r"\d", code))
    written = findings.options.prefer("well", None if is_placeholder(las.well) else las.well)
    name = findings.settled["well"] = written or name_in_file_name(las.path)
    kb = _kb(las, scale)
    return [
        WellPart(
            Well(name, curves=curves),
            las.path,
            is_named=bool(written),
            aliases=aliases,
            depths_are=reference,
            mentioned_head=_head(las),
            mentioned_kb=kb,
            mentioned_deviation=_deviation(las, scale),
        )
    ]


def _fine_unit(unit: str) -> float | None:
    return {".1in": 0.00254, "0.1in": 0.00254, "in": 0.0254, "cm": 0.01, "см": 0.01, "mm": 0.001}.get(unit.lower())


def _stated(las: LasFile, mnemonics: tuple[str, ...]) -> tuple[float, str] | None:
    """The first of these that has a value, and its unit. Programs write 0 or the null for "not known"."""
    null = las.header["NULL"].number if "NULL" in las.header else None
    entries = (las.header[key] for key in mnemonics if key in las.header)
    known = (entry for entry in entries if entry.number not in (None, 0, null, -999.25, -9999))
    return next(((entry.number or 0.0, unit_of(entry.unit) or "") for entry in known), None)


def _kb(las: LasFile, depth_scale: float) -> float | None:
    found = _stated(las, _DATUM)
    return found[0] * METRES_PER.get(found[1], depth_scale) if found else None


def _head(las: LasFile) -> Head | None:
    east, north = _stated(las, _EAST), _stated(las, _NORTH)
    if east and north:
        return Head(east[0], north[0], math.nan, "ft" if east[1] == "ft" else "m")
    place = las.header.get("LOC")
    found = _LOCATION.search(f"{place.unit} {place.value}:{place.description}") if place else None
    return Head(float(found[1]), float(found[2]), math.nan) if found and float(found[1]) else None


def _deviation(las: LasFile, depth_scale: float) -> Deviation | None:
    columns = {sense_of(name): column for name, column in las.survey.items()}
    if not columns.keys() >= {"md", "inclination", "azimuth"}:
        return None
    unit, md = columns["md"]
    scale = METRES_PER.get(unit_of(unit) or "", depth_scale)
    return tidy_deviation(md * scale, columns["inclination"][1], columns["azimuth"][1])
