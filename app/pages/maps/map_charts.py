"""The charts of a map's page."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....core.geostat.covariance import Covariance, Shape
from ....core.geostat.ellipses import to_circle
from ....core.geostat.variograms import Rose
from ....core.messages import tr
from ....core.model import Ellipse, Table
from ....views.colours import ColourScale
from ....views.scenes.chart import Axis, Chart, Handle, Image, Line, Scatter, Series

# Judgements of layout: points on a model's curve, and the axis's top over the highest value.
_CURVE_POINTS = 120
_HEADROOM = 1.25
# In radii of the variogram map.
_ELLIPSE_SIZE = 0.8


@dataclass(frozen=True, eq=False)
class VariogramCharts:
    """The wells' variograms, over which any model can be drawn."""

    rose: Rose
    by_offset: np.ndarray
    map_unit: str

    @classmethod
    def of(cls, report: Mapping[str, Any]) -> "VariogramCharts":
        """From a map's stored report."""
        stored = report["experimental"]
        return cls(Rose.of_report(stored), np.array(stored["map"], np.float64), report["map_unit"])

    def directional(self, model: Covariance, *, across: bool, handles: tuple[Handle, ...] = ()) -> Chart:
        """Both directions share their axes, so that they can be compared."""
        azimuth = (model.ellipse.azimuth + 90 * across) % 180
        measured, lags = self.rose.along(azimuth), np.linspace(0, self.rose.reach, _CURVE_POINTS)
        # Classes with few pairs scatter widely, and are drawn small.
        firm = measured.pairs >= min(30, np.median(measured.pairs) / 2 if len(measured.pairs) else 0)
        series: list[Series] = [
            Scatter(measured.lags[~firm], measured.semivariances[~firm], colour="muted", size=4),
            Scatter(measured.lags[firm], measured.semivariances[firm], tr("Wells"), "ink"),
            Line(lags, model.variogram(lags, azimuth), tr("Model"), "accent", 2.2),
        ]
        title = (
            tr("Across, {azimuth:.0f}°", azimuth=azimuth) if across else tr("Along, {azimuth:.0f}°", azimuth=azimuth)
        )
        if model.ellipse.ratio == 1:
            title = tr("Azimuth {azimuth:.0f}°", azimuth=azimuth)
        top = _HEADROOM * max(
            self._highest(model.ellipse.azimuth),
            float(model.variogram(0.8 * self.rose.reach, model.ellipse.azimuth + 90)),
        )
        x = Axis(tr("Distance"), self.map_unit, limits=(-0.03 * self.rose.reach, self.rose.reach))
        return Chart([*series, *handles], x, Axis(tr("Semivariance"), limits=(-0.04 * top, top)), title)

    def variogram_map(self, model: Covariance, *, with_handle: bool = False) -> Chart:
        """With the shape of the model's ellipse; the handle at its tip turns it."""
        edge = self.rose.reach * len(self.by_offset) / (len(self.by_offset) - 1)
        scale = ColourScale(0.0, self._highest(model.ellipse.azimuth), "viridis")
        turn = np.linspace(0, 2 * np.pi, _CURVE_POINTS)
        outline = np.column_stack([np.cos(turn), np.sin(turn)]) @ np.linalg.inv(to_circle(model.ellipse))
        outline *= _ELLIPSE_SIZE * self.rose.reach
        series: list[Series] = [
            Image(self.by_offset, (-edge, edge, -edge, edge), scale),
            Line(outline[:, 0], outline[:, 1], colour="#000000", width=3.6, opacity=0.5),
            Line(outline[:, 0], outline[:, 1], colour="#ffffff", width=1.8),
        ]
        series += [Handle("azimuth", *outline[0])] if with_handle else []
        axes = Axis(tr("East"), self.map_unit), Axis(tr("North"), self.map_unit)
        return Chart(series, *axes, tr("Variogram map"), equal=True)

    def _highest(self, azimuth: float) -> float:
        both = [self.rose.along(azimuth + turn) for turn in (0, 90)]
        firm = [each.semivariances[each.pairs >= np.median(each.pairs) / 4] for each in both if len(each.pairs)]
        return float(np.concatenate([[0.0], *firm]).max()) or 1.0


def stored_model(report: Mapping[str, Any]) -> Covariance:
    """The variogram in use. A circle is given the azimuth at which the wells' variograms were taken."""
    model = report["variogram"]
    ellipse = Ellipse(report["experimental"]["azimuth"], model["ratio"])
    shape = Shape(model["model"], model["smoothness"] or Shape().smoothness)
    return Covariance(shape, model["range"], model["sill"], model["nugget"], ellipse)


def azimuth_towards(east: float, north: float) -> float:
    """Of the axis through an offset, in whole degrees from 0 to 179."""
    return round(math.degrees(math.atan2(east, north))) % 180


def crossplot(residuals: Table, suspects: list[str], unit: str) -> Chart:
    """The first scatter holds every row of the table, in its order."""
    measured, predicted = (np.asarray(residuals.columns[name], np.float64) for name in ("Value", "Predicted"))
    names = np.array(residuals.columns["Well"])
    suspect, ends = (
        np.isin(names, suspects),
        [min(measured.min(), predicted.min()), max(measured.max(), predicted.max())],
    )
    series: list[Series] = [
        Scatter(predicted, measured, colour="accent", size=7 if len(names) < 200 else 4),
        Line(ends, ends, colour="muted", width=1, dashed=True),
        Scatter(predicted[suspect], measured[suspect], colour="danger", names=tuple(names[suspect].tolist())),
    ]
    return Chart(series, Axis(tr("Predicted"), unit), Axis(tr("Measured"), unit), tr("Each well left out"))
