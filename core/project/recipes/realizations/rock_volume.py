"""Gross rock volume above a contact, for each realization."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, ClassVar

import numpy as np

from ....errors import DataError
from ....messages import Message, message, tr, translatable
from ....model import METRES_PER, LengthUnit, Polylines, Surface, SurfaceStack, Table
from ....model.units import Measure
from ....progress import Progress
from ....settings import setting
from ....splines.settings import Direction
from ..base import JobSize, Outcome, Part, Recipe, Reference, Workspace
from ..needs import DEPTHS
from .level_probability import direction_setting, measured_stack, rounded_level

if TYPE_CHECKING:
    from ....reservoir.volumes import Trap, Volumes

# The roles of items that can be a top or a base.
_SURFACES = ("stack", "surface", "horizon")
# Realizations whose mean stands for the top when a contact is proposed. A judgement.
_MOST_AVERAGED = 30


class RockVolume(Recipe):
    """The volume of each realization, its P90, P50 and P10, and maps of thickness and probability."""

    kind: ClassVar[str] = "rock_volume"
    title: ClassVar[str] = translatable("Find rock volume")

    top: Annotated[Reference, DEPTHS] = setting(
        ..., "Top", "Realizations of the reservoir's top, or one map of it.", roles=_SURFACES
    )
    contact: float | None = setting(
        None,
        "Contact",
        "The level of the fluid contact, with the same sign as the top. On auto, where the largest closure spills.",
        unit="{vertical}",
    )
    polygon: Reference | None = setting(None, "Polygon", "Only rock inside it counts.", roles=("lines",))
    base: Annotated[Reference | None, DEPTHS] = setting(
        None, "Base", "No rock counts below it. Realizations are paired by their numbers.", roles=_SURFACES
    )
    thickness: float | None = setting(
        None,
        "Thickness",
        "A base parallel to the top, this far below.",
        limits={"gt": 0},
        unit="{vertical}",
        unset="no limit",
    )
    contact_spread: float = setting(
        0.0,
        "Uncertainty of the contact",
        "Its standard deviation: each realization gets a contact of its own.",
        limits={"ge": 0},
        unit="{vertical}",
        advanced=True,
    )
    direction: Direction = direction_setting(translatable("Only to overrule what the top says of itself."))
    map_unit: LengthUnit | None = setting(
        None,
        "Unit of X and Y",
        "Volumes are in cubic metres either way.",
        choices={"m": "Metres", "ft": "Feet"},
        unset="the project's",
        advanced=True,
    )

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        from ....reservoir.volumes import CASES, measure_volumes

        trap, contact = self._trap(workspace)
        found = measure_volumes(trap, workspace.workers, progress.step(tr("Measuring each realization")))
        if np.isnan(found.mean_thickness).all():
            raise DataError("The top and the base are nowhere both defined. Check that they cover the same area.")
        square_metres = METRES_PER[self._map_unit(workspace)] ** 2
        volumes, areas = found.volumes * square_metres * METRES_PER.get(trap.top.unit, 1.0), found.areas * square_metres
        cases = {case: float(np.quantile(volumes, share)) for case, share in CASES.items()}
        report = {**cases, "mean": float(volumes.mean()), "unit": "m³", "contact": contact, "volumes": volumes.tolist()}
        chosen = self.changed(contact=contact, direction="depth" if trap.downward > 0 else "elevation")
        verdict, *warnings = self._notes(trap, found, cases, contact)
        notes = [verdict, *self._assumptions(workspace, trap), *warnings]
        return Outcome(_parts(trap, found, volumes, areas), report, notes, chosen)

    def result_name(self, workspace: Workspace) -> str:
        if self.contact is None:
            return tr("Rock volume")
        return tr("Rock volume above {contact:g}", contact=self.contact)

    def units(self, workspace: Workspace) -> Mapping[str, str]:
        return {"vertical": getattr(workspace.fetch(self.top), "unit", "") or "m"}

    def size(self, workspace: Workspace) -> JobSize:
        self._map_unit(workspace)
        top = self._in_depth(workspace, self.top)
        first, nodes = top.surface(0).values, top.lattice.rows * top.lattice.columns
        summary = message(
            "Maps: {count:,} · the first runs from {least:.5g} to {greatest:.5g}",
            count=len(top),
            least=np.nanmin(first),
            greatest=np.nanmax(first),
        )
        return JobSize(summary, 200 * nodes, 16 * nodes)

    def _trap(self, workspace: Workspace) -> tuple["Trap", float]:
        from ....reservoir.volumes import Trap, node_areas, spill_level

        top, base = self._in_depth(workspace, self.top), self._in_depth(workspace, self.base) if self.base else None
        areas = node_areas(top.lattice, workspace.load(self.polygon, Polylines) if self.polygon else None)
        some = min(len(top), _MOST_AVERAGED)
        usual = sum((top.surface(number).values for number in range(some)), np.zeros(1)) / some
        measure = self._measure(top, usual)
        downward, contact = 1.0 if measure.is_downward else -1.0, self.contact
        if contact is None:
            level = spill_level(Surface(top.lattice, usual), downward, areas)
            contact = rounded_level(
                float(np.nanquantile(usual, 0.5 - 0.3 * downward)) if level is None else level, usual
            )
        elif _is_mirrored(contact, usual, downward):
            raise DataError(
                "The contact, {contact:g}, and the top, about {top:.5g}, differ in sign. Give both the same way.",
                contact=contact,
                top=np.nanmedian(usual),
            )
        contacts = contact + self.contact_spread * np.random.default_rng(0).standard_normal(len(top)) * (len(top) > 1)
        base_factor = 1.0
        if base is not None:
            # A direction that overrules the top's holds for the base too.
            is_overruled = self.direction != "auto" and (
                not top.measure.is_structure or measure.is_downward != top.measure.is_downward
            )
            of_base = Measure(unit=base.unit) if is_overruled else base.measure
            base_factor = of_base.factor_to(measure) or 1.0
        return Trap(top, contacts, downward, areas, base, self.thickness, base_factor), contact

    def _measure(self, top: SurfaceStack, usual: np.ndarray) -> Measure:
        """The top's own, with what the settings say. The window asks for the rest, but a script cannot be asked."""
        measure = replace(top.measure, unit=top.unit or "m")
        if self.direction != "auto":
            return replace(measure, direction="down" if self.direction == "depth" else "up")
        if measure.is_structure:
            return measure
        from ....formats.measures import direction_by_sign

        return replace(measure, direction=direction_by_sign(usual))

    def _map_unit(self, workspace: Workspace) -> LengthUnit:
        frame = workspace.frame
        if frame.crs and self.map_unit not in (None, frame.map_unit):
            raise DataError(
                "The project's coordinate system has X and Y in {unit}. Leave their unit to the project.",
                unit=message(frame.map_unit),
            )
        return self.map_unit or frame.map_unit

    def _assumptions(self, workspace: Workspace, trap: "Trap") -> Iterator[Message]:
        from ....formats.measures import described

        top = trap.top
        if not DEPTHS.is_settled_by(top.measure):
            taken = Measure("", top.unit or "m", "depth", "down" if trap.downward > 0 else "up")
            yield message(
                "Nothing marks {item} as a depth in a known unit, so it was taken to hold {meaning}. "
                "Check that it is the reservoir's top, and not a time, a thickness or a property.",
                item=workspace.name_of(self.top),
                meaning=described(taken),
            )
        if self.base and trap.base_factor != 1:
            yield message(
                "{item} was multiplied by {factor:.5g}, to have the unit and the direction of the top.",
                item=workspace.name_of(self.base),
                factor=trap.base_factor,
            )
        if self.map_unit not in (None, workspace.frame.map_unit):
            yield message(
                "X and Y were taken to be in {unit}, which is not the project's unit.",
                unit=message(self.map_unit or ""),
            )

    @staticmethod
    def _in_depth(workspace: Workspace, reference: Reference) -> SurfaceStack:
        stack = measured_stack(workspace, reference)
        DEPTHS.require(stack, workspace.name_of(reference))
        if np.isnan(stack.values[0]).all():
            raise DataError("{item} is blank everywhere.", item=workspace.name_of(reference))
        return stack

    def _notes(self, trap: "Trap", found: "Volumes", cases: Mapping[str, float], contact: float) -> Iterator[Message]:
        millions = {case: volume / 1e6 for case, volume in cases.items()}
        if not found.volumes.any():
            yield message(
                "No rock lies above the contact at {contact:g}. Check the contact and the base.", contact=contact
            )
        elif len(trap.top) == 1:
            yield message(
                "Gross rock volume above {contact:g}: {volume:,.5g} million m³.",
                contact=contact,
                volume=millions["p50"],
            )
        else:
            yield message(
                "Gross rock volume above {contact:g}, in million m³: "
                "P90 (low) {p90:,.4g}, P50 {p50:,.4g}, P10 (high) {p10:,.4g}.",
                contact=contact,
                **millions,
            )
        if self.contact is None:
            yield message("No contact was given, so this one was taken from the top's shape. Enter the real one.")
        if found.is_open.any():
            yield message(
                "In {share:.0%} of the maps the rock reaches the edge of the grid, so the volume depends on where "
                "that is. A polygon round the trap keeps other highs out.",
                share=found.is_open.mean(),
            )
        if (blank := trap.areas[np.isnan(found.mean_thickness)].sum() / trap.areas.sum()) > 0.005:
            yield message(
                "The top or the base is blank over {share:.0%} of the area; no rock is counted there.", share=blank
            )


def _is_mirrored(contact: float, top: np.ndarray, downward: float) -> bool:
    """Whether a contact across sea level from the whole top is above it, or would cut it with the other sign."""
    low, high = np.nanmin(top), np.nanmax(top)
    return bool(low * high > 0 > contact * low and (downward * contact < 0 or low <= -contact <= high))


def _parts(trap: "Trap", found: "Volumes", volumes: np.ndarray, areas: np.ndarray) -> dict[str, Part]:
    lattice, unit = trap.top.lattice, trap.top.unit or "m"
    columns = {
        translatable("Realization"): np.arange(1.0, len(volumes) + 1),
        translatable("Volume"): volumes / 1e6,
        translatable("Area"): areas / 1e6,
    } | ({translatable("Contact"): trap.contacts} if np.ptp(trap.contacts) else {})
    return {
        "thickness": Part(
            message("Mean thickness above the contact"),
            Surface(lattice, found.mean_thickness, translatable("Thickness"), unit),
        ),
        "probability": Part(
            message("Probability of rock above the contact"),
            Surface(lattice, found.probability, translatable("Probability")),
        ),
        "volumes": Part(
            message("Volumes"), Table(columns, {"Volume": translatable("10⁶ m³"), "Area": "km²", "Contact": unit})
        ),
    }
