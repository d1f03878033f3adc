"""The page of well ties: one well's panel, or the whole field, and the acceptance of the ties."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QStackedWidget, QTabBar, QVBoxLayout, QWidget

from ....core.errors import DataError
from ....core.messages import message, tr
from ....core.progress import Progress
from ....core.project.edit import Edit
from ....core.project.recipes.base import Outcome
from ....core.project.store.manifest import Item
from ....core.wells.ties.time_depth import Edits
from ....views.scenes.report import Block, Heading, Paragraph
from ....views.screen.map_view import MapView
from ....views.screen.report_view import ReportView
from ....views.screen.table_view import ExportsTables
from ...labels import icon_button, plain_label
from ...session import Session
from ..base import ResultPage
from ..blocks import WellTable, in_rows
from ..general import recipe_blocks
from .ties.editor import TieEditor
from .ties.live import live_ties
from .ties.pairs import Pairs
from .ties.panel import TiePanel
from .ties.printing import well_pages
from .ties.stored import Entry, StoredTies

# In pixels. A judgement.
_MAP_HEIGHT = 330


class Page(ResultPage):
    """It follows its result through reruns and undo by itself, so that the well and the zoom stay."""

    def __init__(self, session: Session, item: Item, outcome: Outcome) -> None:
        super().__init__(session, item, outcome)
        self.stored, self.editor = StoredTies(session.contents, item, outcome), TieEditor.of(session, item.id)
        self.panel, self.view = TiePanel(session, self.editor, self.stored), ReportView()
        self.switch, self._pages, self.verdict = QTabBar(), QStackedWidget(), plain_label()
        self.buttons = {
            "again": QPushButton(tr("Tie again")),
            "reset": QPushButton(tr("Clear edits")),
            "accept_well": QPushButton(tr("Accept this well")),
            "accept": QPushButton(tr("Accept all")),
        }
        self.export_button, self.exports = icon_button("export", tr("Export curves or the wavelet")), QMenu(self)
        self._is_field_current = False
        self._can_accept: set[str] = set()
        self._lay_out()
        self.buttons["again"].clicked.connect(lambda: self.editor.run(self.editor.recipe))
        self.buttons["reset"].clicked.connect(lambda: self.editor.set_edits(self.editor.well, Edits(0, ())))
        self.buttons["accept_well"].clicked.connect(lambda: self._accept([self.panel.entry]))
        self.buttons["accept"].clicked.connect(lambda: self._accept(self.stored.to_accept()))
        self.switch.currentChanged.connect(self._turn)
        session.contents_changed.connect(self._follow)
        session.selection_changed.connect(self._follow_selection)
        self.editor.changed.connect(self._redraw)
        self._show_stored()

    def report_writer(self) -> Callable[[Path], None]:
        editor, stored = self.editor, self.stored
        if editor.is_saving:
            raise DataError("The wells are still being tied. Try again in a moment.")
        blocks = [each for each in self._field(on_paper=True) if not isinstance(each, QWidget)]
        edits = {entry["item"]: editor.edits(entry["item"]) for entry in stored.wells}
        live, has_pages = editor.live if editor.is_loaded else None, stored.has_curves and not editor.failure

        def write(path: Path) -> None:
            from ....views.paper.report import save_report

            ties = (live or live_ties(stored.contents, stored.item.id, Progress())) if has_pages else None
            save_report(path, stored.item.name, [*blocks, *(well_pages(stored, ties, edits) if ties else ())])

        return write

    def _lay_out(self) -> None:
        for title, page in ((tr("One well"), self.panel), (tr("All wells"), self.view)):
            self.switch.addTab(title)
            self._pages.addWidget(page)
        self.switch.setDrawBase(False)
        self.buttons["accept"].setProperty("role", "primary")
        self.buttons["reset"].setToolTip(tr("Remove this well's pins and its shift by hand."))
        for key in ("accept_well", "accept"):
            self.buttons[key].setToolTip(tr("An accepted tie takes the place of checkshots in every view and cube."))
        for title, part, is_one_well in (
            (tr("Time–depth curve of this well…"), "time_depth", True),
            (tr("Time–depth curves of all wells…"), "time_depth", False),
            (tr("Errors and interval velocities…"), "drift", False),
            (tr("Misties…"), "misties", False),
            (tr("Wavelet…"), "wavelet", False),
        ):
            self.exports.addAction(title, partial(self._export, part, is_one_well))
        self.export_button.clicked.connect(
            lambda: self.exports.popup(self.export_button.mapToGlobal(self.export_button.rect().bottomLeft()))
        )
        bar = QHBoxLayout()
        bar.addWidget(self.switch)
        bar.addStretch()
        for button in (*self.buttons.values(), self.export_button):
            bar.addWidget(button)
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 4, 8, 2)
        column.setSpacing(3)
        column.addLayout(bar)
        column.addWidget(self.verdict)
        column.addWidget(self._pages, 1)

    def _follow(self) -> None:
        if self.session.is_open and self.item.id in (contents := self.session.contents):
            item = contents.item(self.item.id)
            if item.revision != self.item.revision:
                self.outcome = contents.outcome(item.id)
            self.item, self.stored = item, StoredTies(contents, item, self.outcome)
            self._show_stored()

    def _show_stored(self) -> None:
        self._is_field_current, has_curves = False, self.stored.has_curves
        self._can_accept = {entry["item"] for entry in self.stored.to_accept()}
        self.verdict.setText(str(self.item.notes[0]) if self.item.notes else "")
        if has_curves:
            self.editor.load()
            self.panel.show_stored(self.stored)
        self.switch.setTabEnabled(0, has_curves)
        self.export_button.setVisible(has_curves)
        self._turn()

    def _turn(self) -> None:
        """The field's maps are made only when they can be seen."""
        self._pages.setCurrentIndex(self.switch.currentIndex())
        self.verdict.setVisible(self.switch.currentIndex() == 0)
        if self.switch.currentIndex() == 1 and not self._is_field_current:
            self._is_field_current, blocks = True, list(self._field(on_paper=False))
            self.view.show_blocks(blocks)
            for view in page.findChildren(MapView) if (page := self.view.widget()) else ():
                view.well_clicked.connect(partial(self._open_posted, view))
        self._redraw()

    def _redraw(self) -> None:
        editor, buttons, is_one = self.editor, self.buttons, self.switch.currentIndex() == 0
        if not self.session.is_open or self.item.id not in self.session.contents:
            return
        if self.stored.has_curves:
            self.panel.redraw()
        edits = editor.edits(editor.well)
        buttons["again"].setVisible(bool(editor.failure) or not self.stored.has_curves)
        buttons["reset"].setVisible(is_one and not editor.failure)
        buttons["reset"].setEnabled(bool(edits.shift or edits.pins))
        buttons["accept_well"].setVisible(is_one)
        buttons["accept_well"].setEnabled(editor.well in self._can_accept and not editor.is_saving)
        buttons["accept"].setEnabled(bool(self._can_accept) and not editor.is_saving)
        self.export_button.setEnabled(not editor.is_saving)

    def _field(self, *, on_paper: bool) -> Iterator[Block | QWidget]:
        stored, contents, notes = self.stored, self.session.contents, [*map(str, self.item.notes)]
        yield from (Paragraph(note, "note") for note in notes[:1])
        if on_paper:
            yield stored.ranking
        else:
            self.ranking = WellTable(self.session, stored.ranking)
            self.ranking.row_activated.connect(lambda row: self._open(stored.wells[row]["name"]))
            yield self.ranking
        if not stored.has_curves:
            yield Paragraph(
                tr("This result holds one shift a well, and no curves. Tie the wells again to see the panel."),
                "warning",
            )
            yield Heading(tr("Match at each shift"))
            yield from stored.match_charts()
        elif on_paper:
            yield stored.wavelet_chart()
        elif self.editor.recipe.horizons:
            # An input may be gone, or a paired top; the panel then says so.
            with suppress(DataError):
                self.pairs = Pairs(self.editor, contents.workspace)
                yield Heading(tr("The top on each horizon"))
                yield self.pairs
        yield Heading(tr("Misties"))
        yield Paragraph(
            tr("A mistie is positive where the horizon lies below its top, and a shift where the well moves down."),
            "muted",
        )
        has_tops = stored.has_curves and len(stored.table("misties"))
        yield from in_rows(stored.mistie_maps() if has_tops else [stored.shift_map()], 2, _MAP_HEIGHT)
        if notes[1:]:
            yield Heading(tr("Notes"))
            yield from map(Paragraph, notes[1:])
        yield from recipe_blocks(contents, self.item)

    def _follow_selection(self) -> None:
        chosen = [each["item"] for each in self.stored.wells if each["name"] in self.session.selected_wells]
        if chosen and self.editor.well not in chosen:
            self.editor.well = chosen[0]
            self._redraw()

    def _open_posted(self, view: MapView, index: int) -> None:
        if view.scene.wells:
            self._open(view.scene.wells.names[index])

    def _open(self, name: str) -> None:
        self.session.select_wells([name])
        if self.stored.has_curves:
            self._follow_selection()
            self.switch.setCurrentIndex(0)

    def _export(self, part: str, is_one_well: bool) -> None:
        if isinstance(window := self.window(), ExportsTables):
            window.export_table(self.stored.table(part, self.panel.entry["name"] if is_one_well else ""))

    def _accept(self, entries: Sequence[Entry]) -> None:
        stored = self.stored

        def accept(edit: Edit) -> None:
            for entry in entries:
                edit.replace(entry["item"], stored.tied[entry["item"]])

        self.session.edit(message("Accept well ties"), accept)
        self.session.informed.emit(tr("The wells are shifted. Press F5 to update what was made from them."))
