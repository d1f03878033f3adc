import ast
import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from interwell.views.colours import ColourScale
from interwell.views.view3d.camera import Camera, ModelTransform
from interwell.views.view3d.isosurface import isosurface
from interwell.views.view3d.opengl import open_context
from interwell.views.view3d.renderer import Renderer, parametric_coordinates
from interwell.views.view3d.scene import Body, Box, Lines, PointCloud, Ruler, Scene3D, TexturedGrid, Tube

ROOT = Path(__file__).parents[3]
BOX = Box((0, 0), ((100, 0), (0, 100)), (Ruler("X", 0, 100), Ruler("Y", 0, 100), Ruler("Z", 0, 50)))
CAMERA = Camera(200, 200, elevation=60, distance=500)
SCALE = ColourScale(0, 121)


def sloping_grid():
    """11 × 11 numbered pixels on 3 × 3 nodes."""
    y, x = np.mgrid[:101:50, :101:50]
    values = np.arange(121.0).reshape(11, 11)
    outline = Lines(np.array([[0.0, 0, 20], [100, 0, 40]]), "ink")
    return TexturedGrid(np.dstack([x, y, 20 + x / 5]), SCALE.rgba(values), values, SCALE, lit=True, lines=[outline])


def render_and_pick(shapes, places=()):
    renderer, transform = Renderer(*open_context()), ModelTransform(BOX)
    try:
        renderer.set_scene(Scene3D(BOX, shapes), transform, frozenset())
        image = renderer.render(CAMERA, 1)
        covered = np.frombuffer(image.constBits(), np.uint8)[3::4].astype(bool).mean()
        return covered, [list(renderer.pick(CAMERA, *CAMERA.project(transform.from_world(at))[:2])) for at in places]
    finally:
        renderer.close()


def every_kind_of_shape():
    points, triangles, _ = isosurface(np.ones((9, 9, 9), np.float32))
    path = np.array([[50.0, 50, 0], [50, 50, 50]])
    cloud = PointCloud(path, SCALE.rgba([0, 1]))
    return [sloping_grid(), Tube("A", path, np.ones(2), SCALE), cloud, Body(points, triangles, "accent")]


def test_a_pick_gives_the_place_and_the_value_of_its_pixel(qapp):
    cells = [(1, 2), (9, 3), (4, 8), (7, 7)]
    places = [(10 * column + 2, 10 * row - 2, 20.4 + 2 * column) for row, column in cells]
    _, hits = render_and_pick([sloping_grid()], places)
    assert [hit.value for (hit,) in hits] == [11 * row + column for row, column in cells]
    np.testing.assert_allclose([hit.point for (hit,) in hits], places, atol=1e-3)


@pytest.mark.parametrize("fold", [lambda r, s: min(r, s), lambda r, s: max(r + s - 1, 0)])
def test_parametric_coordinates_hold_on_a_quadrilateral_folded_either_way(fold):
    corners = np.array([[0.0, 0, 0], [2, 0, 0], [2, 1, 5], [0, 1, 0]])
    for r, s in np.random.default_rng(0).random((20, 2)):
        np.testing.assert_allclose(parametric_coordinates(corners, np.array([2 * r, s, 5 * fold(r, s)])), (r, s))


def test_shapes_with_nothing_to_draw_draw_nothing(qapp):
    nowhere, pixels = np.full((2, 2, 3), np.nan), SCALE.rgba(np.ones((2, 2)))
    shapes = [
        TexturedGrid(nowhere, pixels, np.ones((2, 2)), SCALE, lit=True, lines=[Lines(np.empty((0, 3)), "ink")]),
        Tube("A", np.ones((2, 3)), np.ones(2), SCALE),
        PointCloud(nowhere[0], pixels[0]),
        PointCloud(np.empty((0, 3)), pixels[0, :0]),
        Body(*isosurface(-np.ones((3, 3, 3), np.float32))[:2], "accent"),
    ]
    assert render_and_pick(shapes, [(50, 50, 25)]) == (0, [[]])


WITHOUT_WHAT_THE_BUNDLE_LACKS = """
import json, sys, threading
sys.modules.update(dict.fromkeys(json.loads(sys.argv[1])))
sockets = []
sys.addaudithook(lambda event, _: event.startswith("socket.") and sockets.append(event))
from PySide6.QtWidgets import QApplication
application = QApplication([])
import interwell.views.view3d.isosurface, interwell.views.view3d.renderer
loaded = set(sys.modules)
del sys.modules["pytest"]
from tests.views.view3d.test_renderer import every_kind_of_shape, render_and_pick
covered, (hits,) = render_and_pick(every_kind_of_shape(), [(20, 70, 24)])
assert covered > 0.1 and len(hits) == 1
from pyvista.plotting.plotter import _ALL_PLOTTERS
print(json.dumps({
    "loaded late": [name for name in set(sys.modules) - loaded if name.startswith(("vtkmodules", "pyvista"))],
    "other bindings": [name for name in sys.modules if name.startswith(("PyQt", "PySide2", "pyvistaqt"))],
    "threads": [thread.name for thread in threading.enumerate()[1:] if not thread.join(5) and thread.is_alive()],
    "windows": len(application.topLevelWidgets()) + sum(window.isVisible() for window in application.allWindows()),
    "plotters": len(_ALL_PLOTTERS),
    "sockets": sockets,
}))
"""


def test_importing_loads_all_that_drawing_needs_and_drawing_leaves_nothing_behind(qapp):
    """A module that pyvista loaded late would stall the window's thread, and be missing from the bundle."""
    recipe = ast.parse((ROOT / "packaging/bundle_parts/interwell.spec").read_text(encoding="utf-8"))
    (unwanted,) = (line.value for line in recipe.body if ast.unparse(line).startswith("UNWANTED ="))
    command = [sys.executable, "-c", WITHOUT_WHAT_THE_BUNDLE_LACKS, json.dumps(ast.literal_eval(unwanted))]
    found = json.loads(subprocess.check_output(command, cwd=ROOT))
    assert {name: left for name, left in found.items() if left} == {}
