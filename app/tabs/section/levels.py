"""The levels that follow the reflectors, as lines over the section and as a datum to flatten it on."""

import numpy as np

from ....core.model import Cube, Floats
from ....core.project.recipes.base import Reference
from ....core.seismic.stratal import position_of_level
from ....views.numbers import round_values
from ...layers import layer_of
from ...layers.snapshot import Snapshot
from ...layers.stratal import is_steering, levels_for
from ...layers.targets import SectionCut
from ..view2d.choices import SectionChoices

# About so many lines show the layering and leave the seismic to be seen. A judgement.
_LINES = 25


def draws_levels(snapshot: Snapshot) -> bool:
    """Unless the user has said, they are drawn over the dip, the coherence and the levels themselves."""
    chosen = SectionChoices.of(snapshot.display).levels
    return is_steering(snapshot.contents, snapshot.display.cube) if chosen is None else chosen


def level_lines(cut: SectionCut) -> Floats | None:
    """As [level, trace]: of the steering that is in use, or else of the newest."""
    snapshot, display = cut.snapshot, cut.snapshot.display
    if not draws_levels(snapshot) or not (cubes := levels_for(snapshot, cut.survey)):
        return None
    in_use = (SectionChoices.of(display).flatten, display.cube and snapshot.sibling(display.cube, "levels"))
    reference = next((each for each in in_use if each and each in cubes), cubes[-1])
    vertical = snapshot.require(reference, Cube).survey.vertical
    return np.array([along_level(cut, reference, each) for each in round_values(vertical.first, vertical.last, _LINES)])


def level_at(cut: SectionCut, reference: Reference, trace: int, position: float) -> float:
    """The level that passes through a place on the section; NaN if none does."""
    cube = cut.snapshot.require(reference, Cube)
    found = layer_of(cube).traces(cube, cut)
    return np.nan if found is None else float(np.interp(position, found[1].values, found[0][trace]))


def along_level(cut: SectionCut, reference: Reference, level: float) -> Floats:
    """A level's time or depth at each trace of the section."""
    cube = cut.snapshot.require(reference, Cube)
    found = layer_of(cube).traces(cube, cut)
    return np.full(len(cut.line), np.nan) if found is None else position_of_level(*found, level)
