"""The colour scale of anything in the project, the same in every view."""

from dataclasses import replace
from weakref import WeakKeyDictionary

from ..core.model import Cube, Points, Surface, SurfaceStack
from ..core.project.contents import Contents
from ..core.project.recipes.base import Reference
from ..views import colours
from ..views.colours import COLOUR_MAPS, ColourScale
from .display import Display, ScaleChoice

# By part key: measures of doubt darken as they grow, and departures diverge from zero.
_DOUBTS = ("unknown", "error", "std", "variance")
_DEPARTURES = ("difference", "residual")

_automatic: WeakKeyDictionary[object, dict[str, ColourScale]] = WeakKeyDictionary()


def scale_for(contents: Contents, display: Display, reference: Reference) -> ColourScale:
    """The automatic scale with the user's changes. Any thread may ask."""
    return with_choice(automatic_scale(contents, reference), display.scales.get(reference, ScaleChoice()))


def automatic_scale(contents: Contents, reference: Reference) -> ColourScale:
    data = contents.load(reference)
    if not isinstance(data, Cube | Surface | SurfaceStack | Points):
        return ColourScale()
    role, known = contents.role(reference), _automatic.setdefault(data, {})
    if role not in known:
        known[role] = _fitted(data, role, reference.partition("/")[2])
        if _was_modelled_by_logarithm(contents, reference) and known[role].low > 0:
            known[role] = replace(known[role], log=True)
    part = contents.part(reference)
    return replace(known[role], label=known[role].label or (str(part.title) if part else contents.name(reference)))


def with_choice(scale: ColourScale, choice: ScaleChoice) -> ColourScale:
    return replace(
        scale,
        map=choice.colour_map if choice.colour_map in COLOUR_MAPS else scale.map,
        low=scale.low if choice.low is None else choice.low,
        high=scale.high if choice.high is None else choice.high,
        log=scale.log if choice.log is None else choice.log,
        reverse=scale.reverse if choice.reverse is None else choice.reverse,
    )


def _was_modelled_by_logarithm(contents: Contents, reference: Reference) -> bool:
    chosen = contents.item(reference).chosen
    return reference.endswith("/property") and chosen is not None and bool(chosen.settings.get("logarithmic"))


def _fitted(data: Cube | Surface | SurfaceStack | Points, role: str, key: str) -> ColourScale:
    scale = colours.scale_for(data, seismic=role == "seismic" or key == "attribute")
    if scale.categories:
        return scale
    if role == "horizon":
        return replace(scale, reverse=scale.high > 0)
    if (key.startswith(_DOUBTS) or data.quantity == "Unknown weight") and scale.low >= 0:
        return replace(scale, map="heat", low=0.0, reverse=False, log=False)
    if key in _DEPARTURES and scale.low < 0 < scale.high:
        reach = max(-scale.low, scale.high)
        return replace(scale, map="difference", low=-reach, high=reach, reverse=False)
    return scale
