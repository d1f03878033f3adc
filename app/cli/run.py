"""`interwell run`: compute a new result in a project, or bring its results up to date."""

import argparse

from ...core.messages import message, tr
from ...core.project.naming import recipe_named
from ...core.project.project import Project
from ...core.project.proposal import propose
from ...core.workers import Workers
from .setting_words import settings_from
from .terminal import add_project_argument, add_worker_options, print_notes, progress_bar, reporting, workers_from


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    add_project_argument(parser)
    parser.add_argument("kind", nargs="?", metavar="KIND", help=tr("the recipe of a new result, such as map"))
    parser.add_argument(
        "settings",
        nargs="*",
        metavar="SETTING=VALUE",
        help=tr("its settings, and name=NAME; lists are parted by commas"),
    )
    add_worker_options(parser)


def run(arguments: argparse.Namespace) -> None:
    """With no kind, compute whatever is out of date."""
    with reporting(Project(arguments.project)) as project:
        if arguments.kind is None:
            _bring_up_to_date(project, workers_from(arguments))
        else:
            _compute(project, arguments.kind, arguments.settings, workers_from(arguments))


def _compute(project: Project, kind: str, words: list[str], workers: Workers) -> None:
    recipe = recipe_named(kind)
    settings = settings_from(words, recipe, project.contents)
    name = settings.pop("name", "")
    with progress_bar() as progress:
        item = project.run(propose(recipe, project.contents, **settings), progress, name=name, workers=workers)
    print(*(f"{item.name}/{part.key}" for part in item.parts), sep="\n")
    print_notes(item.notes)


def _bring_up_to_date(project: Project, workers: Workers) -> None:
    with progress_bar() as progress:
        computed = project.refresh(progress, workers)
    for item in computed:
        print(tr("Computed again: {item}", item=item.name))
    if not computed:
        print(tr("Nothing is out of date."))
    print_notes(
        message("{item} is kept as it was, because one of its inputs was deleted.", item=item.name)
        for item in project.contents.items
        if project.contents.freshness(item.id) == "input_deleted"
    )
