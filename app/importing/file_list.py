"""The files to import, grouped by role, each with a tick and a sign of its state."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QColor, QIcon
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ...core.errors import AmbiguousInputError
from ...core.formats.options import ROLE_TITLES
from ...core.messages import tr, translatable
from ...core.project.importing.entries import Entry
from ...views.icons import icon
from ...views.theme import theme
from ..labels import plain_tip
from .review import Review
from .summary import holdings

# The data role in which a row keeps the indices of its entries.
_PLACES = Qt.ItemDataRole.UserRole
# The titles of the two groups that are not roles.
_TROUBLED, _LEFT_OUT = translatable("Need attention"), translatable("Left out")
# A group of more files starts folded; a judgement.
_MOST_UNFOLDED = 4


class FileList(QTreeWidget):
    """Files are known by their places in the list of entries. Choosing a group chooses all its files."""

    chosen = Signal()
    ticked = Signal(object, bool)

    def __init__(self) -> None:
        super().__init__()
        self.setHeaderLabels([tr("File"), tr("Holds")])
        self.setUniformRowHeights(True)
        self.setIndentation(16)
        self.setColumnWidth(0, 190)
        self.header().setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)
        self.selection: tuple[int, ...] = ()
        self._rows: dict[int, QTreeWidgetItem] = {}
        self._groups: dict[str, QTreeWidgetItem] = {}
        self._noted: set[int] = set()
        self.currentItemChanged.connect(self._follow)
        self.itemChanged.connect(self._tick)

    def show_review(self, review: Review) -> None:
        """What was chosen, unfolded and in view stays so."""
        entries, attention = review.plan.entries, review.points_to_check
        self._noted = {at for cause in review.attention for at in cause.places}
        unfolded = {title: group.isExpanded() for title, group in self._groups.items()}
        scrolled = self.verticalScrollBar().value()
        grouped: dict[str, list[int]] = {title: [] for title in (_TROUBLED, *ROLE_TITLES.values(), _LEFT_OUT)}
        for at, entry in enumerate(entries):
            grouped[_group_of(entry)].append(at)
        with QSignalBlocker(self):
            self.clear()
            self._rows, self._groups = {}, {}
            state = tr("to check: {count:,}", count=attention) if attention else ""
            current = self._add_row(self.invisibleRootItem(), tr("Overview"), state, ())
            current.setIcon(0, icon("map-outline"))
            for title, places in grouped.items():
                if places:
                    group = self._add_group(title, places, entries)
                    group.setExpanded(unfolded.get(title, len(places) <= _MOST_UNFOLDED or title == _TROUBLED))
                    current = group if tuple(places) == self.selection else current
            if len(self.selection) == 1:
                current = self._rows[self.selection[0]]
            self.verticalScrollBar().setValue(scrolled)
            self.setCurrentItem(current)
        self.selection = tuple(current.data(0, _PLACES))

    def choose(self, place: int) -> None:
        """Select the entry with this index."""
        self.setCurrentItem(self._rows[place])

    def row(self, place: int) -> QTreeWidgetItem:
        """The row of the entry with this index."""
        return self._rows[place]

    def _add_group(self, title: str, places: Sequence[int], entries: Sequence[Entry]) -> QTreeWidgetItem:
        count = tr("files: {count:,}", count=len(places)) if len(places) > 1 else ""
        group = self._groups[title] = self._add_row(self.invisibleRootItem(), tr(title), count, places)
        ticks = set()
        for at in places:
            entry = entries[at]
            row = self._rows[at] = self._add_row(group, entry.name, holdings(entry), (at,))
            row.setCheckState(0, Qt.CheckState.Checked if entry.left_out is None else Qt.CheckState.Unchecked)
            row.setIcon(0, _sign_of(entry, has_notes=at in self._noted))
            row.setToolTip(0, plain_tip(str(entry.path)))
            ticks.add(row.checkState(0))
        group.setCheckState(0, ticks.pop() if len(ticks) == 1 else Qt.CheckState.PartiallyChecked)
        if any(at in self._noted and entries[at].is_coming for at in places):
            group.setIcon(1, icon("alert-outline", "warning"))
        return group

    def _add_row(self, parent: QTreeWidgetItem, name: str, holds: str, places: Sequence[int]) -> QTreeWidgetItem:
        row = QTreeWidgetItem(parent, [name, holds])
        row.setData(0, _PLACES, list(places))
        row.setForeground(1, QColor(theme().muted))
        row.setToolTip(1, plain_tip(holds))
        if row.parent() is None:
            font = self.font()
            font.setBold(True)
            row.setFont(0, font)
        return row

    def _follow(self, row: QTreeWidgetItem | None) -> None:
        self.selection = tuple(row.data(0, _PLACES)) if row else ()
        self.chosen.emit()

    def _tick(self, row: QTreeWidgetItem) -> None:
        self.ticked.emit(tuple(row.data(0, _PLACES)), row.checkState(0) != Qt.CheckState.Unchecked)


def _group_of(entry: Entry) -> str:
    if entry.problem:
        return _TROUBLED if entry.left_out is None else _LEFT_OUT
    return ROLE_TITLES[entry.role] if entry.role else _LEFT_OUT


def _sign_of(entry: Entry, *, has_notes: bool) -> QIcon:
    if entry.left_out:
        return icon("minus-circle-outline", "muted")
    if isinstance(entry.problem, AmbiguousInputError):
        return icon("help-circle", "accent")
    if entry.problem:
        return icon("close-circle", "danger")
    return icon("alert-outline", "warning") if has_notes else icon("check", "good")
