import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLineEdit, QMenu

from interwell.core.messages import message
from interwell.core.model import Surface
from tests.core.project.samples import LATTICE, Shift, counting


def names(driver):
    return [item.name for item in driver.session.contents.items]


def rename(driver, item, name):
    driver.choose(item)
    driver.command("rename")
    editor = driver.window.tree.view.findChild(QLineEdit)
    driver.type(editor, name)
    QTest.keyClick(editor, Qt.Key.Key_Return)
    driver.settle()


def test_a_tick_hides_and_shows_a_well(driver, small_project):
    driver.tick(driver.find("007"))
    assert driver.session.shown("well") == [driver.find("=A1"), driver.find("<b>x")]
    assert driver.window.tree.row(driver.find("007")).parent().checkState(0) == Qt.CheckState.PartiallyChecked
    driver.tick(driver.find("007"))
    assert len(driver.session.shown("well")) == 3


def test_renaming_and_deleting_are_undone_and_redone(driver, small_project):
    before = names(driver)
    rename(driver, driver.find("Top"), "Roof")
    driver.choose(driver.find("007"))
    driver.window.tree.view.setFocus()
    QTest.keyClick(driver.window.tree.view, Qt.Key.Key_Delete)
    assert names(driver) == ["Roof", "=A1", "<b>x", "Shifted"]
    driver.command("undo")
    driver.command("undo")
    assert names(driver) == before
    driver.command("redo")
    assert names(driver) == ["Roof", *before[1:]]


def test_a_taken_name_is_refused(driver, small_project):
    well = driver.find("007")
    rename(driver, well, "=A1")
    assert "=A1 is taken" in driver.warning
    assert driver.window.tree.row(well).text(0) == "007"


def test_search_leaves_only_what_matches(driver, small_project):
    tree = driver.window.tree
    driver.type(tree.search, "a1")
    assert [name for name in names(driver) if not tree.row(driver.find(name)).isHidden()] == ["=A1"]
    driver.type(tree.search, "")
    assert not any(tree.row(driver.find(name)).isHidden() for name in names(driver))


def test_a_changed_input_marks_its_result_until_it_is_updated(driver, small_project):
    result = driver.find("Shifted")
    with small_project.edit(message("Import")) as edit:
        edit.replace(driver.find("Top"), Surface(LATTICE, counting(3, 4) * 2))
    driver.choose(result)
    assert "Out of date" in driver.window.tree.row(result).toolTip(1)
    assert "Out of date" in driver.window.properties.text.toPlainText()
    report = driver.tab("report")
    assert report.staleness.isVisible()
    driver.command("refresh")
    driver.settle()
    assert not report.staleness.isVisible()
    assert driver.window.tree.row(result).toolTip(1) == ""
    np.testing.assert_array_equal(driver.session.contents.load(result).values, counting(3, 4) * 2 + 1)


def test_a_result_tells_how_it_was_made_and_is_rerun_in_place(driver, small_project):
    result = driver.find("Shifted")
    driver.choose(result)
    assert "1 m (chosen automatically)" in driver.window.properties.text.toPlainText()
    dialog = driver.command("edit")
    driver.type(dialog.form.editor("by").boxes[0], "2,5")
    assert driver.run(dialog).id == result
    np.testing.assert_array_equal(driver.session.contents.load(result).values, counting(3, 4) + 2.5)


def test_a_name_is_never_markup(driver, small_project):
    driver.choose(driver.find("<b>x"))
    assert driver.window.properties.text.toPlainText().startswith("<b>x")
    assert driver.session.selected_wells == {"<b>x"}


def test_a_well_is_moved_by_hand(driver, small_project):
    driver.choose(driver.find("007"))
    dialog = driver.command("edit")
    driver.type(dialog.form.editor("kb").boxes[0], "81.5")
    driver.click(dialog.ok_button)
    assert driver.session.contents.load(driver.find("007")).head.kb == 81.5


def test_the_context_menu_turns_a_grid_into_a_horizon(driver, small_project):
    view, grid = driver.window.tree.view, driver.find("Top")
    driver.choose(grid)
    view.customContextMenuRequested.emit(view.visualItemRect(driver.window.tree.row(grid)).center())
    menu = view.findChild(QMenu)
    entry = next(action for action in menu.actions() if action.text() == "Use as a horizon")
    driver.click(menu, menu.actionGeometry(entry).center())
    assert driver.session.contents.references("horizon") == [grid]


def test_a_search_says_when_it_finds_nothing_and_does_not_outlive_its_project(driver, small_project):
    tree = driver.window.tree
    driver.type(tree.search, "no such")
    assert tree.no_match.isVisible()
    driver.new_project("next")
    assert (tree.search.text(), tree.no_match.isVisible()) == ("", False)


def test_only_the_newest_result_unfolds_by_itself(driver, small_project):
    made = []
    for by in (2.0, 3.0):
        driver.session.run(Shift(grid=driver.find("Top"), by=by))
        driver.settle()
        made.append(driver.session.current)
    assert [driver.window.tree.row(result).isExpanded() for result in made] == [False, True]


def test_the_keyboard_stays_on_its_row_through_an_edit(driver, small_project):
    well = driver.find("007")
    rename(driver, well, "008")
    assert driver.window.tree.view.currentItem() is driver.window.tree.row(well)


def test_deleting_an_input_names_the_results_made_from_it(driver, small_project):
    driver.choose(driver.find("Top"))
    driver.command("delete")
    assert "kept as they were: Shifted" in driver.warning
    driver.command("undo")
    assert (driver.warning, driver.window.statusBar().currentMessage()) == ("", "Undone: Delete Top")


def test_a_clicked_map_gives_way_to_the_next_but_a_ticked_one_stays(driver, small_project):
    with small_project.edit(message("Import")) as edit:
        first, second, third = (edit.add(name, Surface(LATTICE, counting(3, 4))) for name in "ABC")
    driver.tick(first)
    driver.choose(second)
    driver.choose(third)
    assert [driver.session.is_shown(each) for each in (first, second, third)] == [True, False, True]
