import sys

import numpy as np
import threadpoolctl

from interwell.core.progress import Progress
from interwell.core.workers import Workers


def blas_threads(*_):
    return {pool["num_threads"] for pool in threadpoolctl.threadpool_info() if pool["user_api"] == "blas"}


def test_blas_has_one_thread_only_while_pieces_run():
    with threadpoolctl.threadpool_limits(2, user_api="blas"):
        before = blas_threads()
        assert list(Workers(2).map(blas_threads, None, [0], Progress())) == [{1} if before else set()]
        assert blas_threads() == before


def test_libraries_are_listed_again_only_after_an_import(monkeypatch):
    def job():
        list(Workers(2).map(pow, 2, [0], Progress()))

    job()
    listings, controller = [], threadpoolctl.ThreadpoolController
    monkeypatch.setattr(threadpoolctl, "ThreadpoolController", lambda: listings.append(1) or controller())
    monkeypatch.setitem(sys.modules, "newly_imported", np)
    job()
    job()
    assert len(listings) == 1
