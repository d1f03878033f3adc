"""A rotated, oblong survey in which everything has a known place, and the mouse for tabs that show it."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QMouseEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from interwell.core.messages import message
from interwell.core.model import Checkshots, Cube, Curve, Head, Lattice, Survey, VerticalAxis, Well
from interwell.core.progress import Progress
from interwell.core.project.recipes.base import Outcome, Part
from tests.core.project.samples import Shift

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
NO_KEY = Qt.KeyboardModifier.NoModifier

BINS = Lattice(500_000.0, 6_500_000.0, 25.0, 30.0, columns=56, rows=40, rotation=20.0)
TIMES = VerticalAxis(1000.0, 4.0, 50)
SURVEY = Survey(np.arange(100, 140), np.arange(200, 256), *BINS.nodes(), np.ones(BINS.shape, bool), TIMES)
SHALE, SAND = 0.1, 0.3
BLOCK = np.s_[6:16, 10:24, 20:32]
UNKNOWN_FROM_CROSSLINE = 44
KB = 20.0
RESULT = "0123456789abcdef"


def at(inline, crossline, sample):
    """X, Y and time of a cell, by its indices."""
    return np.array([*BINS.to_world(crossline, inline), TIMES.first + TIMES.step * sample])


def md_at(time):
    """The velocity is 2500 m/s."""
    return KB + 1.25 * np.asarray(time)


def porosity():
    """A block of sand in shale. The top ten samples are undefined."""
    values = np.full(SURVEY.shape, SHALE, np.float32)
    values[BLOCK], values[:, :, :10] = SAND, np.nan
    return Cube(SURVEY, values, "PHIE", "v/v", usual_range=(SHALE, SAND))


def seismic():
    trace = np.cos(np.arange(TIMES.count) * np.pi / 10).astype(np.float32)
    return Cube(SURVEY, np.broadcast_to(trace, SURVEY.shape).copy(), "Amplitude", usual_range=(-1.0, 1.0))


def flat_horizon(sample):
    return SURVEY.as_map(np.full(BINS.shape, at(0, 0, sample)[2]), "Time", "ms", "time")


def well(name, inline, crossline, top=1080.0, **changes):
    """Its log has sand for 48 ms below its top."""
    md = np.arange(1200.0, 1540.0, 0.2)
    log = np.where((md >= md_at(top)) & (md < md_at(top + 48)), SAND, SHALE)
    curves = (Curve("PHIE", "v/v", md, log), Curve("PERM", "mD", md, 10 ** (20 * log - 3)))
    shots = Checkshots(np.array([0.0, 2500.0]), np.array([0.0, 2000.0]), "tvdss")
    head, tops = Head(*at(inline, crossline, 0)[:2], KB), {"Sand": float(md_at(top))}
    return replace(Well(name, head, curves, checkshots=shots, tops=tops), **changes)


def add(session, name, data, role=None):
    with session.project.edit(message("Add")) as edit:
        return edit.add(name, data, role=role)


def add_result(session, **parts):
    """Stored as a job would store it, and shown."""
    outcome = Outcome({key: Part(message(key), data) for key, data in parts.items()})
    with session.project.edit(message("Add")) as edit:
        edit.add_result(RESULT, "Result", Shift(grid="none"), {}, outcome, edit.draft(), Progress())
    session.show(RESULT)


def add_model(session):
    unknown = np.zeros(SURVEY.shape, np.float32)
    unknown[:, UNKNOWN_FROM_CROSSLINE:] = 1
    error = Cube(SURVEY, np.full(SURVEY.shape, 0.02, np.float32))
    add_result(session, property=porosity(), unknown=Cube(SURVEY, unknown), error=error)


def point(pixel):
    return QPoint(round(pixel[0]), round(pixel[1]))


def colour_at(widget, pixel):
    return np.array(widget.grab().toImage().pixelColor(point(pixel)).getRgb()[:3])


def move(widget, pixel, buttons=Qt.MouseButton.NoButton, keys=NO_KEY):
    place = QPointF(*pixel[:2])
    event = QMouseEvent(
        QMouseEvent.Type.MouseMove, place, widget.mapToGlobal(place), Qt.MouseButton.NoButton, buttons, keys
    )
    QApplication.sendEvent(widget, event)


def drag(widget, start, end, button=LEFT, keys=NO_KEY):
    QTest.mousePress(widget, button, keys, point(start))
    for share in (0.5, 1.0):
        move(widget, np.add(start[:2], share * np.subtract(end[:2], start[:2])), button, keys)
    QTest.mouseRelease(widget, button, keys, point(end))


def wheel(widget, pixel, notches):
    place, phase = QPointF(*pixel[:2]), Qt.ScrollPhase.NoScrollPhase
    turn = QPoint(0, 120 * notches)
    event = QWheelEvent(place, widget.mapToGlobal(place), QPoint(), turn, Qt.MouseButton.NoButton, NO_KEY, phase, False)
    QApplication.sendEvent(widget, event)


def choose(box, text):
    """Walk a drop-down list to an entry with the arrow keys."""
    row = box.findText(text)
    assert row >= 0, [box.itemText(row) for row in range(box.count())]
    for _ in range(abs(row - box.currentIndex())):
        QTest.keyClick(box, Qt.Key.Key_Down if row > box.currentIndex() else Qt.Key.Key_Up)


def tick(box):
    QTest.mouseClick(box, LEFT, pos=QPoint(8, box.height() // 2))


def enter(box, text):
    box.selectAll()
    QTest.keyClicks(box, text)
    QTest.keyClick(box, Qt.Key.Key_Return)
