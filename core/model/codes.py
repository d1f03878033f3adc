"""Logs of codes, such as facies and zones: telling them from measurements, and reading them without blending."""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from .arrays import Floats
from .well import Curve

Codes = Mapping[int, str]
"""Each code that occurs, in order, with its name or else its number."""

_NAMED_AS_CODES = (
    r"faci|^fac|lith|^lit|zon|strat|code|class|rock_?type|^rt_?\d|^hfu|fluid|фаци|лит|зон|код|индекс|насыщ"
)
# The mean of a net flag is net to gross, which is what it is kept for.
_NAMED_AS_SHARE = r"ntg|n/g|net|pay|sand|коллект|песчанист"
_NO_UNIT = r"[-_.]*|none|unitless|unkn?(own)?|code|disc(rete)?|int|flag|index|n/?a|б/р|код"
# Judgements: the most codes in a log named as one and in any other, and the fewest samples to a bed in the latter.
_MOST_IF_NAMED, _MOST, _SAMPLES_A_BED = 200, 16, 4
# Colour scales hold 256 colours.
_GREATEST_CATEGORY = 255


def holds_codes(curve: Curve) -> bool:
    """Whether it is marked so, or has no unit and a few whole numbers that lie in beds or are named as codes."""
    if curve.codes is not None:
        return True
    name = curve.name.casefold()
    if not re.fullmatch(_NO_UNIT, curve.unit.strip().casefold()):
        return False
    known = curve.values[np.isfinite(curve.values)]
    if not len(known) or (known % 1).any():
        return False
    if re.search(_NAMED_AS_SHARE, name) and known.min() >= 0 and known.max() <= 1:
        return False
    count = len(np.unique(known))
    if re.search(_NAMED_AS_CODES, name):
        return count <= _MOST_IF_NAMED
    return 2 <= count <= _MOST and _SAMPLES_A_BED * int(np.count_nonzero(np.diff(known)) + 1) <= len(known)


def codes_in(curves: Sequence[Curve]) -> Codes:
    """Of one log in several wells; empty for a measurement. A well that met a single code follows the others."""
    varied = [curve for curve in curves if (np.diff(curve.values[np.isfinite(curve.values)]) != 0).any()] or curves
    if not varied or 2 * sum(map(holds_codes, varied)) <= len(varied):
        return {}
    values = np.unique(np.concatenate([curve.values[np.isfinite(curve.values)] for curve in curves]))
    names = {code: name for curve in reversed(curves) for code, name in (curve.codes or {}).items() if name}
    return {int(code): names.get(int(code), str(int(code))) for code in values[values % 1 == 0]}


def as_categories(codes: Codes) -> tuple[str, ...]:
    """Names by index, so that a cube or a map holds the codes themselves. A number that is no code has no name.

    Codes that cannot be indices give none.
    """
    if not codes or min(codes) < 0 or max(codes) > _GREATEST_CATEGORY:
        return ()
    return tuple(codes.get(code, "") for code in range(max(codes) + 1))


def commonest(codes: Floats, lengths: Floats) -> float:
    """The code of the greatest total length; of equals, the least."""
    found, which = np.unique(codes, return_inverse=True)
    return float(found[np.bincount(which, lengths).argmax()])
