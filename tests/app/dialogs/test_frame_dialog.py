import pyproj
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from interwell.core.messages import message
from interwell.core.model import Frame, Head, Well

PLACE = (435050.0, 6478574.0)


@pytest.fixture
def well(driver):
    driver.new_project()
    driver.session.edit(message("Add"), lambda edit: edit.add("A", Well("A", Head(*PLACE, 30))))
    driver.settle()
    return driver.find("A")


def asked(driver, code, choice):
    driver.click(driver.window.frame_button)
    dialog = driver.dialog()
    driver.type(dialog.system.line, code)
    dialog.system.completer.popup().hide()
    QTest.keyClick(dialog.system.line, Qt.Key.Key_Return)
    getattr(dialog, choice).click()
    return dialog


def confirm(driver, dialog):
    driver.click(dialog.ok_button)
    driver.settle()


def place(driver, well):
    head = driver.session.contents.load(well).head
    return head.x, head.y


def test_a_system_is_declared_then_changed_then_undone(driver, well):
    dialog = asked(driver, "23031", "declare")
    assert "58.44" in dialog.place.text()
    confirm(driver, dialog)
    assert (driver.window.frame_button.text(), place(driver, well)) == ("EPSG:23031 · m", PLACE)
    confirm(driver, asked(driver, "32631", "convert"))
    assert place(driver, well) == pytest.approx(pyproj.Transformer.from_crs(23031, 32631).transform(*PLACE), abs=0.01)
    driver.command("undo")
    assert (driver.session.contents.frame, place(driver, well)) == (Frame("EPSG:23031"), PLACE)


def test_an_unknown_system_cannot_be_converted(driver, well):
    dialog = asked(driver, "32631", "convert")
    confirm(driver, dialog)
    assert "both coordinate systems must be known" in dialog.complaint.text()
    assert driver.session.contents.frame == Frame()


def test_one_item_is_said_to_have_been_in_feet(driver, well):
    driver.choose(well)
    dialog = asked(driver, "", "correct")
    driver.pick(dialog.unit, "Feet")
    confirm(driver, dialog)
    assert place(driver, well) == pytest.approx([0.3048 * each for each in PLACE])
    assert driver.session.contents.frame == Frame()
