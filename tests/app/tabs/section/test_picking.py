import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu

from interwell.core.model import Cube
from interwell.core.project.proposal import fitting, propose
from interwell.core.project.recipes.cubes.property_cube import PropertyCube
from interwell.core.project.recipes.cubes.steering import Steering
from interwell.core.seismic.horizons import horizon_on_survey
from tests.app.tabs import block_field as mouse
from tests.app.tabs import folded_field as field
from tests.app.tabs.flat_field import click, pixel
from tests.app.tabs.folded_field import DROP, PEAK, TROUGH

INLINE = 6


def opened(driver, survey=field.SURVEY):
    driver.new_project()
    mouse.add(driver.session, "Seismic", field.seismic(survey), "seismic")
    return driver.tab("section")


def on_event(event, crossline, off=0.0, inline=INLINE):
    return np.array([200 + crossline, event + DROP[inline, crossline] + off])


def right_click(tab, place):
    at = mouse.point(pixel(tab, place))
    QApplication.sendEvent(tab.view, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, tab.view.mapToGlobal(at)))


def stored(driver, survey=field.SURVEY):
    """The newest horizon's seeds, and its time at each bin."""
    driver.settle()
    assert not driver.warning
    contents = driver.session.contents
    reference = contents.references("horizon")[-1]
    return contents.recipe(reference).seeds, horizon_on_survey(contents.load(reference), survey)


@pytest.fixture
def tab(driver):
    """The section, with the tool in hand and the peak tracked from a click 5 ms below it."""
    tab = opened(driver)
    driver.click(tab.picking.button)
    driver.settle()
    click(tab, on_event(PEAK, 10, off=5))
    driver.settle()
    return tab


def test_a_click_snaps_to_the_peak_and_its_horizon_is_drawn_and_serves_a_cube(driver, tab):
    (seed,), times = stored(driver)
    assert seed.position == pytest.approx(PEAK + DROP[INLINE, 10], abs=0.3)
    assert np.abs(times - PEAK - DROP).max() < 2
    (line,) = tab.view.scene.horizons
    assert driver.window.tabs.current is tab and line.name == "Horizon" and not line.doubtful.any()
    assert line.z == pytest.approx(times[INLINE])
    mouse.add(driver.session, "A", mouse.well("A", 3, 5))
    contents = driver.session.contents
    assert list(propose(PropertyCube, contents).horizons) == contents.references("horizon")
    driver.pick(tab.flatten, "Flat on Horizon")
    driver.settle()
    click(tab, np.array([230, 3.0]))
    assert stored(driver)[0][1].position == pytest.approx(PEAK + DROP[INLINE, 30], abs=0.3)


def test_seeds_are_added_moved_and_removed_and_each_step_is_undone(driver, tab):
    # The second click comes while the first is still being tracked.
    click(tab, on_event(PEAK, 20))
    click(tab, on_event(PEAK, 30))
    assert len(stored(driver)[0]) == 3
    right_click(tab, on_event(PEAK, 20))
    right_click(tab, on_event(PEAK, 10))
    assert len(stored(driver)[0]) == 1
    mouse.drag(tab.view, pixel(tab, on_event(PEAK, 30)), pixel(tab, on_event(TROUGH, 25, off=-4)))
    assert np.abs(stored(driver)[1] - TROUGH - DROP).max() < 2
    right_click(tab, on_event(TROUGH, 25))
    driver.settle()
    assert not driver.session.contents.references("horizon") and not tab.view.scene.horizons
    for count, event in ((1, TROUGH), (1, PEAK), (2, PEAK), (3, PEAK), (2, PEAK), (1, PEAK)):
        driver.command("undo")
        seeds, _ = stored(driver)
        assert len(seeds) == len(tab.picking.seeding.seeds) == count
        assert tab.view.scene.horizons[0].z == pytest.approx(event + DROP[INLINE], abs=2)


def test_a_second_horizon_snaps_as_asked_and_seeds_show_only_on_their_own_line(driver, tab):
    driver.pick(tab.picking.horizon, "New horizon")
    driver.pick(tab.picking.snap, "No snapping")
    click(tab, on_event(TROUGH, 20, off=6))
    assert stored(driver)[0][0].position == pytest.approx(TROUGH + DROP[INLINE, 20] + 6, abs=1)
    assert len(tab.view.scene.horizons) == 2 and np.isfinite(tab.picking.seeding.seeds).all()
    QTest.keyClick(tab.view, Qt.Key.Key_PageDown)
    driver.settle()
    assert np.isnan(tab.picking.seeding.seeds).all()
    QTest.keyClick(tab.view, Qt.Key.Key_Escape)
    assert not tab.picking.isVisible() and tab.view.tool is None


@pytest.mark.parametrize("survey", [field.SURVEY, field.LINE], ids=["cube", "line"])
def test_a_stretch_is_erased_and_a_seed_in_it_brings_it_back(driver, survey):
    tab, inline = opened(driver, survey), 0 if survey.is_line else INLINE
    driver.click(tab.picking.button)
    driver.settle()
    click(tab, on_event(PEAK, 3, inline=inline))
    driver.settle()
    driver.click(tab.picking.modes["erase"])
    mouse.drag(tab.view, pixel(tab, on_event(PEAK, 24)), pixel(tab, on_event(PEAK, 15)))
    blank = np.zeros(survey.x.shape, bool)
    blank[inline, 15:25] = True
    assert np.array_equal(np.isnan(stored(driver, survey)[1]), blank)
    assert np.array_equal(np.isnan(tab.view.scene.horizons[0].z), blank[inline])
    driver.click(tab.picking.modes["seed"])
    click(tab, on_event(PEAK, 20, inline=inline))
    assert np.isfinite(stored(driver, survey)[1]).all()
    assert driver.tab("report").page.buttons["show"].isVisible() and not driver.warning
    driver.session.show(f"{driver.session.current}/confidence")
    assert driver.tab("map").view.scene.wells is None, "a line's traces are no wells"


def test_a_step_that_fails_says_why_and_loses_nothing(driver):
    tab = opened(driver, field.LINE)
    driver.click(tab.picking.button)
    driver.settle()
    click(tab, on_event(PEAK, 3, inline=0))
    driver.settle()
    driver.click(tab.picking.modes["erase"])
    mouse.drag(tab.view, pixel(tab, on_event(PEAK, 0)), pixel(tab, on_event(PEAK, 39)))
    driver.settle()
    assert "Nothing is left" in driver.warning
    driver.window.banner.hide()
    driver.settle()
    mouse.drag(tab.view, pixel(tab, on_event(PEAK, 30)), pixel(tab, on_event(PEAK, 39)))
    assert np.isnan(stored(driver, field.LINE)[1]).sum() == 10


def test_a_polygon_on_the_map_of_confidence_erases_what_it_holds(driver, tab):
    driver.click(tab.picking.confidence)
    driver.settle()
    map_tab = driver.window.tabs.current
    assert map_tab.view.scene.scale.label == "Confidence" and len(map_tab.view.scene.seeds) == 1
    driver.click(map_tab.sketching.buttons["erase"])
    for crossline, inline in ((19.5, 1.5), (29.5, 1.5), (29.5, 4.5), (19.5, 4.5)):
        click(map_tab, np.array(field.BINS.to_world(crossline, inline)))
    QTest.keyClick(map_tab.view, Qt.Key.Key_Return)
    blank = np.zeros(DROP.shape, bool)
    blank[2:5, 20:30] = True
    assert np.array_equal(np.isnan(stored(driver)[1]), blank)
    driver.command("undo")
    assert np.isfinite(stored(driver)[1]).all()


def test_a_click_on_a_dead_trace_says_so_and_tracks_nothing(driver):
    driver.new_project()
    seismic = field.seismic()
    seismic.values[:, :5] = np.nan
    mouse.add(driver.session, "Seismic", seismic, "seismic")
    tab = driver.tab("section")
    driver.click(tab.picking.button)
    driver.settle()
    click(tab, on_event(PEAK, 2))
    assert "no seismic there" in driver.window.statusBar().currentMessage() and not driver.session.jobs.active


def test_the_section_is_flattened_and_the_map_sliced_on_any_level(driver):
    tab, session = opened(driver), driver.session
    session.run(Steering(seismic=session.display.seismic))
    driver.settle()
    lines = tab.view.scene.levels
    whole = lines[np.isfinite(lines).all(axis=1)] - DROP[INLINE]
    assert len(whole) > 10 and np.median(np.ptp(whole, axis=1)) < 2
    assert driver.tab("report").page.buttons["slice"].isVisible() and not driver.warning

    right_click(driver.tab("section"), on_event(PEAK, 8))
    menu = tab.findChild(QMenu, options=Qt.FindChildOption.FindDirectChildrenOnly)
    driver.click(menu, menu.actionGeometry(menu.actions()[0]).center())
    driver.settle()
    assert np.abs(tab.composed.datum - PEAK - DROP[INLINE]).max() < 4 and tab.level.isVisible()

    # A property on a part of the survey, whose value names its bed.
    part, survey = np.s_[2:10, 5:35], field.SURVEY
    lines = survey.inlines[part[0]], survey.crosslines[part[1]]
    small = type(survey)(*lines, survey.x[part], survey.y[part], survey.present[part], survey.vertical)
    beds = Cube(small, field.bed_times()[part].astype(np.float32), "Bed")
    mouse.add_result(session, property=beds, unknown=Cube(small, (beds.values > 1160).astype(np.float32)))
    session.set_display(zones=session.display.zones.model_copy(update={"by": "unknown"}))
    map_tab = driver.tab("map")
    driver.pick(map_tab.level, "Stratal slice")
    for steps, bed, is_unknown in ((0, PEAK, False), (20, PEAK + 80, True)):
        for _ in range(steps):
            QTest.keyClick(map_tab.stepper.slider, Qt.Key.Key_Right)
        driver.settle()
        scene = map_tab.view.scene
        assert np.abs(scene.surface.values - bed).max() < 5 and (scene.zones.values.values == is_unknown).all()


def test_a_map_of_times_serves_as_a_horizon(driver):
    tab, session = opened(driver), driver.session
    mouse.add_result(session, surface=field.SURVEY.as_map(PEAK + DROP, "Time", "ms", "time"))
    driver.settle()
    driver.pick(tab.flatten, "Flat on Result")
    driver.settle()
    assert tab.composed.datum == pytest.approx(PEAK + DROP[INLINE])
    session.show(session.display.seismic)
    map_tab = driver.tab("map")
    driver.pick(map_tab.level, "Along Result")
    driver.settle()
    assert map_tab.view.scene.surface.values.min() > 0.9
    assert "Result" in [shape.name for shape in driver.tab("solid").view.scene.shapes if hasattr(shape, "name")]
    for kind, name in ((PropertyCube, "horizons"), (PropertyCube, "top"), (Steering, "horizons")):
        offered = fitting(kind, name, session.contents, session.contents.references(*kind.hint(name).roles))
        assert offered == [f"{mouse.RESULT}/surface"]
