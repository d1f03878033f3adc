"""The variational problem in plain dense NumPy, on SciPy's B-splines."""

import numpy as np
from scipy.interpolate import BSpline


def basis(count, places, derivative=0):
    """Of the splines over `count` unit knots: shape (places, count + 2)."""
    return BSpline(np.arange(-3.0, count + 3), np.eye(count + 2), 3)(places, derivative)


def products(count, first, second):
    places, weights = np.polynomial.legendre.leggauss(5)
    places = (np.arange(count - 1)[:, None] + (places + 1) / 2).ravel()
    return basis(count, places, first).T @ (basis(count, places, second) * np.tile(weights / 2, count - 1)[:, None])


def integral(rows, columns, along_x, along_y):
    """Of the square of one derivative."""
    return np.kron(products(rows, along_y, along_y), products(columns, along_x, along_x))


def stabiliser(rows, columns, name):
    terms = {"surface": [(1, 1, 0), (1, 0, 1)], "curvature": [(1, 2, 0), (2, 1, 1), (1, 0, 2)]}[name]
    return sum(weight * integral(rows, columns, *orders) for weight, *orders in terms)


def design(rows, columns, x, y):
    return (basis(rows, y)[:, :, None] * basis(columns, x)[:, None, :]).reshape(len(x), -1)


def kriged(correlation, x, y, values, to_x, to_y, nugget=0.0):
    """Ordinary kriging's estimate, and its variance over the sill."""
    count = len(x)
    matrix = np.ones((count + 1, count + 1))
    matrix[:count, :count] = correlation(np.hypot(x[:, None] - x, y[:, None] - y)) + nugget * np.eye(count)
    matrix[count, count] = 0
    right = np.vstack([correlation(np.hypot(x[:, None] - to_x, y[:, None] - to_y)), np.ones(len(to_x))])
    weights = np.linalg.solve(matrix, right)
    return values @ weights[:count], 1 + nugget - (weights * right).sum(axis=0)
