"""What an import will do, what it did, and what each file holds, in a line each."""

from collections.abc import Mapping

from ...core.errors import AmbiguousInputError
from ...core.formats.segy.preview import SegyPreview
from ...core.messages import tr, translatable
from ...core.model import Points, Surface
from ...core.model.names import listed
from ...core.project.importing.entries import Entry
from ...core.project.importing.importer import ImportSummary, planned_counts
from ...core.project.importing.plan import ImportPlan
from ...core.project.kinds import Role, kind_of
from ..session import Session
from .remedies import kind_of_note

# How the items of each role are counted, in the order in which they are told.
_COUNTS: Mapping[Role, str] = {
    "seismic": translatable("seismic: {count:,}"),
    "cube": translatable("other cubes: {count:,}"),
    "well": translatable("wells: {count:,}"),
    "horizon": translatable("horizons: {count:,}"),
    "surface": translatable("grids: {count:,}"),
    "points": translatable("point tables: {count:,}"),
    "lines": translatable("line sets: {count:,}"),
}
# How a file's row tells its domain.
_DOMAINS: Mapping[str | None, str] = {"time": translatable("in time"), "depth": translatable("in depth")}
# In the report of an import; a judgement.
_MOST_NOTES = 500


def verdict(plan: ImportPlan) -> tuple[str, str]:
    """The line beside the Import button, and its role in the style sheet."""
    counts = _counts_text(planned_counts(plan))
    unread = sum(entry.problem is not None and entry.left_out is None for entry in plan.entries)
    if not plan.entries:
        return tr("No data files were found."), "danger"
    if not counts:
        return tr("There is nothing to import yet. Tick a file, or settle what is wrong with it."), "danger"
    if unread:
        return tr(
            "To import — {counts}. Files that will be left out unless settled: {count:,}.", counts=counts, count=unread
        ), "warning"
    return tr("To import — {counts}.", counts=counts), ""


def announce(session: Session, summary: ImportSummary) -> None:
    """In the status bar; and in the banner too, if something needs attention. A lone item is shown."""
    if len(summary.added) == 1 and summary.added[0] in session.contents:
        session.show(summary.added[0])
        session.set_current(summary.added[0])
    counts = _counts_text(summary.counts)
    headline = tr("Imported — {counts}.", counts=counts) if counts else tr("Nothing was imported.")
    if summary.left_out:
        headline += " " + tr("Left out: {files}.", files=listed(summary.left_out))
    session.informed.emit(headline)
    warnings = [note for note in summary.notes if kind_of_note(note) == "warning"]
    notes = [str(note) for note in warnings[:_MOST_NOTES]]
    if len(notes) == 1:
        session.warned.emit(f"{headline} {notes[0]}")
    elif notes:
        attention = tr("Points that need attention: {count:,}.", count=len(warnings))
        session.warned.emit("\n".join([f"{headline} {attention} {notes[0]}", *notes[1:]]))


def holdings(entry: Entry) -> str:
    """What the file holds, or why it will not come in."""
    if entry.left_out:
        return str(entry.left_out)
    if entry.problem:
        return tr("needs an answer") if isinstance(entry.problem, AmbiguousInputError) else tr("cannot be read")
    data = entry.reading.data if entry.reading else None
    domain = entry.settled.segy.domain if isinstance(entry.preview, SegyPreview) else None
    words = _DOMAINS.get(data.domain if isinstance(data, Points | Surface) else domain)
    return ", ".join(filter(None, (_size_text(entry), words and tr(words))))


def _size_text(entry: Entry) -> str:
    if entry.reading is None:
        return tr("traces: {count:,}", count=entry.preview.traces) if isinstance(entry.preview, SegyPreview) else ""
    parts = entry.reading.wells
    if entry.role == "names":
        return tr("names: {count:,}", count=len(parts))
    if len(parts) == 1 and parts[0].well.curves:
        return ", ".join(curve.name for curve in parts[0].well.curves[:12])
    if parts:
        return parts[0].well.name if len(parts) == 1 else tr("wells: {count:,}", count=len(parts))
    data = entry.reading.data
    return "" if data is None else kind_of(data).summary(data)


def _counts_text(counts: Mapping[Role, int]) -> str:
    return ", ".join(tr(template, count=counts[role]) for role, template in _COUNTS.items() if counts.get(role))
