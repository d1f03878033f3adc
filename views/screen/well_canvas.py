"""A canvas whose wells can be clicked."""

from PySide6.QtCore import Qt, Signal

from ...core.model import Floats
from .canvas import Canvas


class WellCanvas(Canvas):
    well_clicked = Signal(int)
    """Carries an index into the scene's wells. A click elsewhere emits `clicked`."""

    def well_at(self, pixel: Floats) -> int | None:
        raise NotImplementedError

    def pick(self, pixel: Floats) -> None:
        if (well := self.well_at(pixel)) is None:
            super().pick(pixel)
        else:
            self.well_clicked.emit(well)

    def pointer_at(self, pixel: Floats) -> Qt.CursorShape:
        return Qt.CursorShape.ArrowCursor if self.well_at(pixel) is None else Qt.CursorShape.PointingHandCursor
