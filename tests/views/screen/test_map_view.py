from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from interwell.core.model import Ellipse, Lattice, Points, Polylines, Surface
from interwell.views.colours import ColourScale
from interwell.views.scenes.drawing import Box
from interwell.views.scenes.keys import anisotropy_rose
from interwell.views.scenes.labels import place_labels
from interwell.views.scenes.layout import over_and_around
from interwell.views.scenes.map import Contours, MapEllipse, MapLines, MapScene, MapWells, Zones
from interwell.views.scenes.map_drawing import draw_map, map_scale
from interwell.views.scenes.marks import Lines, Text
from interwell.views.scenes.report import Row
from interwell.views.screen.map_view import MapView
from interwell.views.screen.report_view import PictureRow
from interwell.views.theme import theme
from interwell.views.typeface import screen_typeface
from tests.app.tabs.block_field import LEFT, colour_at, drag, point, wheel
from tests.views.scenery import GREYS, LATTICE, marked_grid, marked_place, pixels_of, shown

REDS = ColourScale(0.0, 1.0, "difference")
RED, BLUE = REDS.rgba(1.0)[:3], REDS.rgba(0.0)[:3]


@pytest.fixture
def view(qtbot):
    return shown(qtbot, MapView())


def ramp():
    """Equal to the distance east of the origin."""
    return Surface(LATTICE, LATTICE.nodes()[0] - LATTICE.x_origin, "Depth", "m")


@pytest.mark.parametrize("contours", [None, Contours(0.25, labelled=False), Contours(0.25, False, False)])
def test_the_marked_node_of_a_rotated_oblong_grid_is_drawn_at_its_place(view, contours):
    view.show_scene(MapScene(marked_grid(), REDS, contours))
    box, pixels = view.frame.box, pixels_of(view)[:, : int(view.frame.box.right)]
    rows, columns = np.nonzero(pixels[..., 0] - pixels[..., 2] > 25)
    assert np.allclose([columns.mean() + 0.5, rows.mean() + 0.5], view.frame.to_page(marked_place()), atol=1)
    east, north = view.frame.to_page(marked_place() + 100) - view.frame.to_page(marked_place())
    assert east > 0 and north == pytest.approx(-east)
    assert (colour_at(view, (box.left + 8, box.top + 8)) == list(bytes.fromhex(theme().canvas[1:]))).all()


def test_contours_and_their_labels_lie_on_their_own_levels(view):
    view.show_scene(MapScene(ramp(), contours=Contours(250.0)))
    lines = np.concatenate([mark.places for mark in view.drawing.marks if isinstance(mark, Lines)])
    levels = np.unique((lines[np.isfinite(lines[:, 0]), 0] - LATTICE.x_origin).round(6))
    assert levels.tolist() == list(range(-500, 2501, 250))
    labels = place_labels(view.drawing, view.frame, screen_typeface().measure)
    assert len(labels) >= 6
    for label in labels:
        east = view.frame.to_data((label.x, label.y))[0] - LATTICE.x_origin
        assert float(label.text.replace("−", "-")) == pytest.approx(east, abs=1)


def test_the_scale_bar_is_as_long_as_it_says_and_the_colour_bar_names_its_unit(view):
    view.show_scene(MapScene(marked_grid(), GREYS, None))
    page = view.frame.box._replace(left=0, top=0, width=view.width(), height=view.height())
    marks = over_and_around(view.drawing, view.frame, page, screen_typeface().measure)
    assert {"500 m", "N", "Porosity, v/v"} <= {mark.text for mark in marks if isinstance(mark, Text)}
    bar = next(mark for mark in marks if isinstance(mark, Lines) and np.ptp(mark.places[:, 1]) == 5)
    assert np.ptp(view.frame.to_data(bar.places)[:, 0]) == pytest.approx(500)


def test_the_wheel_zooms_about_the_mouse_a_drag_pans_and_a_double_click_fits(view):
    view.show_scene(MapScene(marked_grid(), REDS, None))
    whole, pixel = view.frame, view.frame.to_page(marked_place())
    wheel(view, pixel, 6)
    assert np.allclose(view.frame.to_page(marked_place()), pixel)
    assert np.allclose(view.frame.stretch / whole.stretch, 1.25**6)
    drag(view, pixel, pixel - (150, -90))
    assert np.allclose(view.frame.to_page(marked_place()), pixel - (150, -90), atol=1)
    column, row = (pixel - (150, -90)).astype(int)
    assert np.abs(pixels_of(view)[row, column] - RED).max() < 100
    zoomed = view.frame
    view.show_scene(MapScene(ramp(), REDS, None))
    assert view.frame.limits == zoomed.limits
    QTest.mouseDClick(view, LEFT, pos=point(pixel))
    assert view.frame == whole
    QTest.keyClick(view, Qt.Key.Key_Plus)
    assert view.frame.stretch[0] > whole.stretch[0]


def test_zooming_has_limits_and_a_map_elsewhere_is_fitted_anew(view):
    view.show_scene(MapScene(marked_grid()))
    for _ in range(300):
        wheel(view, (400, 300), 1)
    assert 0.5 < view.frame.limits[1] - view.frame.limits[0] < 10
    view.show_scene(MapScene(replace(marked_grid(), lattice=replace(LATTICE, x_origin=0.0))))
    assert view.limits is None


def test_a_click_tells_wells_from_bare_ground_and_selection_rings_the_well(view, qtbot):
    x, y = LATTICE.to_world([3, 20], [5, 10])
    view.show_scene(MapScene(ramp(), wells=MapWells(x, y, ("A", "<b>x"))))
    pixel = view.frame.to_page((x[1], y[1]))
    with qtbot.waitSignal(view.well_clicked) as caught:
        QTest.mouseClick(view, LEFT, pos=point(pixel + 3))
    assert caught.args == [1]
    with qtbot.waitSignal(view.clicked) as caught:
        QTest.mouseClick(view, LEFT, pos=point(view.frame.to_page(marked_place())))
    assert np.allclose(caught.args, marked_place(), atol=6)
    view.select_names({"<b>x"})
    assert np.abs(colour_at(view, pixel - (7.5, 0)) - list(bytes.fromhex(theme().accent[1:]))).max() < 60
    assert "<b>x" in [label.text for label in place_labels(view.drawing, view.frame, screen_typeface().measure)]


@pytest.mark.parametrize(("style", "is_covered"), [("blank", True), ("shade", True), ("outline", False)])
def test_zones_change_only_what_passes_the_threshold(view, style, is_covered):
    view.show_scene(MapScene(Surface(LATTICE, np.zeros(LATTICE.shape)), REDS, None, zones=Zones(ramp(), 1500, style)))
    inside, outside = (colour_at(view, view.frame.to_page(LATTICE.to_world(k, 9))) for k in (27, 8))
    assert (outside == BLUE).all()
    assert (inside != BLUE).any() == is_covered


def test_the_ellipse_points_along_its_azimuth():
    drawing = draw_map(MapScene(ramp(), ellipse=MapEllipse(Ellipse(60, 0.25))))
    outline = anisotropy_rose(drawing.ellipse, Box(0, 0, 600, 400))[0][-2].places[:-1] * (1, -1)
    spreads, axes = np.linalg.eigh(np.cov(outline.T))
    assert np.degrees(np.arctan2(*axes[:, 1])) % 180 == pytest.approx(60)
    assert np.sqrt(spreads[0] / spreads[1]) == pytest.approx(0.25)


def test_maps_in_a_row_share_their_colours_and_their_zoom(qtbot):
    scale = map_scale(MapScene(ramp()))
    scenes = [MapScene(ramp(), scale), MapScene(replace(ramp(), values=ramp().values + 5000), scale)]
    row = shown(qtbot, PictureRow(Row(scenes, 400)), (1100, 400))
    first, second = row.views
    assert first.scene.scale == second.scene.scale == row.colour_bars[0].scale and not second.drawing.colour_bars
    wheel(first, (200, 150), 3)
    assert second.limits == first.limits is not None


ONE_ROW = Lattice(0.0, 0.0, 10.0, 10.0, 5, 1)
ALONE = np.array([5.0])


@pytest.mark.parametrize(
    "scene",
    [
        MapScene(Surface(LATTICE, np.full(LATTICE.shape, np.nan))),
        MapScene(Surface(LATTICE, np.full(LATTICE.shape, 7.0)), zones=Zones(marked_grid(), 9)),
        MapScene(Surface(ONE_ROW, np.arange(5.0)[None])),
        MapScene(Surface(LATTICE, np.where(marked_grid().values, np.inf, 1e-12 * ramp().values))),
        MapScene(Surface(LATTICE, marked_grid().values, categories=("Shale", "Sand"))),
        MapScene(ramp(), ColourScale(-5, 3000, log=True), Contours(1e-9)),
        MapScene(Points(*np.random.default_rng(0).random((3, 30_000)))),
        MapScene(wells=MapWells(ALONE, ALONE, values=ALONE * np.nan)),
        MapScene(lines=[MapLines(Polylines((np.zeros((1, 2)), np.ones((2, 3))), ("a", "b")))]),
    ],
)
def test_odd_data_still_gives_a_map(view, scene):
    view.show_scene(scene)
    assert np.isfinite(view.frame.stretch).all()
    assert len(np.unique(pixels_of(view)[::3, ::3, 0])) > 20


def test_a_noisy_grid_is_an_image_unless_contours_are_insisted_on():
    lattice = replace(LATTICE, columns=70, rows=60)
    noise = Surface(lattice, np.random.default_rng(0).random(lattice.shape))
    assert draw_map(MapScene(noise)).colour_bars[0].steps is None
    assert draw_map(MapScene(noise, contours=Contours(even_if_rough=True))).colour_bars[0].steps is not None
    assert draw_map(MapScene(Surface(lattice, np.sin(lattice.nodes()[0] / 900)))).colour_bars[0].steps is not None
