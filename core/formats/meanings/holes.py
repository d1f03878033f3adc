"""The holes of a survey or track table: where measured depth starts again there is another run, hole or well."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...messages import message
from ...model import Floats, Indices, Well
from ...model.names import listed
from ..wells.part import WellPart
from ..wells.stations import runs_of
from .interpreted_table import InterpretedTable

# A run that starts within this share of the depth reached starts from the top; a judgement.
_TOP = 0.15


def holes(table: InterpretedTable, md: Floats, course: Floats, tolerance: float) -> Iterator[tuple[WellPart, Indices]]:
    """Each hole's part and rows. `course` has a column a row: its heading or its place.

    A run that follows the hole to within `tolerance` is part of it, and one that leaves it at depth is a sidetrack.
    One from the top may be another well, and only the user can tell.
    """
    sidetracks = []
    for part, rows in table.wells():
        first, *later = (rows[run] for run in runs_of(md[rows]))
        others: list[Indices] = []
        for run in later:
            if md[run].min() <= _TOP * md[first].max() and md[run].max() > md[first].min():
                for row in run:
                    table.bad.add(table.sheet.lines[row], message("the depths start again, as for another well"))
            elif _follows(first, run, md, course, tolerance):
                first = np.r_[first, run]
            else:
                others.append(run)
        yield part, first
        for number, run in enumerate(others, 1):
            well = Well(f"{part.well.name} ST{number}", parent=part.well.name)
            sidetracks.append(f"{well.name} (MD {md[run].min():g})")
            yield replace(part, well=well, aliases=(), is_named=True), run
    if sidetracks:
        note = message(
            "{file}: the depths start again and the hole goes another way, so these were taken as sidetracks: {wells}.",
            file=table.file,
            wells=listed(sidetracks),
        )
        table.findings.notes.append(note)


def _follows(hole: Indices, run: Indices, md: Floats, course: Floats, tolerance: float) -> bool:
    """Whether the run agrees with the hole over the depths that they share."""
    hole = hole[np.argsort(md[hole])]
    shared = run[(md[run] >= md[hole[0]]) & (md[run] <= md[hole[-1]])]
    misfit = np.array([np.interp(md[shared], md[hole], axis[hole]) - axis[shared] for axis in course])
    return not (np.linalg.norm(misfit, axis=0) > tolerance).any()
