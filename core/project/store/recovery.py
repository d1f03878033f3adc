"""Working out what a project holds from everything in its folder that can tell. Nothing here writes."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from ...errors import FileError, ProjectError
from ...messages import Message, message
from ...model.names import listed, vacant_name
from .identifying import identify
from .journal import Journal
from .manifest import FORMAT, MANIFEST_NAME, SPARE_NAME, DamagedManifestError, Manifest, Record, Stamp, read_manifest
from .merging import merged, news_in, next_clock, without_clashes
from .revisions import Revisions

# A manifest names its format in its first line or two.
_HEAD_BYTES = 256


@dataclass
class Findings:
    """What the project holds, and which of its files are behind."""

    manifest: Manifest = field(default_factory=Manifest)
    journalled: Manifest = field(default_factory=Manifest)
    """What the journal alone says."""
    lists: dict[str, Manifest] = field(default_factory=dict)
    """The manifest and its spare by name, if they could be read."""
    unreadable: dict[str, FileError] = field(default_factory=dict)
    """Those of the two that the system would not open. They may be whole, and must not be replaced."""
    folder_records: dict[str, Manifest] = field(default_factory=dict)
    """What each revision's folder says; they are read only when something is amiss."""
    notes: list[Message] = field(default_factory=list)

    def is_current(self, name: str) -> bool:
        """Whether the manifest or its spare says all that is known, in today's format."""
        found = self.lists.get(name)
        return bool(found and found.version == self.manifest.version and news_in(self.manifest, found).is_empty)


def manifest_like_files(folder: Path) -> list[Path]:
    """The files beside the manifest that could be copies of it. Others are not opened: that might download them."""
    with suppress(OSError):
        names = [(path, path.name.casefold()) for path in sorted(folder.iterdir())]
        alike = [path for path, name in names if ".json" in name or name.startswith("interwell")]
        return [path for path in alike if not path.name.startswith(".draft-") and _begins_as_manifest(path)]
    return []


def examine(folder: Path, revisions: Revisions, journal: Journal, held: Manifest | None) -> Findings:
    """Merge the manifests, their conflicted copies, the journal and the revisions' own records.

    `held` is what the project holds in memory, if it is open.
    """
    found, present = Findings(), revisions.present()
    for name in (MANIFEST_NAME, SPARE_NAME):
        try:
            found.lists[name] = read_manifest(folder / name)
        except DamagedManifestError:
            continue
        except FileError as error:
            found.unreadable[name] = error
    found.journalled = journal.read()
    if found.unreadable and not found.lists and found.journalled.is_empty:
        raise next(iter(found.unreadable.values()))
    first = next(iter(found.lists.values()), Manifest())
    before, copies = held or first, _copies(folder, present)
    lists = [_arrived(each, present) if each.version == 1 else each for each in found.lists.values()]
    sources = [held or Manifest(), *lists, found.journalled, *copies.values()]
    whole = merged(*sources)
    # An item whose data is missing stays listed, unless another revision of it is here.
    ids = {item.id for item in whole.items}
    whole = merged(whole, Manifest({i.revision: first.records[i.revision] for i in first.items if i.id not in ids}))

    agree = all(news_in(whole, each).is_empty for each in (first, found.journalled))
    if not (agree and present == {item.revision for item in whole.items} and all(map(revisions.has_record, present))):
        found.folder_records = {revision: revisions.read_record(revision) for revision in sorted(present)}
        sources += found.folder_records.values()
        whole = merged(whole, *found.folder_records.values())
        whole = merged(whole, _put_back(whole, sources, present, revisions))
        whole = merged(whole, _identified(whole, present, revisions, found.notes))
    found.manifest = without_clashes(whole)
    helpful = [path.name for path, copy in copies.items() if not news_in(copy, before).is_empty]
    found.notes += _notes(folder / MANIFEST_NAME, found, before, helpful, is_open=held is not None)
    return found


def _begins_as_manifest(path: Path) -> bool:
    with suppress(OSError):
        if path.suffix != ".lock" and not path.is_symlink() and path.is_file():
            with path.open("rb") as stream:
                return FORMAT.encode() in stream.read(_HEAD_BYTES)
    return False


def _copies(folder: Path, present: Collection[str]) -> dict[Path, Manifest]:
    """Conflicted copies, under whatever name. A manifest that knows none of the data is another project's."""
    copies = {}
    for path in manifest_like_files(folder):
        with suppress(ProjectError, FileError):
            if path.name not in (MANIFEST_NAME, SPARE_NAME):
                copies[path] = read_manifest(path)
    return {
        path: _arrived(copy, present) for path, copy in copies.items() if not copy.records.keys().isdisjoint(present)
    }


def _arrived(manifest: Manifest, present: Collection[str]) -> Manifest:
    """Without the items whose data is not here: version 1 kept no record of deleting, and a copy may be of any age."""
    records = {key: record for key, record in manifest.records.items() if key in present or not record.item}
    return Manifest(records, manifest.settings)


def _put_back(whole: Manifest, sources: list[Manifest], present: Collection[str], revisions: Revisions) -> Manifest:
    """A folder that was erased here, and is here again, was restored by somebody who wants it."""
    records = {}
    for revision in whole.records.keys() & present:
        stamp = whole.records[revision].stamp
        if stamp.state == "erased" and stamp.writer == revisions.writer:
            described = (each.records[revision].item for each in sources if revision in each.records)
            item = next(filter(None, described), None) or identify(revisions, revision)
            if item and revisions.is_whole(item):
                # What replaced it stays in its place, and it comes back beside that.
                if any(other.id == item.id for other in whole.items):
                    name = vacant_name(item.name, {other.name for other in whole.items})
                    item = item.model_copy(update={"id": revision, "name": name})
                records[revision] = Record(stamp.model_copy(update={"state": "live", "clock": next_clock(whole)}), item)
    return Manifest(records)


def _identified(whole: Manifest, present: set[str], revisions: Revisions, notes: list[Message]) -> Manifest:
    """Items for the folders of which nothing has a record. Those that cannot be identified are named in a note."""
    items, strangers = [], []
    for revision in sorted(present - whole.records.keys()):
        writers = revisions.unfinished_by(revision)
        if not writers and (item := identify(revisions, revision)):
            items.append(item)
        elif writers != {revisions.writer} and not revisions.is_vacant(revision):
            strangers.append(revision)
    if items:
        notes.append(
            message(
                "Items recovered from their data alone: {count}. Their names and recipes were only in the lost list; "
                "to get them back, restore interwell.json from a copy of the project.",
                count=len(items),
            )
        )
    if strangers:
        notes.append(
            message(
                "These folders in {path} are unfinished, damaged or still arriving from another computer, "
                "and were left as they are: {folders}.",
                path=revisions.folder,
                folders=strangers,
            )
        )
    start = max((record.stamp.order for record in whole.records.values()), default=-1) + 1
    in_order = enumerate(sorted(items, key=lambda item: item.made_at), start)
    return Manifest({item.revision: Record(Stamp(clock=-1, order=order), item) for order, item in in_order})


def _notes(path: Path, found: Findings, before: Manifest, copies: list[str], *, is_open: bool) -> list[Message]:
    notes, news = [], news_in(found.manifest, before)
    if MANIFEST_NAME in found.unreadable:
        notes.append(found.unreadable[MANIFEST_NAME].message)
    elif is_open:
        if not ((found.is_current(MANIFEST_NAME) and news.is_empty) or copies):
            notes.append(message("{path} was changed from outside. The work of both sides is kept.", path=path))
    elif not found.lists:
        return [message("{path} was missing or damaged, so the list of items was rebuilt from the data.", path=path)]
    elif MANIFEST_NAME not in found.lists:
        notes.append(message("{path} was damaged, so its spare copy was opened.", path=path))
    elif not (news.is_empty or copies):
        notes.append(message("{path} was behind the project's data, and was brought up to date.", path=path))
    if copies:
        notes.append(message("Another copy of the list of items was found, and merged in: {files}.", files=copies))
    known = {item.revision for item in before.items}
    if back := [item.name for item in news.items if item.revision not in known]:
        notes.append(message("Brought into the project ({count}): {items}.", count=len(back), items=listed(back)))
    return notes
