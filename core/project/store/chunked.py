"""Cubes and stacks on disk, as zarr v3 arrays that need not fit in memory.

The files are read and written directly: the zarr library is several times slower, answers a missing chunk with fill
values, and loads whatever codec an array names. Nothing is memory-mapped, since mapped pages count as resident.
"""

import itertools
import json
import math
import os
import secrets
import stat
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from io import FileIO
from pathlib import Path
from typing import Any, Self

import google_crc32c
import numpy as np

from ...errors import ProjectError
from ...files import explained, replace_patiently, sync_folder
from ...model import Samples, Singles
from ...model.blocks import block_of
from ...progress import Progress
from ...workers import Workers
from .chunked_cache import RECENT_CHUNKS
from .chunked_layout import Chunks, Layout, cube_chunks, stack_chunks

__all__ = ["ChunkedArray", "copy_samples", "cube_chunks", "stack_chunks"]

_METADATA = "zarr.json"
# Ours is under 1,000 bytes; the margin is a judgement.
_MOST_METADATA_BYTES = 10_000

_Place = tuple[int, ...]
_Overlap = tuple[int, slice, slice]
"""Along one axis: a piece's number, the wanted cells within it, and their place in the block."""


class ChunkedArray:
    """`Samples` in a folder. It is written in whole shards, and keeps no file open."""

    has_a_file_for_each_piece = True

    def __init__(self, folder: Path, layout: Layout) -> None:
        self.folder = folder.absolute()
        self._layout = layout
        self._cache_key = object()

    @classmethod
    def create(cls, folder: Path, shape: tuple[int, ...], chunks: Chunks) -> Self:
        """Begin an array in a new or empty folder."""
        layout = Layout(*(tuple(map(int, sizes)) for sizes in (shape, *chunks)))
        with explained(folder):
            folder.mkdir(parents=True, exist_ok=True)
            with (folder / _METADATA).open("x", encoding="utf-8") as stream:
                json.dump(layout.metadata(), stream, indent=1)
        return cls(folder, layout)

    @classmethod
    def open(cls, folder: Path) -> Self:
        """Open an array, which may be a stranger's. Damage to a chunk is found when that chunk is read."""
        path = folder / _METADATA
        with _reading(path):
            if not stat.S_ISDIR(folder.lstat().st_mode) or _plain_size(path) > _MOST_METADATA_BYTES:
                raise _damaged(path)
            try:
                layout = Layout.described_by(json.loads(path.read_bytes()))
            except (ValueError, RecursionError):
                raise _damaged(path) from None
            # A few tiles may be lost, but nobody should allocate for a shape that is only a promise.
            with os.scandir(folder) as entries:
                if sum(entry.stat(follow_symlinks=False).st_size for entry in entries) < math.prod(layout.shape):
                    raise _damaged(folder)
        return cls(folder, layout)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.folder, self._layout)

    @property
    def shape(self) -> tuple[int, ...]:
        """The number of cells along each axis."""
        return self._layout.shape

    def __getitem__(self, key: Any, /) -> Any:
        block = block_of(key, self.shape)
        values = np.empty(block.shape, np.float32)
        layout, axis = self._layout, self._layout.axis
        shards = [_overlaps(span, size) for span, size in zip(block.spans, layout.shard, strict=True)]
        for overlaps in itertools.product(*shards):
            place, within, target = zip(*overlaps, strict=True)
            chunks = _overlaps(range(within[axis].start, within[axis].stop), layout.chunk[axis])
            self._read_shard(place, list(within), chunks, values[target])
        return values.reshape(block.picked_shape)[()]

    def __setitem__(self, key: Any, values: Any, /) -> None:
        block = block_of(key, self.shape)
        for span, size, length in zip(block.spans, self._layout.shard, self.shape, strict=True):
            if span.start % size or (span.stop % size and span.stop != length):
                raise ValueError(f"{key} is not made of whole shards of {self._layout.shard}")
        values = np.broadcast_to(values, block.picked_shape).reshape(block.shape)
        shards = [_overlaps(span, size) for span, size in zip(block.spans, self._layout.shard, strict=True)]
        for overlaps in itertools.product(*shards):
            place, _, source = zip(*overlaps, strict=True)
            self._write_shard(place, values[source])

    def finish(self) -> None:
        """Check that every piece was written, and wait until all are on the disk."""
        with explained(self.folder):
            for draft in self.folder.glob(".draft-*"):
                draft.unlink(missing_ok=True)
            for path in (self.folder / _METADATA, *map(self._path, self._places())):
                if not path.exists():
                    raise _missing(path)
                with path.open("rb+") as stream:
                    os.fsync(stream.fileno())
        sync_folder(self.folder)
        sync_folder(self.folder.parent)

    def require_every_shard(self) -> None:
        """Check each file's size and index, which finds one that is missing or cut short without reading it all."""
        for place in self._places():
            with self._opened(place):
                pass

    def _read_shard(self, place: _Place, within: list[slice], chunks: list[_Overlap], values: Singles) -> None:
        axis = self._layout.axis
        # Whole tiles stream past once; only thin reads, such as slices and traces, come back for their neighbours.
        thin = 4 * values.size <= len(chunks) * self._layout.chunk_cells
        before = (slice(None),) * axis
        with ExitStack() as stack:
            stream = None
            for number, within[axis], target in chunks:
                key = self._cache_key, place, number
                chunk = RECENT_CHUNKS.get(key)
                if chunk is None:
                    stream = stream or stack.enter_context(self._opened(place))
                    chunk = self._read_chunk(stream, number)
                    if thin:
                        RECENT_CHUNKS.put(key, chunk)
                values[(*before, target)] = chunk[tuple(within)]

    @contextmanager
    def _opened(self, place: _Place) -> Iterator[FileIO]:
        path, layout = self._path(place), self._layout
        with _reading(path):
            if _plain_size(path) != layout.shard_bytes:
                raise _damaged(path)
            with FileIO(path) as stream:
                stream.seek(-len(layout.index), os.SEEK_END)
                if stream.read(len(layout.index)) != layout.index:
                    raise _damaged(path)
                yield stream

    def _read_chunk(self, stream: FileIO, number: int) -> Singles:
        words = np.empty(self._layout.chunk_cells + 1, "<u4")
        stream.seek(number * words.nbytes)
        if stream.readinto(words.data) != words.nbytes or google_crc32c.value(words[:-1]) != words[-1]:
            raise _damaged(Path(str(stream.name)))
        return words[:-1].view("<f4").reshape(self._layout.chunk)

    def _write_shard(self, place: _Place, values: Singles) -> None:
        layout, path = self._layout, self._path(place)
        words = np.empty((layout.chunks_in_shard, layout.chunk_cells + 1), "<u4")
        before, depth = (slice(None),) * layout.axis, layout.chunk[layout.axis]
        for number, row in enumerate(words):
            chunk = row[:-1].view("<f4").reshape(layout.chunk)
            piece = values[(*before, slice(number * depth, (number + 1) * depth))]
            if piece.shape != chunk.shape:
                chunk.fill(np.nan)
            chunk[tuple(map(slice, piece.shape))] = piece
            row[-1] = google_crc32c.value(row[:-1])
        # Through a draft, so that a task which is killed or run twice leaves a whole file or none.
        draft = self.folder / f".draft-{secrets.token_hex(8)}"
        with explained(self.folder):
            with draft.open("xb") as stream:
                stream.write(words.data)
                stream.write(layout.index)
            replace_patiently(draft, path)

    def _places(self) -> Iterator[_Place]:
        counts = (math.ceil(length / size) for length, size in zip(self.shape, self._layout.shard, strict=True))
        return itertools.product(*map(range, counts))

    def _path(self, place: _Place) -> Path:
        return self.folder / f"c.{place[0]}.{place[1]}.{place[2]}"


def copy_samples(source: Samples, target: Samples, pieces: Sequence[Any], progress: Progress) -> None:
    """Copy piece by piece, in local threads: it is all disk, and the source may be a file that only we can see."""
    for _ in Workers().map(_copy_piece, (source, target), pieces, progress):
        pass


def _copy_piece(arrays: tuple[Samples, Samples], piece: Any) -> None:
    source, target = arrays
    target[piece] = source[piece]


def _overlaps(span: range, size: int) -> list[_Overlap]:
    found = []
    for number in range(span.start // size, math.ceil(span.stop / size) if span else 0):
        start, stop = max(span.start, number * size), min(span.stop, (number + 1) * size)
        found.append(
            (number, slice(start - number * size, stop - number * size), slice(start - span.start, stop - span.start))
        )
    return found


def _plain_size(path: Path) -> int:
    """Links, pipes and devices are refused: they lead out of the project, or never end."""
    status = path.lstat()
    if not stat.S_ISREG(status.st_mode):
        raise _damaged(path)
    return status.st_size


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    with explained(path):
        try:
            yield
        except (FileNotFoundError, NotADirectoryError):
            raise _missing(path) from None


def _missing(path: Path) -> ProjectError:
    return ProjectError(
        "{path} is missing from the project. Import or compute this item again, or restore the file from a copy.",
        path=path,
    )


def _damaged(path: Path) -> ProjectError:
    return ProjectError(
        "{path} is damaged. Import or compute this item again, or restore the file from a copy.", path=path
    )
