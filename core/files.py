"""Writing files so that a reader finds the old one or the new one, never a part."""

import errno
import os
import secrets
import stat
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from .errors import FileError, ProjectError

# Seconds to wait for a file that another program holds. A judgement: a virus scanner is usually done by then.
_PATIENCE = 5.0
# Windows' IO_REPARSE_TAG_MOUNT_POINT, which `stat` defines only there.
_JUNCTION = 0xA0000003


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
def replacing(path: Path, *, durable: bool = True, patience: float = _PATIENCE) -> Iterator[Path]:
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
            replace_patiently(draft, path, patience)
    finally:
        with suppress(OSError):
            draft.unlink()


def replace_patiently(draft: Path, path: Path, patience: float = _PATIENCE) -> None:
    """Rename `draft` to `path`. On Windows a virus scanner or an indexer may hold either for some seconds."""
    pause = 0.01
    while patience > 0:
        with suppress(PermissionError):
            draft.replace(path)
            return
        time.sleep(min(pause, patience))
        patience, pause = patience - pause, 2 * pause
    draft.replace(path)


def sync_folder(folder: Path) -> None:
    """Wait until the folder's list of files is on the disk. Windows cannot open a folder, and journals it unasked."""
    with suppress(OSError), ExitStack() as stack:
        descriptor = os.open(folder, os.O_RDONLY)
        stack.callback(os.close, descriptor)
        os.fsync(descriptor)


def is_link(path: Path) -> bool:
    """True of symbolic links and of Windows junctions."""
    try:
        status = path.lstat()
    except (FileNotFoundError, NotADirectoryError):
        return False
    return stat.S_ISLNK(status.st_mode) or getattr(status, "st_reparse_tag", 0) == _JUNCTION


def require_no_link(path: Path) -> None:
    """Refuse a part of a project that leads out of its folder."""
    if is_link(path):
        raise ProjectError("{path} is a link to another place. Put the folder itself there.", path=path)


def require_reachable(folder: Path) -> None:
    """Refuse to go on when a folder has gone, with its drive or by being moved."""
    with suppress(OSError):
        if folder.is_dir():
            return
    raise FileError("{folder} cannot be reached. Check that its drive or network share is connected.", folder=folder)
