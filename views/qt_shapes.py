"""Arrays as Qt's paths and images, without a Python step for each point."""

import numpy as np
from PySide6.QtCore import QByteArray, QDataStream
from PySide6.QtGui import QImage, QPainterPath

from ..core.model import Floats
from .colours import Bytes
from .scenes.drawing import Box
from .scenes.marks import pen_down

# An element of a QPainterPath in a QDataStream: 0 to move or 1 to draw a line, then X and Y.
_PATH_ELEMENT = np.dtype([("joined", ">i4"), ("place", ">f8", 2)])


def path_through(pixels: Floats) -> QPainterPath:
    """Straight lines, filled by the even-odd rule."""
    known, joined = pen_down(pixels)
    path = QPainterPath()
    if len(known) > 1:
        # The layout is that of Qt's own stream operator: a count, the elements, a start index and the fill rule.
        elements = np.empty(len(known), _PATH_ELEMENT)
        elements["joined"], elements["place"] = joined, known
        stored = QByteArray(len(known).to_bytes(4, "big") + elements.tobytes() + bytes(8))
        QDataStream(stored) >> path
    return path


def within(pixels: Floats, box: Box) -> Floats:
    """A line without the stretches that cannot cross the box: those whose Cohen–Sutherland outcodes share a side."""
    x, y = pixels.T
    sides = (x < box.left - 9) * 1 | (x > box.right + 9) * 2 | (y < box.top - 9) * 4 | (y > box.bottom + 9) * 8
    if not sides.any():
        return pixels
    unseen_leg = np.r_[True, sides[1:] & sides[:-1] > 0, True]
    unseen = unseen_leg[1:] & unseen_leg[:-1]
    return np.where(unseen[:, None], np.nan, pixels)[~(unseen & np.r_[False, unseen[:-1]])]


def image_of(pixels: Bytes) -> QImage:
    """Alpha is all or nothing and clear pixels are black, so they count as premultiplied."""
    pixels = np.ascontiguousarray(pixels)
    rows, columns, _ = pixels.shape
    shared = QImage(pixels.data, columns, rows, 4 * columns, QImage.Format.Format_RGBA8888_Premultiplied)
    return shared.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)


def stamped_discs(centres: Floats, fills: Bytes, radius: float, width: int, height: int) -> QImage:
    """Drawn from their rims inward, so that each centre keeps its own colour."""
    reach = int(radius)
    sheet = np.zeros((height + 2 * reach, width + 2 * reach), np.uint32)
    inside = ((centres >= 0) & (centres < (width, height))).all(axis=1)
    columns, rows = (centres[inside].astype(np.intp) + reach).T
    cells, colours = rows * sheet.shape[1] + columns, np.ascontiguousarray(fills[inside]).view(np.uint32).ravel()
    down, across = np.mgrid[-reach : reach + 1, -reach : reach + 1].reshape(2, -1)
    distance = np.hypot(down, across)
    for offset in np.argsort(-distance):
        if distance[offset] <= radius:
            sheet.ravel()[cells + down[offset] * sheet.shape[1] + across[offset]] = colours
    return image_of(sheet[reach : reach + height, reach : reach + width].copy().view(np.uint8).reshape(height, -1, 4))
