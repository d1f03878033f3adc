"""Maps of an interval of a cube: its mean, and its gross and net thickness."""

from dataclasses import dataclass

import numpy as np

from ...model import Cube, Floats
from ...progress import Progress
from ...seismic.intervals import Interval
from ...seismic.region import Tile
from ...seismic.slices import values_at
from ...wells.velocities import Velocities
from ...workers import Workers
from .cut_offs import CutOffs


@dataclass(frozen=True, eq=False)
class IntervalMaps:
    """By inline and crossline. Thicknesses are vertical, in metres."""

    mean: Floats
    net: Floats
    gross: Floats
    defined: Floats
    """The thickness in which the cube has values."""

    @property
    def net_to_gross(self) -> Floats:
        """Net thickness over the thickness in which the cube has values."""
        return self.net / np.where(self.defined > 0, self.defined, np.nan)


def interval_maps(
    cube: Cube, interval: Interval, velocities: Velocities, cut_offs: CutOffs, workers: Workers, progress: Progress
) -> IntervalMaps:
    """The mean Σ h z / Σ h, the net thickness and the gross, by the trapezoidal rule down each trace.

    The cube is taken as linear between samples, so thicknesses do not jump by whole samples.
    """
    tiles = cube.survey.tiles()
    maps = np.empty((4, *cube.survey.x.shape))
    pieces = workers.local.map(_maps_of_tile, (cube, interval, velocities, cut_offs), tiles, progress)
    for piece, tile in zip(pieces, tiles, strict=True):
        maps[:, *tile] = piece
    return IntervalMaps(*maps)


def interval_mean(cube: Cube, interval: Interval, workers: Workers, progress: Progress) -> Floats:
    """The mean over time or depth alone."""
    return interval_maps(cube, interval, Velocities.constant(1.0), CutOffs("above", 0, 0), workers, progress).mean


def _maps_of_tile(shared: tuple[Cube, Interval, Velocities, CutOffs], tile: Tile) -> Floats:
    cube, interval, velocities, cut_offs = shared
    vertical = cube.survey.vertical
    block, first = interval.read(cube, tile)
    edges = interval.clipped(tile, vertical.values[first : first + block.shape[-1]])
    values = values_at(block, (edges - vertical.first) / vertical.step - first)
    # Beside an undefined sample, the defined one stands for its own half of the step.
    known = np.isfinite(values)
    upper = np.where(known[..., :-1], values[..., :-1], values[..., 1:])
    lower = np.where(known[..., 1:], values[..., 1:], upper)
    metres = velocities.thicknesses(interval, tile, edges)
    defined = metres * (known[..., :-1] / 2 + known[..., 1:] / 2)

    above, below = cut_offs.excess(upper), cut_offs.excess(lower)
    passing = (above.clip(0) + below.clip(0)) / (np.abs(above) + np.abs(below)).clip(1e-30)
    gross, thickness = metres.sum(axis=-1), defined.sum(axis=-1)
    mean = np.nansum(defined * (upper + lower) / 2, axis=-1) / np.where(thickness > 0, thickness, np.nan)
    net = np.where((thickness > 0) | (gross == 0), np.nansum(defined * passing, axis=-1), np.nan)
    return np.stack([mean, net, gross, thickness])
