"""One file, or one group of files: its question or notes, its options, and a preview."""

from collections.abc import Sequence

from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import (
    QPlainTextEdit,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...core.formats.options import ROLE_TITLES
from ...core.messages import tr
from ...core.project.importing.entries import Entry
from ...core.project.importing.plan import ImportPlan
from ...views.screen.table_view import TableView
from ..background import Latest
from ..labels import plain_label
from .option_grid import OptionGrid
from .pictures import Pictures
from .previews import Preview, preview_of
from .question import Question
from .remedies import kind_of_note

# Notes that are shown; a judgement of what fits the page.
_MOST_NOTES = 3


class FilePage(QWidget):
    """How the chosen files were read, with the options that correct it."""

    def __init__(self) -> None:
        super().__init__()
        self.heading, self.about = plain_label(role="heading"), plain_label(role="help")
        self.question, self.notes, self.assumptions = Question(), plain_label(role="warning"), plain_label(role="help")
        self.options = OptionGrid()
        self.corrected, self.answered, self.flush = self.options.corrected, self.question.answered, self.options.flush
        self.pictures, self.table, self.text = Pictures(), TableView(), QPlainTextEdit(readOnly=True)
        self.text.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.text.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.tabs = QTabWidget()
        for widget, title in ((self.pictures, tr("Preview")), (self.table, tr("Rows")), (self.text, tr("Text"))):
            self.tabs.addTab(widget, title)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 0, 0, 0)
        layout.setSpacing(4)
        for part in (self.heading, self.about, self.question, self.notes, self.options, self.assumptions):
            layout.addWidget(part)
        layout.addWidget(self.tabs, 1)
        self._loader = Latest(self)
        self._loader.failed.connect(self.text.setPlainText)
        self._tab_wanted = 0
        self.tabs.tabBarClicked.connect(self._remember_tab)

    @property
    def is_busy(self) -> bool:
        """Whether a preview is loading or an option is being typed."""
        return self._loader.is_busy or self.options.is_typing

    def show_entries(self, entries: Sequence[Entry], plan: ImportPlan) -> None:
        """Of several, the first is shown and a correction goes to all."""
        entry, is_group = entries[0], len(entries) > 1
        kind = tr(entry.reading.format.label if entry.reading else entry.format.label) if entry.format else ""
        self.heading.setText(tr(ROLE_TITLES[entry.role]) if is_group and entry.role else entry.name)
        if is_group:
            self.about.setText(
                tr(
                    "Shown for {file}. A change here goes to all these files ({count:,}).",
                    file=entry.name,
                    count=len(entries),
                )
            )
        else:
            self.about.setText(" · ".join(filter(None, (kind, entry.path.parent.name, str(entry.left_out or "")))))
        self.question.ask(entry, plan.entries)
        shared = [note for note in plan.notes if note.fields.get("file") == entry.name]
        notes = [*shared, *(note for each in entries for note in each.notes)]
        warnings = [note for note in notes if kind_of_note(note) != "assumption"]
        assumptions = [*(entry.reading.assumptions if entry.reading else ())]
        assumptions += [note for note in (*shared, *entry.notes) if kind_of_note(note) == "assumption"]
        for label, sentences in ((self.notes, warnings), (self.assumptions, assumptions)):
            label.setText("\n".join(map(str, sentences[:_MOST_NOTES])))
            label.setVisible(bool(sentences))
        self.options.show_entry(entry, is_one_of_many=is_group)
        self._loader.request(lambda _: preview_of(entry, plan), self._present, stop=True)

    def stop(self) -> None:
        """Cancel the preview, and let no pending edit start another reading."""
        self._loader.cancel()
        self.options.blockSignals(True)
        self.options.flush()

    def _present(self, preview: Preview) -> None:
        self.pictures.show_scenes(preview.scenes)
        self.table.show_table(preview.table)
        self.text.setPlainText(preview.text)
        self.tabs.setTabText(1, preview.table_title)
        filled = [bool(preview.scenes), len(preview.table) > 0, bool(preview.text)]
        for tab, is_filled in enumerate(filled):
            self.tabs.setTabVisible(tab, is_filled)
        self.tabs.setCurrentIndex(self._tab_wanted if filled[self._tab_wanted] else filled.index(any(filled)))

    def _remember_tab(self, tab: int) -> None:
        self._tab_wanted = max(tab, 0)
