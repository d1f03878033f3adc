"""Which of the offered cubes is the seismic, where its X and Y are, and whether it is in depth."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...errors import AmbiguousInputError
from ...formats.framing.areas import Area, some_places
from ...formats.framing.claims import placed_well
from ...formats.segy.preview import SegyPreview
from ...formats.segy.vertical import speaks_of_depth, stated_domain
from ...messages import Message, message
from ...model import Floats, Survey, VerticalAxis, Well
from ...progress import Progress
from .entries import Entry, read_entry
from .placement import surveys_of

# Words by which a file's name says that a cube is in depth; PSDM is pre-stack depth migration.
_DEPTH_IN_NAME = re.compile(r"depth|psdm|tvd|глубин", re.IGNORECASE)
# Sample intervals in ms that are common in time seismic; the list is a judgement.
_USUAL_TIME_STEPS = (0.25, 0.5, 1.0, 2.0, 3.0, 4.0, 6.0, 8.0)


def with_cube_roles(entries: Sequence[Entry], has_seismic: bool) -> list[Entry]:
    """Seismic swings about zero. A cube that does not is a property or an attribute, unless there is no other."""
    cubes = [entry for entry in entries if entry.is_coming and isinstance(entry.preview, SegyPreview)]
    others = [entry for entry in cubes if entry.asked.role is None and not _swings_about_zero(entry)]
    if not has_seismic and not any(entry.role == "seismic" and entry not in others for entry in cubes):
        others = others[1:]
    return [_proposing(entry, role="cube") if entry in others else entry for entry in entries]


def with_coordinate_bytes(entries: Sequence[Entry], known: Sequence[Area]) -> list[Entry]:
    """Wells lie in or near the survey: a cube that is far from the rest may have its true X and Y at other bytes."""
    parts = (part for entry in entries if entry.is_coming and entry.reading for part in entry.reading.wells)
    x, y = some_places(map(placed_well, parts))
    areas = [*known, *([Area.around(x, y)] if len(x) else [])]
    # Degrees are near any small numbers, and show nothing.
    areas = [area for area in areas if max(map(abs, area.middle)) > 360]
    return [_beside(entry, areas) if entry.is_coming and areas else entry for entry in entries]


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
        elif isinstance(entry.preview, SegyPreview) and speaks_of_depth(entry.preview.text) and "time" not in horizons:
            proposed[at] = replace(entry, reading=None, problem=_time_or_depth(entry))
        elif entry.role == "seismic" and not has_checkshots and any(well.curves for well in wells):
            notes.append(
                message(
                    "{file} was taken as time, and no well has checkshots. "
                    "Import some, or if it is in depth, change its domain.",
                    file=entry.path.name,
                )
            )
    return proposed, notes


def _beside(entry: Entry, areas: Sequence[Area]) -> Entry:
    """The entry read from the pair of bytes that puts it near these areas, if only another pair does."""
    preview, asked = entry.preview, entry.asked.segy
    if not isinstance(preview, SegyPreview) or asked.x_byte or asked.y_byte or asked.corners:
        return entry
    near = [pair for pair, places in preview.places.items() if Area.around(*places).is_near(areas)]
    if not near or (preview.options.x_byte, preview.options.y_byte) in near:
        return entry
    other = _proposing(entry, segy=asked.changed(x_byte=near[0][0], y_byte=near[0][1]))
    if other.reading is None:
        return other if other.is_coming else entry
    if not surveys_of([other]) or len(other.notes) > len(entry.notes):
        return entry
    note = message(
        "{file}: X and Y were taken from bytes {x} and {y}, which put it beside the other data.",
        file=entry.name,
        x=near[0][0],
        y=near[0][1],
    )
    return replace(other, reading=replace(other.reading, notes=(*other.reading.notes, note)))


def _time_or_depth(entry: Entry) -> AmbiguousInputError:
    return AmbiguousInputError(
        "The header of {file} speaks of depth, but does not say that the samples are in depth. Say which they are in.",
        file=entry.path.name,
    ).settled_by("segy.domain", {"depth": message("Depth"), "time": message("Time")})


def _swings_about_zero(entry: Entry) -> bool:
    assert isinstance(entry.preview, SegyPreview)
    samples = entry.preview.samples[np.isfinite(entry.preview.samples) & (entry.preview.samples != 0)]
    return not len(samples) or 0.2 < (samples < 0).mean() < 0.8


def _proposing(entry: Entry, **changes: object) -> Entry:
    """A cube's entry as if the user had asked for these."""
    asked = entry.asked.changed(**changes)
    if "segy" in changes:
        return read_entry(entry.path, asked, Progress(), in_full=entry.reading is not None).placed(entry.placing)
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
    if preview.options.domain == "depth" or stated_domain(preview.text):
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
    return axis.step not in _USUAL_TIME_STEPS or is_sampled_alike or axis.first > axis.last / 4
