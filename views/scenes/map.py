"""A map as plain data, which the screen and the printer draw alike."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ...core.model import Ellipse, Floats, Points, Polylines, Surface, Survey, Well
from ..colours import ColourScale

ZoneStyle = Literal["shade", "blank", "outline"]
LineKind = Literal["fault", "polygon", "survey", "section", "grid"]


@dataclass(frozen=True)
class Contours:
    """How a surface is contoured."""

    interval: float | None = None
    """None picks a round one."""
    filled: bool = True
    """One colour between each pair of contours, in place of a continuous blend."""
    labelled: bool = True
    even_if_rough: bool = False


@dataclass(frozen=True, eq=False)
class MapWells:
    """Wells or other data points. Names, values and paths are one a well, or absent."""

    x: Floats
    y: Floats
    names: tuple[str, ...] = ()
    values: Floats | None = None
    paths: tuple[Floats | None, ...] = ()
    """Rows of X and Y; None for a vertical well."""
    flagged: Sequence[int] = ()
    excluded: Sequence[int] = ()
    coloured: bool = True
    """The values are of the map's own quantity, and fill the symbols from its colour scale."""
    flag_label: str = ""
    """What the flagged ones are, if not suspect."""
    post_names: bool = True
    post_values: bool = True

    @classmethod
    def of_points(cls, points: Points, flagged: Sequence[int] = (), excluded: Sequence[int] = ()) -> "MapWells":
        """Scattered data, with their names and values."""
        return cls(points.x, points.y, points.names, points.values, flagged=flagged, excluded=excluded)

    @classmethod
    def of_wells(cls, wells: Sequence[Well]) -> "MapWells":
        """Wells that have a position, each at its head."""
        located = [well for well in wells if well.is_located]
        paths = [np.column_stack([well.path.x, well.path.y]) for well in located]
        x, y = np.array([path[0] for path in paths]).reshape(-1, 2).T
        deviated = tuple(path if np.ptp(path, axis=0).any() else None for path in paths)
        return cls(x, y, tuple(well.name for well in located), paths=deviated)


@dataclass(frozen=True, eq=False)
class MapLines:
    """Lines on a map, whose kind sets their style."""

    polylines: Polylines
    kind: LineKind = "polygon"

    @classmethod
    def around(cls, survey: Survey) -> "MapLines":
        """The outline of a survey, or the course of a 2D line."""
        if survey.is_line:
            return cls(Polylines((np.column_stack([survey.x.ravel(), survey.y.ravel()]),)), "survey")
        corners = [0, 0, -1, -1, 0], [0, -1, -1, 0, 0]
        return cls(Polylines((np.column_stack([survey.x[corners], survey.y[corners]]),)), "survey")


@dataclass(frozen=True)
class MapEllipse:
    """The anisotropy of the whole map, drawn in a corner."""

    ellipse: Ellipse
    label: str = ""


@dataclass(frozen=True, eq=False)
class LocalEllipses:
    """The anisotropy at several places: the long axis's azimuth, and the short range over the long."""

    x: Floats
    y: Floats
    azimuth: Floats
    ratio: Floats


@dataclass(frozen=True, eq=False)
class Zones:
    """Where `values` pass the threshold, the map is not to be trusted."""

    values: Surface | Points
    threshold: float
    style: ZoneStyle = "shade"
    label: str = ""


@dataclass(frozen=True, eq=False)
class MapScene:
    """All that one map shows."""

    surface: Surface | Points | None = None
    """Points are drawn as a coloured spot each: the values along a 2D line, or a horizon's picks."""
    scale: ColourScale | None = None
    """None fits one to the surface, or else to the wells' values."""
    contours: Contours | None = Contours()
    wells: MapWells | None = None
    lines: Sequence[MapLines] = ()
    spots: Floats | None = None
    """Rows of X and Y of other data, marked faintly for reference."""
    seeds: Floats | None = None
    """Rows of X and Y of the points from which a horizon was tracked."""
    ellipse: MapEllipse | None = None
    local_ellipses: LocalEllipses | None = None
    zones: Zones | None = None
    title: str = ""
    unit: str = "m"
    """Of X and Y; empty when they are different quantities, and the map need not keep its proportions."""
