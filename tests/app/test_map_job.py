"""A map through the window, from an empty project to an exported grid."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest

from interwell.core.geostat.ellipses import angle_between
from tests.app.window_driver import LEFT
from tests.core.formats.saved import read_grid
from tests.core.maps.fields import rmse, scattered

EAST, NORTH = 500_000.0, 6_500_000.0
CREST = np.array([2200.0, 3600.0])
BAD_WELL = "W-11"


def thickness(x, y):
    """A lens drawn out along azimuth 60°, which pinches out."""
    east, north, turn = x - EAST - CREST[0], y - NORTH - CREST[1], np.radians(60)
    along, across = east * np.sin(turn) + north * np.cos(turn), east * np.cos(turn) - north * np.sin(turn)
    return np.maximum(32 * np.exp(-((along / 3500) ** 2) - (across / 1100) ** 2) - 2, 0)


@pytest.fixture
def wells(tmp_path):
    x, y = np.round(scattered(55, 4) + np.array([[EAST], [NORTH]]))
    names, values = [f"W-{number}" for number in range(55)], thickness(x, y)
    values[names.index(BAD_WELL)] += 25
    rows = (
        f"{name};{east:.0f};{north:.0f};0,2;{value:.2f}".replace(".", ",")
        for name, east, north, value in zip(names, x, y, values, strict=True)
    )
    (tmp_path / "wells.csv").write_text("\n".join(["Well;X;Y;Porosity;Net (m)", *rows]), encoding="utf-8")
    return dict(zip(names, zip(x, y, strict=True), strict=True))


def pixel(view, place):
    return QPoint(*np.rint(view.frame.to_page(np.array(place, float))).astype(int))


def import_wells(driver):
    driver.click(driver.drop(driver.folder / "wells.csv").run_button)
    driver.settle()


def make_map(driver, method):
    dialog = driver.command("map")
    driver.pick(dialog.form.editor("column").box, "Net")
    driver.pick(dialog.form.editor("method").box, method)
    driver.type(dialog.form.editor("step").boxes[0], "100")
    driver.wait(lambda: dialog.is_settled)
    assert dialog.preview.map.scene.wells.values.max() > 25
    return driver.run(dialog)


def press(driver, button):
    """Click a button of the report, and return the page of the map that it makes."""
    driver.click(button)
    driver.settle()
    assert driver.window.jobs_panel.rows[0].job.state == "done"
    return driver.window.tabs.current.page


def drag(view, key, to):
    handle = next(series for series in view.scene.series if getattr(series, "key", "") == key)
    QTest.mousePress(view, LEFT, pos=pixel(view, (handle.x, handle.y)))
    QTest.mouseMove(view, pixel(view, to))
    QTest.mouseRelease(view, LEFT, pos=pixel(view, to))


def test_a_map_is_made_cleaned_drawn_and_exported(driver, wells):
    import_wells(driver)
    make_map(driver, "Choose")
    page = driver.tab("report").page
    assert page.outcome.report["suspects"] == [BAD_WELL]

    driver.click(page.map, pixel(page.map, wells["W-3"]))
    assert driver.session.selected_wells == {"W-3"}
    assert [page.residuals.table.columns["Well"][row] for row in page.residuals.selected_rows()] == ["W-3"]
    page.residuals.scrollToTop()
    driver.click(page.residuals.viewport(), QPoint(20, 8))
    assert [page.map.scene.wells.names[index] for index in page.map.selected] == [BAD_WELL]

    page = press(driver, page.buttons["exclude_suspects"])
    assert "bring_back" in page.buttons
    page = press(driver, page.buttons["bound"])
    assert "bound" not in page.buttons

    grid = read_grid(driver.export("export", "net.irap"))
    assert grid.lattice.x_step == 100 and grid.values.min() == 0
    assert rmse(grid.values, thickness(*grid.lattice.nodes())) < 1.5
    assert driver.export("report", "net.pdf").read_bytes().startswith(b"%PDF")

    view = driver.tab("map").view
    posted = view.scene.wells
    assert [posted.names[index] for index in posted.excluded] == [BAD_WELL]
    assert view.well_at(view.frame.to_page(np.array(wells["W-3"]))) == posted.names.index("W-3")
    assert view.scene.scale.title == "Net, m"
    assert angle_between(view.scene.ellipse.ellipse.azimuth, 60) < 10
    picture = view.grab().toImage()
    # The scale runs from dark violet to yellow. A patch is read, since a contour or a well may cross one pixel.
    for place, is_thick in ((CREST, True), ((4800, 1000), False), ((600, 5600), False)):
        middle = pixel(view, np.add(place, (EAST, NORTH)))
        patch = [
            picture.pixelColor(middle + QPoint(i, j)).green() for i in range(-12, 13, 3) for j in range(-12, 13, 3)
        ]
        assert np.median(patch) > 190 if is_thick else np.median(patch) < 70


def test_a_dragged_variogram_is_applied_and_two_maps_are_compared(driver, wells):
    import_wells(driver)
    first = make_map(driver, "Kriging")
    page = driver.tab("report").page
    editor, before = page.variogram, page.outcome.parts["surface"].data.values
    page.view.ensureWidgetVisible(editor)
    driver.settle()

    drag(editor.along, "along", (2000, 100))
    drag(editor.across, "across", (1000, 100))
    drag(editor.along, "nugget", (0, 10))
    drag(editor.plan, "azimuth", (2000, 2000))
    model = editor.model
    assert (model.nugget, model.ellipse.azimuth) == pytest.approx((10, 45), abs=2.5)
    assert model.variogram(1000, model.ellipse.azimuth + 90) == pytest.approx(100, rel=0.06)
    assert editor.across.scene.title == f"Across, {model.ellipse.azimuth + 90:.0f}°"

    driver.type(editor.fields["range"].boxes[0], "-5")
    assert not editor.apply_button.isEnabled() and "Range" in editor.complaint.text()
    driver.type(editor.fields["range"].boxes[0], "2500")
    page = press(driver, editor.apply_button)
    applied = page.outcome.report["variogram"]
    assert (applied["range"], applied["nugget"], applied["azimuth"]) == pytest.approx(
        (2500, model.nugget, model.ellipse.azimuth), rel=0.01
    )
    assert rmse(page.outcome.parts["surface"].data.values, before) > 0.1 and "automatic" in page.buttons

    second = make_map(driver, "Inverse")
    difference = driver.run(driver.command("map_difference"))
    contents = driver.session.contents
    assert contents.load(difference.id).values == pytest.approx(
        contents.load(second.id).values - contents.load(first.id).values
    )
