"""Horizons on a survey, for views that go on without one that does not fit."""

import numpy as np

from ...core.errors import DataError
from ...core.model import Floats, Points, Surface, Survey
from ...core.project.recipes.base import Reference
from .memo import Memo
from .snapshot import Snapshot


def levels_of(snapshot: Snapshot, memo: Memo, reference: Reference, survey: Survey) -> Floats | str:
    """The time or depth at each bin, or else the reason why there is none."""
    horizon = snapshot.contents.load(reference)
    return memo(_on_survey, horizon, survey, snapshot.contents.name(reference))


def horizons_for(snapshot: Snapshot, survey: Survey) -> list[Reference]:
    """Horizons, and grids that are on the survey's vertical axis."""
    return snapshot.contents.references("horizon") + grids_in_domain(snapshot, survey)


def grids_in_domain(snapshot: Snapshot, survey: Survey) -> list[Reference]:
    """Telling a grid's domain means reading it, so only the ticked ones are tried."""
    return [
        each for each in snapshot.shown("surface") if snapshot.require(each, Surface).domain == survey.vertical.domain
    ]


def _on_survey(horizon: Surface | Points, survey: Survey, name: str) -> Floats | str:
    from ...core.seismic.horizons import horizon_on_survey

    try:
        return np.asarray(horizon_on_survey(horizon, survey, name=name))
    except DataError as error:
        return str(error)
