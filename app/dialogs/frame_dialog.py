"""Seeing and changing the project's coordinate system and map unit."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QRadioButton, QVBoxLayout, QWidget

from ...core.errors import InterwellError
from ...core.formats.framing.proposal import frame_title
from ...core.messages import Message, tr
from ...core.model import Frame
from ...core.model.names import listed
from ...core.model.projection import DEGREES, canonical, frame_in, transformed, unit_of
from ...core.progress import Progress
from ...core.project.reframing import convert_project, correct_source, declare_frame, require_convertible, site_of
from ..labels import plain_label
from ..session import Session
from .system_editor import SystemEditor

# In pixels: the dialog, and how far a choice's explanation is set in. Judgements.
_WIDTH, _INDENT = 600, 22

_Work = Callable[[Progress], list[Message]]


class FrameDialog(QDialog):
    """Declares the frame, converts the project to another, or corrects what the chosen items' files were in."""

    def __init__(self, session: Session, chosen: Sequence[str], parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Coordinate system"))
        contents = session.contents
        self._session, self._site = session, site_of(contents)
        self._chosen = {item.id: item.name for item in map(contents.item, chosen) if item.role != "result"}
        self.system, self.unit = SystemEditor(takes_degrees=bool(self._chosen)), QComboBox()
        self.system.set_value(contents.frame.crs)
        self.unit.addItem(tr("Metres"), "m")
        self.unit.addItem(tr("Feet"), "ft")
        self.unit.setCurrentIndex(self.unit.findData(contents.frame.map_unit))
        self.declare = QRadioButton(tr("The project's X and Y are already in it"))
        self.convert = QRadioButton(tr("Convert the whole project to it"))
        self.correct = QRadioButton(tr("Only the files of the selected items were in it"))
        self.declare.setChecked(True)
        self.place, self.complaint = plain_label(), plain_label(role="danger")
        self._lay_out()
        self.system.changed.connect(self._take_system)
        self.unit.activated.connect(self._follow)
        for choice in (self.declare, self.convert, self.correct):
            choice.toggled.connect(self._take_system)
        self.resize(_WIDTH, 0)
        self._follow()
        self.system.line.selectAll()

    def accept(self) -> None:
        session = self._session
        try:
            session.project.require_writable()
            work = self._work()
        except InterwellError as error:
            self.complaint.setText(str(error))
            return
        session.jobs.start(tr("Coordinate system"), work, partial(_announce, session))
        super().accept()

    def _lay_out(self) -> None:
        layout, form, frame = QVBoxLayout(self), QFormLayout(), self._site.frame
        if frame.crs:
            layout.addWidget(plain_label(tr("The project is in {frame}.", frame=frame_title(frame))))
        else:
            layout.addWidget(
                plain_label(tr("The project's system is unknown; X and Y are in {unit}.", unit=frame_title(frame)))
            )
        form.addRow(tr("Coordinate system"), self.system)
        form.addRow(tr("Unit of X and Y"), self.unit)
        layout.addLayout(form)
        explanations = {
            self.declare: tr("The numbers stay. Data that was converted on import is converted again."),
            self.convert: tr("Everything stays in its place on the ground, with new X and Y. Results go out of date."),
            self.correct: tr(
                "They are converted to the project's system: {items}.", items=listed(self._chosen.values())
            ),
        }
        for choice, text in explanations.items():
            explanation = plain_label(text, role="help")
            explanation.setIndent(_INDENT)
            for widget in (choice, explanation):
                layout.addWidget(widget)
                widget.setVisible(bool(self._chosen if choice is self.correct else self._site.areas))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.ok_button = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.ok_button.setProperty("role", "primary")
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout.addSpacing(6)
        layout.addWidget(self.place)
        layout.addWidget(self.complaint)
        layout.addStretch()
        layout.addWidget(buttons)

    def _frame(self) -> Frame:
        """A project has the unit of its system; a file may have another, or be in degrees."""
        crs = self.system.value()
        if crs and not self.correct.isChecked():
            return frame_in(crs)
        return Frame(canonical(crs) if crs else None, self.unit.currentData())

    def _work(self) -> _Work:
        project, frame, chosen = self._session.project, self._frame(), [*self._chosen]
        if self.declare.isChecked():
            return partial(declare_frame, project, frame)
        require_convertible(self._site.frame, frame)
        if self.convert.isChecked():
            return partial(convert_project, project, frame)
        return partial(correct_source, project, chosen, frame)

    def _take_system(self) -> None:
        with suppress(InterwellError):
            if (crs := self.system.value()) and (unit := unit_of(crs)):
                self.unit.setCurrentIndex(self.unit.findData(unit))
        self._follow()

    def _follow(self) -> None:
        self.unit.setEnabled(self.correct.isChecked() or not self.system.value())
        self.place.clear()
        self.complaint.clear()
        try:
            self._work()
            if self.declare.isChecked() and (crs := self._frame().crs) and self._site.areas:
                self._show_place(crs)
        except InterwellError as error:
            self.complaint.setText(str(error))
        self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))

    def _show_place(self, crs: str) -> None:
        """A wrong zone or hemisphere shows at once in where it would put the field."""
        area = self._site.areas[0]
        longitude, latitude = map(float, transformed(*area.middle, crs, DEGREES))
        if math.isfinite(longitude):
            text = tr(
                "These X and Y then lie at latitude {north:.2f}°, longitude {east:.2f}°.",
                north=latitude,
                east=longitude,
            )
            self.place.setText(text)
        if not area.suits(crs):
            self.complaint.setText(tr("That is far outside the area in which this system is used."))


def _announce(session: Session, notes: list[Message]) -> None:
    if notes:
        session.warned.emit("\n".join(map(str, notes)))
