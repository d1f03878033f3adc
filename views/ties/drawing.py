"""A well's tie as marks, laid out once for the screen and for print."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ...core.messages import tr
from ...core.model import Floats
from ..numbers import round_values, tick_text
from ..scenes import keys
from ..scenes.drawing import Box, Frame, Measure
from ..scenes.labels import shortened
from ..scenes.marks import SMALL_TEXT, TEXT_SIZE, Dots, Lines, Mark, Text, rectangle, runs
from .scene import Level, TieScene, Track

TOP_COLOUR, PIN_COLOUR = "series3", "series7"
# In pixels: the room for the axis, for measured depths and for headings; the gap between tracks and between ticks;
# and the smallest type. Judgements.
_AXIS, _DEPTHS, _HEADING = 56.0, 38.0, 46.0
_GAP, _PIXELS_A_TICK, _TINY = 4.0, 55.0, 10.0
# In pixels from the left of the tops' track: the handles, and the names. Judgements.
_HANDLE, _NAME = 9.0, 18.0


@dataclass(frozen=True)
class TieLayout:
    """Where a scene's tracks lie on a page, for one interval of the vertical axis."""

    scene: TieScene
    page: Box
    interval: tuple[float, float]
    measure: Measure

    @cached_property
    def body(self) -> Box:
        """The tracks together, without their headings."""
        page, left = self.page, _AXIS + _DEPTHS
        legend = keys.legend(self.scene.legend, self._legend_box(0), self.measure)[1]
        height = max(page.height - _HEADING - legend - 8, 20)
        return Box(page.left + left, page.top + _HEADING, max(page.width - left - _GAP, 100), height)

    @cached_property
    def frames(self) -> list[Frame]:
        """One for each track."""
        body, tracks = self.body, self.scene.tracks
        shares = np.cumsum([0, *(track.weight for track in tracks)])
        edges = np.round(body.left + (body.width + _GAP) * shares / shares[-1]).tolist()
        return [
            Frame(
                Box(left, body.top, right - left - _GAP, body.height),
                (min(track.limits), max(track.limits), *self.interval),
                leftward=track.limits[0] > track.limits[1],
                downward=True,
            )
            for track, left, right in zip(tracks, edges, edges[1:], strict=False)
        ]

    def box(self, role: str) -> Box:
        """That of the track with this role."""
        return next(frame.box for track, frame in self._framed if track.role == role)

    def down(self, position: ArrayLike) -> Floats:
        """Positions as rows of pixels."""
        first, last = self.interval
        return self.body.top + (np.asarray(position, float) - first) * self.body.height / (last - first)

    def position_at(self, down: float) -> float:
        """The inverse of `down`."""
        return float(self.frames[0].to_data((0.0, down))[1])

    def layers(self) -> Iterator[tuple[Sequence[Mark], Frame | None]]:
        """From the back to the front. Marks that come without a frame are in pixels."""
        body = self.body
        ticks = round_values(*self.interval, max(body.height / _PIXELS_A_TICK, 2))
        yield [Lines(runs([(body.left, down), (body.right, down)] for down in self.down(ticks)), "grid")], None
        for track, frame in self._framed:
            yield track.marks, frame
            yield list(self._heading(track, frame.box)), None
        legend = keys.legend(self.scene.legend, self._legend_box(body.bottom + 6), self.measure)[0]
        yield [*self._levels(), *self._axis(ticks), *self._depths(), *legend], None

    @property
    def _framed(self) -> Iterator[tuple[Track, Frame]]:
        return zip(self.scene.tracks, self.frames, strict=True)

    def _legend_box(self, top: float) -> Box:
        return Box(self.page.left + 8, top, self.page.width - 16, 0)

    def _heading(self, track: Track, box: Box) -> Iterator[Mark]:
        middle, measure = box.left + box.width / 2, self.measure
        yield Lines(rectangle(box.left, box.right, box.top, box.bottom), "border")
        size = SMALL_TEXT if measure(track.title, SMALL_TEXT) <= box.width + _GAP else _TINY
        yield Text(middle, box.top - 36, shortened(track.title, box.width + _GAP, size, measure), size=size)
        remark = shortened(track.remark or (track.unit and tr(track.unit)), box.width + _GAP, _TINY, measure)
        yield Text(middle, box.top - 22, remark, "muted", _TINY)
        left, right = (tick_text(float(f"{limit:.4g}")) for limit in track.limits)
        if track.unit and measure(left + right, _TINY) < box.width - 12:
            yield Text(box.left + 3, box.top - 8, left, "muted", _TINY, "left")
            yield Text(box.right - 3, box.top - 8, right, "muted", _TINY, "right")

    def _axis(self, ticks: Floats) -> Iterator[Mark]:
        body, right = self.body, self.page.left + _AXIS
        dashes = [[(right - 4, down), (right, down)] for down in self.down(ticks)]
        yield Lines(runs([[(right, body.top), (right, body.bottom)], *dashes]), "border")
        for tick in ticks:
            yield Text(right - 6, float(self.down(tick)), tick_text(tick), "ink", SMALL_TEXT, "right")
        label = shortened(self.scene.vertical_label, body.height, TEXT_SIZE, self.measure)
        yield Text(self.page.left + 10, body.top + body.height / 2, label, angle=90)

    def _depths(self) -> Iterator[Mark]:
        body, scene, last = self.body, self.scene, -np.inf
        yield Text(body.left - _DEPTHS / 2, body.top - 36, tr("MD"), size=SMALL_TEXT)
        yield Text(body.left - _DEPTHS / 2, body.top - 22, tr("m"), "muted", _TINY)
        low, high = np.interp(self.interval, np.maximum.accumulate(scene.position), scene.md)
        for md in round_values(low, high, max(body.height / _PIXELS_A_TICK, 2)) if high > low else ():
            down = float(self.down(np.interp(md, scene.md, scene.position)))
            if down - last > 14 and body.top <= down <= body.bottom:
                last = down
                yield Lines(np.array([[body.left - 3, down], [body.left, down]]), "muted")
                yield Text(body.left - 5, down, tick_text(md), "muted", _TINY, "right")

    def _levels(self) -> Iterator[Mark]:
        """Where names would overlap, pinned and paired tops keep theirs."""
        body, box = self.body, self.box("tops")
        taken: list[float] = []
        for level in sorted(self.scene.levels, key=lambda each: (not each.is_pinned, each.horizon is None)):
            down, colour = float(self.down(level.position)), PIN_COLOUR if level.is_pinned else TOP_COLOUR
            if not body.top <= down <= body.bottom:
                continue
            handle = np.array([[box.left + _HANDLE, down]])
            yield Lines(np.vstack([(body.left, down), handle]), colour, 1.6 if level.is_pinned else 1.0, opacity=0.85)
            yield Dots(handle, 10, colour if level.is_pinned else "canvas", colour, 1.6)
            for row, (text, ink) in enumerate(_captions(level, colour)):
                at = float(np.clip(down, body.top + 7, body.bottom - 7)) + 12 * row
                if at > body.bottom - 6 or any(abs(at - other) < 11 for other in taken):
                    break
                taken.append(at)
                text = shortened(text, box.width - _NAME - 1, _TINY, self.measure)
                yield Text(box.left + _NAME, at, text, ink, _TINY, "left")


def _captions(level: Level, colour: str) -> Iterator[tuple[str, str]]:
    """Its name, and how far below it the horizon lies."""
    yield level.name, colour
    if level.horizon is not None:
        mistie = round(level.horizon - level.position, 1) + 0.0
        yield f"Δ {mistie:+.1f}".replace("-", "\N{MINUS SIGN}"), "horizon"
