"""Where each part of a well panel stands, in pixels."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ...core.model import Floats
from ..scenes.drawing import Box
from .scene import PanelScene, Track

# The sizes of the parts, in pixels. Judgements.
AXIS_WIDTH = 66.0
NAME_HEIGHT = 40.0
HEADER_HEIGHT = NAME_HEIGHT + 36.0
LEGEND_HEIGHT = 26.0
DEPTHS_WIDTH = 38.0
# The least and the most pixels for a track, and between two wells. Judgements.
_TRACK_WIDTHS = (76.0, 190.0)
_GAPS = (34.0, 120.0)
# A seismic track's width over that of a log's. A judgement.
_SEISMIC_SHARE = 0.6
# Pixels before the first well and after the last. A judgement.
_MARGIN = 10.0


@dataclass(frozen=True)
class Layout:
    """Tracks widen to fill the page; when the narrowest do not fit, the panel scrolls."""

    scene: PanelScene
    width: float
    height: float
    interval: tuple[float, float]
    scroll: float = 0.0

    @property
    def body(self) -> Box:
        """Where the tracks are: within the axis, the headings and the legend."""
        height = max(self.height - HEADER_HEIGHT - LEGEND_HEIGHT, 1.0)
        return Box(AXIS_WIDTH, HEADER_HEIGHT, max(self.width - AXIS_WIDTH, 1.0), height)

    @property
    def overflow(self) -> float:
        """How far the panel can scroll."""
        return max(float(self._edges[-1, 1]) + _MARGIN - self.body.width, 0.0)

    def down(self, z: ArrayLike) -> Floats:
        """The pixel row of each Z."""
        top, bottom = self.interval
        return self.body.top + (np.asarray(z, np.float64) - top) * self.body.height / (bottom - top)

    def z_at(self, down: float) -> float:
        """The inverse of `down`."""
        top, bottom = self.interval
        return top + (down - self.body.top) * (bottom - top) / self.body.height

    def column(self, index: int) -> Box:
        """A well's depths and tracks together, as scrolled."""
        left, right = (self._edges[index] + AXIS_WIDTH - self.scroll).tolist()
        return Box(left, self.body.top, right - left, self.body.height)

    def tracks(self, index: int) -> list[tuple[Track, Box]]:
        """Each of a well's tracks with its box."""
        box, placed = self.column(index), []
        left = box.left + DEPTHS_WIDTH
        for track in self.scene.columns[index].tracks:
            placed.append((track, box._replace(left=left, width=self._width_of(track))))
            left += self._width_of(track)
        return placed

    def in_sight(self) -> range:
        """The columns that can be seen, and a neighbour on each side, to which lines lead."""
        first, last = np.searchsorted(self._edges[:, 0], [self.scroll, self.scroll + self.body.width])
        return range(max(int(first) - 1, 0), min(int(last) + 1, len(self.scene.columns)))

    def column_at(self, across: float) -> int | None:
        """The index of the well at a pixel column, if any."""
        spans = ((index, self.column(index)) for index in self.in_sight())
        return next((index for index, box in spans if max(box.left, AXIS_WIDTH) <= across <= box.right), None)

    def _width_of(self, track: Track) -> float:
        return float(int(self._track_width * _share(track)))

    @cached_property
    def _track_width(self) -> float:
        columns = self.scene.columns
        shares = sum(sum(map(_share, column.tracks)) or 1 for column in columns)
        free = self.body.width - 2 * _MARGIN - len(columns) * (DEPTHS_WIDTH + _GAPS[0]) + _GAPS[0]
        return float(np.clip(free / shares, *_TRACK_WIDTHS))

    @cached_property
    def _edges(self) -> Floats:
        """The left and right of each column, before scrolling."""
        tracks = [sum(map(self._width_of, column.tracks)) or int(self._track_width) for column in self.scene.columns]
        widths = DEPTHS_WIDTH + np.array(tracks)
        gap = int(np.clip((self.body.width - 2 * _MARGIN - widths.sum()) / max(len(widths) - 1, 1), *_GAPS))
        rights = _MARGIN + np.cumsum(widths + gap) - gap
        return np.column_stack([rights - widths, rights])


def _share(track: Track) -> float:
    return _SEISMIC_SHARE if track.is_seismic else 1.0
