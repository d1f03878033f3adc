"""Levels that follow the reflectors: proportional ones, each moved by a shift that is known on a coarse lattice."""

import math
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from ...model import Floats, Indices, Singles
from ..levels import Layering
from .kernels import between_nodes, read_rows, warp_levels

# Of its proportional thickness: a bed that pinches out keeps this much, so that levels never cross. A judgement.
_THINNEST = 0.1


@dataclass(frozen=True, eq=False)
class SteeredLayering(Layering):
    """Level l lies where the proportional level l + shift(bin, l) does. The shift is zero on the horizons.

    It is bilinear between nodes and linear between knots, so any tile can be laid out alone, without a seam.
    """

    nodes: tuple[Indices, Indices]
    """The inline and crossline indices of the lattice."""
    knots: Floats
    """Levels, among which are the horizons'."""
    shifts: Floats
    """By node and knot, in levels."""
    confidence: Floats
    """By node and knot: from 0 where the seismic says nothing, to 1 where neighbouring traces match along the level."""

    @classmethod
    def over(
        cls, base: Layering, nodes: tuple[Indices, Indices], knots: Floats, shifts: Floats, confidence: Floats
    ) -> Self:
        """With as many levels as cover the record."""
        whole = cls(base.vertical, base.horizons, base.horizon_levels, base.count, nodes, knots, shifts, confidence)
        return whole.with_shifts(shifts)

    def with_shifts(self, shifts: Floats) -> Self:
        """Other shifts, kept from crossing. Levels are numbered anew, to cover the record."""
        moved = replace(self, shifts=uncrossed(shifts, self.knots, self.is_horizon))
        top, base = (moved.level_at(np.s_[:, :], np.array(end)) for end in (self.vertical.first, self.vertical.last))
        first = math.floor(top.min() + 1e-6)
        return moved._renumbered(first, math.ceil(base.max() - 1e-6) + 1 - first)

    def mixed(self, share: float) -> Self:
        """This share of the way from proportional levels to these."""
        return self.with_shifts(share * self.shifts)

    @property
    def is_horizon(self) -> Any:
        """For each knot. With no horizons the record's top stands in for one, and holds nothing."""
        return np.isin(self.knots, held_levels(self))

    def cut(self, first: int, stop: int) -> Self:
        return self._renumbered(max(first, 0), min(stop, self.count) - max(first, 0))

    def level_at(self, bins: Any, position: Floats) -> Floats:
        return self._warped(bins, super().level_at(bins, position), back=True)

    def position_of(self, bins: Any, level: Any) -> Floats:
        return super().position_of(bins, self._warped(bins, level, back=False))

    def confidence_at(self, bins: Any, levels: Singles) -> Singles:
        """At `levels`, which are by trace."""
        rows = between_nodes(self.confidence, *(each.ravel() for each in self._on_lattice(bins)))
        return np.asarray(read_rows(rows.astype(np.float32), np.interp(levels, self.knots, np.arange(len(self.knots)))))

    def _renumbered(self, first: int, count: int) -> Self:
        return replace(self, horizon_levels=self.horizon_levels - first, knots=self.knots - first, count=count)

    def _knots(self, bins: Any) -> tuple[Floats, Floats]:
        inline, crossline = (each.ravel() for each in self._indices(bins))
        levels = self.knots + between_nodes(self.shifts, *self._on_lattice((inline, crossline)))
        return super().position_of((inline[:, None], crossline[:, None]), levels), self.knots

    def _warped(self, bins: Any, level: Any, *, back: bool) -> Floats:
        places = np.broadcast_arrays(*self._on_lattice(bins), np.asarray(level, np.float64))
        found = warp_levels(self.shifts, self.knots, *(each.flatten() for each in places), back)
        return np.asarray(found).reshape(places[0].shape)

    def _indices(self, bins: Any) -> list[Indices]:
        shape = self.horizons.shape[:2]
        both = np.arange(shape[0])[:, None], np.arange(shape[1])
        return [np.asarray(np.broadcast_to(index, shape)[bins]) for index in both]

    def _on_lattice(self, bins: Any) -> list[Floats]:
        pairs = zip(self._indices(bins), self.nodes, strict=True)
        return [np.asarray(np.interp(index, nodes, np.arange(len(nodes)))) for index, nodes in pairs]


def held_levels(layering: Layering) -> Floats:
    """The levels of the real horizons."""
    is_bare = layering.horizons.shape[-1] == 1 and (layering.horizons == layering.vertical.first).all()
    return layering.horizon_levels[: 0 if is_bare else None]


def uncrossed(shifts: Floats, knots: Floats, is_held: Any) -> Floats:
    """The shifts, changed so that knots stay in order, and those that are held stay at zero.

    Less its least thickness, level must not fall from knot to knot. The mean of the running maximum from above and the
    running minimum from below has that property, and leaves alone what had it already.
    """
    slack = (1 - _THINNEST) * knots
    floor = np.maximum.accumulate(np.where(is_held, slack, -np.inf))
    ceiling = np.minimum.accumulate(np.where(is_held, slack, np.inf)[::-1])[::-1]
    rising = (slack + shifts).clip(floor, ceiling)
    from_below = np.minimum.accumulate(rising[..., ::-1], axis=-1)[..., ::-1]
    return np.ascontiguousarray((np.maximum.accumulate(rising, axis=-1) + from_below) / 2 - slack)


def resampled(values: Floats, known: Floats, wanted: Floats) -> Floats:
    """Linear interpolation along the last axis."""
    place = np.interp(wanted, known, np.arange(len(known)))
    upper = np.minimum(place.astype(np.int64), len(known) - 2)
    return np.asarray(values[..., upper] + (place - upper) * (values[..., upper + 1] - values[..., upper]))
