"""Whether a file is one that was imported before, and whether its content has changed."""

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import google_crc32c
import numpy as np

from ...errors import InterwellError
from ...files import explained
from ...model import Data
from ...progress import Progress
from ..contents import Contents
from ..kinds import kind_of
from ..store.encoding import encode
from .entries import Entry

# A judgement: few enough calls to keep up with a disk, and small enough to stay in the processor's cache.
_BLOCK_BYTES = 2**20


def source_of(entry: Entry) -> str:
    """The file's full path, with the sheet's title if it is one sheet of several."""
    return str(entry.path.absolute().with_name(entry.name.replace("/", " ").replace("\\", " ")))


def is_same_source(one: str, other: str) -> bool:
    """Whether two paths spell one file. Letter case counts only where the file system says that it does."""
    if one.casefold() != other.casefold():
        return False
    with suppress(OSError, ValueError):
        return os.path.normcase(one) == os.path.normcase(other) or Path(one).samefile(other)
    return False


def distinct_sources(paths: Iterable[str]) -> list[str]:
    """Each file once, as it was first spelled."""
    kept: list[str] = []
    spellings: dict[str, list[str]] = {}
    for path in paths:
        alike = spellings.setdefault(path.casefold(), [])
        if not any(is_same_source(path, other) for other in alike):
            alike.append(path)
            kept.append(path)
    return kept


def checksum_of(path: Path, progress: Progress) -> str:
    """The file's size and CRC-32C: enough to notice a change, and several times faster than a cryptographic hash."""
    size = checksum = 0
    with explained(path), path.open("rb") as stream:
        while block := stream.read(_BLOCK_BYTES):
            progress.check()
            size, checksum = size + len(block), google_crc32c.extend(checksum, block)
    return f"{size}:{checksum:08x}"


def is_stored(data: Data, contents: Contents, item_id: str, progress: Progress) -> bool:
    """Whether the item holds exactly this data, which then must not put results out of date. Damaged data does not."""
    try:
        stored = contents.load(item_id)
        (description, arrays), (new_description, new_arrays) = encode(stored), encode(data)
        if description != new_description or arrays.keys() != new_arrays.keys():
            return False
        if not all(np.array_equal(arrays[key], new_arrays[key], equal_nan=True) for key in arrays):
            return False
        kind = kind_of(data)
        old, new = kind.samples(stored), kind.samples(data)
        if old is None or new is None:
            return True
        for piece in kind.pieces(data):
            progress.check()
            if not np.array_equal(old[piece], new[piece], equal_nan=True):
                return False
    except InterwellError:
        return False
    return old.shape == new.shape
