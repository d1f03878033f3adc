"""How a long function reports, and how it is stopped."""

import threading
from collections.abc import Callable

Listener = Callable[[float, str], None]


class CancelledError(Exception):
    """The user stopped the job."""


class Progress:
    """A job, or one step of it. Reporting raises `CancelledError` once the job is cancelled.

    The listener gets the fraction of the whole job that is done and the current step's label.
    """

    def __init__(self, listener: Listener | None = None) -> None:
        self._listener = listener
        self._stop = threading.Event()
        self._label = ""
        self._start, self._span = 0.0, 1.0
        self._handed_out = 0.0

    def step(self, label: str, share: float = 1.0) -> "Progress":
        """Begin the next step, which takes `share` of this one, or as much as is left."""
        share = min(share, 1.0 - self._handed_out)
        part = Progress(self._listener)
        part._stop, part._label = self._stop, label or self._label
        part._start, part._span = self._start + self._span * self._handed_out, self._span * share
        self._handed_out += share
        part.report(0.0)
        return part

    def silent(self) -> "Progress":
        """For work done side by side with other work: it can be cancelled, and reports to nobody."""
        part = Progress()
        part._stop = self._stop
        return part

    def report(self, fraction: float) -> None:
        """Say how much of this step is done."""
        self.check()
        if self._listener is not None:
            self._listener(self._start + self._span * min(max(fraction, 0.0), 1.0), self._label)

    def check(self) -> None:
        """Stop here if the job was cancelled."""
        if self._stop.is_set():
            raise CancelledError

    def cancel(self) -> None:
        """Ask the whole job to stop; safe from any thread."""
        self._stop.set()
