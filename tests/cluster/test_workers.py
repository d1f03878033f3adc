"""On two worker processes of this machine, reached over loopback."""

import os
import socket
import sys
import threading
import time
from pathlib import Path

import numpy as np
import pytest

from interwell.core import cluster as cluster_module
from interwell.core.cluster import ClusterError
from interwell.core.errors import DataError
from interwell.core.files import explained
from interwell.core.progress import CancelledError, Progress
from interwell.core.workers import Workers

from .conftest import local_cluster, tasks_waiting

OTHER_RELEASE = """
from interwell.core import sources
sources._digest = lambda files: "another"
"""


def scaled_row(table, row):
    return os.getpid(), table[row] * 2


def dying_once(marker, piece):
    if piece == 7 and not marker.exists():
        marker.touch()
        os._exit(1)
    return piece**2


def marking(folder, piece):
    (folder / str(piece)).touch()


def napping(seconds, piece):
    time.sleep(seconds)


def refusing(_, piece):
    raise DataError("Piece {piece} is bad.", piece=piece)


def reading(_, path):
    with explained(path):
        return path.read_bytes()


def test_results_come_in_order_from_every_worker(cluster):
    table = np.random.default_rng(0).random((60, 30_000))
    reported = []
    progress = Progress(lambda fraction, _: reported.append(fraction))
    processes, rows = zip(
        *Workers(scheduler=cluster.scheduler_address).map(scaled_row, table, range(60), progress), strict=True
    )
    np.testing.assert_array_equal(rows, 2 * table)
    assert len(set(processes) - {os.getpid()}) == 2
    assert reported[-1] == 1


def test_cancelling_drops_the_pieces_that_have_not_begun(cluster):
    progress, started = Progress(), time.monotonic()
    threading.Timer(0.5, progress.cancel).start()
    with pytest.raises(CancelledError):
        list(Workers(scheduler=cluster.scheduler_address).map(napping, 1.0, range(500), progress))
    while tasks_waiting(cluster):
        assert time.monotonic() - started < 60
        time.sleep(0.05)


def test_a_task_s_error_keeps_its_kind_and_unseen_files_are_explained(cluster):
    workers = Workers(scheduler=cluster.scheduler_address)
    with pytest.raises(DataError, match="Piece 3 is bad"):
        list(workers.map(refusing, None, [3], Progress()))
    with pytest.raises(ClusterError, match=r"was not found.*at the same paths"):
        list(workers.map(reading, None, [Path("no such file")], Progress()))


def test_a_worker_with_another_version_is_named_even_if_it_joins_during_the_job(tmp_path):
    def pieces():
        return Workers(scheduler=growing.scheduler_address).map(marking, tmp_path, range(4), Progress())

    def join():
        growing.new_spec["options"]["preload"] = [OTHER_RELEASE]
        growing.scale(1)

    named = r"worker at tcp://127\.0\.0\.1:\d+ does not have the same Interwell"
    with local_cluster(0) as growing:
        joining = threading.Thread(target=lambda: (wait_for_tasks(growing), join()))
        joining.start()
        with pytest.raises(ClusterError, match=named):
            list(pieces())
        joining.join()
        with pytest.raises(ClusterError, match=named):
            list(pieces())
    assert list(tmp_path.iterdir()) == []


def wait_for_tasks(cluster):
    deadline = time.monotonic() + 60
    while not tasks_waiting(cluster) and time.monotonic() < deadline:
        time.sleep(0.05)


def test_a_worker_that_dies_costs_only_time(cluster, tmp_path):
    squares = Workers(scheduler=cluster.scheduler_address).map(dying_once, tmp_path / "died", range(30), Progress())
    assert list(squares) == [piece**2 for piece in range(30)]
    assert (tmp_path / "died").exists()


def test_a_cluster_without_workers_or_that_shuts_down_is_named(monkeypatch):
    with local_cluster(0) as empty:
        workers = Workers(scheduler=empty.scheduler_address)
        with monkeypatch.context() as patch, pytest.raises(ClusterError, match="no workers"):
            patch.setattr(cluster_module, "SECONDS_WITHOUT_WORKERS", 0)
            list(workers.map(napping, 0, [1], Progress()))
        closing = threading.Timer(1, empty.close)
        closing.start()
        with pytest.raises(ClusterError, match=r"was lost|answers at"):
            list(workers.map(napping, 0, [1], Progress()))
        closing.join()


@pytest.mark.parametrize("address", ["tcp://127.0.0.1:{port}", "nonsense://127.0.0.1:{port}", "127.0.0.1:port"])
def test_an_address_at_which_nothing_answers_is_named(monkeypatch, address):
    pytest.importorskip("distributed")
    monkeypatch.setattr(cluster_module, "SECONDS_TO_CONNECT", 0.3)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = address.format(port=closed.getsockname()[1])
        with pytest.raises(ClusterError, match=f"No dask scheduler answers at {address}"):
            list(Workers(scheduler=address).map(napping, 0, [1], Progress()))


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(ClusterError, match="“cluster” extra"):
        list(Workers(scheduler="tcp://127.0.0.1:1").map(napping, 0, [1], Progress()))
