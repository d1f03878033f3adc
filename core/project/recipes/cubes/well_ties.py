"""Each well's bulk shift against the seismic, for the user to accept."""

import re
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ....messages import Message, message, tr, translatable
from ....model import Table, Well
from ....progress import Progress
from ....settings import setting
from ....wells.curves import curves_of
from ..base import JobSize, Outcome, Part, Reference, Workspace
from .cube_inputs import CubeInputs
from .property_cube import PropertyCube

if TYPE_CHECKING:
    from ....cubes.study import Study
    from ....wells.bulk_shifts import BulkShifts

# Names of impedance, sonic and density logs: the nearest to what the seismic sees come first.
_ACOUSTIC_CURVES = (r"ai\b|p?_?imp|ip\b|zp\b", r"dt(?!s)|sonic|vp\b|ak\b|ак\b", r"rho|z?den|ggk|ггк")
# The table's words for the report's keys.
_FINDINGS = {
    "mistied": translatable("Needs the shift"),
    "tied": translatable("Ties as it is"),
    "unclear": translatable("No clear match"),
}


class WellTies(CubeInputs):
    """Proposes a bulk shift for each well, and flags offset logs. No well is changed."""

    kind = "well_ties"
    title = translatable("Check well ties")

    seismic: Reference = setting(..., "Seismic", "The wells are tied to it.", roles=("seismic",))
    wells: tuple[Reference, ...] = setting(
        ..., "Wells", "They share one wavelet, so more wells tie better.", roles=("well",)
    )
    curve: str = setting("", "Curve", "Impedance is best; sonic, density and porosity also serve.")
    horizons: tuple[Reference, ...] = setting(
        (), "Horizons", "Logs are compared along them, to find any that read high or low.", roles=("horizon",)
    )

    @classmethod
    def proposed(cls, workspace: Workspace, values: Mapping[str, Any]) -> dict[str, Any]:
        """The curve that is nearest to what the seismic sees, if most wells have one."""
        wells = [workspace.load(each, Well) for each in values.get("wells", ())]
        common = [name for name in curves_of(wells) if 2 * sum(bool(well.curve(name)) for well in wells) > len(wells)]
        acoustic = (name for kind in _ACOUSTIC_CURVES for name in common if re.match(kind, name, re.IGNORECASE))
        return super().proposed(workspace, {**values, "curve": values.get("curve") or next(acoustic, "")})

    def result_name(self, workspace: Workspace) -> str:
        return tr("Well ties by {curve}", curve=self.curve)

    def size(self, workspace: Workspace) -> JobSize:
        self._as_cube().size(workspace)
        return JobSize(message("Wells: {count}", count=len(self.wells)))

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        from ....cubes.diagnostics.well_checks import offset_logs
        from ....cubes.well_ties import tie_wells_in_bulk

        study = self._as_cube().study(workspace, progress.step(tr("Placing the wells"), 0.4))
        ties, offsets = tie_wells_in_bulk(study, progress.step(tr("Checking the well ties"))), offset_logs(study)
        references = {workspace.load(well, Well).name: well for well in self.wells}
        findings = np.select([ties.mistied, ties.reliable], ["mistied", "tied"], "unclear").tolist()
        wells = [
            {
                "name": name,
                "item": references[name],
                "finding": finding,
                "time_shift": round(well.well.time_shift + shift, 1),
            }
            for name, well, finding, shift in zip(
                study.logs.names, study.wells, findings, ties.shifts.tolist(), strict=True
            )
        ]
        report = {
            "wells": wells,
            "offset_wells": offsets,
            "tried": ties.tried.tolist(),
            "curves": ties.curves.round(3).tolist(),
        }
        notes = [_verdict(ties, study), *(_offset_note(offsets, self.curve) if offsets else ()), *study.notes]
        return Outcome({"ties": Part(message("Ties"), _table(ties, study, findings, offsets))}, report, notes)

    def _as_cube(self) -> PropertyCube:
        return PropertyCube.checked(**dict(self))


def _table(ties: "BulkShifts", study: "Study", findings: Sequence[str], offsets: Mapping[str, float]) -> Table:
    names, vertical = study.logs.names, study.survey.vertical.unit
    columns: dict[str, Any] = {
        translatable("Well"): names,
        translatable("Shift"): ties.shifts.round(1),
        translatable("Correlation before"): ties.before.round(2),
        translatable("Correlation after"): ties.after.round(2),
        translatable("Finding"): tuple(_FINDINGS[finding] for finding in findings),
    }
    if any(earlier := [well.well.time_shift for well in study.wells]):
        columns[translatable("Accepted earlier")] = np.array(earlier)
    if offsets:
        columns[translatable("Offset")] = np.array([offsets.get(name, np.nan) for name in names])
    return Table(columns, {"Shift": vertical, "Accepted earlier": vertical, "Offset": study.curves[0].unit})


def _verdict(ties: "BulkShifts", study: "Study") -> Message:
    if ties.mistied.any():
        return message(
            "Wells that need a shift: {count} of {total}, by up to {largest:.1f} {unit}. That raises their "
            "correlation with the seismic from {before:.2f} to {after:.2f}.",
            count=ties.mistied.sum(),
            total=len(ties.mistied),
            largest=np.abs(ties.shifts[ties.mistied]).max(),
            unit=message(study.survey.vertical.unit),
            before=ties.before[ties.mistied].mean(),
            after=ties.after[ties.mistied].mean(),
        )
    if ties.reliable.any():
        return message(
            "No well needs a shift. Wells that clearly match the seismic: {count} of {total}.",
            count=ties.reliable.sum(),
            total=len(ties.reliable),
        )
    return message(
        "No log matches the seismic better than chance, so no shift is proposed. Try another curve, and check the "
        "checkshots and the datum."
    )


def _offset_note(offsets: Mapping[str, float], curve: str) -> list[Message]:
    return [
        message(
            "In these wells {curve} reads higher or lower than in the rest, all the way down: {wells}. Check the "
            "log's calibration.",
            curve=curve,
            wells=[f"{name} ({offset:+.3g})" for name, offset in offsets.items()],
        )
    ]
