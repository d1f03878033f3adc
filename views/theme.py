"""The light and the dark look, as named colours that every view draws with."""

from dataclasses import dataclass
from functools import cache

from PySide6.QtCore import QObject, Qt, Signal, SignalInstance
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

from .style_sheet import STYLE_SHEET


@dataclass(frozen=True)
class Theme:
    """Colours as #rrggbb."""

    dark: bool
    window: str
    panel: str
    """Behind lists, fields and cards."""
    canvas: str
    """Behind maps, sections and charts."""
    ink: str
    muted: str
    faint: str
    """Between muted text and a border."""
    border: str
    grid: str
    accent: str
    on_accent: str
    selection: str
    """A pale accent, behind selected rows."""
    good: str
    warning: str
    danger: str
    fault: str
    horizon: str
    zone: str
    series: tuple[str, ...]

    def colour(self, name: str) -> str:
        """The colour called `name`, such as "accent" or "series2"; a #rrggbb colour stays as it is."""
        if name.startswith("series"):
            return self.series[int(name.removeprefix("series")) % len(self.series)]
        return name if name.startswith("#") else getattr(self, name)


# The colours of both themes are judgements.
LIGHT = Theme(
    dark=False,
    window="#f3f5f7",
    panel="#ffffff",
    canvas="#ffffff",
    ink="#1d252d",
    muted="#5f6b78",
    faint="#a9b2bc",
    border="#d0d7de",
    grid="#e8ecf0",
    accent="#0b6bcb",
    on_accent="#ffffff",
    selection="#dbeafb",
    good="#1a7f45",
    warning="#a15c00",
    danger="#cf222e",
    fault="#b3121f",
    horizon="#00875a",
    zone="#e0218a",
    series=("#0b6bcb", "#e06c00", "#1a8f5a", "#b0459b", "#7a6a00", "#00919e", "#cf222e", "#6554c0"),
)

DARK = Theme(
    dark=True,
    window="#20252b",
    panel="#292f37",
    canvas="#171b20",
    ink="#e4e9ee",
    muted="#9aa6b2",
    faint="#6b7683",
    border="#414a55",
    grid="#2a3139",
    accent="#58a6ff",
    on_accent="#0b1521",
    selection="#26466b",
    good="#56d08a",
    warning="#f0b44c",
    danger="#ff7b72",
    fault="#ff5c5c",
    horizon="#3ddc97",
    zone="#ff4fa8",
    series=("#58a6ff", "#ffa24c", "#56d08a", "#e58ad4", "#d6c44a", "#4fd1dd", "#ff7b72", "#a99bff"),
)


class _Look(QObject):
    changed = Signal()
    current = LIGHT


@cache
def _look() -> _Look:
    return _Look()


def theme() -> Theme:
    """The theme in use."""
    return _look().current


def theme_changed() -> SignalInstance:
    """Emitted after `apply_theme`. Connect a widget's own method, so that the link ends with the widget."""
    return _look().changed


def system_theme() -> Theme:
    """The theme that matches the desktop's."""
    return DARK if QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark else LIGHT


def apply_theme(chosen: Theme) -> None:
    """Restyle the whole application."""
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    _look().current = chosen
    if not application.styleSheet():
        application.setStyle("Fusion")
    application.setPalette(_palette(chosen))
    application.setStyleSheet(STYLE_SHEET.substitute(vars(chosen), veil=f"#a0{chosen.window[1:]}"))
    _look().changed.emit()


def _palette(chosen: Theme) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(chosen.panel), QColor(chosen.window))
    texts = (role.WindowText, role.Text, role.ButtonText)
    for colour, roles in (
        (chosen.ink, (*texts, role.ToolTipText)),
        (chosen.panel, (role.Base, role.Button, role.ToolTipBase)),
        (chosen.window, (role.Window, role.AlternateBase)),
        (chosen.accent, (role.Highlight, role.Link, role.LinkVisited, role.Accent)),
        (chosen.on_accent, (role.HighlightedText,)),
        (chosen.muted, (role.PlaceholderText,)),
        (chosen.border, (role.Mid, role.Dark)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    faded = QColor(chosen.muted)
    faded.setAlpha(160)
    for each in texts:
        palette.setColor(QPalette.ColorGroup.Disabled, each, faded)
    return palette
