"""`interwell cube`: build a property cube from seismic and logs."""

import argparse
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...core.cubes.settings import EXTRA_TITLES, CubeSettings
from ...core.errors import DataError
from ...core.formats.inputs import CommandFrame, read_cube, read_horizon, read_polylines, read_wells
from ...core.formats.segy.writing import segy_outputs
from ...core.formats.segy_options import SegyOptions
from ...core.formats.spreadsheets import write_table
from ...core.limits import require_memory
from ...core.messages import Message, tr
from ...core.model import Cube, Data, Table
from ...core.progress import Progress
from ...core.project.recipes.base import Outcome, Workspace
from ...core.project.recipes.cubes.facies_cube import FaciesCube
from ...core.project.recipes.cubes.property_cube import PARTS, PropertyCube
from ...core.project.recipes.cubes.weight_cube import FromPropertyCube, WeightCube
from .reading_options import add_reading_options, add_setting_flag, reading_options
from .terminal import add_worker_options, checked_output, print_notes, progress_bar, workers_from, write_report

# Those whose flags are generated; the others have flags of their own.
_SETTINGS = tuple(
    name for name in CubeSettings.model_fields if name not in ("tie_wells", "logarithmic", "stack", "extras")
)
# The reference by which the weights and the facies find the cube.
_RESULT = "result"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's flags."""

    def add_files(group: Any, flag: str, help: str, metavar: str = "FILE", **more: Any) -> None:
        group.add_argument(flag, type=Path, nargs="+", action="extend", default=[], metavar=metavar, help=help, **more)

    parser.add_argument("--seismic", type=Path, required=True, metavar="FILE", help=tr("a SEG-Y cube or 2D line"))
    add_files(parser, "--logs", tr("LAS files, or folders of them"), "FILE_OR_FOLDER", required=True)
    add_files(parser, "--heads", tr("a table of wells with X, Y and KB"), required=True)
    parser.add_argument("--curve", required=True, metavar="NAME", help=tr("the log to spread between the wells"))
    parser.add_argument("--out", type=Path, required=True, metavar="FOLDER", help=tr("where the results go"))
    add_files(parser, "--checkshots", tr("time against depth; a well without them borrows a neighbour's"))
    add_files(parser, "--tops", tr("the wells' tops; each ties its well to the horizon of its name"))
    add_files(parser, "--deviation", tr("directional surveys; a well without one is vertical"))
    add_files(parser, "--horizon", tr("a horizon for the beds to follow; give each of them"))
    for name in ("domain", "datum"):
        add_setting_flag(parser, SegyOptions, name, name)

    method = parser.add_argument_group(tr("the method"))
    for name in _SETTINGS:
        add_setting_flag(method, CubeSettings, name, name)
    add_files(method, "--attribute-cube", tr("a SEG-Y on the same grid to try as an attribute"))
    method.add_argument(
        "--no-ties", action="store_true", help=tr("leave each well at its own or a neighbour's checkshots")
    )
    method.add_argument("--logarithmic", action=argparse.BooleanOptionalAction, help=tr("model the curve's logarithm"))

    method.add_argument("--stack", action=argparse.BooleanOptionalAction, help=tr("average several models"))

    part = parser.add_argument_group(tr("building a part of the survey"))
    for flag in ("--inlines", "--crosslines"):
        part.add_argument(flag, nargs=2, metavar=("FIRST", "LAST"), help=tr("build only these lines"))
    for name in ("polygon", "top", "base"):
        part.add_argument(
            f"--{name}", type=Path, metavar="FILE", help=tr(PropertyCube.model_fields[name].description or "")
        )
    add_setting_flag(part, PropertyCube, "margin", "margin")

    outputs = parser.add_argument_group(tr("other outputs"))
    outputs.add_argument(
        "--extras", nargs="+", choices=list(EXTRA_TITLES), help=tr("other forms of the unknown weight")
    )
    outputs.add_argument("--weights", action="store_true", help=tr("a cube of each well's weight"))
    outputs.add_argument("--facies", action="store_true", help=tr("a cube of the dominant well's number, from 0"))
    outputs.add_argument("--tables", action="store_true", help=tr("the blind test's tables, as CSV"))
    add_worker_options(parser)
    add_reading_options(parser, seismic=True)


def run(arguments: argparse.Namespace) -> None:
    """Read the files, build the cubes straight into SEG-Y, and write the report."""
    settings = _settings(arguments)
    inputs: dict[str, Data | Outcome] = {}
    with progress_bar() as progress:
        frame = CommandFrame(reading_options(arguments))
        references, notes = _read_inputs(arguments, inputs, frame, progress.step(tr("Reading the files"), 0.05))
        print_notes(notes)
        recipe = PropertyCube.checked(**{**dict(settings), **references})
        reading = Workspace(
            inputs.__getitem__,
            lambda reference: reference.partition(":")[2],
            workers=workers_from(arguments),
            frame=frame.frame,
        )
        require_memory(recipe.size(reading).memory)

        keys = [*PARTS, *recipe.extras, "facies", *(f"weight_{number + 1}" for number in range(len(recipe.wells)))]
        origin = [f"interwell cube {arguments.curve}, {arguments.seismic.name}"]
        cubes = (arguments.seismic, *arguments.attribute_cube)
        paths = {key: checked_output(arguments.out / f"{key}.sgy", cubes) for key in keys}
        with segy_outputs(paths, reading.load(recipe.seismic, Cube), origin, frame.frame) as allocate:
            workspace = replace(reading, allocate=allocate)
            share = 0.95 / (1 + arguments.weights + arguments.facies)
            inputs[_RESULT] = outcome = recipe.compute(workspace, progress.step("", share))
            further = {
                key: each.compute(workspace, progress.step("", share)).report
                for key, each in _further(arguments, outcome).items()
            }
    print_notes(outcome.notes[1:])
    print(outcome.notes[0])
    _write_findings(arguments, outcome, {"notes": [*notes, *outcome.notes], **further})


def _settings(arguments: argparse.Namespace) -> PropertyCube:
    """Checked before any file is read."""
    names = (*_SETTINGS, "logarithmic", "stack", "extras", "inlines", "crosslines", "margin")
    given = {name: value for name in names if (value := getattr(arguments, name)) is not None}
    recipe = PropertyCube.checked(**given, tie_wells=not arguments.no_ties, curve=arguments.curve, seismic="", wells=())
    # A dialog hides what the method does not use; here it would be passed over in silence. The window is always of
    # use, to the unknown weight.
    for name in _SETTINGS:
        methods = PropertyCube.hint(name).when.get("method")
        if given.get(name, False) is not False and methods and recipe.method not in methods and name != "window":
            raise DataError("{flag} needs --method {method}.", flag=f"--{name.replace('_', '-')}", method=methods[0])
    return recipe


def _read_inputs(
    arguments: argparse.Namespace, inputs: dict[str, Data | Outcome], frame: CommandFrame, progress: Progress
) -> tuple[dict[str, Any], list[Message]]:
    """Fill `inputs`, and return the recipe's references to them: a number, a colon and the name to show."""
    options = reading_options(arguments)
    seismic, seismic_notes = read_cube(arguments.seismic, options=options, progress=progress.step("", 0.5), frame=frame)
    files = {role: getattr(arguments, role) for role in ("logs", "heads", "checkshots", "deviation", "tops")}
    wells, notes = read_wells(**files, options=options, progress=progress.step(""), frame=frame)
    notes, lenders = [*seismic_notes, *notes], []
    if arguments.checkshots and not any(well.checkshots for well in wells):
        lenders = read_wells(
            heads=arguments.heads,
            checkshots=arguments.checkshots,
            deviation=arguments.deviation,
            options=options,
            frame=frame,
        )[0]

    def kept(name: str, data: Data, more: Any = ()) -> str:
        notes.extend(more)
        inputs[reference := f"{len(inputs)}:{name}"] = data
        return reference

    horizons = {
        path: kept(path.name, *read_horizon(path, options=options, survey=seismic.cube.survey, frame=frame))
        for path in dict.fromkeys([*arguments.horizon, arguments.top, arguments.base])
        if path
    }
    cubes = tuple(
        kept(path.name, read_cube(path, options=options, frame=frame)[0].cube) for path in arguments.attribute_cube
    )
    references = {
        "seismic": kept(arguments.seismic.name, seismic.cube),
        "wells": tuple(kept(well.name, well) for well in wells),
        "lenders": tuple(kept(well.name, well) for well in lenders),
        "horizons": tuple(horizons[path] for path in arguments.horizon),
        "top": horizons.get(arguments.top),
        "base": horizons.get(arguments.base),
        "polygon": arguments.polygon
        and kept(arguments.polygon.name, *read_polylines(arguments.polygon, options=options, frame=frame)),
        **({"attribute_cube": cubes[0]} if cubes and arguments.method == "published" else {"other_cubes": cubes}),
    }
    return references, notes


def _further(arguments: argparse.Namespace, outcome: Outcome) -> dict[str, FromPropertyCube]:
    recipes = {
        "weights": WeightCube(source=_RESULT, wells=outcome.report["wells"]),
        "facies": FaciesCube(source=_RESULT),
    }
    return {key: recipe for key, recipe in recipes.items() if getattr(arguments, key)}


def _write_findings(arguments: argparse.Namespace, outcome: Outcome, more: dict[str, Any]) -> None:
    tables = {key: part.data for key, part in outcome.parts.items() if isinstance(part.data, Table)}
    for key in tables if arguments.tables else ("time_depth",):
        write_table(tables[key], arguments.out / f"{key}.csv")
    rows: dict[str, Any] = {
        key: [
            dict(zip(tables[key].columns, row, strict=True)) for row in zip(*tables[key].columns.values(), strict=True)
        ]
        for key in ("well_scores", "attributes", "models")
        if key in tables
    }
    write_report(arguments.out / "report.json", {**outcome.report, **rows, **more})
