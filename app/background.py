"""Quick work, such as reading a slice, kept off the window's thread."""

import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from ..core.progress import CancelledError, Progress
from .faults import describe_fault

_Request = tuple[Callable[[Progress], Any], Callable[[Any], object]]

_threads: dict[threading.Thread, Progress] = {}


class Latest(QObject):
    """Does one piece of work at a time; of the requests made meanwhile, only the newest is kept.

    Work must touch no widget. Its result is handed to `deliver` on the window's thread.
    """

    failed = Signal(str)
    busy_changed = Signal(bool)
    _ended = Signal(object, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._waiting: _Request | None = None
        self._running: tuple[threading.Thread, Progress, Callable[[Any], object]] | None = None
        self._is_unwanted = False
        self._ended.connect(self._finish, Qt.ConnectionType.QueuedConnection)

    @property
    def is_busy(self) -> bool:
        """Whether a request is being worked on."""
        return self._running is not None

    def request(self, work: Callable[[Progress], Any], deliver: Callable[[Any], object], *, stop: bool = False) -> None:
        """`stop` abandons the running work. Without it that is shown first, which keeps a dragged slider lively."""
        if stop:
            self.cancel()
        self._waiting = (work, deliver)
        if self._running is None:
            self._start_waiting()
            self.busy_changed.emit(True)

    def cancel(self) -> None:
        """Drop the waiting request, and stop the running one without showing its result."""
        self._waiting = None
        if self._running:
            self._is_unwanted = True
            self._running[1].cancel()

    def _start_waiting(self) -> None:
        if self._waiting is None:
            return
        (work, deliver), self._waiting, self._is_unwanted = self._waiting, None, False
        progress = Progress()
        thread = threading.Thread(target=self._work, args=(work, progress), name="interwell-latest")
        _threads[thread] = progress
        self._running = (thread, progress, deliver)
        thread.start()

    def _work(self, work: Callable[[Progress], Any], progress: Progress) -> None:
        result, error = None, None
        try:
            result = work(progress)
        except Exception as caught:
            error = caught
        # The widget that asked may be gone by now.
        with suppress(RuntimeError):
            self._ended.emit(result, error)
        _threads.pop(threading.current_thread(), None)

    def _finish(self, result: Any, error: Exception | None) -> None:
        if self._running is None:
            return
        (thread, _, deliver), self._running = self._running, None
        thread.join()
        is_wanted = not self._is_unwanted and not isinstance(error, CancelledError)
        self._start_waiting()
        if is_wanted and error is not None:
            self.failed.emit(describe_fault(error))
        elif is_wanted:
            deliver(result)
        if self._running is None:
            self.busy_changed.emit(False)


def is_anything_loading() -> bool:
    """Whether any background request is still running."""
    return bool(_threads)


def stop_loading() -> None:
    """Cancel all such work and wait for it, before a project closes."""
    running = dict(_threads)
    for progress in running.values():
        progress.cancel()
    for thread in running:
        thread.join()
