"""What there is to say of each kind of data, for the tree and the properties panel."""

from collections.abc import Iterator

import numpy as np

from ...core.messages import tr, translatable
from ...core.model import Cube, Data, Floats, Lattice, Points, Polylines, Surface, SurfaceStack, Table, Well
from ...views.numbers import decimals_for, value_text

Fact = tuple[str, str]

ROLE_ICONS = {
    "seismic": "waveform",
    "cube": "cube-outline",
    "well": "tower-fire",
    "horizon": "layers-outline",
    "surface": "map-outline",
    "stack": "layers-triple-outline",
    "points": "scatter-plot-outline",
    "lines": "vector-polyline",
    "table": "table",
    "result": "file-outline",
}

FRESHNESS_NOTES = {
    "out_of_date": translatable("Out of date: an input has changed since this was computed."),
    "input_deleted": translatable("One of its inputs was deleted. The result is kept as it was."),
}


def facts_of(data: Data) -> Iterator[Fact]:
    match data:
        case Cube():
            yield from _cube_facts(data)
        case Well():
            yield from _well_facts(data)
        case Surface():
            yield from _lattice_facts(data.lattice)
            yield tr("Values"), _span(data.values, data.unit)
        case SurfaceStack():
            yield tr("Realizations"), str(len(data))
            yield from _lattice_facts(data.lattice)
        case Points():
            yield tr("Points"), str(len(data))
            yield data.quantity or tr("Values"), _span(data.values, data.unit)
            if data.columns or data.labels:
                yield tr("Columns"), ", ".join([*data.columns, *data.labels])
        case Polylines():
            yield tr("Lines"), str(len(data.lines))
            yield tr("Points"), str(sum(map(len, data.lines)))
        case Table():
            yield tr("Rows"), str(len(data))


def _cube_facts(cube: Cube) -> Iterator[Fact]:
    survey, vertical = cube.survey, cube.survey.vertical
    if survey.is_line:
        yield tr("Traces"), str(survey.x.size)
    else:
        yield tr("Inlines"), f"{survey.inlines[0]} – {survey.inlines[-1]} ({len(survey.inlines)})"
        yield tr("Crosslines"), f"{survey.crosslines[0]} – {survey.crosslines[-1]} ({len(survey.crosslines)})"
    extent = tr(
        "{first:g} – {last:g} {unit}, every {step:g}",
        first=vertical.first,
        last=vertical.last,
        unit=tr(vertical.unit),
        step=vertical.step,
    )
    yield tr("Time") if vertical.domain == "time" else tr("Depth"), extent
    if cube.usual_range and not cube.categories:
        yield tr("Usual values"), _span(np.array(cube.usual_range), cube.unit)


def _well_facts(well: Well) -> Iterator[Fact]:
    if well.head:
        yield tr("Head"), f"X {well.head.x:.1f}, Y {well.head.y:.1f}"
        yield tr("KB"), f"{well.head.kb:g} {tr('m')}"
    if not well.is_located:
        yield tr("Position"), tr("unknown")
    elif well.track or well.deviation:
        path = well.path
        reach = np.hypot(path.x - path.x[0], path.y - path.y[0]).max()
        yield tr("Path"), tr("surveyed; reaches {distance:.0f} from the head", distance=reach)
    else:
        yield tr("Path"), tr("taken as vertical")
    yield tr("Checkshots"), str(len(well.checkshots.twt)) if well.checkshots else tr("none")
    if well.time_shift:
        yield tr("Tie shift"), f"{well.time_shift:+g}"
    for curve in well.curves:
        yield curve.name, _span(curve.values, curve.unit)
    if well.tops:
        yield tr("Tops"), ", ".join(f"{name} {md:g}" for name, md in well.tops.items())


def _lattice_facts(lattice: Lattice) -> Iterator[Fact]:
    yield tr("Nodes"), f"{lattice.columns} × {lattice.rows}"
    yield tr("Step"), f"{lattice.x_step:.5g} × {lattice.y_step:.5g}"
    if lattice.rotation:
        yield tr("Rotation"), f"{lattice.rotation:.1f}°"


def _span(values: Floats, unit: str) -> str:
    defined = values[np.isfinite(values)]
    if not defined.size:
        return tr("none")
    ends = np.array([defined.min(), defined.max()], float)
    low, high = (value_text(end, decimals_for(ends) if np.ptp(ends) else None) for end in ends)
    return f"{low} … {high} {tr(unit)}".strip()
