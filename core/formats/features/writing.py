"""Points and lines as the features that a vector format writes."""

import math
from typing import Any, Literal

import numpy as np

from ...model import Floats, Points, Polylines
from ..wells.curves import vacant_name

Geometry = Literal["Point", "LineString", "Polygon"]
Feature = tuple[Geometry, list[Floats], dict[str, Any]]
"""The kind, the parts (of a polygon, its outline anticlockwise and then its holes clockwise), and the attributes."""


def features_of(data: Points | Polylines, *, alike: bool = False) -> list[Feature]:
    """Closed lines become polygons; with `alike`, only if all of them are closed."""
    return _point_features(data) if isinstance(data, Points) else _line_features(data, alike=alike)


def attributes_of(points: Points) -> dict[str, Floats | tuple[str, ...]]:
    """Every column but the place, under a title of its own."""
    columns: dict[str, Floats | tuple[str, ...]] = {"Name": points.names} if points.names else {}
    if np.isfinite(points.values).any():
        columns[vacant_name(points.quantity or "Value", columns)] = points.values
    others: dict[str, Floats | tuple[str, ...]] = {**points.columns, **points.labels}
    for title, column in others.items():
        if title != points.quantity or title not in columns:
            columns[vacant_name(title, columns)] = column
    return columns


def signed_area(ring: Floats) -> float:
    """By the shoelace formula; positive for a ring that runs anticlockwise."""
    x, y = (ring[:, :2] - ring[0, :2]).T
    return float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2


def _point_features(points: Points) -> list[Feature]:
    columns = {
        title: column
        if isinstance(column, tuple)
        else [each if math.isfinite(each) else None for each in column.tolist()]
        for title, column in attributes_of(points).items()
    }
    places = np.column_stack([points.x, points.y])
    return [
        ("Point", [places[row : row + 1]], {title: cells[row] for title, cells in columns.items()})
        for row in np.flatnonzero(np.isfinite(places).all(axis=1)).tolist()
    ]


def _line_features(data: Polylines, *, alike: bool) -> list[Feature]:
    import shapely

    lines = [line if np.isfinite(line).all() else line[:, :2] for line in data.lines]
    closed = [len(line) > 3 and bool((line[0, :2] == line[-1, :2]).all()) for line in lines]
    closed = closed if all(closed) or not alike else [False] * len(lines)
    inside, names = data.blank_inside or [False] * len(lines), data.names or [""] * len(lines)
    features: dict[int, Feature] = {}
    for place, line in enumerate(lines):
        turned = line[::-1] if closed[place] and signed_area(line) < 0 else line
        features[place] = ("Polygon" if closed[place] else "LineString", [turned], {"Name": names[place]})
    if any(inside):
        rings = {place: shapely.Polygon(line[:, :2]) for place, line in enumerate(lines) if closed[place]}
        outlines = sorted((place for place in rings if not inside[place]), key=lambda place: rings[place].area)
        for hole in (place for place in rings if inside[place]):
            around = (place for place in outlines if shapely.intersects_xy(rings[place], *lines[hole][:, :2].T).all())
            if (owner := next(around, None)) is not None:
                features[owner][1].append(features.pop(hole)[1][0][::-1])
    return [*features.values()]
