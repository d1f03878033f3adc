import logging

import pytest


def local_cluster(workers):
    """Processes of this machine, on loopback and with no dashboard."""
    return pytest.importorskip("distributed").LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        processes=True,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
        silence_logs=logging.CRITICAL,
    )


def tasks_waiting(cluster):
    return len(cluster.scheduler.tasks)


@pytest.fixture(scope="package")
def cluster():
    with local_cluster(2) as started:
        yield started
