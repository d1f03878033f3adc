"""Which reading options matter for a file, and the editor of each."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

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
from ..dialogs.measure_dialog import GridValues
from ..dialogs.system_editor import SystemEditor
from .answers import MEASURE, measure_of, settled_value
from .corners import CornersEditor

# Those offered in the list; a judgement.
_ENCODINGS = ("utf-8", "utf-16", "cp1251", "cp866", "koi8-r", "cp1252", "cp1250", "gb18030")
# The reading options for which the facts of the values stand in.
_TOLD_BY_MEASURE = ("domain", "depth_unit", "time_unit", "positive")
# In a list of columns; a judgement.
_MOST_COLUMNS_OFFERED = 300


@dataclass(frozen=True)
class OptionField:
    """One option, as it is offered."""

    option: str
    """As `ReadOptions.with_option` names it."""
    title: str
    help: str = ""
    choices: tuple[tuple[Any, str], ...] = ()
    is_folded: bool = False


def fields_of(entry: Entry) -> Iterator[OptionField]:
    """Those that its format and role allow."""
    found, role, settled = entry.format, entry.role, entry.settled
    roles = [(each, tr(ROLE_TITLES[each])) for each in (found.roles if found else ())]
    if len(roles) > 1:
        yield OptionField(
            "role", tr("Import as"), tr("What the file holds."), (*([] if role else [(None, "")]), *roles)
        )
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
        yield from (_setting_field(ReadOptions, name, name, False) for name in ("map_unit", "crs"))
        return
    if isinstance(sheet := entry.preview, Sheet) and role and role in SENSES:
        columns = [(sheet.key(column), column.name) for column in sheet.columns[:_MOST_COLUMNS_OFFERED]]
        for meaning in SENSES[role]:
            is_spare = meaning not in settled.columns and entry.problem is None and meaning != "well"
            choices = (
                (None, tr("no column")),
                *((key, name if sheet.is_named else tr("column {number}", number=name)) for key, name in columns),
            )
            yield OptionField(
                f"columns.{meaning}", tr(MEANING_TITLES[meaning]), tr("The column that holds it."), choices, is_spare
            )
    yield from _measure_fields(entry)
    for name in ReadOptions.model_fields:
        is_table_matter = (
            name in ("separator", "decimal", "positive") and found and not found.sheets and role != "horizon"
        )
        is_unused = (name == "well" and "well" in settled.columns) or (name in _TOLD_BY_MEASURE and measure_of(entry))
        # A wrong system leaves the file unread, and so without the role that would offer the option.
        is_to_blame = name == "crs" and entry.asked.crs is not None
        is_offered = name not in ("role", "columns", "segy", "sheet", "same_wells", "shared")
        if is_offered and not is_table_matter and not is_unused and (_matters(settled, name) or is_to_blame):
            yield _setting_field(
                ReadOptions, name, name, ReadOptions.hint(name).advanced or (name == "nulls" and not entry.notes)
            )


def _measure_fields(entry: Entry) -> Iterator[OptionField]:
    if (measure := measure_of(entry)) is None:
        return
    holds = _setting_field(GridValues, "holds", f"{MEASURE}holds", False)
    unknown = [] if settled_value(entry, holds.option) else [(None, tr("Times or depths: not known"))]
    choices = (*unknown, *((value, tr(title)) for value, title in GridValues.hint("holds").choices.items()))
    yield replace(holds, help=tr("What the numbers mean. None of them changes."), choices=choices)
    facts = GridValues(**GridValues.of(measure))
    for name in ("length_unit", "time_unit", "unit", "quantity"):
        if _matters(facts, name) and (name == "quantity" or not unknown):
            yield _setting_field(GridValues, name, MEASURE + name, False)


def _matters(settings: Settings, name: str) -> bool:
    return all(getattr(settings, sibling) in allowed for sibling, allowed in settings.hint(name).when.items())


def _setting_field(kind: type[Settings], name: str, option: str, is_folded: bool) -> OptionField:
    info, unit = kind.model_fields[name], kind.hint(name).unit
    title = f"{tr(info.title or '')}, {tr(unit)}" if unit else tr(info.title or "")
    choices: tuple[tuple[Any, str], ...] = (
        ((None, tr("auto")), *((each, each) for each in _ENCODINGS)) if name == "encoding" else ()
    )
    if info.annotation is bool:
        choices = ((False, tr("no")), (True, tr("yes")))
    return OptionField(option, title, tr(info.description or ""), choices, is_folded)


def editor_of(field: OptionField) -> Editor:
    """The widget that suits the option."""
    if field.option == "crs":
        return SystemEditor(takes_degrees=True)
    if field.option == "segy.corners":
        return CornersEditor()
    if field.choices:
        return ChoiceEditor(field.choices)
    group, _, name = field.option.rpartition(".")
    kinds: dict[str, type[Settings]] = {"": ReadOptions, "segy": SegyOptions, "measure": GridValues}
    kind = kinds[group]
    return editor_for(kind.model_fields[name], kind.hint(name), lambda roles: ())
