"""A page that is a column of blocks, the same on the screen and on paper."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ...core.model import Table, Well
from ...core.project.recipes.base import Outcome
from ...core.project.recipes.lineage import wells_behind
from ...core.project.store.manifest import Item
from ...views.scenes.map import MapScene, MapWells
from ...views.scenes.report import Block, Heading, Paragraph, Row, Scene
from ...views.screen.report_view import ReportView
from ...views.screen.table_view import TableView
from ..labels import menu_text
from ..scales import scale_for
from ..session import Session
from .base import ResultPage
from .general import recipe_blocks


class BlockPage(ResultPage):
    """Opens with the result's notes, the first as its verdict, and ends with how it was made."""

    def __init__(self, session: Session, item: Item, outcome: Outcome) -> None:
        super().__init__(session, item, outcome)
        self.view = ReportView()
        self.buttons: dict[str, QPushButton] = {}
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.view)
        self.redraw()

    def body(self, *, on_paper: bool) -> Iterable[Block | QWidget]:
        """Widgets may be given only for the screen."""
        raise NotImplementedError

    def redraw(self) -> None:
        """Build the blocks anew."""
        self.view.show_blocks([Heading(self.item.name), *self._blocks(on_paper=False)])

    def report_writer(self) -> Callable[[Path], None]:
        name, blocks = self.item.name, [each for each in self._blocks(on_paper=True) if not isinstance(each, QWidget)]

        def write(path: Path) -> None:
            from ...views.paper.report import save_report

            save_report(path, name, blocks)

        return write

    def table(self, part: str) -> Table:
        """Empty if the result has no such part."""
        found = self.outcome.parts.get(part)
        return found.data if found and isinstance(found.data, Table) else Table({})

    def map_of(self, part: str) -> MapScene:
        """A part in the colours that the Map tab gives it, with the wells that it was made from."""
        contents, reference = self.session.contents, self.item.reference(part)
        return MapScene(
            contents.workspace.horizon(reference),
            scale_for(contents, self.session.display, reference),
            contours=None,
            wells=at_bottom_holes(wells_behind(contents.workspace, reference)),
            title=str(self.outcome.parts[part].title),
            unit=contents.frame.map_unit,
        )

    def button_row(self, **actions: tuple[str, Callable[[], object]]) -> QWidget:
        """Each action is a title and what it does; its button is kept in `buttons` under the keyword."""
        row = QWidget()
        layout = QHBoxLayout(row)
        layout.setContentsMargins(0, 0, 0, 0)
        for key, (title, action) in actions.items():
            self.buttons[key] = button = QPushButton(menu_text(title))
            button.clicked.connect(lambda _=False, action=action: action())
            layout.addWidget(button)
        layout.addStretch()
        return row

    def _blocks(self, *, on_paper: bool) -> Iterable[Block | QWidget]:
        for number, note in enumerate(self.item.notes):
            yield Paragraph(str(note), "" if number else "note")
        yield from self.body(on_paper=on_paper)
        yield from recipe_blocks(self.session.contents, self.item)


class WellTable(TableView):
    """A table whose first column names wells, selected together with those in every other view."""

    def __init__(self, session: Session, table: Table, flagged: Sequence[int] = ()) -> None:
        super().__init__()
        self._session, self._names = session, tuple(next(iter(table.columns.values())))
        self.show_table(table, flagged)
        self.fit_height(14)
        self.rows_selected.connect(self._lead)
        session.selection_changed.connect(self._follow)
        self._follow()

    def _lead(self, rows: list[int]) -> None:
        self._session.select_wells(str(self._names[row]) for row in rows)

    def _follow(self) -> None:
        self.select_rows(row for row, name in enumerate(self._names) if name in self._session.selected_wells)


def at_bottom_holes(wells: Sequence[Well]) -> MapWells:
    """A deviated well is posted at its bottom, which is nearer the reservoir than its head."""
    posted = MapWells.of_wells(wells)
    x, y = np.array([(well.path.x[-1], well.path.y[-1]) for well in wells if well.is_located]).reshape(-1, 2).T
    return replace(posted, x=x, y=y)


def in_rows(scenes: Sequence[Scene], most_abreast: int, height: int = 0) -> list[Row]:
    """As few rows as will hold them, all pictures equally wide."""
    abreast = math.ceil(len(scenes) / math.ceil(len(scenes) / most_abreast)) if scenes else 1
    # An empty map draws nothing at all.
    padded = [*scenes, *[MapScene()] * (-len(scenes) % abreast)]
    return [Row(padded[first : first + abreast], height) for first in range(0, len(padded), abreast)]
