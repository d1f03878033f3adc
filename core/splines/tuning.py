"""Finding the regularisation, the inverse of the data's weight, that gives a wanted largest misfit."""

import math
from collections.abc import Callable

from ..messages import Message, message

# Judgements: the relative tolerance on the misfit, the trials allowed, and the longest step in log λ.
_CLOSE_ENOUGH = 0.01
_MOST_TRIALS = 30
_LONGEST_STEP = math.log(1e3)


def regularisation_for(
    misfit_at: Callable[[float], float], wanted: float, start: float, limits: tuple[float, float]
) -> float:
    """The λ at which the misfit is just under the wanted one, or a limit; by false position in logarithms.

    The misfit is nearly proportional to a small λ, so a few trials are enough.
    """
    least, most = (math.log(limit) for limit in limits)
    under: tuple[float, float] | None = None
    over: tuple[float, float] | None = None
    trial = min(max(math.log(start), least), most)
    for turn in range(_MOST_TRIALS):
        excess = math.log(max(misfit_at(math.exp(trial)) / wanted, 1e-300)) + _CLOSE_ENOUGH / 2
        if abs(excess) <= _CLOSE_ENOUGH / 2 or trial == (least if excess > 0 else most):
            return math.exp(trial)
        under, over = (under, (trial, excess)) if excess > 0 else ((trial, excess), over)
        if under and over:
            share = min(max(under[1] / (under[1] - over[1]), 0.1), 0.9)
            trial = under[0] + share * (over[0] - under[0])
        else:
            step = min(abs(excess) * 2**turn, _LONGEST_STEP)
            trial = min(max(trial - math.copysign(step, excess), least), most)
    return math.exp(under[0] if under else least)


def misfit_missed(wanted: float, reached: float) -> Message:
    """The note for a misfit that the grid cannot reach."""
    return message(
        "The largest misfit is {reached:.3g}, above the {wanted:.3g} asked for: some wells that differ are too close "
        "together for the grid. Use a smaller step, or allow a larger misfit.",
        reached=reached,
        wanted=wanted,
    )
