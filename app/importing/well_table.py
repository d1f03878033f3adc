"""Each name that the files use, the well that it was matched with, and what that well will have."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QComboBox, QHeaderView, QStyledItemDelegate, QTableView, QWidget

from ...core.formats.wells.merging import MergedWells
from ...core.messages import tr
from ...core.model import Well
from ...core.model.names import natural_order
from ...views.icons import icon
from ...views.theme import theme

# The places of the columns that are treated specially.
_WELL_COLUMN, _POSITION_COLUMN, _LOGS_COLUMN = 1, 2, 6
# Stands for a part that a well lacks.
_NOTHING = "—"


class WellTable(QTableView):
    """Wells without a position come first, then names that were matched though they differ."""

    renamed = Signal(str, str)

    def __init__(self) -> None:
        super().__init__()
        self.rows = _Rows(self)
        self.setModel(self.rows)
        self.setItemDelegateForColumn(_WELL_COLUMN, _WellChooser(self))
        self.setEditTriggers(self.EditTrigger.AllEditTriggers)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.horizontalHeader().setResizeContentsPrecision(50)
        self.horizontalHeader().setSectionResizeMode(_LOGS_COLUMN, QHeaderView.ResizeMode.Stretch)

    def show_wells(self, merged: MergedWells) -> None:
        """Fill the table, and fit its columns."""
        self.rows.fill(merged)
        for column in range(_LOGS_COLUMN):
            self.setColumnWidth(
                column,
                min(max(self.sizeHintForColumn(column) + 24, self.horizontalHeader().sectionSizeHint(column)), 200),
            )
        self.setColumnWidth(_WELL_COLUMN, max(self.columnWidth(_WELL_COLUMN), 120))


class _Rows(QAbstractTableModel):
    def __init__(self, table: WellTable) -> None:
        super().__init__(table)
        self._table = table
        self.pairs: list[tuple[str, Well]] = []
        self.known: list[str] = []
        self._titles = [
            tr("Name in the files"),
            tr("Well"),
            tr("X, Y"),
            tr("Path"),
            tr("Checkshots"),
            tr("Tops"),
            tr("Logs"),
        ]

    def fill(self, merged: MergedWells) -> None:
        self.beginResetModel()
        pairs = {(match.written, match.well): merged.wells[match.well] for match in merged.matches}
        respelt = {name for written, name in pairs if written != name}
        self.pairs = sorted(
            ((written, well) for (written, name), well in pairs.items() if written != name or name not in respelt),
            key=lambda pair: (pair[1].is_located, pair[0] == pair[1].name, natural_order(pair[0])),
        )
        self.known = sorted(merged.known, key=natural_order)
        self.endResetModel()

    def rowCount(self, parent: Any = None) -> int:
        return len(self.pairs)

    def columnCount(self, parent: Any = None) -> int:
        return len(self._titles)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        is_title = orientation == Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole
        return self._titles[section] if is_title else None

    def flags(self, index: Any) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsEditable if index.column() == _WELL_COLUMN else flags

    def data(self, index: Any, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        (written, well), column = self.pairs[index.row()], index.column()
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole):
            return (written, well.name, *_parts(well))[column]
        if role == Qt.ItemDataRole.DecorationRole and column == _WELL_COLUMN:
            return icon("pencil-outline", "muted") if written == well.name else icon("link-variant", "warning")
        if role == Qt.ItemDataRole.ForegroundRole and column == _POSITION_COLUMN and not well.is_located:
            return QColor(theme().danger)
        return None

    def setData(self, index: Any, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        written, well = self.pairs[index.row()]
        if (name := str(value).strip() or written) != well.name:
            self._table.renamed.emit(written, name)
        return True


class _WellChooser(QStyledItemDelegate):
    def __init__(self, table: WellTable) -> None:
        super().__init__(table)
        self._rows = table.rows

    def createEditor(self, parent: QWidget, option: Any, index: Any) -> QWidget:
        box = QComboBox(parent, editable=True)
        box.addItems(list(dict.fromkeys([self._rows.pairs[index.row()][0], *self._rows.known])))
        box.activated.connect(lambda: self.commitData.emit(box))
        return box


def _parts(well: Well) -> tuple[str, ...]:
    x, y = (well.head.x, well.head.y) if well.head else (well.track.x[0], well.track.y[0]) if well.track else (0, 0)
    return (
        f"{x:.0f}, {y:.0f}" if well.is_located else tr("no position"),
        tr("track") if well.track else tr("survey") if well.deviation else tr("vertical"),
        str(len(well.checkshots.depth)) if well.checkshots else _NOTHING,
        str(len(well.tops) or _NOTHING),
        ", ".join(curve.name for curve in well.curves) or _NOTHING,
    )
