import threading
from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QOpenGLContext
from PySide6.QtTest import QTest

from interwell.app.display import Zones
from interwell.app.scales import scale_for
from interwell.app.session import Cursor
from interwell.app.tabs.view3d.tab import Tab3D
from interwell.core.errors import DataError
from interwell.core.model import Cube, Points, Surface, SurfaceStack, Survey
from interwell.core.project.store.chunked import ChunkedArray
from interwell.views.view3d.scene import Body, TexturedGrid
from tests.app.tabs import block_field as field
from tests.app.tabs.block_field import LEFT, RIGHT, SAND, SHALE, SURVEY, at, drag, move, point
from tests.app.tabs.lone_tab import lone_tab


@pytest.fixture
def tab(qtbot, tmp_path):
    with lone_tab(Tab3D, qtbot, tmp_path) as tab:
        yield tab


@pytest.fixture
def model(tab):
    """The property over the seismic, on one inline through the sand."""
    field.add(tab.session, "Seismic", field.seismic(), "seismic")
    field.add_model(tab.session)
    tab.session.set_display(inline=10)
    show_only(tab, "inline")
    return tab


def show_only(tab, *slices):
    tab.session.set_tab_choices("solid", **{name: name in slices for name in ("inline", "crossline", "sample")})
    tab.settle()


def pixel(tab, place):
    return tab.view.axes.on_screen(place)[:2]


def seen(tab, *cell):
    return field.colour_at(tab.view, pixel(tab, at(*cell)))


def colour_of(tab, value):
    session = tab.session
    return scale_for(session.contents, session.display, session.display.cube).rgba(value)[:3]


def has_hue(found, wanted):
    """Lighting dims a colour, and leaves its proportions."""
    wanted = np.asarray(wanted, float)
    return np.allclose(found / found.sum(), wanted / wanted.sum(), atol=0.03)


def is_grey(colour):
    return np.ptp(colour) < 12


def shapes(tab, kind):
    return [shape for shape in tab.view.scene.shapes if isinstance(shape, kind)]


@pytest.mark.parametrize(
    ("name", "index", "sand", "shale"),
    [
        ("inline", 10, [(10, 11, 21), (10, 22, 30)], [(10, 8, 25), (10, 25, 25), (10, 15, 18), (10, 15, 33)]),
        ("crossline", 12, [(7, 12, 21), (14, 12, 30)], [(4, 12, 25), (17, 12, 25), (10, 12, 33)]),
        ("sample", 25, [(7, 11, 25), (14, 22, 25)], [(4, 15, 25), (17, 15, 25), (10, 8, 25), (10, 25, 25)]),
    ],
)
def test_each_slice_draws_the_sand_where_it_lies(model, name, index, sand, shale):
    model.session.set_display(**{name: index})
    show_only(model, name)
    for cells, value in ((sand, SAND), (shale, SHALE)):
        for cell in cells:
            np.testing.assert_allclose(seen(model, *cell), colour_of(model, value), atol=4)


def test_the_seismic_shows_in_grey_where_the_property_is_undefined(model):
    peak, trough = seen(model, 10, 30, 1), seen(model, 10, 30, 8)
    assert is_grey(peak) and is_grey(trough)
    assert abs(peak[0] - trough[0]) > 100
    field.tick(model.controls.options.seismic_slices)
    model.settle()
    np.testing.assert_allclose(seen(model, 10, 15, 21), peak, atol=20)


@pytest.mark.parametrize(
    ("name", "grabbed", "dropped"),
    [
        ("inline", (10, 30, 25), (31, 30, 25)),
        ("crossline", (20, 28, 25), (20, 9, 25)),
        ("sample", (20, 30, 25), (20, 30, 40)),
    ],
)
def test_a_dragged_slice_stays_under_the_mouse(model, name, grabbed, dropped):
    show_only(model, name)
    camera, axis = model.view.camera, ("inline", "crossline", "sample").index(name)
    drag(model.view, pixel(model, at(*grabbed)), pixel(model, at(*dropped)))
    model.settle()
    assert getattr(model.session.display, name) == dropped[axis]
    assert model.controls.slices[name].place.value() == (131, 209, 1160)[axis]
    assert model.view.camera == camera


def test_a_slice_is_ticked_and_placed_by_its_line_number(model):
    control = model.controls.slices["crossline"]
    field.tick(control.tick)
    model.settle()
    field.enter(control.place, "215")
    model.settle()
    assert [sheet.name for sheet in shapes(model, TexturedGrid)] == ["Inline 110", "Crossline 215"]


def test_moving_one_slice_reads_only_that_slice_and_not_on_the_windows_thread(model, monkeypatch):
    show_only(model, "inline", "crossline")
    reads, read = [], ChunkedArray.__getitem__

    def spy(self, key):
        values = read(self, key)
        reads.append((threading.current_thread(), values.size))
        return values

    monkeypatch.setattr(ChunkedArray, "__getitem__", spy)
    model.session.set_display(inline=30)
    model.settle()
    assert threading.main_thread() not in {thread for thread, _ in reads}
    assert sum(size for _, size in reads) == 2 * 56 * 50


def test_the_camera_turns_zooms_toward_the_mouse_pans_and_fits_again(model):
    view, cell = model.view, at(10, 15, 25)
    drag(view, (500, 300), (560, 320), RIGHT)
    assert (view.camera.heading, view.camera.elevation) == pytest.approx((12 + 21, 30 + 7))
    fixed, distance = pixel(model, cell), view.camera.distance
    field.wheel(view, fixed, 3)
    assert view.camera.distance < 0.7 * distance
    np.testing.assert_allclose(pixel(model, cell), fixed, atol=25)
    before = pixel(model, cell)
    drag(view, (500, 300), (540, 280), LEFT, Qt.KeyboardModifier.ShiftModifier)
    np.testing.assert_allclose(pixel(model, cell) - before, (40, -20), atol=10)
    np.testing.assert_allclose(seen(model, 10, 15, 25), colour_of(model, SAND), atol=4)
    QTest.keyClick(view, Qt.Key.Key_Home)
    corners = pixel_corners(model)
    assert (corners > 0).all() and (corners < (view.width(), view.height())).all()


def pixel_corners(tab):
    return np.array([pixel(tab, at(i, j, k)) for i in (0, 39) for j in (0, 55) for k in (0, 49)])


def test_exaggeration_stretches_the_vertical_alone(model):
    def proportion():
        space = model.view.axes.transform
        origin, along, down = space.from_world([at(0, 0, 0), at(0, 8, 0), at(0, 0, 50)])
        return np.linalg.norm(down - origin) / np.linalg.norm(along - origin)

    field.enter(model.controls.exaggeration, "3")
    model.settle()
    assert proportion() == pytest.approx(3)
    np.testing.assert_allclose(seen(model, 10, 15, 30), colour_of(model, SAND), atol=4)
    np.testing.assert_allclose(seen(model, 10, 15, 33), colour_of(model, SHALE), atol=4)


def test_the_mouse_sets_the_shared_cursor_and_another_views_cursor_is_marked(model):
    move(model.view, pixel(model, at(10, 15, 25)))
    cursor = model.session.cursor
    np.testing.assert_allclose((cursor.x, cursor.y, cursor.z), at(10, 15, 25), atol=1)
    assert (cursor.value, cursor.quantity) == (pytest.approx(SAND), "PHIE")
    move(model.view, (3, 300))
    assert model.session.cursor is None
    before = seen(model, 0, 30, 46)
    model.session.set_cursor(Cursor(*at(0, 30, 10)))
    red, _, blue = seen(model, 0, 30, 46)
    assert is_grey(before) and blue > red + 40


def test_a_click_on_the_colour_bar_edits_the_scale(model):
    QTest.mouseClick(model.view, LEFT, pos=point((model.view.width() - 50, 100)))
    assert model.scale_editor.isVisible()
    field.choose(model.scale_editor.colour_map, "Grey")
    model.scale_editor.close()
    model.settle()
    assert is_grey(seen(model, 10, 15, 25))


def test_a_horizon_is_draped_with_the_cube_at_the_offset(model):
    field.add(model.session, "Top", field.flat_horizon(15), "horizon")
    show_only(model)
    assert has_hue(seen(model, 10, 15, 15), colour_of(model, SHALE))
    model.session.set_display(offset=40.0)
    model.settle()
    assert has_hue(seen(model, 10, 15, 15), colour_of(model, SAND))
    assert has_hue(seen(model, 30, 15, 15), colour_of(model, SHALE))


def test_a_horizon_in_seconds_is_coloured_over_its_whole_range(tab):
    field.add(tab.session, "Seismic", field.seismic(), "seismic")
    seconds = np.linspace(1.04, 1.16, 56) + np.zeros((40, 1))
    field.add(tab.session, "Top", SURVEY.as_map(seconds, "Time", "s", "time"), "horizon")
    show_only(tab)
    (sheet,) = shapes(tab, TexturedGrid)
    assert sheet.scale.limits == pytest.approx((1040, 1160))


def test_an_upper_horizon_is_opened_on_the_cameras_side(model):
    for name, sample in (("Top", 15), ("Base", 45)):
        field.add(model.session, name, field.flat_horizon(sample), "horizon")
    model.session.set_display(inline=14)
    model.settle()
    np.testing.assert_allclose(seen(model, 14, 15, 23), colour_of(model, SAND), atol=4)
    drag(model.view, (100, 100), (100 + 180 / 0.35, 100), RIGHT)
    model.settle()
    np.testing.assert_allclose(seen(model, 14, 15, 23), colour_of(model, SAND), atol=4)
    field.tick(model.controls.options.cut_away)
    model.settle()
    assert has_hue(seen(model, 14, 15, 23), colour_of(model, SHALE))


def test_wells_carry_their_log_in_the_cubes_colours_and_are_picked(model):
    for well in (field.well("<b>A", 3, 10), field.well("B", 3, 40, checkshots=None)):
        field.add(model.session, well.name, well)
    show_only(model)
    for crossline in (10, 40):
        assert has_hue(seen(model, 3, crossline, 26), colour_of(model, SAND))
        assert has_hue(seen(model, 3, crossline, 40), colour_of(model, SHALE))
    QTest.mouseClick(model.view, LEFT, pos=point(pixel(model, at(3, 10, 26))))
    assert model.session.selected_wells == {"<b>A"}
    QTest.mouseClick(model.view, LEFT, Qt.KeyboardModifier.ControlModifier, point(pixel(model, at(3, 40, 26))))
    assert model.session.selected_wells == {"<b>A", "B"}
    QTest.mouseClick(model.view, LEFT, pos=point((3, 300)))
    assert not model.session.selected_wells
    field.choose(model.controls.options.log, "PERM")
    model.settle()
    assert [(scale.label, scale.log) for scale in model.view.scene.scales] == [("PERM", True)]


def test_wells_that_cannot_be_put_in_time_are_explained(model):
    field.add(model.session, "A", field.well("A", 3, 10, checkshots=None))
    model.settle()
    assert not model.view.scene.wells
    assert "checkshots" in model.view.scene.keys[0][1]


def test_a_body_by_cut_off_encloses_the_sand(model):
    show_only(model)
    field.choose(model.controls.options.bodies, "Above the cut-off")
    model.settle()
    (body,) = shapes(model, Body)
    crossline, inline = field.BINS.to_index(*body.points[:, :2].T)
    cells = np.column_stack([inline, crossline, (body.points[:, 2] - 1000) / 4])
    np.testing.assert_allclose(
        [cells.min(axis=0), cells.max(axis=0)], [(5.5, 9.5, 19.5), (15.5, 23.5, 31.5)], atol=0.01
    )
    assert has_hue(seen(model, 10, 15, 20), list(bytes.fromhex(body.colour[1:])))
    assert is_grey(seen(model, 30, 45, 25))
    field.enter(model.controls.options.cut_off, "0.35")
    model.settle()
    assert is_grey(seen(model, 10, 15, 20))


def test_numbered_bodies_are_shown_as_bodies_each_in_its_colour(tab):
    numbers = np.full(SURVEY.shape, np.nan, np.float32)
    numbers[field.BLOCK], numbers[25:35, 40:50, 20:30] = 0, 1
    field.add_result(tab.session, bodies=Cube(SURVEY, numbers, categories=("Body 1", "Body 2")))
    show_only(tab)
    assert has_hue(seen(tab, 10, 15, 20), colour_of(tab, 0)) and has_hue(seen(tab, 30, 45, 20), colour_of(tab, 1))
    field.choose(tab.controls.options.bodies, "Of one category")
    tab.settle()
    field.choose(tab.controls.options.category, "Body 2")
    tab.settle()
    assert is_grey(seen(tab, 10, 15, 20)) and has_hue(seen(tab, 30, 45, 20), colour_of(tab, 1))


def test_error_zones_are_shaded_blanked_or_a_see_through_volume(model):
    def show(style):
        model.session.set_display(zones=Zones(by="unknown", style=style))
        model.settle()
        return seen(model, 10, 50, 25)

    shale = colour_of(model, SHALE)
    assert show("shade")[0] > shale[0] + 40
    np.testing.assert_allclose(seen(model, 10, 38, 25), shale, atol=4)
    assert is_grey(show("blank"))
    np.testing.assert_allclose(show("outline"), shale, atol=4)
    field.tick(model.controls.options.zone_volume)
    model.settle()
    (volume,) = shapes(model, Body)
    assert field.BINS.to_index(*volume.points[:, :2].T)[0].min() == pytest.approx(43.5, abs=0.01)
    through = seen(model, 10, 50, 25)
    assert through[0] > shale[0] + 10 and through.sum() < 420


def test_the_slider_steps_through_realizations(tab):
    depths = np.array([2000.0, 2010.0, 2020.0])[:, None, None] + np.linspace(0, 200, 56) + np.zeros((40, 1))
    field.add_result(tab.session, realizations=SurfaceStack(field.BINS, depths.astype(np.float32), "Top", "m", "depth"))
    tab.settle()
    for number in range(3):
        place = [*field.BINS.to_world(11, 20), depths[number, 20, 11]]
        move(tab.view, pixel(tab, place))
        assert (tab.session.cursor.z, tab.session.cursor.z_unit) == (pytest.approx(place[2], abs=0.5), "m")
        assert tab.controls.realization_label.text().startswith(f"Realization {number + 1}")
        QTest.keyClick(tab.controls.realization, Qt.Key.Key_Right)
        tab.settle()


def test_a_crooked_2d_line_is_a_curtain_along_its_course(tab):
    bend = 12 * np.sin(np.arange(56) / 18)
    x, y = field.BINS.to_world(np.arange(56), bend)
    line = Survey(np.array([1]), SURVEY.crosslines, x[None], y[None], np.ones((1, 56), bool), field.TIMES)
    field.add_result(
        tab.session, property=Cube(line, field.porosity().values[10:11], "PHIE", usual_range=(SHALE, SAND))
    )
    tab.settle()
    np.testing.assert_allclose(seen(tab, bend[16], 16, 25), colour_of(tab, SAND), atol=4)
    np.testing.assert_allclose(seen(tab, bend[35], 35, 25), colour_of(tab, SHALE), atol=4)
    assert not tab.controls.slices["inline"].isVisible()


@pytest.mark.parametrize(
    "data",
    [
        Surface(field.BINS, np.full(field.BINS.shape, 7.0)),
        Surface(field.BINS, np.full(field.BINS.shape, np.nan)),
        Surface(field.BINS, np.arange(40 * 56.0).reshape(40, 56) % 2, categories=("sand", "shale")),
        Surface(replace(field.BINS, rows=1), np.ones((1, 56))),
        Points(np.ones(1), np.ones(1), np.ones(1)),
        Cube(SURVEY, np.full(SURVEY.shape, np.nan, np.float32)),
        Cube(replace(SURVEY, vertical=replace(field.TIMES, count=1)), np.ones((40, 56, 1), np.float32)),
    ],
)
def test_odd_data_is_drawn_without_a_fault(tab, data):
    tab.session.show(field.add(tab.session, "Odd", data))
    field.add(tab.session, "A", field.well("A", 3, 10))
    tab.session.set_tab_choices("solid", bodies="above")
    tab.settle()
    assert np.isfinite(pixel(tab, tab.view.scene.box.at([0.5, 0.5, 0.5]))).all()
    assert not tab.picture().isNull()


def test_the_saved_picture_is_the_view_at_twice_its_size(model, tmp_path):
    model.save_picture(tmp_path / "Вид.png")
    picture = QImage(str(tmp_path / "Вид.png"))
    assert picture.size() == model.view.size() * 2
    found = picture.pixelColor(point(2 * pixel(model, at(10, 15, 25)))).getRgb()[:3]
    np.testing.assert_allclose(found, colour_of(model, SAND), atol=4)


def test_without_opengl_the_tab_says_why(tab, monkeypatch, tmp_path):
    assert "Tick" in tab.view.notice
    monkeypatch.setattr(QOpenGLContext, "create", lambda self: False)
    field.add(tab.session, "Seismic", field.seismic(), "seismic")
    tab.settle()
    assert tab.view.scene is None and "OpenGL 3.2" in tab.view.notice
    drag(tab.view, (100, 100), (200, 200))
    with pytest.raises(DataError, match="OpenGL"):
        tab.save_picture(tmp_path / "view.png")
