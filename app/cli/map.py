"""`interwell map`: grid scattered values into a map."""

import argparse
from pathlib import Path
from typing import Any

from ...core.errors import DataError
from ...core.formats.spreadsheets import write_table
from ...core.formats.writing import grid_format_named, write_file
from ...core.geostat.observations import point_names
from ...core.limits import require_memory
from ...core.maps.settings import VariogramSettings
from ...core.messages import message, tr
from ...core.model import Surface, Table
from ...core.project.proposal import nested
from ...core.project.recipes.base import Workspace
from ...core.project.recipes.maps.map import MapRecipe
from ...core.settings import Settings
from ...core.splines.settings import SplineSettings
from .map_inputs import MapInputs, read_inputs
from .reading_options import add_reading_options, add_setting_flag, reading_options
from .terminal import add_worker_options, checked_output, print_notes, progress_bar, workers_from, write_report

# The settings that are flags, by the class that declares them.
_SETTINGS: dict[type[Settings], tuple[str, ...]] = {
    MapRecipe: (
        *("method", "anisotropy", "azimuth", "ratio", "local_count", "local_radius", "published", "least", "greatest"),
        *("honour", "blank_beyond", "regional_trend", "width", "power", "neighbours", "unknown_form", "unlike_axes"),
    ),
    VariogramSettings: tuple(VariogramSettings.model_fields),
    SplineSettings: tuple(SplineSettings.model_fields),
}
# Flags that name files to read, and grids to write besides the map.
_OTHER_INPUTS = ("faults", "boundary", "guide", "trend_map")
_OTHER_GRIDS = ("error", "unknown", "variance", "multiplier")
# The methods with which kriging's own flags mean something.
_KRIGING: tuple[str, ...] = ("auto", "kriging")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """The flags of `interwell map`."""

    def add_file(group: Any, flag: str, help: str, **more: Any) -> None:
        group.add_argument(flag, type=Path, metavar="FILE", help=help, **more)

    parser.add_argument("points", type=Path, metavar="POINTS", help=tr("a table with X, Y and values"))
    parser.add_argument("--value", metavar="COLUMN", help=tr("the column to map"))
    add_file(parser, "--out", tr("the grid, in the format that its extension names"), required=True)
    parser.add_argument("--extent", nargs=4, metavar=("XMIN", "XMAX", "YMIN", "YMAX"), help=tr("the outer nodes"))
    parser.add_argument("--step", metavar="SIZE", help=tr("the distance between nodes"))
    parser.add_argument("--exclude", nargs="+", default=[], metavar="WELL", help=tr("wells to leave out"))
    add_file(parser, "--faults", tr("lines through which no well is seen"))
    add_file(parser, "--boundary", tr("a polygon outside which the map is blank"))
    add_file(parser, "--guide", tr("a grid for kriging to follow as external drift"))
    add_file(parser, "--trend-map", tr("a grid for a spline to take as its trend"))
    outputs = parser.add_argument_group(tr("other outputs"))
    add_file(outputs, "--report", tr("the scores, the anisotropy and every choice, as JSON"))
    add_file(outputs, "--residuals", tr("each well's residual when left out, as CSV or XLSX"))
    add_file(outputs, "--error", tr("a grid of the standard error"))
    add_file(outputs, "--unknown", tr("a grid of the unknown weight"))
    add_file(outputs, "--variance", tr("a grid of the kriging variance"))
    add_file(outputs, "--multiplier", tr("a grid of the Lagrange multiplier"))
    method = parser.add_argument_group(tr("the method"))
    for settings, names in _SETTINGS.items():
        for name in names:
            add_setting_flag(method, settings, name, name)
    add_worker_options(parser)
    add_reading_options(parser)


def run(arguments: argparse.Namespace) -> None:
    """Build the dialog's recipe over files, compute it, and write what was asked for."""
    grids = {"surface": arguments.out} | {key: path for key in _OTHER_GRIDS if (path := getattr(arguments, key))}
    for path in grids.values():
        grid_format_named(path.suffix)
    for path in filter(None, (*grids.values(), arguments.report, arguments.residuals)):
        checked_output(path, (getattr(arguments, name) for name in ("points", *_OTHER_INPUTS)))
    recipe = _recipe(arguments)
    read = _read_inputs(arguments)
    notes, frame = read.notes, read.frame
    print_notes(notes)
    workspace = Workspace(read.data.__getitem__, workers=workers_from(arguments), frame=frame)
    require_memory(recipe.size(workspace).memory)
    with progress_bar() as progress:
        outcome = recipe.compute(workspace, progress)
    offers = outcome.report["offered_bounds"].items()
    hints = [message("To set that bound, add {flag}.", flag=f"--{name} {value:g}") for name, value in offers]
    print_notes([*outcome.notes, *hints])
    origin = [f"interwell map {arguments.points.name}"]
    for key, path in grids.items():
        print_notes(write_file(outcome.part(key, Surface), path, origin, crs=frame.crs, map_unit=frame.map_unit))
    if arguments.residuals:
        write_table(outcome.part("residuals", Table), arguments.residuals)
    if arguments.report:
        chosen = (outcome.chosen or recipe).model_dump(include={"grid", "variogram", "spline", *_SETTINGS[MapRecipe]})
        write_report(arguments.report, {"notes": [*notes, *outcome.notes], "settings": chosen, **outcome.report})


def _recipe(arguments: argparse.Namespace) -> MapRecipe:
    """Each input is referred to by its own field's name."""
    names = ("step", *(name for names in _SETTINGS.values() for name in names))
    given = {name: value for name in names if (value := getattr(arguments, name)) is not None}
    given |= dict(zip(("x_min", "x_max", "y_min", "y_max"), arguments.extent or (), strict=False))
    given |= {name: name for name in ("points", *_OTHER_INPUTS) if getattr(arguments, name)}
    recipe = MapRecipe.checked(**nested(MapRecipe, given), excluded=tuple(arguments.exclude))
    _refuse_idle_flags(arguments, recipe)
    return recipe


def _refuse_idle_flags(arguments: argparse.Namespace, recipe: MapRecipe) -> None:
    """A dialog hides what the method does not use; here it would be passed over in silence."""
    needs = dict.fromkeys(("guide", "unknown", "variance", "multiplier", *_SETTINGS[VariogramSettings]), _KRIGING)
    needs |= dict.fromkeys(("trend_map", *_SETTINGS[SplineSettings]), ("spline",))
    for name, methods in needs.items():
        if getattr(arguments, name) is not None and recipe.method not in methods:
            raise DataError("{flag} needs --method {method}.", flag=f"--{name.replace('_', '-')}", method=methods[-1])


def _read_inputs(arguments: argparse.Namespace) -> MapInputs:
    others = {name: getattr(arguments, name) for name in _OTHER_INPUTS}
    read = read_inputs(arguments.points, arguments.value, others, reading_options(arguments))
    if strangers := sorted(set(arguments.exclude).difference(point_names(read.points))):
        raise DataError(
            "{path} has no well named {wells}. Points without names are known by their rows, as #12.",
            path=arguments.points,
            wells=strangers,
        )
    return read
