"""Kernels that take traces from samples to levels and back."""

import math

import numpy as np
from numba import njit

from ..kernels import kernel
from ..model import Floats, Singles


@njit(nogil=True, error_model="numpy", _nrt=False)
def _through_knots(known: Floats, values: Floats, outer_slope: float, into: Singles) -> None:
    """A broken line through the knots, at 0, 1, 2..."""
    start = 0
    for knot in range(len(known) + 1):
        stop = len(into) if knot == len(known) else min(max(math.ceil(known[knot]), start), len(into))
        anchor = max(knot - 1, 0)
        inside = 0 < knot < len(known)
        slope = (values[knot] - values[anchor]) / (known[knot] - known[anchor]) if inside else outer_slope
        stretch, origin, value = into[start:stop], known[anchor] - start, values[anchor]
        for index in range(len(stretch)):
            stretch[index] = value + (index - origin) * slope
        start = stop


@kernel(error_model="numpy", _nrt=False)
def levels_of_samples(horizons: Floats, horizon_levels: Floats, levels_per_sample: float, into: Singles) -> None:
    """Each sample's level, linear between the horizons, which are by trace and in samples."""
    for trace in range(len(horizons)):
        _through_knots(horizons[trace], horizon_levels, levels_per_sample, into[trace])


@kernel(error_model="numpy")
def flatten(traces: Singles, horizons: Floats, horizon_levels: Floats, samples_per_level: float, into: Singles) -> None:
    """Traces at whole levels, by cubic convolution (Catmull–Rom), which loses little of a band-limited trace."""
    count = traces.shape[1]
    edged = np.empty(count + 3, np.float32)
    last, half, two = np.float32(count - 1), np.float32(0.5), np.float32(2)
    for trace in range(len(traces)):
        for sample in range(count):
            edged[sample + 1] = traces[trace, sample]
        edged[0], edged[count + 1], edged[count + 2] = edged[1], edged[count], edged[count]
        flat = into[trace]
        _through_knots(horizon_levels, horizons[trace], samples_per_level, flat)
        for level in range(len(flat)):
            position = min(max(flat[level], np.float32(0)), last)
            whole = np.uint32(position)
            share = position - np.float32(whole)
            above, top, base, below = edged[whole], edged[whole + 1], edged[whole + 2], edged[whole + 3]
            rise = base - top
            leaving, arriving = half * (base - above), half * (below - top)
            cubic = leaving + arriving - two * rise
            flat[level] = top + share * (leaving + share * (rise - leaving - cubic + share * cubic))
