"""One slice of a property cube, built again from different sets of wells."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ....cubes.products.well_sets import farthest_point_order, slice_of_model, usual_counts
from ....errors import DataError
from ....messages import Message, message, tr, translatable
from ....model import Cube, Floats, Table, Well
from ....progress import Progress
from ....settings import Settings, setting
from ..base import JobSize, Outcome, Part, Reference, Workspace
from .interval_source import horizon_levels, outer_horizons
from .weight_cube import FromPropertyCube
from .zones import USUAL_UNKNOWN

# Each set fits a model of its own, and adds three maps. A judgement.
_MOST_SETS = 12


class WellSet(Settings):
    """A set that the user lists."""

    wells: tuple[Reference, ...] = setting((), "Wells", "The wells of this set.", roles=("well",))


class WellSets(FromPropertyCube):
    """How the property, its error and the unknown weight change on one slice as wells are added."""

    kind = "well_sets"
    title = translatable("Compare well sets")

    horizon: Reference | None = setting(
        None, "Horizon", "The sets are compared along it.", roles=("horizon", "surface"), unset="middle of the cube"
    )
    offset: float = setting(0.0, "Offset", "Below the horizon; negative is above it.", unit="{vertical}")
    counts: tuple[int, ...] = setting(
        (),
        "Wells in each set",
        "Such as 3, 5, 7. Each set adds to the last, spread as widely as can be. Empty is auto.",
    )
    sets: tuple[WellSet, ...] = setting((), "Your own sets", "These are used in place of the numbers above.")

    @classmethod
    def proposed(cls, workspace: Workspace, values: Mapping[str, Any]) -> dict[str, Any]:
        return {"horizon": next(iter(outer_horizons(workspace, values.get("source"))), None), **values}

    def result_name(self, workspace: Workspace) -> str:
        return tr("Well sets of {cube}", cube=workspace.name_of(self.source))

    def units(self, workspace: Workspace) -> Mapping[str, str]:
        return self.maker(workspace).units(workspace)

    def size(self, workspace: Workspace) -> JobSize:
        sizes, traces = list(map(len, self._sets(workspace))), self.maker(workspace).survey(workspace).x.size
        return JobSize(message("Wells in each set: {counts}", counts=sizes), 3e8, 24 * traces * len(sizes))

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        maker, sets = self.maker(workspace), self._sets(workspace)
        cube, seismic = workspace.result(self.source).part("property", Cube), maker.survey(workspace)
        middle = np.full(seismic.x.shape, (cube.survey.vertical.first + cube.survey.vertical.last) / 2)
        levels = (horizon_levels(workspace, self.horizon, seismic) if self.horizon else middle) + self.offset
        meanings = {
            "unknown": ("Unknown weight", ""),
            "property": (cube.quantity, cube.unit),
            "error": ("Standard error", cube.unit),
        }
        parts, slices, names = {}, [], []
        for number, wells in enumerate(sets, 1):
            step = progress.step(tr("Set {number} of {count}", number=number, count=len(sets)), 1 / len(sets))
            fewer = maker.changed(wells=wells, lenders=tuple(dict.fromkeys(maker.wells + maker.lenders)))
            fit, region = fewer.fitted(workspace, step.step("", 0.4))
            slices.append(slice_of_model(fit.model, region, seismic, levels, workspace.workers, step.step("")))
            names.append(list(fit.study.logs.names))
            for key, values in slices[-1].items():
                title = message(
                    "Set {number}: {part}",
                    number=number,
                    part=message(meanings[key][0]) if key != "property" else cube.quantity,
                )
                parts[f"{key}_{number}"] = Part(title, seismic.as_map(values, *meanings[key]))
        # The sets are judged where all of them have a value.
        common = np.isfinite([each["property"] for each in slices]).all(axis=0)
        if not common.any():
            raise DataError("Some set has no log at this level. Choose another horizon or offset, or other wells.")
        table = _summary(names, [{key: values[common] for key, values in each.items()} for each in slices], cube.unit)
        chosen = self if self.sets else self.changed(counts=tuple(map(len, sets)))
        return Outcome(parts | {"summary": Part(message("Summary"), table)}, {"sets": names}, [_finding(table)], chosen)

    def _sets(self, workspace: Workspace) -> list[tuple[Reference, ...]]:
        if max(len(self.sets), len(self.counts)) > _MOST_SETS:
            raise DataError("At most {limit} sets can be compared at once.", limit=_MOST_SETS)
        if self.sets:
            if not all(each.wells for each in self.sets):
                raise DataError("Tick at least one well in each of your sets, or remove the empty one.")
            return [each.wells for each in self.sets]
        used = self.well_names(workspace)
        wells = {
            each: well for each in self.maker(workspace).wells if (well := workspace.load(each, Well)).name in used
        }
        if not all(1 <= count <= len(wells) for count in self.counts):
            raise DataError("A set can have from 1 to {count} wells, as many as built the cube.", count=len(wells))
        x, y = np.array([(well.path.x[-1], well.path.y[-1]) for well in wells.values()]).T
        ordered = tuple(list(wells)[index] for index in farthest_point_order(x, y))
        return [ordered[:count] for count in self.counts or usual_counts(len(wells))]


def _summary(names: Sequence[Sequence[str]], slices: Sequence[Mapping[str, Floats]], unit: str) -> Table:
    columns: dict[str, Any] = {
        translatable("Set"): tuple(str(number + 1) for number in range(len(names))),
        translatable("Wells"): np.array([len(each) for each in names], float),
        translatable("Mean unknown weight"): np.array([each["unknown"].mean() for each in slices]),
        translatable("Unknown weight above 0.5"): np.array(
            [100 * (each["unknown"] > USUAL_UNKNOWN).mean() for each in slices]
        ),
        translatable("Mean standard error"): np.array([each["error"].mean() for each in slices]),
        translatable("Names"): tuple(", ".join(each) for each in names),
    }
    return Table(columns, {"Unknown weight above 0.5": "%", "Mean standard error": unit})


def _finding(table: Table) -> Message:
    wells, unknown = (np.asarray(table.columns[name], float) for name in ("Wells", "Mean unknown weight"))
    return message(
        "On this slice the mean unknown weight is {first:.2f} with the first set and {last:.2f} with the last. "
        "Wells in them: {few:.0f} and {many:.0f}.",
        first=unknown[0],
        last=unknown[-1],
        few=wells[0],
        many=wells[-1],
    )
