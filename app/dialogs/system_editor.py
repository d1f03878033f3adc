"""A coordinate system, found by any words of its name or by its code."""

import re
from typing import Any

from PySide6.QtCore import QStringListModel, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCompleter, QLineEdit

from ...core.errors import InterwellError
from ...core.messages import tr
from ...core.model.projection import listed_systems, system_name
from ..background import Latest
from ..labels import plain_tip
from .editors import Editor

# The systems offered at once, and the least width of their list in pixels; judgements.
_MOST_OFFERED = 60
_LIST_WIDTH = 420
# The code with which a system's shown name ends.
_CODE = re.compile(r"\((EPSG:\d+)\)$")
# How Russian users spell the words of EPSG's names, by their first letters.
_RUSSIAN = {
    "пулков": "pulkovo",
    "ск-42": "pulkovo 1942",
    "ск-95": "pulkovo 1995",
    "гск": "gsk",
    "зон": "zone",
    "гаусс": "gauss",
    "крюгер": "kruger",
}


class SystemEditor(Editor):
    """Tells of a change when a system is picked or the box is left. Other text, such as WKT, is passed on as typed."""

    def __init__(self, *, takes_degrees: bool) -> None:
        self.line = QLineEdit(placeholderText=tr("unknown; type a name or a code"), maxLength=2**20)
        super().__init__(self.line)
        self._takes_degrees = takes_degrees
        self._value: str | None = None
        self._shown = ""
        self._found, self._search = QStringListModel(self), Latest(self)
        self.completer = QCompleter(self._found, self)
        self.completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.completer.setMaxVisibleItems(12)
        self.completer.setWidget(self.line)
        self.completer.activated.connect(self._take)
        self.line.textEdited.connect(self._look_for)
        self.line.editingFinished.connect(lambda: self._take(self.line.text()))

    def value(self) -> str | None:
        return self._value

    def set_value(self, value: Any) -> None:
        self._value = value or None
        try:
            self._shown = system_name(value) if value else ""
        except InterwellError:
            self._shown = value
        self.line.setText(self._shown)
        self.line.setCursorPosition(0)
        self.line.setToolTip(plain_tip(self._shown))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter ends the typing, and must not also press the dialog's default button."""
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def _look_for(self, text: str) -> None:
        takes_degrees = self._takes_degrees
        self._search.request(lambda _: systems_like(text, with_degrees=takes_degrees), self._offer, stop=True)

    def _offer(self, names: list[str]) -> None:
        self._found.setStringList(names)
        place = self.line.rect()
        place.setWidth(max(place.width(), _LIST_WIDTH))
        self.completer.complete(place)

    def _take(self, text: str) -> None:
        self._search.cancel()
        if (text := text.strip()) != self._shown:
            self.set_value(code[1] if (code := _CODE.search(text)) else text)
            self.changed.emit()


def systems_like(text: str, *, with_degrees: bool) -> list[str]:
    """The shown names in which each typed word starts a word, the shortest first."""
    for start, english in _RUSSIAN.items():
        text = re.sub(rf"{start}\w*", english, text, flags=re.IGNORECASE)
    words = [re.compile(rf"(?<![{'0-9' if word[0].isdigit() else 'a-z'}]){word}") for word in _words(text)]
    systems = (*(listed_systems(geographic=True) if with_degrees else ()), *listed_systems()) if words else ()
    names = (f"{system.name} ({system.code})" for system in systems)
    found = [name for name in names if all(word.search(name.casefold()) for word in words)]
    return sorted(found, key=len)[:_MOST_OFFERED]


def _words(text: str) -> list[str]:
    """Letters and digits are parted, since "WGS84" is listed as "WGS 84"; a zone keeps its hemisphere."""
    return re.findall(r"\d+[ns]\b|\d+|[^\W\d_]+", text.casefold())
