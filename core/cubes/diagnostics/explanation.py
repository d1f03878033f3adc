"""Which wells made a cube, and by how much: at one cell, or everywhere."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...messages import translatable
from ...model import Floats, Singles, Table
from ...progress import Progress
from ...seismic.region import Cells, Region
from ..model import WellWeights
from ..study import Study

# A lighter well would show as 0.000, and is not listed.
_LEAST_WEIGHT = 5e-4
# Every well's weight is held for so many cells and wells at once. A judgement.
_WEIGHTS_AT_ONCE = 4_000_000


@dataclass(frozen=True, eq=False)
class CellExplanation:
    """The wells that count, the heaviest first."""

    names: tuple[str, ...]
    weights: Floats
    places: Floats
    """Rows of X and Y, where each well meets the cell's level."""
    table: Table


def explain(
    study: Study, weights: WellWeights, region: Region, x: float, y: float, position: float, map_unit: str
) -> CellExplanation | None:
    """The wells' weights in the cell nearest to a point. None outside the cube, and where no well has a log."""
    survey, vertical = study.survey, study.survey.vertical
    inline, crossline, gap = survey.nearest_bin([x], [y])
    cells, sample = (
        region.cells(inline * survey.shape[1] + crossline),
        round((position - vertical.first) / vertical.step),
    )
    if (
        gap[0] > survey.bin_size
        or not region.inside.flat[cells.bins[0]]
        or not cells.firsts[0] <= sample < cells.stops[0]
    ):
        return None
    cell = Cells(cells.bins, np.array([sample]), np.array([sample + 1]))
    shares = weights.at(cell, Progress(), every_well=True).weights[sample].astype(np.float64)
    wells = np.argsort(-shares, kind="stable")
    wells = wells[np.abs(shares[wells]) >= _LEAST_WEIGHT]
    if not len(wells):
        return None
    level = int(weights.wanted(cell).levels[sample] + 0.5)
    bins = study.logs.bins[level, wells]
    places = np.column_stack([survey.x.flat[bins], survey.y.flat[bins]])
    names = tuple(study.logs.names[well] for well in wells)
    columns: dict[str, Floats | tuple[str, ...]] = {
        translatable("Well"): names,
        translatable("Weight"): shares[wells],
        translatable("Log value"): study.logs.values[level, wells],
        translatable("Distance"): np.hypot(
            *(places - [survey.x[inline[0], crossline[0]], survey.y[inline[0], crossline[0]]]).T
        ),
    }
    units = {"Log value": study.curves[0].unit, "Distance": map_unit}
    return CellExplanation(names, shares[wells], places, Table(columns, units))


def dominant_well(weights: WellWeights, cells: Cells, progress: Progress) -> dict[str, Singles]:
    """The number of the well of greatest weight in each cell, as the part `facies`."""
    return {"facies": weights.at(cells, progress, every_well=False).dominant.reshape(len(cells.bins), -1)}


def weights_of(weights: WellWeights, wells: Mapping[str, int], cells: Cells, progress: Progress) -> dict[str, Singles]:
    """For each part's key, the weight of that well."""
    samples = weights.levelled.layering.vertical.count
    found = np.empty((len(wells), len(cells.bins), samples), np.float32)
    step = max(_WEIGHTS_AT_ONCE // (samples * weights.wells.trace_of.shape[1]), 1)
    for start in range(0, len(cells.bins), step):
        some = slice(start, start + step)
        kriged = weights.at(Cells(cells.bins[some], cells.firsts[some], cells.stops[some]), progress, every_well=True)
        shares = np.where(np.isnan(kriged.dominant), np.nan, kriged.weights[:, list(wells.values())].T)
        found[:, some] = shares.reshape(len(wells), -1, samples)
    return dict(zip(wells, found, strict=True))
