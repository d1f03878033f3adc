"""The demo project, arranged to open on its best view."""

from pathlib import Path

from ..core.progress import Progress
from ..core.project.project import Project, is_project
from .display import Display, write_display
from .layers.showing import welcoming


def prepare_demo(folder: Path, progress: Progress) -> None:
    """Make the demo in `folder`. A project that is there already is left as it is."""
    if is_project(folder):
        return
    from ..core.demo.project import CHANNEL_OFFSET, make_demo

    make_demo(folder, progress)
    with Project(folder, read_only=True) as project:
        write_display(folder, welcoming(Display(offset=CHANNEL_OFFSET), project.contents.items))
