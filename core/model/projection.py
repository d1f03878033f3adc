"""Coordinate systems. This module alone uses pyproj, which is loaded when first needed and never uses the network."""

import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from types import ModuleType
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from ..errors import DataError
from .arrays import Floats
from .frame import Frame
from .units import METRES_PER, LengthUnit

if TYPE_CHECKING:
    from pyproj import CRS, Transformer

# Longitude and latitude on WGS 84.
DEGREES = "EPSG:4326"
# The survey feet of the USA and the older feet of other lands differ from the international foot by less than this.
_SAME_UNIT = 1e-4
# PROJ's confidence, in per cent, for a definition that equals a listed system's and differs only in its name.
_EQUIVALENT = 70


@dataclass(frozen=True)
class System:
    """A listed coordinate system."""

    code: str
    name: str


def canonical(crs: str) -> str:
    """The system's code if it has one, else its WKT. Takes a code, a number, a name, WKT or a PROJ string."""
    return _canonical(crs.strip())


def system_name(crs: str) -> str:
    """As shown: "WGS 84 / UTM zone 31N (EPSG:32631)"."""
    code, name = epsg_code(crs), _parsed(crs).name
    return f"{name} (EPSG:{code})" if code else name


def epsg_code(crs: str) -> int | None:
    """None for a system that EPSG does not list."""
    authority, _, number = canonical(crs).partition(":")
    return int(number) if authority == "EPSG" else None


def wkt(crs: str, *, esri: bool = False) -> str:
    """Well-known text, version 1 where it can hold the system; Esri's dialect is that of a .prj file."""
    from pyproj.exceptions import CRSError

    try:
        return _parsed(crs).to_wkt("WKT1_ESRI" if esri else "WKT1_GDAL")
    except CRSError:
        return _parsed(crs).to_wkt()


def is_geographic(crs: str) -> bool:
    """Whether its coordinates are longitude and latitude."""
    return _parsed(crs).is_geographic


def metres_in_unit(crs: str) -> float:
    """The length of the unit of its axes; NaN for degrees."""
    return math.nan if is_geographic(crs) else _parsed(crs).axis_info[0].unit_conversion_factor


def unit_of(crs: str) -> LengthUnit | None:
    """The unit of its axes; None for degrees, links, chains and the like."""
    metres = metres_in_unit(crs)
    return next((unit for unit in ("m", "ft") if abs(metres / METRES_PER[unit] - 1) < _SAME_UNIT), None)


def frame_in(crs: str) -> Frame:
    """The frame of a project in this system, which must be a map projection in metres or feet."""
    if (unit := unit_of(crs)) is None:
        raise DataError(
            "{system} is not a map projection in metres or feet, so a project cannot be kept in it. Choose one that "
            "is, such as a UTM zone; files in other systems are converted as they are imported.",
            system=system_name(crs),
        )
    # Refuses a system that PROJ lists and cannot compute, such as a whole family of zones.
    _transformer(DEGREES, canonical(crs))
    return Frame(canonical(crs), unit)


def transformed(x: ArrayLike, y: ArrayLike, source: str, target: str) -> tuple[Floats, Floats]:
    """East and north, or longitude and latitude, whatever the systems' own order of axes. NaN where there is none."""
    x, y = np.broadcast_arrays(np.asarray(x, np.float64), np.asarray(y, np.float64))
    # A second point keeps pyproj from taking an array of one for a number.
    moved = np.array(_transformer(source, target).transform(np.append(x, np.nan), np.append(y, np.nan)))[:, :-1]
    moved[:, ~np.isfinite(moved).all(axis=0)] = np.nan
    return moved[0].reshape(x.shape), moved[1].reshape(x.shape)


def roughly_projected(longitude: ArrayLike, latitude: ArrayLike, crs: str) -> tuple[Floats, Floats]:
    """With no datum shift, which is slow to find: good to some hundred metres. Infinite if PROJ cannot compute it."""
    pyproj = _pyproj()
    try:
        x, y = pyproj.Proj(_parsed(crs))(longitude, latitude)
    except pyproj.exceptions.ProjError:
        x = y = np.full(np.shape(longitude), np.inf)
    return np.asarray(x, np.float64), np.asarray(y, np.float64)


def degrees_outside(crs: str, longitude: float, latitude: float) -> float:
    """How far a place lies outside the area that the system is meant for; 0 if it is inside, or none is listed."""
    if not math.isfinite(longitude + latitude):
        return math.inf
    if (area := _parsed(crs).area_of_use) is None:
        return 0.0
    width = (area.east - area.west) % 360 or 360
    from_middle = abs((longitude - area.west - width / 2 + 180) % 360 - 180)
    return max(from_middle - width / 2, area.south - latitude, latitude - area.north, 0.0)


def zone_at(longitude: float, latitude: float, datum: str = DEGREES) -> str:
    """The 6° zone of a place on the datum of that system: Gauss-Krüger where the datum has those, else UTM."""
    name = re.sub(r" \(CRS84\)$", "", (_parsed(datum).geodetic_crs or _parsed(DEGREES)).name)
    utm, north = int((longitude + 180) % 360 // 6) + 1, latitude >= 0
    wanted = (
        f"{name} / Gauss-Kruger zone {int(longitude % 360 // 6) + 1}",
        f"{name} / UTM zone {utm}{'N' if north else 'S'}",
    )
    codes = {} if name == "WGS 84" else {system.name: system.code for system in listed_systems()}
    return next((codes[each] for each in wanted if each in codes), f"EPSG:{(32600 if north else 32700) + utm}")


def systems_at(longitude: float, latitude: float) -> list[System]:
    """The map projections that are meant for a place."""
    area = _pyproj().aoi.AreaOfInterest(longitude, latitude, longitude, latitude)
    found = _pyproj().database.query_crs_info("EPSG", "PROJECTED_CRS", area)
    return [System(f"EPSG:{each.code}", each.name) for each in found]


@cache
def listed_systems(*, geographic: bool = False) -> tuple[System, ...]:
    """EPSG's map projections, or its systems of longitude and latitude."""
    found = _pyproj().database.query_crs_info("EPSG", "GEOGRAPHIC_2D_CRS" if geographic else "PROJECTED_CRS")
    return tuple(System(f"EPSG:{each.code}", each.name) for each in found)


@cache
def _pyproj() -> ModuleType:
    import pyproj

    pyproj.network.set_network_enabled(False)
    return pyproj


@lru_cache(256)
def _parsed(crs: str) -> "CRS":
    """The horizontal part of the system."""
    pyproj = _pyproj()
    try:
        system: CRS = pyproj.CRS.from_user_input(int(crs) if crs.isdecimal() else crs)
        system = system.sub_crs_list[0] if system.is_compound else system
    except (pyproj.exceptions.CRSError, ValueError):
        raise _unknown(crs) from None
    if not (system.is_geographic or system.is_projected):
        raise _unknown(crs)
    # PROJ takes a name to mean whichever system's name is most like it.
    if not re.search(r"[:\[+{]|^\d+$", crs) and _letters(crs) != _letters(system.name):
        raise _unknown(crs)
    return system


def _letters(name: str) -> str:
    return re.sub(r"[\W_]", "", name).casefold()


def _unknown(crs: str) -> DataError:
    return DataError("“{system}” is not a known coordinate system. Give its code, such as EPSG:32631.", system=crs[:60])


@lru_cache(256)
def _canonical(crs: str) -> str:
    system = _parsed(crs)
    code = system.to_epsg(_EQUIVALENT)
    return f"EPSG:{code}" if code else system.to_wkt()


@lru_cache(256)
def _transformer(source: str, target: str) -> "Transformer":
    pyproj = _pyproj()
    try:
        transformer: Transformer = pyproj.Transformer.from_crs(_parsed(source), _parsed(target), always_xy=True)
    except pyproj.exceptions.ProjError:
        raise DataError(
            "No way is known to convert {source} to {target}.", source=system_name(source), target=system_name(target)
        ) from None
    return transformer
