"""Keeping a project's files in step with what it holds.

One rule governs removal. A revision's folder goes only on positive evidence, left by this same writer: a record that
the user retired it, or a mark that it was never finished. That a list lacks it is evidence of nothing.
"""

from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from pydantic import JsonValue

from ...errors import FileError, InterwellError
from ...files import explained, replacing, require_reachable
from ...messages import Message, message
from .journal import JOURNAL_NAME, Journal
from .manifest import MANIFEST_NAME, SPARE_NAME, Item, Manifest, Record
from .merging import merged, news_in, next_clock, step_to, without_clashes
from .recovery import Findings, examine, manifest_like_files
from .revisions import Revisions, holds_revisions

# Seconds to wait for a manifest that another program holds. A judgement: short, as the step is in the journal already.
_PATIENCE = 0.3

_Look = tuple[int, int, int] | None
"""A file's size, time and number, which change when it is replaced."""


def is_project(folder: Path) -> bool:
    """Whether the folder holds a project, or the data of one whose manifests are lost."""
    return any((folder / name).exists() for name in (MANIFEST_NAME, SPARE_NAME, JOURNAL_NAME)) or holds_revisions(
        folder
    )


def write_project(folder: Path, manifest: Manifest) -> None:
    """Write the files that make a folder, which holds this manifest's revisions, a project."""
    for name in (MANIFEST_NAME, SPARE_NAME):
        with replacing(folder / name) as draft:
            draft.write_bytes(manifest.as_json())
    Journal(folder).append(manifest)


class Store:
    """One open project's files. Only the holder of the project's lock may call what writes, one thread at a time."""

    def __init__(self, folder: Path, *, writable: bool) -> None:
        self.folder, self.revisions = folder, Revisions(folder)
        self.notes: list[Message] = []
        """What the user should know, for the caller to take away."""
        self._journal, self._writable = Journal(folder), writable
        self._seen: dict[Path, _Look] = {}
        self._behind: set[str] = set()
        self._unread: Collection[str] = ()
        self.manifest = Manifest()
        self._load(None)

    def catch_up(self) -> None:
        """Merge in whatever another program or machine has changed. It never fails, so it cannot cost a result."""
        try:
            with explained(self.folder):
                require_reachable(self.folder)
                if self._unread or self._look() != self._seen:
                    self._load(self.manifest)
        except InterwellError as error:
            self._unread = (MANIFEST_NAME, SPARE_NAME)
            self.notes.append(error.message)

    def commit(self, items: Iterable[Item], settings: Mapping[str, JsonValue], unseen: Collection[str] = ()) -> None:
        """Make these the project's contents. If this raises, nothing has changed."""
        require_reachable(self.folder)
        step = step_to(items, settings, self.manifest, self.revisions.writer, unseen)
        self._adopt(without_clashes(merged(self.manifest, step)))

    def tidy(self) -> None:
        """Free the room of what this writer retired or left unfinished. No job or undo step may still need it."""
        if self._unread:
            return
        writer, records, erased = self.revisions.writer, self.manifest.records, {}
        for revision in self.revisions.present() - records.keys():
            if self.revisions.unfinished_by(revision) == {writer}:
                self.revisions.erase(revision)
        clock = next_clock(self.manifest)
        for revision, record in records.items():
            if record.stamp.state == "retired" and record.stamp.writer == writer and self.revisions.erase(revision):
                erased[revision] = Record(record.stamp.model_copy(update={"state": "erased", "clock": clock}))
        with suppress(FileError, OSError):
            self._adopt(merged(self.manifest, Manifest(erased)))
            self._journal.compact(self.manifest)
            for draft in self.folder.glob(".draft-*.json"):
                draft.unlink()

    def _load(self, held: Manifest | None) -> None:
        seen = self._look()
        found = examine(self.folder, self.revisions, self._journal, held)
        self.manifest, self._seen, self._unread = found.manifest, seen, found.unreadable.keys()
        self.notes += found.notes
        if self._writable:
            self._mend(found)

    def _mend(self, found: Findings) -> None:
        """Bring up to date each file that is behind. This is also what turns a version 1 folder into today's."""
        with suppress(FileError):
            self._append(news_in(self.manifest, found.journalled))
        for revision, said in found.folder_records.items():
            record = self.manifest.records.get(revision)
            if record and not news_in(Manifest({revision: record}, self.manifest.settings), said).is_empty:
                self._describe(revision, {})
        self._behind = {name for name in (MANIFEST_NAME, SPARE_NAME) if not found.is_current(name)}
        for name in self._behind - found.lists.keys() - found.unreadable.keys():
            self._journal.keep_damaged(self.folder / name)
        self._publish()

    def _adopt(self, manifest: Manifest) -> None:
        step, before = news_in(manifest, self.manifest), self.manifest
        self._append(step)
        # The step has happened. What follows only spreads the news, and is done later if it fails now.
        self.manifest = manifest
        retired = {item.id: item.revision for item in before.items if not manifest.records[item.revision].item}
        # Every folder carries the settings, so that whichever remain can tell them.
        for revision, record in (manifest if step.settings else step).records.items():
            replaced = retired.get(record.item.id) if record.item else None
            self._describe(revision, {replaced: manifest.records[replaced]} if replaced else {})
        if not step.is_empty:
            self._behind = {MANIFEST_NAME, SPARE_NAME}
        self._publish()

    def _append(self, step: Manifest) -> None:
        if not step.is_empty:
            path = self._journal.append(step)
            self._seen[path] = _look_at(path)

    def _describe(self, revision: str, replaced: Mapping[str, Record]) -> None:
        records = {revision: self.manifest.records[revision], **replaced}
        with suppress(FileError):
            self.revisions.write_record(revision, Manifest(records, self.manifest.settings))

    def _publish(self) -> None:
        names = sorted(self._behind.difference(self._unread))
        content = self.manifest.as_json() if names else b""
        for name in names:
            path = self.folder / name
            try:
                with replacing(path, patience=_PATIENCE) as draft:
                    draft.write_bytes(content)
            except FileError as error:
                self.notes.append(
                    message(
                        "Your work is saved, but a list of it will be updated later. {reason}", reason=error.message
                    )
                )
            else:
                self._behind.remove(name)
                self._seen[path] = _look_at(path)

    def _look(self) -> dict[Path, _Look]:
        return {path: _look_at(path) for path in (*manifest_like_files(self.folder), *self._journal.files())}


def _look_at(path: Path) -> _Look:
    with suppress(OSError):
        status = path.stat()
        return status.st_size, status.st_mtime_ns, status.st_ino
    return None
