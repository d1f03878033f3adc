"""A well's finished tie, and what is said of it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, Self

import numpy as np

from ...messages import Message, message, translatable
from ...model import Floats, VerticalAxis, Well
from ..logs.acoustic import AcousticLogs
from ..positions import PlacedWell, accepted_tie, place_wells
from .baseline import axis_units_per_ms
from .drift import HORIZONS
from .evidence import Observation
from .matching import Match
from .solving import Attempt
from .time_depth import TimeDepth
from .traces import Reflections, WellTrace
from .wavelet import Wavelet, turned

Grade = Literal["good", "fair", "doubtful", "none", "untested"]
GRADE_TITLES: dict[Grade, str] = {
    "good": translatable("Good tie"),
    "fair": translatable("Fair tie"),
    "doubtful": translatable("Doubtful tie"),
    "none": translatable("No clear match"),
    "untested": translatable("Nothing to match"),
}
# Judgements: what a good tie must reach, and a fair one. The share is the probability that it is on the right cycle.
_GOOD_CHANCE, _GOOD_CORRELATION, _GOOD_SHARE = 0.05, 0.55, 0.9
_FAIR_CHANCE, _FAIR_CORRELATION, _FAIR_SHARE = 0.15, 0.33, 0.7
# In ms. Evidence that the tie misses by more than this is named. Judgements.
_NAMED_CHECKSHOT_MISS, _NAMED_TOP_MISS = 4.0, 5.0
# In periods. A smaller move costs a synthetic under 3% of its correlation, and is within a good tie's error.
_NEGLIGIBLE = 1 / 25
# In metres: the curve keeps a point about this often.
_KEPT_STEP = 2.0


@dataclass(frozen=True)
class Mistie:
    observation: Observation
    before: float
    after: float
    """The observation less the curve, in the vertical unit."""
    unexplained: float
    """For a top, `after` less its horizon's offset in all wells."""


@dataclass(frozen=True, eq=False)
class Comparison:
    """A synthetic beside its trace, both slowly balanced to unit power, and NaN where there is none."""

    positions: Floats
    trace: Floats
    synthetic: Floats
    correlation: float


def compare(trace: WellTrace, reflections: Reflections, curve: TimeDepth, wavelet: Wavelet) -> Comparison:
    """For any curve. It takes about a millisecond, so that a picture can follow a drag."""
    match = Match.of(trace, reflections, curve.at(reflections.md), wavelet)
    synthetic = np.where(match.logged > 0, turned(match.synthetic, wavelet.phase), np.nan)
    return Comparison(
        trace.positions, np.where(trace.live, match.trace, np.nan), synthetic, match.correlation(wavelet.phase)
    )


@dataclass(frozen=True, eq=False)
class WellTie:
    well: Well
    curve: TimeDepth
    start: TimeDepth
    """On its accepted tie, or its own or a neighbour's checkshots; with none in the field, on its sonic and tops."""
    baseline: Floats
    """The integrated slowness at the curve's depths. The curve less this is the drift."""
    logs: AcousticLogs
    reflections: Reflections
    trace: WellTrace | None
    before: float
    after: float
    """Correlations of synthetic and trace, with the field's wavelet."""
    chance: float
    """That the same search does as well on an unrelated trace."""
    grade: Grade
    misties: tuple[Mistie, ...]
    disagreements: tuple[Message, ...]
    """The evidence that was weighed down."""
    placed: PlacedWell | None
    """On its own or a neighbour's checkshots, if the field has any."""
    tolerance: float
    """The well may stay where it started if the tie moves it less than this."""

    @classmethod
    def of(cls, attempt: Attempt, wavelet: Wavelet, well: Well) -> Self:
        """`well` is as the user has it, with any accepted tie."""
        subject, estimate, path, trace = attempt.subject, attempt.estimate, attempt.path, attempt.trace
        scene, fine, nodes = subject.scene, subject.baseline.md, subject.evidence.prior.md
        regular = fine[np.unique(fine // _KEPT_STEP, return_index=True)[1]]
        stations = np.r_[fine[-1], [each.md for each in subject.observations], list(subject.well.tops.values())]
        md = np.unique(np.r_[regular, stations].round(3))
        variance = np.interp(md, nodes, estimate.covariance.diagonal()[:-1].clip(0))
        variance += path.elsewhere * scene.step**2 if path else 0.0
        curve = TimeDepth(md, subject.positions(estimate.mean, md), np.sqrt(variance)).edited(subject.edits)
        vertical = scene.seismic.survey.vertical
        placed = place_wells([well], vertical)[0] if accepted_tie(well, vertical) else subject.placed
        first = placed.at(md)[2] if placed else subject.positions(attempt.plain.mean, md)
        start = TimeDepth(md, first, np.sqrt(np.interp(md, nodes, attempt.plain.covariance.diagonal()[:-1].clip(0))))
        before, after = (
            compare(trace, subject.reflections, each, wavelet).correlation if trace else np.nan
            for each in (start, curve)
        )
        offsets = dict(zip(scene.horizons, estimate.shared[HORIZONS] + estimate.shared[HORIZONS + 1 :], strict=True))
        misties = []
        for each in subject.observations:
            earlier, later = (float(each.position - on.at(each.md)) for on in (start, curve))
            misties.append(Mistie(each, earlier, later, later - (offsets[each.name] if each.kind == "top" else 0.0)))
        return cls(
            well,
            curve,
            start,
            subject.baseline.at(curve.md),
            subject.logs,
            subject.reflections,
            trace,
            before,
            after,
            attempt.chance,
            _grade(attempt, after),
            tuple(misties),
            tuple(_disagreements(misties, subject.blunders, vertical)),
            subject.placed,
            _NEGLIGIBLE * scene.period if placed and not placed.borrowed_from else 0.0,
        )

    @property
    def notes(self) -> tuple[Message, ...]:
        return *self.disagreements, *self.logs.notes

    @property
    def uses_seismic(self) -> bool:
        return self.grade not in ("none", "untested")

    @property
    def is_anchored(self) -> bool:
        """Whether anything but a guess of the overburden's velocity places the well."""
        return self.grade in ("good", "fair") or any(each.observation.kind != "datum" for each in self.misties)

    @property
    def is_needed(self) -> bool:
        """Whether the curve is better than the start by enough to be worth taking."""
        moves = self.curve.at(self._matched) - self.start.at(self._matched)
        return self.is_anchored and bool(np.sqrt(np.mean(moves**2)) >= self.tolerance)

    @property
    def borrowed_from(self) -> str | None:
        """The neighbour whose checkshots or tops are part of its evidence."""
        return next((each.observation.name for each in self.misties if each.observation.kind == "borrowed"), None)

    @property
    def shift(self) -> float:
        """How far the tie moves the logs down, on average."""
        return float(np.mean(self.curve.at(self._matched) - self.start.at(self._matched)))

    @property
    def error(self) -> float:
        """The root mean square standard error along the logs."""
        return float(np.sqrt(np.mean(np.interp(self._matched, self.curve.md, self.curve.error) ** 2)))

    @property
    def _matched(self) -> Floats:
        """The logged depths that lie in the record; all, if none does."""
        if self.trace is not None:
            md = self.reflections.md
            if (recorded := np.interp(self.curve.at(md), self.trace.positions, self.trace.live, 0, 0) > 0).any():
                return md[recorded]
        return self.logs.md if len(self.logs.md) else self.curve.md


def _grade(attempt: Attempt, correlation: float) -> Grade:
    if attempt.trace is None:
        return "untested"
    if attempt.path is None:
        return "none"
    if attempt.path.share < _FAIR_SHARE or attempt.chance > _FAIR_CHANCE or correlation < _FAIR_CORRELATION:
        return "doubtful"
    is_good = attempt.chance < _GOOD_CHANCE and correlation >= _GOOD_CORRELATION and attempt.path.share >= _GOOD_SHARE
    return "good" if is_good else "fair"


def _disagreements(misties: Sequence[Mistie], blunders: Sequence[float], vertical: VerticalAxis) -> Iterator[Message]:
    if blunders:
        depths = [f"{depth:.0f}" for depth in blunders]
        yield message("Checkshots that jump against their neighbours are not used: at {depths} m.", depths=depths)
    shots = [each for each in misties if each.observation.kind == "checkshot"]
    worst = max(shots, key=lambda each: abs(each.after), default=None)
    if vertical.domain == "time" and worst and abs(worst.after) > _NAMED_CHECKSHOT_MISS:
        yield message(
            "Its checkshots disagree with the other evidence, by {miss:+.1f} ms at {md:.0f} m, and are weighed down.",
            miss=worst.after,
            md=worst.observation.md,
        )
    for each in misties:
        if each.observation.kind == "top" and abs(each.unexplained) > _NAMED_TOP_MISS * axis_units_per_ms(vertical):
            yield message(
                "Top {top} misses its horizon by {miss:+.1f} {unit} more than in the other wells, and is weighed "
                "down. Check both picks.",
                top=each.observation.name,
                miss=each.unexplained,
                unit=message(vertical.unit),
            )
