"""How soon the window is up, and how lively it stays while jobs run."""

import os
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

from tests.benchmarks.measure import Figure, best_seconds

BARE_WINDOW = """
import pyqtgraph
from PySide6.QtWidgets import QApplication, QMainWindow
application = QApplication([])
window = QMainWindow()
window.setCentralWidget(pyqtgraph.PlotWidget())
window.resize(1440, 860)
window.show()
"""
OUR_WINDOW = """
import interwell.app.cli.main
from interwell.app.startup import Launcher
launcher = Launcher()
application, window = launcher.application, launcher.window
"""
UNTIL_PAINTED = """
import os
while not window.windowHandle().isExposed():
    application.processEvents()
window.repaint()
os._exit(0)
"""
JOBS = {"property_cube": {}, "map": {}, "realizations": {"count": 200}}


def run():
    with tempfile.TemporaryDirectory() as folder:
        variables = os.environ | {"XDG_CONFIG_HOME": folder}

        def start(script):
            command = [sys.executable, "-c", script + UNTIL_PAINTED]
            return best_seconds(lambda: subprocess.run(command, env=variables, check=True), 5)

        ours, bare = start(OUR_WINDOW), start(BARE_WINDOW)
        detail = f"{ours:.2f} s against {bare:.2f} s"
        yield Figure("Start, over a bare PySide6 and pyqtgraph window", ours / bare, at_most=2, detail=detail)

        # Another process, so that the jobs load their libraries and kernels as a user's first jobs do.
        subprocess.run([sys.executable, "-m", "interwell.app.cli", "demo", folder, "--no-window"], check=True)
        command = [sys.executable, "-m", __name__, folder]
        lines = subprocess.run(command, env=variables, check=True, stdout=subprocess.PIPE, text=True).stdout
    for kind, stall, cancel in map(str.split, lines.splitlines()):
        yield Figure(f"Longest stall during the first {kind} job", float(stall), "ms", at_most=100)
        yield Figure(f"Slowest of 8 cancels of a {kind} job", float(cancel), "s", at_most=1)


def watch_jobs(folder):
    from PySide6.QtCore import Qt, QTimer

    from interwell.app.startup import Launcher
    from interwell.core.project.proposal import propose
    from interwell.core.project.recipes.catalogue import recipe_class

    launcher = Launcher()
    launcher.take_charge()
    launcher.open(folder)
    launcher.settle()
    session, beats = launcher.window.session, []
    pulse = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)
    pulse.timeout.connect(lambda: session.jobs.active and beats.append(time.perf_counter()))
    pulse.start()
    for kind, settings in JOBS.items():
        recipe = propose(recipe_class(kind), session.contents, **settings)
        beats[:] = [time.perf_counter()]
        job = session.run(recipe)
        launcher.settle()
        assert job.state == "done", job.failure
        stall = max(later - earlier for earlier, later in pairwise(beats))
        job = session.run(recipe)
        launcher.settle()
        cancel = max(seconds_to_cancel(launcher, recipe, job.seconds * step / 9) for step in range(1, 9))
        print(kind, 1000 * stall, cancel)
    launcher.window.close()


def seconds_to_cancel(launcher, recipe, after):
    job, started = launcher.window.session.run(recipe), time.perf_counter()
    launcher.wait_until(lambda: time.perf_counter() > started + after)
    asked = time.perf_counter()
    launcher.window.session.jobs.cancel(job)
    launcher.wait_until(lambda: not job.is_active)
    return time.perf_counter() - asked


if __name__ == "__main__":
    watch_jobs(Path(sys.argv[1]))
