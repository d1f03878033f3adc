"""Horizons on a survey, for views that go on without one that does not fit."""

from dataclasses import replace
from typing import TypeVar

import numpy as np

from ...core.errors import DataError
from ...core.messages import tr
from ...core.model import Floats, Points, Surface, Survey, VerticalAxis
from ...core.model.units import Measure
from ...core.project.recipes.base import Reference
from .memo import Memo
from .snapshot import Snapshot

Sheet = TypeVar("Sheet", Surface, Points)


def shares_axis(own: Measure, other: Measure) -> bool:
    """Whether both can be drawn against one vertical axis: structures of one domain, or the same quantity."""
    if own.is_structure != other.is_structure or own.factor_to(other) is None:
        return False
    return own.is_structure or own.quantity == other.quantity


def beside(data: Sheet, other: Measure) -> Sheet | None:
    """The data in the other's unit and direction; None unless they share an axis."""
    if not shares_axis(data.measure, other):
        return None
    factor = data.measure.factor_to(other) or 1.0
    return (
        data if factor == 1 else replace(data, values=factor * data.values, unit=other.unit, direction=other.direction)
    )


def level_title(measure: Measure) -> str:
    """For a vertical axis, whichever surfaces are drawn against it."""
    if measure.domain == "depth":
        return tr("Depth") if measure.is_downward else tr("Elevation")
    return tr("Time") if measure.domain == "time" else "Z"


def axis_for(measure: Measure) -> VerticalAxis | None:
    """One on which wells can be placed beside such levels, but for their sign; None if their domain is not known."""
    if measure.domain == "depth":
        return VerticalAxis(0.0, 1.0, 1, "depth", "ft" if measure.unit == "ft" else "m")
    return VerticalAxis(0.0, 1.0, 1) if measure.domain == "time" and measure.unit != "s" else None


def levels_of(snapshot: Snapshot, memo: Memo, reference: Reference, survey: Survey) -> Floats | str:
    """The time or depth at each bin, or else the reason why there is none."""
    horizon = snapshot.contents.load(reference)
    return memo(on_survey, horizon, survey, snapshot.contents.name(reference))


def horizons_for(snapshot: Snapshot, survey: Survey) -> list[Reference]:
    """Horizons, and grids that are on the survey's vertical axis."""
    return snapshot.contents.references("horizon") + grids_in_domain(snapshot, survey)


def grids_in_domain(snapshot: Snapshot, survey: Survey) -> list[Reference]:
    """Telling a grid's domain means reading it, so only the ticked ones are tried."""
    return [
        each for each in snapshot.shown("surface") if snapshot.require(each, Surface).domain == survey.vertical.domain
    ]


def on_survey(horizon: Surface | Points, survey: Survey, name: str) -> Floats | str:
    """As `levels_of`, for data that is not in the project."""
    from ...core.seismic.horizons import horizon_on_survey

    try:
        return np.asarray(horizon_on_survey(horizon, survey, name=name))
    except DataError as error:
        return str(error)
