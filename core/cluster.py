"""Running the pieces of a job on a dask.distributed cluster."""

import pickle
import time
import warnings
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from functools import cached_property, partial
from typing import Any, TypeVar

from .errors import FileError, InterwellError, ProjectError
from .progress import Progress
from .sources import core_digest

Result = TypeVar("Result")

# All four are judgements. A scheduler on a local network answers at once; a worker may take a minute to start again.
SECONDS_TO_CONNECT = 5.0
SECONDS_WITHOUT_WORKERS = 60.0
# Short enough for a cancel to feel immediate, and long enough not to load the scheduler.
_CANCEL_POLL_SECONDS = 0.05
_SECONDS_BETWEEN_COUNTS = 1.0


class ClusterError(InterwellError):
    """The cluster cannot be reached, or cannot do the job."""


def map_on_cluster(
    address: str, task: Callable[[Any], Result], pieces: Sequence[Any], progress: Progress
) -> Iterator[Result]:
    """Yield `task(piece)` for each piece, in order. The task, with all that it holds, goes to each worker once."""
    with _connected(address, progress) as cluster:
        parcel = cluster.send(task)
        running: deque[Any] = deque()
        for done in range(len(pieces)):
            while len(running) < 3 * max(cluster.threads, 1) and done + len(running) < len(pieces):
                running.append(cluster.start(parcel, pieces[done + len(running)]))
            yield cluster.result_of(running.popleft())
            progress.report((done + 1) / len(pieces))


class _Parcel:
    """Travels as bytes and is opened by the first piece that needs it, so a fault in opening is that piece's."""

    def __init__(self, content: bytes) -> None:
        self._content = content

    def __reduce__(self) -> tuple[Any, ...]:
        return _Parcel, (self._content,)

    def __sizeof__(self) -> int:
        # Were it known to be large, the scheduler would keep every piece on the one worker that has it.
        return 0

    @cached_property
    def task(self) -> Callable[[Any], Any]:
        return pickle.loads(self._content)


def _run_piece(parcel: _Parcel, piece: bytes, digest: str) -> Any:
    """The check goes with every piece, because a worker may join at any time."""
    if digest != core_digest():
        raise ClusterError("A worker of the cluster has another version of Interwell. Install one on every machine.")
    return parcel.task(pickle.loads(piece))


class _Cluster:
    """Every call that can block runs on a helper thread, while this one watches for cancelling."""

    def __init__(self, address: str, client: Any, helper: ThreadPoolExecutor, progress: Progress) -> None:
        self._address, self._client, self._helper, self._progress = address, client, helper, progress
        self._counted_at = self._staffed_at = time.monotonic()
        self.threads = 0

    def require_same_version(self) -> None:
        """By the source itself: two states of the code may bear one version number."""
        found = self._patiently(partial(self._client.run, core_digest, on_error="return"))
        for worker, theirs in found.items():
            if theirs != core_digest() and isinstance(theirs, str | ImportError):
                raise ClusterError(
                    "The worker at {worker} does not have the same Interwell as this computer. "
                    "Install one version on every machine.",
                    worker=worker,
                )

    def count_threads(self) -> None:
        self.threads = sum(self._patiently(self._client.nthreads).values())
        self._counted_at = time.monotonic()
        if self.threads:
            self._staffed_at = self._counted_at
        elif self._counted_at - self._staffed_at > SECONDS_WITHOUT_WORKERS:
            raise ClusterError(
                "The cluster at {address} has no workers. Start some, or run the job on this computer.",
                address=self._address,
            )

    def send(self, task: Callable[[Any], Any]) -> Any:
        # As a task's argument, which the scheduler keeps; scattered data would die with its worker.
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            return self._client.submit(_Parcel, pickle.dumps(task, pickle.HIGHEST_PROTOCOL), pure=False)

    def start(self, parcel: Any, piece: Any) -> Any:
        return self._client.submit(_run_piece, parcel, pickle.dumps(piece), core_digest(), pure=False)

    def result_of(self, running: Any) -> Any:
        from distributed import KilledWorker

        result = self._helper.submit(running.result)
        while True:
            if time.monotonic() - self._counted_at > _SECONDS_BETWEEN_COUNTS:
                self.count_threads()
            if wait([result], _CANCEL_POLL_SECONDS).done:
                break
            self._progress.check()
        if result.exception() is not None and self._client.status == "running":
            # A late worker with an older release, or none, fails in its own way. Name the cause instead.
            self.require_same_version()
        try:
            return result.result()
        except KilledWorker:
            raise ClusterError(
                "Workers of the cluster died again and again on one piece of the job. They may need more memory."
            ) from None
        except (FileError, ProjectError) as error:
            raise ClusterError(
                "A worker of the cluster failed: {reason} Every worker must see the project or the input files "
                "at the same paths as this computer.",
                reason=error.message,
            ) from error

    def _patiently(self, call: Callable[[], Result]) -> Result:
        answer = self._helper.submit(call)
        while not wait([answer], _CANCEL_POLL_SECONDS).done:
            self._progress.check()
            if self._client.status != "running":
                raise ConnectionError
        return answer.result()


@contextmanager
def _connected(address: str, progress: Progress) -> Iterator[_Cluster]:
    """Leaving drops every piece that has not begun."""
    helper = ThreadPoolExecutor(3, thread_name_prefix="interwell-cluster")
    connecting = helper.submit(_connect, address)
    try:
        while not wait([connecting], _CANCEL_POLL_SECONDS).done:
            progress.check()
        client = connecting.result()
        try:
            cluster = _Cluster(address, client, helper, progress)
            cluster.require_same_version()
            cluster.count_threads()
            yield cluster
        except Exception as error:
            if isinstance(error, OSError | CancelledError) or type(error).__name__ == "ClosedClientError":
                raise ClusterError(
                    "The connection to the cluster at {address} was lost. Start the job again.", address=address
                ) from error
            raise
    finally:
        helper.submit(_disconnect, connecting)
        helper.shutdown(wait=False)


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise ClusterError(
            "Running on a cluster needs dask.distributed, which is not installed. "
            "Install Interwell with its “cluster” extra, or leave the scheduler's address empty."
        ) from None
    try:
        return Client(address.strip(), timeout=SECONDS_TO_CONNECT, set_as_default=False, name="interwell")
    except (OSError, ValueError, TypeError) as error:
        raise ClusterError(
            "No dask scheduler answers at {address}. Check that it is running, and that the address looks like "
            "tcp://host:8786; or leave the address empty to work on this computer.",
            address=address,
        ) from error


def _disconnect(connecting: Future[Any]) -> None:
    if connecting.exception() is None:
        connecting.result().close()
