"""Lists, menus and number boxes for the row of controls above a view."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDoubleSpinBox, QMenu, QToolButton

from ..labels import icon_button

_WIDEST_LIST = 200
_WIDEST_NUMBER = 110


def menu_button(picture: str, text: str, *, labelled: bool = False) -> QToolButton:
    button = icon_button(picture, text)
    button.setText(text)
    button.setMenu(QMenu(button))
    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    if labelled:
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return button


def number_box(least: float = 0.0, most: float = 1.0) -> QDoubleSpinBox:
    """It reports a typed number only when that is complete."""
    box = QDoubleSpinBox()
    box.setKeyboardTracking(False)
    box.setRange(least, most)
    box.setMaximumWidth(_WIDEST_NUMBER)
    return box


def offer(box: QComboBox, labels: Mapping[Any, str], current: object) -> None:
    """List these values under their labels. A list that stays the same is left alone, since it may be open."""
    if [(box.itemData(row), box.itemText(row)) for row in range(box.count())] != list(labels.items()):
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        box.setMaximumWidth(_WIDEST_LIST)
        box.clear()
        for value, label in labels.items():
            box.addItem(label, value)
    box.setCurrentIndex(box.findData(current))
