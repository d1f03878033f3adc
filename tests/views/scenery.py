"""Small scenes in which everything has a known place."""

import numpy as np

from interwell.core.model import Lattice, Surface, VerticalAxis
from interwell.views.colours import ColourScale
from interwell.views.scenes.section import SectionImage, SectionScene

LATTICE = Lattice(600_000.0, 7_000_000.0, 100.0, 60.0, columns=31, rows=18, rotation=33.0)
MARKED_COLUMN, MARKED_ROW = 24, 4
GREYS = ColourScale(0.0, 1.0, "grey", "Porosity", "v/v")
TIMES = VerticalAxis(1500.0, 4.0, 40)


def marked_grid():
    """Zero, but for a one at a single node."""
    values = np.zeros(LATTICE.shape)
    values[MARKED_ROW, MARKED_COLUMN] = 1
    return Surface(LATTICE, values, "Porosity", "v/v")


def marked_place():
    """Worked out by hand, so that it does not share the lattice's arithmetic."""
    turned = complex(MARKED_COLUMN * 100, MARKED_ROW * 60) * np.exp(1j * np.radians(33))
    return np.array([600_000 + turned.real, 7_000_000 + turned.imag])


def marked_section(along=None, **changes):
    """Traces 25 m apart, with a one at trace 12 and 1620 ms."""
    values = np.zeros((60, TIMES.count))
    values[12, 30] = 1
    along = np.arange(300.0, 420.0, 2) if along is None else along
    images = [SectionImage(values, TIMES, GREYS)]
    return SectionScene(along, np.arange(60) * 15.0, np.arange(60) * 20.0, images=images, vertical_unit="ms", **changes)


def shown(qtbot, view, size=(800, 560)):
    qtbot.addWidget(view)
    view.resize(*size)
    view.show()
    qtbot.waitExposed(view)
    return view


def pixels_of(widget):
    """As [row, column, red-green-blue]."""
    while not widget.is_drawn:
        widget.grab()
    image = widget.grab().toImage()
    image.convertTo(image.Format.Format_RGBX8888)
    return np.array(image.constBits()).reshape(image.height(), -1, 4)[:, : image.width(), :3].astype(int)
