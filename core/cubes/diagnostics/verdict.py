"""What the geologist should be told of a cube, in plain sentences."""

from collections.abc import Callable, Iterator, Mapping, Sequence

import numpy as np

from ...messages import Message, message, translatable
from ...seismic.levels import LEVELS_PER_SAMPLE
from ...wells.curves import names_in_brief
from ..model import Fit
from ..selection.stacking import Member
from ..settings import CubeSettings
from .quality import BlindScores

# A smaller relative difference between two scores is not worth a claim. A judgement.
_NOTICEABLE = 0.02
# Blind predictions that correlate less than this with the logs have no skill to speak of. A judgement.
_LEAST_CORRELATION = 0.2
# In periods: a log this far out of place scores noticeably worse. A judgement.
_FAR_FROM_TIE = 0.1


def seismic_helped(fit: Fit, quality: BlindScores | None, settings: CubeSettings) -> bool | None:
    """Whether the model uses the seismic and beats plain kriging on blind wells. None when that was not tested."""
    if quality is None or not fit.is_tested or settings.is_without_seismic:
        return None
    return fit.uses_seismic and quality.scores["model"] < (1 - _NOTICEABLE) * quality.scores["plain_kriging"]


def verdict(fit: Fit, quality: BlindScores | None, settings: CubeSettings) -> Message:
    """The one sentence that heads the report: the blind error, and whether the seismic helped."""
    if quality is None or not fit.is_tested:
        return message(
            "This cube and its error are untested: a blind test needs at least three wells that stand apart, with "
            "logs at the same levels. Safe settings were used for whatever was left open."
        )
    scores, helped = quality.scores, seismic_helped(fit, quality, settings)
    error, plain = (_amount(scores[key], quality.score_unit) for key in ("model", "plain_kriging"))
    if helped is None:
        return message(
            "Plain kriging, without the seismic, predicts blind wells to within {error} (RMSE).", error=error
        )
    if helped:
        return message(
            "The seismic helps: blind wells are predicted to within {error} (RMSE), {gain:.0%} better than by plain "
            "kriging.",
            error=error,
            gain=1 - scores["model"] / scores["plain_kriging"],
        )
    if fit.uses_seismic and _is_displaced(fit):
        return message(
            "The blind test cannot show that the seismic helps, since these wells cannot be tied without the curve "
            "that is modelled. Left at their checkshots and tops, they are predicted to within {error} (RMSE), and by "
            "plain kriging to within {plain}.",
            error=error,
            plain=plain,
        )
    if fit.uses_seismic:
        return message(
            "The seismic did not help with these settings: blind wells are predicted to within {error} (RMSE), and "
            "by plain kriging to within {plain}.",
            error=error,
            plain=plain,
        )
    return message(
        "The seismic did not help, so the cube falls back on plain kriging between the wells; it predicts blind "
        "wells to within {error} (RMSE).",
        error=error,
    )


def remarks(
    fit: Fit,
    quality: BlindScores | None,
    settings: CubeSettings,
    dependent: Sequence[str],
    offsets: Mapping[str, float],
) -> Iterator[Message]:
    """What else deserves a look: what helped, shifts, offset and dependent wells, bounds, and too short a window."""
    study, scale = fit.study, fit.model.scale
    unit = message(study.survey.vertical.unit)
    if quality and fit.is_tested:
        if quality.scores["correlation"] < _LEAST_CORRELATION and np.ptp(quality.result.measured) > 0:
            yield message(
                "The predictions of blind wells hardly follow their logs: the correlation is {correlation:.2f}. Away "
                "from the wells, trust the cube no more than the logs' mean.",
                correlation=quality.scores["correlation"],
            )
        yield from _what_helped(quality)
    if fit.blind and settings.levels == "pinned":
        yield message("Each blind well's own tops pinned the levels, so the scores are better than between the wells.")
    if fit.ties and (shifts := fit.shifts):
        yield from fit.ties.field.verdict
        yield message(
            "Wells were tied for this cube only, and moved on average by (down is positive, in {unit}): {shifts}. To "
            "see the ties or keep them, choose “Tie wells”; to refuse them, turn off “Tie the wells” (--no-ties).",
            shifts=names_in_brief([f"{well} {shift:+.1f}" for well, shift in shifts.items()]),
            unit=unit,
        )
        yield from fit.ties.notes(study)
    if fit.blind and _is_displaced(fit):
        yield message(
            "In the blind test a well is tied without its own {curve}, which leaves it about {distance:.1f} {unit} "
            "from its best tie. The scores are therefore likely to be worse than the cube.",
            curve=study.curves[0].name,
            distance=fit.blind.displacement,
            unit=unit,
        )
    if offsets:
        yield message(
            "These logs read higher or lower than the rest throughout; check their calibration and unit: {wells}.",
            wells=names_in_brief([f"{well} {offset:+.3g}" for well, offset in offsets.items()]),
        )
    if (
        fit.blind
        and (ranking := fit.blind.choice.ranking)
        and fit.chosen.weights.uses_seismic
        and ranking[0].weights.source != fit.chosen.weights.source
    ):
        yield message(
            "Attributes are ranked on their own. Beside the trend and distance, another than the first did best, and "
            "was used."
        )
    if scale.is_logarithmic:
        yield message(
            "The curve was modelled as its logarithm, so the cube holds likeliest values, and scores are in decades."
        )
    if outside := int(((study.logs.values < scale.lowest) | (study.logs.values > scale.highest)).any(axis=0).sum()):
        yield message("The bounds cut off measured values in {count} of the wells.", count=outside)
    if dependent:
        yield message(
            "The seismic at these wells is a mixture of that at others, so it cannot tell them apart; their logs are "
            "still used: {wells}.",
            wells=names_in_brief(dependent),
        )
    wells = int(np.max(fit.model.unknown.well_counts()))
    if settings.extras and wells > 2 * fit.model.unknown.weighting.half_window / LEVELS_PER_SAMPLE + 1:
        yield message(
            "There are more wells than samples in the window, so μ and σ² all but vanish and the forms made from them "
            "mean nothing. Set the window of the unknown weight (--unknown-window) to {length:.4g} {unit} or more.",
            length=2 * wells * study.survey.vertical.step,
            unit=unit,
        )


def _is_displaced(fit: Fit) -> bool:
    """Whether the left-out wells lie too far from their ties to be scored fairly."""
    period = fit.study.period * fit.study.survey.vertical.step
    return fit.blind is not None and fit.blind.displacement > _FAR_FROM_TIE * period


def _what_helped(quality: BlindScores) -> Iterator[Message]:
    """Each kind of help beside plain kriging, on its own."""
    selection = quality.result.selection
    kinds: dict[str, Callable[[Member], bool]] = {
        translatable("levels along the reflectors"): lambda each: (
            each.levels != "proportional" and not each.chosen.uses_seismic
        ),
        translatable("double kriging and its trend"): lambda each: each.chosen.uses_seismic and not each.has_regression,
        translatable("regression on the seismic"): lambda each: each.has_regression,
        translatable("smoothing the logs"): lambda each: not each.uses_seismic,
    }
    gains = {
        kind: 1 - min(map(quality.ratio_of, filter(test, selection.members)), default=1) for kind, test in kinds.items()
    }
    helps = sorted((kind for kind in gains if gains[kind] > _NOTICEABLE), key=lambda kind: -gains[kind])
    if len(selection.members) > 1:
        for kind in helps:
            yield message(
                "Beside plain kriging, the best model with {help} gains {gain:.0%}.",
                help=message(kind),
                gain=gains[kind],
            )


def _amount(value: float, unit: str) -> str:
    return f"{float(f'{value:.3g}'):g} {unit}".strip()
