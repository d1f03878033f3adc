"""What is wrong with a file, and the answers that would settle it."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QFrame, QGridLayout, QPushButton, QVBoxLayout, QWidget

from ...core.errors import AmbiguousInputError
from ...core.messages import tr
from ...core.project.importing.entries import Entry
from ..labels import menu_text, plain_label, set_role

# The letters in a row of buttons, and the buttons in all; judgements of what fits beside the map.
_LETTERS_ACROSS = 56
_MOST_ANSWERS = 15


class Answers(QWidget):
    """A button for each answer to a question."""

    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.buttons: list[QPushButton] = []
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setAlignment(Qt.AlignmentFlag.AlignLeft)

    def offer(self, question: AmbiguousInputError | None) -> None:
        """Show its answers in place of the last."""
        while self.buttons:
            self.buttons[-1].hide()
            self.buttons.pop().deleteLater()
        answers = [(value, str(label)) for value, label in (question.answers.items() if question else ())]
        across = max(_LETTERS_ACROSS // (max((len(label) for _, label in answers), default=0) + 5), 1)
        for at, (value, label) in enumerate(answers[:_MOST_ANSWERS]):
            button = QPushButton(menu_text(label), autoDefault=False)
            button.clicked.connect(lambda _=False, value=value: self.chosen.emit(value))
            self._grid.addWidget(button, *divmod(at, across))
            self.buttons.append(button)


class Question(QFrame):
    """A file's problem on its own page."""

    answered = Signal(object, object, bool)
    """Carries the question, the answer, and whether that goes to every file that asks the same."""

    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.text, self.answers, self.for_all = plain_label(), Answers(), QCheckBox()
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.for_all.setChecked(True)
        self._question: AmbiguousInputError | None = None
        self.answers.chosen.connect(lambda value: self.answered.emit(self._question, value, self.for_all.isChecked()))
        layout = QVBoxLayout(self)
        for widget in (self.text, self.answers, self.for_all):
            layout.addWidget(widget)

    def ask(self, entry: Entry, everyone: Sequence[Entry]) -> None:
        """Show the entry's problem, with a button for each answer if it is a question."""
        question = self._question = entry.problem if isinstance(entry.problem, AmbiguousInputError) else None
        self.setVisible(entry.problem is not None)
        self.text.setText(str(entry.problem or ""))
        set_role(self.text, "" if question else "danger")
        others = sum(other.asks(question) for other in everyone) - 1 if question else 0
        self.for_all.setText(tr("Answer alike for the other files with this question ({count:,})", count=others))
        self.for_all.setVisible(others > 0)
        self.answers.offer(question)
