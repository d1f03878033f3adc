"""Labels and tips that show users' text as it is, never as markup."""

import html

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QToolButton

from ..views.icons import icon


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
    label.setProperty("role", role)
    label.style().polish(label)


def plain_tip(text: str) -> str:
    """Qt guesses whether a tool tip is markup, so this makes it markup that says just `text`."""
    return "".join(f"<p>{html.escape(line)}</p>" for line in text.splitlines())


def menu_text(text: str) -> str:
    return text.replace("&", "&&")
