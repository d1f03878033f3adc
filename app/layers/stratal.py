"""The levels of a steering result, any of which can stand in for a horizon."""

import numpy as np

from ...core.messages import tr
from ...core.model import Cube, Floats, Survey
from ...core.progress import Progress
from ...core.project.contents import Contents
from ...core.project.recipes.base import Reference
from ...core.seismic.stratal import StratalSurfaces
from .levels import on_survey
from .memo import Memo
from .snapshot import Snapshot

_KIND, _PART = "steering", "levels"


def is_steering(contents: Contents, reference: Reference | None) -> bool:
    """Whether it is the dip, the coherence or the levels."""
    return reference is not None and reference in contents and contents.item(reference).kind == _KIND


def levels_for(snapshot: Snapshot, survey: Survey) -> list[Reference]:
    """The cubes of levels on the survey's vertical axis, the newest last."""
    cubes = (f"{each}/{_PART}" for each in snapshot.contents.references(_KIND))
    return [each for each in cubes if snapshot.require(each, Cube).survey.vertical.domain == survey.vertical.domain]


def levels_title(contents: Contents, reference: Reference, among: int) -> str:
    """For a list that offers so many cubes of levels."""
    return f" ({contents.item(reference).name})" if among > 1 else ""


def level_steps(snapshot: Snapshot, reference: Reference) -> tuple[Floats, int]:
    """What a slider steps through, and the index of the chosen level; at first, the middle of what is shown."""
    steps = snapshot.require(reference, Cube).survey.vertical.values
    wanted = snapshot.display.level
    if wanted is None:
        wanted = float((snapshot.survey.vertical.values if snapshot.survey else steps).mean())
    return steps, int(np.abs(steps - wanted).argmin())


def chosen_level(snapshot: Snapshot, reference: Reference) -> float:
    """That which the map is sliced along and the section is flattened on."""
    steps, index = level_steps(snapshot, reference)
    return float(steps[index])


def level_name(snapshot: Snapshot, reference: Reference) -> str:
    """Of the chosen level, to stand where a horizon's name would."""
    return tr("level {level:g}", level=chosen_level(snapshot, reference))


def stratal_surface(
    snapshot: Snapshot, memo: Memo, reference: Reference, survey: Survey, progress: Progress
) -> Floats | str:
    """The chosen level's time or depth at each bin of any survey, or else the reason why there is none."""
    cube, name = snapshot.require(reference, Cube), level_name(snapshot, reference)
    own, vertical = cube.survey, cube.survey.vertical
    found = memo(StratalSurfaces.at, memo(StratalSurfaces, cube), chosen_level(snapshot, reference), progress=progress)
    if np.isnan(found).all():
        return tr("The seismic does not reach {level}. Choose another.", level=name)
    if vertical.measure == survey.vertical.measure and np.array_equal([own.x, own.y], [survey.x, survey.y]):
        return found
    return on_survey(own.as_map(found, "", vertical.unit, vertical.domain), survey, name)
