"""The coordinate system and map unit that the project will have, and how they were come by."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QWidget

from ...core.errors import InterwellError
from ...core.messages import tr
from ...core.model import Frame
from ...core.model.projection import frame_in
from ...core.project.importing.plan import ImportPlan
from ..dialogs.editors import ChoiceEditor
from ..dialogs.system_editor import SystemEditor
from ..labels import plain_label, set_role
from .remedies import kind_of_note

# Of the system's box, in pixels; a judgement.
_SYSTEM_WIDTH = 300


class FrameBar(QWidget):
    """Once a project holds data in a known system, files are converted to it, and it is only shown here."""

    chosen = Signal(object)
    """Carries the user's frame, or None to have one proposed again."""

    def __init__(self, *, is_fixed: bool) -> None:
        super().__init__(enabled=False)
        self._is_fixed, self._frame = is_fixed, Frame()
        self.system = SystemEditor(takes_degrees=False)
        self.system.setFixedWidth(_SYSTEM_WIDTH)
        self.unit = ChoiceEditor([("m", tr("Metres")), ("ft", tr("Feet"))])
        self.unit.box.setMinimumContentsLength(6)
        self.basis = plain_label(role="help")
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for title, editor in ((tr("Project's coordinates"), self.system), (tr("Map unit"), self.unit)):
            editor.setAccessibleName(title)
            editor.setEnabled(not is_fixed)
            row.addWidget(QLabel(title))
            row.addWidget(editor)
        row.addWidget(self.basis, 1)
        self.system.changed.connect(self._take_system)
        self.unit.changed.connect(lambda: self.chosen.emit(replace(self._frame, map_unit=self.unit.value())))

    def show_plan(self, plan: ImportPlan) -> None:
        """What is being typed is left alone."""
        self.setEnabled(True)
        self._frame, notes = plan.frame, plan.framing.notes
        if not self.system.line.isModified():
            self.system.set_value(plan.frame.crs)
        with QSignalBlocker(self.unit):
            self.unit.set_value(plan.frame.map_unit)
        if self._is_fixed:
            usual = tr("Files in other systems or units are converted to the project's.")
        elif plan.frame.crs:
            usual = tr("Files that name no system are taken to be in this one.")
        else:
            usual = tr("No file names a system. The project works without one, if all its X and Y are in the same.")
        self.basis.setText(" ".join(map(str, notes)) or usual)
        set_role(self.basis, "warning" if any(kind_of_note(note) == "warning" for note in notes) else "muted")

    def _take_system(self) -> None:
        try:
            self.chosen.emit(frame_in(crs) if (crs := self.system.value()) else None)
        except InterwellError as error:
            self.system.set_value(self._frame.crs)
            self.basis.setText(str(error))
            set_role(self.basis, "danger")
