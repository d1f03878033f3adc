"""Values along a 2D line read better as a graph than as a thread across a map."""

from dataclasses import replace

import numpy as np

from ....core.messages import tr
from ....core.model import Points
from ....views.scenes.chart import Axis, Chart, Line, Marker, Scatter, Series
from ....views.scenes.map import MapScene


def map_or_profile(scene: MapScene, level: float | None = None) -> MapScene | Chart:
    """A map of a 3D survey stays as it is. On a profile, `level` is marked."""
    line, scale = scene.surface, scene.scale
    if not isinstance(line, Points) or scale is None:
        return scene
    distance = np.r_[0, np.cumsum(np.hypot(np.diff(line.x), np.diff(line.y)))]
    series: list[Series] = [Line(distance, line.values, colour="series0")]
    if level is not None:
        series.append(Marker(level, f"{level:g}", "danger", vertical=False))
    if wells := scene.wells:
        trace = np.hypot(line.x - wells.x[:, None], line.y - wells.y[:, None]).argmin(axis=1)
        flagged, names = np.isin(np.arange(len(trace)), wells.flagged), np.array(wells.names)
        for shown, style in (
            (~flagged, Scatter((), (), colour="ink")),
            (flagged, Scatter((), (), wells.flag_label, "danger", 10)),
        ):
            if shown.any():
                at = trace[shown]
                series.append(replace(style, x=distance[at], y=line.values[at], names=tuple(names[shown].tolist())))
    # The scale's limits are shared by pictures that are to be compared.
    ends = np.r_[scale.limits, line.values[np.isfinite(line.values)]]
    margin = 0.0 if scale.log else 0.05 * np.ptp(ends)
    up = Axis(scale.label, scale.unit, log=scale.log, limits=(ends.min() - margin, ends.max() + margin))
    return Chart(series, Axis(tr("Distance"), scene.unit), up, scene.title)
