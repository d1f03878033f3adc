"""One well made ready for tying: its logs, baseline, evidence and trace."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...model import Cube, Floats, Well
from ...seismic.trace_finder import TraceFinder
from ..logs.acoustic import AcousticLogs
from ..paths import first_arrival, md_at_tvdss
from ..positions import PlacedWell
from .baseline import Baseline, axis_units_per_ms, baseline_of
from .drift import DriftPrior, LinearEvidence
from .evidence import Observation, shot_observations
from .matching import Match
from .search import MOST_LAGS, SEARCHED_SPREAD, Search, segment_edges
from .time_depth import Edits
from .traces import Reflections, WellTrace, trace_along
from .wavelet import HALF_LENGTH, STEPS_PER_PERIOD, Wavelet
from .weighing import Estimate, usual_shared_sizes

# In periods. A shorter log matches any trace.
_SHORTEST_LOG = 2.0


@dataclass(frozen=True, eq=False)
class Scene:
    """What all wells are tied to, and how."""

    seismic: Cube
    period: float
    """The dominant period, in the vertical unit."""
    horizons: Mapping[str, Floats]
    """By the name of the top that each is paired with."""
    reach: float
    velocity_bound: float

    @property
    def step(self) -> float:
        return self.period / STEPS_PER_PERIOD

    @property
    def per_ms(self) -> float:
        return axis_units_per_ms(self.seismic.survey.vertical)

    @cached_property
    def usual(self) -> Floats:
        return usual_shared_sizes(len(self.horizons), self.period, self.per_ms)

    @cached_property
    def finder(self) -> TraceFinder:
        return TraceFinder(self.seismic.survey)


@dataclass(frozen=True, eq=False)
class Subject:
    """A `state` here is the drift at the prior's nodes, and last the phase."""

    scene: Scene
    well: Well
    logs: AcousticLogs
    placed: PlacedWell | None
    """On its own or a neighbour's checkshots, if the field has any."""
    marks: Sequence[Observation]
    """Its tops against their horizons, or a neighbour's."""
    edits: Edits
    blunders: Sequence[float]
    """The depths of checkshots that were dropped."""

    @cached_property
    def observations(self) -> list[Observation]:
        found = [*self.marks, *(Observation("pin", md, position) for md, position in self.edits.pins)]
        if self.placed is not None:
            found += shot_observations(self.placed, self._logged)
        if not any(each.kind == "checkshot" for each in found):
            datum = md_at_tvdss(self.well.path, -self.scene.seismic.survey.vertical.datum)
            found.append(Observation("datum", float(datum.clip(0, self.well.path.md[-1])), 0.0))
        return found

    @cached_property
    def baseline(self) -> Baseline:
        stations = [*(each.md for each in self.observations), *self.well.tops.values()]
        return baseline_of(self.well, self.logs, self.scene.seismic.survey.vertical, self.placed, stations)

    @cached_property
    def evidence(self) -> LinearEvidence:
        scene, pins = self.scene, [md for md, _ in self.edits.pins]
        prior = DriftPrior.along(
            self.baseline, self._logged, scene.period / 2, pins, scene.velocity_bound, scene.per_ms
        )
        return LinearEvidence.of(self.observations, self.baseline, prior, list(scene.horizons), scene.per_ms)

    @cached_property
    def reflections(self) -> Reflections:
        return Reflections.of(self.logs.md, self.logs.log_impedance, self.well.path.at(self.logs.md)[2])

    def positions(self, state: Floats, md: Floats) -> Floats:
        return self.baseline.at(md) + np.interp(md, self.evidence.prior.md, state[:-1])

    def trace(self, estimate: Estimate) -> WellTrace | None:
        """Along the well where the estimate puts it, as far past the logs as a search may go."""
        if not len(md := self.reflections.md):
            return None
        scene, vertical = self.scene, self.scene.seismic.survey.vertical
        spread = np.interp(md, self.evidence.prior.md, estimate.covariance.diagonal()[:-1]).max() ** 0.5
        margin = scene.step * (min(SEARCHED_SPREAD * spread / scene.step, MOST_LAGS) + HALF_LENGTH)
        top, base = self.positions(estimate.mean, md[[0, -1]])
        grid = np.arange(max(top, vertical.first) - margin, min(base, vertical.last) + margin, scene.step)
        if len(grid) < 2:
            return None
        along = self.baseline.md, self.positions(estimate.mean, self.baseline.md)
        trace = trace_along(scene.seismic, scene.finder, self.well.path, *along, grid, scene.reach)
        shared = self.reflections.on(trace, self.positions(estimate.mean, md))[1] @ trace.live
        varies = shared > 0 and np.nanstd(trace.values) > 0 and np.abs(self.reflections.coefficients).max() > 1e-6
        return trace if varies and shared >= _SHORTEST_LOG * STEPS_PER_PERIOD else None

    def match(self, trace: WellTrace, state: Floats, wavelet: Wavelet, band: Floats | None = None) -> Match:
        return Match.of(trace, self.reflections, self.positions(state, self.reflections.md), wavelet, band)

    def md_at(self, state: Floats, position: Floats) -> Floats:
        md = self.baseline.md
        return first_arrival(md, self.positions(state, md), position).clip(md[0], md[-1])

    def search(
        self, trace: WellTrace, estimate: Estimate, wavelet: Wavelet, band: Floats | None
    ) -> tuple[Search, Floats]:
        """About the estimate; and the measured depth of the middle of each of its segments."""
        match = self.match(trace, estimate.mean, wavelet, band)
        edges = segment_edges(match)
        md = self.md_at(estimate.mean, trace.first + trace.step * (edges[:-1] + edges[1:] - 1) / 2)
        rows = self.evidence.prior.rows(md)
        return Search(match, edges, rows @ estimate.covariance @ rows.T / trace.step**2), md

    def with_seismic(self, trace: WellTrace, state: Floats, wavelet: Wavelet, band: Floats | None) -> LinearEvidence:
        """All the evidence, with the match linearised about `state`."""
        of_state = self.evidence.prior.rows(self.md_at(state, trace.positions))
        return self.evidence.with_seismic(
            *self.match(trace, state, wavelet, band).linearised(of_state, state, trace.step)
        )

    @cached_property
    def _logged(self) -> Floats:
        """The first and last measured depth of the logs, or of the path."""
        return self.logs.md[[0, -1]] if len(self.logs.md) else self.well.path.md[[0, -1]]
