from dataclasses import replace

import numpy as np
import pytest

from interwell.app.dialogs.settings_dialog import SettingsDialog
from interwell.core.messages import message
from interwell.core.model import Polylines
from interwell.core.model.units import Measure
from tests.core.project.samples import every_kind
from tests.core.splines.fields import depth_points, surface_of


def chosen(driver, data):
    with driver.new_project().edit(message("Import")) as edit:
        item = edit.add("Data", data)
    driver.settle()
    driver.choose(item)
    return item


def say(driver, dialog, **answers):
    for name, text in answers.items():
        driver.pick(dialog.form.editor(name).box, text)
    driver.click(dialog.ok_button)
    driver.settle()


def test_a_grid_is_corrected_shown_and_undone(driver):
    item = chosen(driver, surface_of(np.add, 1000))
    say(driver, driver.command("measure"), holds="Elevations", length_unit="Feet")
    assert driver.session.contents.load(item).measure == Measure("", "ft", "depth", "up")
    driver.wait(lambda: "elevations in ft" in driver.window.properties.text.toPlainText())
    driver.command("undo")
    assert driver.session.contents.load(item).measure == Measure()


def test_one_column_of_a_table_is_corrected(driver):
    points = depth_points(9)
    item = chosen(driver, replace(points, columns={"Sand": points.values + 20}))
    say(driver, driver.command("measure"), column="Sand", holds="Measured")
    stored = driver.session.contents.load(item)
    assert (stored.measure, stored.measure_of("Sand")) == (points.measure, Measure("Sand", "m", "md", "down"))


def test_a_cubes_axis_and_a_boundarys_flag_are_corrected(driver):
    item = chosen(driver, every_kind()["cube"])
    say(driver, driver.command("measure"), axis="Two-way")
    assert driver.session.contents.load(item).survey.vertical.measure == Measure("", "ms", "time", "down")
    with driver.session.project.edit(message("Import")) as edit:
        item = edit.add("Licence", Polylines((np.eye(3)[:, :2],), blank_inside=(True,)))
    driver.settle()
    driver.choose(item)
    say(driver, driver.command("measure"), blanks="Blank outside")
    assert not driver.session.contents.load(item).blank_inside


def test_a_volume_asks_what_an_unknown_grid_holds_and_goes_on(driver):
    chosen(driver, surface_of(lambda x, y: 300 - 0.05 * np.hypot(x - 3000, y - 3000)))
    job = driver.command("rock_volume")
    driver.type(job.form.editor("contact").boxes[0], "200")
    driver.wait(lambda: job.is_settled)
    driver.click(job.run_button)
    say(driver, job.findChild(SettingsDialog), holds="Elevations")
    contents = driver.session.contents
    assert contents.report(contents.items[-1].id)["p50"] == pytest.approx(np.pi * 2000**2 * 100 / 3, rel=0.01)
