"""`interwell demo`: a synthetic field with every kind of result."""

import argparse
from pathlib import Path

from ...core.errors import FileError
from ...core.files import replacing
from ...core.messages import tr
from ..demo import prepare_demo
from .terminal import progress_bar


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """The flags of `interwell demo`."""
    parser.add_argument("folder", type=Path, metavar="FOLDER", help=tr("where to put the files and the project"))
    parser.add_argument("--no-window", action="store_true", help=tr("make the project, and do not open it"))
    parser.add_argument("--picture", type=Path, metavar="FILE.png", help=tr("save a picture of the window and exit"))


def run(arguments: argparse.Namespace) -> int:
    """Make the demo's files and project, and open the project unless told not to."""
    with progress_bar() as progress:
        prepare_demo(arguments.folder, progress)
    print(tr("The demo project is in {folder}.", folder=arguments.folder))
    if arguments.no_window and not arguments.picture:
        return 0

    from ..startup import Launcher

    launcher = Launcher()
    launcher.window.projects.open(arguments.folder)
    if arguments.picture is None:
        return launcher.run()
    launcher.take_charge()
    try:
        launcher.settle()
        with replacing(arguments.picture) as draft:
            if not launcher.window.grab().save(str(draft), "PNG"):
                raise FileError("{path} could not be written. Check the folder and the free space.", path=draft)
    finally:
        launcher.window.close()
    print(tr("A picture of the window is in {path}.", path=arguments.picture.absolute()))
    return 0
