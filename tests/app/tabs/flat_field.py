"""The block field in a tab, and the mouse in map or section coordinates."""

import numpy as np
from PySide6.QtTest import QTest

from tests.app.tabs import block_field as field


def stock(tab):
    """Seismic, the model, a horizon that dips one sample in four crosslines, and three wells."""
    session = tab.session
    dipping = np.broadcast_to(field.at(0, 0, 14)[2] + np.arange(56.0), field.BINS.shape)
    ids = {
        "seismic": field.add(session, "Seismic", field.seismic(), "seismic"),
        "horizon": field.add(session, "Top", field.SURVEY.as_map(dipping, "Time", "ms", "time"), "horizon"),
    }
    for name, inline, crossline in (("A", 10, 16), ("<b>x", 30, 45), ("C", 12, 36)):
        field.add(session, name, field.well(name, inline, crossline))
    field.add_model(session)
    tab.settle()
    return ids


def pixel(tab, place):
    return tab.view.frame.to_page(place[:2])


def click(tab, place, keys=field.NO_KEY):
    QTest.mouseClick(tab.view, field.LEFT, keys, field.point(pixel(tab, place)))


def press(widget):
    QTest.mouseClick(widget, field.LEFT)


def shows(tab, place, value, bar=0):
    """Whether the pixel at a place has the colour that the colour bar gives a value."""
    wanted = tab.view.drawing.colour_bars[bar].scale.rgba(value)[:3]
    return np.abs(field.colour_at(tab.view, pixel(tab, place)) - wanted).max() < 8
