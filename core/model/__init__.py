"""Plain data that every other part passes around."""

from .allocation import Allocate, allocate_in_memory
from .arrays import TILE, Flags, Floats, Indices, Samples, Singles
from .frame import Frame
from .points import Points, Polylines
from .surface import Ellipse, Lattice, Surface, SurfaceStack
from .survey import Cube, Survey
from .table import Table
from .units import METRES_PER, Domain, LengthUnit, VerticalAxis
from .well import Checkshots, Curve, Deviation, Head, Well, WellPath

Horizon = Surface | Points
Data = Cube | Well | Surface | SurfaceStack | Points | Polylines | Table

__all__ = [
    "METRES_PER",
    "TILE",
    "Allocate",
    "Checkshots",
    "Cube",
    "Curve",
    "Data",
    "Deviation",
    "Domain",
    "Ellipse",
    "Flags",
    "Floats",
    "Frame",
    "Head",
    "Horizon",
    "Indices",
    "Lattice",
    "LengthUnit",
    "Points",
    "Polylines",
    "Samples",
    "Singles",
    "Surface",
    "SurfaceStack",
    "Survey",
    "Table",
    "VerticalAxis",
    "Well",
    "WellPath",
    "allocate_in_memory",
]
