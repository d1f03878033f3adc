"""How far a map may be trusted: its standard error, and the weight of the unknown component."""

import numpy as np

from ...geostat.kernel_search import spread_sample
from ...geostat.kriging import Estimate, MovingKriging, WholeKriging
from ...geostat.neighbours import Neighbourhood
from ...geostat.observations import Observations
from ...model import Floats, Indices
from ..settings import UnknownForm

_NEARBY = 24
# The variogram's own scale counts as this many wells left out; so does the whole field's, beside the nearby wells'.
_PRIOR_WELLS = 4.0


class StandardError:
    """Kriging's variance, plus the square of the map's departure from kriging, scaled on the wells left out.

    The scale varies over the map: real fields are calm in some places and rough in others.
    """

    def __init__(
        self, kriging: WholeKriging | MovingKriging, wells: Observations, tested: Indices, residuals: Floats
    ) -> None:
        kriged, variances = kriging.left_out_with_variance(tested)
        departures = wells.values[tested] - residuals - kriged
        self.expected = np.maximum(variances, 1e-12 * variances.max()) + departures**2
        """At each tested well, before scaling."""
        self._ratios = residuals**2 / self.expected
        self._overall = (self._ratios.sum() + _PRIOR_WELLS) / (len(tested) + _PRIOR_WELLS)
        self._nearby = Neighbourhood(wells.subset(tested).with_faults(None), _NEARBY)

    def at(self, x: Floats, y: Floats, mapped: Floats, kriged: Estimate) -> Floats:
        near = self._nearby.around(x, y)
        total = (near.shares * self._ratios[near.wells]).sum(axis=1) + _PRIOR_WELLS * self._overall
        scale = total / (near.shares.sum(axis=1) + _PRIOR_WELLS)
        return np.asarray(np.sqrt(scale * (kriged.variance + (mapped - kriged.values) ** 2)))


class UnknownWeight:
    """The share of a place's value that no well represents (Stepanov, Shestakov and Gerget), from 0 to 1."""

    def __init__(self, kriging: WholeKriging | MovingKriging, wells: Observations, form: UnknownForm) -> None:
        self._form, self._count = form, kriging.wells_a_node
        # The variance between wells that the variogram implies. The sill would do only if the range were short.
        covariance, places = kriging.covariance, wells.places[spread_sample(len(wells), 200)]
        east, north = (places[:, None] - places)[np.triu_indices(len(places), 1)].T
        self._power = covariance.nugget + covariance.sill - float(covariance.at(east, north).mean())

    def of(self, kriged: Estimate) -> Floats:
        count, power = self._count, self._power
        if self._form == "variance":
            weight = np.sqrt(kriged.variance / (power * (1 + 1 / count)))
        elif self._form == "multiplier":
            weight = -count * kriged.multiplier / power
        else:
            # Both vanish at a well, and there the weight is zero.
            weight = kriged.variance / np.maximum(-(count + 1) * kriged.multiplier, 1e-6 * power)
        return np.asarray(np.clip(weight, 0, 1))
