"""What the files show about each other: which cube is the seismic, whether it is in depth, and what is a horizon."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..errors import InterwellError
from ..formats.horizon_fitting import fitted_to_survey, share_on
from ..formats.reading import read_sheet
from ..formats.segy.preview import SegyPreview
from ..formats.segy.reading import SegyReading
from ..formats.segy.text import stated
from ..formats.tables.sheet import Sheet
from ..messages import Message, message
from ..model import METRES_PER, Flags, Floats, Points, Surface, Survey, VerticalAxis, Well
from ..model.names import listed
from ..progress import Progress
from .import_entries import Entry, read_entry

_DEPTH_IN_NAME = re.compile(r"depth|psdm|tvd|глубин", re.IGNORECASE)
_HORIZON_IN_NAME = re.compile(
    r"horizon|top|base|bottom|upper|lower|twt|горизонт|кровл|подошв|(?<![^\W_])ог(?![^\W\d_])", re.IGNORECASE
)
_USUAL_TIME_STEPS = (0.25, 0.5, 1.0, 2.0, 3.0, 4.0, 6.0, 8.0)
_LEAST_PICKS = 200
# Map units. A well this far outside a survey is still in its field.
_FIELD_REACH = 20_000


def with_cube_roles(entries: Sequence[Entry], has_seismic: bool) -> list[Entry]:
    """Seismic swings about zero. A cube that does not is a property or an attribute, unless there is no other."""
    cubes = [entry for entry in entries if entry.is_coming and isinstance(entry.preview, SegyPreview)]
    others = [entry for entry in cubes if entry.asked.role is None and not _swings_about_zero(entry)]
    if not has_seismic and not any(entry.role == "seismic" and entry not in others for entry in cubes):
        others = others[1:]
    return [_proposing(entry, role="cube") if entry in others else entry for entry in entries]


def with_domains(
    entries: Sequence[Entry], wells: Sequence[Well], stored: Sequence[Survey]
) -> tuple[list[Entry], list[Message]]:
    """SEG-Y seldom says that it is in depth, but the wells and the horizons that come with it may show so."""
    proposed, notes = list(entries), []
    horizons = {entry.settled.domain for entry in entries if entry.is_coming and entry.role == "horizon"}
    has_checkshots = any(well.checkshots for well in wells)
    for at, entry in enumerate(entries):
        axis = _unstated_axis(entry)
        if axis is None:
            continue
        twins = [survey.vertical for survey in stored if _same_samples(survey.vertical, axis)]
        is_in_reach = not has_checkshots and "time" not in horizons and _logs_lie_within(wells, axis)
        if twins and twins[0].domain == "depth":
            proposed[at] = _in_depth(entry, twins[0].unit)
        elif twins:
            continue
        elif _DEPTH_IN_NAME.search(entry.path.stem) or (
            is_in_reach and ("depth" in horizons or _is_unlike_time(axis, wells))
        ):
            proposed[at] = _in_depth(entry, None)
            notes.append(
                message(
                    "{file} does not say whether it is in time or depth. It was taken as depth, going by its name or "
                    "the wells; if it is in time, change its domain and give checkshots.",
                    file=entry.path.name,
                )
            )
        elif entry.role == "seismic" and not has_checkshots and any(well.curves for well in wells):
            notes.append(
                message(
                    "{file} was taken as time, and no well has checkshots. "
                    "Import some, or if it is in depth, change its domain.",
                    file=entry.path.name,
                )
            )
    return proposed, notes


def with_horizons(entries: Sequence[Entry], surveys: Sequence[Survey]) -> list[Entry]:
    """Picks or a grid that lie over the survey and within its record are a horizon."""
    proposed = []
    for entry in entries:
        data, survey = entry.reading.data if entry.reading else None, surveys[0]
        if len(surveys) > 1 and isinstance(data, Points | Surface):
            survey = surveys[int(np.argmax([share_on(data, each) for each in surveys]))]
        if entry.is_coming and entry.asked.role is None and _could_be_horizon(entry):
            entry = _as_horizon(entry, survey)
        if entry.is_coming and entry.reading and entry.role == "horizon":
            entry = replace(entry, reading=fitted_to_survey(entry.reading, entry.asked, survey))
        proposed.append(entry)
    return proposed


def placement_notes(entries: Sequence[Entry], wells: Sequence[Well], surveys: Sequence[Survey]) -> list[Message]:
    """Wells and horizons that are nowhere near any of the seismic."""
    notes = []
    located = [well for well in wells if well.is_located]
    x, y = np.array([(well.path.x[-1], well.path.y[-1]) for well in located]).reshape(-1, 2).T
    is_far, is_far_if_swapped = (_are_far(*place, surveys) for place in ((x, y), (y, x)))
    far = listed([well.name for well, is_so in zip(located, is_far, strict=True) if is_so])
    if far and is_far_if_swapped[is_far].mean() < 0.5:
        notes.append(
            message("X and Y seem to be swapped: {wells} lie on the seismic only the other way round.", wells=far)
        )
    elif far:
        notes.append(message("Far from the seismic: {wells}. Check that both use the same coordinates.", wells=far))
    for entry in entries:
        horizon = entry.reading.data if entry.reading and entry.is_coming and entry.role == "horizon" else None
        if isinstance(horizon, Points | Surface) and not any(share_on(horizon, survey) for survey in surveys):
            notes.append(
                message(
                    "{file} does not overlap the seismic. Check its coordinates, and that X and Y are not swapped.",
                    file=entry.name,
                )
            )
    return notes


def surveys_of(entries: Sequence[Entry]) -> list[Survey]:
    """Those of the cubes that have been read, and have a place on the map."""
    read = (entry.reading.source for entry in entries if entry.is_coming and entry.reading)
    return [segy.cube.survey for segy in read if isinstance(segy, SegyReading) and segy.located]


def _are_far(x: Floats, y: Floats, surveys: Sequence[Survey]) -> Flags:
    if not len(x):
        return np.zeros(0, bool)
    return np.asarray(np.min([survey.nearest_bin(x, y)[2] for survey in surveys], axis=0) > _FIELD_REACH)


def _swings_about_zero(entry: Entry) -> bool:
    assert isinstance(entry.preview, SegyPreview)
    samples = entry.preview.samples[np.isfinite(entry.preview.samples) & (entry.preview.samples != 0)]
    return not len(samples) or 0.2 < (samples < 0).mean() < 0.8


def _proposing(entry: Entry, **changes: object) -> Entry:
    """A cube's entry as if the user had asked for these."""
    asked = entry.asked.changed(**changes)
    if "segy" in changes:
        return read_entry(entry.path, asked, Progress(), in_full=entry.reading is not None)
    reading = entry.reading and replace(
        entry.reading, role=asked.role or "seismic", options=entry.settled.changed(**changes)
    )
    return replace(entry, asked=asked, reading=reading)


def _in_depth(entry: Entry, unit: str | None) -> Entry:
    return _proposing(
        entry, segy=entry.asked.segy.changed(domain="depth", depth_unit=entry.asked.segy.depth_unit or unit)
    )


def _unstated_axis(entry: Entry) -> VerticalAxis | None:
    """The axis of a cube that is in time only for want of a statement."""
    preview = entry.preview
    if not entry.is_coming or not isinstance(preview, SegyPreview) or entry.asked.segy.domain:
        return None
    if preview.options.domain == "depth" or stated(preview.text, "DOMAIN"):
        return None
    return VerticalAxis(preview.options.first_sample or 0.0, preview.options.interval or 1.0, preview.samples.shape[1])


def _same_samples(one: VerticalAxis, other: VerticalAxis) -> bool:
    return (one.first, one.step, one.count) == (other.first, other.step, other.count)


def _logged_depths(wells: Sequence[Well]) -> list[Floats]:
    logged = [(well, well.curves[0]) for well in wells if well.is_located and well.curves]
    return [well.path.at(curve.md[~np.isnan(curve.values)])[2] for well, curve in logged[:50]]


def _logs_lie_within(wells: Sequence[Well], axis: VerticalAxis) -> bool:
    depths = np.concatenate([np.empty(0), *_logged_depths(wells)])
    return len(depths) > 0 and ((depths >= axis.first - axis.step) & (depths <= axis.last + axis.step)).mean() > 0.9


def _is_unlike_time(axis: VerticalAxis, wells: Sequence[Well]) -> bool:
    """Any record from zero spans the logs' depths by chance. An odd interval is no chance; nor is a window that is cut
    around those depths, or logs that are sampled where the cube is."""
    is_sampled_alike = any(
        len(depths) > 1 and np.allclose(np.diff(depths), axis.step) for depths in _logged_depths(wells)
    )
    return axis.step not in _USUAL_TIME_STEPS or is_sampled_alike or axis.first > axis.last / 2


def _could_be_horizon(entry: Entry) -> bool:
    data = entry.reading.data if entry.reading and entry.role in ("points", "surface") else None
    if isinstance(data, Points):
        return not data.names and (len(data) >= _LEAST_PICKS or bool(_HORIZON_IN_NAME.search(entry.path.stem)))
    return isinstance(data, Surface)


def _as_horizon(entry: Entry, survey: Survey) -> Entry:
    """The entry read as a horizon, if it then fits the survey."""
    asked = entry.asked.changed(role="horizon")
    if isinstance(entry.preview, Sheet):
        values = entry.preview.find(entry.settled.columns["value"])
        if (
            entry.preview.is_named
            and (values is None or values.sense is None)
            and not _HORIZON_IN_NAME.search(entry.path.stem)
        ):
            return entry
        try:
            other = replace(entry, reading=read_sheet(entry.preview, asked))
        except InterwellError:
            return entry
    else:
        other = replace(read_entry(entry.path, asked, Progress()), asked=entry.asked)
    if other.reading is None:
        return entry
    horizon, axis = fitted_to_survey(other.reading, entry.asked, survey).data, survey.vertical
    assert isinstance(horizon, Points | Surface)
    levels = horizon.values[~np.isnan(horizon.values)]
    is_seconds = horizon is not other.reading.data and horizon.unit == "ms"
    if (
        not len(levels)
        or (is_seconds and not _HORIZON_IN_NAME.search(entry.path.stem))
        or horizon.domain not in (None, axis.domain)
    ):
        return entry
    levels = levels * METRES_PER.get(horizon.unit, 1.0) / METRES_PER.get(axis.unit if horizon.unit else "", 1.0)
    # A thickness or a porosity lies within a record that starts at zero, but only at its very top.
    is_within = ((levels >= max(axis.first, axis.last / 20)) & (levels <= axis.last)).mean() > 0.8
    return other if is_within and share_on(horizon, survey) > 0.05 else entry
