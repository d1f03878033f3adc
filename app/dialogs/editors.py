"""One small widget for each type of setting. Each holds a raw value, which the settings class then validates."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...core.formats.text.numbers import parse_number
from ...core.messages import tr

Choices = Sequence[tuple[Any, str]]

# Where a list's row keeps the value behind its label.
_VALUE = Qt.ItemDataRole.UserRole
# A judgement: a longer list of ticks scrolls.
_MOST_ROWS_SHOWN = 5


class Editor(QWidget):
    """The widgets that edit one setting. `changed` tells of each change."""

    changed = Signal()

    def __init__(self, *widgets: QWidget) -> None:
        super().__init__()
        self.row = QHBoxLayout(self)
        self.row.setContentsMargins(0, 0, 0, 0)
        for widget in widgets:
            self.row.addWidget(widget, 1)
        if widgets:
            self.setFocusProxy(widgets[0])

    def value(self) -> Any:
        """The setting as it stands."""
        raise NotImplementedError

    def set_value(self, value: Any) -> None:
        """Show this value."""
        raise NotImplementedError

    def offer(self, options: Sequence[str]) -> None:
        """Take the words that the inputs allow."""


class FlagEditor(Editor):
    """A tick box."""

    def __init__(self) -> None:
        self.box = QCheckBox()
        super().__init__(self.box)
        self.box.toggled.connect(self.changed)

    def value(self) -> bool:
        return self.box.isChecked()

    def set_value(self, value: Any) -> None:
        self.box.setChecked(bool(value))


class NumbersEditor(Editor):
    """One number, or a fixed count of them. Empty boxes stand for None."""

    def __init__(self, count: int | None, unset: str) -> None:
        self.boxes = [QLineEdit(placeholderText=unset) for _ in range(count or 1)]
        super().__init__(*self.boxes)
        self._is_single = count is None
        for box in self.boxes:
            box.textChanged.connect(self.changed)

    def value(self) -> Any:
        texts = [box.text().strip() for box in self.boxes]
        if not any(texts):
            return None
        numbers = tuple(map(_number, texts))
        return numbers[0] if self._is_single else numbers

    def set_value(self, value: Any) -> None:
        numbers = value if isinstance(value, tuple | list) else [value] * len(self.boxes)
        for box, number in zip(self.boxes, numbers, strict=True):
            box.setText(_written(number))


class NumberListEditor(Editor):
    """Any count of numbers, parted by spaces or semicolons."""

    def __init__(self, unset: str) -> None:
        self.box = QLineEdit(placeholderText=unset)
        super().__init__(self.box)
        self.box.textChanged.connect(self.changed)

    def value(self) -> tuple[Any, ...]:
        return tuple(_number(word.rstrip(",")) for word in self.box.text().replace(";", " ").split())

    def set_value(self, value: Any) -> None:
        self.box.setText("; ".join(map(_written, value or ())))


class _StillComboBox(QComboBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        """The wheel scrolls the form, and must not change whatever passes under the mouse."""
        event.ignore()


class ChoiceEditor(Editor):
    """One of some labelled values, in a drop-down list."""

    def __init__(self, choices: Choices) -> None:
        self.box = _StillComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.box.setMinimumContentsLength(12)
        super().__init__(self.box)
        self._values: list[Any] = []
        self._fill(choices)
        self.box.currentIndexChanged.connect(self.changed)

    def value(self) -> Any:
        return self._values[self.box.currentIndex()] if self._values else None

    def set_value(self, value: Any) -> None:
        if value in self._values:
            self.box.setCurrentIndex(self._values.index(value))

    def _fill(self, choices: Choices) -> None:
        with QSignalBlocker(self.box):
            self._values = [value for value, _ in choices]
            self.box.clear()
            self.box.addItems([label for _, label in choices])


class WordEditor(ChoiceEditor):
    """Free text, until the inputs say which words they allow."""

    def __init__(self, unset: str | None) -> None:
        super().__init__([])
        self.line = QLineEdit(placeholderText=unset or "")
        self.line.textChanged.connect(self.changed)
        self.row.addWidget(self.line, 1)
        self.box.hide()
        self._unset = unset

    def value(self) -> Any:
        if self._values:
            return super().value()
        return self.line.text().strip() or ("" if self._unset is None else None)

    def set_value(self, value: Any) -> None:
        self.line.setText(value or "")
        super().set_value(value)

    def offer(self, options: Sequence[str]) -> None:
        """List the words that the inputs allow."""
        choices = [*([] if self._unset is None else [(None, self._unset)]), *((word, word) for word in options)]
        if [value for value, _ in choices] == self._values:
            return
        before = self.value()
        self._fill(choices)
        with QSignalBlocker(self):
            super().set_value(before)
        self.box.setVisible(bool(choices))
        self.line.setVisible(not choices)
        if self.value() != before:
            self.changed.emit()


class TicksEditor(Editor):
    """Several of a list."""

    def __init__(self, choices: Choices) -> None:
        self.list = QListWidget()
        self.list.setFlow(QListWidget.Flow.LeftToRight)
        self.list.setWrapping(True)
        self.list.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.list.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        super().__init__(self.list)
        self.buttons = QWidget()
        column = QVBoxLayout(self.buttons)
        column.setContentsMargins(0, 0, 0, 0)
        for label, is_ticked in ((tr("All"), True), (tr("None"), False)):
            button = QPushButton(label, autoDefault=False)
            button.clicked.connect(lambda _=False, on=is_ticked: self.set_value(self._all() if on else ()))
            column.addWidget(button)
        column.addStretch()
        self.row.addWidget(self.buttons)
        self._fill(choices)
        self.list.itemChanged.connect(self.changed)

    def value(self) -> tuple[Any, ...]:
        return tuple(row.data(_VALUE) for row in self._rows() if row.checkState() == Qt.CheckState.Checked)

    def set_value(self, value: Any) -> None:
        wanted = set(value or ())
        with QSignalBlocker(self.list):
            for row in self._rows():
                row.setCheckState(Qt.CheckState.Checked if row.data(_VALUE) in wanted else Qt.CheckState.Unchecked)
        self.list.viewport().update()
        self.changed.emit()

    def _rows(self) -> list[QListWidgetItem]:
        return [self.list.item(index) for index in range(self.list.count())]

    def _all(self) -> list[Any]:
        return [row.data(_VALUE) for row in self._rows()]

    def _fill(self, choices: Choices) -> None:
        with QSignalBlocker(self.list):
            self.list.clear()
            for value, label in choices:
                row = QListWidgetItem(label, self.list)
                row.setData(_VALUE, value)
                row.setCheckState(Qt.CheckState.Unchecked)
        widest = max((self.fontMetrics().horizontalAdvance(label) for _, label in choices), default=0) + 44
        rows = min(-(-len(choices) // max(300 // widest, 1)), _MOST_ROWS_SHOWN)
        line = self.fontMetrics().height() + 8
        self.list.setGridSize(QSize(min(widest, 300), line))
        self.list.setFixedHeight(max(rows, 1) * line + 4)
        self.buttons.setVisible(rows > 2)


class WordsEditor(TicksEditor):
    """Several of the words that the inputs allow."""

    def __init__(self) -> None:
        super().__init__([])

    def set_value(self, value: Any) -> None:
        if unknown := [word for word in value or () if word not in self._all()]:
            self._fill([(word, word) for word in (*self._all(), *unknown)])
        super().set_value(value)

    def offer(self, options: Sequence[str]) -> None:
        """List the words that the inputs allow, keeping those that are ticked."""
        ticked = self.value()
        words = list(dict.fromkeys([*options, *ticked]))
        if words != self._all():
            self._fill([(word, word) for word in words])
            with QSignalBlocker(self):
                self.set_value(ticked)


def _number(text: str) -> float | str:
    """What is no number stays text, so that validation can quote it."""
    number = parse_number(text)
    return text if number is None else number


def _written(number: Any) -> str:
    return "" if number is None else f"{number:.10g}" if isinstance(number, float) else str(number)
