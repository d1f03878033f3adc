"""What the window needs to know of a kind of data."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, ClassVar, Generic, TypeVar

import numpy as np

from ...core.messages import tr
from ...core.model import Cube, Data, Floats, Points, Singles, Surface, SurfaceStack, VerticalAxis
from ...core.progress import Progress
from ...core.project.recipes.base import Reference
from ...core.project.store.manifest import Item
from ...views import colours
from ...views.colours import ColourScale
from ...views.numbers import decimals_for, value_text
from ...views.scenes.map import MapScene
from ...views.scenes.report import Block
from ...views.scenes.section import SectionScene
from ..display import Display
from .memo import Memo
from .snapshot import Snapshot
from .targets import MapValues, SectionCut, Space3D

Held = TypeVar("Held")
Valued = TypeVar("Valued", bound=Cube | Surface | SurfaceStack | Points)

Fact = tuple[str, str]
"""A title and a value, in the user's language."""

# By part key: measures of doubt darken as they grow, and departures diverge from zero.
_DOUBTS = ("unknown", "error", "std", "variance")
_DEPARTURES = ("difference", "residual", "dip")
# By part key, the scales that are a convention. Faults and doubtful picks are dark.
_CONVENTIONS: dict[str, dict[str, Any]] = {
    "levels": {"map": "rainbow", "reverse": True},
    "dip": {"map": "heat", "low": 0.0},
    "coherence": {"map": "grey", "high": 1.0},
    "confidence": {"map": "magma", "low": 0.0, "high": 1.0},
}


class Layer(ABC, Generic[Held]):
    """How data in one role is listed, described and drawn. By default it can be ticked, and draws nothing.

    Views call the drawing methods off the window's thread.
    """

    role: ClassVar[str]
    icon: ClassVar[str]
    group: ClassVar[str]
    """The heading that it stands under in the project tree."""
    is_drawn: ClassVar[bool] = True
    """Whether it has a tick box. What has none is read on a report."""
    is_drawn_in_results: ClassVar[bool] = True
    is_ticked_together: ClassVar[bool] = False
    """Whether it is ticked when it arrives, and its whole group can be ticked at once."""
    is_shown_by_click: ClassVar[bool] = True
    """Whether a click on its name shows it, besides selecting it."""
    colours_map: ClassVar[bool] = False
    """Whether the map can be coloured by it. Such a layer has `map_values` and a `colour_scale`."""
    is_volume: ClassVar[bool] = False
    """Whether the views slice it. One property and one seismic are shown at a time."""
    is_grid: ClassVar[bool] = False
    """Whether the section can show its profile. Of a result's grids, which lie on one another, one is shown."""
    is_on_survey: ClassVar[bool] = False
    """Whether its map is that of the seismic survey."""

    @abstractmethod
    def facts(self, data: Held) -> Iterator[Fact]:
        """For the properties panel."""

    def other_role(self, data: Held) -> tuple[str, str] | None:
        """Another role that the user may give it, and the title of that command."""
        return None

    def showing(self, display: Display, item: Item, reference: Reference) -> dict[str, Any]:
        """The fields of `Display` that change when it is shown."""
        if not self.is_drawn:
            return {}
        return {"focus": reference if self.colours_map else display.focus, "shown": display.shown | {reference}}

    def realizations(self, data: Held) -> int:
        """How many there are to step through; 0 for data that is only one thing."""
        return 0

    def realization(self, data: Held, index: int) -> Data | Held:
        """One of its `realizations`; data that has none is its own."""
        return data

    def colour_scale(self, data: Held, part: str) -> ColourScale | None:
        """The scale that a geologist would start from. `part` is its key in a result, or empty."""
        return None

    def usual_range(self, data: Held) -> tuple[float, float] | None:
        """The 1st and 99th percentiles of its values, if they can be told quickly."""
        return None

    def report_blocks(self, data: Held, title: str, *, is_main: bool) -> Sequence[Block]:
        """What it adds to the report of a result that has no page of its own; `is_main` for the first part."""
        return ()

    def map_values(self, snapshot: Snapshot, memo: Memo, reference: Reference, progress: Progress) -> MapValues:
        """What colours the map while it is the focus."""
        return MapValues()

    def is_rough(self, data: Held, scale: ColourScale) -> bool:
        """Whether contours would hide its map, and so are off until they are asked for."""
        return False

    def draw_on_map(self, scene: MapScene, snapshot: Snapshot, ticked: Sequence[Reference]) -> MapScene:
        """The scene with the ticked data over whatever colours it."""
        return scene

    def traces(self, data: Held, cut: SectionCut) -> tuple[Singles, VerticalAxis] | None:
        """A volume's values along a section, as [trace, sample]; None if it has no place in it."""
        return None

    def draw_on_section(self, scene: SectionScene, cut: SectionCut, ticked: Sequence[Reference]) -> SectionScene:
        """The scene of a section through the cubes, with the ticked data over it."""
        return scene

    def draped(self, data: Held, x: Floats, y: Floats, z: Floats, progress: Progress) -> Floats | None:
        """Its values at these places on a surface in 3D; None if it cannot colour a surface."""
        return None

    def draw_in_3d(self, space: Space3D, ticked: Sequence[Reference]) -> None:
        """Add the ticked data's shapes, and their colour scales, to the space."""
        return


class ValuesLayer(Layer[Valued]):
    """Data with a value in each cell, node or point, which can colour the map."""

    colours_map = True

    def colour_scale(self, data: Valued, part: str) -> ColourScale:
        scale = colours.scale_for(data, seismic=self.is_amplitude(part))
        if scale.categories:
            return scale
        if (part.startswith(_DOUBTS) or data.quantity == "Unknown weight") and scale.low >= 0:
            return replace(scale, map="heat", low=0.0, reverse=False, log=False)
        if part in _DEPARTURES and scale.low < 0 < scale.high:
            reach = max(-scale.low, scale.high)
            return replace(scale, map="difference", low=-reach, high=reach, reverse=False)
        return replace(scale, **_CONVENTIONS.get(part, {}))

    def is_amplitude(self, part: str) -> bool:
        """Whether values that swing about zero get the seismic's colours."""
        return part == "attribute"


def percentile_range(values: Floats) -> tuple[float, float] | None:
    """The 1st and 99th percentiles; None if no value is defined."""
    if not np.isfinite(values).any():
        return None
    low, high = np.nanpercentile(values, (1, 99))
    return low, high


def span_text(values: Floats, unit: str) -> str:
    """From the least to the greatest of the defined values."""
    defined = values[np.isfinite(values)]
    if not defined.size:
        return tr("none")
    ends = np.array([defined.min(), defined.max()], float)
    low, high = (value_text(end, decimals_for(ends) if np.ptp(ends) else None) for end in ends)
    return f"{low} … {high} {tr(unit)}".strip()
