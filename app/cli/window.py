"""`interwell [PROJECT]`: the window."""

import argparse
from pathlib import Path

from ...core.messages import tr


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument("project", nargs="?", type=Path, metavar="PROJECT", help=tr("a project's folder, to open"))
    parser.add_argument("--version", action="store_true", help=tr("print the version and exit"))


def run(arguments: argparse.Namespace) -> int:
    """Print the version, or run the window until it is closed."""
    if arguments.version:
        from importlib.metadata import version

        print(f"interwell {version('interwell')}")
        return 0
    if arguments.project is not None:
        from ...core.project.project import Project

        # A mistyped command or path should be told in the terminal where it was typed.
        Project(arguments.project, read_only=True).close()

    from ..startup import Launcher

    launcher = Launcher()
    launcher.open(arguments.project)
    return launcher.run()
