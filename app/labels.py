"""Labels and tips that show users' text as it is, never as markup."""

import html

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QToolButton

from ..core.messages import translatable
from ..views.icons import icon

FRESHNESS_NOTES = {
    "out_of_date": translatable("Out of date: an input has changed since this was computed."),
    "input_deleted": translatable("One of its inputs was deleted. The result is kept as it was."),
}
"""What is said of a result that is not current, by its freshness."""


def plain_label(text: str = "", role: str = "") -> QLabel:
    """A wrapping label. `role` picks its look from the style sheet; "help" is small and muted."""
    label = QLabel(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
    label.setText(text)
    label.setProperty("role", "muted" if role == "help" else role)
    if role == "help":
        font = label.font()
        font.setPointSizeF(font.pointSizeF() * 0.9)
        label.setFont(font)
    return label


def icon_button(name: str, tip: str) -> QToolButton:
    """A flat button whose tip is its only label."""
    button = QToolButton(autoRaise=True)
    button.setIcon(icon(name))
    button.setToolTip(tip)
    button.setAccessibleName(tip)
    return button


def set_role(label: QLabel, role: str) -> None:
    """Change the look that the style sheet gives a label."""
    label.setProperty("role", role)
    label.style().polish(label)


def plain_tip(text: str) -> str:
    """Qt guesses whether a tool tip is markup, so this makes it markup that says just `text`."""
    return "".join(f"<p>{html.escape(line)}</p>" for line in text.splitlines())


def menu_text(text: str) -> str:
    """Doubles each ampersand, which Qt would take for a shortcut's mark."""
    return text.replace("&", "&&")
