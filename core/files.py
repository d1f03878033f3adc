"""Writing files so that a reader finds the old one or the new one, never a part."""

import errno
import os
import secrets
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .errors import FileError


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turn the system's complaints about `path` into errors that say what to do."""
    try:
        yield
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            raise FileError("{path}: the disk is full. Free some space and try again.", path=path) from error
        if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
            raise FileError(
                "{path}: access is denied. The place may be read-only, or the file open in another program.", path=path
            ) from error
        if error.errno == errno.ENOENT:
            raise FileError("{path} was not found. It may have been moved or renamed.", path=path) from error
        if error.errno == errno.EISDIR:
            raise FileError("{path} is a folder, and a file is needed.", path=path) from error
        raise FileError("{path}: {reason}.", path=path, reason=error.strerror or error) from error


@contextmanager
def replacing(path: Path, *, durable: bool = True) -> Iterator[Path]:
    """Yield a draft beside `path`, with the same extension, that takes its place if the block succeeds.

    `durable` also waits until the bytes are on the disk, so that a power cut cannot leave an empty file.
    """
    draft = path.with_name(f".draft-{secrets.token_hex(4)}{path.suffix}")
    try:
        with explained(path):
            path.parent.mkdir(parents=True, exist_ok=True)
            yield draft
            if durable:
                with draft.open("rb+") as stream:
                    os.fsync(stream.fileno())
            _replace(draft, path)
    finally:
        with suppress(OSError):
            draft.unlink()


def _replace(draft: Path, path: Path) -> None:
    # On Windows a virus scanner or an indexer may hold the old file for a moment.
    for pause in (0.02, 0.1, 0.4):
        with suppress(PermissionError):
            draft.replace(path)
            return
        time.sleep(pause)
    draft.replace(path)
