"""Scenes side by side as marks."""

from collections.abc import Sequence
from dataclasses import replace

from . import keys
from .chart import Chart
from .chart_drawing import draw_chart
from .drawing import Box, ColourBar, Drawing, Measure
from .map import MapScene
from .map_drawing import draw_map
from .marks import Mark
from .report import Scene
from .section_drawing import draw_section

# Pixels that keep a shared bar level with the frames beside it, which have a title above and an axis and a legend
# below. Judgements.
_ABOVE_A_BAR, _BELOW_A_BAR = 30, 44


def draw_scene(scene: Scene) -> Drawing:
    """A chart, a map or a section as marks."""
    if isinstance(scene, Chart):
        return draw_chart(scene)
    return draw_map(scene) if isinstance(scene, MapScene) else draw_section(scene)


def draw_row(scenes: Sequence[Scene]) -> tuple[list[Drawing], Sequence[ColourBar]]:
    """The drawings, and the colour bars that they all have, which are taken out to stand once at the right."""
    drawings = list(map(draw_scene, scenes))
    scales = {tuple(bar.scale for bar in drawing.colour_bars) for drawing in drawings}
    if len(drawings) < 2 or len(scales) > 1:
        return drawings, ()
    return [replace(drawing, colour_bars=()) for drawing in drawings], drawings[0].colour_bars


def shared_bars(bars: Sequence[ColourBar], room: Box, measure: Measure) -> list[Mark]:
    """The colour bars of a whole row, in the room at its right."""
    beside = Box(room.left - 6, room.top + _ABOVE_A_BAR, 0, room.height - _ABOVE_A_BAR - _BELOW_A_BAR)
    return keys.colour_bars(bars, beside, measure)
