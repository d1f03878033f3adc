"""Material Design icons, in the theme's colours at the moment they are painted.

The glyphs come from qtawesome's font. Importing qtawesome itself would load six more fonts at start-up.
"""

import json
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QIconEngine, QPainter, QPixmap

from .theme import theme


@cache
def icon(name: str, colour: str = "ink") -> QIcon:
    """The icon of that name in Material Design Icons 6, such as "folder-open-outline", in a theme colour."""
    family, glyphs = _font()
    return QIcon(_Glyph(family, chr(int(glyphs[name], 16)), colour))


@cache
def _font() -> tuple[str, dict[str, str]]:
    package = find_spec("qtawesome")
    assert package is not None and package.submodule_search_locations
    folder = Path(package.submodule_search_locations[0]) / "fonts"
    number = QFontDatabase.addApplicationFontFromData(next(folder.glob("materialdesignicons6-*.ttf")).read_bytes())
    glyphs = json.loads(next(folder.glob("materialdesignicons6-*.json")).read_text(encoding="utf-8"))
    return QFontDatabase.applicationFontFamilies(number)[0], glyphs


class _Glyph(QIconEngine):
    def __init__(self, family: str, glyph: str, colour: str) -> None:
        super().__init__()
        self._family, self._glyph, self._colour = family, glyph, colour

    def clone(self) -> QIconEngine:
        return _Glyph(self._family, self._glyph, self._colour)

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        font = QFont(self._family)
        font.setPixelSize(max(1, min(rect.width(), rect.height())))
        font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
        colour = QColor(theme().colour(self._colour))
        colour.setAlpha(80 if mode == QIcon.Mode.Disabled else 225)
        painter.save()
        painter.setFont(font)
        painter.setPen(colour)
        painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, self._glyph)
        painter.restore()

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        picture = QPixmap(size)
        picture.fill(Qt.GlobalColor.transparent)
        if not picture.isNull():
            with QPainter(picture) as painter:
                self.paint(painter, QRect(QPoint(), size), mode, state)
        return picture
