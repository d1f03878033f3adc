"""Drawing realizations once everything is prepared."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from ...geostat.covariance import Covariance
from ...geostat.observations import Observations
from ...maps.bounds import Bounds
from ...model import Floats, Lattice, Singles
from ...progress import Progress
from ..settings import Law
from ..solver.faulted import FaultedPrior
from ..solver.periodic import PeriodicPrior
from ..solver.prior import Prior
from .correction import MOST_WELLS_PAIRED, Correction, Corrector, PairedCorrector, Sheets, SparseCorrector, drift_terms
from .noise import Grain, Noise, Region
from .residual_correction import Ties

_NO_MISFIT = 1e-6


@dataclass(frozen=True, eq=False)
class Site:
    """Where realizations are made, and what they vary about."""

    lattice: Lattice
    wells: Observations
    """Their values are departures from the trend."""
    trend: Floats | float = 0.0
    """At the flat nodes."""
    trend_at_wells: Floats | float = 0.0
    law: Law = "normal"
    regions: Sequence[Region] = ()
    unit: str = ""

    def prior(self, covariance: Covariance, published: bool, progress: Progress) -> Prior:
        if self.wells.faults is None:
            return PeriodicPrior(self.lattice, self.wells, covariance, published)
        return FaultedPrior(self.lattice, self.wells, covariance, published, progress)

    def corrector(
        self, prior: Prior, covariance: Covariance, published: bool, tilted: bool, progress: Progress
    ) -> Corrector:
        drift = drift_terms(self.lattice, self.wells, tilted)
        if self.has_many_wells:
            return SparseCorrector(self.lattice, self.wells, covariance, published, drift, progress)
        return PairedCorrector(prior, drift, progress)

    @property
    def has_many_wells(self) -> bool:
        return len(self.wells) > MOST_WELLS_PAIRED

    def noise_at(self, x: Floats, y: Floats) -> Noise:
        return Noise.at(x.ravel(), y.ravel(), self.law, self.regions, self.wells)


@dataclass(frozen=True, eq=False)
class Departures:
    """Realizations less their expectation, at unit amplitude: a free surface, less the correction of its own values."""

    prior: Prior
    correction: Correction
    noise: Noise
    at_wells: float = 0.0
    """The standard deviation of noise that the wells have and the spline has not."""
    grain: Grain | None = None

    def draw(self, seed: Sequence[int], batch: int) -> Sheets:
        """Each realization has a stream of its own, and is always solved among the same others."""
        together = self.prior.together
        streams = [np.random.default_rng([batch * together + offset, *seed]) for offset in range(together)]
        coefficients = self.prior.smooth(np.stack([self.noise.draw(stream) for stream in streams]))
        free = Sheets(self.prior.at_nodes(coefficients), np.stack([self.prior.at_wells @ row for row in coefficients]))
        measured = free.wells + self.at_wells * np.stack(
            [stream.standard_normal(free.wells.shape[1]) for stream in streams]
        )
        departures = free.plus(self.correction(measured), -1.0)
        if self.grain is not None:
            for nodes, stream in zip(departures.nodes, streams, strict=True):
                nodes += self.grain.draw(stream)
        return departures


@dataclass(frozen=True, eq=False)
class Simulator:
    """One preparation for all realizations. It can be sent to other machines."""

    site: Site
    departures: Departures
    middle: Sheets
    """The solve without noise, about the trend."""
    amplitude: Floats | float
    ties: Ties
    tie_to: Literal["wells", "spline", "nothing"]
    """What a grid is made to read at the wells: their values, or the spline's own."""
    play: float = 0.0
    """The share of its misfit that a grid tied to the wells keeps."""
    bounds: Bounds = field(default_factory=Bounds)

    @property
    def together(self) -> int:
        return self.departures.prior.together

    def draw(self, seed: Sequence[int], batch: int) -> Floats:
        """Realizations `batch × together` and on, counted from zero, as flat rows."""
        return self.surfaces(self.departures.draw(seed, batch))

    def surfaces(self, departures: Sheets) -> Floats:
        at_wells = self.middle.wells + np.mean(self.amplitude) * departures.wells
        return self._finished(Sheets(self.middle.nodes + self.amplitude * departures.nodes, at_wells))

    def realize(self, seed: int, batch: int) -> tuple[Singles, list[list[float]]]:
        """Grids to store, each with its misfits, its deviation about the trend and its extremes."""
        grids, rows = self.draw([seed], batch), []
        for nodes in grids:
            misfits = np.abs(self.misfits(nodes))
            misfits[misfits < _NO_MISFIT * np.ptp(nodes)] = 0.0
            sizes = (np.sqrt(np.mean(misfits**2)), misfits.max()) if len(misfits) else (0.0, 0.0)
            rows.append([*sizes, np.std(nodes - self.site.trend), nodes.min(), nodes.max()])
        return grids.astype(np.float32).reshape(-1, *self.site.lattice.shape), rows

    def expectation(self) -> Floats:
        """Exact, unless the bounds cut some realizations."""
        return self._finished(self.middle)[0]

    def misfits(self, nodes: Floats) -> Floats:
        """Of a finished grid read between its nodes, at the wells on the map."""
        return self.ties.read(nodes) - self._on_the_map(self.site.wells.values)

    def _finished(self, sheets: Sheets) -> Floats:
        measured, grids = self._on_the_map(self.site.wells.values), sheets.nodes + self.site.trend
        for nodes, at_wells in zip(grids, sheets.wells, strict=True):
            if self.tie_to == "spline":
                self.ties.pull(nodes, self._on_the_map(at_wells))
            elif self.tie_to == "wells":
                self.ties.pull(nodes, measured + self.play * (self.ties.read(nodes) - measured))
        return self.bounds.apply(grids)

    def _on_the_map(self, departures: Floats) -> Floats:
        return np.asarray(departures + self.site.trend_at_wells)[self.ties.wells]
