"""The write-once folders under `data/`, one for each revision of an item."""

import hashlib
import os
import re
import secrets
import shutil
import socket
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ...errors import FileError, InterwellError, ProjectError
from ...files import explained, is_link, replacing, require_no_link, require_reachable
from ...limits import require_disk
from ...model import Data, Lattice, Samples, Survey
from ...progress import Progress
from ..kinds import kind_of
from .archive import read_archive, write_archive
from .chunked import ChunkedArray, copy_samples
from .chunked_layout import Chunks, cube_chunks, stack_chunks
from .encoding import decode, encode
from .manifest import TOKEN, DamagedManifestError, Item, Manifest, read_manifest
from .merging import merged

DATA_NAME = "data"
ONLY_PART = "data"
"""The key under which imported data is stored."""
_REPORT = "report.zip"
_RECORD = "item.json"
# An empty file of this name, followed by its writer's, lies in a folder until its step is committed.
_UNFINISHED = "unfinished-"


def new_id() -> str:
    """An id for an item."""
    return secrets.token_hex(8)


def new_revision() -> str:
    """Longer than in version 1, whose Interwell removes unlisted folders of 16 digits, and so leaves these alone."""
    return secrets.token_hex(10)


def holds_revisions(project_folder: Path) -> bool:
    """Whether there is stored data in it, whatever became of the manifests."""
    with suppress(OSError):
        folders = (project_folder / DATA_NAME).iterdir()
        return any(re.fullmatch(TOKEN, folder.name) and any(folder.glob("*.npz")) for folder in folders)
    return False


class Draft:
    """A revision being written. It is also the `Allocate` of the job that fills it."""

    def __init__(self, data_folder: Path, writer: str) -> None:
        self.revision = new_revision()
        self._folder = data_folder / self.revision
        self._allocated: dict[str, ChunkedArray] = {}
        require_reachable(data_folder.parent)
        with explained(self._folder):
            self._folder.mkdir(parents=True)
            try:
                (self._folder / f"{_UNFINISHED}{writer}").open("xb").close()
            except OSError:
                self.discard()
                raise

    def cube(self, part: str, survey: Survey) -> Samples:
        """Room on disk for a cube's samples."""
        return self._allocate(part, survey.shape, cube_chunks(survey.shape))

    def stack(self, part: str, lattice: Lattice, count: int) -> Samples:
        """Room on disk for `count` realizations."""
        shape = (count, *lattice.shape)
        return self._allocate(part, shape, stack_chunks(shape))

    def write(self, part: str, data: Data, progress: Progress) -> None:
        """Store one part; samples that are not here yet are copied in."""
        kind = kind_of(data)
        if (samples := kind.samples(data)) is not None:
            if samples is not self._allocated.get(part):
                copy_samples(samples, kind.room(data, part, self), kind.pieces(data), progress)
            self._allocated.pop(part).finish()
        write_archive(self._folder / f"{part}.npz", *encode(data))

    def inherit(self, revision: str, parts: Mapping[str, Data]) -> None:
        """Take another revision's content, with these parts described anew.

        Files are written once, so they are shared by hard links, and copied only on a disk that has none.
        """
        source = self._folder.with_name(revision)
        require_no_link(source)
        with explained(source):
            for path in sorted(source.rglob("*")):
                target = self._folder / path.relative_to(source)
                if is_link(path) or not target.parent.is_dir():
                    continue
                if path.parent == source and path.suffix not in (".npz", ".zarr", ".zip"):
                    continue
                if path.is_dir():
                    target.mkdir()
                elif path.suffix == ".npz" and path.stem in parts:
                    write_archive(target, *encode(parts[path.stem]))
                else:
                    try:
                        os.link(path, target)
                    except OSError:
                        shutil.copyfile(path, target)

    def write_report(self, report: Mapping[str, Any]) -> None:
        """Store a result's scores and findings, after its parts."""
        write_archive(self._folder / _REPORT, dict(report), {})

    def drop_scratch(self) -> None:
        """Remove room that a job asked for and did not hand back as a part."""
        for part in self._allocated:
            shutil.rmtree(self._folder / f"{part}.zarr", ignore_errors=True)

    def discard(self) -> None:
        """Remove all that was written, for a step that will not be committed."""
        _remove(self._folder)

    def _allocate(self, part: str, shape: tuple[int, int, int], chunks: Chunks) -> Samples:
        require_disk(self._folder, 4 * shape[0] * shape[1] * shape[2])
        self._allocated[part] = ChunkedArray.create(self._folder / f"{part}.zarr", shape, chunks)
        return self._allocated[part]


class Revisions:
    """Reads revisions and their records, starts new ones, and erases those that it is told to."""

    def __init__(self, project_folder: Path) -> None:
        self.folder = project_folder / DATA_NAME
        require_no_link(self.folder)
        place = f"{socket.gethostname()}\n{project_folder.resolve()}"
        self.writer = hashlib.sha256(place.encode(errors="replace")).hexdigest()[:16]
        """This folder on this machine. Whoever holds its lock knows that each earlier writer of this name is dead."""

    def draft(self) -> Draft:
        """Begin a revision, marked as unfinished."""
        return Draft(self.folder, self.writer)

    def present(self) -> set[str]:
        """The revisions that have a folder."""
        with explained(self.folder), suppress(FileNotFoundError, NotADirectoryError):
            return {path.name for path in self.folder.iterdir() if re.fullmatch(TOKEN, path.name)}
        return set()

    def read(self, revision: str, part: str, name: str) -> Data:
        """One part's data; `name` is the item's, for the error if it is damaged."""
        with self._reading(revision, f"{part}.npz", name) as path:
            return decode(*read_archive(path), lambda: ChunkedArray.open(path.with_suffix(".zarr")))

    def read_report(self, revision: str, name: str) -> dict[str, Any]:
        """A result's scores and findings."""
        with self._reading(revision, _REPORT, name) as path:
            return dict(read_archive(path)[0])

    def has_report(self, revision: str) -> bool:
        """Whether it is a result that was written to the end."""
        return bool(self._files(revision, _REPORT))

    def written_parts(self, revision: str) -> dict[str, float]:
        """When each part was written, the earliest first."""
        times = sorted((path.stat().st_mtime, path.stem) for path in self._files(revision, "*.npz"))
        return {part: moment for moment, part in times}

    def is_whole(self, item: Item) -> bool:
        """Whether every archive passes its checksums, and every file of samples is there at its full size."""
        try:
            for part in [part.key for part in item.parts] or [ONLY_PART]:
                data = self.read(item.revision, part, item.name)
                if isinstance(samples := kind_of(data).samples(data), ChunkedArray):
                    samples.require_every_shard()
            if item.role == "result":
                self.read_report(item.revision, item.name)
        except InterwellError:
            return False
        return True

    def is_vacant(self, revision: str) -> bool:
        """Whether its folder holds nothing."""
        return not self._files(revision, "*")

    def has_record(self, revision: str) -> bool:
        """Whether the folder has a record of its own, whole or not."""
        return (self.folder / revision / _RECORD).exists()

    def read_record(self, revision: str) -> Manifest:
        """What the folder says of itself, with any conflicted copies of that; empty if nothing can be read."""
        records = []
        for path in self._files(revision, "*.json"):
            with suppress(DamagedManifestError, FileError):
                records.append(read_manifest(path))
        return merged(*records)

    def write_record(self, revision: str, record: Manifest) -> None:
        """Let a committed revision's folder describe itself, and take away its mark."""
        folder = self.folder / revision
        for mark in self._files(revision, f"{_UNFINISHED}*"):
            with suppress(OSError):
                mark.unlink()
        with explained(folder):
            if folder.is_dir() and not is_link(folder):
                # The journal has this on the disk already, so there is no need to wait for anything.
                with replacing(folder / _RECORD, durable=False, patience=0) as draft:
                    draft.write_bytes(record.as_json())

    def unfinished_by(self, revision: str) -> set[str]:
        """The writers that marked it as unfinished. A record, even a damaged one, shows that it was finished later."""
        marks = [] if self._files(revision, "*.json") else self._files(revision, f"{_UNFINISHED}*")
        return {mark.name.removeprefix(_UNFINISHED) for mark in marks}

    def erase(self, revision: str) -> bool:
        """Remove its folder, and say whether it is gone."""
        folder = self.folder / revision
        with suppress(OSError):
            if not is_link(folder):
                _remove(folder)
            return not folder.exists()
        return False

    def _files(self, revision: str, pattern: str) -> list[Path]:
        folder = self.folder / revision
        with suppress(OSError):
            return [] if is_link(folder) else sorted(folder.glob(pattern))
        return []

    @contextmanager
    def _reading(self, revision: str, file_name: str, name: str) -> Iterator[Path]:
        path = self.folder / revision / file_name
        try:
            if is_link(path.parent):
                raise ValueError("a link")
            yield path
        except _DAMAGE as error:
            raise ProjectError(
                "The stored data of {item} is damaged or missing ({path}). Import or compute it again; "
                "the rest of the project is not affected.",
                item=name,
                path=path,
            ) from error


# All that reading a spoilt or forged archive can raise.
_DAMAGE = (
    OSError,
    EOFError,
    ValueError,
    LookupError,
    TypeError,
    AttributeError,
    RecursionError,
    NotImplementedError,
    zipfile.BadZipFile,
)


def _remove(folder: Path) -> None:
    """The data goes first, so that a removal which is cut short keeps the mark or the record that allowed it."""
    with suppress(OSError):
        for path in sorted(folder.iterdir(), key=lambda path: path.name.startswith((_UNFINISHED, _RECORD))):
            if path.is_dir() and not is_link(path):
                shutil.rmtree(path)
            else:
                path.unlink()
        folder.rmdir()
