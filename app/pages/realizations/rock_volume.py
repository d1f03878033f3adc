"""Rock volumes: their histogram with P90, P50 and P10, the chance of exceeding each, and where the rock is."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ....core.messages import tr, translatable
from ....core.model import Floats, Table
from ....views.numbers import value_text
from ....views.scenes.chart import Axis, Chart, Line, Marker, Scatter, histogram
from ....views.scenes.report import Block, Heading, Row
from ..blocks import BlockPage
from .realization_scenes import lines_of

# In pixels. A judgement.
_MAP_HEIGHT = 380


class Page(BlockPage):
    """The report on gross rock volume."""

    def body(self, *, on_paper: bool) -> Iterator[Block]:
        report, table = self.outcome.report, self.table("volumes")
        volumes, unit = np.array(report["volumes"]) / 1e6, table.units["Volume"]
        polygon = lines_of(self.session.contents.workspace, getattr(self.outcome.chosen, "polygon", None), "polygon")
        thickness, probability = (replace(self.map_of(key), lines=polygon) for key in ("thickness", "probability"))
        if len(volumes) == 1:
            yield thickness
            return
        titles = {"p90": tr("P90 (low)"), "p50": tr("P50"), "p10": tr("P10 (high)")}
        cases = {title: report[key] / 1e6 for key, title in titles.items()}
        axis = Axis(tr("Gross rock volume"), unit)
        yield Row([_histogram(volumes, cases, axis), _exceedance(volumes, cases, axis)])
        yield Table(
            {
                translatable("Case"): (*cases, tr("Mean")),
                translatable("Volume"): np.array([*cases.values(), volumes.mean()]),
                translatable("Meaning"): (
                    tr("Nine realizations in ten hold more"),
                    tr("Half of them hold more"),
                    tr("One in ten holds more"),
                    tr("The expected volume"),
                ),
            },
            {"Volume": unit},
        )
        yield Row([thickness, probability], _MAP_HEIGHT)
        if not on_paper:
            yield from (Heading(tr("Each realization")), table)


def _histogram(volumes: Floats, cases: dict[str, float], axis: Axis) -> Chart:
    markers = [Marker(volume, f"{title}: {value_text(volume)}") for title, volume in cases.items()]
    bars = histogram(volumes, colour="accent")
    # Room above the bars for the markers' labels.
    return Chart([bars, *markers], axis, Axis(tr("Realizations"), limits=(0, 1.35 * float(np.max(bars.heights)))))


def _exceedance(volumes: Floats, cases: dict[str, float], axis: Axis) -> Chart:
    curve = Line(np.sort(volumes), np.linspace(100, 0, len(volumes)), colour="accent")
    points = Scatter(list(cases.values()), [90, 50, 10], colour="ink", names=tuple(cases))
    return Chart([curve, points], axis, Axis(tr("Chance of holding more"), "%", limits=(0, 100)))
