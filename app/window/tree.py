"""The project tree: ticks for what is drawn, search, renaming, and marks on what is out of date."""

from collections.abc import Iterator

from PySide6.QtCore import QItemSelectionModel, QSignalBlocker, QSize, Qt, QTimer, Signal
from PySide6.QtWidgets import QHeaderView, QLineEdit, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from ...core.errors import InterwellError
from ...core.messages import message, tr, translatable
from ...core.project.recipes.base import Reference
from ...core.project.store.manifest import Item
from ...views.icons import icon
from ..labels import FRESHNESS_NOTES, plain_label, plain_tip
from ..layers import LAYERS, drawn_role, layer_for, roles_where
from ..session import Session
from .tree_rows import TreeRows

# Where a row keeps its item's reference, and a group its title.
_REFERENCE = Qt.ItemDataRole.UserRole
# A judgement: a longer group starts folded, so that the others can be seen.
_MOST_ROWS_UNFOLDED = 60


class ProjectTree(QWidget):
    """Items under their layers' headings, and each result's parts under it."""

    edit_requested = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._rows: dict[Reference, QTreeWidgetItem] = {}
        self._unfolded: dict[str, bool] = {}
        self._peeked: Reference | None = None
        """The result that was unfolded for the user, and folds again when the next one comes."""
        self._glanced: set[Reference] = set()
        """Grids and points that a click on their name has ticked, until the next such click."""
        self._was_ticked = False
        self.no_match = plain_label(tr("Nothing in the project has such a name."), "muted")
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.view = QTreeWidget(columnCount=2)
        self.view.setHeaderHidden(True)
        self.view.setUniformRowHeights(True)
        self.view.setIndentation(14)
        self.view.setIconSize(QSize(16, 16))
        self.view.setItemDelegate(TreeRows(self.view))
        self.view.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.view.setEditTriggers(QTreeWidget.EditTrigger.NoEditTriggers)
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.view.setExpandsOnDoubleClick(False)
        header = self.view.header()
        header.setStretchLastSection(False)
        header.setMinimumSectionSize(16)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.resizeSection(1, 24)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 0, 2)
        layout.setSpacing(4)
        layout.addWidget(self.search)
        layout.addWidget(self.no_match)
        layout.addWidget(self.view)

        self.search.textChanged.connect(self._filter)
        self.view.itemChanged.connect(self._row_changed)
        self.view.itemPressed.connect(self._pressed)
        self.view.itemClicked.connect(self._clicked)
        self.view.itemActivated.connect(self._activated)
        self.view.itemSelectionChanged.connect(self._selection_changed)
        self.view.itemExpanded.connect(self._note_folding)
        self.view.itemCollapsed.connect(self._note_folding)
        session.contents_changed.connect(self._rebuild)
        session.project_changed.connect(self._start_afresh)
        session.display_changed.connect(self._display_changed)
        session.selection_changed.connect(self._follow_wells)
        session.current_changed.connect(self._follow_current)

    def row(self, reference: Reference) -> QTreeWidgetItem:
        """That of an item or a part."""
        return self._rows[reference]

    def selected(self) -> list[Reference]:
        """A selected group stands for all its items."""
        rows = [each for row in self.view.selectedItems() for each in ([row] if row.parent() else _children(row))]
        return list(dict.fromkeys(row.data(0, _REFERENCE) for row in rows))

    def begin_rename(self, item_id: str) -> None:
        """Open the editor on an item's name."""
        self.view.scrollToItem(self._rows[item_id])
        self.view.editItem(self._rows[item_id], 0)

    def _start_afresh(self) -> None:
        self._unfolded, self._peeked, self._glanced = {}, None, set()
        with QSignalBlocker(self.view):
            self.view.clear()
        self.search.clear()
        self._rebuild()

    def _rebuild(self) -> None:
        scrolled, selected = self.view.verticalScrollBar().value(), self.selected()
        with QSignalBlocker(self.view):
            self.view.clear()
            self._rows = {}
            for title, roles in _groups_of_roles().items() if self._session.is_open else ():
                if items := [item for item in self._session.contents.items if item.role in roles]:
                    self._add_group(title, items)
            if current := self._rows.get(self._session.current or ""):
                self.view.setCurrentItem(current, 0, QItemSelectionModel.SelectionFlag.NoUpdate)
            for reference in self._rows.keys() & selected:
                self._rows[reference].setSelected(True)
        self._show_ticks()
        self._filter()
        self.view.doItemsLayout()
        self.view.verticalScrollBar().setValue(scrolled)

    def _add_group(self, title: str, items: list[Item]) -> None:
        group = QTreeWidgetItem(self.view, [f"{tr(title)}  ({len(items)})"])
        group.setData(0, _REFERENCE, title)
        font = group.font(0)
        font.setBold(True)
        group.setFont(0, font)
        if items[0].role in roles_where(lambda layer: layer.is_ticked_together):
            group.setCheckState(0, Qt.CheckState.Unchecked)
        for item in items:
            row = self._add_row(group, item.id, item.name)
            row.setFlags(row.flags() | Qt.ItemFlag.ItemIsEditable)
            for part in item.parts:
                self._add_row(row, item.reference(part), str(part.title))
            if note := FRESHNESS_NOTES.get(self._session.contents.freshness(item.id)):
                row.setIcon(1, icon("clock-alert-outline", "warning"))
                row.setToolTip(1, tr(note))

    def _add_row(self, parent: QTreeWidgetItem, reference: Reference, text: str) -> QTreeWidgetItem:
        contents = self._session.contents
        layer = layer_for(drawn_role(contents, reference))
        row = self._rows[reference] = QTreeWidgetItem(parent, [text])
        row.setData(0, _REFERENCE, reference)
        row.setIcon(0, icon(layer.icon))
        row.setToolTip(0, plain_tip(text))
        if layer.is_drawn and (layer.is_drawn_in_results or not contents.item(reference).parts):
            row.setCheckState(0, Qt.CheckState.Unchecked)
        return row

    def _display_changed(self, changed: frozenset[str]) -> None:
        if changed & {"shown", "cube", "seismic"}:
            self._show_ticks()

    def _show_ticks(self) -> None:
        with QSignalBlocker(self.view):
            for row in (*self._rows.values(), *self._groups()):
                if row.data(0, Qt.ItemDataRole.CheckStateRole) is not None:
                    row.setCheckState(0, self._tick_of(row))
        self.view.viewport().update()

    def _tick_of(self, row: QTreeWidgetItem) -> Qt.CheckState:
        ticks = [self._session.is_shown(each.data(0, _REFERENCE)) for each in _children(row) or [row]]
        if all(ticks) or (any(ticks) and row.parent()):
            return Qt.CheckState.Checked
        return Qt.CheckState.PartiallyChecked if any(ticks) else Qt.CheckState.Unchecked

    def _row_changed(self, row: QTreeWidgetItem) -> None:
        session, reference = self._session, row.data(0, _REFERENCE)
        if row.parent() and "/" not in reference and row.text(0) != session.contents.name(reference):
            # Later, because renaming rebuilds the tree, and the editor still holds this row.
            name = row.text(0)
            QTimer.singleShot(0, self, lambda: self._rename(reference, name))
            return
        self._was_ticked = True
        members = [each.data(0, _REFERENCE) for each in _children(row) or [row]]
        self._glanced.difference_update(members)
        if row.checkState(0) == Qt.CheckState.Unchecked:
            session.hide(*members)
        elif row.parent():
            session.show(reference)
        else:
            session.set_display(shown=session.display.shown | {*members})
        self._show_ticks()

    def _rename(self, item_id: str, name: str) -> None:
        try:
            label = message("Rename {item}", item=self._session.contents.name(item_id))
            self._session.edit(label, lambda edit: edit.rename(item_id, name))
        except InterwellError as error:
            self._session.warned.emit(str(error))
        self._rebuild()

    def _pressed(self) -> None:
        self._was_ticked = False

    def _clicked(self, row: QTreeWidgetItem) -> None:
        if self._was_ticked or not row.parent() or len(self.view.selectedItems()) != 1:
            return
        reference = row.data(0, _REFERENCE)
        if row.data(0, Qt.ItemDataRole.CheckStateRole) is None:
            self._session.tab_requested.emit("report")
        elif layer_for(drawn_role(self._session.contents, reference)).is_shown_by_click:
            self._glance_at(reference)

    def _glance_at(self, reference: Reference) -> None:
        """Looking through the maps must not leave them all ticked, and piled up in 3D."""
        session, before = self._session, self._session.display.shown
        session.show(reference)
        if focus := session.display.focus:
            session.hide(*self._glanced - {focus})
            layer = layer_for(drawn_role(session.contents, focus))
            is_new = focus not in before and not (layer.is_volume or layer.is_ticked_together)
            self._glanced = {focus} if is_new or focus in self._glanced else set()

    def _activated(self, row: QTreeWidgetItem) -> None:
        if self._was_ticked:
            return
        if not row.parent():
            row.setExpanded(not row.isExpanded())
        elif "/" in row.data(0, _REFERENCE):
            self._clicked(row)
        else:
            self.edit_requested.emit()

    def _selection_changed(self) -> None:
        session, rows = self._session, [row for row in self.view.selectedItems() if row.parent()]
        references = [row.data(0, _REFERENCE) for row in rows]
        wells = [session.contents.name(each) for each in references if session.contents.role(each) == "well"]
        with QSignalBlocker(self.view):
            session.set_current(references[-1] if references else None)
            if wells:
                session.select_wells(wells)

    def _follow_wells(self) -> None:
        if self.view.signalsBlocked():
            return
        contents, names = self._session.contents, self._session.selected_wells
        wells = [reference for reference in contents.references("well") if contents.name(reference) in names]
        with QSignalBlocker(self.view):
            for reference in contents.references("well"):
                self._rows[reference].setSelected(reference in wells)
            if wells:
                for row in self.view.selectedItems():
                    row.setSelected(row.data(0, _REFERENCE) in wells)
                self._session.set_current(wells[-1])
                if (group := self._rows[wells[-1]].parent()) and group.isExpanded():
                    self.view.scrollToItem(self._rows[wells[-1]])
        self.view.viewport().update()

    def _follow_current(self) -> None:
        row = self._rows.get(self._session.current or "")
        if row and not self.view.signalsBlocked():
            with QSignalBlocker(self.view):
                self.view.setCurrentItem(row)
            self._peeked = self._session.current
            if row.isHidden():
                self.search.clear()
            self._filter()
            for shown in (*_children(row)[-1:], row):
                self.view.scrollToItem(shown)

    def _note_folding(self, row: QTreeWidgetItem) -> None:
        if not self.search.text():
            self._unfolded[row.data(0, _REFERENCE)] = row.isExpanded()

    def _filter(self) -> None:
        wanted = self.search.text().strip().casefold()

        def reveal(row: QTreeWidgetItem, is_inside_match: bool) -> bool:
            matches = is_inside_match or wanted in row.text(0).casefold()
            below = [reveal(child, matches) for child in _children(row)]
            row.setHidden(not (matches or any(below)))
            row.setExpanded(not matches or self._is_unfolded(row))
            return not row.isHidden()

        with QSignalBlocker(self.view):
            found = [reveal(group, not wanted) for group in self._groups()]
        self.no_match.setVisible(bool(wanted) and not any(found))

    def _is_unfolded(self, row: QTreeWidgetItem) -> bool:
        key = row.data(0, _REFERENCE)
        usually = key == self._peeked if row.parent() else row.childCount() <= _MOST_ROWS_UNFOLDED
        return self._unfolded.get(key, usually)

    def _groups(self) -> Iterator[QTreeWidgetItem]:
        return iter(_children(self.view.invisibleRootItem()))


def _groups_of_roles() -> dict[str, list[str]]:
    groups = {translatable("Results"): ["result"]}
    for layer in LAYERS:
        groups.setdefault(layer.group, []).append(layer.role)
    return groups


def _children(row: QTreeWidgetItem) -> list[QTreeWidgetItem]:
    return [child for index in range(row.childCount()) if (child := row.child(index))]
