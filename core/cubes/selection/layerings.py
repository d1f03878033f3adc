"""The sets of levels that a cube may be built on, and the wells laid on each."""

from dataclasses import dataclass, field, replace

import numpy as np

from ...messages import tr
from ...model import Flags, Indices
from ...progress import Progress
from ...seismic.levelled import LevelledSeismic
from ...seismic.levels import Layering
from ...seismic.steering.build import follow_reflectors
from ...seismic.steering.pinning import pinned
from ...seismic.steering.steered_levels import SteeredLayering
from ...wells.shared_tops import tops_in_cube
from ...workers import Workers
from ..settings import CubeSettings, Levels
from ..study import CubeData, Study, prepare_study
from .blind_wells import BlindTest
from .choice import LEAST_WELLS_TO_CHOOSE

# Mixed levels lie this share of the way from proportional to steered ones. A judgement.
_MIXED = 0.5
# Steering is not tried if its mean confidence along the logs is below this, as it is in noise; or if it moves the
# levels by less than this share of a period. Judgements.
_LEAST_CONFIDENCE, _LEAST_MOVE = 0.05, 0.03
# That mean is taken at every so many levels.
_EVERY = 8


@dataclass(eq=False)
class Layerings:
    """Each study is made when it is first asked for, and the reflectors are followed once."""

    data: CubeData
    settings: CubeSettings
    workers: Workers
    steered: SteeredLayering | None = None
    first: Levels = field(init=False)
    """Those that were asked for, or else proportional ones."""
    _studies: dict[Levels, Study] = field(default_factory=dict, init=False)

    def __post_init__(self) -> None:
        self.first = (self.settings.matters("levels") and self.settings.levels) or "proportional"

    def steer_if_untested(self, progress: Progress) -> None:
        """Too few wells cannot choose. Without horizons, clear reflectors are then a better guess than flat beds."""
        if self.settings.stacks and not self.settings.levels and not self.data.horizons:
            pads = self.study(self.first, progress).pads
            if len(np.unique(pads)) < LEAST_WELLS_TO_CHOOSE and self._is_worth_steering(progress):
                self.first = "steered"

    def study(self, levels: Levels, progress: Progress) -> Study:
        """The wells and the seismic on these levels."""
        if levels not in self._studies:
            layering = None if levels == "proportional" else self._layering(levels, progress.step("", 0.8))
            laying = progress.step(tr("Laying the logs on the levels"))
            self._studies[levels] = prepare_study(self.data, self.settings, laying, layering)
        return self._studies[levels]

    def other_tests(self, blind: BlindTest, progress: Progress) -> dict[Levels, BlindTest]:
        """The cells of a test on proportional levels, on each other set that is worth trying."""
        if self.settings.levels or self.settings.is_without_seismic:
            return {}
        study, steered = blind.study, self._steered(progress.step("", 0.7))
        wanted: list[Levels] = ["mixed", "steered"] if self._is_worth_steering(progress) else []
        if self._pinned(steered) is not steered:
            wanted.append("pinned")
        studies = {each: self.study(each, progress.step("", 0.1)) for each in wanted}
        tests = {each: blind.on_levels_of(own) for each, own in studies.items() if own.logs.names == study.logs.names}
        if "pinned" in tests:
            tests["pinned"] = replace(tests["pinned"], met_levels=self._without_own_tops(steered, blind, progress))
        return tests

    def _is_worth_steering(self, progress: Progress) -> bool:
        study, steered = self.study("proportional", progress), self._steered(progress)
        level, well = np.nonzero(study.has_seismic[::_EVERY])
        bins = study.levelled.indices(study.logs.bins[_EVERY * level, well])
        levels = steered.level_at(bins, study.layering.position_of(bins, _EVERY * level))
        confidence = steered.confidence_at(bins, levels[:, None].astype(np.float32))
        is_seen = confidence.sum() > _LEAST_CONFIDENCE * len(level)
        return bool(is_seen and steered.shifts.std() > _LEAST_MOVE * study.period_in_levels)

    def _layering(self, levels: Levels, progress: Progress) -> Layering:
        steered = self._steered(progress)
        return self._pinned(steered) if levels == "pinned" else steered.mixed(_MIXED) if levels == "mixed" else steered

    def _steered(self, progress: Progress) -> SteeredLayering:
        """Between horizons only the levels near the logs are followed; without any, a bed may go anywhere."""
        if self.steered is None:
            levelled: LevelledSeismic = self.study("proportional", progress.step("", 0.1)).levelled
            if not self.data.horizons:
                levelled = replace(levelled, layering=Layering.between((), levelled.cube.survey))
            self.steered = follow_reflectors(levelled, self.workers, progress.step(tr("Following the reflectors")))
        return self.steered

    def _pinned(self, steered: SteeredLayering, left_out: Flags | None = None) -> SteeredLayering:
        study = self.study("proportional", Progress())
        return pinned(steered, tops_in_cube(study.wells, study.survey, study.reach), study.period_in_levels, left_out)

    def _without_own_tops(self, steered: SteeredLayering, blind: BlindTest, progress: Progress) -> Indices:
        """The pinned level of each blind cell, had the tops of its fold of wells been unknown."""
        whole, found = self.study("pinned", progress).layering, np.zeros(len(blind))
        for fold in range(blind.fold_of.max() + 1):
            progress.check()
            own, cells = self._pinned(steered, blind.fold_of == fold), blind.fold_of[blind.wells] == fold
            levels = own.level_at(blind.study.levelled.indices(blind.bins[cells]), blind.positions[cells])
            found[cells] = levels + whole.horizon_levels[0] - own.horizon_levels[0]
        return np.rint(found).clip(0, whole.count - 1).astype(np.int64)
