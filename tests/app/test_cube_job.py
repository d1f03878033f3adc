"""The property cube and its error zones, through the window, from an empty project to exported files."""

import numpy as np
import pytest
import segyio
import shapely
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest

from interwell.core.demo.field import small_field
from interwell.core.demo.files import write_field
from interwell.core.formats.inputs import read_polylines
from tests.support import shared_data


def import_and_build(driver, folder, curve=None, method=None):
    driver.click(driver.drop(folder).run_button)
    driver.settle()
    dialog = driver.command("property_cube")
    for name, choice in (("curve", curve), ("method", method)):
        if choice:
            driver.pick(dialog.form.editor(name).box, choice)
    return driver.run(dialog)


def show_zones(driver):
    driver.click(driver.window.zones.buttons["unknown"])
    driver.settle()
    return driver.window.tabs.current.view


@pytest.fixture
def field(driver):
    write_field(small_field(), driver.folder / "files")
    return small_field()


def test_a_cube_is_built_drawn_exported_and_reopened(driver, field):
    item = import_and_build(driver, driver.folder / "files", "PHIE")
    survey, truth = field.seismic.survey, field.truth["PHIE"].values
    with segyio.open(driver.export("export", "porosity.sgy")) as exported:
        cube = segyio.tools.cube(exported)
    known = np.isfinite(truth) & (cube != -999.25)
    assert np.corrcoef(cube[known], truth[known])[0, 1] > 0.8

    tab = driver.tab("map")
    driver.pick(tab.level, "Time slice")
    driver.settle()
    middle = survey.vertical.count // 2
    driver.session.set_display(sample=middle)
    driver.settle()
    for pick in (np.argmin, np.argmax):
        inner = cube[4:-4, 4:-4, middle]
        i, j = np.add(np.unravel_index(pick(inner), inner.shape), 4)
        QTest.mouseMove(
            tab.view, QPoint(*np.rint(tab.view.frame.to_page((survey.x[i, j], survey.y[i, j]))).astype(int))
        )
        driver.wait(lambda: driver.session.cursor)
        assert f"IL {survey.inlines[i]}    XL {survey.crosslines[j]}" in driver.window.readout.text()
        assert driver.session.cursor.value == pytest.approx(cube[i, j, middle], abs=0.01)
        driver.session.set_cursor(None)

    section = driver.tab("section").view.scene
    np.testing.assert_array_equal(np.nan_to_num(section.images[-1].values, nan=-999.25), cube[len(cube) // 2])

    folder = driver.session.project.folder
    driver.command("close")
    driver.drop(folder)
    driver.settle()
    assert driver.session.display.cube == item.reference("property")
    np.testing.assert_array_equal(driver.tab("section").view.scene.images[-1].values, section.images[-1].values)


def test_error_zones_avoid_the_wells_and_grow_when_wells_are_unticked(driver, field):
    item = import_and_build(driver, driver.folder / "files", "PHIE", "Double")
    unknown = show_zones(driver).scene.zones.values
    threshold = driver.window.zones.threshold.value()
    lines, _ = read_polylines(driver.export("outlines", "zones.bln"))
    assert all(shapely.is_closed(shapely.LineString(line)) for line in lines.lines)
    on_outlines = unknown.sample(*np.concatenate(lines.lines)[:, :2].T)
    assert np.nanmedian(on_outlines) == pytest.approx(threshold, abs=0.01)
    vertical = [well.head for well in field.wells if well.deviation is None]
    assert np.nanmax([unknown.sample(head.x, head.y) for head in vertical]) < threshold

    for well in field.wells[:3]:
        driver.tick(driver.find(well.name))
    driver.choose(item.id)
    assert driver.run(driver.command("edit")).id == item.id
    assert driver.session.contents.report(item.id)["wells"] == [well.name for well in field.wells[3:]]
    assert np.nanmean(driver.tab("map").view.scene.zones.values.values) > np.nanmean(unknown.values)


@pytest.mark.parametrize(("name", "wells", "tab"), [("channels", 20, "map"), ("teapot", 13, "section")])
def test_error_zones_are_four_clicks_from_a_dropped_folder(driver, name, wells, tab):
    item = import_and_build(driver, shared_data(name))
    assert show_zones(driver).scene.zones is not None
    assert (driver.clicks, driver.window.tabs.current_key) == (4, tab)
    scene = driver.tab("map").view.scene
    assert len(driver.session.contents.report(item.id)["wells"]) == wells
    assert " along " in scene.title
    assert 0 < np.mean(scene.zones.values.values > scene.zones.threshold) < 1
