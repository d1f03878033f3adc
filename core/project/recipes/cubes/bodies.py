"""Reservoir and seal by cut-offs, and the connected bodies of reservoir."""

import math
from typing import TYPE_CHECKING

from ....cubes.products.cut_offs import CutOffs
from ....messages import Message, message, tr, translatable
from ....model import Cube, Table
from ....progress import Progress
from ....settings import setting
from ..base import JobSize, Outcome, Part, Workspace
from .interval_source import ReservoirRecipe

if TYPE_CHECKING:
    from ....cubes.products.bodies import Bodies

# Bodies in the table of volumes. A judgement.
_MOST_ROWS = 200


class ReservoirBodies(ReservoirRecipe):
    """Sorts an interval into reservoir and seal, and measures the connected bodies of reservoir."""

    kind = "bodies"
    title = translatable("Find reservoir bodies")

    seal_cut_off: float | None = setting(
        None,
        "Seal cut-off",
        "Rock past it, away from the reservoir, is seal. On auto: 0.3 for alpha-SP.",
        unit="{value}",
    )
    coloured: int = setting(
        8,
        "Bodies to colour",
        "The largest get a colour each, and the rest share one.",
        limits={"ge": 1, "le": 50},
        advanced=True,
    )

    def result_name(self, workspace: Workspace) -> str:
        return tr("Bodies of {cube}", cube=self.checked_cube(workspace).quantity or workspace.name_of(self.cube))

    def size(self, workspace: Workspace) -> JobSize:
        inlines, crosslines, samples = self.checked_cube(workspace).survey.shape
        cells = inlines * crosslines * samples
        return JobSize(
            message("Two cubes of {count:,} cells", count=cells), (3e5 + 8 * crosslines) * samples, 8 * cells
        )

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        from ....cubes.products.bodies import Rock, bin_area, find_bodies

        cube = self.checked_cube(workspace)
        survey, interval = cube.survey, self.interval(workspace, cube.survey)
        cut_offs = CutOffs.settled(cube, interval, self.side, self.cut_off, self.seal_cut_off)
        rock = Rock(cube, interval, self.velocities(workspace, interval), cut_offs)
        classes, ranks = (workspace.allocate.cube(part, survey) for part in ("classes", "bodies"))
        bodies = find_bodies(rock, classes, ranks, self.coloured, workspace.workers, progress)

        metres = workspace.frame.metres
        area = bin_area(survey) * (metres if survey.is_line else metres**2)
        count = len(bodies.thickness)
        names = [tr("Body {number}", number=rank + 1) for rank in range(min(max(count, 1), self.coloured))]
        names += [tr("Smaller bodies")] * (count > self.coloured)
        kinds = (tr("Reservoir"), tr("Seal"), tr("Neither"))
        parts = {
            "bodies": Part(message("Bodies"), Cube(survey, ranks, "Bodies", categories=tuple(names))),
            "classes": Part(
                message("Reservoir and seal"), Cube(survey, classes, "Reservoir and seal", categories=kinds)
            ),
            "plan": Part(message("Bodies from above"), survey.as_map(bodies.plan, "Bodies", categories=tuple(names))),
            "net": Part(message("Net thickness"), survey.as_map(bodies.net, "Net thickness", "m")),
            "volumes": Part(message("Volumes"), _table(bodies, cube, area)),
        }
        reservoir, seal, neither = (area * bodies.class_thickness).tolist()
        report = {"count": count, "reservoir": reservoir, "seal": seal, "neither": neither}
        notes = [_finding(bodies, area, survey.is_line), *self.remarks(cube, cut_offs, rock.velocities)]
        chosen = self.changed(side=cut_offs.side, cut_off=cut_offs.reservoir, seal_cut_off=cut_offs.seal)
        return Outcome(parts, report, notes, chosen)


def _table(bodies: "Bodies", cube: Cube, area: float) -> Table:
    rows, vertical = slice(_MOST_ROWS), cube.survey.vertical.unit
    size, unit, scale = translatable("Volume"), translatable("million m³"), 1e-6
    if cube.survey.is_line:
        size, unit, scale = translatable("Area in section"), translatable("m²"), 1.0
    columns = {
        size: bodies.thickness[rows] * area * scale,
        translatable("Share of reservoir"): 100 * bodies.thickness[rows] / (bodies.thickness.sum() or math.nan),
        translatable("Mean"): bodies.mean[rows],
        translatable("Top"): bodies.top[rows],
        translatable("Base"): bodies.base[rows],
        "X": bodies.x[rows].round(),
        "Y": bodies.y[rows].round(),
    }
    numbers = tuple(str(rank + 1) for rank in range(len(columns[size])))
    units = {size: unit, "Share of reservoir": "%", "Mean": cube.unit, "Top": vertical, "Base": vertical}
    return Table({translatable("Body"): numbers, **columns}, units)


def _finding(bodies: "Bodies", area: float, is_line: bool) -> Message:
    total = float(bodies.thickness.sum())
    if not total:
        return message("Nothing in the interval passes the reservoir cut-off.")
    shares = {"share": total / bodies.class_thickness.sum(), "largest": bodies.thickness[0] / total}
    if is_line:
        return message(
            "Reservoir fills {share:.0%} of the interval, and its largest body holds {largest:.1%} of it.", **shares
        )
    return message(
        "Reservoir fills {share:.0%} of the interval, {volume:,.1f} million m³ of rock, and its largest body holds "
        "{largest:.1%} of it.",
        volume=total * area / 1e6,
        **shares,
    )
