"""From the user's seismic, wells and horizons to a study, with a word for each well that is left out."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ..errors import DataError
from ..messages import Message, message
from ..model import Cube, Curve, Floats, Well
from ..progress import Progress
from ..seismic.levels import LEVELS_PER_SAMPLE, Layering
from ..seismic.trace_finder import TraceFinder
from ..wells.curves import in_one_unit, names_in_brief, usable_wells
from ..wells.positions import PlacedWell, place_wells
from ..wells.upscaling import UpscaledLogs, upscale
from .levelled_seismic import LevelledSeismic
from .study import Study

# In bins. Wells are seldom drilled exactly on a 2D line.
_REACH_IN_CUBE, _REACH_FROM_LINE = 1.5, 20.0
# In periods: the seismic is kept this far above and below the logs, for the longest window that is tried.
_MARGIN = 4
# In metres.
_FAR_BELOW_CHECKSHOTS = 100.0
# In levels: an interval is built to the next sample past each horizon, which lies between two levels.
_BEYOND_INTERVAL = LEVELS_PER_SAMPLE + 2


def prepare_study(
    seismic: Cube,
    wells: Sequence[Well],
    curve: str,
    horizons: Sequence[Floats],
    progress: Progress,
    *,
    lenders: Sequence[Well] = (),
    reach: float | None = None,
    window: float = 0.0,
    interval: tuple[Floats, Floats] | None = None,
) -> Study:
    """Lay levels along the horizons and average the logs over them. `interval` is a top and a base to keep to."""
    survey = seismic.survey
    if survey.vertical.count < 2:
        raise DataError("The seismic has one sample to a trace, and a cube needs at least two.")
    logged, notes = usable_wells(wells, curve)
    placed = place_wells(logged, survey.vertical, [*wells, *lenders])
    curves, unit_notes = in_one_unit([well.name for well in logged], [_curve_of(well, curve) for well in logged])
    layering = Layering.between(horizons, survey)
    reach = reach or survey.bin_size * (_REACH_FROM_LINE if survey.is_line else _REACH_IN_CUBE)
    finder = TraceFinder(survey)
    logs = upscale(placed, curves, finder, layering, reach, progress)
    if interval is not None:
        logs = _within(logs, layering, *interval)

    has_data = np.isfinite(logs.values).any(axis=0)
    misses = [_miss(placed[k], curves[k], finder, reach) for k in np.flatnonzero(~has_data)]
    if not has_data.any():
        raise DataError("No well has {curve} inside the cube. {reason}", curve=curve, reason=misses[0])
    used = np.flatnonzero(has_data).tolist()
    placed, curves, logs = [placed[k] for k in used], [curves[k] for k in used], logs.only(used)
    notes += [*misses, *unit_notes, *_borrowing(placed), *_beyond_checkshots(placed, curves)]

    levelled = LevelledSeismic.of(seismic, layering)
    margin = max(round(_MARGIN * levelled.period * LEVELS_PER_SAMPLE), layering.half_window(window)) + 1
    logged_levels = np.flatnonzero(np.isfinite(logs.values).any(axis=1))
    # Weights are solved at even levels, which must stay even.
    kept = (int(logged_levels[0]) - margin) // 2 * 2, int(logged_levels[-1]) + margin + 1
    skipped = tuple(well.name for well in wells if well.name not in logs.names)
    return Study(levelled.cut(*kept), tuple(placed), tuple(curves), logs.cut(*kept), reach, skipped, tuple(notes))


def _curve_of(well: Well, name: str) -> Curve:
    curve = well.curve(name)
    assert curve is not None
    return curve


def _within(logs: UpscaledLogs, layering: Layering, top: Floats, base: Floats) -> UpscaledLogs:
    """Only the levels that the interval touches somewhere."""
    everywhere, level = np.s_[:, :], np.arange(layering.count)[:, None]
    inside = (level > layering.level_at(everywhere, top).min() - _BEYOND_INTERVAL) & (
        level < layering.level_at(everywhere, base).max() + _BEYOND_INTERVAL
    )
    return replace(logs, values=np.where(inside, logs.values, np.nan), bins=np.where(inside, logs.bins, -1))


def _miss(well: PlacedWell, curve: Curve, finder: TraceFinder, reach: float) -> Message:
    """Why a well has no data in the cube."""
    x, y, position = well.at(curve.md[np.isfinite(curve.values)])
    gaps, survey = finder.nearest(x, y)[2], finder.survey
    if gaps.min() > reach:
        return message(
            "Well {well} is left out: its logged path lies outside the survey, {distance:,.0f} {unit} from the "
            "nearest trace. Check its coordinates, or raise the setting “Furthest well” (--reach).",
            well=well.well.name,
            distance=gaps.min(),
            unit=message(well.well.head.map_unit if well.well.head else "m"),
        )
    return message(
        "Well {well} is left out: its log lies from {top:.0f} to {base:.0f} {unit}, outside the interval to be built; "
        "the seismic runs from {first:.0f} to {last:.0f}. Check the datum, the depth unit and any checkshots.",
        well=well.well.name,
        top=position[gaps <= reach].min(),
        base=position[gaps <= reach].max(),
        unit=message(survey.vertical.unit),
        first=survey.vertical.first,
        last=survey.vertical.last,
    )


def _borrowing(wells: Sequence[PlacedWell]) -> Iterable[Message]:
    if pairs := [f"{well.well.name} ← {well.borrowed_from}" for well in wells if well.borrowed_from]:
        yield message("Wells without checkshots borrow those of a neighbour: {pairs}.", pairs=names_in_brief(pairs))


def _beyond_checkshots(wells: Sequence[PlacedWell], curves: Sequence[Curve]) -> Iterable[Message]:
    if pairs := [f"{well.well.name} ← {well.continued_by.name}" for well in wells if well.continued_by]:
        yield message(
            "Checkshots that end early are continued with a neighbour's velocities: {pairs}.",
            pairs=names_in_brief(pairs),
        )
    names = []
    for well, curve in zip(wells, curves, strict=True):
        in_cube = min(
            well.well.path.at(curve.md[np.isfinite(curve.values)])[2].max(), well.tvdss_of(well.vertical.last)
        )
        if in_cube > well.deepest_timed + _FAR_BELOW_CHECKSHOTS:
            names.append(well.well.name)
    if names:
        yield message(
            "These logs go far below their checkshots, so times there are extrapolated and may be wrong: {wells}.",
            wells=names_in_brief(names),
        )
