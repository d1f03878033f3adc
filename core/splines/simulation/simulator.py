"""Drawing realizations once everything is prepared."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from ...geostat.covariance import Covariance
from ...geostat.kriging import MOST_IN_ONE_SYSTEM
from ...geostat.observations import Observations
from ...maps.bounds import Bounds
from ...model import Floats, Lattice, Singles
from ...progress import Progress
from ..settings import Law
from ..solver.faulted import FaultedPrior
from ..solver.periodic import PeriodicPrior
from ..solver.prior import Area, Prior
from .anchoring import AnchoredNoise
from .conditioning import Correction, Corrector, DenseCorrector, Fields, SparseCorrector, drift_terms
from .node_correction import NodeCorrection
from .noise import Noise, NuggetField, Region

# A misfit under this share of a grid's relief is rounding, and is reported as zero. A judgement.
_NO_MISFIT = 1e-6


@dataclass(frozen=True, eq=False)
class Site:
    """Where realizations are made, and what they vary about."""

    lattice: Lattice
    wells: Observations
    """Their values are residuals from the trend."""
    trend: Floats | float = 0.0
    """At the flat nodes."""
    trend_at_wells: Floats | float = 0.0
    law: Law = "normal"
    regions: Sequence[Region] = ()
    unit: str = ""

    def prior(self, covariance: Covariance, published: bool, progress: Progress) -> Prior:
        """The unconditional field: by FFT, or on a cut mesh if there are faults."""
        if self.wells.faults is None:
            return PeriodicPrior(self.lattice, self.wells, covariance, published)
        return FaultedPrior(self.lattice, self.wells, covariance, published, progress)

    def corrector(
        self, prior: Prior, covariance: Covariance, published: bool, tilted: bool, progress: Progress
    ) -> Corrector:
        """What conditions it: one kriging system, or a sparse spline for many wells."""
        drift = drift_terms(self.lattice, self.wells, tilted)
        if self.has_many_wells:
            return SparseCorrector(self.lattice, self.wells, covariance, published, drift, progress)
        return DenseCorrector(prior, drift, progress)

    @property
    def has_many_wells(self) -> bool:
        """Whether they are too many for one dense system."""
        return len(self.wells) > MOST_IN_ONE_SYSTEM

    def noise_at(self, x: Floats, y: Floats) -> Noise:
        """White noise at these places, under the laws of their regions."""
        return Noise.at(x.ravel(), y.ravel(), self.law, self.regions, self.wells)

    def noise_for(self, prior: Prior) -> Noise:
        """White noise on the prior's cells, whose pattern a change of the covariance keeps."""
        x, y = prior.cell_centres()
        return replace(self.noise_at(x, y), anchored=AnchoredNoise.over(Area.of(self.lattice, self.wells), x, y))


@dataclass(frozen=True, eq=False)
class ErrorSimulator:
    """Simulated kriging errors at unit amplitude: an unconditional field U, less the kriging of U at the wells."""

    prior: Prior
    correction: Correction
    noise: Noise
    well_noise: float = 0.0
    """The standard deviation of noise that the wells have and the spline has not."""
    nugget: NuggetField | None = None

    def draw(self, seed: Sequence[int], batch: int) -> Fields:
        """Each realization has a stream of its own, and is always solved among the same others."""
        batch_size = self.prior.batch_size
        streams = [np.random.default_rng([batch * batch_size + offset, *seed]) for offset in range(batch_size)]
        coefficients = self.prior.smooth(np.stack([self.noise.draw(stream) for stream in streams]))
        at_wells = np.stack([self.prior.at_wells @ row for row in coefficients])
        unconditional = Fields(self.prior.at_nodes(coefficients), at_wells)
        measured = at_wells + self.well_noise * np.stack([each.standard_normal(at_wells.shape[1]) for each in streams])
        errors = unconditional.plus(self.correction(measured), -1.0)
        if self.nugget is not None:
            for nodes, stream in zip(errors.nodes, streams, strict=True):
                nodes += self.nugget.draw(stream)
        return errors


@dataclass(frozen=True, eq=False)
class Simulator:
    """One preparation for all realizations. It can be sent to other machines."""

    site: Site
    errors: ErrorSimulator
    conditional_mean: Fields
    """The solve without noise, about the trend."""
    amplitude: Floats | float
    node_correction: NodeCorrection
    honours: Literal["wells", "spline", "nothing"]
    """What a grid is made to read at the wells: their values, or the spline's own."""
    misfit_kept: float = 0.0
    """The share of its misfit that a grid brought to the wells keeps."""
    bounds: Bounds = field(default_factory=Bounds)

    @property
    def batch_size(self) -> int:
        """How many realizations one `draw` gives."""
        return self.errors.prior.batch_size

    def draw(self, seed: Sequence[int], batch: int) -> Floats:
        """Realizations `batch × batch_size` and on, counted from zero, as flat rows."""
        return self.surfaces(self.errors.draw(seed, batch))

    def surfaces(self, errors: Fields) -> Floats:
        """Flat realizations: trend + conditional mean + amplitude · errors, brought to the wells and bounded."""
        at_wells = self.conditional_mean.wells + np.mean(self.amplitude) * errors.wells
        return self._finished(Fields(self.conditional_mean.nodes + self.amplitude * errors.nodes, at_wells))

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
        return self._finished(self.conditional_mean)[0]

    def misfits(self, nodes: Floats) -> Floats:
        """Of a finished grid read between its nodes, at the wells on the map."""
        return self.node_correction.read(nodes) - self._on_the_map(self.site.wells.values)

    def _finished(self, fields: Fields) -> Floats:
        measured, grids = self._on_the_map(self.site.wells.values), fields.nodes + self.site.trend
        for nodes, at_wells in zip(grids, fields.wells, strict=True):
            if self.honours == "spline":
                self.node_correction.apply(nodes, self._on_the_map(at_wells))
            elif self.honours == "wells":
                misfits = self.node_correction.read(nodes) - measured
                self.node_correction.apply(nodes, measured + self.misfit_kept * misfits)
        return self.bounds.apply(grids)

    def _on_the_map(self, detrended: Floats) -> Floats:
        return np.asarray(detrended + self.site.trend_at_wells)[self.node_correction.wells]
