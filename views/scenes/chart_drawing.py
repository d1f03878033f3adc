"""A chart as marks."""

from dataclasses import replace
from itertools import count

import numpy as np
from numpy.typing import ArrayLike

from ...core.model import Floats
from .chart import Axis, Band, Bars, Chart, Handle, Image, Line, Marker, Scatter
from .drawing import ColourBar, Drawing, Labels, LegendEntry, Limits, padded
from .marks import Areas, Dots, Lines, Mark, Raster, between, rectangle, runs

# Pale enough for lines to show through. A judgement.
_BAND_OPACITY = 0.22


def draw_chart(chart: Chart) -> Drawing:
    """A chart's series as marks, with their legend and limits."""
    marks: list[Mark] = []
    legend: list[LegendEntry] = []
    labels: list[Labels] = []
    markers: list[Marker] = []
    bars: list[ColourBar] = []
    colours = (f"series{number}" for number in count())
    for series in chart.series:
        if isinstance(series, Marker):
            markers.append(replace(series, at=float(_along(chart.x if series.vertical else chart.y, series.at))))
        elif isinstance(series, Image):
            left, right, low, high = series.extent
            corners = chart_places(chart, [left, right, left], [low, low, high])
            marks.append(Raster(series.scale.rgba(series.values), corners, smooth=False))
            bars.append(ColourBar(series.scale))
        elif isinstance(series, Handle):
            marks.append(Dots(chart_places(chart, [series.x], [series.y]), 12, "canvas", series.colour, 2.5))
        else:
            drawn, entry = _series(chart, series, series.colour or next(colours))
            marks += drawn
            if series.label and all(other.label != series.label for other in legend):
                legend.append(entry)
            if isinstance(series, Scatter) and series.names:
                labels.append(Labels(chart_places(chart, series.x, series.y), series.names, colour="muted"))
    limits = _limits(chart, marks, markers)
    return Drawing(marks, limits, chart.x, chart.y, chart.title, labels, markers, legend, bars, chart.equal, grid=True)


def chart_places(chart: Chart, x: ArrayLike, y: ArrayLike) -> Floats:
    """Where values lie in the chart's drawing."""
    return np.stack(np.broadcast_arrays(_along(chart.x, x), _along(chart.y, y)), axis=-1)


def _along(axis: Axis, values: ArrayLike) -> Floats:
    values = np.asarray(values, np.float64)
    return np.log10(np.where(values > 0, values, np.nan)) if axis.log else values


def _series(chart: Chart, series: Line | Band | Scatter | Bars, colour: str) -> tuple[list[Mark], LegendEntry]:
    if isinstance(series, Line):
        places = chart_places(chart, series.x, series.y)
        line = Lines(runs(places) if places.ndim == 3 else places, colour, series.width, series.dashed, series.opacity)
        return [line], LegendEntry(series.label, "dashes" if series.dashed else "line", colour, series.opacity)
    if isinstance(series, Scatter):
        places = chart_places(chart, series.x, series.y)
        dots = Dots(places, series.size, colour, "canvas" if len(places) < 500 and series.size >= 6 else "", 0.7)
        return [dots], LegendEntry(series.label, "dot", colour)
    if isinstance(series, Band):
        area = Areas(_band(chart, series), colour, _BAND_OPACITY)
        return [area], LegendEntry(series.label, "area", colour, _BAND_OPACITY)
    opacity = 0.8 if sum(isinstance(other, Bars) for other in chart.series) == 1 else 0.45
    outline = _bars(chart, series)
    marks: list[Mark] = [Areas(outline, colour, opacity), Lines(outline, "canvas", opacity=0.7)]
    return marks, LegendEntry(series.label, "area", colour, opacity)


def _band(chart: Chart, band: Band) -> Floats:
    if band.vertical:
        return between(chart_places(chart, band.low, band.along), chart_places(chart, band.high, band.along))
    return between(chart_places(chart, band.along, band.low), chart_places(chart, band.along, band.high))


def _bars(chart: Chart, bars: Bars) -> Floats:
    base_axis, height_axis = (chart.y, chart.x) if bars.horizontal else (chart.x, chart.y)
    edges, heights = _along(base_axis, bars.edges), _along(height_axis, bars.heights)
    floor = float(np.nanmin(heights, initial=0.0)) - 0.3 if height_axis.log else 0.0
    gap = 0.15 if base_axis.names else 0.0
    outline = runs(
        rectangle(left + gap, right - gap, floor, height)
        for left, right, height in zip(edges[:-1], edges[1:], heights, strict=True)
        if np.isfinite(left + right + height)
    )
    return outline[:, ::-1] if bars.horizontal else outline


def _limits(chart: Chart, marks: list[Mark], markers: list[Marker]) -> Limits:
    groups = [mark.corners if isinstance(mark, Raster) else getattr(mark, "places", np.empty((0, 2))) for mark in marks]
    groups += [np.array([[marker.at, np.nan] if marker.vertical else [np.nan, marker.at]]) for marker in markers]
    places = np.concatenate([np.empty((0, 2)), *groups])
    margin = 0.0 if any(isinstance(series, Image) for series in chart.series) else 0.05
    ranges = []
    for axis, values, horizontal in ((chart.x, places[:, 0], True), (chart.y, places[:, 1], False)):
        stated = _along(axis, axis.limits or np.nan)
        values = stated if np.isfinite(stated).all() else values[np.isfinite(values)]
        least, most = (float(values.min()), float(values.max())) if values.size else (0.0, 1.0)
        low, high = padded(least, most, 0.0 if values is stated else margin)
        standing = any(isinstance(series, Bars) and series.horizontal == horizontal for series in chart.series)
        ranges.append((0.0 if standing and least == 0 else low, high))
    return (*ranges[0], *ranges[1])
