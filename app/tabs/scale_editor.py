"""A small panel that changes a colour scale in every view at once."""

from typing import Any

import numpy as np
from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QFrame, QLineEdit, QPushButton, QWidget

from ...core.messages import tr
from ...core.project.recipes.base import Reference
from ...views.colours import COLOUR_MAPS, ColourScale
from ...views.numbers import number_in
from ...views.qt_shapes import image_of
from ..display import ScaleChoice
from ..labels import plain_label
from ..scales import automatic_scale, with_choice
from ..session import Session

# In pixels, of a colour map's sample in the list; a judgement.
_SWATCH = QSize(64, 14)


class ScaleEditor(QFrame):
    """A pop-up that changes one item's colour scale in every view."""

    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Popup)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self._session, self._reference = session, ""
        self.title = plain_label(role="heading")
        self.colour_map = QComboBox()
        self.colour_map.setIconSize(_SWATCH)
        for key, name in COLOUR_MAPS.items():
            swatch = image_of(ColourScale(map=key).rgba(np.linspace(0, 1, _SWATCH.width())[None]))
            self.colour_map.addItem(QPixmap.fromImage(swatch.scaled(_SWATCH)), tr(name), key)
        self.low, self.high = QLineEdit(), QLineEdit()
        self.reverse, self.log = QCheckBox(tr("Reverse the colours")), QCheckBox(tr("Logarithmic"))
        self.reset = QPushButton(tr("Back to automatic"))
        form = QFormLayout(self)
        form.addRow(self.title)
        form.addRow(tr("Colours"), self.colour_map)
        form.addRow(tr("From"), self.low)
        form.addRow(tr("To"), self.high)
        for widget in (self.reverse, self.log, self.reset):
            form.addRow("", widget)
        self.colour_map.activated.connect(lambda: self._change(colour_map=self.colour_map.currentData()))
        self.low.editingFinished.connect(lambda: self._change(low=number_in(self.low.text())))
        self.high.editingFinished.connect(lambda: self._change(high=number_in(self.high.text())))
        self.reverse.clicked.connect(lambda is_on: self._change(reverse=is_on))
        self.log.clicked.connect(lambda is_on: self._change(log=is_on))
        self.reset.clicked.connect(lambda: self._change(**dict(ScaleChoice())))

    def edit(self, reference: Reference, corner: QPoint) -> None:
        """Open with the upper right corner at a place on the screen."""
        self._reference = reference
        self._follow()
        self.adjustSize()
        room = self.screen().availableGeometry()
        self.move(max(corner.x() - self.width(), room.left()), min(corner.y(), room.bottom() - self.height()))
        self.show()

    @property
    def _choice(self) -> ScaleChoice:
        return self._session.display.scales.get(self._reference, ScaleChoice())

    def _change(self, **fields: Any) -> None:
        if self._session.is_open and self._reference in self._session.contents:
            changed = {self._reference: self._choice.model_copy(update=fields)}
            self._session.set_display(scales=self._session.display.scales | changed)
            self._follow()

    def _follow(self) -> None:
        automatic, choice = automatic_scale(self._session.contents, self._reference), self._choice
        scale = with_choice(automatic, choice)
        self.title.setText(scale.title)
        self.colour_map.setCurrentIndex(self.colour_map.findData(scale.map))
        for field, chosen, usual in ((self.low, choice.low, automatic.low), (self.high, choice.high, automatic.high)):
            field.setText("" if chosen is None else f"{chosen:.10g}")
            field.setPlaceholderText(f"{usual:.5g}")
        self.reverse.setChecked(scale.reverse)
        self.log.setChecked(scale.log)
        self.log.setEnabled(scale.log or scale.high > 0)
        self.reset.setEnabled(choice != ScaleChoice())
