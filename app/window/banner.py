"""A strip above the views that says what went wrong, without stopping the work."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QLabel, QPlainTextEdit, QPushButton

from ...core.messages import tr
from ...views.icons import icon
from ...views.theme import theme, theme_changed
from ..labels import icon_button, plain_label


class Banner(QFrame):
    """Shows a text's first line; the rest waits under "Details"."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("banner")
        self.headline = plain_label()
        self.headline.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.details = QPlainTextEdit(readOnly=True)
        self.details.setMaximumHeight(160)
        self.details_button = QPushButton(tr("Details"))
        self.details_button.setCheckable(True)
        self.details_button.toggled.connect(self.details.setVisible)
        self.close_button = icon_button("close", tr("Close"))
        self.close_button.clicked.connect(self.hide)
        self._sign = QLabel()
        layout = QGridLayout(self)
        layout.setContentsMargins(10, 4, 4, 4)
        for column, widget in enumerate((self._sign, self.headline, self.details_button, self.close_button)):
            layout.addWidget(widget, 0, column)
        layout.addWidget(self.details, 1, 0, 1, 4)
        layout.setColumnStretch(1, 1)
        self.details.hide()
        self.hide()
        theme_changed().connect(self._restyle)

    def say(self, text: str) -> None:
        """The first line is the headline, and the rest are its details."""
        first, _, rest = text.strip().partition("\n")
        self.headline.setText(first)
        self.details.setPlainText(rest.strip())
        self.details_button.setChecked(False)
        self.details_button.setVisible(bool(rest.strip()))
        self._restyle()
        self.show()

    def _restyle(self) -> None:
        self._sign.setPixmap(icon("alert-outline", "warning").pixmap(20, 20))
        tint = f"#22{theme().warning.lstrip('#')}"
        self.setStyleSheet(f"#banner {{ background: {tint}; border: 1px solid {theme().warning}; border-radius: 4px }}")
