"""A map from start to finish."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ..geostat.anisotropy import FEWEST_FOR_ANISOTROPY
from ..geostat.areas import enclosed_area
from ..geostat.faults import with_faults
from ..geostat.observations import Observations
from ..geostat.pieces import Layers
from ..messages import Message, message, tr
from ..model import Horizon, Lattice, Polylines, Surface, Table
from ..progress import Progress
from ..workers import Workers
from .bounds import Bounds, offer_notes
from .diagnostics.continuity import continuity_report
from .diagnostics.validation import Validation
from .fitting import FittedMap, fit_map
from .gridders.gridder import MakeGridder
from .gridders.guides import as_grid, with_drift
from .gridding import Blanking, fault_notes, grid_layers
from .settings import MapSettings


@dataclass(frozen=True, eq=False)
class Surroundings:
    """What bears on a map besides its wells."""

    faults: Polylines | None = None
    boundary: Polylines | None = None
    guide: Horizon | None = None
    spline: MakeGridder | None = None


@dataclass(frozen=True, eq=False)
class MapResult:
    layers: Layers
    residuals: Table
    report: dict[str, Any]
    notes: Sequence[Message]


def build_map(
    wells: Observations,
    unit: str,
    lattice: Lattice,
    settings: MapSettings,
    around: Surroundings,
    workers: Workers,
    progress: Progress,
) -> MapResult:
    """Spread the wells' values over the lattice by the methods that best predict wells left out."""
    drift = None if around.guide is None else as_grid(around.guide)
    if drift is not None:
        wells = with_drift(wells, drift)
    if around.faults is not None:
        wells = with_faults(wells, around.faults, lattice)
    area = None if around.boundary is None else enclosed_area(around.boundary)
    kept = Blanking(area, settings.blank_beyond, drift).kept(lattice, wells)

    share = min(max(40 * min(len(wells), 5000) / kept.sum(), 0.15), 0.6)
    fitted = fit_map(wells, settings, lattice, workers, progress.step("", share), drift, around.spline)
    layers = grid_layers(fitted, lattice, kept, workers, progress.step(tr("Gridding"), 0.98 - share))

    validation = Validation.of(fitted)
    offers = Bounds.checked(settings.least, settings.greatest).offered(wells.values, layers["surface"], unit)
    notes = [
        *validation.notes(unit),
        *wells.notes,
        *_choice_notes(fitted, settings),
        *fault_notes(wells, lattice, kept),
        *fitted.bounds.notes(wells),
        *offer_notes(offers),
    ]
    report = validation.report() | continuity_report(fitted, lattice, kept)
    report |= {"honour": "exact" if fitted.ties else "smooth", "offered_bounds": offers}
    return MapResult(layers, validation.residual_table(Surface(lattice, layers["surface"]), unit), report, notes)


def _choice_notes(fitted: FittedMap, settings: MapSettings) -> Iterator[Message]:
    members = fitted.choice.members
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
