"""What the user has chosen in the Map and Section tabs. It is kept with the project."""

from typing import Literal

from pydantic import Field, PositiveFloat

from ....core.project.recipes.base import Reference
from ..session_state import StoredChoices

Direction = Literal["inline", "crossline", "line"]


class Choices2D(StoredChoices):
    """What the map and the section both let the user choose."""

    wells: bool = True
    print_scale: PositiveFloat | None = None


class MapChoices(Choices2D):
    """What is drawn on the map."""

    tab = "map"

    contours: bool = True
    rough_contours: bool = False
    """On slices of cubes and other rough grids."""
    intervals: dict[Reference, PositiveFloat] = Field(default_factory=dict)
    filled: bool = True
    labelled: bool = True
    names: bool = True
    values: bool = True
    ellipse: bool = True
    local_ellipses: bool = False
    survey: bool = True
    section: bool = True


class SectionChoices(Choices2D):
    """Where the section runs, and what is drawn on it."""

    tab = "section"

    direction: Direction = "inline"
    row: int | None = None
    """Where a grid is cut when there is no seismic to take the line from."""
    column: int | None = None
    opacity: float = Field(0.85, ge=0, le=1)
    flatten: Reference | None = None
    """A horizon, or a cube of levels."""
    levels: bool | None = None
    log: str | None = None
    """None takes the one that the cube models."""
    tops: bool = True
    fan: bool = True
    reach: PositiveFloat | None = None
    """How far from the section a well may be."""
