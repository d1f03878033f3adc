"""GeoJSON. RFC 7946 has only longitude and latitude; the `crs` member of the 2008 edition names any other system."""

import json
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, Literal

import numpy as np

from ...errors import FileError
from ...messages import Message, translatable
from ...model import Points, Polylines, projection
from ..format import Output, Probe
from ..options import ReadOptions
from ..text.decoding import read_text
from ..text.systems import local_system, stated_system
from .layer import Layer, Part, feature_formats, vertices_of, without_places
from .writing import features_of

# The member by which an object says that it is GeoJSON.
_TYPE = re.compile(
    r'"type"\s*:\s*"(?:Feature(?:Collection)?|GeometryCollection|(?:Multi)?(?:Point|LineString|Polygon))"'
)
_LINES = re.compile(r'"type"\s*:\s*"(?:Multi)?(?:LineString|Polygon)"')
# What may stand between the objects of a sequence (RFC 8142).
_GAP = re.compile(r"[\s\x1e]*")
# Degrees. Data that starts at the origin and spans more is a local grid; a judgement.
_WIDEST_FIELD = 15


def _holds(probe: Probe) -> Literal["points", "lines"] | None:
    text = probe.text.lstrip(" \t\n\x1e")
    if not ((text.startswith("{") or '"coordinates"' in text) and _TYPE.search(text)) or '"Topology"' in text[:200]:
        return None
    if probe.options.role:
        return "lines" if probe.options.role == "lines" else "points"
    return "lines" if _LINES.search(text) or _LINES.search(read_text(probe.path, probe.options.encoding)) else "points"


def _read(path: Path, options: ReadOptions) -> Layer:
    parts, notes, named, number, unplaced = list[Part](), list[Message](), "", 0, 0
    try:
        for whole in _objects(read_text(path, options.encoding), path):
            named = _system_name(whole.get("crs")) or named
            for feature in whole["features"] if whole.get("type") == "FeatureCollection" else [whole]:
                number += 1
                geometry = feature.get("geometry") if feature.get("type") == "Feature" else feature
                attributes = dict(feature.get("properties") or {})
                found = [part for part in _parts(geometry, attributes) if len(part.vertices)] if geometry else []
                parts += found
                unplaced += not found
    except (ValueError, TypeError, LookupError, AttributeError, OverflowError, RecursionError):
        raise FileError(
            "{file}: the geometry of feature {number:,} cannot be read. Export the file again.",
            file=path.name,
            number=max(number, 1),
        ) from None
    crs, unit = stated_system(named, path, notes)
    if parts and (not named or crs == projection.DEGREES):
        # Many programs write projected coordinates and name no system, or the default one.
        crs = projection.DEGREES if _are_degrees(parts, is_stated=bool(named)) else None
    return Layer(parts, crs, unit, notes + without_places(path, unplaced))


def _objects(text: str, path: Path) -> Iterator[Any]:
    decoder, position = json.JSONDecoder(strict=False), 0
    while (gap := _GAP.match(text, position)) and gap.end() < len(text):
        try:
            whole, position = decoder.raw_decode(text, gap.end())
        except json.JSONDecodeError as error:
            raise FileError(
                "{file}, line {line}: the JSON is damaged or cut short. Export the file again.",
                file=path.name,
                line=error.lineno,
            ) from None
        yield whole


def _system_name(crs: Any) -> str:
    given = {"name": crs} if isinstance(crs, str) else (crs or {}).get("properties") or {}
    name = str(given.get("name") or given.get("code") or given.get("href") or "")
    return projection.DEGREES if name.upper().endswith("CRS84") else name


def _parts(geometry: Mapping[str, Any], attributes: Mapping[str, Any]) -> Iterator[Part]:
    kind = geometry["type"]
    if kind == "GeometryCollection":
        for member in geometry["geometries"]:
            yield from _parts(member, attributes)
        return
    for member in filter(None, geometry["coordinates"] if kind.startswith("Multi") else [geometry["coordinates"]]):
        match kind.removeprefix("Multi"):
            case "Point":
                yield Part("point", vertices_of([member]), attributes)
            case "LineString":
                yield Part("line", vertices_of(member), attributes)
            case "Polygon":
                for place, ring in enumerate(member):
                    yield Part("hole" if place else "outline", vertices_of(ring), attributes)
            case _:
                raise ValueError(kind)


def _are_degrees(parts: list[Part], *, is_stated: bool) -> bool:
    x, y, _ = np.concatenate([part.vertices for part in parts]).T
    is_local = abs(x.min()) + abs(y.min()) < 1 and max(np.ptp(x), np.ptp(y)) > _WIDEST_FIELD
    return bool(np.abs(x).max() <= 360 and np.abs(y).max() <= 90 and (is_stated or not is_local))


def _write(data: Points | Polylines, output: Output) -> list[Message]:
    """In the project's own coordinates. Without a `crs` member they would be taken for degrees."""
    code = projection.epsg_code(output.crs) if output.crs else None
    system = projection.wkt(output.crs) if output.crs else local_system(output.map_unit)
    crs = {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{code}" if code else system}}

    def spelt(value: object) -> bytes:
        return json.dumps(value, ensure_ascii=False).encode("utf-8", "replace")

    def pieces() -> Iterator[bytes]:
        yield b'{"type": "FeatureCollection", "crs": %b, "features": [' % spelt(crs)
        for number, (kind, parts, attributes) in enumerate(features_of(data)):
            rings = [part.tolist() for part in parts]
            coordinates = rings if kind == "Polygon" else rings[0] if kind == "LineString" else rings[0][0]
            geometry = {"type": kind, "coordinates": coordinates}
            yield b",\n"[not number :] + spelt({"type": "Feature", "properties": attributes, "geometry": geometry})
        yield b'\n], "description": %b}\n' % spelt("\n".join(output.origin))

    output.write(pieces())
    return []


FORMATS = feature_formats(translatable("GeoJSON"), ("geojson", "json"), _holds, _read, _write)
