"""Realizations and rock volumes through the window, from an empty project to exported files."""

import numpy as np
import pytest
import xtgeo
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from interwell.app.pages.blocks import BlockPage
from interwell.views.scenes.chart import Bars, Marker
from interwell.views.screen.chart_view import ChartView
from interwell.views.screen.map_view import MapView
from tests.core.maps.fields import gaussian_field, scattered

X, Y = scattered(30, 0) + np.array([[500_000], [6_500_000]])
TOP = 2000 + np.hypot(X - 502_000, Y - 6_503_500) / 40 + 4 * gaussian_field(X, Y, 2000, 2000, 0, 0)


@pytest.fixture
def driver(driver):
    wells = enumerate(zip(X, Y, TOP, strict=True))
    rows = [
        f"W{k};{x:.2f};{y:.2f};{z:.3f};{'Sand' if z < 2060 else 'Clay'};{max(2060 - z, 0):.2f}"
        for k, (x, y, z) in wells
    ]
    (driver.folder / "old wells.csv").write_text("\n".join(["Well;X;Y;Top depth, m;Facies;Pay", *rows]))
    driver.click(driver.drop(driver.folder / "old wells.csv").run_button)
    driver.settle()
    return driver


def enter(driver, dialog, **values):
    for name, text in values.items():
        driver.type(dialog.form.editor(name).boxes[0], text)
    driver.wait(lambda: dialog.is_settled)


def page_of(driver):
    return next(page for page in driver.tab("report").findChildren(BlockPage) if page.isVisible())


def pixel_at(view, x, y):
    return QPoint(*np.rint(view.frame.to_page((x, y))).astype(int))


def is_coloured_as(view, x, y, value):
    view.repaint()
    picture = view.grab().toImage()
    colour = picture.pixelColor(pixel_at(view, x, y) * picture.devicePixelRatio()).getRgb()[:3]
    return np.abs(colour - view.scene.scale.rgba(value)[:3].astype(int)).max() < 25


def test_realizations_are_previewed_stepped_through_and_turned_into_volumes(driver):
    dialog = driver.command("realizations")
    enter(driver, dialog, count="12", step="100")
    by_default = dialog.preview.map.scene.surface.values
    driver.click(dialog.form.more)
    enter(driver, dialog, seed="7")
    previewed = dialog.preview.map.scene.surface.values
    assert np.abs(previewed - by_default).max() > 1 and "Range" in dialog.preview.summary.text()
    item = driver.run(dialog)

    tab = driver.tab("map")
    np.testing.assert_allclose(tab.view.scene.surface.values, previewed, atol=1e-3)
    for _ in range(2):
        QTest.keyClick(tab.stepper.slider, Qt.Key.Key_Right)
    driver.settle()
    stack, third = driver.session.contents.load(item.reference("realizations")), tab.view.scene.surface
    assert "realization 3 of 12" in tab.view.scene.title
    np.testing.assert_array_equal(third.values, stack.values[2])
    np.testing.assert_allclose(third.sample(X, Y), TOP, atol=0.05)
    assert len(tab.view.scene.wells.x) == 30

    page = page_of(driver)
    driver.click(page.maps[0], pixel_at(page.maps[0], X[4], Y[4]))
    driver.settle()
    section = page.section.scene
    assert section.y == pytest.approx(Y[4], abs=0.01) and section.fan.shape[0] == 12 and section.downward
    widths = np.ptp(section.fan, axis=0)
    assert widths[section.trace_at(X[4])] < 0.3 * widths.max()
    driver.pick(page.direction, "South")
    driver.settle()
    assert page.section.scene.x == pytest.approx(X[4], abs=0.01)
    spread = page.maps[1].scene.surface
    x, y = spread.lattice.to_world(3, spread.lattice.rows - 4)
    assert is_coloured_as(page.maps[1], x, y, spread.sample(x, y))
    assert driver.export("report", "realizations.pdf").read_bytes().startswith(b"%PDF")

    driver.choose(item.reference("q90"))
    exported = xtgeo.surface_from_file(driver.export("export", "q90.gri"))
    np.testing.assert_allclose(
        exported.values.T, np.quantile(stack.values[:], 0.9, axis=0, method="median_unbiased"), atol=1e-3
    )

    driver.click(page_of(driver).buttons["volume"])
    dialog = driver.dialog()
    enter(driver, dialog, contact="2040")
    volume = driver.run(dialog)
    expected = np.trapezoid(np.trapezoid(np.maximum(2040 - stack.values[:].astype(float), 0), dx=100), dx=100) / 1e6
    bars, *markers = page_of(driver).findChild(ChartView).scene.series
    assert isinstance(bars, Bars) and np.sum(bars.heights) == 12
    assert all(isinstance(each, Marker) for each in markers) and markers[0].label.startswith("P90 (low)")
    assert [each.at for each in markers] == pytest.approx(np.quantile(expected, [0.1, 0.5, 0.9]))
    assert driver.export("report", "volume.pdf").read_bytes().startswith(b"%PDF")
    driver.choose(volume.reference("volumes"))
    rows = [
        row for row in driver.export("export", "volumes.csv").read_text("utf-8-sig").splitlines() if row[0].isdigit()
    ]
    assert [float(row.split(",")[1]) for row in rows] == pytest.approx(expected, rel=1e-5)

    driver.run(driver.command("level_probability"))
    chance = driver.tab("map").view.scene.surface
    assert chance.sample([X[TOP.argmin()], X[TOP.argmax()]], [Y[TOP.argmin()], Y[TOP.argmax()]]) == pytest.approx(
        [1, 0]
    )


def test_one_click_keeps_a_thickness_from_going_negative(driver):
    dialog = driver.command("realizations")
    driver.pick(dialog.form.editor("column").box, "Pay")
    enter(driver, dialog, count="4", step="200")
    reference = driver.run(dialog).reference("realizations")
    assert driver.session.contents.load(reference).values[:].min() < 0
    driver.click(page_of(driver).buttons["bound"])
    driver.settle()
    assert driver.session.contents.load(reference).values[:].min() == 0 and "bound" not in page_of(driver).buttons


def test_facies_are_drawn_with_their_names(driver):
    dialog = driver.command("facies_realizations")
    enter(driver, dialog, count="8", step="100")
    driver.run(dialog)
    assert driver.tab("map").view.scene.scale.categories == ("Clay", "Sand")
    first, likeliest, _, sand = page_of(driver).findChildren(MapView)
    assert sand.scene.title == "Sand" and first.scene.surface.values.mean() == pytest.approx(
        np.mean(TOP < 2060), abs=0.01
    )
    assert is_coloured_as(likeliest, 501_700, 6_503_500, 1) and is_coloured_as(likeliest, 505_500, 6_501_000, 0)
    assert driver.export("report", "facies.pdf").read_bytes().startswith(b"%PDF")
