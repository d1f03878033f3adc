"""Wells."""

from collections.abc import Iterator

import numpy as np

from ...core.messages import tr, translatable
from ...core.model import Well
from .base import Fact, Layer, span_text


class WellLayer(Layer[Well]):
    """Each view draws the wells itself, in its `wells.py`, since it has its own choices of log, tops and reach."""

    role, icon, group = "well", "tower-fire", translatable("Wells")
    is_ticked_together = True
    is_shown_by_click = False
    # Predicted logs are stored as wells, and must never be taken for measured ones.
    is_drawn_in_results = False

    def facts(self, data: Well) -> Iterator[Fact]:
        if data.head:
            yield tr("Head"), f"X {data.head.x:.1f}, Y {data.head.y:.1f}"
            yield tr("KB"), f"{data.head.kb:g} {tr('m')}"
        if not data.is_located:
            yield tr("Position"), tr("unknown")
        elif data.track or data.deviation:
            path = data.path
            reach = np.hypot(path.x - path.x[0], path.y - path.y[0]).max()
            yield tr("Path"), tr("surveyed; reaches {distance:.0f} from the head", distance=reach)
        else:
            yield tr("Path"), tr("taken as vertical")
        yield tr("Checkshots"), str(len(data.checkshots.twt)) if data.checkshots else tr("none")
        if data.time_shift:
            yield tr("Tie shift"), f"{data.time_shift:+g}"
        for curve in data.curves:
            yield curve.name, span_text(curve.values, curve.unit)
        if data.tops:
            yield tr("Tops"), ", ".join(f"{name} {md:g}" for name, md in data.tops.items())
