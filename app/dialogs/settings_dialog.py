"""A small dialog around one settings form."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from ...core.errors import InterwellError
from ...core.settings import Settings
from ..labels import plain_label
from .form import SettingsForm

# In pixels; a judgement.
_WIDTH = 520


class SettingsDialog(QDialog):
    """Stays open, with the reason, while the values are wrong or `apply` refuses them."""

    def __init__(self, title: str, settings: Settings, apply: Callable[[Any], object], parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        self._apply = apply
        self.form = SettingsForm(type(settings), settings)
        self.complaint = plain_label(role="danger")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.ok_button = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.ok_button.setProperty("role", "primary")
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.form, self.complaint, buttons):
            layout.addWidget(widget)
        self.resize(_WIDTH, self.heightForWidth(_WIDTH))

    def accept(self) -> None:
        try:
            self._apply(self.form.settings())
        except InterwellError as error:
            self.complaint.setText(str(error))
        else:
            super().accept()
