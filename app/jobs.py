"""Long work in background threads, with progress, time left and cancel."""

import threading
import time
from collections.abc import Callable
from typing import Any, Literal

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from ..core.progress import CancelledError, Progress
from .faults import describe_fault

State = Literal["waiting", "running", "done", "failed", "cancelled"]

# A judgement: a small job need not wait for a long one, and each job already uses every core.
_MOST_AT_ONCE = 2
# How often progress is shown; a judgement.
_TICK_MS = 100
# A judgement of how long a job must run before its pace tells the time left.
_SETTLING_SECONDS = 1.0


class Job:
    """Its thread only writes plain attributes, which the window reads on a timer, so no report can flood it."""

    def __init__(self, title: str, work: Callable[[Progress], Any], on_done: Callable[[Any], object] | None) -> None:
        self.title = title
        self.state: State = "waiting"
        self.fraction = 0.0
        self.step = ""
        self.failure = ""
        self.seconds = 0.0
        self.is_stopping = False
        self._work, self._on_done = work, on_done
        self._progress = Progress(self._record)
        self._thread: threading.Thread | None = None
        self._result: Any = None
        self._paced_from: tuple[float, float] | None = None

    @property
    def is_active(self) -> bool:
        """Whether it is waiting or running."""
        return self.state in ("waiting", "running")

    @property
    def seconds_left(self) -> float | None:
        """From the pace of the current step, since steps differ and the first may include compiling."""
        if self.state != "running" or self._paced_from is None:
            return None
        elapsed, gained = time.monotonic() - self._paced_from[0], self.fraction - self._paced_from[1]
        return (1 - self.fraction) * elapsed / gained if elapsed > _SETTLING_SECONDS and gained > 0 else None

    def _record(self, fraction: float, step: str) -> None:
        if step != self.step:
            self._paced_from = None
        elif self._paced_from is None and fraction > self.fraction:
            self._paced_from = (time.monotonic(), fraction)
        self.fraction, self.step = fraction, step

    def _run(self) -> State:
        started = time.monotonic()
        try:
            self._result = self._work(self._progress)
        except CancelledError:
            return "cancelled"
        except Exception as error:
            self.failure = describe_fault(error)
            return "failed"
        finally:
            self.seconds = time.monotonic() - started
        return "done"


class Jobs(QObject):
    """Runs two jobs at a time; others wait their turn."""

    added = Signal(object)
    ticked = Signal()
    ended = Signal(object)
    _returned = Signal(object, str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.active: list[Job] = []
        self._timer = QTimer(self, interval=_TICK_MS)
        self._timer.timeout.connect(self.ticked)
        self._returned.connect(self._finish, Qt.ConnectionType.QueuedConnection)

    def start(self, title: str, work: Callable[[Progress], Any], on_done: Callable[[Any], object] | None = None) -> Job:
        """`work` must touch no widget. `on_done` gets its result on the window's thread; a failure is shown."""
        job = Job(title, work, on_done)
        self.active.append(job)
        self._launch_waiting()
        self._timer.start()
        self.added.emit(job)
        return job

    def cancel(self, job: Job) -> None:
        """A waiting job ends at once, and a running one when it next reports progress."""
        job.is_stopping = True
        job._progress.cancel()
        if job.state == "waiting":
            self._finish(job, "cancelled")

    def stop_all(self) -> None:
        """Cancel every job and wait until none is writing."""
        for job in reversed(self.active[:]):
            self.cancel(job)
        for job in self.active[:]:
            self._finish(job, "cancelled")

    def _launch_waiting(self) -> None:
        for job in self.active[:_MOST_AT_ONCE]:
            if job.state == "waiting":
                job.state = "running"
                job._thread = threading.Thread(target=self._work, args=(job,), name="interwell-job")
                job._thread.start()

    def _work(self, job: Job) -> None:
        self._returned.emit(job, job._run())

    def _finish(self, job: Job, state: State) -> None:
        if job not in self.active:
            return
        if job._thread:
            job._thread.join()
        job.state = state
        self.active.remove(job)
        self._launch_waiting()
        if not self.active:
            self._timer.stop()
        result, job._result = job._result, None
        if state == "done" and job._on_done:
            job._on_done(result)
        self.ended.emit(job)
