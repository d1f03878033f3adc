"""How far a map may be trusted: its standard error, and the weight of the unknown component."""

import numpy as np

from ..geostat.bands import local_scale
from ..geostat.kriging import Estimate, FittedKriging
from ..geostat.neighbours import Neighbourhood
from ..geostat.observations import Observations, subsample
from ..model import Floats, Indices
from .settings import UnknownForm

# Wells whose residuals scale the error at a place. A judgement.
_NEARBY = 24
# The variogram's own scale counts as this many wells left out; so does the whole field's, beside the nearby wells'. A
# judgement.
_PRIOR_WELLS = 4.0


class StandardError:
    """Kriging's variance, plus the square of the map's departure from kriging, scaled on the wells left out.

    The scale varies over the map: real fields are calm in some places and rough in others.
    """

    def __init__(self, kriging: FittedKriging, wells: Observations, tested: Indices, residuals: Floats) -> None:
        kriged, variances = kriging.leave_one_out_with_variance(tested)
        differences = wells.values[tested] - residuals - kriged
        self.expected = np.maximum(variances, 1e-12 * variances.max()) + differences**2
        """At each tested well, before scaling."""
        self._ratios = residuals**2 / self.expected
        self._overall = (self._ratios.sum() + _PRIOR_WELLS) / (len(tested) + _PRIOR_WELLS)
        self._nearby = Neighbourhood(wells.subset(tested).with_faults(None), _NEARBY)

    def at(self, x: Floats, y: Floats, mapped: Floats, kriged: Estimate) -> Floats:
        """√(s · (σ² + (mapped − kriged)²)), where s is the nearby mean of residual² over its expected value."""
        near = self._nearby.around(x, y)
        scale = local_scale(near.tapers, self._ratios[near.wells], self._overall, _PRIOR_WELLS)
        return np.asarray(np.sqrt(scale * (kriged.variance + (mapped - kriged.values) ** 2)))


class UnknownWeight:
    """The share of a place's value that no well represents (Stepanov, Shestakov and Gerget), from 0 to 1."""

    def __init__(self, kriging: FittedKriging, wells: Observations, form: UnknownForm) -> None:
        self._form, self._count = form, kriging.wells_per_node
        # The dispersion variance ψ² that the variogram implies. The sill would do only if the range were short.
        covariance, places = kriging.covariance, wells.places[subsample(len(wells), 200)]
        east, north = (places[:, None] - places)[np.triu_indices(len(places), 1)].T
        self._dispersion = covariance.nugget + covariance.sill - float(covariance.at(east, north).mean())

    def of(self, kriged: Estimate) -> Floats:
        """v = √(σ² / (ψ² (1 + 1/N))), or −N μ / ψ², or −σ² / ((N + 1) μ), by the form; clipped to [0, 1]."""
        count, dispersion = self._count, self._dispersion
        if self._form == "variance":
            weight = np.sqrt(kriged.variance / (dispersion * (1 + 1 / count)))
        elif self._form == "multiplier":
            weight = -count * kriged.multiplier / dispersion
        else:
            # Both vanish at a well, and there the weight is zero.
            weight = kriged.variance / np.maximum(-(count + 1) * kriged.multiplier, 1e-6 * dispersion)
        return np.asarray(np.clip(weight, 0, 1))
