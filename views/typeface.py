"""The application's font at the sizes that pictures use."""

from functools import cache, lru_cache

from PySide6.QtGui import QFont, QFontInfo, QFontMetricsF, QGuiApplication


class Typeface:
    """Qt's fonts belong to one thread, so each document that is printed has a typeface of its own."""

    def __init__(self, on_paper: bool = False) -> None:
        self._on_paper = on_paper
        self.font = cache(self._font)
        self.metrics = cache(self._metrics)
        self.measure = lru_cache(maxsize=4096)(self._measure)

    def _font(self, size: float, bold: bool = False) -> QFont:
        # The real family: an alias such as "Sans Serif" means nothing to the reader of an SVG.
        font = QFont(QFontInfo(QGuiApplication.font()).family())
        font.setPixelSize(round(size))
        font.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
        font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
        if self._on_paper:
            font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        return font

    def _metrics(self, size: float, bold: bool = False) -> QFontMetricsF:
        return QFontMetricsF(self.font(size, bold))

    def _measure(self, text: str, size: float) -> float:
        return self.metrics(size).horizontalAdvance(text)


@cache
def screen_typeface() -> Typeface:
    """For the window's thread."""
    return Typeface()
