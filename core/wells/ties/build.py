"""Tying a field's wells to its seismic."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ...messages import Message
from ...model import Cube, Floats, Well
from ...progress import Progress
from ...seismic.attributes import survey_period
from ..logs.acoustic import acoustic_logs
from ..logs.conditioning import ConditionedLogs, condition_logs
from ..logs.families import family_of
from ..positions import place_wells
from .evidence import neighbours_tops, top_observations, without_blunders
from .results import WellTie, field_verdict
from .solving import Attempt, Consensus, solve_field, solve_well
from .subject import Scene, Subject
from .time_depth import Edits
from .wavelet import Wavelet

VELOCITY_BOUND = 0.15
"""The largest share by which a tie changes a sonic's interval velocity. A judgement."""


@dataclass(frozen=True, eq=False)
class FieldTie:
    """Ties by the well's name, in the order given."""

    ties: Mapping[str, WellTie]
    consensus: Consensus
    _attempts: Mapping[str, Attempt]
    _logs: Sequence[ConditionedLogs]
    _stand_in: str
    _blunders: Mapping[str, Sequence[float]]

    @property
    def wavelet(self) -> Wavelet:
        return self.consensus.wavelet

    @cached_property
    def verdict(self) -> tuple[Message, ...]:
        return tuple(field_verdict(list(self.ties.values()), self.consensus))

    def retied(self, name: str, progress: Progress, *, edits: Edits | None = None, without: str = "") -> WellTie:
        """One well again, with the others' wavelet and offsets: with other edits, or as if it lacked a curve.

        The curve's twins go with it: those of its family, and for a sonic or a density, impedance.
        """
        attempt = self._attempts[name]
        subject = replace(attempt.subject, edits=edits or attempt.subject.edits)
        if without:
            logs = condition_logs(_lacking(subject.well, without))
            others = [each for each in self._logs if each.well.name != name]
            subject = replace(subject, logs=acoustic_logs(logs, [logs, *others], self._stand_in))
        again = solve_well(subject, self.consensus.without(attempt), progress)
        return WellTie.of(again, self.wavelet, self._blunders[name])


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
    only. `stand_in` names the curve to match where there is neither sonic nor density.
    """
    survey = seismic.survey
    reach = reach or survey.bin_size * (20 if survey.is_line else 1.5)
    scene = Scene(seismic, survey_period(seismic) * survey.vertical.step, horizons, reach, velocity_bound)
    screened = [without_blunders(well) for well in wells]
    wells, lenders = [well for well, _ in screened], [without_blunders(well)[0] for well in lenders]
    is_timed = survey.vertical.domain == "depth" or any(
        well.is_located and well.checkshots and len(well.checkshots.depth) for well in (*wells, *lenders)
    )
    placed = place_wells(wells, survey.vertical, lenders) if is_timed else [None] * len(wells)
    tops = {well: top_observations(well, survey, horizons) for well in wells}
    conditioned = [condition_logs(well) for well in wells]
    subjects: list[Subject] = []
    preparing = progress.step("", 0.15)
    for well, logs, on_shots in zip(wells, conditioned, placed, strict=True):
        preparing.report(len(subjects) / len(wells))
        marks = tops[well] or ([] if is_timed else neighbours_tops(well, tops))
        own_edits = (edits or {}).get(well.name, Edits())
        subjects.append(Subject(scene, well, acoustic_logs(logs, conditioned, stand_in), on_shots, marks, own_edits))
    solved, consensus = solve_field(scene, subjects, progress.step(""))
    attempts = {each.subject.well.name: each for each in solved}
    blunders = {well.name: dropped for well, dropped in screened}
    ties = {name: WellTie.of(each, consensus.wavelet, blunders[name]) for name, each in attempts.items()}
    return FieldTie(ties, consensus, attempts, conditioned, stand_in, blunders)


def _lacking(well: Well, name: str) -> Well:
    curve = well.curve(name)
    family = family_of(name)
    twins = {"sonic": ("impedance",), "density": ("impedance",), "impedance": ("sonic", "density")}.get(
        family or "", ()
    )
    banned = {family, *twins} - {None}
    return replace(
        well, curves=tuple(each for each in well.curves if each is not curve and family_of(each.name) not in banned)
    )
