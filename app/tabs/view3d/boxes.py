"""The box that frames a survey, a surface or the wells alone."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....core.messages import tr
from ....core.model import METRES_PER, Floats, Points, Surface, Survey, VerticalAxis, Well
from ....core.model.frame import Frame
from ....views.numbers import with_unit
from ....views.view3d.scene import Box, Ruler
from ...layers.levels import axis_for, level_title

# As a share of the longer side, so that a straight 2D line or a single well still has a box.
_NARROWEST = 0.15


def _vertical_label(vertical: VerticalAxis) -> str:
    return with_unit(tr("Time") if vertical.domain == "time" else tr("Depth"), vertical.unit)


def survey_box(survey: Survey) -> Box:
    """Along the inlines and crosslines, or along a 2D line."""
    vertical = survey.vertical
    down = Ruler(_vertical_label(vertical), vertical.first, max(vertical.last, vertical.first + vertical.step))
    if survey.is_line:
        return _box_along(survey.x.ravel(), survey.y.ravel(), down)
    x, y = survey.x, survey.y
    first, second = ((float(x[end] - x[0, 0]), float(y[end] - y[0, 0])) for end in ((-1, 0), (0, -1)))
    if first[0] * second[1] == first[1] * second[0]:
        return _box_around(x, y, down)
    inlines = Ruler(tr("Inline"), int(survey.inlines[0]), int(survey.inlines[-1]))
    crosslines = Ruler(tr("Crossline"), int(survey.crosslines[0]), int(survey.crosslines[-1]))
    return Box((float(x[0, 0]), float(y[0, 0])), (first, second), (inlines, crosslines, down))


def relief_box(data: Surface | Points, *others: Surface | Points) -> tuple[Box, VerticalAxis | None]:
    """The axis is given when the values are times or depths. The box is also high enough for the `others`."""
    x, y = (data.x, data.y) if isinstance(data, Points) else np.reshape(data.lattice.bounds, (2, 2))
    values = np.concatenate([np.ravel(each.values) for each in (data, *others)])
    if not isinstance(data, Points) and data.categories:
        return _box_around(x, y, Ruler("", 1.0, -1.0)), None
    measure = data.measure
    label = tr(data.quantity) or level_title(measure)
    return _box_around(x, y, _ruler_over(values, with_unit(label, data.unit), downward=measure.is_downward)), axis_for(
        measure
    )


def to_scale(box: Box, unit: str, frame: Frame) -> Box:
    """With the size of its vertical unit. Whatever is not a length counts as metres."""
    return replace(box, z_unit=METRES_PER.get(unit, 1.0) / frame.metres)


def wells_box(wells: Sequence[Well]) -> tuple[Box, VerticalAxis]:
    """Around the wells' paths, with its axis of TVDSS."""
    vertical = VerticalAxis(0.0, 1.0, 1, "depth", "m")
    x, y, tvdss = np.hstack([[well.path.x, well.path.y, well.path.tvdss] for well in wells])
    return _box_around(x, y, _ruler_over(tvdss, _vertical_label(vertical), downward=True)), vertical


def _box_along(x: Floats, y: Floats, down: Ruler) -> Box:
    """Along the chord of a 2D line, so that the line can be seen face on."""
    places = x + 1j * y
    if places[-1] == places[0]:
        return _box_around(x, y, down)
    heading = (places[-1] - places[0]) / abs(places[-1] - places[0])
    turned = (places - places[0]) / heading
    upright = _box_around(turned.real, turned.imag, down)
    corner, first, second = (complex(*pair) * heading for pair in (upright.corner, *upright.sides))
    rulers = replace(upright.rulers[0], label=tr("Distance")), Ruler("", 0.0, 0.0), down
    return Box(_pair(places[0] + corner), (_pair(first), _pair(second)), rulers)


def _pair(place: complex) -> tuple[float, float]:
    return float(place.real), float(place.imag)


def _box_around(x: Floats, y: Floats, down: Ruler) -> Box:
    """Along the map's axes."""
    low, high = np.array([x.min(), y.min()]), np.array([x.max(), y.max()])
    widening = np.maximum(_NARROWEST * ((high - low).max() or 5000.0) - (high - low), 0) / 2
    (west, south), (east, north) = (low - widening).tolist(), (high + widening).tolist()
    rulers = Ruler("X", west, east), Ruler("Y", south, north), down
    return Box((west, south), ((east - west, 0.0), (0.0, north - south)), rulers)


def _ruler_over(values: Floats, label: str, *, downward: bool) -> Ruler:
    """With room to spare, so that other realizations fit too."""
    known = values[np.isfinite(values)]
    low, high = (float(known.min()), float(known.max())) if known.size else (0.0, 0.0)
    spare = 0.08 * (high - low) or 1.0
    return Ruler(label, low - spare, high + spare) if downward else Ruler(label, high + spare, low - spare)
