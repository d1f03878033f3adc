"""One well's tie beside the list of wells and the wavelet, with the means to change it."""

from dataclasses import replace
from math import isfinite

import numpy as np
from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QGridLayout, QWidget

from .....core.errors import DataError
from .....core.messages import tr, translatable
from .....core.model import Table
from .....core.wells.ties.time_depth import Edits
from .....views.screen.chart_view import ChartView
from .....views.screen.table_view import TableView
from .....views.ties.view import TieView
from ....labels import plain_label, set_role
from ....session import Session
from .editor import TieEditor
from .stored import Entry, StoredTies
from .tracks import tie_scene

# In pixels: the list's least and greatest width, its room beside a name, and the wavelet's height. Judgements.
_SIDE, _BESIDE_A_NAME, _WAVELET = (228, 300), 185, 185
_GRADES = {
    "good": (translatable("good"), "good"),
    "fair": (translatable("fair"), ""),
    "doubtful": (translatable("doubtful"), "warning"),
    "none": (translatable("no match"), "warning"),
    "untested": (translatable("no data"), "muted"),
}


class TiePanel(QWidget):
    """Shows the editor's well. A drag is drawn at once, and goes to the editor when the button is released."""

    def __init__(self, session: Session, editor: TieEditor, stored: StoredTies) -> None:
        super().__init__()
        self._session, self._editor, self._stored = session, editor, stored
        self.view, self.wells, self.wavelet = TieView(), TableView(), ChartView()
        self.status, self.notes = plain_label(), plain_label(role="help")
        self.correlation = np.nan
        """That of the synthetic as it is drawn."""
        self._dragged: Edits | None = None
        self._drawn = ""
        self._lay_out()
        self.wells.rows_selected.connect(self._choose)
        self.view.well_dragged.connect(self._shift)
        self.view.pin_dragged.connect(self._pin)
        self.view.pin_removed.connect(self._unpin)
        self.view.dropped.connect(self._drop)
        self.view.abandoned.connect(self._abandon)
        self.view.installEventFilter(self)

    @property
    def entry(self) -> Entry:
        """Of the chosen well, or else the best."""
        wells = self._stored.wells
        return next((each for each in wells if each["item"] == self._editor.well), wells[0])

    def show_stored(self, stored: StoredTies) -> None:
        """The list and the wavelet."""
        self._stored, ranking = stored, stored.ranking.columns
        columns = {
            translatable("Well"): ranking["Well"],
            "r": ranking["Correlation after"],
            translatable("Tie"): tuple(
                tr(_GRADES[each["grade"]][0]) + " ✓" * stored.is_accepted(each) for each in stored.wells
            ),
        }
        self.wells.show_table(Table(columns))
        longest = max(self.wells.fontMetrics().horizontalAdvance(str(name)) for name in ranking["Well"])
        for widget in (self.wells, self.wavelet):
            widget.setFixedWidth(int(np.clip(longest + _BESIDE_A_NAME, *_SIDE)))
        self.wavelet.show_scene(stored.wavelet_chart())

    def redraw(self) -> None:
        """The well, with whatever is being dragged."""
        editor, entry = self._editor, self.entry
        editor.well = well = entry["item"]
        self.wells.select_rows([self._stored.wells.index(entry)])
        live, self.correlation = editor.live, np.nan
        if live is None or well != self._drawn:
            self._dragged = None
        if live is None or well not in live.ties:
            self.view.placeholder = editor.failure or tr("Reading the logs and the traces…")
            self.view.show_scene(None)
        else:
            edits = self._dragged or editor.edits(well)
            curve = live.curve(well, editor.edits(well, live.recipe), edits)
            scene, self.correlation = tie_scene(live, well, curve, [md for md, _ in edits.pins])
            self.view.show_scene(scene, keep_view=well == self._drawn)
        self._drawn = well
        self._describe(entry)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Undo, pressed before a change is stored, means that change and not the one before it."""
        if not (
            isinstance(event, QKeyEvent) and event.matches(QKeySequence.StandardKey.Undo) and self._editor.is_saving
        ):
            return False
        if event.type() == QEvent.Type.KeyPress:
            self._editor.take_back()
        event.accept()
        return True

    def _lay_out(self) -> None:
        self.wells.setSelectionMode(TableView.SelectionMode.SingleSelection)
        self.wells.setToolTip(tr("From the best tie to the worst; r is the correlation, and ✓ marks an accepted tie."))
        self.wavelet.setFixedHeight(_WAVELET)
        # Room for most wells' notes, so that the tracks seldom jump.
        self.notes.setMinimumHeight(2 * self.notes.fontMetrics().lineSpacing() + 2)
        self.notes.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.status.setWordWrap(False)
        self.status.setMinimumWidth(1)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(3)
        grid.addWidget(self.status, 0, 0, 1, 2)
        grid.addWidget(self.view, 1, 0, 2, 1)
        grid.addWidget(self.wells, 1, 1)
        grid.addWidget(self.wavelet, 2, 1)
        grid.addWidget(self.notes, 3, 0, 1, 2)
        grid.setRowStretch(1, 1)
        grid.setColumnStretch(0, 1)

    def _describe(self, entry: Entry) -> None:
        editor, stored = self._editor, self._stored
        edits, is_stored = self._dragged or editor.edits(entry["item"]), not (self._dragged or editor.is_saving)
        self.status.setText(summary(stored, entry, edits, None if is_stored else self.correlation))
        set_role(self.status, _GRADES[entry["grade"]][1] if is_stored else "")
        hint = tr("Drag the synthetic to shift the well, or a top to pin it. Double-click to add or remove a pin.")
        self.notes.setText(" ".join([*stored.notes(entry), hint]))

    def _choose(self, rows: list[int]) -> None:
        if rows:
            entry = self._stored.wells[rows[0]]
            self._editor.well = entry["item"]
            self._session.select_wells([entry["name"]])
            self._editor.changed.emit()

    def _shift(self, moved: float) -> None:
        """Pins hold in spite of a shift, so a pinned well is moved by its pins."""
        edits = self._editor.edits(self._editor.well)
        pins = tuple((md, round(position + moved, 2)) for md, position in edits.pins)
        self._try(Edits(edits.shift if pins else round(edits.shift + moved, 2), pins))

    def _pin(self, md: float, position: float) -> None:
        edits = self._editor.edits(self._editor.well)
        self._try(replace(edits, pins=tuple(sorted((dict(edits.pins) | {md: round(position, 2)}).items()))))

    def _unpin(self, md: float) -> None:
        edits = self._editor.edits(self._editor.well)
        self._editor.set_edits(self._editor.well, replace(edits, pins=tuple(pin for pin in edits.pins if pin[0] != md)))

    def _try(self, edits: Edits) -> None:
        """A pin stops short of its neighbour."""
        assert self._editor.live is not None
        try:
            self._editor.live.ties[self._editor.well].curve.edited(edits)
        except DataError as error:
            self._session.informed.emit(str(error))
        else:
            self._dragged = edits
            self.redraw()

    def _drop(self) -> None:
        edits, self._dragged = self._dragged, None
        try:
            if edits:
                self._editor.set_edits(self._editor.well, edits)
        finally:
            self.redraw()

    def _abandon(self) -> None:
        self._dragged = None
        self.redraw()


def summary(stored: StoredTies, entry: Entry, edits: Edits, correlation: float | None = None) -> str:
    """A well's tie in one line; with a `correlation`, that of edits which are not yet judged."""
    row, unit = stored.wells.index(entry), tr(stored.ranking.units["Shift"])
    cells = {key: column[row] for key, column in stored.ranking.columns.items()}
    facts = [entry["name"], *([cells["Quality"]] if correlation is None else [])]
    before, after = cells["Correlation before"], cells["Correlation after"] if correlation is None else correlation
    if isfinite(float(after)):
        facts.append(tr("correlation {after:.2f}, from {before:.2f}", after=after, before=np.nan_to_num(before)))
    if correlation is None:
        facts.append(
            tr(
                "shift {shift:+.1f} ± {error:.1f} {unit}",
                shift=cells["Shift"],
                error=cells["Standard error"],
                unit=unit,
            )
        )
    if edits.pins:
        facts.append(tr("pins: {count}", count=len(edits.pins)))
    elif edits.shift:
        facts.append(tr("moved by hand {shift:+.1f} {unit}", shift=edits.shift, unit=unit))
    return " · ".join(map(str, facts))
