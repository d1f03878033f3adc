"""The colour scale of anything in the project, the same in every view."""

from dataclasses import replace
from weakref import WeakKeyDictionary

from ..core.project.contents import Contents
from ..core.project.recipes.base import Reference
from ..views.colours import COLOUR_MAPS, ColourScale
from .display import Display, ScaleChoice
from .layers import drawn_role, layer_for

# Fitting a scale reads the data, so each is kept, by role, for as long as its data is.
_automatic: WeakKeyDictionary[object, dict[str, ColourScale]] = WeakKeyDictionary()


def scale_for(contents: Contents, display: Display, reference: Reference) -> ColourScale:
    """The automatic scale with the user's changes. Any thread may ask."""
    return with_choice(automatic_scale(contents, reference), display.scales.get(reference, ScaleChoice()))


def automatic_scale(contents: Contents, reference: Reference) -> ColourScale:
    """The scale that its layer fits to the data, labelled by the item where the data names no quantity."""
    data, role = contents.load(reference), drawn_role(contents, reference)
    known = _automatic.setdefault(data, {})
    if role not in known:
        if (fitted := layer_for(role).colour_scale(data, reference.partition("/")[2])) is None:
            return ColourScale()
        known[role] = fitted
        if _was_modelled_by_logarithm(contents, reference) and known[role].low > 0:
            known[role] = replace(known[role], log=True)
    part = contents.part(reference)
    return replace(known[role], label=known[role].label or (str(part.title) if part else contents.name(reference)))


def with_choice(scale: ColourScale, choice: ScaleChoice) -> ColourScale:
    """The scale with whatever the user has changed of it."""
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
