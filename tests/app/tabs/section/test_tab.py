from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from interwell.app.display import Zones
from interwell.app.tabs.section.tab import SectionTab
from interwell.app.tabs.view2d.course import tour
from interwell.core.demo.field import small_field
from interwell.core.messages import message
from interwell.core.model import Cube, Points, Surface, SurfaceStack, Survey
from interwell.core.project.proposal import propose
from interwell.core.project.recipes.cubes.property_cube import PropertyCube
from tests.app.tabs import block_field as field
from tests.app.tabs.block_field import BINS, SAND, SHALE, SURVEY, at
from tests.app.tabs.flat_field import click, pixel, press, shows, stock
from tests.app.tabs.lone_tab import lone_tab


@pytest.fixture
def tab(qtbot, tmp_path):
    with lone_tab(SectionTab, qtbot, tmp_path) as tab:
        yield tab


@pytest.fixture
def inline(tab):
    """Through well A and the block, with the property opaque."""
    stock(tab)
    field.enter(tab.stepper.number, "110")
    QTest.keyClick(tab.opacity, Qt.Key.Key_End)
    tab.settle()
    return tab


def test_an_inline_shows_the_property_over_the_seismic_with_horizon_and_wells(inline):
    scene = inline.view.scene
    assert shows(inline, (221, 1100), SAND) and shows(inline, (228, 1100), SHALE) and shows(inline, (221, 1140), SHALE)
    assert shows(inline, (228, 1020), 0.0, bar=1)
    assert scene.horizons[0].z == pytest.approx(1056 + np.arange(56.0))
    assert [(well.name, well.remark) for well in scene.wells] == [("A", ""), ("C", "60 m off")]
    assert scene.wells[0].tops == [("Sand", pytest.approx(216), pytest.approx(1080))]
    assert shows(inline, (236, 1112), SAND) and shows(inline, (236, 1150), SHALE)
    QTest.keyClick(inline.opacity, Qt.Key.Key_Home)
    inline.settle()
    assert shows(inline, (221, 1100), 0.0, bar=1)


def test_a_crossline_is_stepped_through_with_the_keys(inline):
    field.choose(inline.direction, "Crossline")
    inline.settle()
    field.enter(inline.stepper.number, "223")
    inline.settle()
    assert shows(inline, (107, 1110), SAND) and shows(inline, (120, 1110), SHALE)
    QTest.keyClick(inline.view, Qt.Key.Key_PageDown)
    inline.settle()
    assert inline.view.scene.title.startswith("Crossline 224") and shows(inline, (107, 1110), SHALE)


def test_flattening_hangs_everything_on_the_horizon_and_the_readout_keeps_true_time(inline):
    field.choose(inline.flatten, "Flat on Top")
    inline.settle()
    scene = inline.view.scene
    assert scene.horizons[0].z == pytest.approx(0) and scene.wells[0].tops[0][2] == pytest.approx(8)
    assert shows(inline, (222, 8), SAND) and shows(inline, (211, 6), SHALE)
    field.move(inline.view, pixel(inline, (222, 20)))
    cursor = inline.session.cursor
    assert (cursor.x, cursor.y, cursor.z, cursor.value) == pytest.approx((*at(10, 22, 0)[:2], 1098, SAND))


def test_blanked_zones_let_the_seismic_through(inline):
    inline.session.set_display(zones=Zones(by="unknown", style="blank"))
    inline.settle()
    assert shows(inline, (250, 1140), 0.0, bar=1) and shows(inline, (241, 1140), SHALE)


def test_a_section_through_selected_wells_passes_through_each(inline):
    click(inline, (216, 1150))
    assert inline.session.selected_wells == {"A"}
    inline.session.select_wells({"<b>x", "A"})
    press(inline.through_wells)
    inline.settle()
    first, second = (well for well in inline.view.scene.wells if not well.remark)
    assert (first.name, second.name) == ("A", "<b>x") and inline.direction.currentData() == "line"
    assert second.along[0] - first.along[0] == pytest.approx(np.hypot(20 * 30, 29 * 25))
    assert shows(inline, (first.along[0] + 60, 1110), SAND) and shows(inline, (second.along[0] - 60, 1110), SHALE)


@pytest.mark.parametrize("seed", range(5))
def test_the_way_through_wells_is_nearly_the_shortest(seed):
    places = np.random.default_rng(seed).random((6, 2))

    def length(order):
        return np.hypot(*np.diff(places[list(order)], axis=0).T).sum()

    assert sorted(tour(places)) == list(range(6))
    assert length(tour(places)) <= 1.1 * min(map(length, permutations(range(6))))


def test_a_crooked_2d_line_is_drawn_by_distance(tab):
    x = np.arange(56.0)[None] ** 1.3 * 10
    line = Survey(np.array([1]), SURVEY.crosslines, x, np.sin(x / 300) * 90, np.ones((1, 56), bool), field.TIMES)
    field.add(tab.session, "Line", Cube(line, field.porosity().values[10:11], usual_range=(SHALE, SAND)), "seismic")
    tab.settle()
    along = tab.view.scene.along
    assert along[-1] == pytest.approx(tab.view.scene.length) and tab.direction.isHidden()
    assert shows(tab, (along[22], 1100), SAND) and shows(tab, (along[26], 1100), SHALE)


def test_wells_without_checkshots_are_left_out_with_the_reason(tab):
    field.add(tab.session, "Seismic", field.seismic(), "seismic")
    field.add(tab.session, "A", replace(field.well("A", 20, 20), checkshots=None))
    tab.settle()
    assert "no well has checkshots" in tab.remark.text() and len(tab.view.scene.images) == 1


def test_realizations_fan_out_along_a_row_with_their_data(tab):
    slope = 2000 + BINS.nodes()[1] - BINS.y_origin
    values = (slope + np.arange(6)[:, None, None]).astype(np.float32)
    about = {"quantity": "Top", "unit": "m", "domain": "depth"}
    field.add_result(
        tab.session,
        realizations=SurfaceStack(BINS, values, **about),
        expectation=Surface(BINS, slope + 2.5, **about),
        wells=Points(*BINS.to_world([8, 8], [20, 2]), slope[[20, 2], 8], names=("near", "far"), **about),
    )
    tab.settle()
    field.enter(tab.realization.number, "4")
    tab.settle()
    scene = tab.view.scene
    assert scene.fan == pytest.approx(values[:, 20]) and scene.downward
    assert [line.z[0] - slope[20, 0] for line in scene.horizons] == pytest.approx([3, 2.5], abs=1e-3)
    assert [well.tops for well in scene.wells] == [[("near", pytest.approx(200), slope[20, 8])]]


def test_another_log_gets_a_colour_bar_of_its_own(inline):
    field.choose(inline.log, "PERM")
    inline.settle()
    assert inline.view.drawing.colour_bars[2].scale.title == "PERM, mD"
    assert shows(inline, (236, 1112), 10 ** (20 * SAND - 3), bar=2)


def test_a_click_on_a_wells_own_trace_credits_that_well(tab):
    invented, session = small_field(), tab.session
    with session.project.edit(message("Add")) as edit:
        edit.add("Seismic", invented.seismic, role="seismic")
        for well in invented.wells:
            edit.add(well.name, well)
    session.show(
        session.project.run(
            propose(PropertyCube, session.contents, method="published", curve="PERM", logarithmic=True)
        ).id
    )
    well, survey = next(well for well in invented.wells if well.deviation is None), invented.seismic.survey
    i, j, _ = survey.nearest_bin(well.head.x, well.head.y)
    session.set_display(inline=int(i))
    session.set_tab_choices("section", wells=False)
    tab.settle()
    click(tab, (survey.crosslines[j], survey.vertical.values[32]))
    tab.settle()
    assert tab.view.scene.images[-1].scale.log
    table = tab.cell_panel.table
    assert table.table.columns["Well"][0] == well.name and table.table.columns["Weight"][0] > 0.95
    QTest.mouseClick(table.viewport(), field.LEFT, pos=table.visualRect(table.model().index(0, 0)).center())
    assert session.selected_wells == {well.name}
    QTest.keyClick(tab.view, Qt.Key.Key_PageDown)
    tab.settle()
    assert tab.cell_panel.isHidden()
