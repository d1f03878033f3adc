"""A small survey of tilted beds whose every time is known, for tracking and steering in the window."""

import numpy as np

from interwell.core.model import Cube, Lattice, Survey, VerticalAxis

BINS = Lattice(500_000.0, 6_500_000.0, 25.0, 30.0, columns=40, rows=12, rotation=20.0)
TIMES = VerticalAxis(1000.0, 4.0, 90)
SURVEY = Survey(np.arange(100, 112), np.arange(200, 240), *BINS.nodes(), np.ones(BINS.shape, bool), TIMES)
LINE = Survey(SURVEY.inlines[:1], SURVEY.crosslines, SURVEY.x[:1], SURVEY.y[:1], SURVEY.present[:1], TIMES)
# In ms at each bin: how far the beds lie below their times on the first trace.
DROP = 0.9 * np.arange(40.0) + 0.5 * np.arange(12.0)[:, None]
PEAK, TROUGH = 1121.0, 1190.0
EVENTS = {1030.0: -0.6, 1068.0: 0.5, PEAK: 1.0, TROUGH: -1.0, 1243.0: 0.7, 1290.0: -0.5}


def bed_times(survey=SURVEY):
    """For each cell, the time at which its bed lies on the first trace."""
    return TIMES.values - DROP[: len(survey.inlines), :, None]


def seismic(survey=SURVEY):
    """Ricker wavelets of 28 Hz."""
    squared = (np.pi * 0.028 * (bed_times(survey)[..., None] - list(EVENTS))) ** 2
    values = ((1 - 2 * squared) * np.exp(-squared)) @ list(EVENTS.values())
    return Cube(survey, values.astype(np.float32), "Amplitude", usual_range=(-1.0, 1.0))
