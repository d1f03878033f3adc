"""What commands share: the progress bar, warnings, the choice of workers and the report file."""

import argparse
import json
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...core.errors import DataError
from ...core.files import replacing
from ...core.messages import Message, strict_json, tr
from ...core.progress import Progress
from ...core.workers import Workers

if TYPE_CHECKING:
    from ...core.project.project import Project


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """A bar on a terminal; in a log, one line for each step."""
    if not sys.stderr.isatty():
        announced: set[str] = {""}

        def announce(fraction: float, label: str) -> None:
            if label not in announced:
                announced.add(label)
                print(f"{fraction:4.0%} {label}", file=sys.stderr)

        yield Progress(announce)
        return

    from rich import console
    from rich import progress as bars

    label_column = bars.TextColumn("{task.description}", markup=False)
    columns = (label_column, bars.BarColumn(), bars.TaskProgressColumn(), bars.TimeRemainingColumn())
    with bars.Progress(*columns, console=console.Console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=1.0)
        yield Progress(lambda fraction, label: bar.update(task, completed=fraction, description=label))


def print_notes(notes: Iterable[Message]) -> None:
    """To standard error, so that they do not mix with a command's results."""
    for note in notes:
        print(note, file=sys.stderr)


def add_project_argument(parser: argparse.ArgumentParser) -> None:
    """Add PROJECT, for a command that works in one."""
    parser.add_argument("project", type=Path, metavar="PROJECT", help=tr("the project's folder"))


def reporting(project: "Project") -> "Project":
    """The project, which prints what it has recovered or merged, and will go on doing so."""
    print_notes(project.notes)
    project.on_note = lambda note: print_notes([note])
    return project


def add_worker_options(parser: argparse.ArgumentParser) -> None:
    """Add --threads and --scheduler, which `workers_from` reads."""
    parser.add_argument("--threads", type=_count, metavar="N", help=tr("cores to use (default: all)"))
    parser.add_argument("--scheduler", metavar="ADDRESS", help=tr("run on this dask.distributed cluster"))


def workers_from(arguments: argparse.Namespace) -> Workers:
    """The threads or the cluster that the options ask for."""
    return Workers(arguments.threads, arguments.scheduler)


def checked_output(path: Path, inputs: Iterable[Path | None]) -> Path:
    """`path`, unless writing it would destroy one of the command's own inputs."""
    if any(source is not None and source.resolve() == path.resolve() for source in inputs):
        raise DataError("{path} is an input, and a result would replace it. Choose another folder.", path=path)
    return path


def write_report(path: Path, report: Mapping[str, Any]) -> None:
    """Write strict JSON in UTF-8, in which an undefined number is null."""
    with replacing(path, durable=False) as draft:
        draft.write_text(json.dumps(strict_json(report), indent=2, ensure_ascii=False) + "\n", encoding="utf-8")


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(tr("{value} is not a whole number above zero", value=text))
    return int(text)
