"""The status bar's account of the place under the cursor."""

import math
from collections.abc import Iterator
from contextlib import suppress

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from ...core.errors import InterwellError
from ...core.messages import tr
from ...core.model import Survey
from ...views.numbers import value_text
from ..session import Cursor, Session


class Readout(QLabel):
    """The shared cursor's place and value, in the status bar."""

    def __init__(self, session: Session) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText)
        self._session = session
        self.setContentsMargins(8, 0, 8, 0)
        session.cursor_changed.connect(self._follow)

    def _follow(self) -> None:
        cursor, survey = self._session.cursor, None
        if cursor is None or not self._session.is_open:
            self.clear()
            return
        with suppress(InterwellError):
            survey = self._session.survey()
        self.setText("    ".join(_readings(cursor, survey)))


def _readings(cursor: Cursor, survey: Survey | None) -> Iterator[str]:
    decimals = 0 if max(abs(cursor.x), abs(cursor.y)) >= 1e4 else 2
    yield f"X {cursor.x:.{decimals}f}    Y {cursor.y:.{decimals}f}"
    if survey is not None:
        i, j, distance = survey.nearest_bin(cursor.x, cursor.y)
        if distance <= survey.bin_size and survey.is_line:
            yield tr("Trace {number}", number=survey.crosslines[j] if len(survey.inlines) == 1 else survey.inlines[i])
        elif distance <= survey.bin_size:
            yield tr("IL {inline}    XL {crossline}", inline=survey.inlines[i], crossline=survey.crosslines[j])
    if cursor.z is not None and math.isfinite(cursor.z):
        yield f"Z {cursor.z:.1f} {tr(cursor.z_unit or (survey.vertical.unit if survey else ''))}".rstrip()
    value = cursor.value
    if isinstance(value, str) or (value is not None and math.isfinite(value)):
        text = value if isinstance(value, str) else f"{value_text(value)} {tr(cursor.unit)}".rstrip()
        yield f"{tr(cursor.quantity) or tr('Value')}: {text}"
