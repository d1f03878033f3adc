"""Remake the manual's pictures from the real window, on a fresh demo. Arguments choose among them by name.

That of the F3 line needs the reference data, in the folder that INTERWELL_TEST_DATA names.
"""

import os
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np
from PIL import Image, ImageQt
from PySide6.QtCore import QSettings
from PySide6.QtGui import QCursor
from PySide6.QtWidgets import QDialog, QWidget

from environment import ROOT
from interwell.app.cli.terminal import progress_bar
from interwell.app.demo import prepare_demo
from interwell.app.display import Display, ScaleChoice, Zones
from interwell.app.layers.showing import welcoming
from interwell.app.startup import Launcher
from interwell.core import api
from interwell.core.demo.project import CHANNEL_OFFSET, FILES_FOLDER
from interwell.core.project.project import Project
from interwell.views.theme import LIGHT, apply_theme

PICTURES = ROOT / "docs" / "pictures"
WINDOW_SIZE = (1366, 768)
EXACT_COLOURS = 12
# The part of the F3 line that has the clinoforms, in ms, and the range of its gamma ray, in API units.
F3_TIMES, F3_GAMMA_RAY = (400.0, 1400.0), (30.0, 80.0)


class Studio:
    """The window, and short ways to arrange it."""

    def __init__(self, demo: Path, scratch: Path) -> None:
        self.demo, self.scratch = demo, scratch
        self.launcher = Launcher()
        self.launcher.take_charge()
        apply_theme(LIGHT)
        self.window, self.session = self.launcher.window, self.launcher.window.session
        self.window.resize(*WINDOW_SIZE)
        QCursor.setPos(self.window.screen().geometry().bottomRight())

    def show(self, tab: str, kind: str, **display: object) -> QWidget:
        """The demo as it first opens, with the first result of this kind chosen."""
        self.session.close()
        self.window.projects.open(self.demo)
        contents = self.session.contents
        for item in contents.items:
            self.window.tree.row(item.id).setExpanded(False)
        self.session.set_display(**dict(welcoming(Display(), contents.items)))
        self.session.show(contents.references(kind)[0])
        self.session.set_current(contents.references(kind)[0])
        self.session.set_display(**{"offset": CHANNEL_OFFSET, "horizon": self.named("Top"), **display})
        self.window.tabs.bring_forward(tab)
        return self.window

    def named(self, name: str) -> str:
        return next(item.id for item in self.session.contents.items if item.name == name)

    def dialog(self) -> QWidget:
        self.launcher.settle()
        dialog = next(each for each in self.window.findChildren(QDialog) if each.isVisible())
        self.launcher.wait_until(lambda: dialog.is_settled)
        return dialog

    def take(self, widget: QWidget, path: Path) -> None:
        # Once a page is built, its parts need further turns of the event loop to be laid out and drawn.
        for _ in range(8):
            self.launcher.settle()
        if self.window.banner.isVisible():
            sys.exit(f"{path.name}: {self.window.banner.headline.text()}")
        in_256_colours(ImageQt.fromqimage(widget.grab().toImage()).convert("RGB")).save(path, optimize=True)
        if isinstance(widget, QDialog):
            widget.reject()


def in_256_colours(image: Image.Image) -> Image.Image:
    """A third of the bytes. The commonest colours stay exact, or the pale backgrounds would merge."""
    common = [colour for _, colour in sorted(image.getcolors(image.width * image.height))[-EXACT_COLOURS:]]
    others = 256 - EXACT_COLOURS
    reduced = image.quantize(others, Image.Quantize.MAXCOVERAGE, kmeans=3)
    indices, pixels = np.array(reduced), np.asarray(image)
    for index, colour in enumerate(common, others):
        indices[(pixels == colour).all(axis=-1)] = index
    result = Image.fromarray(indices)
    result.putpalette([*np.resize(reduced.getpalette(), 3 * others), *np.ravel(common)])
    return result


def start_page(studio: Studio) -> QWidget:
    return studio.window


def import_dialog(studio: Studio) -> QWidget:
    studio.session.open(Project.create(studio.scratch / "My field"))
    studio.window.projects.take([studio.demo / FILES_FOLDER])
    return studio.dialog()


def cube_dialog(studio: Studio) -> QWidget:
    studio.show("map", "seismic")
    studio.session.dialog_requested.emit("property_cube", {"curve": "PHIE"})
    return studio.dialog()


def solid_view(studio: Studio) -> QWidget:
    window = studio.show("solid", "property_cube")
    inlines, crosslines, _ = studio.session.survey().shape
    shown = studio.session.display.shown - {studio.named("Base"), studio.named("Licence boundary")}
    studio.session.set_display(inline=round(0.92 * inlines), crossline=round(0.94 * crosslines), shown=shown)
    studio.session.set_tab_choices("solid", seismic_slices=True)
    studio.launcher.settle()
    window.tabs.current.view.refine()
    return window


def realizations_dialog(studio: Studio) -> QWidget:
    studio.show("map", "realizations")
    studio.window.items.edit()
    return studio.dialog()


def f3_line(studio: Studio) -> QWidget | None:
    """Gamma ray built with the defaults, and no horizons."""
    data = Path(os.environ.get("INTERWELL_TEST_DATA", ROOT.parent / "shared" / "data"))
    folders = [data / name for name in ("f3-line", "f3-wells")]
    if not all(folder.is_dir() for folder in folders):
        return None
    with api.Project(studio.scratch / "F3") as project:
        project.import_files(*folders)
        project.run("property_cube", curve="GR")
    session = studio.session
    session.open(Project(studio.scratch / "F3"))
    session.set_current(session.display.cube)
    session.set_display(scales={session.display.cube: ScaleChoice(low=F3_GAMMA_RAY[0], high=F3_GAMMA_RAY[1])})
    session.set_tab_choices("section", tops=False, opacity=0.75)
    studio.window.tabs.bring_forward("section")
    studio.launcher.settle()
    view = studio.window.tabs.current.view
    view.look_at((*view.drawing.limits[:2], *F3_TIMES))
    return studio.window


SCENES: dict[str, Callable[[Studio], QWidget | None]] = {
    "start-page": start_page,
    "import-dialog": import_dialog,
    "cube-dialog": cube_dialog,
    "cube-section": lambda studio: studio.show("section", "property_cube"),
    "cube-report": lambda studio: studio.show("report", "property_cube"),
    "error-zones": lambda studio: studio.show("map", "property_cube", zones=Zones(by="unknown")),
    "well-sets": lambda studio: studio.show("report", "well_sets"),
    "solid-view": solid_view,
    "wells-panel": lambda studio: studio.show("wells", "property_cube", tabs={"wells": {"flatten": ("Top", False)}}),
    "map-view": lambda studio: studio.show("map", "map"),
    "map-report": lambda studio: studio.show("report", "map"),
    "realizations-dialog": realizations_dialog,
    "realizations-report": lambda studio: studio.show("report", "realizations"),
    "rock-volume": lambda studio: studio.show("report", "rock_volume"),
    "f3-line": f3_line,
}


def main(words: list[str]) -> None:
    os.environ["INTERWELL_LANGUAGE"] = "en"
    PICTURES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, scratch)
        demo = Path(scratch).resolve() / "Demo field"
        with progress_bar() as progress:
            prepare_demo(demo, progress)
        studio = Studio(demo, Path(scratch))
        for name, arrange in SCENES.items():
            if not words or any(word in name for word in words):
                path = PICTURES / f"{name}.png"
                if (widget := arrange(studio)) is None:
                    print(f"{path.relative_to(ROOT)}: skipped, since its data is not here", flush=True)
                    continue
                studio.take(widget, path)
                print(f"{path.relative_to(ROOT)}: {path.stat().st_size / 1000:.0f} kB", flush=True)
        studio.window.close()


if __name__ == "__main__":
    main(sys.argv[1:])
