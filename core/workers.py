"""Where the pieces of a job run."""

import os
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any, TypeVar

from .progress import Progress

Shared = TypeVar("Shared")
Piece = TypeVar("Piece")
Result = TypeVar("Result")

# A judgement: short enough for a cancel to feel immediate.
_CANCEL_POLL_SECONDS = 0.05


def usable_cores() -> int:
    """The cores that this process may run on."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@dataclass(frozen=True)
class Workers:
    """Local threads, one a core unless `threads` says otherwise; or the cluster whose `scheduler` is given."""

    threads: int | None = None
    scheduler: str | None = None

    @property
    def local(self) -> "Workers":
        """For steps that are too small to send away, or that need this machine's memory or files."""
        return Workers(self.threads)

    def can_write(self, samples: object) -> bool:
        """Whether tasks may write their pieces there themselves, instead of handing them back.

        Machines share neither memory nor, safely, the pages of one file.
        """
        return not self.scheduler or getattr(samples, "has_a_file_for_each_piece", False)

    def map(
        self, task: Callable[[Shared, Piece], Result], shared: Shared, pieces: Sequence[Piece], progress: Progress
    ) -> Iterator[Result]:
        """Yield `task(shared, piece)` for each piece, in order, with only a few results in memory at once.

        On a cluster a task works on a copy of `shared` and may run twice: see `can_write`.
        """
        if self.scheduler:
            from .cluster import map_on_cluster

            return map_on_cluster(self.scheduler, partial(_with_serial_blas, task, shared), pieces, progress)
        return self._map_on_threads(task, shared, pieces, progress)

    def _map_on_threads(
        self, task: Callable[[Shared, Piece], Result], shared: Shared, pieces: Sequence[Piece], progress: Progress
    ) -> Iterator[Result]:
        threads = self.threads or usable_cores()
        with _SERIAL_BLAS.held(), ThreadPoolExecutor(threads, thread_name_prefix="interwell-worker") as pool:
            running: deque[Future[Result]] = deque()
            try:
                for done in range(len(pieces)):
                    while len(running) < 3 * threads and done + len(running) < len(pieces):
                        running.append(pool.submit(task, shared, pieces[done + len(running)]))
                    while not wait([running[0]], _CANCEL_POLL_SECONDS).done:
                        progress.check()
                    yield running.popleft().result()
                    progress.report((done + 1) / len(pieces))
            finally:
                for future in running:
                    future.cancel()


def _with_serial_blas(task: Callable[[Shared, Piece], Result], shared: Shared, piece: Piece) -> Result:
    with _SERIAL_BLAS.held():
        return task(shared, piece)


@lru_cache(1)
def _thread_pools(modules: int) -> Any:
    """Listing the loaded libraries is slow, and only importing a module adds one."""
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()


class _SerialBlas:
    """Keeps BLAS on one thread while any pool runs. The limit is process-wide, so jobs must share it."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._pools = 0
        self._limit = ExitStack()

    @contextmanager
    def held(self) -> Iterator[None]:
        with self._lock:
            if self._pools == 0:
                self._limit.enter_context(_thread_pools(len(sys.modules)).limit(limits=1, user_api="blas"))
            self._pools += 1
        try:
            yield
        finally:
            with self._lock:
                self._pools -= 1
                if self._pools == 0:
                    self._limit.close()


_SERIAL_BLAS = _SerialBlas()
