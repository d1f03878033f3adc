"""What a survey shows about a horizon whose own file does not say."""

from dataclasses import replace

import numpy as np

from ..messages import message
from ..model import Points, Surface, Survey
from .meanings.column_patterns import MOST_SECONDS
from .options import MEANING_TITLES, ReadOptions
from .reading import Reading

# The sample from which an overlap is estimated; a judgement.
_PLACES_TRIED = 2000


def fitted_to_survey(reading: Reading, asked: ReadOptions, survey: Survey) -> Reading:
    """Untitled columns may be line numbers or coordinates, and small values on a time cube are seconds."""
    horizon, options, assumptions = reading.data, reading.options, reading.assumptions
    assert isinstance(horizon, Points | Surface)
    is_untitled = len(options.columns) == 3 and not asked.columns and all(map(str.isdecimal, options.columns.values()))
    if isinstance(horizon, Points) and is_untitled and not share_on(horizon, survey):
        others = {
            ("x", "y"): replace(horizon, on_lines=False),
            ("inline", "crossline"): replace(horizon, on_lines=True),
            ("crossline", "inline"): replace(horizon, x=horizon.y, y=horizon.x, on_lines=True),
        }
        if names := next((names for names, other in others.items() if share_on(other, survey)), None):
            horizon, columns = others[names], dict(zip((*names, "value"), options.columns.values(), strict=True))
            options = options.changed(columns=columns)
            titles = [str(message(MEANING_TITLES[meaning])) for meaning in options.columns]
            assumptions = (
                message("{file} fits the seismic only as {meanings}.", file=reading.path.name, meanings=titles),
            )
    is_small = not (np.abs(horizon.values) > MOST_SECONDS).any() and survey.vertical.last > 10 * MOST_SECONDS
    if horizon.domain is None and survey.vertical.domain == "time" and is_small and asked.time_unit != "ms":
        horizon = replace(horizon, values=1000 * horizon.values, domain="time", unit="ms")
        options = options.changed(domain="time", time_unit="s")
        assumptions += (message("{file}: values so small were taken as seconds.", file=reading.path.name),)
    return replace(reading, data=horizon, options=options, assumptions=assumptions)


def share_on(horizon: Points | Surface, survey: Survey) -> float:
    """How much of the horizon lies over the survey, or else how much of the survey a grid covers."""
    if isinstance(horizon, Surface):
        every = max(survey.x.size // _PLACES_TRIED, 1)
        return float(np.isfinite(horizon.sample(survey.x.ravel()[::every], survey.y.ravel()[::every])).mean())
    every = max(len(horizon) // _PLACES_TRIED, 1)
    x, y = horizon.x[::every], horizon.y[::every]
    if horizon.on_lines:
        return float((np.isin(x, survey.inlines) & np.isin(y, survey.crosslines)).mean())
    return float((survey.nearest_bin(x, y)[2] <= survey.bin_size).mean())
