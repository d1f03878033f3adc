"""The largest inputs and jobs that are taken on, and checks of free memory and disk."""

import shutil
from pathlib import Path

from .errors import FileError, LimitError
from .messages import Message, message

# Judgements: each is well past what a real field needs, and stops a damaged header from claiming all the memory.
# docs/limits.md says what each one counts.
MOST_TEXT_BYTES = 2**31
MOST_COLUMNS = 10_000
MOST_WELLS = 20_000
MOST_POINTS = 50_000_000
MOST_NODES = 100_000_000
MOST_BINS = 100_000_000
MOST_SAMPLES = 100_000
MOST_REALIZATIONS = 9_999


def byte_size(count: float) -> Message:
    """A size as people say it."""
    if count >= 1e9:
        return message("{size:,.1f} GB", size=count / 1e9)
    if count >= 1e7:
        return message("{size:,.0f} MB", size=count / 1e6)
    return message("{size:,.1f} MB", size=max(count / 1e6, 0.1))


def require_nodes(columns: float, rows: float) -> None:
    """Refuse a grid past the limit, before anything is allocated for it."""
    if not columns * rows <= MOST_NODES:
        raise LimitError(
            "A grid of {columns:,.0f} × {rows:,.0f} has {nodes:.3g} nodes; the limit is {limit:,}. "
            "Use a larger step or a smaller extent.",
            columns=float(columns),
            rows=float(rows),
            nodes=float(columns) * float(rows),
            limit=MOST_NODES,
        )


def require_memory(needed: float) -> None:
    """Refuse a job that would not fit in the memory that is free now."""
    import psutil

    free = psutil.virtual_memory().available
    if needed > free:
        raise LimitError(
            "The job needs about {needed} of memory and {free} is free. Close other programs, or make the job smaller.",
            needed=byte_size(needed),
            free=byte_size(free),
        )


def require_disk(folder: Path, needed: float) -> None:
    """Refuse a job whose output would not fit on the disk that holds `folder`."""
    try:
        existing = next(place for place in (folder.absolute(), *folder.absolute().parents) if place.exists())
        free = shutil.disk_usage(existing).free
    except (StopIteration, OSError) as error:
        raise FileError(
            "{folder} cannot be reached. Check that its drive or network share is connected.", folder=folder
        ) from error
    if needed > free:
        raise LimitError(
            "The job needs about {needed} in {folder} and {free} is free. Free some space, or choose another disk.",
            needed=byte_size(needed),
            folder=folder,
            free=byte_size(free),
        )
