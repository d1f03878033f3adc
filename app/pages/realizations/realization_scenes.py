"""Pictures of realizations that the page and the preview share."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ....core.errors import InterwellError
from ....core.messages import tr
from ....core.model import Floats, Points, Polylines, Surface, SurfaceStack
from ....core.progress import Progress
from ....core.project.recipes.base import Outcome, Reference, Workspace
from ....views.numbers import with_unit
from ....views.scenes.chart import Axis, Chart, Line, Scatter, Series
from ....views.scenes.map import LineKind, MapLines, MapWells
from ....views.scenes.section import SectionLine, SectionScene, SectionWell

# Judgements of legibility: the realizations on a section, the wells posted and named on a map, and the wells on a
# section, with how many cells off it they may lie.
_MOST_IN_A_FAN = 50
_MOST_POSTED, _MOST_NAMED = 5000, 30
_MOST_WELLS_ON_A_SECTION = 60
_CELLS_OF_REACH = 2.5


def variogram_chart(variograms: Mapping[str, Any], unit: str, map_unit: str) -> Chart:
    """The wells' variogram over those of realizations."""
    wells, lags, realized = variograms["wells"], variograms["lags"], np.array(variograms["realizations"])
    label = tr("Realizations") if len(realized) > 1 else tr("Realization {number}", number=1)
    width, opacity = (1.0, 0.45) if len(realized) > 1 else (1.6, 1.0)
    series: list[Series] = [
        Line(lags, realized, label, "accent", width, opacity=opacity),
        Scatter(wells["lags"], wells["semivariances"], tr("Wells"), "ink"),
    ]
    top = 1.12 * max([*wells["semivariances"], *realized.ravel()], default=0.0) or 1.0
    squared = "" if not unit else f"{tr(unit)}²" if unit.isalpha() else f"({tr(unit)})²"
    return Chart(series, Axis(tr("Distance"), map_unit), Axis(tr("Semivariance"), squared, limits=(0.0, top)))


def posted(wells: Points, *, coloured: bool = True, named: bool = True) -> MapWells | None:
    """The wells as marks on a map, or None if they would hide it."""
    if len(wells) > _MOST_POSTED:
        return None
    names = wells.names if named and len(wells) <= _MOST_NAMED else ()
    return MapWells(wells.x, wells.y, names, wells.values if coloured else None)


def lines_of(workspace: Workspace, reference: Reference | None, kind: LineKind) -> list[MapLines]:
    """None, if they have been deleted since."""
    try:
        return [MapLines(workspace.load(reference, Polylines), kind)] if reference else []
    except InterwellError:
        return []


def most_telling_place(outcome: Outcome) -> tuple[float, float]:
    """A well near the middle of the field, so that the first section shows the fan closing."""
    wells = outcome.part("wells", Points)
    middle = int(np.hypot(wells.x - np.median(wells.x), wells.y - np.median(wells.y)).argmin())
    return float(wells.x[middle]), float(wells.y[middle])


def course_through(stack: SurfaceStack, place: tuple[float, float], northward: bool) -> tuple[Floats, Floats]:
    """Right across the map."""
    lattice = stack.lattice
    column, row = lattice.to_index(*place)
    if northward:
        return lattice.to_world(
            column.clip(0, lattice.columns - 1), np.linspace(0, lattice.rows - 1, 2 * lattice.rows - 1)
        )
    return lattice.to_world(np.linspace(0, lattice.columns - 1, 2 * lattice.columns - 1), row.clip(0, lattice.rows - 1))


def fan_section(outcome: Outcome, place: tuple[float, float], northward: bool, progress: Progress) -> SectionScene:
    """Many realizations along one line through a place, with the wells near it."""
    stack, wells = outcome.part("realizations", SurfaceStack), outcome.part("wells", Points)
    (x, y), fan, map_unit = course_through(stack, place, northward), [], outcome.report["map_unit"]
    for number in range(min(len(stack), _MOST_IN_A_FAN)):
        progress.check()
        fan.append(stack.sample(number, x, y))
    expected, low, high = (outcome.part(key, Surface).sample(x, y) for key in ("expectation", "q10", "q90"))
    lines = [
        SectionLine(tr("Expectation"), expected, "ink"),
        SectionLine(tr("q10 and q90"), low, "series1", dashed=True),
        SectionLine("", high, "series1", dashed=True),
    ]
    along, well_along, off = (y, wells.y, wells.x - x[0]) if northward else (x, wells.x, wells.y - y[0])
    nearest = np.argsort(np.abs(off))[:_MOST_WELLS_ON_A_SECTION]
    near, nowhere = nearest[np.abs(off[nearest]) <= _CELLS_OF_REACH * stack.lattice.x_step], np.empty(0)
    tops = [(wells.names[k] if wells.names else "", float(well_along[k]), float(wells.values[k])) for k in near]
    return SectionScene(
        along,
        x,
        y,
        with_unit("Y" if northward else "X", map_unit),
        tr(stack.quantity) if stack.quantity else tr("Value"),
        horizons=lines,
        wells=[SectionWell("", nowhere, nowhere, tops=tops)] if tops else (),
        fan=np.array(fan),
        downward=stack.measure.is_downward,
        unit=map_unit,
        vertical_unit=stack.unit,
    )
