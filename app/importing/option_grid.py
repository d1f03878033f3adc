"""The options that matter for a file, each showing the value that was settled and open to correction."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt, QTimer, Signal
from PySide6.QtWidgets import QGridLayout, QLabel, QLineEdit, QToolButton, QVBoxLayout, QWidget

from ...core.formats.meanings.column_meanings import SENSES
from ...core.formats.options import MEANING_TITLES, ROLE_TITLES, ReadOptions
from ...core.formats.segy.format import SEGY
from ...core.formats.segy_options import SegyOptions
from ...core.formats.tables.sheet import Sheet
from ...core.messages import tr
from ...core.project.importing.entries import Entry
from ...core.settings import Settings
from ..dialogs.editors import ChoiceEditor, Editor
from ..dialogs.form import editor_for
from ..labels import plain_tip
from .corners import CornersEditor

# Those offered in the list; a judgement.
_ENCODINGS = ("utf-8", "utf-16", "cp1251", "cp866", "koi8-r", "cp1252", "cp1250", "gb18030")
# Options in a row; a judgement.
_ACROSS = 4
# The file is read again after such a pause; a judgement.
_TYPING_PAUSE_MS = 500
# In a list of columns; a judgement.
_MOST_COLUMNS_OFFERED = 300


@dataclass(frozen=True)
class _Field:
    option: str
    """As `ReadOptions.with_option` names it."""
    title: str
    help: str = ""
    choices: tuple[tuple[Any, str], ...] = ()
    is_folded: bool = False


class OptionGrid(QWidget):
    """Captions over editors, a few across; what is seldom wrong is folded away."""

    corrected = Signal(str, object)

    def __init__(self) -> None:
        super().__init__()
        self.editors: dict[str, Editor] = {}
        self._fields: list[_Field] = []
        self._typed: dict[str, Any] = {}
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self.flush)
        self.more = QToolButton(autoRaise=True)
        self.more.setText(tr("More settings"))
        self.more.setCheckable(True)
        self.more.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.more.toggled.connect(self._unfold)
        self._usual, self._folded = QWidget(), QWidget()
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(2)
        for widget in (self._usual, self.more, self._folded):
            self._column.addWidget(widget)

    @property
    def is_typing(self) -> bool:
        """Whether an edit is waiting for the typing to pause."""
        return self._pause.isActive()

    def show_entry(self, entry: Entry, *, is_one_of_many: bool) -> None:
        """The editors are kept if the same options matter, so that typing is not interrupted."""
        fields = [field for field in _fields_of(entry) if not (is_one_of_many and field.option == "well")]
        if fields != self._fields:
            self._fields, self.editors = fields, {}
            self._usual = self._rebuilt(self._usual, [field for field in fields if not field.is_folded])
            self._folded = self._rebuilt(self._folded, [field for field in fields if field.is_folded])
            self._unfold()
        for option, editor in self.editors.items():
            if option not in self._typed and not any(
                line.isModified() and line.hasFocus() for line in editor.findChildren(QLineEdit)
            ):
                with QSignalBlocker(editor):
                    editor.set_value(entry.settled.option(option))

    def flush(self) -> bool:
        """Pass on what has been typed, and tell whether there was anything."""
        self._pause.stop()
        typed, self._typed = self._typed, {}
        for option, value in typed.items():
            self.corrected.emit(option, value)
        return bool(typed)

    def _rebuilt(self, old: QWidget, fields: Sequence[_Field]) -> QWidget:
        panel = QWidget()
        grid = QGridLayout(panel)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        for at, field in enumerate(sorted(fields, key=lambda field: field.option == "segy.corners")):
            editor = self.editors[field.option] = _editor(field)
            caption = QLabel(field.title, textFormat=Qt.TextFormat.PlainText)
            caption.setMinimumWidth(1)
            caption.setProperty("role", "muted")
            caption.setContentsMargins(0, 4, 0, 0)
            editor.setAccessibleName(field.title)
            editor.changed.connect(lambda option=field.option: self._edited(option))
            row, column, span = (at, 0, _ACROSS) if field.option == "segy.corners" else (*divmod(at, _ACROSS), 1)
            for line, widget in enumerate((caption, editor)):
                widget.setToolTip(plain_tip(field.help or field.title))
                grid.addWidget(widget, 2 * row + line, column, 1, span)
        for column in range(_ACROSS):
            grid.setColumnStretch(column, 1)
        self._column.replaceWidget(old, panel)
        old.hide()
        old.deleteLater()
        return panel

    def _edited(self, option: str) -> None:
        editor = self.editors[option]
        self._typed[option] = editor.value()
        if editor.findChild(QLineEdit):
            self._pause.start()
        else:
            self.flush()

    def _unfold(self) -> None:
        self.more.setVisible(any(field.is_folded for field in self._fields))
        self.more.setArrowType(Qt.ArrowType.DownArrow if self.more.isChecked() else Qt.ArrowType.RightArrow)
        self._folded.setVisible(self.more.isChecked())


def _fields_of(entry: Entry) -> Iterator[_Field]:
    found, role, settled = entry.format, entry.role, entry.settled
    roles = [(each, tr(ROLE_TITLES[each])) for each in (found.roles if found else ())]
    if len(roles) > 1:
        yield _Field("role", tr("Import as"), tr("What the file holds."), (*([] if role else [(None, "")]), *roles))
    if found is SEGY:
        lacks_place = entry.reading is not None and not getattr(entry.reading.source, "located", True)
        is_wanted = lacks_place or bool(settled.segy.corners) or getattr(entry.problem, "option", "") == "segy.corners"
        for name in SegyOptions.model_fields:
            if _matters(settled.segy, name):
                is_folded = (
                    SegyOptions.hint(name).advanced
                    and name != "sample_format"
                    and not (name == "corners" and is_wanted)
                )
                yield _setting_field(SegyOptions, name, f"segy.{name}", is_folded)
        return
    if isinstance(sheet := entry.preview, Sheet) and role and role in SENSES:
        columns = [(sheet.key(column), column.name) for column in sheet.columns[:_MOST_COLUMNS_OFFERED]]
        for meaning in SENSES[role]:
            is_spare = meaning not in settled.columns and entry.problem is None and meaning != "well"
            choices = (
                (None, tr("no column")),
                *((key, name if sheet.is_named else tr("column {number}", number=name)) for key, name in columns),
            )
            yield _Field(
                f"columns.{meaning}", tr(MEANING_TITLES[meaning]), tr("The column that holds it."), choices, is_spare
            )
    for name in ReadOptions.model_fields:
        is_table_matter = (
            name in ("separator", "decimal", "positive") and found and not found.sheets and role != "horizon"
        )
        is_unused = name == "well" and "well" in settled.columns
        is_offered = name not in ("role", "columns", "segy", "sheet", "same_wells", "shared")
        if is_offered and not is_table_matter and not is_unused and _matters(settled, name):
            yield _setting_field(
                ReadOptions, name, name, ReadOptions.hint(name).advanced or (name == "nulls" and not entry.notes)
            )


def _matters(settings: Settings, name: str) -> bool:
    return all(getattr(settings, sibling) in allowed for sibling, allowed in settings.hint(name).when.items())


def _setting_field(kind: type[Settings], name: str, option: str, is_folded: bool) -> _Field:
    info, unit = kind.model_fields[name], kind.hint(name).unit
    title = f"{tr(info.title or '')}, {tr(unit)}" if unit else tr(info.title or "")
    choices: tuple[tuple[Any, str], ...] = (
        ((None, tr("auto")), *((each, each) for each in _ENCODINGS)) if name == "encoding" else ()
    )
    if info.annotation is bool:
        choices = ((False, tr("no")), (True, tr("yes")))
    return _Field(option, title, tr(info.description or ""), choices, is_folded)


def _editor(field: _Field) -> Editor:
    if field.option == "segy.corners":
        return CornersEditor()
    if field.choices:
        return ChoiceEditor(field.choices)
    group, _, name = field.option.rpartition(".")
    kind = SegyOptions if group else ReadOptions
    return editor_for(kind.model_fields[name], kind.hint(name), lambda roles: ())
