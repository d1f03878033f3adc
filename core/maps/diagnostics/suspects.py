"""Wells whose values their neighbours contradict."""

import numpy as np
from scipy.special import stdtrit

from ...geostat.observations import Observations
from ...model import Flags, Floats

_FEWEST_WELLS = 8
_NEARBY = 24
_RIVALS = 6
_FALSE_ALARMS = 0.02
_MEDIAN_OF_NORMAL = 0.6745


def find_suspects(wells: Observations, residuals: Floats, variances: Floats) -> tuple[Floats, Flags]:
    """Each well's residual in standard errors, and whether chance is unlikely to give one so large.

    The errors are scaled by medians, which a bad well does not inflate, and are larger where the field is rough.
    """
    scores, count = residuals / np.sqrt(variances), len(wells)
    if count < _FEWEST_WELLS or wells.is_flat:
        return scores, np.zeros(count, bool)
    near = wells.tree.query(wells.places, min(_NEARBY + 1, count))[1][:, 1:]
    sizes = np.abs(scores)
    # Where half the wells hold one value, as in a pinch-out, the median says nothing of the rest.
    overall = max(np.median(sizes) / _MEDIAN_OF_NORMAL, 0.5 * np.sqrt(np.mean(sizes**2)), 1e-3)
    scores = scores / np.maximum(np.median(sizes[near], axis=1) / _MEDIAN_OF_NORMAL, overall)
    limit = -stdtrit(count / 2, _FALSE_ALARMS / 2 / count)
    # A bad well spoils its neighbours' predictions too, but less than its own.
    return scores, (np.abs(scores) > limit) & (sizes >= sizes[near[:, :_RIVALS]].max(axis=1))
