"""From a depth or a time back to measured depth. A path may rise again, so the answer is always its first arrival."""

import numpy as np
from numpy.typing import ArrayLike

from ..model import Floats, WellPath

# A leg that descends less than this for each metre along it is level, and is not carried on. A judgement: cos 90° is
# not quite zero in floating point.
_LEVEL = 1e-9


def md_at_tvdss(path: WellPath, tvdss: ArrayLike) -> Floats:
    """The measured depth at which a path first reaches each TVDSS: the inverse of `WellPath.at`.

    Past either end the path goes straight on. A depth that it never gets down to gives +∞, and one above all of it −∞.
    """
    return first_arrival(path.md, path.tvdss, tvdss)


def first_arrival(md: Floats, vertical: Floats, wanted: ArrayLike) -> Floats:
    """As `md_at_tvdss`, for two or more stations on any axis that grows downward, such as two-way time.

    With k the first station at or below z:  MD = md[k−1] + (z − v[k−1]) (md[k] − md[k−1]) / (v[k] − v[k−1]).
    """
    wanted = np.asarray(wanted, np.float64)
    leg = (np.searchsorted(np.maximum.accumulate(vertical), wanted) - 1).clip(0, len(md) - 2)
    below, descent = wanted - vertical[leg], vertical[leg + 1] - vertical[leg]
    arrives = (descent > _LEVEL * (md[leg + 1] - md[leg])) | ((below > 0) & (below <= descent))
    with np.errstate(divide="ignore", invalid="ignore"):
        share = np.where(below == 0, 0.0, below / np.where(arrives, descent, 0.0))
    return np.asarray(md[leg] + share * (md[leg + 1] - md[leg]))
