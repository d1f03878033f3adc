"""`interwell run`: bring a project's results up to date."""

import argparse
from pathlib import Path

from ...core.messages import message, tr
from ...core.project.project import Project
from .terminal import add_worker_options, print_notes, progress_bar, workers_from


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument("project", type=Path, metavar="PROJECT", help=tr("the project's folder"))
    add_worker_options(parser)


def run(arguments: argparse.Namespace) -> None:
    """Compute what is out of date, and say what was done."""
    with Project(arguments.project) as project:
        print_notes(project.notes)
        project.on_note = lambda note: print_notes([note])
        with progress_bar() as progress:
            computed = project.refresh(progress, workers_from(arguments))
        contents = project.contents
    for item in computed:
        print(tr("Computed again: {item}", item=item.name))
    if not computed:
        print(tr("Nothing is out of date."))
    print_notes(
        message("{item} is kept as it was, because one of its inputs was deleted.", item=item.name)
        for item in contents.items
        if contents.freshness(item.id) == "input_deleted"
    )
