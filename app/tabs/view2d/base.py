"""What the Map and Section tabs share."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QCursor, QGuiApplication, QImage, QKeyEvent
from PySide6.QtWidgets import QComboBox, QGridLayout, QVBoxLayout, QWidget, QWidgetAction

from ....core.errors import DataError
from ....core.messages import tr
from ....core.project.recipes.base import Reference
from ....views.paper.document import PAPER_FORMATS
from ....views.screen.map_view import MapView
from ....views.screen.section_view import SectionView
from ...labels import icon_button, plain_label
from ...layers.memo import Memo
from ...session import Session
from ..base import Tab
from ..control_row import ControlRow, Stepper, menu_button, offer
from ..scale_editor import ScaleEditor
from .cell_panel import CellPanel
from .choices import Choices2D
from .layers_panel import LayersPanel
from .through_wells import ThroughWellsButton

# The keys that step through slices, and which way.
_STEPS = {Qt.Key.Key_PageUp: -1, Qt.Key.Key_Left: -1, Qt.Key.Key_Up: -1}
_STEPS |= {Qt.Key.Key_PageDown: 1, Qt.Key.Key_Right: 1, Qt.Key.Key_Down: 1}


class Tab2D(Tab):
    """A row of controls over a view, with the panel that explains a cell beside it."""

    picture_formats = ("png", *PAPER_FORMATS)
    view: MapView | SectionView

    def __init__(
        self, session: Session, view: MapView | SectionView, choices: type[Choices2D], layers: LayersPanel
    ) -> None:
        super().__init__(session)
        self.view, self.layers, self._choices = view, layers, choices
        view.paints_in_steps = True
        self.memo = Memo()
        self.through_wells = ThroughWellsButton(session)
        self.coloured: Sequence[Reference] = ()
        """What each colour bar stands for."""
        self.subject, self.stepper = QComboBox(), Stepper()
        self.subject.setToolTip(tr("What is shown"))
        self.remark = plain_label(role="note")
        self.remark.hide()
        self.hint = plain_label(role="note")
        """Lies over the title, so that the picture does not move under the mouse when a tool is picked up."""
        self.hint.hide()
        self.cell_panel = CellPanel(session)
        self.scale_editor: ScaleEditor | None = None
        self.layers_button = menu_button("layers-outline", tr("What to draw, and the print scale"))
        holder = QWidgetAction(self.layers_button)
        holder.setDefaultWidget(layers)
        self.layers_button.menu().addAction(holder)
        self.layers_button.setText(tr("Layers"))
        self.colours_button = icon_button("palette-outline", tr("Change the colour scale"))
        self.fit_button = icon_button("fit-to-screen-outline", tr("Show everything (double-click, or Home)"))

        self.subject.activated.connect(lambda: self.show_subject(self.subject.currentData()))
        self.colours_button.clicked.connect(self._edit_first_scale)
        self.fit_button.clicked.connect(view.fit)
        layers.chosen.connect(lambda chosen: self.choose(**chosen))
        view.colour_bar_clicked.connect(lambda bar: self._edit_scale(bar, QCursor.pos()))
        view.left.connect(lambda: session.set_cursor(None))
        session.selection_changed.connect(self._mark_wells)
        self._mark_wells()

    @property
    def is_settled(self) -> bool:
        is_loading = self.cell_panel.loader.is_busy or self.through_wells.loader.is_busy
        return super().is_settled and self.view.is_drawn and not is_loading

    @property
    def title(self) -> str:
        return self.view.drawing.title

    def lay_out(self, left: Sequence[QWidget], right: Sequence[QWidget], under: Sequence[QWidget] = ()) -> None:
        """Put the tab's own controls on either side of the row, among the shared ones, and further rows under it."""
        row = ControlRow([self.subject, *left], [*right, self.layers_button, self.colours_button, self.fit_button])
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(0)
        rows = QVBoxLayout()
        for each in (row, *under):
            rows.addWidget(each)
        grid.addLayout(rows, 0, 0, 1, 2)
        grid.addWidget(self.view, 1, 0)
        grid.addWidget(self.hint, 1, 0, Qt.AlignmentFlag.AlignTop)
        grid.addWidget(self.cell_panel, 1, 1)
        grid.addWidget(self.remark, 2, 0, 1, 2)
        grid.setRowStretch(1, 1)

    def choose(self, **choices: object) -> None:
        """Change some of the tab's stored choices."""
        self.session.set_tab_choices(self._choices.tab, **choices)

    def show_subject(self, reference: Reference) -> None:
        """Show what the user picked from the list."""
        self.session.show(reference)

    def offer_subjects(self, references: Sequence[Reference], current: Reference | None) -> None:
        """List what the tab can show."""
        offer(self.subject, {reference: self.session.contents.name(reference) for reference in references}, current)
        self.subject.setMaximumWidth(260)
        self.subject.setVisible(bool(references))

    def set_coloured(self, references: Sequence[Reference]) -> None:
        """Say what each colour bar stands for."""
        self.coloured = references
        self.colours_button.setEnabled(self._can_edit_scale(0))

    def say(self, text: str) -> None:
        """Show a remark with the picture; an empty one hides it."""
        self.remark.setText(text)
        self.remark.setVisible(bool(text))

    def pick_well(self, name: str) -> None:
        """Select a clicked well; Ctrl or Shift keeps those that are selected."""
        adding = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier
        picked, is_adding = {name} - {""}, QGuiApplication.keyboardModifiers() & adding
        self.session.select_wells(self.session.selected_wells ^ picked if is_adding else picked)

    def picture(self) -> QImage:
        if self.view.drawing.limits is None:
            raise DataError("There is nothing to save. Tick something in the project first.")
        return self.view.picture()

    def picture_writer(self, path: Path) -> Callable[[], None]:
        if path.suffix.lower()[1:] not in PAPER_FORMATS:
            return super().picture_writer(path)
        from ....views.paper.sheet import save_sheet

        scale = self._choices.of(self.session.display).print_scale
        return partial(save_sheet, path, self.view.scene, scale, self.view.limits)

    def release(self) -> None:
        super().release()
        self.cell_panel.loader.cancel()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if step := _STEPS.get(Qt.Key(event.key())):
            self.stepper.step(step)
        elif event.key() == Qt.Key.Key_Escape:
            self.cell_panel.put_away()
        else:
            event.ignore()

    def _mark_wells(self) -> None:
        self.view.select_names(self.session.selected_wells)

    def _can_edit_scale(self, bar: int) -> bool:
        bars = self.view.drawing.colour_bars
        return bar < min(len(self.coloured), len(bars)) and not bars[bar].scale.categories

    def _edit_first_scale(self) -> None:
        self._edit_scale(0, self.colours_button.mapToGlobal(self.colours_button.rect().bottomRight()))

    def _edit_scale(self, bar: int, corner: QPoint) -> None:
        if self._can_edit_scale(bar):
            self.scale_editor = self.scale_editor or ScaleEditor(self.session, self)
            self.scale_editor.edit(self.coloured[bar], corner)
