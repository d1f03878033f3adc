"""Maps of an interval's mean and its net thickness."""

import numpy as np

from ....cubes.products.cut_offs import CutOffs
from ....cubes.products.interval_maps import interval_maps, interval_mean
from ....errors import DataError
from ....messages import message, tr, translatable
from ....progress import Progress
from ..base import JobSize, Outcome, Part, Workspace
from .interval_source import ReservoirRecipe
from .lineage import uncertainties_of

# Below this share of the interval, what the cube leaves undefined is not worth a note. A judgement.
_FEW_GAPS = 0.03


class IntervalMap(ReservoirRecipe):
    """An interval's mean, its net and gross thickness, and their ratio."""

    kind = "interval_map"
    title = translatable("Map an interval's mean and net thickness")

    def result_name(self, workspace: Workspace) -> str:
        return tr("Interval maps of {cube}", cube=self.checked_cube(workspace).quantity or workspace.name_of(self.cube))

    def size(self, workspace: Workspace) -> JobSize:
        traces = self.checked_cube(workspace).survey.x.size
        return JobSize(message("Four maps of {count:,} traces", count=traces), 200 * traces, 40 * traces)

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        cube, unknown = self.checked_cube(workspace), uncertainties_of(workspace, self.cube).get("unknown")
        interval, as_map = self.interval(workspace, cube.survey), cube.survey.as_map
        velocities = self.velocities(workspace, interval)
        cut_offs = CutOffs.settled(cube, interval, self.side, self.cut_off)
        step = progress.step(tr("Summing the interval"), 0.5 if unknown else 1.0)
        maps = interval_maps(cube, interval, velocities, cut_offs, workspace.workers, step)
        if not np.isfinite(maps.mean).any():
            raise DataError("The cube has no values in this interval. Choose other horizons or offsets.")
        parts = {
            "mean": Part(message("Mean"), as_map(maps.mean, cube.quantity, cube.unit)),
            "net": Part(message("Net thickness"), as_map(maps.net, "Net thickness", "m")),
            "gross": Part(message("Gross thickness"), as_map(maps.gross, "Gross thickness", "m")),
            "net_to_gross": Part(message("Net to gross"), as_map(maps.net_to_gross, "Net to gross")),
        }
        if unknown:
            mean = interval_mean(unknown, interval, workspace.workers, progress.step(tr("Summing the interval")))
            parts["unknown"] = Part(message("Unknown weight"), as_map(mean, unknown.quantity))

        known = np.isfinite(maps.net)
        net, defined = float(maps.net[known].mean()), float(maps.defined[known].mean())
        report = {"mean": float(np.nanmean(maps.mean)), "net": net, "gross": float(np.nanmean(maps.gross))}
        notes = [
            message("On average {net:.1f} m of the interval's {gross:.1f} m is reservoir.", net=net, gross=defined),
            *self.remarks(cube, cut_offs, velocities),
        ]
        if (gaps := 1 - np.nansum(maps.defined) / np.nansum(maps.gross)) > _FEW_GAPS:
            notes.append(
                message("The cube is undefined in {share:.0%} of the interval, which is left out.", share=gaps)
            )
        return Outcome(parts, report, notes, self.changed(side=cut_offs.side, cut_off=cut_offs.reservoir))
