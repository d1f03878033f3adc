"""A cube read along a well, as a log."""

import numpy as np

from ..model import Cube, Floats
from ..seismic.sections import read_traces
from ..seismic.slices import values_at
from .positions import PlacedWell

# In metres: how far a well without a survey is carried. Deeper than any that has been drilled.
_DEEPEST = 15_000.0


def depths_within(cube: Cube, well: PlacedWell, step: float) -> Floats:
    """Measured depths, every `step`, from where the well enters the cube to where it leaves it.

    A surveyed well ends at its last station or log; a vertical one is carried on through the cube.
    """
    is_surveyed = well.well.deviation is not None or well.well.track is not None
    md: Floats = np.arange(0, (well.well.path.md[-1] if is_surveyed else _DEEPEST) + 1e-6, step, dtype=np.float64)
    x, y, position = well.at(md)
    survey = cube.survey
    inside = (position >= survey.vertical.first) & (position <= survey.vertical.last)
    inside[inside] = survey.nearest_bin(x[inside], y[inside])[2] <= survey.bin_size
    return md[inside.argmax() : len(md) - inside[::-1].argmax()] if inside.any() else md[:0]


def values_along(cube: Cube, well: PlacedWell, md: Floats, reach: float = 1.0) -> Floats:
    """From the nearest trace, linear between its samples; NaN where that is over `reach` bins away."""
    survey = cube.survey
    x, y, position = well.at(md)
    inline, crossline, gap = survey.nearest_bin(x, y)
    near = np.flatnonzero(gap <= reach * survey.bin_size)
    bins, trace_of = np.unique([inline[near], crossline[near]], axis=1, return_inverse=True)
    sample = (position - survey.vertical.first) / survey.vertical.step
    values = np.full(len(md), np.nan)
    for number, trace in enumerate(read_traces(cube, *bins)):
        met = near[trace_of.ravel() == number]
        values[met] = values_at(trace, sample[met], nearest=bool(cube.categories))
    return values
