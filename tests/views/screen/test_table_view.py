import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel, QPushButton, QWidget

from interwell.core.model import Table
from interwell.views.scenes.chart import Chart, Line
from interwell.views.scenes.report import Heading, Paragraph, Row
from interwell.views.screen.report_view import ReportView
from interwell.views.screen.table_view import TableView
from tests.app.tabs.block_field import LEFT, wheel
from tests.views.scenery import shown

TABLE = Table({"Well": ("W-10", "W-9", "=A1", "<b>x"), "Error": np.array([0.25, np.nan, -1.5, 3.125])}, {"Error": "m"})


@pytest.fixture
def view(qtbot):
    view = shown(qtbot, TableView())
    view.show_table(TABLE)
    return view


def sort_by(view, column):
    header = view.horizontalHeader()
    QTest.mouseClick(header.viewport(), LEFT, pos=QPoint(header.sectionViewportPosition(column) + 30, 8))


def names(view):
    return [view.model().index(row, 0).data() for row in range(4)]


def test_sorting_is_natural_puts_gaps_last_and_keeps_the_selection(view):
    view.select_rows([0])
    sort_by(view, 0)
    assert names(view) == ["<b>x", "=A1", "W-9", "W-10"]
    sort_by(view, 1)
    assert names(view) == ["=A1", "W-10", "<b>x", "W-9"]
    sort_by(view, 1)
    assert names(view) == ["<b>x", "W-10", "=A1", "W-9"]
    assert view.selected_rows() == [0]


def test_a_click_reports_the_tables_own_row_and_following_reports_nothing(view, qtbot):
    sort_by(view, 1)
    with qtbot.waitSignal(view.rows_selected) as selected:
        QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(view.model().index(0, 0)).center())
    assert selected.args == [[2]]
    with qtbot.assertNotEmitted(view.rows_selected):
        view.select_rows([1, 3])
    assert view.selected_rows() == [1, 3]


def test_copied_text_keeps_its_figures_and_is_no_formula(view):
    view.copy_action.trigger()
    assert QApplication.clipboard().text() == "Well\tError, m\nW-10\t0.25\nW-9\t\n'=A1\t-1.5\n<b>x\t3.125\n"


def test_export_goes_to_the_window_that_holds_the_table(qtbot):
    class Window(QWidget):
        def export_table(self, table):
            self.exported = table

    window, view = shown(qtbot, Window()), TableView()
    view.setParent(QWidget(window))
    view.show_table(TABLE)
    view.export_action.trigger()
    assert window.exported is TABLE


def test_a_report_shows_text_as_text_and_scrolls_under_the_wheel(qtbot):
    report, chart, button = shown(qtbot, ReportView()), Chart([Line([0, 1], [0, 1])]), QPushButton("Again")
    blocks = [Heading("<b>x"), Paragraph("<i>y"), button, TABLE, Row([chart]), Row([chart], 900)]
    report.show_blocks(blocks)
    qtbot.waitUntil(lambda: report.verticalScrollBar().maximum() > 500)
    assert [label.textFormat() for label in report.findChildren(QLabel)] == [Qt.TextFormat.PlainText] * 2
    assert report.widget_for(TABLE).table is TABLE
    wheel(report.widget_for(chart), (100, 100), 1)
    assert report.widget_for(chart).limits is None
    report.verticalScrollBar().setValue(300)
    report.show_blocks(blocks)
    qtbot.wait(20)
    assert report.verticalScrollBar().value() == 300 and button.isVisible()
