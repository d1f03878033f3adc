"""`interwell export`: write an item of a project to a file."""

import argparse
from pathlib import Path

from ...core.messages import tr
from ...core.project.exporting import export_item
from ...core.project.naming import reference_named
from ...core.project.project import Project
from .terminal import add_project_argument, print_notes, progress_bar, reporting


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    add_project_argument(parser)
    parser.add_argument("item", metavar="ITEM[/PART]", help=tr("an item's name, and perhaps the key of one part"))
    parser.add_argument("file", type=Path, metavar="FILE", help=tr("its extension names the format"))


def run(arguments: argparse.Namespace) -> None:
    """The project is only read, so it may be open in the window."""
    with reporting(Project(arguments.project, read_only=True)) as project, progress_bar() as progress:
        contents = project.contents
        reference = reference_named(contents, arguments.item)
        notes = export_item(contents, reference, arguments.file, progress)
    print_notes(notes)
