import pytest

from interwell.core.progress import CancelledError, Progress
from interwell.core.workers import Workers


def test_steps_share_out_the_whole():
    heard = []
    job = Progress(lambda fraction, label: heard.append((round(fraction, 6), label)))
    job.step("read", 0.2).report(0.5)
    rest = job.step("build")
    rest.step("", 0.5).report(0.5)
    rest.step("save").report(2)
    assert heard == [
        (0, "read"),
        (0.1, "read"),
        (0.2, "build"),
        (0.2, "build"),
        (0.4, "build"),
        (0.6, "save"),
        (1, "save"),
    ]


@pytest.mark.parametrize("threads", [1, 3])
def test_workers_keep_the_order(threads):
    assert list(Workers(threads).map(pow, 2, range(40), Progress())) == [2**k for k in range(40)]


def test_cancelling_stops_the_pieces_that_have_not_begun():
    job, begun = Progress(), []
    with pytest.raises(CancelledError):
        for _ in Workers(2).map(list.append, begun, range(1000), job.step("work")):
            job.cancel()
    assert len(begun) <= 6
