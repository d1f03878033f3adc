"""Tying a cube's wells, and placing them again for the blind test without the curve that is modelled."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from ..messages import Message
from ..model import Floats, Indices, Well
from ..progress import Progress
from ..seismic.trace_finder import TraceFinder
from ..wells.logs.conditioning import bridged
from ..wells.positions import accepted_tie, checkshot_notes, place_wells
from ..wells.ties.build import FieldTie, tie_wells
from ..wells.ties.results import WellTie
from ..wells.ties.tables import axis_scale, with_tie
from ..wells.ties.verdict import weak_ties, well_notes
from ..wells.upscaling import upscale
from .settings import CubeSettings
from .study import CubeData, Study


@dataclass(frozen=True, eq=False)
class CubeTies:
    """The tie of every located well that has logs or tops, whether or not it has the modelled curve."""

    data: CubeData
    field: FieldTie

    @classmethod
    def of(cls, data: CubeData, settings: CubeSettings, progress: Progress) -> Self | None:
        """None if there is no well to tie, or if nothing but a guess would place them."""
        wells = [well for well in data.wells if well.is_located and (well.curves or well.tops)]
        if not wells or data.seismic.survey.vertical.count < 2:
            return None
        lenders = [*data.wells, *data.lenders]
        field = tie_wells(
            data.seismic, wells, data.top_horizons, progress, lenders=lenders, stand_in=data.curve, reach=settings.reach
        )
        return cls(data, field) if any(tie.is_anchored for tie in field.ties.values()) else None

    @cached_property
    def moved(self) -> dict[str, WellTie]:
        """The ties that the cube takes: not those of wells that the user has tied, or that are right as they are."""
        vertical, ties = self.data.seismic.survey.vertical, self.field.ties
        wells = (well for well in self.data.wells if well.name in ties and not accepted_tie(well, vertical))
        return {well.name: ties[well.name] for well in wells if ties[well.name].is_needed}

    @cached_property
    def tied(self) -> CubeData:
        """The data with those ties on its wells."""
        return replace(self.data, wells=[self._on(well, self.moved.get(well.name)) for well in self.data.wells])

    def notes(self, study: Study) -> Iterator[Message]:
        """What was weak in the checkshots that the ties began from, and what disagreed with the ties."""
        moved = [k for k, name in enumerate(study.logs.names) if name in self.moved]
        ties = [self.moved[study.logs.names[k]] for k in moved]
        if placed := [tie.placed for tie in ties if tie.placed]:
            yield from checkshot_notes(placed, [study.curves[k] for k in moved])
        yield from weak_ties(ties)
        yield from well_notes({tie.well.name: tie.disagreements for tie in ties})

    def blind_logs(self, study: Study, wells: Indices, progress: Progress) -> tuple[Floats, float]:
        """The study's logs by level and well, with each of `wells` tied as if it lacked the modelled curve.

        Also the root mean square distance of those blind places from the study's own.
        """
        values, apart = study.logs.values.copy(), []
        finder, lenders = TraceFinder(study.survey), [*self.data.wells, *self.data.lenders]
        originals = {well.name: well for well in self.data.wells}
        for done, number in enumerate(wells):
            progress.report(done / len(wells))
            curve, own = study.curves[number], study.wells[number]
            tie = self.field.retied(own.well.name, progress.silent(), without=self.data.curve)
            well = self._on(replace(originals[own.well.name], tie=None), tie if tie.is_needed else None)
            (placed,) = place_wells([well], study.survey.vertical, lenders)
            logs = upscale([placed], [curve], finder, study.layering, study.reach, progress.silent()).values[:, 0]
            # A log that misses the levels altogether says nothing, and is scored as its mean.
            values[:, number] = bridged(logs) if np.isfinite(logs).any() else np.nanmean(values[:, number])
            apart.append(np.mean((placed.at(curve.md)[2] - own.at(curve.md)[2]) ** 2))
        return values, float(np.sqrt(np.mean(apart)))

    def _on(self, well: Well, tie: WellTie | None) -> Well:
        vertical = self.data.seismic.survey.vertical
        return with_tie(well, tie.curve.md, tie.curve.position * axis_scale(vertical), vertical.domain) if tie else well
