"""The options that matter for a file, each showing the value that was settled and open to correction."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt, QTimer, Signal
from PySide6.QtWidgets import QGridLayout, QLabel, QLineEdit, QToolButton, QVBoxLayout, QWidget

from ...core.messages import tr
from ...core.project.importing.entries import Entry
from ..dialogs.editors import Editor
from ..labels import plain_tip
from .answers import settled_value
from .option_fields import OptionField, editor_of, fields_of

# Options in a row; a judgement.
_ACROSS = 4
# The file is read again after such a pause; a judgement.
_TYPING_PAUSE_MS = 500


class OptionGrid(QWidget):
    """Captions over editors, a few across; what is seldom wrong is folded away."""

    corrected = Signal(str, object)

    def __init__(self) -> None:
        super().__init__()
        self.editors: dict[str, Editor] = {}
        self._fields: list[OptionField] = []
        self._typed: dict[str, Any] = {}
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self.flush)
        self.more = QToolButton(autoRaise=True)
        self.more.setText(tr("More settings"))
        self.more.setCheckable(True)
        self.more.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.more.toggled.connect(self._unfold)
        self._usual, self._folded = QWidget(), QWidget()
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(2)
        for widget in (self._usual, self.more, self._folded):
            self._column.addWidget(widget)

    @property
    def is_typing(self) -> bool:
        """Whether an edit is waiting for the typing to pause."""
        return self._pause.isActive()

    def show_entry(self, entry: Entry, *, is_one_of_many: bool) -> None:
        """The editors are kept if the same options matter, so that typing is not interrupted."""
        fields = [field for field in fields_of(entry) if not (is_one_of_many and field.option == "well")]
        if fields != self._fields:
            self._fields, self.editors = fields, {}
            self._usual = self._rebuilt(self._usual, [field for field in fields if not field.is_folded])
            self._folded = self._rebuilt(self._folded, [field for field in fields if field.is_folded])
            self._unfold()
        for option, editor in self.editors.items():
            if option not in self._typed and not any(
                line.isModified() and line.hasFocus() for line in editor.findChildren(QLineEdit)
            ):
                with QSignalBlocker(editor):
                    editor.set_value(settled_value(entry, option))

    def flush(self) -> bool:
        """Pass on what has been typed, and tell whether there was anything."""
        self._pause.stop()
        typed, self._typed = self._typed, {}
        for option, value in typed.items():
            self.corrected.emit(option, value)
        return bool(typed)

    def _rebuilt(self, old: QWidget, fields: Sequence[OptionField]) -> QWidget:
        panel = QWidget()
        grid = QGridLayout(panel)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        for at, field in enumerate(sorted(fields, key=lambda field: field.option == "segy.corners")):
            editor = self.editors[field.option] = editor_of(field)
            caption = QLabel(field.title, textFormat=Qt.TextFormat.PlainText)
            caption.setMinimumWidth(1)
            caption.setProperty("role", "muted")
            caption.setContentsMargins(0, 4, 0, 0)
            editor.setAccessibleName(field.title)
            editor.changed.connect(lambda option=field.option: self._edited(option))
            row, column, span = (at, 0, _ACROSS) if field.option == "segy.corners" else (*divmod(at, _ACROSS), 1)
            for line, widget in enumerate((caption, editor)):
                widget.setToolTip(plain_tip(field.help or field.title))
                grid.addWidget(widget, 2 * row + line, column, 1, span)
        for column in range(_ACROSS):
            grid.setColumnStretch(column, 1)
        self._column.replaceWidget(old, panel)
        old.hide()
        old.deleteLater()
        return panel

    def _edited(self, option: str) -> None:
        editor = self.editors[option]
        self._typed[option] = editor.value()
        if editor.findChild(QLineEdit):
            self._pause.start()
        else:
            self.flush()

    def _unfold(self) -> None:
        self.more.setVisible(any(field.is_folded for field in self._fields))
        self.more.setArrowType(Qt.ArrowType.DownArrow if self.more.isChecked() else Qt.ArrowType.RightArrow)
        self._folded.setVisible(self.more.isChecked())
