import numpy as np

from interwell.core.messages import message
from interwell.core.model import Surface
from interwell.core.progress import Progress
from interwell.core.project.recipes.base import Outcome, Part
from tests.core.project.samples import LATTICE, Shift, offer_shift


def add_map(project, result, quantity, unit, largest_error):
    errors = np.linspace(0, largest_error, 12).reshape(3, 4)
    parts = {key: Part(message(key), Surface(LATTICE, errors, quantity, unit)) for key in ("surface", "error")}
    with project.edit(message("Add")) as edit:
        edit.add_result(result, quantity, Shift(grid="none"), {}, Outcome(parts), edit.draft(), Progress())


def test_each_kind_of_error_keeps_a_threshold_in_its_own_unit(driver, monkeypatch):
    offer_shift(monkeypatch)
    project, session, porosity, depth = driver.new_project(), driver.session, "a" * 16, "b" * 16
    add_map(project, porosity, "Porosity", "v/v", 0.05)
    add_map(project, depth, "Depth", "m", 20)
    driver.choose(porosity)
    driver.click(driver.window.zones.buttons["error"])
    driver.window.zones.threshold.setValue(0.04)
    driver.choose(depth)
    assert session.display.zones.threshold == 12
    assert driver.window.tabs.current.view.scene.zones.label == "Error above 12 m"
    driver.choose(porosity)
    assert session.display.zones.threshold == 0.04


def test_the_zones_stay_in_the_tool_bar_of_a_narrow_window(driver):
    driver.new_project()
    window = driver.window
    button = window.tool_bar.widgetForAction(window.commands["import"])
    for width, has_words in ((1000, False), (1366, True)):
        window.resize(width, 600)
        driver.settle()
        assert window.width() == width and window.zones.isVisible()
        assert (button.width() > 2 * button.height()) is has_words
