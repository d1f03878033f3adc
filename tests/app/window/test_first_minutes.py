import threading

import numpy as np
from PySide6.QtCore import Qt

from interwell.core.messages import message
from interwell.core.model import Cube, Points, Survey
from interwell.views.paper import sheet
from tests.app.tabs import block_field as field


def test_giving_up_a_first_import_leaves_no_empty_project(driver):
    table = driver.folder / "tops.csv"
    table.write_text("x,y,z\n0,0,1\n5,0,2\n0,5,3\n")
    dialog = driver.drop(table)
    folder = driver.session.project.folder
    assert folder.name == "tops"
    dialog.reject()
    assert driver.window.start_page.isVisible() and not folder.exists()
    assert not driver.window.start_page.recent.findItems("tops ", Qt.MatchFlag.MatchStartsWith)


def test_giving_up_an_import_keeps_a_project_that_the_user_made(driver):
    project, table = driver.new_project(), driver.folder / "tops.csv"
    table.write_text("x,y,z\n0,0,1\n5,0,2\n0,5,3\n")
    driver.drop(table).reject()
    assert driver.session.project is project and project.folder.exists()


def test_a_2d_line_opens_as_a_section_and_the_next_project_as_a_map(driver):
    whole = field.SURVEY
    line = Survey(whole.inlines[:1], whole.crosslines, whole.x[:1], whole.y[:1], whole.present[:1], whole.vertical)
    with driver.new_project().edit(message("Import")) as edit:
        edit.add("Line", Cube(line, np.ones(line.shape, np.float32)), role="seismic")
    driver.settle()
    assert driver.window.tabs.current_key == "section"
    driver.new_project("next")
    assert driver.window.tabs.current_key == "map"


def test_a_sheet_is_written_off_the_windows_thread(driver, small_project, monkeypatch):
    threads, save = [], sheet.save_sheet
    monkeypatch.setattr(sheet, "save_sheet", lambda *given: (threads.append(threading.current_thread()), save(*given)))
    assert driver.export("picture", "map.pdf").read_bytes().startswith(b"%PDF")
    assert len(threads) == 1 and threads[0] is not threading.main_thread()


def test_a_lone_file_is_shown_and_is_what_the_next_map_takes(driver, small_project):
    table = driver.folder / "tops.csv"
    table.write_text("x,y,z\n0,0,1\n5,0,2\n0,5,3\n")
    driver.click(driver.drop(table).run_button)
    driver.settle()
    assert driver.session.display.focus == driver.session.current == driver.find("tops")


def test_a_preview_of_earlier_settings_fades(driver):
    with driver.new_project().edit(message("Import")) as edit:
        edit.add("Tops", Points(*np.random.default_rng(0).uniform(0, 1000, (3, 12))))
    dialog = driver.command("map")
    assert not dialog.veil.isVisible()
    driver.type(dialog.form.editor("step").boxes[0], "abc")
    driver.wait(lambda: dialog.is_settled)
    assert dialog.veil.isVisible() and "must be a number" in dialog.verdict.text()
