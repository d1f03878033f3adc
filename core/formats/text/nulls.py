"""Numbers that stand for "no value" without the file saying so."""

import numpy as np

from ...messages import Message, message
from ...model import Flags, Floats

# Customary nulls: runs of nines of either sign, and the ends of integer types. The lists are judgements.
_NINES = (999.25, 999.99, 999.9999, 9999.0, 9999.25, 9999.99, 99999.0, 999999.0, 9999900.0, 9999999.0)
_MARKERS = np.array([-999.0, -999.9, -999.999, -9999.9, -32767.0, -32768.0, 2e9, *_NINES, *(-each for each in _NINES)])
# Any greater size is a null, such as 1e30 or Surfer's 1.7e38.
_HUGE = 1e29
# The size of the least 16-bit integer, 2¹⁵.
_FULL_SCALE = 32768


def undeclared_nulls(values: Floats) -> Flags:
    """Where a well-known marker stands apart from the other values. Among elevations near −1000, −999 is data."""
    size = np.abs(values)
    found = size >= _HUGE
    if not (size > 998).any():
        return found
    # Digitisers overflow at the ends of a 16-bit integer, and calibration then moves the ends a little.
    overflows, markers = np.abs(size - _FULL_SCALE) < _FULL_SCALE / 50, np.isin(values, _MARKERS)
    others = values[~(found | overflows | markers | np.isnan(values))]
    if len(others) and np.abs(others).max() < _FULL_SCALE / 3:
        found |= overflows
    else:
        others = values[~(found | markers | np.isnan(values))]
    for marker in np.unique(values[markers]):
        if _stands_apart(float(marker), int((values == marker).sum()), others):
            found |= values == marker
    return found


def ends_at_marker(values: Floats) -> bool:
    """Whether the least or the greatest value is a customary null: a quick test for a large array."""
    return bool(np.isin([np.fmin.reduce(values, None), np.fmax.reduce(values, None)], _MARKERS).any())


def null_note(file: str, names: list[str], markers: Floats, *, blanked: bool) -> Message:
    """Say which curves or columns hold which markers, and what was done."""
    fields = {"file": file, "names": names[:8], "count": len(markers), "marker": markers[0]}
    if blanked:
        return message(
            "{file}: values such as {marker} in {names} were taken as missing, though the file does not declare "
            "them so ({count:,} in all).",
            **fields,
        )
    return message("{file}: values such as {marker} in {names} were kept as data ({count:,} in all).", **fields)


def _stands_apart(marker: float, count: int, others: Floats) -> bool:
    if not len(others):
        return marker < 0
    low, high = float(others.min()), float(others.max())
    margin = max(high - low, abs(marker) / 20) * (0.25 if marker < 0 else 1.0)
    if not low - margin <= marker <= high + margin or marker < 0 <= low:
        return True
    if marker == -999.25:
        return count > int((np.abs(others - marker) < 1).sum())
    return count >= 3 and count > int((np.abs(others - marker) < abs(marker) / 20).sum())
