"""What the seismic shows about other files: which are horizons, and which are out of place."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...errors import InterwellError
from ...formats.framing.areas import FIELD_REACH
from ...formats.horizon_fitting import fitted_to_survey, share_on
from ...formats.measures import Circumstances, with_measures
from ...formats.reading import read_sheet
from ...formats.segy.reading import SegyReading
from ...formats.tables.sheet import Sheet
from ...messages import Message, message
from ...model import METRES_PER, Cube, Flags, Floats, Points, Polylines, Surface, Survey, Well
from ...model.names import listed
from ...progress import Progress
from .entries import Entry, read_entry

# Words by which a file's name says that it holds a horizon, in English and Russian.
_HORIZON_IN_NAME = re.compile(
    r"horizon|top|base|bottom|upper|lower|twt|горизонт|кровл|подошв|(?<![^\W_])ог(?![^\W\d_])", re.IGNORECASE
)
# A judgement: fewer unnamed points are more likely values at wells than picks on seismic.
_LEAST_PICKS = 200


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


def with_values_measured(entries: Sequence[Entry], wells: Sequence[Well], surveys: Sequence[Survey]) -> list[Entry]:
    """Every grid, set of points and of lines with its quantity, unit, domain and direction."""
    return [_measured(entry, wells, surveys) if entry.is_coming else entry for entry in entries]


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
    read = ((entry.reading.data, entry.reading.source) for entry in entries if entry.is_coming and entry.reading)
    return [
        cube.survey for cube, segy in read if isinstance(cube, Cube) and isinstance(segy, SegyReading) and segy.located
    ]


def _measured(entry: Entry, wells: Sequence[Well], surveys: Sequence[Survey]) -> Entry:
    reading = entry.reading
    if reading is None or not isinstance(data := reading.data, Points | Polylines | Surface):
        return entry
    under = (survey.vertical for survey in surveys if isinstance(data, Polylines) or share_on(data, survey))
    unit = entry.placing.conversion.source.map_unit if entry.placing else "m"
    known = Circumstances(entry.name, entry.asked, entry.role == "horizon", next(under, None), wells, unit)
    data, guesses = with_measures(data, known)
    if entry.measure and not isinstance(data, Polylines):
        data, guesses = data.measuring(entry.measure), []
    return replace(entry, reading=replace(reading, data=data, assumptions=(*reading.assumptions, *guesses)))


def _are_far(x: Floats, y: Floats, surveys: Sequence[Survey]) -> Flags:
    if not len(x):
        return np.zeros(0, bool)
    return np.asarray(np.min([survey.nearest_bin(x, y)[2] for survey in surveys], axis=0) > FIELD_REACH)


def _could_be_horizon(entry: Entry) -> bool:
    data = entry.reading.data if entry.reading and entry.role in ("points", "surface") else None
    if entry.measure and not (entry.measure.is_structure and entry.measure.is_downward):
        return False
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
            other = replace(entry, reading=read_sheet(entry.preview, asked)).placed(entry.placing)
        except InterwellError:
            return entry
    else:
        other = replace(read_entry(entry.path, asked, Progress()), asked=entry.asked, measure=entry.measure)
        other = other.placed(entry.placing)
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
