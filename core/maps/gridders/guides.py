"""What a map may lean on besides its wells: a grid as external drift, and a regional trend."""

from dataclasses import replace

import numpy as np

from ...errors import DataError
from ...geostat.observations import Observations, prepare, subsample
from ...messages import message
from ...model import Ellipse, Horizon, Surface
from ...model.names import listed
from ...model.units import Measure
from ...progress import Progress
from ..extent import GridSettings
from ..masks import kept_nodes
from .averages import InverseDistance, KernelMean
from .gridder import Fitted

# Two wells fix the drift's line, one is left out, and one more shows a residual.
_FEWEST_FOR_DRIFT = 4
# Wells that a regional trend is made from. A judgement.
_MOST_IN_TREND = 400
# The trend kernel's default width is the field's diagonal over this. A judgement.
_WIDTHS_ACROSS = 10


def as_grid(horizon: Horizon) -> Surface:
    """A horizon that came as picks is gridded at about their own spacing, and left blank away from them."""
    if isinstance(horizon, Surface):
        return horizon
    if horizon.on_lines:
        raise DataError("The guide has line numbers and no X and Y. Choose a grid, or a slice along that horizon.")
    picks = prepare(horizon)
    lattice = GridSettings(step=max(picks.spacing, picks.span / 1000)).lattice(picks.x, picks.y)
    x, y = (axis.ravel() for axis in lattice.nodes())
    kept, values = kept_nodes(x, y, picks, None, 2 * lattice.x_step), np.full(len(x), np.nan)
    values[kept] = InverseDistance(power=2, neighbours=6).fit(picks, Progress()).predict(x[kept], y[kept])
    return Surface(lattice, values.reshape(lattice.shape)).measuring(horizon.measure)


def as_trend(horizon: Horizon, mapped: Measure) -> Surface:
    """A grid of the quantity that is mapped, turned into its unit and direction where both are known.

    Any other grid is left as it is: a trend in time may still give the shape of one in depth.
    """
    grid = as_grid(horizon)
    return replace(grid, values=grid.values * (grid.measure.factor_to(mapped) or 1.0))


def with_drift(wells: Observations, grid: Surface) -> Observations:
    """The wells at which the grid is defined, carrying its values."""
    drift = grid.sample(wells.x, wells.y)
    covered = np.isfinite(drift)
    if covered.sum() < _FEWEST_FOR_DRIFT:
        raise DataError(
            "The guide grid has values at {count} of the wells, and {least} are needed. "
            "Check that both are in the same coordinates, or map without the guide.",
            count=covered.sum(),
            least=_FEWEST_FOR_DRIFT,
        )
    if np.ptp(np.sort(drift[covered])[1:-1]) <= 1e-9 * np.abs(drift[covered]).max():
        raise DataError("The guide grid has the same value at nearly every well, so it cannot guide the map.")
    notes = list(wells.notes)
    if not covered.all():
        beyond = [wells.names[well] for well in np.flatnonzero(~covered)]
        notes.append(message("Wells left out because the guide grid is blank there: {wells}.", wells=listed(beyond)))
    if np.ptp(wells.values[covered]) > 0:
        correlation = np.corrcoef(drift[covered], wells.values[covered])[0, 1]
        notes.append(message("The wells' correlation with the guide grid is {value:.2f}.", value=correlation))
    return replace(wells, drift=drift, notes=tuple(notes)).subset(covered)


def regional_trend(wells: Observations, ellipse: Ellipse, width: float | None, progress: Progress) -> Fitted:
    """A broad kernel map. A sample of the wells is enough for it, and lets it reach all of them."""
    width = width or max(wells.span / _WIDTHS_ACROSS, wells.spacing)
    sample = wells.subset(subsample(len(wells), _MOST_IN_TREND))
    return KernelMean(ellipse, width, _MOST_IN_TREND).fit(sample, progress)
