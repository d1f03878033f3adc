"""A line for each well: its names, its place, and the parts that it has or lacks."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QComboBox, QHeaderView, QStyledItemDelegate, QTableView, QWidget

from ...core.formats.wells.merging import MergedWells
from ...core.formats.wells.summary import WellSummary
from ...core.messages import tr
from ...core.model.names import natural_order
from ...views.icons import icon
from ...views.theme import theme
from ..labels import plain_tip

# The places of the columns that are treated specially.
_WELL, _NAMES, _POSITION, _KB, _PATH, _LOGS = 0, 1, 2, 3, 4, 7
# The theme's colour for a part that a well lacks, and that part's column.
_LACKS = {_POSITION: ("position", "danger"), _KB: ("kb", "warning"), _PATH: ("survey", "muted")}
# Stands for a part that a well lacks.
_NOTHING = "—"
# In pixels; a judgement.
_WIDEST_COLUMN = 190


class WellTable(QTableView):
    """Wells with logs come first, and of those, the ones that lack a position or a KB."""

    renamed = Signal(object)
    """Carries the well that each of some written names means."""
    chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.rows = _Rows(self)
        self.setModel(self.rows)
        self.setItemDelegate(_NameChooser(self))
        self.setEditTriggers(self.EditTrigger.DoubleClicked | self.EditTrigger.SelectedClicked)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setResizeContentsPrecision(50)
        for column in (_NAMES, _LOGS):
            self.horizontalHeader().setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
        self.selectionModel().currentRowChanged.connect(self._follow)

    def show_wells(self, merged: MergedWells) -> None:
        """Fill the table, and fit its columns."""
        self.rows.fill(merged)
        for column in range(_LOGS):
            wanted = max(self.sizeHintForColumn(column) + 10, self.horizontalHeader().sectionSizeHint(column))
            self.setColumnWidth(column, min(wanted, _WIDEST_COLUMN))

    def choose(self, name: str) -> None:
        """Select the line of this well."""
        self.selectRow(next(row for row, line in enumerate(self.rows.lines) if line.well.name == name))

    def _follow(self, index: Any) -> None:
        if index.isValid():
            self.chosen.emit(self.rows.lines[index.row()].well.name)


class _Rows(QAbstractTableModel):
    def __init__(self, table: WellTable) -> None:
        super().__init__(table)
        self.lines: list[WellSummary] = []
        self.known: list[str] = []
        self._titles = [
            tr("Well"),
            tr("Other names"),
            tr("X, Y"),
            tr("KB, m"),
            tr("Path"),
            tr("Tops"),
            tr("Checkshots"),
            tr("Logs"),
        ]

    def fill(self, merged: MergedWells) -> None:
        self.beginResetModel()
        self.lines = sorted(merged.summaries, key=_rank)
        self.known = sorted(merged.known, key=natural_order)
        self.endResetModel()

    def rowCount(self, parent: Any = None) -> int:
        return len(self.lines)

    def columnCount(self, parent: Any = None) -> int:
        return len(self._titles)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        is_title = orientation == Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole
        return self._titles[section] if is_title else None

    def flags(self, index: Any) -> Qt.ItemFlag:
        is_editable = index.column() == _WELL or (index.column() == _NAMES and _respelt(self.lines[index.row()]))
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable if is_editable else super().flags(index)

    def data(self, index: Any, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        line, column = self.lines[index.row()], index.column()
        match role:
            case Qt.ItemDataRole.DisplayRole:
                return _cells(line)[column]
            case Qt.ItemDataRole.ToolTipRole:
                return plain_tip(_tip(line, column))
            case Qt.ItemDataRole.DecorationRole if column == _WELL:
                return icon("pencil-outline", "muted")
            case Qt.ItemDataRole.ForegroundRole if _cells(line)[column] == _NOTHING:
                return QColor(theme().muted)
            case Qt.ItemDataRole.ForegroundRole if column in _LACKS and _LACKS[column][0] in line.lacks:
                return QColor(theme().colour(_LACKS[column][1]))
        return None


class _NameChooser(QStyledItemDelegate):
    """Under "Well" it joins a well to another; under "Other names" it parts a name from its well."""

    def __init__(self, table: WellTable) -> None:
        super().__init__(table)
        self._table = table

    def createEditor(self, parent: QWidget, option: Any, index: Any) -> QWidget:
        line, box = self._table.rows.lines[index.row()], QComboBox(parent, editable=index.column() == _WELL)
        if index.column() == _WELL:
            box.addItems(list(dict.fromkeys([line.well.name, *self._table.rows.known])))
        else:
            box.addItem(tr("One well"))
            for name in _respelt(line):
                box.addItem(tr("Keep {name} apart", name=name), name)
        box.activated.connect(lambda: self.commitData.emit(box))
        return box

    def setEditorData(self, editor: QWidget, index: Any) -> None:
        """Its first entry changes nothing."""

    def setModelData(self, editor: Any, model: Any, index: Any) -> None:
        line = self._table.rows.lines[index.row()]
        if index.column() == _NAMES and (name := editor.currentData()):
            self._table.renamed.emit({name: name})
        elif index.column() == _WELL and (name := editor.currentText().strip()) not in ("", line.well.name):
            self._table.renamed.emit(dict.fromkeys(line.names, name))


def _rank(line: WellSummary) -> tuple[bool, ...]:
    is_unplaced, has_logs = "position" in line.lacks, "logs" not in line.lacks
    return not has_logs, is_unplaced != has_logs, "kb" not in line.lacks


def _respelt(line: WellSummary) -> list[str]:
    return [name for name in line.names if name != line.well.name]


def _cells(line: WellSummary) -> tuple[str, ...]:
    well = line.well
    names = dict.fromkeys(name for name in (well.uwi, *well.aliases, *line.names) if name and name != well.name)
    place, kb = tr("no position"), _NOTHING
    if well.is_located:
        x, y = (well.head.x, well.head.y) if well.head else (well.path.x[0], well.path.y[0])
        height = well.head.kb if well.head and well.head.has_kb else -well.path.at(0.0)[2]
        place, kb = f"{x:.0f}, {y:.0f}", tr("no KB") if well.lacks_kb else f"{height:z.1f}"
    taken = tr("vertical") if well.is_taken_as_vertical else _NOTHING
    return (
        well.name,
        ", ".join(names),
        place,
        kb,
        tr("track") if well.track else tr("survey") if well.deviation else taken,
        str(len(well.tops) or _NOTHING),
        str(len(well.checkshots.depth)) if well.checkshots else _NOTHING,
        ", ".join(curve.name for curve in well.curves) or _NOTHING,
    )


def _tip(line: WellSummary, column: int) -> str:
    if column == _WELL:
        files = tr("From {files}.", files=[file.name for file in line.files])
        return "\n".join([line.well.name, files, tr("Double-click to rename it, or to join it to another well.")])
    if column == _NAMES and _respelt(line):
        return "\n".join([_cells(line)[column], tr("Double-click to keep one of these apart, as another well.")])
    if column == _PATH and line.well.is_taken_as_vertical:
        return tr("It has no survey, so it is taken as vertical.")
    return _cells(line)[column]
