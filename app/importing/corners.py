"""Where the corners of a survey are, for SEG-Y without coordinates."""

from typing import Any

from PySide6.QtWidgets import QGridLayout, QLineEdit

from ...core.formats.segy_options import Corner
from ...core.formats.text.numbers import parse_number
from ...core.messages import tr
from ..dialogs.editors import Editor

# Three corners fix a lattice.
_CORNERS = 3


class CornersEditor(Editor):
    """A row of boxes for each corner. Only the rows that are filled in count."""

    def __init__(self) -> None:
        super().__init__()
        titles = [tr(info.title or "") for info in Corner.model_fields.values()]
        self.boxes = [[QLineEdit(placeholderText=title) for title in titles] for _ in range(_CORNERS)]
        grid = QGridLayout()
        grid.setVerticalSpacing(2)
        self.row.addLayout(grid)
        for row, boxes in enumerate(self.boxes):
            for column, box in enumerate(boxes):
                box.setAccessibleName(titles[column])
                box.textEdited.connect(self._edited)
                grid.addWidget(box, row, column)
        self._told: tuple[dict[str, float | None], ...] = ()

    def value(self) -> tuple[dict[str, float | None], ...]:
        """The corners that are filled in."""
        rows = ([parse_number(box.text()) if box.text().strip() else None for box in boxes] for boxes in self.boxes)
        corners = tuple(dict(zip(Corner.model_fields, row, strict=True)) for row in rows if None not in row)
        return corners if len(corners) > 1 else ()

    def set_value(self, value: Any) -> None:
        """Rows that are still being filled in are left alone."""
        corners = tuple(dict(corner) for corner in value)
        if corners != self.value():
            for boxes, corner in zip(self.boxes, (*corners, *[{}] * _CORNERS), strict=False):
                for box, name in zip(boxes, Corner.model_fields, strict=True):
                    box.setText(f"{corner[name]:.12g}" if corner else "")
        self._told = corners

    def _edited(self) -> None:
        if self.value() != self._told:
            self._told = self.value()
            self.changed.emit()
