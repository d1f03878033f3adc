"""A table that sorts, copies and exports."""

import html
from collections.abc import Collection, Iterable
from typing import Any, Protocol, runtime_checkable

import numpy as np
from PySide6.QtCore import QAbstractTableModel, QItemSelection, QItemSelectionModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QAction, QColor, QGuiApplication, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QTableView, QWidget

from ...core.messages import tr
from ...core.model import Table
from ...core.model.names import natural_order
from ..icons import icon
from ..table_text import TableText, escape_formula
from ..theme import theme

Role, Align = Qt.ItemDataRole, Qt.AlignmentFlag
# In pixels. A judgement.
_WIDEST_COLUMN = 640
# A cell of more characters gets a tool tip. A judgement.
_LONG_TEXT = 40


@runtime_checkable
class ExportsTables(Protocol):
    """A window that can ask where to save a table. The tables inside it find it by themselves."""

    def export_table(self, table: Table) -> None:
        """Ask for a file, and write the table to it."""


class TableView(QTableView):
    """Row numbers in calls and signals are the table's own, however it is sorted."""

    rows_selected = Signal(list)
    row_activated = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.table = Table({})
        self._rows = _Rows(self)
        self._is_following = False
        self._most_rows = 0
        self._cell_widths: list[int] = []
        self.setModel(self._rows)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorClearable(True)
        self.setSortingEnabled(True)
        self.copy_action = QAction(icon("content-copy"), tr("Copy"), self)
        self.copy_action.setShortcut(QKeySequence.StandardKey.Copy)
        self.copy_action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.copy_action.triggered.connect(self.copy)
        self.export_action = QAction(icon("export"), tr("Export table…"), self)
        self.export_action.triggered.connect(self._export)
        self.addActions([self.copy_action, self.export_action])
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.setToolTip(tr("Click a heading to sort. Right-click to copy or export."))
        self.activated.connect(self._activate)

    def show_table(self, table: Table, flagged: Iterable[int] = (), translated: Collection[str] = ()) -> None:
        """Flagged rows are red. The cells of the `translated` columns are words of ours."""
        header, self.table = self.horizontalHeader(), table
        self._rows.fill(table, TableText(table, translated), frozenset(flagged))
        self._rows.sort(header.sortIndicatorSection(), header.sortIndicatorOrder())
        longest = map(self._rows.text.longest, range(len(table.columns)))
        self._cell_widths = [min(self.fontMetrics().horizontalAdvance(text) + 18, _WIDEST_COLUMN) for text in longest]
        self._fit_columns()

    def fit_height(self, most_rows: int = 12) -> None:
        """Be as high as the rows are, now and with later tables, and scroll past `most_rows`."""
        self._most_rows = most_rows
        self._fit_columns()

    def selected_rows(self) -> list[int]:
        """In rising order."""
        return sorted(self._rows.order[self._selected_places()].tolist())

    def select_rows(self, rows: Iterable[int]) -> None:
        """Follow a choice made elsewhere, without a signal."""
        places = np.flatnonzero(np.isin(self._rows.order, list(rows))).tolist()
        if places == self._selected_places():
            return
        selection, last = QItemSelection(), self._rows.columnCount() - 1
        for place in places:
            selection.select(self._rows.index(place, 0), self._rows.index(place, last))
        self._is_following = True
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        self._is_following = False
        if places:
            self.scrollTo(self._rows.index(places[0], 0))

    def copy(self) -> None:
        """The chosen rows, or all, under their headings."""
        text, order = self._rows.text, self._rows.order
        rows = order[self._selected_places() or slice(None)].tolist()
        lines = ([text.cell_to_paste(row, column) for column in range(len(text.columns))] for row in rows)
        headings = [escape_formula(heading) for heading in text.headings]
        QGuiApplication.clipboard().setText("".join("\t".join(line) + "\n" for line in (headings, *lines)))

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        super().selectionChanged(selected, deselected)
        if not self._is_following:
            self.rows_selected.emit(self.selected_rows())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit_columns()

    def _selected_places(self) -> list[int]:
        spans = self.selectionModel().selection().toList()
        return sorted({place for span in spans for place in range(span.top(), span.bottom() + 1)})

    def _fit_columns(self) -> None:
        """As wide as their contents, with the room that is left shared out."""
        header, columns = self.horizontalHeader(), range(self._rows.columnCount())
        cells = self._cell_widths
        needed = [max(cells[column] + 16, header.sectionSizeHint(column)) for column in columns]
        if sum(needed) > self.viewport().width():
            # The room that every heading keeps for the sorting arrow goes first.
            headings = map(header.fontMetrics().horizontalAdvance, self._rows.text.headings)
            needed = [max(cell + 6, heading + 18) for cell, heading in zip(cells, headings, strict=True)]
        spare = self.viewport().width() - sum(needed)
        for column in columns:
            self.setColumnWidth(column, needed[column] + max(spare, 0) // len(columns))
        if self._most_rows:
            rows = max(min(len(self.table), self._most_rows), 1) * self.verticalHeader().defaultSectionSize()
            bar = self.horizontalScrollBar().sizeHint().height() if spare < 0 else 0
            self.setFixedHeight(rows + header.sizeHint().height() + bar + 2 * self.frameWidth())

    def _activate(self, index: QModelIndex) -> None:
        self.row_activated.emit(int(self._rows.order[index.row()]))

    def _export(self) -> None:
        holder: QWidget | None = self
        while holder is not None and not isinstance(holder, ExportsTables):
            holder = holder.parentWidget()
        if holder is not None:
            holder.export_table(self.table)


class _Rows(QAbstractTableModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.text = TableText(Table({}))
        self.order = np.arange(0)
        self._flagged: frozenset[int] = frozenset()

    def fill(self, table: Table, text: TableText, flagged: frozenset[int]) -> None:
        self.beginResetModel()
        self.text, self.order, self._flagged = text, np.arange(len(table)), flagged
        self.endResetModel()

    def rowCount(self, parent: Any = None) -> int:
        return len(self.order)

    def columnCount(self, parent: Any = None) -> int:
        return len(self.text.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical or section >= self.columnCount():
            return None
        if role == Role.TextAlignmentRole:
            return self._alignment(section)
        return self.text.headings[section] if role == Role.DisplayRole else None

    def data(self, index: Any, role: int = Role.DisplayRole) -> Any:
        if role == Role.DisplayRole:
            return self.text.cell(self.order[index.row()], index.column())
        if role == Role.TextAlignmentRole:
            return self._alignment(index.column())
        if role == Role.ForegroundRole and self.order[index.row()] in self._flagged:
            return QColor(theme().danger)
        if role == Role.ToolTipRole and len(text := self.data(index)) > _LONG_TEXT:
            return f"<p>{html.escape(text)}</p>"
        return None

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        """Missing values go last either way, and well 9 comes before well 10."""
        self.layoutAboutToBeChanged.emit()
        before, is_rising = self.order, order == Qt.SortOrder.AscendingOrder
        if not 0 <= column < self.columnCount():
            self.order = np.arange(len(before))
        elif isinstance(cells := self.text.columns[column], tuple):
            rows = sorted(range(len(cells)), key=lambda row: natural_order(cells[row]), reverse=not is_rising)
            self.order = np.array(rows, int)
        else:
            self.order = np.argsort(cells if is_rising else -cells, kind="stable")
        place, kept = np.argsort(self.order), self.persistentIndexList()
        self.changePersistentIndexList(kept, [self.index(int(place[before[at.row()]]), at.column()) for at in kept])
        self.layoutChanged.emit()

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        return Align.AlignVCenter | (Align.AlignRight if self.text.is_numeric(column) else Align.AlignLeft)
