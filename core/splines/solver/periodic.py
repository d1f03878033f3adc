"""A prior without faults. On a padded grid whose opposite edges are joined, Fourier waves diagonalise the spline's
matrix exactly, for either stabiliser and any ellipse, and there is no free edge at which the variance could swell.
"""

from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy import fft, sparse

from ...geostat.covariance import Covariance
from ...geostat.observations import Observations
from ...kernels import kernel
from ...limits import require_memory
from ...model import Floats, Indices, Lattice
from ...progress import Progress
from .basis import centre_spectrum, cubic_weights, square_spectrum
from .mesh import sparse_rows
from .prior import Area, detail_in_cells
from .shapes import Operator

# Padding that keeps opposite edges uncorrelated: in ranges, and at most in sides of the map. Judgements.
_PADDING_RANGES, _MOST_PADDING_SIDES = 1.3, 1.5
# Knots are refined freely up to the first count of cells, and coarsened beyond the second. Judgements.
_CHEAP_CELLS, _MOST_CELLS = 250_000, 4_000_000
# An estimate of the working arrays, for the check on memory.
_BYTES_A_CELL = 150
# Realizations solved at once on a cheap grid. A judgement that affects speed only.
_BATCH_SIZE = 4


class PeriodicPrior:
    """A `Prior` solved by FFT, as in circulant embedding: each wave is divided by the operator's spectrum."""

    def __init__(self, lattice: Lattice, wells: Observations, covariance: Covariance, published: bool) -> None:
        knots = _knots(lattice, wells, covariance, published)
        require_memory(_BYTES_A_CELL * knots.rows * knots.columns)
        self.operator, self._shape = Operator.of(covariance, knots), knots.shape
        self.batch_size = _BATCH_SIZE if knots.rows * knots.columns <= _CHEAP_CELLS else 1
        across, up = 2 * np.pi * fft.rfftfreq(knots.columns), 2 * np.pi * fft.fftfreq(knots.rows)
        inverse = 1 / (self.operator.spectrum(across, up) * np.outer(square_spectrum(up), square_spectrum(across)))
        # The wells settle the mean, and its own variance would only swamp the other waves.
        inverse[0, 0] = 0.0
        self._gain = inverse * np.outer(centre_spectrum(up), centre_spectrum(across))
        self._gain *= np.sqrt(self.operator.noise_variance)
        self._kernel = inverse if published else np.abs(self._gain) ** 2
        self._well_columns, self._well_rows = (_splines_at(place) for place in knots.to_index(wells.x, wells.y))
        columns = knots.to_index(*lattice.to_world(np.arange(lattice.columns), 0))[0]
        rows = knots.to_index(*lattice.to_world(0, np.arange(lattice.rows)))[1]
        self._node_columns = sparse_rows(*_splines_at(columns), knots.columns)
        self._node_rows = sparse_rows(*_splines_at(rows), knots.rows)

    def cell_centres(self) -> tuple[Floats, Floats]:
        """X and Y of the places that take noise, as [row, column]."""
        knots = self.operator.knots
        return knots.to_world(np.arange(knots.columns)[None, :] + 0.5, np.arange(knots.rows)[:, None] + 0.5)

    def smooth(self, noise: Floats) -> Floats:
        """A⁻¹ C ξ: coefficients, from noise of unit variance."""
        return self._filtered(noise, self._gain)

    def apply_kernel(self, loads: Floats) -> Floats:
        """A⁻¹ C Cᵀ A⁻¹ times the loads, or A⁻¹ times them in the published method."""
        return self._filtered(loads, self._kernel)

    def at_nodes(self, coefficients: Floats) -> Floats:
        """Values at the map's nodes, flat."""
        grids = coefficients.reshape(-1, *self._shape)
        return np.stack([(self._node_columns @ (self._node_rows @ grid).T).T.ravel() for grid in grids])

    @cached_property
    def at_wells(self) -> sparse.csr_array:
        """The design matrix H, which turns coefficients into values at the wells."""
        (across, columns), (up, rows) = self._well_columns, self._well_rows
        weights = (up[:, :, None] * across[:, None, :]).reshape(-1, 16)
        places = rows[:, :, None] * self._shape[1] + columns[:, None, :]
        return sparse_rows(weights, places, self._shape[0] * self._shape[1])

    def between_wells(self, progress: Progress) -> Floats:
        """H K Hᵀ, from the kernel K by offset, since it is stationary."""
        by_offset = np.pad(fft.irfft2(self._kernel, self._shape), 3, "wrap")
        return np.asarray(_between(by_offset, *self._well_columns, *self._well_rows))

    def _filtered(self, values: Floats, factors: np.ndarray) -> Floats:
        filtered = np.empty(values.shape)
        # One at a time, to stay in the processor's cache.
        for source, target in zip(values, filtered, strict=True):
            waves = fft.rfft2(source.reshape(self._shape))
            waves *= factors
            target[:] = fft.irfft(fft.ifft(waves, axis=0, overwrite_x=True), self._shape[1]).ravel()
        return filtered


def _knots(lattice: Lattice, wells: Observations, covariance: Covariance, published: bool) -> Lattice:
    """The map's own nodes, unless the wells need finer ones, or coarser ones would serve as well at less cost."""
    area = Area.of(lattice, wells)
    area = area.widened(0.0, area.reach(covariance, _PADDING_RANGES, _MOST_PADDING_SIDES))
    detail = detail_in_cells(lattice, wells, covariance)
    spacing = 1.0
    while not published and spacing > detail / 2 and 4 * area.cells / spacing**2 <= _CHEAP_CELLS:
        spacing /= 2
    while not published and spacing < detail / 16 and area.cells / spacing**2 > _CHEAP_CELLS:
        spacing *= 2
    while area.cells / spacing**2 > max(_MOST_CELLS, 2.5 * lattice.rows * lattice.columns):
        spacing *= 2
    knots = area.widened(2 * spacing, 3 * spacing).knots(spacing)
    return replace(knots, columns=fft.next_fast_len(knots.columns, True), rows=fft.next_fast_len(knots.rows, True))


def _splines_at(positions: Floats) -> tuple[Floats, Indices]:
    """The values and numbers of the four splines of one axis that reach each position."""
    cells = positions.astype(np.int64)
    return cubic_weights(positions - cells), cells[:, None] + np.arange(-1, 3)


@kernel()
def _between(by_offset: Floats, across: Floats, columns: Indices, up: Floats, rows: Indices) -> Floats:
    """`by_offset` is the kernel between coefficients, wrapped by three on each side."""
    count, height, width = len(across), by_offset.shape[0] - 6, by_offset.shape[1] - 6
    kernel, along_x, along_y = np.empty((count, count)), np.empty(7), np.empty(7)
    for one in range(count):
        for other in range(one + 1):
            for offset in range(7):
                along_x[offset] = along_y[offset] = 0.0
            for first in range(4):
                for second in range(4):
                    along_x[3 + first - second] += across[one, first] * across[other, second]
                    along_y[3 + first - second] += up[one, first] * up[other, second]
            row, column = (rows[one, 0] - rows[other, 0]) % height, (columns[one, 0] - columns[other, 0]) % width
            total = 0.0
            for above in range(7):
                line = 0.0
                for right in range(7):
                    line += along_x[right] * by_offset[row + above, column + right]
                total += along_y[above] * line
            kernel[one, other] = kernel[other, one] = total
    return kernel
