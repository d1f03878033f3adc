"""What each view hands a layer to draw into, or takes from it."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ...core.model import Floats, Points, Surface, Survey, VerticalAxis
from ...core.progress import Progress
from ...core.project.recipes.base import Reference
from ...core.seismic.sections import SectionLine
from ...views.colours import ColourScale
from ...views.view3d.scene import Shape
from .memo import Memo
from .snapshot import Snapshot

Sheet = Surface | Points
"""Values in map view: a grid, or spots such as the traces of a 2D line."""


@dataclass(frozen=True, eq=False)
class MapValues:
    """The values that colour the map, and its error zones."""

    values: Sheet | None = None
    title: str = ""
    doubt: Sheet | None = None
    """The unknown weight or the error at the same places."""
    depth: Sheet | float | None = None
    """Where the values lie on the seismic's vertical axis."""
    offsets: Floats = field(default_factory=lambda: np.zeros(1))
    """For a slice along a horizon, those that stay within the cube."""
    remark: str = ""
    is_posted: bool = False
    """The values are points to post as wells, in place of a coloured picture."""
    unit: str = ""
    """For a colour scale that names none."""


@dataclass(frozen=True, eq=False)
class SectionCut:
    """Where a section cuts the cubes."""

    snapshot: Snapshot
    memo: Memo
    progress: Progress
    survey: Survey
    corners: Floats
    line: SectionLine
    along: Callable[[Floats], Floats]
    """Takes a value at each bin of the survey to one at each trace of the section."""
    has_fan: bool
    """Whether realizations are drawn all together, behind the chosen one."""


@dataclass(eq=False)
class Space3D:
    """A 3D scene that is being filled."""

    snapshot: Snapshot
    memo: Memo
    relief: Reference | None
    """The grid or points that the scene is built around, when it is not built around the survey or the wells."""
    relief_values: Sheet | None = None
    vertical: VerticalAxis | None = None
    """Set when Z is a time or a depth."""
    shapes: list[Shape] = field(default_factory=list)
    scales: list[ColourScale] = field(default_factory=list)
    """Those that get a colour bar, the most important first."""
    owners: dict[ColourScale, Reference] = field(default_factory=dict)

    def scale(self, reference: Reference) -> ColourScale:
        """An item's colour scale, noted so that a click on its bar edits that item's colours."""
        scale = self.snapshot.scale(reference)
        self.owners[scale] = reference
        return scale
