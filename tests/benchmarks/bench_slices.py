"""Stepping through a stored 500³ cube in the real window, with the keyboard, each slice drawn before the next."""

import tempfile
import time
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest

from interwell.app.startup import Launcher
from interwell.core.messages import message
from interwell.core.model import Checkshots, Cube, Curve, Head, Survey, VerticalAxis, Well
from interwell.core.project.project import Project
from tests.benchmarks.measure import Figure

SIZE = 500
# Enough to cross several stored chunks, so that reading from the disk counts.
STEPS = 100


class Reflections:
    """Dipping layers with noise, made a tile at a time."""

    shape = (SIZE, SIZE, SIZE)

    def __getitem__(self, key):
        i, j, k = np.ix_(*(np.arange(SIZE, dtype=np.float32)[part] for part in (*key, slice(None))[:3]))
        layers = np.sin(0.6 * k + 0.05 * i + 4 * np.sin(j / 60))
        return layers + np.random.default_rng(0).random(layers.shape, np.float32) - 0.5


def store_field(folder):
    i, j = np.mgrid[:SIZE, :SIZE] * 25.0
    x, y = 5e5 + 0.9 * j - 0.436 * i, 6.5e6 + 0.436 * j + 0.9 * i
    survey = Survey(np.arange(SIZE), np.arange(SIZE), x, y, np.ones(x.shape, bool), VerticalAxis(1000, 2, SIZE))
    md, shots = np.arange(0, 2500, 0.2), Checkshots(np.array([0.0, 2500]), np.array([0.0, 2100]))
    with Project.create(folder) as project, project.edit(message("Import")) as edit:
        edit.add("Seismic", Cube(survey, Reflections(), "Amplitude", usual_range=(-1.4, 1.4)), role="seismic")
        edit.add(
            "Top", survey.as_map(1400 + 80 * np.sin(i / 3000) * np.cos(j / 4000), "Top", "ms", "time"), role="horizon"
        )
        for number, place in enumerate(np.random.default_rng(1).integers(x.size, size=30)):
            log = Curve("PHIE", "v/v", md, 0.2 + 0.1 * np.sin(md / 7))
            edit.add(f"W-{number}", Well("", Head(x.flat[place], y.flat[place]), (log,), checkshots=shots))


def window_on_large_cube(folder):
    store_field(folder)
    launcher = Launcher()
    launcher.take_charge()
    launcher.window.resize(1366, 768)
    launcher.window.session.open(Project(folder))
    return launcher


def stepping(launcher, what):
    launcher.settle()
    tab, ticks = launcher.window.tabs.current, [time.perf_counter()]
    clock = QTimer(interval=2)
    clock.timeout.connect(lambda: ticks.append(time.perf_counter()))
    clock.start()
    titles = set()
    for _ in range(STEPS):
        QTest.keyClick(tab.view, Qt.Key.Key_PageDown)
        while not tab.is_settled:
            launcher.application.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
        tab.view.repaint()
        titles.add(tab.view.drawing.title)
    clock.stop()
    rate, stall = len(titles) / (time.perf_counter() - ticks[0]), 1000 * np.diff(ticks).max()
    size = f"{tab.view.width()} × {tab.view.height()} pixels"
    yield Figure(f"{what} of a 500³ cube", rate, "a second", at_least=20, detail=size)
    yield Figure(f"{what}: longest stall of the window", stall, "ms", at_most=100)


def run():
    with tempfile.TemporaryDirectory() as scratch:
        launcher = window_on_large_cube(Path(scratch))
        window, session = launcher.window, launcher.window.session
        yield from stepping(launcher, "Slices along a horizon")
        session.set_display(horizon=None, sample=20)
        yield from stepping(launcher, "Time slices")
        window.tabs.bring_forward("section")
        yield from stepping(launcher, "Inlines")
        session.set_tab_choices("section", direction="crossline")
        yield from stepping(launcher, "Crosslines")
        window.close()
