"""`interwell import`: bring files into a project, which is made if need be."""

import argparse
from pathlib import Path

from ...core.formats.options import ROLE_TITLES
from ...core.messages import tr
from ...core.model.projection import unit_of
from ...core.project.importing.importer import import_files
from ...core.project.project import Project, is_project
from ...core.project.reframing import require_system
from .reading_options import add_reading_options, reading_options
from .terminal import add_project_argument, print_notes, progress_bar, reporting


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's files and flags."""
    add_project_argument(parser)
    parser.add_argument("files", type=Path, nargs="+", metavar="FILE", help=tr("files, or folders of them"))
    parser.add_argument("--role", choices=list(ROLE_TITLES), help=tr("read the file as this"))
    parser.add_argument("--domain", choices=("time", "depth"), help=tr("of a file that does not say"))
    add_reading_options(parser, seismic=True)


def run(arguments: argparse.Namespace) -> None:
    """List what came in. If some files cannot be read, the rest are kept, and the first failure is the exit's cause."""
    options = reading_options(arguments).changed(role=arguments.role, domain=arguments.domain)
    folder, is_projected = arguments.project, options.crs and unit_of(options.crs)
    with reporting(Project(folder) if is_project(folder) else Project.create(folder)) as project:
        if options.crs and is_projected and project.contents.frame.crs is None:
            print_notes(require_system(project, options.crs))
        with progress_bar() as progress:
            summary = import_files(project, arguments.files, progress, options=dict.fromkeys(arguments.files, options))
        for item in map(project.contents.item, summary.added):
            print(f"{item.kind}\t{item.name}")
    failure = next(iter(summary.failures.values()), None)
    print_notes(note for note in (*summary.notes, *summary.assumptions) if failure is None or note != failure.message)
    if failure:
        raise failure
