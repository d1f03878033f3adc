"""The panel of well ties, worked with the mouse in the real window."""

import csv
import re
from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from interwell.core.demo.field import small_field
from interwell.core.messages import message
from interwell.core.project.project import Project
from interwell.views.screen.chart_view import ChartView
from interwell.views.screen.map_view import MapView
from tests.app.window_driver import LEFT
from tests.core.project.recipes.built_field import run, store_field
from tests.core.project.stored_projects import unpack

MISTIE = 5.0


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    first, late, third, *_ = (field := small_field(samples=100, without_checkshots=0)).wells
    late = replace(late, checkshots=replace(late.checkshots, twt=late.checkshots.twt - MISTIE))
    with Project.create(tmp_path_factory.mktemp("original")) as project:
        store_field(project, replace(field, wells=(first, late, third)))
        run(project, "well_ties")
        yield project


@pytest.fixture
def page(driver, original):
    original.copy_to(driver.folder / "project")
    return reopened(driver)


def reopened(driver):
    driver.session.close()
    driver.session.open(Project(driver.folder / "project"))
    driver.settle()
    page = driver.tab("report").page
    settle(driver, page)
    return page


def settle(driver, page):
    driver.settle()
    driver.wait(lambda: not page.editor.is_saving and (page.editor.is_loaded or page.editor.failure))


def place(page, role, position):
    layout = page.panel.view.tracks
    return QPoint(round(layout.box(role).left + 9), round(float(layout.down(position))))


def hold(page, start, pixels):
    """Press, and move down; returns the distance on the axis."""
    view = page.panel.view
    QTest.mousePress(view, LEFT, pos=start)
    QTest.mouseMove(view, start + QPoint(0, pixels))
    return view.tracks.position_at(pixels) - view.tracks.position_at(0)


def drag(page, start, pixels):
    moved = hold(page, start, pixels)
    QTest.mouseRelease(page.panel.view, LEFT, pos=start + QPoint(0, pixels))
    return moved


def on_synthetic(page):
    return place(page, "synthetic", np.mean(page.panel.view.scene.interval))


def stored_time(page, md):
    curve = page.stored.table("time_depth", page.panel.entry["name"]).columns
    return np.interp(md, curve["MD"], curve["TWT"])


def recipe(page):
    return page.session.contents.recipe(page.item.id)


def level(page, name="Top"):
    return next(each for each in page.panel.view.scene.levels if each.name == name)


def choose(driver, page, name):
    table = page.panel.wells
    row = table.table.columns["Well"].index(name)
    driver.click(table.viewport(), table.visualRect(table.model().index(row, 0)).center())


def test_a_dragged_well_is_followed_at_once_stored_undone_and_found_on_reopening(driver, page):
    top, best, start = level(page), page.panel.correlation, on_synthetic(page)
    assert best == pytest.approx(page.stored.ranking.columns["Correlation after"][0], abs=0.006)
    moved = hold(page, start, 25)
    assert level(page).position == pytest.approx(top.position + moved, abs=0.01)
    assert (worse := page.panel.correlation) < best - 0.3
    assert f"{worse:.2f}" in page.panel.status.text() and not recipe(page).moves
    QTest.mouseRelease(page.panel.view, LEFT, pos=start + QPoint(0, 25))
    settle(driver, page)
    name, well = page.panel.entry["name"], page.editor.well
    assert driver.window.tabs.current.page is page
    assert recipe(page).moves == ((well, round(moved, 2)),)
    assert stored_time(page, top.md) == pytest.approx(top.position + moved, abs=0.01)
    assert page.stored.wells[-1]["name"] == name and page.panel.correlation == pytest.approx(worse)

    driver.command("undo")
    assert page.panel.correlation == best and not recipe(page).moves
    driver.command("redo")
    page = reopened(driver)
    choose(driver, page, name)
    assert page.panel.correlation == pytest.approx(worse)
    driver.click(page.buttons["reset"])
    settle(driver, page)
    assert page.panel.correlation == pytest.approx(best)


def test_a_top_snaps_to_an_event_holds_there_and_is_freed_by_a_double_click(driver, page):
    view, top = page.panel.view, level(page)
    event = view.scene.events[view.scene.events > top.position + 2][0]
    start = place(page, "tops", top.position)
    drag(page, start, place(page, "tops", event).y() - start.y() + 2)
    settle(driver, page)
    assert recipe(page).pins == ((page.editor.well, top.md, round(event, 2)),)
    assert level(page).is_pinned and stored_time(page, top.md) == pytest.approx(event, abs=0.01)

    moved = drag(page, on_synthetic(page), -12)
    settle(driver, page)
    assert stored_time(page, top.md) == pytest.approx(event + moved, abs=0.02)
    QTest.mouseDClick(view, LEFT, pos=place(page, "tops", level(page).position))
    settle(driver, page)
    assert not recipe(page).pins and level(page).position == pytest.approx(top.position)


def test_pins_made_in_quick_succession_are_all_kept_and_cannot_cross(driver, page):
    view, top, base = page.panel.view, level(page), level(page, "Base")
    QTest.mouseDClick(view, LEFT, pos=place(page, "tops", top.position))
    between = top.position + 0.3 * (base.position - top.position)
    QTest.mouseDClick(view, LEFT, pos=place(page, "synthetic", between))
    start = place(page, "tops", top.position)
    drag(page, start, place(page, "tops", base.position).y() - start.y())
    settle(driver, page)
    assert [position for *_, position in recipe(page).pins] == pytest.approx([top.position, between], abs=0.3)
    assert not driver.warning


def test_escape_and_an_early_undo_leave_the_result_as_it_was(driver, page):
    view, best = page.panel.view, page.panel.correlation
    hold(page, on_synthetic(page), 25)
    QTest.keyClick(view, Qt.Key.Key_Escape)
    QTest.mouseRelease(view, LEFT)
    assert page.panel.correlation == best and not page.editor.is_saving
    drag(page, on_synthetic(page), 25)
    QTest.keyClick(view, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    settle(driver, page)
    assert page.panel.correlation == best and not recipe(page).moves


def test_the_wheel_zooms_about_the_mouse_and_the_logs_scroll(page):
    view, at = page.panel.view, QPointF(on_synthetic(page) + QPoint(0, 60))
    whole, under = view.tracks.interval, view.tracks.position_at(at.y())
    none = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase, False
    QApplication.sendEvent(view, QWheelEvent(at, at, QPoint(), QPoint(0, 120), *none))
    assert (np.ptp(view.tracks.interval), view.tracks.position_at(at.y())) == pytest.approx(
        (np.ptp(whole) / 1.25, under)
    )
    drag(page, QPoint(120, round(at.y())), 30)
    assert view.tracks.position_at(at.y() + 30) == pytest.approx(under) and not page.editor.is_saving


def test_the_traces_around_a_well_are_the_cubes_own(driver, page):
    live, cube = page.editor.live, driver.session.contents.load(driver.find("Seismic"))
    well, tie = next((well, tie) for well, tie in live.ties.items() if not np.ptp(tie.well.path.x))
    i, j = map(int, cube.survey.nearest_bin(tie.well.head.x, tie.well.head.y)[:2])
    np.testing.assert_allclose(live.around[well].values[::3, 9:12].T, cube.values[i, j - 1 : j + 2, :], atol=1e-4)


def test_ties_are_accepted_for_one_well_or_all_and_can_be_undone(driver, page):
    def accepted():
        wells = map(driver.session.contents.load, driver.session.contents.references("well"))
        return {well.name: well.tie for well in wells if well.tie}

    choose(driver, page, "W-02")
    driver.click(page.buttons["accept_well"])
    ((name, tie),), top = accepted().items(), level(page)
    assert (name, np.interp(top.md, tie.md, tie.position)) == ("W-02", pytest.approx(top.position))
    assert not page.buttons["accept_well"].isEnabled()
    driver.click(page.buttons["accept"])
    assert len(accepted()) == 3 and not page.buttons["accept"].isEnabled()
    driver.command("undo")
    assert page.buttons["accept"].isEnabled()
    page = reopened(driver)
    assert page.panel.view.scene and page.stored.ranking.columns["Finding"].count("Accepted") == 1


def test_a_horizon_takes_another_top_and_the_map_leads_to_a_well(driver, page):
    driver.click(page.switch, page.switch.tabRect(1).center())
    box = page.pairs.boxes[driver.find("Top")]
    assert box.currentText() == "Top"
    QTest.keyClick(box, Qt.Key.Key_Home)
    settle(driver, page)
    assert "Top" not in page.outcome.report["pairs"] and "Base" in page.outcome.report["pairs"]

    before = next(view for view in page.view.widget().findChildren(MapView) if view.scene.title.startswith("Base: b"))
    wells = before.scene.wells
    late = wells.names.index("W-02")
    assert wells.values[late] - np.delete(wells.values, late).mean() == pytest.approx(MISTIE, abs=1.5)
    page.view.ensureWidgetVisible(before)
    driver.click(before, QPointF(*before.frame.to_page((wells.x[late], wells.y[late]))).toPoint())
    assert page.panel.isVisible() and page.panel.status.text().startswith("W-02")


def test_a_curve_and_the_wavelet_export_and_each_well_prints_on_a_page(driver, page):
    def exported(entry):
        driver.answer(driver.folder / f"{entry}.csv")
        page.exports.actions()[entry].trigger()
        driver.settle()
        lines = (driver.folder / f"{entry}.csv").read_text("utf-8-sig").splitlines()
        return [row for row in csv.reader(lines) if not row[0].startswith("#")][1:]

    top, (names, md, time) = level(page), zip(*exported(0), strict=True)
    assert set(names) == {page.panel.entry["name"]}
    assert np.interp(top.md, np.array(md, float), np.array(time, float)) == pytest.approx(top.position, abs=0.01)
    np.testing.assert_allclose(np.array(exported(4), float)[:, 1], page.editor.live.wavelet.values, atol=1e-4)
    printed = driver.export("report", "ties.pdf").read_bytes()
    assert len(re.findall(rb"/Type /Page\b", printed)) >= 1 + 3 and printed.count(b"/Subtype /Image") >= 3


def test_ties_of_data_that_has_changed_are_not_drawn_until_they_are_made_again(driver, page):
    well = driver.session.contents.load(driver.find("W-01"))
    driver.session.edit(message("Import"), lambda edit: edit.replace(driver.find("W-01"), replace(well, curves=())))
    page = reopened(driver)
    assert page.panel.view.scene is None and "has changed" in page.panel.view.placeholder
    driver.click(page.buttons["again"])
    settle(driver, page)
    choose(driver, page, "W-01")
    assert page.panel.view.scene and np.isnan(page.panel.correlation)
    assert page.grab() and not driver.warning


def test_a_result_of_format_1_shows_its_shifts_and_can_be_made_into_curves(driver):
    driver.drop(unpack("version-1", driver.folder / "stored"))
    driver.settle()
    driver.choose(driver.session.contents.references("well_ties")[0])
    page = driver.tab("report").page
    assert page.ranking.isVisible() and not page.switch.isTabEnabled(0)
    assert len(page.view.widget().findChildren(ChartView)) == len(page.ranking.table) > 0
    assert driver.export("report", "old.pdf").read_bytes().startswith(b"%PDF")
    driver.click(page.buttons["again"])
    settle(driver, page)
    assert page.switch.isTabEnabled(0) and page.panel.view.scene and not driver.warning
