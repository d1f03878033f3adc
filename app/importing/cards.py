"""A card for each cause: what is the matter, and beside it the control that settles it."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QScrollArea, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from ...core.errors import AmbiguousInputError
from ...core.messages import tr
from ...core.project.importing.entries import Entry
from ...views.icons import icon
from ..dialogs.editors import ChoiceEditor, Editor
from ..labels import plain_label, plain_tip
from .answers import settled_value
from .causes import Cause, CauseKind
from .option_fields import editor_of, fields_of
from .question import Answers

SIGNS: dict[CauseKind, tuple[str, str]] = {
    "question": ("help-circle", "accent"),
    "fault": ("close-circle", "danger"),
    "warning": ("alert-outline", "warning"),
    "assumption": ("information-outline", "muted"),
    "unused": ("minus-circle-outline", "muted"),
}
"""The icon of each kind of cause, and its colour."""
# Sentences of a cause that need no folding, and that are shown when it is unfolded; and cards in a list. Judgements.
_MOST_UNFOLDED, _MOST_SENTENCES, _MOST_CARDS = 2, 200, 60
# The greatest, in pixels; a judgement.
_EDITOR_WIDTH = 300


class Card(QFrame):
    """An icon, some text, and room for controls beneath it."""

    def __init__(self, sign: QIcon, text: str) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.text = plain_label(text)
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        # A long name without spaces must not widen the whole list.
        self.text.setMinimumWidth(1)
        mark = QLabel()
        mark.setPixmap(sign.pixmap(16, 16))
        self.column = QVBoxLayout()
        self.column.setSpacing(3)
        self.top = QHBoxLayout()
        self.top.addWidget(self.text, 1)
        self.column.addLayout(self.top)
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 5, 6, 5)
        row.addWidget(mark, alignment=Qt.AlignmentFlag.AlignTop)
        row.addLayout(self.column, 1)


class CauseCard(Card):
    """An answer goes to all the files that have this cause, unless one of them is chosen."""

    corrected = Signal(object, str, object)
    """Carries the indices of the entries, the option and its value."""
    file_wanted = Signal(int)

    def __init__(self, cause: Cause, entries: Sequence[Entry]) -> None:
        super().__init__(icon(*SIGNS[cause.kind]), "")
        self.cause, self._entries = cause, entries
        self.more = _link(tr("{count:,} more alike", count=len(cause.sentences) - 1))
        self.more.setCheckable(True)
        self.more.toggled.connect(self._unfold)
        self.scope = ChoiceEditor(
            [
                (cause.places, tr("For all these files ({count:,})", count=len(cause.places))),
                *(((at,), entries[at].name) for at in cause.places),
            ]
        )
        self.scope.box.setMinimumContentsLength(18)
        self.scope.setAccessibleName(tr("The files to which the answer goes"))
        self.open = _link(tr("Show the file"))
        self.open.clicked.connect(lambda: self.file_wanted.emit(self.scope.value()[0]))
        self.answers = Answers()
        self.answers.chosen.connect(self._answer)
        self.editor = self._remedy()
        self._lay_out()
        self._unfold()

    def _remedy(self) -> Editor | None:
        if not self.cause.places:
            return None
        entry = self._entries[self.cause.places[0]]
        if self.cause.kind == "question":
            assert isinstance(entry.problem, AmbiguousInputError)
            self.answers.offer(entry.problem)
            return None
        field = next((field for field in fields_of(entry) if field.option == self.cause.option), None)
        if field is None:
            return None
        editor = editor_of(field)
        editor.set_value(settled_value(entry, field.option))
        editor.setAccessibleName(field.title)
        editor.setToolTip(plain_tip(field.help))
        editor.changed.connect(lambda: self._answer(editor.value()))
        return editor

    def _lay_out(self) -> None:
        cause, controls, links = self.cause, QHBoxLayout(), QVBoxLayout()
        if self.editor:
            caption = plain_label(self.editor.accessibleName(), "muted")
            caption.setWordWrap(False)
            controls.addWidget(caption)
            controls.addWidget(self.editor, 1)
            self.editor.setMaximumWidth(_EDITOR_WIDTH)
        for layout, widget, is_shown in (
            (self.column, self.answers, bool(self.answers.buttons)),
            (controls, self.scope, len(cause.places) > 1 and bool(self.editor or self.answers.buttons)),
            (links, self.open, bool(cause.places)),
            (links, self.more, len(cause.sentences) > _MOST_UNFOLDED),
        ):
            layout.addWidget(widget)
            widget.setParent(self)
            widget.setVisible(is_shown)
        controls.addStretch()
        links.setSpacing(0)
        links.addStretch()
        self.top.addLayout(links)
        self.column.addLayout(controls)

    def _unfold(self) -> None:
        sentences = self.cause.sentences
        is_whole = self.more.isChecked() or len(sentences) <= _MOST_UNFOLDED
        lines = [*map(str, sentences[: _MOST_SENTENCES if is_whole else 1])]
        self.text.setText("\n".join([*lines, "…"] if is_whole and len(lines) < len(sentences) else lines))

    def _answer(self, value: object) -> None:
        self.corrected.emit(self.scope.value(), self.cause.option, value)


class CardList(QScrollArea):
    """Cards, one under another."""

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.cards: list[Card] = []
        self.setWidget(sheet := QWidget())
        # Long controls are squeezed, and do not push the text out of sight.
        sheet.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._column = QVBoxLayout(sheet)
        self._column.setContentsMargins(0, 4, 2, 0)
        self._column.setSpacing(4)
        self._column.addStretch(1)

    def show_cards(self, cards: Sequence[Card]) -> None:
        """Show these in place of the last, of which some may stay."""
        for card in self.cards:
            self._column.removeWidget(card)
            if card not in cards:
                card.hide()
                card.deleteLater()
        self.cards = list(cards)
        for at, card in enumerate(cards):
            self._column.insertWidget(at, card)


def cards_of(causes: Sequence[Cause], entries: Sequence[Entry]) -> list[Card]:
    """One for each cause, as far as a list can hold them."""
    cards: list[Card] = [CauseCard(cause, entries) for cause in causes[:_MOST_CARDS]]
    if (rest := len(causes) - len(cards)) > 0:
        cards.append(Card(QIcon(), tr("Each file's page tells of the rest ({count:,}).", count=rest)))
    return cards


def _link(text: str) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setText(text)
    button.setCursor(Qt.CursorShape.PointingHandCursor)
    button.setStyleSheet("padding: 0 3px; color: palette(link);")
    return button
