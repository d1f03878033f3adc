from dataclasses import replace
from statistics import NormalDist

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest

from interwell.app.session import Cursor
from interwell.app.tabs.wells.tab import WellsTab
from interwell.core.model import Curve, Well, WellPath
from interwell.views.scenes.marks import Text
from interwell.views.typeface import screen_typeface
from interwell.views.wells.drawing import panel_layers
from tests.app.tabs import block_field as field
from tests.app.tabs.block_field import LEFT, SAND, SHALE, at, md_at, move, point
from tests.app.tabs.lone_tab import lone_tab


@pytest.fixture
def tab(qtbot, tmp_path):
    with lone_tab(WellsTab, qtbot, tmp_path) as tab:
        yield tab


@pytest.fixture
def panel(tab):
    """W-2 is in the block of sand. W-10 is outside it, has a deeper sand, and borrows its checkshots."""
    field.add(tab.session, "Seismic", field.seismic(), "seismic")
    field.add(tab.session, "Base", field.flat_horizon(45), "horizon")
    add_wells(tab, field.well("W-10", 30, 5, top=1110.0, checkshots=None), field.well("W-2", 10, 15))
    field.add_model(tab.session)
    tab.settle()
    return tab


def add_wells(tab, *wells):
    for well in wells:
        field.add(tab.session, well.name, well)
    tab.settle()


def names(tab):
    return [column.name for column in tab.view.scene.columns]


def pixel(tab, column, z, track=0, share=0.5):
    places = tab.view.places
    box = places.tracks(column)[track][1]
    return box.left + share * box.width, float(places.down(z))


def is_filled(tab, column, z):
    """Only sand reaches across the middle of the track."""
    return np.ptp(field.colour_at(tab.view.viewport(), pixel(tab, column, z))) > 100


def test_logs_stand_side_by_side_at_their_times(panel):
    assert names(panel) == ["W-2", "W-10"]
    assert [is_filled(panel, 0, time) for time in (1075, 1085, 1122, 1133)] == [False, True, True, False]
    assert [is_filled(panel, 1, time) for time in (1105, 1115, 1153, 1163)] == [False, True, True, False]
    assert [column.remark for column in panel.view.scene.columns] == ["", "Checkshots of W-2"]


def test_tops_and_horizons_are_joined_from_well_to_well(panel):
    picks = [{pick.key: pick.z for pick in column.picks} for column in panel.view.scene.columns]
    assert picks[0] == pytest.approx({("Sand", False): 1080, ("Base", True): 1180})
    assert picks[1] == pytest.approx({("Sand", False): 1110, ("Base", True): 1180})
    places = panel.view.places
    between = (places.column(0).right + places.column(1).left) / 2
    red, _, blue = field.colour_at(panel.view.viewport(), (between, float(places.down(1095)) - 0.4))
    assert blue > red + 60


def test_the_cube_and_the_seismic_are_read_along_each_well(panel):
    (inside, trace), (outside, _) = (column.tracks for column in panel.view.scene.columns)
    assert [inside.cube.at(time) for time in (1060, 1100, 1150)] == pytest.approx([SHALE, SAND, SHALE])
    assert np.isnan(inside.cube.at(1010)) and outside.cube.at(1100) == pytest.approx(SHALE)
    assert np.nanmax(inside.margin) == pytest.approx(NormalDist().inv_cdf(0.9) * 0.02)
    assert [trace.cube.at(time) for time in (1040, 1080)] == pytest.approx([-1, 1], abs=0.03)
    field.tick(panel.controls.seismic)
    field.tick(panel.controls.cube)
    panel.settle()
    assert [track.cube for track in panel.view.scene.columns[0].tracks] == [None]


def test_a_deviated_well_reads_the_traces_that_it_passes(panel):
    (x0, y0, _), (x1, y1, _) = at(10, 0, 0), at(10, 50, 0)
    path = WellPath(
        np.array([0.0, 1270, 2545]), np.array([x0, x0, x1]), np.array([y0, y0, y1]), np.array([-20.0, 1250, 1500])
    )
    add_wells(panel, field.well("A", 10, 0, track=path))
    along = panel.view.scene.columns[0].tracks[0].cube
    # It moves one crossline for each sample, and so leaves the block through its side.
    assert [along.at(time) for time in (1070, 1086, 1100)] == pytest.approx([SHALE, SAND, SHALE])


def test_a_planned_well_shows_what_the_cube_predicts(panel):
    add_wells(panel, Well("Planned", field.well("", 12, 20).head))
    assert [is_filled(panel, 0, time) for time in (1070, 1100, 1140)] == [False, True, False]


def test_flattening_puts_a_top_at_zero_and_says_which_well_lacks_it(panel):
    add_wells(panel, field.well("W-30", 20, 20, tops={}))
    field.choose(panel.controls.flatten, "Sand")
    panel.settle()
    for column in (0, 1):
        assert [is_filled(panel, column, z) for z in (-5, 5, 43, 53)] == [False, True, True, False]
    assert panel.view.scene.columns[2].remark == "No Sand"
    field.choose(panel.controls.flatten, "Base (horizon)")
    panel.settle()
    assert [is_filled(panel, 0, z) for z in (-105, -95)] == [False, True]


@pytest.mark.parametrize(("axis", "top"), [("TVDSS, m", 1350), ("Measured depth, m", 1370)])
def test_other_vertical_axes(panel, axis, top):
    field.choose(panel.controls.axis, axis)
    panel.settle()
    assert [is_filled(panel, 0, top + offset) for offset in (-5, 5, 55, 65)] == [False, True, True, False]
    assert panel.view.scene.columns[0].tracks[0].cube.at(top + 30) == pytest.approx(SAND)


def test_wells_can_be_ordered_across_the_map(panel):
    field.choose(panel.controls.order, "West to east")
    panel.settle()
    assert names(panel) == ["W-10", "W-2"]
    panel.session.set_display(section_line=(tuple(at(0, 15, 0)[:2]), tuple(at(39, 15, 0)[:2])))
    panel.settle()
    field.choose(panel.controls.order, "Along the section line")
    panel.settle()
    assert names(panel) == ["W-2", "W-10"]


def test_a_log_is_added_from_the_menu(panel):
    menu = panel.controls.logs.menu()
    menu.popup(panel.mapToGlobal(panel.rect().center()))
    QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(menu.actions()[1]).center())
    panel.settle()
    scales = [track.scale for track in panel.view.scene.columns[0].tracks]
    assert [(scale.label, scale.log) for scale in scales[:2]] == [("PHIE", False), ("PERM", True)]


def test_the_cursor_and_the_selection_are_shared(panel):
    session, viewport = panel.session, panel.view.viewport()
    move(viewport, pixel(panel, 1, 1120))
    np.testing.assert_allclose((session.cursor.x, session.cursor.y, session.cursor.z), at(30, 5, 30), atol=0.01)
    assert (session.cursor.value, session.cursor.quantity) == (SAND, "PHIE")
    move(viewport, pixel(panel, 1, 1120, share=-0.1))
    assert session.cursor.value == pytest.approx(md_at(1120))

    session.set_cursor(Cursor(*at(11, 14, 15)))
    near, far = (field.colour_at(viewport, pixel(panel, column, 1060, share=0.8)) for column in (0, 1))
    assert near[0] < 60 < far[0] and near[2] > 180

    QTest.mouseClick(viewport, LEFT, pos=point(pixel(panel, 1, 1120)))
    assert session.selected_wells == {"W-10"}
    QTest.mouseClick(viewport, LEFT, Qt.KeyboardModifier.ControlModifier, point(pixel(panel, 0, 1120)))
    assert session.selected_wells == {"W-10", "W-2"}


def test_zooming_keeps_the_level_under_the_mouse_and_dragging_pans(panel):
    view, first = panel.view, panel.view.places.interval
    place = pixel(panel, 0, 1080)
    field.wheel(view.viewport(), place, 4)
    assert np.ptp(view.places.interval) < 0.5 * np.ptp(first)
    assert view.places.down(1080) == pytest.approx(place[1])
    field.drag(view.viewport(), (300, 300), (300, 360))
    assert view.places.down(1080) == pytest.approx(place[1] + 60)
    assert [is_filled(panel, 0, time) for time in (1072, 1088)] == [False, True]
    QTest.keyClick(view, Qt.Key.Key_Home)
    assert view.places.interval == first


def test_many_wells_scroll_to_the_selected_one_and_are_all_saved(panel, tmp_path):
    add_wells(panel, *(field.well(f"X-{number}", 20, number) for number in range(12)))
    assert 13 not in panel.view.places.in_sight()
    panel.session.select_wells(["X-11"])
    assert is_filled(panel, 13, 1100)
    panel.save_picture(tmp_path / "panel.png")
    assert QImage(str(tmp_path / "panel.png")).width() > 2 * 14 * 150


def test_logs_show_before_the_wells_have_positions(tab):
    assert "Tick wells" in tab.view.notice
    add_wells(tab, replace(field.well("A", 0, 0), head=None), Well("Bare"))
    assert tab.view.scene.vertical_label == "Measured depth, m"
    assert [is_filled(tab, 0, md) for md in (1365, 1375)] == [False, True]
    add_wells(tab, field.well("C", 5, 5))
    assert [column.remark for column in tab.view.scene.columns] == ["No position", "No position", ""]


def test_a_thin_spike_survives_in_a_log_far_finer_than_the_screen(tab):
    md = np.linspace(0, 3000, 300_001)
    values = np.sin(md / 200)
    values[94_000] = 1.0
    add_wells(tab, Well("A", curves=(Curve("GR", "", md, values),)))
    x, y = pixel(tab, 0, 940, share=0.8)
    assert min(field.colour_at(tab.view.viewport(), (x, y + rise)).sum() for rise in (-1, 0, 1)) < 600
    assert field.colour_at(tab.view.viewport(), (x, y + 6)).sum() > 680


def test_beds_of_a_log_of_codes_are_named_and_do_not_set_the_first_view(tab):
    well, md = field.well("W-1", 10, 15), np.arange(0.0, 1540.0)
    zones = Curve("Zone", "", md, 1.0 * (md > 1300) + (md > 1301), codes={0: "Above", 1: "Thin", 2: "Below"})
    add_wells(tab, replace(well, curves=(zones, *well.curves)))
    tab.session.set_tab_choices("wells", logs=["Zone", "PHIE"], axis="md")
    tab.settle()
    assert tab.view.scene.interval == pytest.approx((1200, 1540), abs=20)
    layers = panel_layers(tab.view.places, frozenset(), screen_typeface().measure)
    down = {mark.text: mark.y for _, marks in layers for mark in marks if isinstance(mark, Text)}
    assert down["Above"] < tab.view.places.down(1300) < down["Below"] and "Thin" not in down


def test_the_first_view_is_of_rock_logs_in_wells_that_have_a_kb(tab):
    well = field.well("W-1", 10, 15)
    first = replace(well, curves=(replace(well.curves[0], name="CHKS"), *well.curves))
    deep = tuple(replace(curve, md=curve.md + 900) for curve in first.curves)
    add_wells(tab, first, replace(first, name="W-2", head=replace(well.head, kb=0.0, has_kb=False), curves=deep))
    assert "PHIE" in [track.scale.label for track in tab.view.scene.columns[0].tracks]
    assert np.ptp(tab.view.scene.interval) < 400
