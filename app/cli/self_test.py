"""`interwell self-test`: a small job from files to the screen, in a temporary folder."""

import argparse
import importlib
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from PySide6.QtCore import QPointF, QSettings

from ...core.demo.field import small_field
from ...core.demo.files import write_field
from ...core.errors import InterwellError
from ...core.formats.reading import read_file
from ...core.messages import tr
from ...core.model import Cube, Frame, Lattice, Points, Surface, projection
from ...core.progress import Progress
from ...core.project.exporting import export
from ...core.project.importing.importer import import_files
from ...core.project.project import Project
from ...core.project.proposal import propose
from ...core.project.recipes.catalogue import recipe_class, recipe_classes
from ...views.view3d.scene import Body
from ..pages.base import page_class
from ..startup import Launcher
from ..tabs.view3d.tab import Tab3D
from ..window.tab_deck import TABS

# The log of the synthetic field that is modelled.
_CURVE = "PHIE"
# Of the 3D picture. Its box and captions are grey, so only drawn data can reach this. A judgement.
_LEAST_COLOURED_SHARE = 0.03
# UTM zone 31N. By definition its central meridian, 3° east, meets the equator at X = 500 km and Y = 0.
_SYSTEM, _ORIGIN_IN_DEGREES, _ORIGIN = "EPSG:32631", (3.0, 0.0), (500_000.0, 0.0)
# Loaded only for files of kinds that the test does not write, so a bundle could lack them unnoticed.
_OTHER_READERS = ("charset_normalizer.api", "dlisio.dlis", "openpyxl", "python_calamine")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """The command's flags."""
    parser.add_argument("--picture", type=Path, metavar="FILE.png", help=tr("also save the 3D view"))


def run(arguments: argparse.Namespace) -> int:
    """Print each step as it passes; the first that fails raises."""
    with tempfile.TemporaryDirectory(prefix="interwell-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        # The user's own layout and recent projects are neither read nor changed.
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, name)
        with _step(tr("Converting coordinates and GIS files")):
            _exchange(folder)
        result = _compute(folder)
        launcher = Launcher()
        launcher.take_charge()
        try:
            _show(launcher, folder / "project", result, arguments.picture)
        finally:
            launcher.window.close()
    print(tr("Everything works."))
    return 0


def _exchange(folder: Path) -> None:
    for name in _OTHER_READERS:
        importlib.import_module(name)
    place = projection.transformed(*_ORIGIN_IN_DEGREES, projection.DEGREES, _SYSTEM)
    if not np.allclose(place, _ORIGIN, rtol=0, atol=0.001):
        raise InterwellError("A longitude and latitude were converted wrongly. Install Interwell again.")
    grid = Surface(Lattice(*_ORIGIN, 50, 50, 3, 2), np.arange(6.0).reshape(2, 3))
    x, y = (axis.ravel() for axis in grid.lattice.nodes())
    for name, data in (("Grid.tif", grid), ("Points.shp", Points(x, y, grid.values.ravel()))):
        export(data, folder / name, frame=Frame(_SYSTEM))
        back = read_file(folder / name)
        is_whole = isinstance(back.data, Surface | Points) and np.array_equal(back.data.values, data.values)
        if not (is_whole and back.crs and projection.canonical(back.crs) == _SYSTEM):
            raise InterwellError("{file} was not read as it was written. Install Interwell again.", file=name)


def _compute(folder: Path) -> str:
    field = small_field()
    with Project.create(folder / "project") as project:
        with _step(tr("Writing and reading files")):
            for failure in import_files(project, write_field(field, folder / "files")).failures.values():
                raise failure
        with _step(tr("Building a property cube")):
            recipe = propose(recipe_class("property_cube"), project.contents, curve=_CURVE, method="published")
            result = project.run(recipe, Progress()).id
    with _step(tr("Opening the saved project")), Project(folder / "project", read_only=True) as project:
        cube = project.contents.load(result)
        assert isinstance(cube, Cube)
        built, true = cube.values[:, :, :].ravel(), field.truth[_CURVE].values[:, :, :].ravel()
        known = np.isfinite(built + true)
        if not np.corrcoef(built[known], true[known])[0, 1] > 0.3:
            raise InterwellError("The cube that was built does not resemble the known answer.")
    return result


def _show(launcher: Launcher, project: Path, result: str, picture: Path | None) -> None:
    window = launcher.window
    with _step(tr("Opening the window and each view")):
        for kind in recipe_classes():
            page_class(kind)
        window.projects.open(project)
        window.session.show(result)
        window.session.set_current(result)
        for key in TABS:
            window.tabs.bring_forward(key)
            launcher.settle()
            if window.banner.isVisible():
                raise InterwellError("{reason}", reason=window.banner.headline.text())
    with _step(tr("Drawing in 3D")):
        window.tabs.bring_forward("solid")
        launcher.settle()
        tab = window.tabs.current
        assert isinstance(tab, Tab3D)
        if tab.view.scene is None:
            raise InterwellError("{reason}", reason=tab.view.notice)
        image = tab.picture()
        colours = np.frombuffer(image.constBits(), np.uint8).reshape(-1, 4)[:, :3]
        if (np.ptp(colours, axis=1) > 40).mean() < _LEAST_COLOURED_SHARE:
            raise InterwellError("The 3D view stays empty. Update the graphics driver.")
        if picture is not None:
            tab.save_picture(picture)
        # A bundle could lack what only isosurfaces or picking need.
        window.session.set_tab_choices("solid", bodies="above")
        launcher.settle()
        view = tab.view
        has_body = view.scene is not None and any(isinstance(shape, Body) for shape in view.scene.shapes)
        if not (has_body and view.hit_at(QPointF(view.rect().center()))):
            raise InterwellError("The 3D view stays empty. Update the graphics driver.")


@contextmanager
def _step(label: str) -> Iterator[None]:
    print(f"{label}…", end=" ", flush=True)
    start = time.perf_counter()
    try:
        yield
    except BaseException:
        print(tr("failed"), flush=True)
        raise
    print(tr("done in {seconds:.1f} s", seconds=time.perf_counter() - start), flush=True)
