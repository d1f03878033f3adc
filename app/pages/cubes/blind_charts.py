"""The charts that show how a cube did on blind wells."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ....core.geostat.bands import BAND_80
from ....core.messages import tr
from ....core.model import Floats, Table, VerticalAxis
from ....views.scenes.chart import Axis, Band, Bars, Chart, Line, Scatter, Series

# The crossplot is thinned to this. A judgement.
_MOST_DOTS = 4000
# The theme's colour for each method.
_COLOURS = {"model": "series0", "plain_kriging": "series1", "published": "series2"}


@dataclass(frozen=True, eq=False)
class BlindCharts:
    """Charts from a property cube's stored tables and report."""

    logs: Table
    """A property cube's `blind_logs`."""
    report: Mapping[str, Any]
    vertical: VerticalAxis

    @cached_property
    def wells(self) -> list[str]:
        """The names of those that were tested."""
        return list(dict.fromkeys(map(str, self.logs.columns.get("Well", ()))))

    def scores(self) -> Chart:
        """The model's error beside those of the two simpler methods."""
        scores = self.report["scores"]
        titles = {"model": tr("This cube"), "plain_kriging": tr("Plain kriging"), "published": tr("Published method")}
        keys = [key for key in titles if scores.get(key) is not None]
        bars = [
            Bars([row - 0.5, row + 0.5], [scores[key]], f"{titles[key]}: {scores[key]:.3g}", _COLOURS[key])
            for row, key in enumerate(keys)
        ]
        highest = max(scores[key] for key in keys) or 1.0
        y = Axis(tr("RMSE"), self.report["score_unit"], limits=(0, 1.08 * highest))
        return Chart(bars, Axis(names=("",) * len(keys)), y, tr("Error on blind wells"))

    def crossplot(self) -> Chart:
        """Blind predictions against the logs."""
        step = len(self.logs) // _MOST_DOTS + 1
        dots = Scatter(self._column("Measured")[::step], self._column("Predicted")[::step], colour="series0", size=3.5)
        diagonal = Line(self._limits, self._limits, colour="muted", width=1, dashed=True)
        correlation = self.report["scores"].get("correlation")
        title = tr("Correlation {value:.2f}", value=correlation) if correlation is not None else ""
        return Chart([diagonal, dots], self._axis(tr("Measured")), self._axis(tr("Predicted blind")), title)

    def histogram(self, table: Table) -> Chart:
        """The distributions of the logs and of the cube, from the part `histogram`."""
        low, high, logs, model = (np.asarray(table.columns[key], float) for key in ("From", "To", "Logs", "Model"))
        edges = np.r_[low, high[-1]]
        bars = [Bars(edges, 100 * logs, tr("Logs"), "muted"), Bars(edges, 100 * model, tr("Cube"), "series0")]
        x = Axis(self.report["curve"], self.report["unit"], log=self._is_log and edges[0] > 0)
        return Chart(bars, x, Axis(tr("Share"), "%"), tr("Distribution"))

    def track(self, well: str, baselines: Sequence[str] = ()) -> Chart:
        """One well, on the same scale of values as all the others. `baselines` are keys of the scores."""
        rows = self._names == well
        position, measured, predicted, error = (
            self._column(name)[rows] for name in ("Position", "Measured", "Predicted", "Error")
        )
        # A missing value in each gap of the log keeps lines from bridging it.
        steps = np.diff(position)
        gaps = np.flatnonzero(np.abs(steps) > 3 * np.median(np.abs(steps))) + 1 if len(steps) else np.empty(0, int)

        def broken(values: Floats) -> Floats:
            return np.insert(values, gaps, np.nan)

        position = broken(position)
        series: list[Series] = [error_band(position, broken(predicted), broken(error), is_log=self._is_log)]
        for key in baselines:
            column = {"plain_kriging": "Plain kriging", "published": "Published method"}[key]
            series.append(Line(broken(self._column(column)[rows]), position, colour=_COLOURS[key], width=1.2))
        series += [
            Line(broken(predicted), position, colour="series0"),
            Line(broken(measured), position, colour="ink", width=1.1),
        ]
        down = Axis(tr("Time") if self.vertical.domain == "time" else tr("Depth"), self.vertical.unit, inverted=True)
        return Chart(series, self._axis(self.report["curve"]), down, well)

    def _column(self, name: str) -> Floats:
        return np.asarray(self.logs.columns[name], float)

    def _axis(self, label: str) -> Axis:
        return Axis(label, self.report["unit"], log=self._is_log, limits=self._limits)

    @property
    def _is_log(self) -> bool:
        return bool(self.report["model"]["logarithmic"])

    @cached_property
    def _names(self) -> np.ndarray:
        return np.array(self.logs.columns["Well"])

    @cached_property
    def _limits(self) -> tuple[float, float]:
        values = np.r_[self._column("Measured"), self._column("Predicted")]
        low, high = np.nanquantile(values[values > 0] if self._is_log else values, [0.001, 0.999]).tolist()
        return (low / 1.5, high * 1.5) if self._is_log else (low - 0.08 * (high - low), high + 0.08 * (high - low))


def error_band(down: Floats, predicted: Floats, error: Floats, *, is_log: bool) -> Band:
    """Where 80% of the true values should lie. A curve modelled as its logarithm errs by a factor."""
    if not is_log:
        return Band(down, predicted - BAND_80 * error, predicted + BAND_80 * error, colour="series0", vertical=True)
    factor = np.exp(BAND_80 * np.arcsinh(error / np.where(predicted > 0, predicted, np.nan)))
    return Band(down, predicted / factor, predicted * factor, colour="series0", vertical=True)
