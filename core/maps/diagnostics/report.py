"""A finished map with all that is said about it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...geostat.anisotropy.global_ellipse import FEWEST_FOR_ANISOTROPY
from ...geostat.neighbours import hidden_share
from ...geostat.observations import Observations
from ...geostat.pieces import Layers
from ...messages import Message, message
from ...model import Flags, Lattice, Surface, Table
from ..bounds import Bounds, offer_notes
from ..fitted import FittedMap
from ..settings import MapSettings
from .continuity import continuity_report
from .validation import Validation


@dataclass(frozen=True, eq=False)
class MapResult:
    """The grids by their parts' keys, the table of residuals, the findings as plain data, and sentences."""

    layers: Layers
    residuals: Table
    report: dict[str, Any]
    notes: Sequence[Message]


def with_report(
    layers: Layers, fitted: FittedMap, lattice: Lattice, kept: Flags, settings: MapSettings, unit: str
) -> MapResult:
    """The gridded layers with their cross-validation, variograms and notes. The verdict is the first note."""
    wells, validation = fitted.wells, Validation.of(fitted)
    offers = Bounds.checked(settings.least, settings.greatest).offered(wells.values, layers["surface"], unit)
    notes = [
        *validation.notes(unit),
        *wells.notes,
        *_choice_notes(fitted),
        *_fault_notes(wells, lattice, kept),
        *fitted.bounds.notes(wells),
        *offer_notes(offers),
    ]
    report = validation.report() | continuity_report(fitted, lattice, kept)
    report |= {"honour": "exact" if fitted.correction else "smooth", "offered_bounds": offers}
    return MapResult(layers, validation.residual_table(Surface(lattice, layers["surface"]), unit), report, notes)


def _choice_notes(fitted: FittedMap) -> Iterator[Message]:
    members = fitted.ensemble.members
    if len(fitted.wells) >= FEWEST_FOR_ANISOTROPY and not fitted.wells.is_flat:
        yield fitted.anisotropy.verdict
    if fitted.ellipse and fitted.anisotropy.significant and fitted.ellipse == fitted.anisotropy.shrunk:
        yield message("To be safe, the map uses a rounder ellipse, of ratio {ratio:.2f}.", ratio=fitted.ellipse.ratio)
    if len(members) > 1:
        yield message(
            "The map is a weighted mean of the best models, {count} in all. The largest share, {share:.0%}: {method}.",
            count=len(members),
            share=members[0].weight,
            method=members[0].candidate.gridder.title,
        )
    for trial in members:
        yield from getattr(trial.fitted, "notes", ())


def _fault_notes(wells: Observations, lattice: Lattice, kept: Flags) -> list[Message]:
    """Say where faults had to be ignored."""
    if wells.faults is None:
        return []
    share = hidden_share(wells, lattice, np.flatnonzero(kept))
    note = message(
        "Faults hide every well from about {share:.0f}% of the map. There it falls back on the nearest wells, "
        "as if there were no faults.",
        share=max(100 * share, 1.0),
    )
    return [note] if share else []
