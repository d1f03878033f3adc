"""Which wells have a curve."""

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..errors import DataError
from ..messages import Message, message
from ..model import Curve, Well

# Curve names in the order in which they are offered: porosity, shaliness, other rock properties, and then all but
# calipers and geometry. A judgement.
_USUALLY_MODELLED = (
    "phi|por|kp|кп",
    "a?sp|a?ps|[аα]?пс|vsh|ntg",
    "rho|den|nphi|ai$|gr|гк",
    "(?!cal|bs|tvd|md|dep|inc|az|[xyz]$)",
)


def curves_of(wells: Sequence[Well]) -> list[str]:
    """The names of the wells' curves: those that most wells have, and of those a rock property first."""
    counts = Counter(name for well in wells for name in dict.fromkeys(curve.name for curve in well.curves))
    most = max(counts.values(), default=0)
    return sorted(counts, key=lambda name: (2 * counts[name] < most, _rank(name), -counts[name]))


def _rank(name: str) -> int:
    return next((rank for rank, pattern in enumerate(_USUALLY_MODELLED) if re.match(pattern, name, re.I)), 9)


def usable_wells(wells: Sequence[Well], curve: str) -> tuple[list[Well], list[Message]]:
    """Those that have both the curve and a position."""
    if not wells:
        raise DataError("Choose at least one well.")
    if not curve:
        raise DataError("Choose the curve to model. If none is offered, import the wells' logs.")
    logged = [well for well in wells if (found := well.curve(curve)) and np.isfinite(found.values).any()]
    if not logged:
        if not (offered := curves_of(wells)):
            raise DataError("None of the wells has a log. Import their LAS files.")
        raise DataError(
            "No well has values of the curve {curve}. Choose one of: {curves}.",
            curve=curve,
            curves=names_in_brief(offered, 30),
        )
    located = [well for well in logged if well.is_located]
    if not located:
        raise DataError(
            "No well with {curve} has a position: {wells}. Give well heads that list them under the same names.",
            curve=curve,
            wells=names_in_brief([well.name for well in logged]),
        )
    notes = []
    if names := [well.name for well in wells if well not in logged]:
        notes.append(message("Left out, having no {curve}: {wells}.", curve=curve, wells=names_in_brief(names)))
    if names := [well.name for well in logged if not well.is_located]:
        notes.append(message("Left out, having no well head: {wells}.", wells=names_in_brief(names)))
    return located, notes


def names_in_brief(names: Sequence[str], most: int = 8) -> str:
    """For a sentence that must stay readable with hundreds of wells."""
    return ", ".join(names[:most]) + (f", … (+{len(names) - most})" if len(names) > most else "")


def common_unit(curves: Sequence[Curve]) -> str:
    """The one that most of them have."""
    return next((unit for unit, _ in Counter(curve.unit for curve in curves if curve.unit).most_common()), "")
