"""Cubic B-splines on unit knots, and the stabilisers that are built from their derivatives."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from ...model import Ellipse, Floats, Lattice
from ..settings import Stabiliser

# A row for each power of the position in a cell, a column for each of the four splines that reach the cell.
_CUBICS = np.array([[1, 4, 1, 0], [-3, 0, 3, 0], [3, -6, 3, 0], [-1, 3, -3, 1]]) / 6
# The frequencies that knots cannot tell apart, out to 40 either way. A judgement: their power falls as the 8th power.
_ALIASES = 2 * np.pi * np.arange(-40, 41)
# The order of the derivatives in each stabiliser.
_ORDERS = {"surface": 1, "curvature": 2}


def cubic_weights(position: Floats, derivative: int = 0) -> Floats:
    """The four splines, or a derivative of them, at positions from 0 to 1 across a cell: shape (n, 4)."""
    powers = np.polynomial.polynomial.polyder(_CUBICS, derivative)
    return np.asarray(np.vander(position, len(powers), increasing=True) @ powers, np.float64)


def cell_products(first: int = 0, second: int = 0) -> Floats:
    """Integrals over one cell of a derivative of each spline times a derivative of each other: 4 × 4."""
    places, weights = np.polynomial.legendre.leggauss(4)
    places = (places + 1) / 2
    weighted = cubic_weights(places, second) * weights[:, None] / 2
    return np.asarray(cubic_weights(places, first).T @ weighted, np.float64)


def cell_squares() -> Floats:
    """The 16 × 16 matrix of ∫ S² over one cell, with X varying fastest."""
    return np.asarray(np.kron(cell_products(), cell_products()), np.float64)


@dataclass(frozen=True, eq=False)
class Roughness:
    """A stabiliser divided by the weight on ∫ S², in the cells of one lattice."""

    stabiliser: Stabiliser
    tensor: Floats
    """The squared correlation length by direction, 2 × 2 with X first."""

    @classmethod
    def on(cls, lattice: Lattice, stabiliser: Stabiliser, length: float, ellipse: Ellipse) -> Self:
        """With a correlation length in map units along the ellipse's long axis."""
        turn = math.radians(90 - ellipse.azimuth - lattice.rotation)
        axes = np.array([[math.cos(turn), -math.sin(turn)], [math.sin(turn), math.cos(turn)]])
        axes *= np.array([length, length * ellipse.ratio]) / np.array([[lattice.x_step], [lattice.y_step]])
        return cls(stabiliser, axes @ axes.T)

    def cell_matrix(self) -> Floats:
        """The 16 × 16 matrix of the stabiliser over one cell, with X varying fastest."""
        tensor = self.tensor if self.stabiliser == "surface" else np.kron(self.tensor, self.tensor)
        order = _ORDERS[self.stabiliser]
        # An index's binary digits name the axis of each derivative in turn.
        along_y = [index.bit_count() for index in range(len(tensor))]
        total = np.zeros((16, 16))
        for (row, column), weight in np.ndenumerate(tensor):
            first, second = along_y[row], along_y[column]
            total += weight * np.kron(cell_products(first, second), cell_products(order - first, order - second))
        return total

    def spectrum(self, across_columns: Floats, across_rows: Floats) -> Floats:
        """The stabiliser over ∫ S² for waves of these frequencies, in radians a cell: shape (rows, columns)."""
        form = [self.tensor[0, 0], 2 * self.tensor[0, 1], self.tensor[1, 1]]
        terms = np.polynomial.polynomial.polypow(form, _ORDERS[self.stabiliser])
        powers = np.arange(2 * _ORDERS[self.stabiliser] + 1)
        return (_moments(across_rows, powers) * terms) @ _moments(across_columns, powers[::-1]).T


def square_spectrum(frequencies: Floats) -> Floats:
    """∫ S² along one axis for waves of unit coefficients."""
    return _alias_power(frequencies).sum(axis=1)


def centre_spectrum(frequencies: Floats) -> np.ndarray:
    """The load on the splines of one axis from waves of unit values at the cells' centres."""
    return np.exp(-1j * np.outer(frequencies, np.arange(-1, 3))) @ cubic_weights(np.array([0.5]))[0]


def _alias_power(frequencies: Floats) -> Floats:
    return np.sinc((frequencies[:, None] + _ALIASES) / (2 * np.pi)) ** 8


def _moments(frequencies: Floats, powers: np.ndarray) -> Floats:
    # Summed over aliases: a transform of the assembled stencil would lose long waves to rounding.
    power = _alias_power(frequencies)
    aliases = frequencies[:, None] + _ALIASES
    return np.stack([(power * aliases**exponent).sum(axis=1) for exponent in powers], axis=1) / power.sum(
        axis=1, keepdims=True
    )
