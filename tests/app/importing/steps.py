"""What a user does in the import dialog."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest


def settle(driver, dialog):
    driver.wait(lambda: dialog.is_settled)
    driver.qtbot.wait(10)


def choose(driver, dialog, name):
    row = dialog.files.row(next(at for at, entry in enumerate(dialog.plan.entries) if entry.name == name))
    click_row(driver, dialog, row)
    return row


def click_row(driver, dialog, row):
    dialog.files.scrollToItem(row)
    driver.click(dialog.files.viewport(), dialog.files.visualItemRect(row).center())
    settle(driver, dialog)


def select(driver, dialog, editor, text):
    editor.box.setCurrentIndex(editor.box.findText(text))
    assert editor.box.currentText() == text
    settle(driver, dialog)


def correct(driver, dialog, option, text):
    select(driver, dialog, dialog.page.options.editors[option], text)


def enter_system(driver, dialog, editor, text):
    driver.type(editor.line, text)
    QTest.keyClick(editor.line, Qt.Key.Key_Return)
    settle(driver, dialog)


def card(cards, words):
    """The one card that says these words."""
    (found,) = (each for each in cards.cards if words in each.text.text())
    return found


def button(answers, start):
    return next(each for each in answers.buttons if each.text().startswith(start))


def open_cell(driver, table, row, column):
    place = table.visualRect(table.rows.index(row, column)).center()
    driver.click(table.viewport(), place)
    QTest.mouseDClick(table.viewport(), Qt.MouseButton.LeftButton, pos=place)


def finish(driver, dialog):
    """Press Import; gives the project's data by name."""
    driver.click(dialog.run_button)
    driver.settle()
    contents = driver.session.contents
    return {item.name: contents.load(item.id) for item in contents.items}
