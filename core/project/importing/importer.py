"""Bringing files into a project, as one step that can be undone."""

import math
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

import numpy as np

from ...errors import InterwellError
from ...formats.causes import grouped
from ...formats.framing.areas import some_places
from ...formats.horizon_fitting import share_on
from ...formats.options import PLACED_ROLES, ReadOptions
from ...formats.wells.changes import Piece
from ...limits import require_disk
from ...messages import Message, message, tr
from ...model import Data, Frame, Points, Surface, Survey, Well
from ...model.names import listed, natural_order
from ...progress import Progress
from ..contents import Contents
from ..edit import Edit
from ..kinds import Role, kind_of
from ..project import Project
from ..reframing import declare
from ..store.encoding import natural_role
from .entries import Entry, read_entry
from .plan import ImportPlan, find_entries, plan_import
from .sources import checksum_of, distinct_sources, is_same_source, is_stored, source_of

# Judgements of what an item without samples takes, for the progress bar and the check of free disk.
_SMALL_ITEM_BYTES, _WELL_BYTES = 1e6, 1e5


@dataclass
class ImportSummary:
    """What came in, and what needs attention."""

    items: dict[Path, tuple[str, ...]] = field(default_factory=dict)
    """The ids of the items that each file made or changed."""
    counts: Counter[Role] = field(default_factory=Counter)
    notes: list[Message] = field(default_factory=list)
    """The failures first."""
    failures: dict[Path, InterwellError] = field(default_factory=dict)
    left_out: list[str] = field(default_factory=list)
    """The names of the files that were not tried."""
    assumptions: list[Message] = field(default_factory=list)
    """What was taken to be as usual."""

    @property
    def added(self) -> tuple[str, ...]:
        """The ids of all items that were made or changed, each once."""
        return tuple(dict.fromkeys(item for items in self.items.values() for item in items))


def import_files(
    project: Project,
    paths: Sequence[Path],
    progress: Progress | None = None,
    *,
    options: Mapping[Path, ReadOptions] | None = None,
) -> ImportSummary:
    """Import files and folders in the roles that are proposed for them, or as `options` say for some."""
    progress = progress or Progress()
    entries = find_entries(paths, progress.step(tr("Reading the files"), 0.2), options)
    summary = import_entries(project, entries, progress.step(""))
    reasons = [(entry.name, entry.left_out) for entry in entries if entry.left_out]
    summary.notes += grouped(message("{file} was left out. {reason}", file=file, reason=why) for file, why in reasons)
    if not summary.added and not summary.failures:
        names = listed([path.name or str(path) for path in paths])
        summary.notes.insert(0, message("Nothing was imported: no data was found in {files}.", files=names))
    return summary


def import_entries(
    project: Project,
    entries: Sequence[Entry],
    progress: Progress,
    same_wells: Mapping[str, str] | None = None,
    frame: Frame | None = None,
    keep: Collection[tuple[str, Piece]] = (),
) -> ImportSummary:
    """A file that cannot be read is reported, and the rest come in. A file that came in before is replaced."""
    project.require_writable()
    unread = [entry for entry in entries if entry.is_coming and entry.reading is None]
    whole = {
        entry: read_entry(entry.path, entry.asked, progress.step(entry.name, 0.2 / len(unread)), in_full=True)
        for entry in unread
    }
    contents = project.contents
    plan = plan_import([whole.get(entry, entry) for entry in entries], contents, same_wells, frame, keep)
    failures = {entry.path: entry.problem for entry in plan.entries if entry.problem and entry.left_out is None}
    summary = ImportSummary(
        notes=plan.attention,
        failures=failures,
        left_out=[entry.name for entry in entries if entry.left_out],
        assumptions=plan.assumptions,
    )
    coming = [(entry, entry.reading.data) for entry in plan.entries if entry.is_coming and entry.reading]
    stored = sorted(((entry, data) for entry, data in coming if data is not None), key=lambda pair: _level(*pair))
    total = sum(_size(data) for _, data in stored) + _WELL_BYTES * len(plan.wells.wells) + 1

    with project.edit(message("Import {files}", files=listed([entry.name for entry, _ in coming][:3]))) as edit:
        if plan.framing.site.is_settled and (coming or frame):
            declare(edit, contents, plan.frame)
        for entry, data in stored:
            step = progress.step(entry.name, (0.8 if unread else 1.0) * _size(data) / total)
            try:
                require_disk(project.folder, _size(data))
                _store(edit, contents, entry, _placed(data, plan.surveys), step, summary)
            except InterwellError as error:
                summary.failures[entry.path] = error
                summary.notes.insert(0, error.message)
        _store_wells(edit, contents, plan, progress.step(tr("Wells")), summary)
        progress.report(1.0)
    return summary


def planned_counts(plan: ImportPlan) -> Counter[Role]:
    """How many items of each role an import would make or change."""
    counts: Counter[Role] = Counter({"well": len(plan.wells.wells)})
    for entry in plan.entries:
        if entry.is_coming and (entry.reading is None or entry.reading.data is not None):
            counts[_role(entry)] += 1
    return counts


def _role(entry: Entry) -> Role:
    if entry.role in ("seismic", "cube", "horizon"):
        return entry.role
    assert entry.reading is not None and entry.reading.data is not None
    return natural_role(entry.reading.data)


def _store(
    edit: Edit, contents: Contents, entry: Entry, data: Data, progress: Progress, summary: ImportSummary
) -> None:
    role, source = _role(entry), source_of(entry)
    notes = (*entry.notes, *(entry.reading.assumptions if entry.reading else ()))
    item = next((item.id for item in contents.items if item.role == role and is_same_source(item.source, source)), "")
    # Side by side, so that a large file is fetched from its disk once.
    with ThreadPoolExecutor(1) as pool:
        checksum = pool.submit(checksum_of, entry.path, progress.silent())
        if not item:
            name = entry.asked.sheet or entry.path.stem
            item = edit.add(name, data, role=role, source=source, notes=notes, progress=progress)
        elif not is_stored(data, contents, item, progress):
            edit.replace(item, data, progress=progress, notes=notes)
        edit.describe(
            item, source_checksum=None if checksum.exception() else checksum.result(), source_frame=_source_frame(entry)
        )
    summary.items[entry.path] = (*summary.items.get(entry.path, ()), item)
    summary.counts[role] += 1


def _store_wells(edit: Edit, contents: Contents, plan: ImportPlan, progress: Progress, summary: ImportSummary) -> None:
    existing = {item.name: item for item in contents.items if item.role == "well"}
    files: dict[str, dict[Path, None]] = {}
    for match in plan.wells.matches:
        files.setdefault(match.well, {})[match.part.source] = None
    sources_in = {entry.path: _source_frame(entry) for entry in plan.entries if entry.role in PLACED_ROLES}
    located = {match.well: match.part.source for match in plan.wells.matches if match.part.mentioned_head}
    located |= {match.well: match.part.source for match in plan.wells.matches if match.part.well.is_located}
    changed: dict[Path, list[str]] = {}
    for done, name in enumerate(sorted(files, key=natural_order)):
        progress.report(done / len(files))
        well, item = plan.wells.wells[name], existing.get(name)
        sources = [*(item.source.splitlines() if item else ()), *(str(file.absolute()) for file in files[name])]
        source = "\n".join(distinct_sources(sources))
        if item is None:
            item_id = edit.add(name, well, source=source)
        elif not is_stored(well, contents, item_id := item.id, progress):
            edit.replace(item.id, well, source=source)
        if name in located and (item is None or _has_moved(well, contents, item.id)):
            edit.describe(item_id, source_frame=sources_in.get(located[name]))
        for file in files[name]:
            changed.setdefault(file, []).append(item_id)
    summary.items |= {file: (*summary.items.get(file, ()), *ids) for file, ids in changed.items()}
    summary.counts["well"] += len(files)


def _has_moved(well: Well, contents: Contents, item_id: str) -> bool:
    """A file may mention a place that is not used, and then says nothing of what the stored one was in."""
    try:
        return not np.array_equal(some_places([well]), some_places([contents.load(item_id)]))
    except InterwellError:
        return True


def _source_frame(entry: Entry) -> Frame | None:
    return entry.placing.conversion.source if entry.placing and entry.placing.conversion.moves else None


def _placed(data: Data, surveys: Sequence[Survey]) -> Data:
    """Picks on line numbers get the coordinates of their bins, so that they can be drawn and mapped."""
    if not (isinstance(data, Points) and data.on_lines):
        return data
    survey = max(surveys, key=partial(share_on, data), default=None)
    if survey is None or survey.is_line or not share_on(data, survey):
        return data
    inline = (data.x - survey.inlines[0]) / (survey.inlines[-1] - survey.inlines[0])
    crossline = (data.y - survey.crosslines[0]) / (survey.crosslines[-1] - survey.crosslines[0])
    x, y = (
        axis[0, 0] + inline * (axis[-1, 0] - axis[0, 0]) + crossline * (axis[0, -1] - axis[0, 0])
        for axis in (survey.x, survey.y)
    )
    return replace(data, x=x, y=y, on_lines=False)


def _level(entry: Entry, data: Data) -> float:
    """Puts horizons in the order of the strata, after all else."""
    if entry.role != "horizon" or not isinstance(data, Points | Surface) or np.isnan(data.values).all():
        return -np.inf
    return float(np.nanmedian(data.values))


def _size(data: Data) -> float:
    """In bytes, roughly."""
    samples = kind_of(data).samples(data)
    return _SMALL_ITEM_BYTES if samples is None else 4.0 * math.prod(samples.shape)
