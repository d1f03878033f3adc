from dataclasses import replace

import numpy as np
import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest

from interwell.app.display import Zones
from interwell.app.layers.slab import Slab
from interwell.app.scales import scale_for
from interwell.app.session import Cursor
from interwell.app.tabs.map.tab import MapTab
from interwell.core.model import Cube, Deviation, Lattice, Points, Polylines, Surface, SurfaceStack, Table
from interwell.core.progress import Progress
from interwell.core.project.proposal import propose
from interwell.core.project.recipes.cubes.horizon_slice import HorizonSlice
from interwell.core.seismic.slices import slice_along
from interwell.views.screen.table_view import TableView
from tests.app.tabs import block_field as field
from tests.app.tabs.block_field import BINS, RESULT, SAND, SHALE, at
from tests.app.tabs.flat_field import click, pixel, press, shows, stock
from tests.app.tabs.lone_tab import lone_tab

Key, CTRL = Qt.Key, Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def tab(qtbot, tmp_path):
    with lone_tab(MapTab, qtbot, tmp_path) as tab:
        yield tab


def lines_named(tab, name):
    contents = tab.session.contents
    return next((contents.load(item.id).lines for item in contents.items if item.name == name), None)


def draw(tab, *cells):
    for cell in cells:
        click(tab, at(*cell, 0))
    QTest.keyClick(tab.view, Key.Key_Return)
    tab.settle()


def are_near(line, *cells):
    return len(line) == len(cells) and np.allclose(line, [at(*cell, 0)[:2] for cell in cells], atol=4)


def test_a_time_slice_shows_the_block_at_its_place_and_only_at_its_times(tab):
    stock(tab)
    field.choose(tab.level, "Time slice")
    tab.settle()
    field.enter(tab.stepper.number, "1080")
    tab.settle()
    assert tab.view.scene.title == "Result at 1080 ms"
    assert shows(tab, at(7, 12, 0), SAND) and shows(tab, at(12, 7, 0), SHALE) and shows(tab, at(32, 12, 0), SHALE)
    QTest.keyClick(tab.view, Key.Key_PageUp)
    tab.settle()
    assert tab.session.display.sample == 19 and shows(tab, at(7, 12, 0), SHALE)


def test_a_slice_follows_a_dipping_horizon_with_its_offset(tab):
    stock(tab)
    field.enter(tab.stepper.number, "8")
    tab.settle()
    # The block starts at sample 20, which 8 ms below the horizon is reached at crossline 16.
    assert shows(tab, at(7, 12, 0), SHALE) and shows(tab, at(7, 20, 0), SAND)
    field.move(tab.view, pixel(tab, at(7, 20, 0)))
    cursor = tab.session.cursor
    assert (cursor.x, cursor.y, cursor.z) == pytest.approx((*at(7, 20, 0)[:2], 1084), abs=0.1)
    assert (cursor.value, cursor.quantity, cursor.unit) == (pytest.approx(SAND), "PHIE", "v/v")


def test_a_deviated_well_is_posted_where_it_meets_the_slice_with_its_log_there(tab):
    stock(tab)
    slanted = Deviation(np.array([0.0, 1500]), np.full(2, 10.0), np.full(2, 90.0))
    field.add(tab.session, "D", field.well("D", 25, 10, deviation=slanted))
    tab.session.set_display(horizon=None, sample=22)
    tab.settle()
    wells = tab.view.scene.wells
    assert wells.names == ("A", "<b>x", "C", "D") and wells.values == pytest.approx([SAND] * 4)
    assert wells.x[3] - at(25, 10, 0)[0] == pytest.approx(field.md_at(1088) * np.tan(np.radians(10)), abs=1)


def test_on_a_map_taken_along_a_horizon_a_deviated_well_is_posted_at_that_horizon(tab):
    ids, session = stock(tab), tab.session
    slanted = Deviation(np.array([0.0, 1500]), np.full(2, 10.0), np.full(2, 90.0))
    field.add(session, "D", field.well("D", 25, 10, deviation=slanted))
    tab.settle()
    on_the_cube = tab.view.scene.wells.x[3]
    session.show(session.project.run(propose(HorizonSlice, session.contents, cube=ids["seismic"])).id)
    tab.settle()
    assert session.contents.role(session.display.focus) == "surface"
    assert tab.view.scene.wells.x[3] == on_the_cube > at(25, 10, 0)[0] + 100


def test_error_zones_are_blanked_where_they_belong_and_outlined_even_while_hidden(tab):
    stock(tab)
    assert tab.zone_outlines() is None
    tab.hide()
    tab.session.set_display(zones=Zones(by="unknown", threshold=0.5, style="blank"))
    (outline,) = tab.zone_outlines().lines
    assert BINS.to_index(*outline.T)[0].min() == pytest.approx(field.UNKNOWN_FROM_CROSSLINE - 0.5)
    tab.show()
    tab.settle()
    assert shows(tab, at(5, 41, 0), SHALE) and not shows(tab, at(5, 47, 0), SHALE)
    assert "Unknown weight above 0.5" in [entry.label for entry in tab.view.drawing.legend]


def test_the_selection_and_the_cursor_are_shared(tab):
    stock(tab)
    click(tab, at(10, 16, 0))
    click(tab, at(30, 45, 0), CTRL)
    assert tab.session.selected_wells == {"A", "<b>x"} and tab.view.selected == [0, 1]
    click(tab, at(35, 5, 0))
    assert not tab.session.selected_wells
    tab.view.setAttribute(Qt.WidgetAttribute.WA_UnderMouse, False)
    tab.session.set_cursor(Cursor(*at(34, 20, 0)))
    on_the_arm = np.add(pixel(tab, at(34, 20, 0)), (7, 1))
    marked = field.colour_at(tab.view, on_the_arm)
    tab.session.set_cursor(None)
    assert (marked != field.colour_at(tab.view, on_the_arm)).any()


def test_the_slider_steps_through_realizations_on_one_colour_scale(tab):
    values = (
        np.arange(5, dtype=np.float32)[:, None, None]
        + np.linspace(0, 8, 56, dtype=np.float32)
        + np.zeros((40, 1), np.float32)
    )
    field.add_result(tab.session, realizations=SurfaceStack(BINS, values, "Thickness", "m"))
    tab.settle()
    scale = tab.view.scene.scale
    QTest.keyClick(tab.stepper.slider, Key.Key_End)
    tab.settle()
    assert tab.view.scene.title == "Result: realization 5 of 5" and tab.view.scene.scale == scale
    assert np.array_equal(tab.view.scene.surface.values, values[4])


def test_a_click_on_the_colour_bar_changes_the_scale_for_every_view(tab):
    stock(tab)
    box, session = tab.view.frame.box, tab.session
    QTest.mouseClick(tab.view, field.LEFT, pos=field.point((box.right + 35, box.top + 50)))
    field.choose(tab.scale_editor.colour_map, "Grey")
    field.enter(tab.scale_editor.low, "-0,1")
    tab.settle()
    scale = scale_for(session.contents, session.display, f"{RESULT}/property")
    assert (scale.map, scale.low, scale.high) == ("grey", -0.1, SAND) and tab.view.scene.scale == scale
    assert shows(tab, at(34, 8, 0), SHALE) and np.ptp(field.colour_at(tab.view, pixel(tab, at(34, 8, 0)))) < 2
    press(tab.scale_editor.reset)
    tab.scale_editor.close()
    tab.settle()
    assert tab.view.scene.scale.map == "viridis"


def test_layers_switch_off_and_the_contour_interval_is_the_users(tab):
    ids = stock(tab)
    tab.session.show(ids["horizon"])
    tab.settle()
    field.enter(tab.layers.length, "12,5")
    tab.layers.ticks["wells"].click()
    tab.settle()
    assert tab.view.scene.wells is None and set(np.diff(tab.view.drawing.colour_bars[0].steps)) == {12.5}


def test_a_polygon_is_drawn_reshaped_and_undone(tab):
    stock(tab)
    press(tab.sketching.buttons["polygon"])
    for cell in ((5, 5), (5, 30), (1, 1)):
        click(tab, at(*cell, 0))
    QTest.keyClick(tab.view, Key.Key_Backspace)
    draw(tab, (25, 30))
    assert are_near(lines_named(tab, "Polygon")[0], (5, 5), (5, 30), (25, 30), (5, 5))
    assert tab.view.scene.lines[-1].kind == "polygon" and not tab.view.sketch
    press(tab.sketching.buttons["edit"])
    tab.settle()
    for start, end in (((5, 5), (2, 3)), ((15, 30), (15, 40))):
        field.drag(tab.view, pixel(tab, at(*start, 0)), pixel(tab, at(*end, 0)))
        tab.settle()
    assert are_near(lines_named(tab, "Polygon")[0], (2, 3), (5, 30), (15, 40), (25, 30), (2, 3))
    field.move(tab.view, pixel(tab, at(2, 3, 0)))
    QTest.keyClick(tab.view, Key.Key_Delete)
    assert are_near(lines_named(tab, "Polygon")[0], (5, 30), (15, 40), (25, 30), (5, 30))
    for _ in range(4):
        tab.session.project.undo()
    tab.settle()
    assert lines_named(tab, "Polygon") is None and not tab.view.reshaping.lines


def test_faults_gather_in_one_item_and_escape_draws_nothing(tab):
    stock(tab)
    press(tab.sketching.buttons["fault"])
    draw(tab, (2, 8), (36, 12))
    click(tab, at(3, 50, 0))
    QTest.mouseDClick(tab.view, field.LEFT, pos=field.point(pixel(tab, at(22, 52, 0))))
    tab.settle()
    click(tab, at(1, 1, 0))
    QTest.keyClick(tab.view, Key.Key_Escape)
    first, second = lines_named(tab, "Faults")
    assert are_near(first, (2, 8), (36, 12)) and are_near(second, (3, 50), (22, 52))
    assert tab.view.scene.lines[-1].kind == "fault" and not tab.sketching.buttons["fault"].isChecked()


def test_a_drawn_section_snaps_to_wells_and_opens_the_section_tab(tab, qtbot):
    stock(tab)
    press(tab.sketching.buttons["section"])
    with qtbot.waitSignal(tab.session.tab_requested) as requested:
        draw(tab, (10.3, 16.3), (35, 30))
    assert requested.args == ["section"] and tab.session.display.section_line[0] == tuple(at(10, 16, 0)[:2])
    assert are_near(
        next(each for each in tab.view.scene.lines if each.kind == "section").polylines.lines[0], (10, 16), (35, 30)
    )


def test_a_horizon_that_does_not_fit_says_why_and_the_map_goes_on(tab):
    stock(tab)
    in_depth = field.add(
        tab.session, "Deep", Surface(BINS, np.full(BINS.shape, 2500.0), "Depth", "m", "depth"), "horizon"
    )
    tab.session.set_display(horizon=in_depth)
    tab.settle()
    assert "Deep is in depth" in tab.remark.text() and tab.view.scene.title.endswith("at 1100 ms")


def test_picks_on_line_numbers_are_placed_by_the_survey(tab):
    inline, crossline = (
        numbers.ravel() * 1.0 for numbers in np.meshgrid(field.SURVEY.inlines, field.SURVEY.crosslines)
    )
    picks = Points(inline, crossline, 1000 + crossline - 200, "Time", "ms", "time", on_lines=True)
    horizon = field.add(tab.session, "Picks", picks, "horizon")
    tab.settle()
    assert "Import its seismic" in tab.remark.text()
    field.add(tab.session, "Seismic", field.seismic(), "seismic")
    tab.session.show(horizon)
    tab.settle()
    assert tab.view.scene.surface.sample(*at(5, 33, 0)[:2]) == pytest.approx(1033)
    field.add(tab.session, "Points", replace(picks, on_lines=False), "points")
    tab.settle()


def test_pictures_are_saved_in_each_format(tab, tmp_path):
    stock(tab)
    field.choose(tab.layers.print_scale, "1:5\N{NO-BREAK SPACE}000")
    for extension in tab.picture_formats:
        tab.save_picture(tmp_path / f"map.{extension}")
    assert QImage(str(tmp_path / "map.png")).size() == tab.view.size() * 2
    assert (tmp_path / "map.pdf").read_bytes().startswith(b"%PDF")
    drawing = (tmp_path / "map.svg").read_text(encoding="utf-8")
    assert "Scale 1:5\N{NO-BREAK SPACE}000" in drawing and "&lt;b&gt;x" in drawing


@pytest.mark.parametrize("categories", [(), ("a", "b")])
def test_slices_read_together_equal_those_read_one_by_one(categories):
    random = np.random.default_rng(0)
    values = random.random(field.SURVEY.shape, np.float32)
    values[values < 0.1] = np.nan
    levels = random.uniform(980, 1220, BINS.shape)
    levels[::3], levels[5, :9] = levels[::3].round(), np.nan
    cube = Cube(field.SURVEY, values, categories=categories)
    slab = Slab(cube, levels)
    for offset in (0.0, 4.0, 92.0, 96.0, -4.0, -200.0, 400.0, 1.5):
        np.testing.assert_allclose(slab.at(offset, Progress()), slice_along(cube, levels + offset), atol=1e-5)


def test_any_table_in_the_window_is_exported_through_it(driver):
    driver.new_project()
    table = TableView()
    table.setParent(driver.window.tabs.current)
    table.show_table(Table({"Well": ("=A1",), "Weight": np.array([0.25])}))
    driver.answer(driver.folder / "weights.xlsx")
    table.export_action.trigger()
    driver.settle()
    name, weight = list(openpyxl.load_workbook(driver.folder / "weights.xlsx").worksheets[0].rows)[-1]
    assert (name.value, name.data_type, weight.value) == ("=A1", "s", 0.25)


def test_a_far_survey_does_not_shrink_a_map_and_far_lines_are_named(tab):
    stock(tab)
    field.add(tab.session, "Licence", Polylines((np.array([at(0, 0, 0)[:2], at(9, 9, 0)[:2]]),)))
    tab.session.show(field.add(tab.session, "Elsewhere", Surface(Lattice(0, 0, 10, 10, 5, 4), np.eye(4, 5))))
    tab.settle()
    assert np.abs(tab.view.drawing.limits).max() < 100
    assert tab.remark.text() == "Far outside this map: Licence. Check the coordinates."


def test_picking_up_a_tool_says_how_to_use_it_and_leaves_the_map_where_it_is(tab):
    stock(tab)
    before = pixel(tab, at(30, 40, 0))
    press(tab.sketching.buttons["fault"])
    tab.settle()
    assert tab.hint.isVisible() and "Click along a fault" in tab.hint.text()
    np.testing.assert_array_equal(pixel(tab, at(30, 40, 0)), before)
