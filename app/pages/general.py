"""The page of a result that has none of its own: its notes, first map, tables and recipe."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QVBoxLayout

from ...core.messages import tr, translatable
from ...core.model import Table
from ...core.project.contents import Contents
from ...core.project.provenance import provenance
from ...core.project.recipes.base import Outcome
from ...core.project.store.manifest import Item
from ...views.scenes.map import MapScene
from ...views.scenes.report import Block, Heading, Paragraph
from ...views.screen.report_view import ReportView
from ..layers import layer_of
from ..session import Session
from .base import ResultPage


class GeneralPage(ResultPage):
    """Stands in for a page that a kind of result does not have."""

    def __init__(self, session: Session, item: Item, outcome: Outcome) -> None:
        super().__init__(session, item, outcome)
        self.view = ReportView()
        self.view.show_blocks([Heading(item.name), *_blocks(session.contents, item)])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.view)


def general_writer(contents: Contents, item: Item) -> Callable[[Path], None]:
    """A function that writes the general page as PDF, from any thread."""

    def write(path: Path) -> None:
        from ...views.paper.report import save_report

        save_report(path, item.name, list(_blocks(contents, item)))

    return write


def recipe_blocks(contents: Contents, item: Item) -> list[Block]:
    """How a result was made, to end its report with."""
    rows = provenance(contents, item.id)
    columns = {translatable("Setting"): tuple(a for a, _ in rows), translatable("Value"): tuple(b for _, b in rows)}
    return [Heading(tr("How it was made")), Table(columns)]


def _blocks(contents: Contents, item: Item) -> Iterator[Block]:
    yield from (Paragraph(str(note)) for note in item.notes)
    for position, part in enumerate(contents.outcome(item.id).parts.values()):
        for block in layer_of(part.data).report_blocks(part.data, str(part.title), is_main=position == 0):
            yield replace(block, unit=contents.frame.map_unit) if isinstance(block, MapScene) else block
    yield from recipe_blocks(contents, item)
