"""A log between its samples. Gaps are never bridged, and codes are never blended."""

import numpy as np

from .arrays import Flags, Floats
from .codes import holds_codes
from .well import Curve

# A step this many times the usual one is a gap in the log, though no null marks it. A judgement.
_GAP = 20.0
# Depths that agree to a tenth of a millimetre, as LAS files round them, are one depth.
_SAME_DEPTH = 1e-4


def logged_steps(curve: Curve) -> Flags:
    """For each step from one sample to the next: whether the rock between them was logged."""
    steps, known = np.diff(curve.md), np.isfinite(curve.values)
    whole = known[:-1] & known[1:] & (steps > 0)
    return whole & (steps <= _GAP * np.median(steps[whole])) if whole.any() else whole


def log_at(curve: Curve, md: Floats) -> Floats:
    """Linear between samples, or the nearest sample's code; NaN in gaps and past the ends."""
    if not len(curve.md):
        return np.full(len(md), np.nan)
    nearest = np.searchsorted((curve.md[1:] + curve.md[:-1]) / 2, md)
    values = curve.values[nearest]
    between = values if holds_codes(curve) else np.interp(md, curve.md, curve.values)
    is_logged = np.r_[False, logged_steps(curve), False][np.searchsorted(curve.md, md)]
    return np.where(np.abs(md - curve.md[nearest]) <= _SAME_DEPTH, values, np.where(is_logged, between, np.nan))
