"""Each well's time–depth curve against the seismic, for the user to judge, change and accept."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, Any

import numpy as np

from ....errors import DataError
from ....messages import Message, message, tr, translatable
from ....model import Cube, Table, VerticalAxis, Well
from ....progress import Progress
from ....settings import setting
from ....wells.curves import curves_of, names_in_brief
from ....wells.logs.families import family_of
from ....wells.ties import tables
from ....wells.ties.time_depth import VELOCITY_BOUND, Edits
from ..base import JobSize, Outcome, Part, Reference, Workspace
from ..needs import LEVELS
from .cube_inputs import CubeInputs
from .lineage import property_behind
from .property_cube import PropertyCube

if TYPE_CHECKING:
    from ....wells.ties.build import FieldTie
    from ....wells.ties.results import WellTie

# The families of curves that are proposed, nearest first to what the seismic sees.
_ACOUSTIC = ("impedance", "sonic", "density")
_ITEM_ID = re.compile("[0-9a-f]{16,}")
_FINDINGS = {
    "mistied": translatable("Needs the shift"),
    "tied": translatable("Ties as it is"),
    "unclear": translatable("No clear match"),
}


class WellTies(CubeInputs):
    """Ties every well from all that it has, and checks the wells' logs against each other."""

    kind = "well_ties"
    title = translatable("Tie wells")

    seismic: Reference = setting(..., "Seismic", "The wells are tied to it.", roles=("seismic",))
    wells: tuple[Reference, ...] = setting(
        ..., "Wells", "They share one wavelet, so more wells tie better.", roles=("well",)
    )
    curve: str = setting(
        "", "Curve", "It stands in for impedance where there is no sonic or density, and is checked for offsets."
    )
    horizons: Annotated[tuple[Reference, ...], LEVELS] = setting(
        (), "Horizons", "Each is paired with the top of its name.", roles=("horizon", "surface")
    )
    velocity_change: float = setting(
        VELOCITY_BOUND,
        "Largest change of velocity",
        "The share by which a tie may change a sonic's interval velocity.",
        limits={"gt": 0, "le": 0.5},
        advanced=True,
    )
    moves: tuple[tuple[str, float], ...] = ()
    """Wells, by reference or name, that the user has moved down from their ties, in the seismic's vertical unit."""
    pins: tuple[tuple[str, float, float], ...] = ()
    """A well, a measured depth, and the position on the seismic at which the user has pinned it."""

    @classmethod
    def proposed(cls, workspace: Workspace, values: Mapping[str, Any]) -> dict[str, Any]:
        """The curve that is nearest to what the seismic sees, if most wells have one."""
        wells = [workspace.load(each, Well) for each in values.get("wells", ())]
        common = [name for name in curves_of(wells) if 2 * sum(bool(well.curve(name)) for well in wells) > len(wells)]
        acoustic = (name for family in _ACOUSTIC for name in common if family_of(name) == family)
        return super().proposed(workspace, {**values, "curve": values.get("curve") or next(acoustic, "")})

    def result_name(self, workspace: Workspace) -> str:
        return tr("Well ties")

    def size(self, workspace: Workspace) -> JobSize:
        return JobSize(message("Wells: {count}", count=len(self._located(workspace))))

    def tied(self, workspace: Workspace, progress: Progress) -> "FieldTie":
        """The ties themselves, with the logs and traces behind them. They come out the same each time."""
        from ....wells.ties.build import tie_wells

        wells = self._located(workspace)
        field = tie_wells(
            workspace.load(self.seismic, Cube),
            list(wells.values()),
            self.top_horizons(workspace),
            progress,
            edits=self._edits(wells),
            stand_in=self.curve,
            velocity_bound=self.velocity_change,
        )
        if not any(tie.is_anchored for tie in field.ties.values()):
            raise DataError(
                "Nothing places these wells in time: none has checkshots or a top paired with a horizon, and no log "
                "matches the seismic. Give checkshots or tops; if the seismic is in depth, set its domain to depth."
            )
        return field

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        field = self.tied(workspace, progress.step(tr("Tying the wells"), 0.9))
        ties, vertical = list(field.ties.values()), self.survey(workspace).vertical
        references = {well.name: reference for reference, well in self._located(workspace).items()}
        offsets, unit = self._offset_logs(workspace, field, progress.step(""))
        parts = {
            "ties": Part(message("Ties"), _table(ties, vertical, offsets, unit)),
            "time_depth": Part(message("Time–depth curves"), tables.time_depth_table(ties, vertical)),
            "drift": Part(message("Errors and velocities"), tables.drift_table(ties, vertical)),
            "misties": Part(message("Misties"), tables.misties_table(ties, vertical)),
            "wavelet": Part(message("Wavelet"), tables.wavelet_table(field.wavelet, vertical)),
        }
        tried, curves = field.correlations_by_shift()
        report = {
            "verdict": field.verdict[0].model_dump(),
            "seismic_used": field.uses_seismic,
            "polarity": field.polarity,
            "phase": field.wavelet.degrees if field.uses_seismic else None,
            "peak_frequency": field.wavelet.peak_frequency if field.uses_seismic else None,
            "pairs": {top: workspace.name_of(horizon) for top, horizon in self.paired(workspace).items()},
            "wells": [_entry(tie, references[tie.well.name]) for tie in ties],
            "offset_wells": offsets,
            "tried": tried.tolist(),
            "curves": curves.round(3).tolist(),
        }
        return Outcome(parts, report, [*field.verdict, *self._remarks(workspace, field, offsets), *field.remarks])

    def _located(self, workspace: Workspace) -> dict[Reference, Well]:
        wells = {reference: workspace.load(reference, Well) for reference in self.wells}
        if not any(well.is_located for well in wells.values()):
            raise DataError("None of the chosen wells has a position. Import a file of well heads that lists them.")
        if self.curve and self.curve.casefold() not in map(str.casefold, self.options(workspace)["curve"]):
            self._as_cube().size(workspace)
        return {reference: well for reference, well in wells.items() if well.is_located}

    def _edits(self, wells: Mapping[Reference, Well]) -> dict[str, Edits]:
        names = {key: well.name for reference, well in wells.items() for key in (reference, well.name)}
        # The panel's edits of a well that was since unticked wait for its return. A wrong name is a script's slip.
        edited = [move[0] for move in self.moves] + [pin[0] for pin in self.pins]
        if unknown := [key for key in edited if key not in names and not _ITEM_ID.fullmatch(key)]:
            raise DataError("These wells are moved or pinned, but are not among those tied: {wells}.", wells=unknown)
        return {
            name: Edits(
                sum(shift for key, shift in self.moves if names.get(key) == name),
                [(md, position) for key, md, position in self.pins if names.get(key) == name],
            )
            for name in names.values()
        }

    def _offset_logs(self, workspace: Workspace, field: "FieldTie", progress: Progress) -> tuple[dict[str, float], str]:
        """The wells in which the curve reads high or low, and its unit. None, if it lies in no well's record."""
        from ....cubes.diagnostics.well_checks import offset_logs
        from ....cubes.study import prepare_study

        with suppress(DataError):
            cube = self._as_cube()
            data = cube.inputs(workspace)[0]
            vertical = data.seismic.survey.vertical
            wells = tables.with_ties(data.wells, tables.time_depth_table(list(field.ties.values()), vertical))
            study = prepare_study(replace(data, wells=wells), cube, progress)
            return offset_logs(study), study.curves[0].unit
        return {}, ""

    def _remarks(self, workspace: Workspace, field: "FieldTie", offsets: Mapping[str, float]) -> Iterator[Message]:
        wells = self.loaded_wells(workspace)
        if names := [well.name for well in wells if not well.is_located]:
            yield message("Left out, having no well head: {wells}.", wells=names_in_brief(names))
        yield from self.pairing_notes(workspace)
        if offsets:
            yield message(
                "In these wells {curve} reads higher or lower than in the rest, all the way down: {wells}. Check the "
                "log's calibration.",
                curve=self.curve,
                wells=[f"{name} ({offset:+.3g})" for name, offset in offsets.items()],
            )

    def _as_cube(self) -> PropertyCube:
        return PropertyCube.checked(**{name: getattr(self, name) for name in CubeInputs.model_fields})


def as_tied(workspace: Workspace, cube: Reference, wells: Sequence[Well]) -> list[Well]:
    """The wells on the time–depth curves with which the property cube behind a result was built."""
    source = property_behind(workspace, cube)
    outcome = workspace.result(source.partition("/")[0]) if source else None
    if outcome is None or "time_depth" not in outcome.parts:
        return list(wells)
    return tables.with_ties(wells, outcome.part("time_depth", Table))


def _finding(tie: "WellTie") -> str:
    return "unclear" if tie.grade not in ("good", "fair") else "mistied" if tie.is_needed else "tied"


def _entry(tie: "WellTie", reference: Reference) -> dict[str, Any]:
    return {
        "name": tie.well.name,
        "item": reference,
        "finding": _finding(tie),
        "grade": tie.grade,
        "time_shift": round(tie.well.time_shift + tie.shift, 1),
        "notes": [note.model_dump() for note in tie.notes],
    }


def _table(ties: Sequence["WellTie"], vertical: VerticalAxis, offsets: Mapping[str, float], unit: str) -> Table:
    from ....wells.ties.results import GRADE_TITLES

    columns: dict[str, Any] = {
        translatable("Well"): tuple(tie.well.name for tie in ties),
        translatable("Shift"): np.round([tie.shift for tie in ties], 1),
        translatable("Correlation before"): np.round([tie.before for tie in ties], 2),
        translatable("Correlation after"): np.round([tie.after for tie in ties], 2),
        translatable("Finding"): tuple(_FINDINGS[_finding(tie)] for tie in ties),
        translatable("Quality"): tuple(GRADE_TITLES[tie.grade] for tie in ties),
        translatable("Standard error"): np.round([tie.error for tie in ties], 1),
        translatable("Chance"): np.round([tie.chance if tie.trace else np.nan for tie in ties], 3),
    }
    if any(earlier := [tie.well.time_shift for tie in ties]):
        columns[translatable("Accepted earlier")] = np.array(earlier)
    if offsets:
        columns[translatable("Offset")] = np.array([offsets.get(tie.well.name, np.nan) for tie in ties])
    return Table(
        columns, {**dict.fromkeys(("Shift", "Standard error", "Accepted earlier"), vertical.unit), "Offset": unit}
    )
