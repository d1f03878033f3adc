"""`interwell simulate`: equally likely surfaces through scattered values."""

import argparse
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from ...core.errors import DataError
from ...core.files import explained
from ...core.formats.spreadsheets import write_table
from ...core.formats.writing import grid_format_named, write_files
from ...core.limits import require_disk, require_memory
from ...core.messages import Message, message, tr
from ...core.model import Data, Lattice, Points, Samples, Surface, SurfaceStack, Survey, Table
from ...core.model.units import Direction
from ...core.progress import Progress
from ...core.project.proposal import nested, setting_paths
from ...core.project.recipes.base import Outcome, Recipe, Workspace
from ...core.project.recipes.realizations.facies_realizations import FaciesRealizations
from ...core.project.recipes.realizations.level_probability import LevelProbability
from ...core.project.recipes.realizations.realizations import Realizations
from ...core.project.recipes.realizations.rock_volume import RockVolume
from ...core.project.store.chunked import ChunkedArray, cube_chunks, stack_chunks
from ...core.splines.settings import Draws, FaciesSettings, SimulationSettings
from .map_inputs import read_inputs
from .reading_options import add_reading_options, add_setting_flag, reading_options
from .terminal import add_worker_options, checked_output, print_notes, progress_bar, workers_from, write_report

# The words that `--trend` takes, then groups of flags by their settings' names.
_TRENDS = tuple(SimulationSettings.hint("trend").choices)
_SIMULATION = tuple(name for name in SimulationSettings.model_fields if name != "trend")
_REGIONS = ("normal_in", "uniform_in", "lognormal_in", "data_in")
_VOLUME = ("contact", "thickness", "contact_spread")
_EXTENT = ("x_min", "x_max", "y_min", "y_max")
# What `--direction` says of the points.
_DIRECTIONS: dict[str, Direction] = {"depth": "down", "elevation": "up"}
# Estimates of an exported grid's size by its format, for the check on disk space.
_BYTES_A_NODE = {"gri": 4, "xyz": 40}
_BYTES_A_NODE_OF_TEXT = 16


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """The flags of `interwell simulate`."""

    def add_file(group: Any, flag: str, help: str) -> None:
        group.add_argument(flag, type=Path, metavar="FILE", help=help)

    parser.add_argument("points", type=Path, metavar="POINTS", help=tr("a table with X, Y and values"))
    parser.add_argument("--value", metavar="COLUMN", help=tr("the column to map"))
    parser.add_argument("--out", type=Path, metavar="FOLDER", required=True, help=tr("where the grids are written"))
    parser.add_argument("--format", metavar="EXT", default="gri", help=tr("the grids' extension (default: gri)"))
    for name in Draws.model_fields:
        add_setting_flag(parser, Draws, name, name)
    parser.add_argument("--extent", nargs=4, metavar=("XMIN", "XMAX", "YMIN", "YMAX"), help=tr("the outer nodes"))
    parser.add_argument("--step", metavar="SIZE", help=tr("the distance between nodes"))
    parser.add_argument("--exclude", nargs="+", metavar="WELL", help=tr("wells to leave out"))
    add_file(parser, "--faults", tr("lines at which the realizations break"))
    method = parser.add_argument_group(tr("the method"))
    method.add_argument("--trend", metavar="TREND", help=tr("auto, none, plane, fitted, or the file of a grid"))
    for name in _SIMULATION:
        add_setting_flag(method, SimulationSettings, name, name)
    for name in _REGIONS:
        add_file(method, _flag(name), tr("a polygon inside which the noise follows that law"))
    categories = parser.add_argument_group(tr("categories, such as facies"))
    categories.add_argument("--categories", action="store_true", help=tr("the column holds categories"))
    add_setting_flag(categories, FaciesSettings, "proportions", "proportions")
    more = parser.add_argument_group(tr("probability and rock volume"))
    more.add_argument("--level", help=tr("also write the probability of lying above this level"))
    more.add_argument("--contact", help=tr("also write the rock volume above this contact"))
    add_file(more, "--polygon", tr("only rock inside it counts"))
    add_file(more, "--base", tr("a grid below which no rock counts"))
    for name in ("thickness", "contact_spread"):
        add_setting_flag(more, RockVolume, name, name)
    add_setting_flag(more, LevelProbability, "direction", "direction")
    add_worker_options(parser)
    add_reading_options(parser)


def run(arguments: argparse.Namespace) -> None:
    """Build the dialogs' recipes over files, compute them, and write the results into a folder."""
    extension, folder = grid_format_named(arguments.format).extension, arguments.out
    direction = _DIRECTIONS.get(arguments.direction)
    read = read_inputs(
        arguments.points, arguments.value, _other_files(arguments), reading_options(arguments), direction
    )
    inputs, notes, frame = read.data, read.notes, read.frame
    recipe, *later = _recipes(arguments, inputs)
    print_notes(notes)
    size = recipe.size(Workspace(inputs.__getitem__))
    assert size is not None
    require_memory(size.memory)
    require_disk(folder, size.disk * (1 + _BYTES_A_NODE.get(extension, _BYTES_A_NODE_OF_TEXT) / 4))
    with _scratch_in(folder) as scratch, progress_bar() as progress:
        workspace = Workspace(inputs.__getitem__, allocate=scratch, workers=workers_from(arguments), frame=frame)
        made = recipe.compute(workspace, progress.step("", 0.7))
        inputs["realizations"] = made.part("realizations", SurfaceStack)
        derived = {each.kind: each.compute(workspace, progress.step("", 0.05)) for each in later}
        grids = _grids(made, derived, progress.step(tr("Writing the grids")))
        sources = (arguments.points, *_other_files(arguments).values())
        files = ((surface, checked_output(folder / f"{name}.{extension}", sources)) for name, surface in grids)
        written = write_files(
            files,
            [f"interwell simulate {arguments.points.name}"],
            durable=False,
            crs=frame.crs,
            map_unit=frame.map_unit,
        )
    found = [*made.notes, *(note for each in derived.values() for note in each.notes), *written]
    found += _leftovers(folder, extension, len(made.part("realizations", SurfaceStack)))
    print_notes(found)
    if RockVolume.kind in derived:
        write_table(derived[RockVolume.kind].part("volumes", Table), folder / "volumes.csv")
    report = {"notes": [*notes, *found], **made.report, **{kind: each.report for kind, each in derived.items()}}
    write_report(folder / "report.json", report)


def _other_files(arguments: argparse.Namespace) -> dict[str, Path | None]:
    paths = {name: getattr(arguments, name) for name in ("faults", "polygon", "base", *_REGIONS)}
    return paths | {"trend_map": None if arguments.trend in (None, *_TRENDS) else Path(arguments.trend)}


def _recipes(arguments: argparse.Namespace, inputs: Mapping[str, Data]) -> list[Recipe]:
    """The one that makes the realizations, then those that use them."""
    names = (*Draws.model_fields, *_SIMULATION, *_VOLUME, "step", "proportions", "level", "direction")
    given = {name: value for name in names if (value := getattr(arguments, name)) not in (None, False)}
    given |= dict(zip(_EXTENT, arguments.extent or (), strict=False)) | {name: name for name in inputs}
    given |= {"trend": arguments.trend} if arguments.trend in _TRENDS else {}
    given |= {"excluded": tuple(arguments.exclude)} if arguments.exclude else {}
    if "smoothness" in given:
        given["smoothness"] = _ratio(given["smoothness"])
    used: set[str] = set()

    def built(kind: type[Recipe], **more: Any) -> Recipe:
        taken = {name: value for name, value in given.items() if name in setting_paths(kind)}
        used.update(taken)
        return kind.checked(**nested(kind, taken), **more)

    points = inputs["points"]
    assert isinstance(points, Points)
    if arguments.categories or (points.labels and np.isnan(points.values).all()):
        recipes = [built(FaciesRealizations, column=points.quantity)]
    else:
        recipes = [built(Realizations)]
        recipes += [built(LevelProbability, realizations="realizations")] if "level" in given else []
        recipes += [built(RockVolume, top="realizations")] if "contact" in given else []
    if arguments.conditioning == "published":
        used -= {name for name in _SIMULATION if "conditioning" in SimulationSettings.hint(name).when}
    if idle := sorted(given.keys() - used):
        flag = _flag({"trend_map": "trend", "excluded": "exclude"}.get(idle[0], idle[0]))
        raise DataError("{flag} has no effect with the other options given. See interwell simulate --help.", flag=flag)
    return recipes


def _ratio(text: str) -> str | float:
    """Written as 5 or as 5:1."""
    try:
        stabiliser, noise = text.split(":")
        return float(stabiliser) / float(noise)
    except (ValueError, ZeroDivisionError):
        return text


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _grids(made: Outcome, derived: Mapping[str, Outcome], progress: Progress) -> Iterator[tuple[str, Surface]]:
    stack = made.part("realizations", SurfaceStack)
    for number in range(len(stack)):
        progress.report(number / len(stack))
        yield f"realization_{number + 1:04}", stack.surface(number)
    yield from ((key, part.data) for key, part in made.parts.items() if isinstance(part.data, Surface))
    if LevelProbability.kind in derived:
        yield "probability", derived[LevelProbability.kind].part("probability", Surface)


def _leftovers(folder: Path, extension: str, count: int) -> list[Message]:
    if not (folder / f"realization_{count + 1:04}.{extension}").exists():
        return []
    return [
        message(
            "{folder} still holds realizations after number {count} from an earlier run.", folder=folder, count=count
        )
    ]


@dataclass(frozen=True)
class _Scratch:
    """Keeps the realizations on the disk while their statistics are found."""

    folder: Path

    def cube(self, part: str, survey: Survey) -> Samples:
        return ChunkedArray.create(self.folder / part, survey.shape, cube_chunks(survey.shape))

    def stack(self, part: str, lattice: Lattice, count: int) -> Samples:
        shape = count, *lattice.shape
        return ChunkedArray.create(self.folder / part, shape, stack_chunks(shape))


@contextmanager
def _scratch_in(folder: Path) -> Iterator[_Scratch]:
    with explained(folder):
        folder.mkdir(parents=True, exist_ok=True)
        temporary = TemporaryDirectory(prefix=".draft-", dir=folder, ignore_cleanup_errors=True)
    with temporary as name:
        yield _Scratch(Path(name))
