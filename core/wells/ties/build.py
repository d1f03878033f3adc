"""Tying a field's wells to its seismic. Read `tie_wells` first, and then `solving.solve_field`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...messages import Message
from ...model import Cube, Floats, Well
from ...progress import Progress
from ...seismic.attributes import survey_period
from ..logs.acoustic import acoustic_logs
from ..logs.conditioning import ConditionedLogs, condition_logs
from ..logs.families import Family, family_of
from ..positions import place_wells, usual_reach
from .evidence import neighbours_tops, top_observations, without_blunders
from .results import WellTie, compare
from .solving import Attempt, Consensus, solve_field, solve_well
from .subject import Scene, Subject
from .time_depth import VELOCITY_BOUND, Edits
from .verdict import Polarity, field_remarks, field_verdict, polarity_of
from .wavelet import STEPS_PER_PERIOD, Wavelet

# So many wells settle the wavelet and the common offsets; the rest are tied to them, three times as fast. A judgement.
_MOST_IN_CONSENSUS = 24
# Families from which a curve of each family could be worked out again.
_TWINS: dict[Family | None, tuple[Family, ...]] = {
    "sonic": ("impedance",),
    "density": ("impedance",),
    "impedance": ("sonic", "density"),
}


@dataclass(frozen=True, eq=False)
class FieldTie:
    """The ties of a field's wells, and what is needed to tie one of them again."""

    ties: Mapping[str, WellTie]
    """By the well's name, in the order given."""
    consensus: Consensus
    _attempts: Mapping[str, Attempt]
    _logs: Sequence[ConditionedLogs]
    _stand_in: str

    @property
    def wavelet(self) -> Wavelet:
        return self.consensus.wavelet

    @property
    def uses_seismic(self) -> bool:
        return any(tie.uses_seismic for tie in self.ties.values())

    @property
    def polarity(self) -> Polarity:
        return polarity_of(list(self.ties.values()), self.wavelet)

    @cached_property
    def verdict(self) -> tuple[Message, ...]:
        return tuple(field_verdict(list(self.ties.values()), self.wavelet))

    @cached_property
    def remarks(self) -> tuple[Message, ...]:
        return tuple(field_remarks(list(self.ties.values())))

    def retied(self, name: str, progress: Progress, *, edits: Edits | None = None, without: str = "") -> WellTie:
        """One well again, with the others' wavelet and offsets: with other edits, or as if it lacked a curve.

        The curve's twins go with it: those of its family, and those from which it could be worked out.
        """
        attempt = self._attempts[name]
        subject = replace(attempt.subject, edits=edits or attempt.subject.edits)
        if without:
            logs = condition_logs(_lacking(subject.well, without))
            others = [each for each in self._logs if each.well.name != name]
            subject = replace(subject, logs=acoustic_logs(logs, [logs, *others], self._stand_in))
        again = solve_well(subject, self.consensus.without(attempt), progress)
        return WellTie.of(again, self.wavelet, self.ties[name].well)

    def correlations_by_shift(self) -> tuple[Floats, Floats]:
        """Mean shifts from the start, and by well the correlation of its tied curve moved to each; 0 with no trace."""
        reach = max(STEPS_PER_PERIOD * self.wavelet.step, *(1.2 * abs(tie.shift) for tie in self.ties.values()))
        shifts = np.linspace(-reach, reach, 2 * STEPS_PER_PERIOD + 1)
        found = np.zeros((len(self.ties), len(shifts)))
        for row, tie in zip(found, self.ties.values(), strict=True):
            if tie.trace is not None:
                moved = (tie.curve.edited(Edits(shift)) for shift in shifts - tie.shift)
                row[:] = [compare(tie.trace, tie.reflections, curve, self.wavelet).correlation for curve in moved]
        return shifts, np.nan_to_num(found)


def tie_wells(
    seismic: Cube,
    wells: Sequence[Well],
    horizons: Mapping[str, Floats],
    progress: Progress,
    *,
    lenders: Sequence[Well] = (),
    edits: Mapping[str, Edits] | None = None,
    stand_in: str = "",
    reach: float | None = None,
    velocity_bound: float = VELOCITY_BOUND,
) -> FieldTie:
    """One time–depth curve for each of the located `wells`, from all that it has, and one wavelet for them all.

    `horizons` are on the survey's bins, by the name of the top that each is paired with. `lenders` lend checkshots
    only. `stand_in` names the curve to match where there is neither sonic nor density. An accepted tie is no evidence.
    """
    survey = seismic.survey
    period = survey_period(seismic) * survey.vertical.step
    scene = Scene(seismic, period, horizons, reach or usual_reach(survey), velocity_bound)
    screened = [without_blunders(replace(well, tie=None)) for well in wells]
    raw, lenders = [well for well, _ in screened], [without_blunders(replace(well, tie=None))[0] for well in lenders]
    is_placed = survey.vertical.domain == "depth" or any(
        well.is_located and well.checkshots and len(well.checkshots.depth) for well in (*raw, *lenders)
    )
    placed = place_wells(raw, survey.vertical, lenders) if is_placed else [None] * len(raw)
    tops = {well: top_observations(well, survey, horizons, scene.reach) for well in raw}
    conditioned = [condition_logs(well) for well in raw]
    subjects: list[Subject] = []
    preparing = progress.step("", 0.15)
    for (well, blunders), logs, on_shots in zip(screened, conditioned, placed, strict=True):
        preparing.report(len(subjects) / len(raw))
        marks = tops[well] or ([] if is_placed else neighbours_tops(well, tops))
        acoustic, own_edits = acoustic_logs(logs, conditioned, stand_in), (edits or {}).get(well.name, Edits())
        subjects.append(Subject(scene, well, acoustic, on_shots, marks, own_edits, blunders))

    ranked = sorted(subjects, key=_worth, reverse=True)
    first, rest = ranked[:_MOST_IN_CONSENSUS], ranked[_MOST_IN_CONSENSUS:]
    solved, consensus = solve_field(scene, first, progress.step("", 0.85 * len(first) / (len(first) + len(rest) / 3)))
    following = progress.step("")
    solved += [solve_well(subject, consensus, following.step("", 1 / len(rest))) for subject in rest]
    attempts = {each.subject.well.name: each for each in solved}
    ties = {well.name: WellTie.of(attempts[well.name], consensus.wavelet, well) for well in wells}
    return FieldTie(ties, consensus, attempts, conditioned, stand_in)


def _worth(subject: Subject) -> tuple[bool, int, int, str]:
    """Wells inside the survey with long measured logs come first. The name makes the order of the wells not matter."""
    x, y, _ = subject.well.path.at(subject.baseline.md[-1:])
    is_inside = bool(subject.scene.finder.nearest(x, y)[2][0] <= subject.scene.reach)
    return is_inside, int(subject.logs.has_sonic.sum()), len(subject.reflections.md), subject.well.name


def _lacking(well: Well, name: str) -> Well:
    curve, family = well.curve(name), family_of(name)
    banned = {family, *_TWINS.get(family, ())} - {None}
    kept = (each for each in well.curves if each is not curve and family_of(each.name) not in banned)
    return replace(well, curves=tuple(kept))
