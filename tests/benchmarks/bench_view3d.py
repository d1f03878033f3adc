"""The 3D view and the well panel on a stored 500³ cube with 30 wells, each picture drawn before the next."""

import tempfile
import time
from pathlib import Path

import psutil
from PySide6.QtCore import QEventLoop, Qt
from PySide6.QtTest import QTest

from tests.benchmarks.bench_slices import SIZE, window_on_large_cube
from tests.benchmarks.measure import Figure

STEPS = 40


def rate(launcher, step, canvas):
    tab, start = launcher.window.tabs.current, time.perf_counter()
    for number in range(STEPS):
        step(number)
        while not tab.is_settled:
            launcher.application.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
        canvas.repaint()
    return STEPS / (time.perf_counter() - start)


def opened(launcher, key):
    launcher.window.tabs.bring_forward(key)
    launcher.settle()
    return launcher.window.tabs.current.view


def run():
    with tempfile.TemporaryDirectory() as scratch:
        launcher = window_on_large_cube(Path(scratch))
        window, session = launcher.window, launcher.window.session
        view = opened(launcher, "solid")
        size = f"{view.width()} × {view.height()} pixels"
        turning = rate(launcher, lambda _: QTest.keyClick(view, Qt.Key.Key_Left), view)
        yield Figure("Turning a 500³ cube in 3D", turning, "a second", detail=size)
        moving = rate(launcher, lambda number: session.set_display(inline=SIZE // 4 + number), view)
        yield Figure("Moving its inline in 3D", moving, "a second", detail=size)
        panel = opened(launcher, "wells")
        panning = rate(
            launcher, lambda n: QTest.keyClick(panel, (Qt.Key.Key_Up, Qt.Key.Key_Down)[n % 2]), panel.viewport()
        )
        yield Figure("Panning the well panel", panning, "a second")
        yield Figure("Memory of the window afterwards", psutil.Process().memory_info().rss / 1e9, "GB", at_most=2)
        window.close()
