"""The map's drawing tools, and the edits of the project that they make."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtCore import QObject
from PySide6.QtWidgets import QToolButton

from ....core.errors import InterwellError
from ....core.messages import Message, message, tr, translatable
from ....core.model import Floats, Polylines
from ....core.project.edit import Edit
from ....core.project.recipes.base import Reference
from ....views.screen.sketch_map import Sketch, SketchMap
from ...labels import icon_button
from ...layers.lines import are_faults
from ...session import Session
from ..view2d.choices import SectionChoices
from ..view2d.through_wells import set_section_line
from ..view2d.tracker import Tracker, tracked_item

# Icon, label, tip and how to use it.
_TOOLS: dict[Sketch, tuple[str, str, str, str]] = {
    "erase": (
        "eraser",
        translatable("Erase"),
        translatable("Erase a part of the tracked horizon"),
        translatable("Click round the part to erase. Double-click or Enter ends it, Ctrl+Z undoes it, Esc stops."),
    ),
    "polygon": (
        "pentagon-outline",
        translatable("Polygon"),
        translatable("Draw a polygon"),
        translatable(
            "Click the corners. Double-click or Enter closes the polygon, Backspace takes one back, Esc stops."
        ),
    ),
    "fault": (
        "flash-outline",
        translatable("Fault"),
        translatable("Draw faults"),
        translatable("Click along a fault. Double-click or Enter ends it, Backspace takes a point back, Esc stops."),
    ),
    "edit": (
        "vector-polyline-edit",
        translatable("Reshape"),
        translatable("Edit polygons, faults and the section line"),
        translatable("Drag a point to move it, or a line to add one. Right-click to delete. Esc stops."),
    ),
    "section": (
        "vector-line",
        translatable("Section"),
        translatable("Draw a section"),
        translatable("Click along the section; it snaps to wells. Double-click or Enter ends it, Esc stops."),
    ),
}


class Sketching(QObject):
    """The tools that draw and reshape lines on the map."""

    def __init__(self, session: Session, view: SketchMap, on_switch: Callable[[], None]) -> None:
        super().__init__(view)
        self._session, self._view, self._on_switch = session, view, on_switch
        self._owners: list[tuple[Reference | None, int]] = []
        """For each editable line, its item and its number there; no item for the section line."""
        self.buttons: dict[Sketch, QToolButton] = {}
        for sketch, (picture, label, tip, _) in _TOOLS.items():
            self.buttons[sketch] = button = icon_button(picture, tr(tip))
            button.setText(tr(label))
            button.setCheckable(True)
            button.clicked.connect(partial(self._toggle, sketch))
        view.sketch_abandoned.connect(lambda: self.start(""))
        view.line_drawn.connect(self._add)
        view.line_changed.connect(self._change)

    @property
    def hint(self) -> str:
        """How to use the tool in hand; empty with none."""
        return tr(_TOOLS[self._view.sketch][3]) if self._view.sketch else ""

    def start(self, sketch: Sketch) -> None:
        """Pick up a tool, or put it down."""
        for key, button in self.buttons.items():
            button.setChecked(key == sketch)
        self._view.set_sketch(sketch)
        self.follow()
        self._on_switch()

    def follow(self) -> None:
        """Catch up with the lines that can be edited: those that were drawn or imported, not computed."""
        self.buttons["erase"].setVisible(bool(self._tracked))
        if self._view.sketch == "erase" and not self._tracked:
            self.start("")
        lines: list[Floats] = []
        self._owners = []
        if self._view.sketch == "edit":
            for reference, polylines in self._editable().items():
                numbered = [(number, line) for number, line in enumerate(polylines.lines) if len(line)]
                self._owners += [(reference, number) for number, _ in numbered]
                lines += [line for _, line in numbered]
            display = self._session.display
            if display.section_line and SectionChoices.of(display).direction == "line":
                self._owners.append((None, 0))
                lines.append(np.array(display.section_line))
        self._view.reshaping.lines = lines

    @property
    def _tracked(self) -> str:
        return tracked_item(self._session.contents, self._session.display.focus)

    def _toggle(self, sketch: Sketch, *_: object) -> None:
        self.start("" if self._view.sketch == sketch else sketch)

    def _editable(self) -> dict[Reference, Polylines]:
        workspace = self._session.contents.workspace
        return {each: workspace.load(each, Polylines) for each in self._session.shown("lines") if "/" not in each}

    def _add(self, line: Floats) -> None:
        if self._view.sketch == "erase":
            tracker = Tracker.of(self._session, self._tracked)
            if recipe := tracker.recipe:
                tracker.track(recipe.without_area(line))
            return
        if self._view.sketch == "fault":
            self._add_fault(line)
            self._session.informed.emit(tr("To break a map at the faults, choose them under “Faults” in its settings."))
            return
        if self._view.sketch == "section":
            set_section_line(self._session, line)
            self._session.tab_requested.emit("section")
        else:
            polygon = Polylines((line,))
            self._edit(message("Draw a polygon"), lambda edit: edit.add(tr("Polygon"), polygon))
            self._session.informed.emit(tr("To cut a map to the polygon, choose it under “Boundary” in its settings."))
        self.start("")

    def _add_fault(self, line: Floats) -> None:
        """It joins the faults on show, since a map takes all its faults from one item."""
        contents = self._session.contents
        sets = {key: each for key, each in self._editable().items() if are_faults(contents.item(key), each)}
        if not sets:
            self._edit(message("Draw a fault"), lambda edit: edit.add(tr("Faults"), Polylines((line,))))
            return
        reference = self._session.current if self._session.current in sets else list(sets)[-1]
        old = sets[reference]
        names = old.names and (*old.names, tr("Fault {number}", number=len(old.lines) + 1))
        new = replace(
            old, lines=(*old.lines, line), names=names, blank_inside=old.blank_inside and (*old.blank_inside, False)
        )
        self._edit(message("Draw a fault"), lambda edit: edit.replace(reference, new))

    def _change(self, index: int, line: Floats | None) -> None:
        reference, number = self._owners[index]
        if reference is None:
            set_section_line(self._session, np.empty((0, 2)) if line is None else line)
        else:
            old = self._editable()[reference]
            lines = (*old.lines[:number], *([] if line is None else [line]), *old.lines[number + 1 :])
            names = old.names[:number] + old.names[number + 1 :] if line is None else old.names
            flags = old.blank_inside[:number] + old.blank_inside[number + 1 :] if line is None else old.blank_inside
            new = replace(old, lines=lines, names=names, blank_inside=flags)
            label = message("Edit {item}", item=self._session.contents.name(reference))
            self._edit(
                label,
                lambda edit: edit.replace(reference, new) if lines else edit.remove(reference),
            )
        self.follow()

    def _edit(self, label: Message, change: Callable[[Edit], object]) -> None:
        try:
            self._session.edit(label, change)
        except InterwellError as error:
            self._session.warned.emit(str(error))
