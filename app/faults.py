"""Our own bugs: logged with their traceback, and owned up to."""

import traceback
from contextlib import suppress
from datetime import datetime

from platformdirs import user_log_path

from ..core.errors import InterwellError
from ..core.messages import tr

# A judgement: a larger log is started afresh.
_MOST_LOG_BYTES = 2**21


def describe_fault(error: BaseException) -> str:
    """What to tell the user of any exception. One that is not theirs to mend is logged first."""
    if isinstance(error, InterwellError):
        return str(error)
    if isinstance(error, MemoryError):
        return tr("The memory ran out. Close other programs, or make the job smaller. Nothing was lost.")
    path = user_log_path("Interwell", appauthor=False) / "faults.log"
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        is_full = path.exists() and path.stat().st_size > _MOST_LOG_BYTES
        with path.open("w" if is_full else "a", encoding="utf-8") as log:
            log.write(f"\n{datetime.now().isoformat(timespec='seconds')}\n{''.join(traceback.format_exception(error))}")
    return tr(
        "This is a fault in Interwell, not in your data, and nothing was lost: {fault}. The details are in {path}.",
        fault=f"{type(error).__name__}: {error}"[:300],
        path=path,
    )
