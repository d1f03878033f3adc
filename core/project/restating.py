"""Correcting what an item's numbers mean, while the numbers stay."""

from dataclasses import replace

from ..model import Cube, Data, Points, Surface, SurfaceStack, VerticalAxis
from .contents import Contents
from .recipes.base import Reference
from .store.encoding import encode

_Sheet = Surface | SurfaceStack | Points


def restated(contents: Contents, reference: Reference, corrected: Data) -> dict[str, Data]:
    """The parts to describe anew, by key, for `Edit.restate`; none if nothing differs.

    The other parts of a result follow where they shared the fact: its cubes' axis, or its grids' meaning and unit.
    """
    item, before = contents.item(reference), contents.load(reference)
    if encode(corrected)[0] == encode(before)[0]:
        return {}
    if not item.parts:
        return {"": corrected}
    own = reference.partition("/")[2] or item.parts[0].key
    others = {part.key: contents.load(item.reference(part)) for part in item.parts if part.key != own}
    followers = {key: new for key, other in others.items() if (new := _following(other, before, corrected))}
    # All are described anew, so that what was derived for a project of format 1 is stored with them.
    return others | followers | {own: corrected}


def with_axis(cube: Cube, axis: VerticalAxis) -> Cube:
    """The same samples on another vertical axis."""
    return replace(cube, survey=replace(cube.survey, vertical=axis))


def _following(other: Data, before: Data, after: Data) -> Data | None:
    if isinstance(other, Cube) and isinstance(after, Cube):
        axis = after.survey.vertical
        return with_axis(other, replace(other.survey.vertical, domain=axis.domain, unit=axis.unit, datum=axis.datum))
    if not (isinstance(other, _Sheet) and isinstance(before, _Sheet) and isinstance(after, _Sheet)):
        return None
    if other.measure == before.measure:
        return other.measuring(after.measure)
    return replace(other, unit=after.unit) if before.unit and other.unit == before.unit else None
