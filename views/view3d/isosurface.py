"""The closed surface around the cells of a cube that pass a cut-off."""

import numpy as np
import pyvista as pv

from ...core.model import Flags, Floats, Indices, Singles

# About as many as can be turned smoothly without a graphics card. A judgement.
_MOST_TRIANGLES = 500_000


def isosurface(excess: Singles, detail: float = 1.0) -> tuple[Floats, Indices, bool]:
    """Points, as fractional indices, and triangles that enclose the cells where `excess` is positive.

    Flying edges, a form of marching cubes: between neighbours a and b of unlike sign, the surface passes at the share
    a / (a − b) of the way. A cube too intricate to draw is thinned along the axes that cost the most; the flag
    says so. `detail` is its share of the triangles that a scene can have.
    """
    strides = np.ones(3, np.int64)
    while 2 * (faces := _faces_across_axes(excess > 0)).sum() > detail * _MOST_TRIANGLES:
        # Thinning an axis removes the faces that run along it, and keeps thin beds if it is not the one across them.
        axis = int(np.argmin(np.where(np.array(excess.shape) > 8, faces * strides, np.inf)))
        excess = np.take(excess, np.arange(0, excess.shape[axis], 2), axis)
        strides[axis] *= 2
    if not faces.any():
        return np.empty((0, 3)), np.empty((0, 3), np.int64), False

    # Beside an undefined cell, or the cube's edge, the surface then passes about halfway.
    outside = -float(excess[excess > 0].mean())
    closed = np.pad(np.nan_to_num(excess, nan=outside), 1, constant_values=outside).astype(np.float32)
    grid = pv.ImageData(dimensions=closed.shape[::-1])
    grid.point_data["excess"] = closed.ravel()
    mesh = grid.contour([-outside * 1e-6], compute_scalars=False, method="flying_edges")
    indices = (np.array(mesh.points[:, ::-1], np.float64) - 1) * strides
    triangles = np.array(mesh.regular_faces, np.int64).reshape(-1, 3)
    return indices, triangles, bool(strides.max() > 1)


def _faces_across_axes(inside: Flags) -> Indices:
    padded = np.pad(inside, 1)
    return np.array([np.count_nonzero(np.diff(padded, axis=axis)) for axis in range(3)])
