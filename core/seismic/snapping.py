"""Moving a click to the peak or trough that was meant."""

from typing import Literal

import numpy as np

from ..model import Singles, VerticalAxis

Snap = Literal["either", "peak", "trough", "none"]


def snapped(trace: Singles, vertical: VerticalAxis, position: float, snap: Snap) -> float:
    """The time or depth of the nearest such extremum; where the trace has none, the position itself.

    It lies between samples, at the vertex of the parabola through three: δ = (a − c) / (2 (a − 2b + c)).
    """
    above, at, below = (np.asarray(each, float) for each in (trace[:-2], trace[1:-1], trace[2:]))
    is_peak, is_trough = (at > above) & (at >= below), (at < above) & (at <= below)
    found = np.flatnonzero(is_peak & (snap in ("either", "peak")) | is_trough & (snap in ("either", "trough")))
    if not found.size:
        return position
    a, b, c = above[found], at[found], below[found]
    positions = vertical.first + vertical.step * (found + 1 + (a - c) / (2 * (a - 2 * b + c)))
    return float(positions[np.abs(positions - position).argmin()])
