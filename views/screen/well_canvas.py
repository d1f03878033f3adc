"""A canvas whose wells can be clicked and selected, and which marks the shared cursor."""

from collections.abc import Iterable

from PySide6.QtCore import Qt, Signal

from ...core.model import Floats
from .canvas import Canvas


class WellCanvas(Canvas):
    """What the map and the section share."""

    well_clicked = Signal(int)
    """Carries an index into the scene's wells. A click elsewhere emits `clicked`."""

    def __init__(self) -> None:
        super().__init__()
        self._names: frozenset[str] = frozenset()
        self._cursor: tuple[float, float | None] | None = None

    def select_names(self, names: Iterable[str]) -> None:
        """Highlight the wells of these names."""
        self._names = frozenset(names)
        self.update()

    def set_cursor(self, place: tuple[float, float | None] | None) -> None:
        """Mark the place that another view points at; on a section, without Z, the whole trace."""
        if place != self._cursor:
            self._cursor = place
            self.update()

    def well_at(self, pixel: Floats) -> int | None:
        """The index among the scene's wells of the one under the mouse, if any."""
        raise NotImplementedError

    def pick(self, pixel: Floats) -> None:
        """Report the well that was clicked, or else the place."""
        if (well := self.well_at(pixel)) is None:
            super().pick(pixel)
        else:
            self.well_clicked.emit(well)

    def pointer_at(self, pixel: Floats) -> Qt.CursorShape:
        """A hand over a well."""
        return Qt.CursorShape.ArrowCursor if self.well_at(pixel) is None else Qt.CursorShape.PointingHandCursor
