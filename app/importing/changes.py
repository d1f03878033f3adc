"""What these files would change in the project's wells, with the choice to keep what is there."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QPushButton

from ...core.formats.wells.changes import Change, Piece
from ...core.messages import tr, translatable
from ...views.icons import icon
from ..labels import plain_tip
from .cards import Card

# What is said of the changes to each piece of a well.
_HEADLINES: Mapping[str, str] = {
    "head": translatable("These files would move the heads of wells in the project. Untick a well to keep its own."),
    "path": translatable("These files would change the paths of wells in the project. Untick a well to keep its own."),
    "checkshots": translatable(
        "These files would change the checkshots of wells in the project. Untick a well to keep its own."
    ),
    "tops": translatable("These files would change the tops of wells in the project. Untick a well to keep its own."),
}
# A judgement: a longer list scrolls.
_MOST_ROWS_SHOWN = 3


def pieces_of(changes: Sequence[Change]) -> list[tuple[str, Piece]]:
    """As an import is told which to keep."""
    return [(change.well, change.piece) for change in changes]


class ChangeCard(Card):
    """The changes to one piece, a well a line. Those that are ticked are made."""

    decided = Signal(object, bool)
    """Carries pairs of a well and a piece, and whether the old is kept."""

    def __init__(self, changes: Sequence[Change]) -> None:
        super().__init__(icon("swap-horizontal", "warning"), tr(_HEADLINES[changes[0].piece]))
        self.pieces = pieces_of(changes)
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.list.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        self.list.addItems([""] * len(changes))
        self.list.setFixedHeight((min(len(changes), _MOST_ROWS_SHOWN) + 1) * (self.fontMetrics().height() + 4))
        self.list.itemChanged.connect(self._tick)
        self.keep, self.take = (
            QPushButton(text, autoDefault=False) for text in (tr("Keep the old"), tr("Take the new"))
        )
        buttons = QHBoxLayout()
        for button, keeps in ((self.keep, True), (self.take, False)):
            button.clicked.connect(lambda _=False, keeps=keeps: self.decided.emit(self.pieces, keeps))
            buttons.addWidget(button)
        buttons.addStretch()
        self.column.addWidget(self.list)
        self.column.addLayout(buttons)

    def show_changes(self, changes: Sequence[Change]) -> None:
        """They must be to the card's own pieces. The list stays where it was scrolled to."""
        with QSignalBlocker(self.list):
            for at, change in enumerate(changes):
                row = self.list.item(at)
                row.setText(
                    tr(
                        "{well}: {difference} ({files})",
                        well=change.well,
                        difference=change.difference,
                        files=change.files,
                    )
                )
                row.setToolTip(plain_tip(row.text()))
                row.setCheckState(Qt.CheckState.Unchecked if change.is_declined else Qt.CheckState.Checked)
        self.keep.setEnabled(not all(change.is_declined for change in changes))
        self.take.setEnabled(any(change.is_declined for change in changes))

    def _tick(self, row: QListWidgetItem) -> None:
        self.decided.emit([self.pieces[self.list.row(row)]], row.checkState() == Qt.CheckState.Unchecked)
