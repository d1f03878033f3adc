"""One writer at a time. The system releases the lock if the process dies."""

from collections.abc import Callable
from pathlib import Path

from ...errors import ProjectError


class NotWritableError(ProjectError):
    """The project can be opened only for looking."""


def lock_for_writing(folder: Path) -> Callable[[], None]:
    """Take the project's lock, and return the function that releases it."""
    import filelock

    path = folder / "interwell.lock"
    lock = filelock.FileLock(path, timeout=0, thread_local=False)
    try:
        # Taking the lock empties the file, which must therefore not stand for another.
        if path.is_symlink() or (path.exists() and (not path.is_file() or path.stat().st_nlink > 1)):
            path.unlink()
        lock.acquire()
    except filelock.Timeout:
        raise NotWritableError(
            "{folder} is open in another Interwell window or command. Close it there to make changes here.",
            folder=folder,
        ) from None
    except OSError as error:
        raise NotWritableError(
            "{folder} cannot be written to ({reason}). Copy the project to another place to make changes.",
            folder=folder,
            reason=error.strerror or error,
        ) from error
    return lock.release
