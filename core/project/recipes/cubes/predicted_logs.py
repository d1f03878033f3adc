"""A cube's values along wells, as logs that can be exported as LAS."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ....errors import DataError
from ....messages import message, tr, translatable
from ....model import Cube, Curve, Well
from ....model.log_sampling import log_at
from ....progress import Progress
from ....settings import setting
from ....wells.logs.derived import with_derived
from ....wells.positions import place_wells
from ....wells.preparation import assumption_notes, prepare_logs
from ....wells.sampling import depths_within, values_along
from ..base import JobSize, Outcome, Part, Recipe, Reference, Workspace
from ..lineage import wells_behind
from .lineage import maker_of, uncertainties_of, with_property
from .well_ties import as_tied


class PredictedLogs(Recipe):
    """A cube, with its error and unknown weight, read along drilled or planned wells."""

    kind = "predicted_logs"
    title = translatable("Predict logs along wells")

    cube: Reference = setting(
        ..., "Cube", "The property or seismic to read along the wells.", roles=("cube", "seismic")
    )
    wells: tuple[Reference, ...] = setting(
        ..., "Wells", "A planned well needs only a position, and a survey if it is deviated.", roles=("well",)
    )
    step: float = setting(0.5, "Depth step", "Along the hole.", limits={"ge": 0.01, "le": 100}, unit="m")

    @classmethod
    def proposed(cls, workspace: Workspace, values: Mapping[str, Any]) -> dict[str, Any]:
        return with_property(workspace, values)

    def result_name(self, workspace: Workspace) -> str:
        quantity = tr(workspace.load(self.cube, Cube).quantity)
        return tr("Predicted logs of {cube}", cube=quantity or workspace.name_of(self.cube))

    def size(self, workspace: Workspace) -> JobSize:
        return JobSize(message("Wells: {count}", count=len(self.wells)))

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        cube, uncertainties = workspace.load(self.cube, Cube), uncertainties_of(workspace, self.cube)
        stem = "_".join(cube.quantity.split()) or "CUBE"
        cubes = {f"{stem}_PRED": cube} | {
            f"{stem}_{key[:3].upper()}": uncertainty for key, uncertainty in uncertainties.items()
        }
        maker = maker_of(workspace, self.cube)
        # The cube may have moved a mis-tied log, and must then be read where it put it.
        shifts = dict(maker.shifts) if maker else {}
        loaded = ((workspace.load(each, Well), shifts.get(each, 0.0)) for each in self.wells)
        wells = [replace(well, time_shift=well.time_shift + shift) for well, shift in loaded]
        wells = as_tied(workspace, self.cube, wells)
        modelled = as_tied(workspace, self.cube, wells_behind(workspace, self.cube))
        parts: dict[str, Part] = {}
        located = place_wells([well for well in wells if well.is_located], cube.survey.vertical, modelled)
        # With the cube's own wells, which settle the unit.
        others = [well for well in modelled if well.name not in {each.name for each in wells}]
        prepared = prepare_logs(with_derived([*wells, *others], cube.quantity)[0], cube.quantity)
        measured = {well.name: log for well, log in zip(wells, prepared.curves, strict=False)}
        for done, well in enumerate(located):
            progress.report(done / len(located))
            md = depths_within(cube, well, self.step)
            curves = [
                Curve(name, each.unit, md, values_along(each, well, md), _codes_of(each))
                for name, each in cubes.items()
                if len(md)
            ]
            if curves and np.isfinite(curves[0].values).any():
                if log := measured[well.well.name]:
                    curves.append(replace(log, md=md, values=log_at(log, md)))
                title = message("{well}", well=well.well.name)
                parts[f"well_{len(parts) + 1}"] = Part(title, replace(well.well, curves=tuple(curves)))
        if not parts:
            raise DataError("None of the chosen wells passes through the cube. Tick others, or check their positions.")

        predicted = [str(part.title) for part in parts.values()]
        missed = [well.name for well in wells if well.name not in predicted]
        notes = [message("These wells do not pass through the cube: {wells}.", wells=missed)] if missed else []
        if {well.name for well in modelled}.intersection(predicted):
            notes.append(
                message(
                    "A well that built the cube gets its own log back, smoothed. For a fair test, see the blind wells "
                    "in the cube's report."
                )
            )
        is_logarithmic = bool(maker and maker.logarithmic)
        report = {"wells": predicted, "missed": missed, "curves": list(cubes), "logarithmic": is_logarithmic}
        return Outcome(parts, report, [*notes, *prepared.notes, *assumption_notes([each.well for each in located])])


def _codes_of(cube: Cube) -> dict[int, str] | None:
    return {code: name for code, name in enumerate(cube.categories) if name} or None
