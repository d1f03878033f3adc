"""The properties panel: what the chosen item is, and how it was made."""

import html
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import PureWindowsPath

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QTextBrowser, QToolButton, QVBoxLayout, QWidget

from ...core.errors import InterwellError
from ...core.formats.measures import described
from ...core.messages import tr
from ...core.model import Data
from ...core.model.units import Measure
from ...core.project.contents import Contents
from ...core.project.provenance import provenance
from ...core.project.recipes.base import Reference
from ...views.theme import theme, theme_changed
from ..background import Latest
from ..labels import FRESHNESS_NOTES
from ..layers import layer_of
from ..layers.base import Fact
from ..session import Session


@dataclass(frozen=True)
class _Sheet:
    name: str
    warnings: list[str]
    notes: list[str]
    facts: list[Fact]
    origin: list[Fact]


class PropertiesPanel(QWidget):
    """Follows the tree's choice, and reads the item in the background."""

    def __init__(self, session: Session, actions: Sequence[QAction]) -> None:
        super().__init__()
        self._session = session
        self.text = QTextBrowser(openLinks=False)
        self.text.setPlaceholderText(tr("Choose an item in the tree."))
        buttons = QHBoxLayout()
        buttons.setSpacing(2)
        for action in actions:
            button = QToolButton(autoRaise=True)
            button.setDefaultAction(action)
            if action is actions[0]:
                button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            buttons.addWidget(button)
        buttons.insertStretch(1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 2, 0, 2)
        layout.setSpacing(2)
        layout.addLayout(buttons)
        layout.addWidget(self.text)
        self._loader = Latest(self)
        self._loader.failed.connect(self.text.setPlainText)
        for signal in (session.current_changed, session.contents_changed, session.project_changed, theme_changed()):
            signal.connect(self._refresh)

    def _refresh(self) -> None:
        reference = self._session.current
        if reference is None:
            self._loader.cancel()
            self.text.clear()
            return
        contents = self._session.contents
        self._loader.request(lambda _: _sheet_of(contents, reference), self._present, stop=True)

    def _present(self, sheet: _Sheet) -> None:
        def paragraphs(texts: Sequence[str], style: str) -> str:
            return "".join(f'<p style="margin:0 0 5px 0;{style}">{html.escape(text)}</p>' for text in texts)

        def table(facts: Sequence[Fact]) -> str:
            muted = f'<td width="42%" style="color:{theme().muted};padding-right:6px">'
            rows = "".join(f"<tr>{muted}{html.escape(a)}</td><td>{html.escape(b)}</td></tr>" for a, b in facts)
            return f'<table width="100%" cellspacing="0" cellpadding="1" style="margin-bottom:6px">{rows}</table>'

        self.text.setHtml(
            paragraphs([sheet.name], "font-weight:600")
            + paragraphs(sheet.warnings, f"color:{theme().warning}")
            + paragraphs(sheet.notes[:1], "")
            + table(sheet.facts)
            + paragraphs([tr("How it was made")], "font-weight:600")
            + table(sheet.origin)
            + paragraphs(sheet.notes[1:], "")
        )


def _sheet_of(contents: Contents, reference: Reference) -> _Sheet:
    item = contents.item(reference)
    stale = FRESHNESS_NOTES.get(contents.freshness(reference))
    sheet = _Sheet(contents.name(reference), [tr(stale)] if stale else [], list(map(str, item.notes)), [], [])
    for rows, gather in (
        (sheet.facts, lambda: layer_of(data := contents.load(reference)).facts(data)),
        (sheet.facts, lambda: _measure_facts(contents.load(reference))),
        (sheet.origin, lambda: provenance(contents, reference) if item.recipe else _files(item.source)),
    ):
        try:
            rows.extend(gather())
        except InterwellError as error:
            sheet.warnings.append(str(error))
    sheet.origin.append((tr("Date"), _local_time(item.made_at)))
    return sheet


def _measure_facts(data: Data) -> list[Fact]:
    """What its numbers mean."""
    measure = getattr(data, "measure", None) or Measure(getattr(data, "quantity", ""), getattr(data, "unit", ""))
    facts = [(tr("Quantity"), tr(measure.quantity))] if measure.quantity else []
    if measure.domain or measure.direction:
        return [*facts, (tr("The values are"), str(described(measure)))]
    return [*facts, (tr("Unit"), tr(measure.unit))] if measure.unit else facts


def _files(source: str) -> list[Fact]:
    """Names first, since whole paths fill the narrow panel. They may come from another system, with either slash."""
    paths = source.splitlines()
    names = [PureWindowsPath(path).name for path in paths]
    folders = dict.fromkeys(path.removesuffix(name) for path, name in zip(paths, names, strict=True))
    return (
        [(tr("Source"), ", ".join(names)), *((tr("Folder"), folder) for folder in folders if folder)] if paths else []
    )


def _local_time(stamp: str) -> str:
    try:
        return datetime.fromisoformat(stamp).astimezone().strftime("%Y-%m-%d %H:%M")
    except (ValueError, OverflowError):
        return stamp
