"""A survey of any size that is never in memory: beds over a dome, with wells and two horizons."""

import math

import numpy as np

from interwell.core.model import Checkshots, Cube, Curve, Head, Survey, VerticalAxis, Well

VERTICAL = VerticalAxis(1000, 2, 500)
_RELIEF = 40
_KINDS_OF_TRACE = 64


class Reflections:
    """Each trace is one of a few, which change smoothly into each other, shifted by the dome."""

    def __init__(self, side):
        self.shape = (side, side, VERTICAL.count)
        random = np.random.default_rng(0)
        turn = np.linspace(0, 2 * np.pi, _KINDS_OF_TRACE)[:, None]
        first, second, third = random.normal(size=(3, VERTICAL.count + _RELIEF))
        self.porosity = 0.2 + 0.03 * (first + second * np.sin(turn) + third * np.cos(turn))
        phase = (np.arange(-12, 13) / 3.5) ** 2
        traces = [np.convolve(np.gradient(log), (1 - 2 * phase) * np.exp(-phase), "same") for log in self.porosity]
        self._windows = np.lib.stride_tricks.sliding_window_view(np.float32(traces), VERTICAL.count, axis=1)
        self._noise = random.normal(0, 0.01, (997, VERTICAL.count)).astype(np.float32)
        i, j = np.indices((side, side)) / side
        self.lift = np.rint(_RELIEF * np.exp(-4 * ((i - 0.5) ** 2 + (j - 0.5) ** 2))).astype(int)
        self.kind = np.rint((_KINDS_OF_TRACE - 1) * (0.5 + 0.5 * np.sin(9 * i + 2 * np.sin(7 * j)))).astype(int)
        self._noise_row = random.integers(len(self._noise), size=(side, side))

    def __getitem__(self, tile):
        return self._windows[self.kind[tile], self.lift[tile]] + self._noise[self._noise_row[tile]]


def large_field(cells, well_count=7):
    """The seismic, the wells, and the top and base, between which lie nine samples in ten."""
    side = math.ceil((cells / VERTICAL.count) ** 0.5)
    i, j = np.indices((side, side)) * 25.0
    x, y = 5e5 + 0.9 * j - 0.436 * i, 6.5e6 + 0.436 * j + 0.9 * i
    survey = Survey(np.arange(side) + 1, np.arange(side) + 1, x, y, np.ones(x.shape, bool), VERTICAL)
    values, wells = Reflections(side), []
    metre_a_millisecond = Checkshots(np.array([0.0, 3000]), np.array([0.0, 3000]))
    for number, place in enumerate((np.random.default_rng(1).random((well_count, 2)) * side).astype(int)):
        at = tuple(place)
        log = Curve(
            "PHIE", "v/v", VERTICAL.values, values.porosity[values.kind[at], values.lift[at] :][: VERTICAL.count]
        )
        wells.append(Well(f"W-{number}", Head(x[at], y[at]), (log,), checkshots=metre_a_millisecond))
    top = VERTICAL.first + VERTICAL.step * (_RELIEF + 4 - values.lift)
    horizons = [survey.as_map(top + below, "Time", "ms", "time") for below in (0, 450 * VERTICAL.step)]
    return Cube(survey, values, "Amplitude"), wells, horizons
