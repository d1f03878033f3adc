"""Filling cubes tile by tile, on all cores, with only a few tiles in memory."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..model import Allocate, Samples, Singles
from ..model.usual_range import thinned
from ..progress import Progress
from ..workers import Workers
from .region import Cells, Region, Tile

Predictor = Callable[[Cells, Progress], Mapping[str, Singles]]
"""Gives each part's values by trace and sample. It must be picklable, to run on a cluster."""


@dataclass(frozen=True, eq=False)
class Filled:
    """A cube's values, wherever they were allocated."""

    values: Samples
    sample: Singles
    """Some of the defined values, drawn evenly from the whole cube."""


@dataclass(frozen=True, eq=False)
class _Job:
    predict: Predictor
    region: Region
    parts: Sequence[str]
    files: Mapping[str, Samples]
    """The parts that a task may write itself. Those in memory come back from it."""
    stop: Progress

    def __reduce__(self) -> tuple[Any, ...]:
        """Another process is stopped by other means."""
        return _job_elsewhere, (self.predict, self.region, self.parts, self.files)


def _job_elsewhere(predict: Predictor, region: Region, parts: Sequence[str], files: Mapping[str, Samples]) -> _Job:
    return _Job(predict, region, parts, files, Progress())


def fill_cubes(
    predict: Predictor, parts: Sequence[str], region: Region, allocate: Allocate, workers: Workers, progress: Progress
) -> dict[str, Filled]:
    """Allocate a cube for each part, and fill the region from `predict`. Cells outside it are NaN."""
    cubes, tiles = {part: allocate.cube(part, region.survey) for part in parts}, region.survey.tiles()
    files = {part: values for part, values in cubes.items() if workers.can_write(values)}
    job = _Job(predict, region, parts, files, progress.silent())
    samples: dict[str, list[Singles]] = {part: [] for part in parts}
    for found, tile in zip(workers.map(_fill_tile, job, tiles, progress), tiles, strict=True):
        for part, (block, sample) in found.items():
            samples[part].append(sample)
            if block is not None:
                cubes[part][*tile, :] = block
    return {part: Filled(cubes[part], np.concatenate(samples[part])) for part in parts}


def _fill_tile(job: _Job, tile: Tile) -> dict[str, tuple[Singles | None, Singles]]:
    cells = job.region.cells_of(tile)
    predicted = job.predict(cells, job.stop) if len(cells.bins) else {}
    found: dict[str, tuple[Singles | None, Singles]] = {}
    for part in job.parts:
        block = job.region.as_block(tile, predicted.get(part))
        if part in job.files:
            job.files[part][*tile, :] = block
        # A tile at the survey's edge is smaller, and gives fewer values to the sample.
        share = round(job.region.survey.present.size / (block.shape[0] * block.shape[1]))
        found[part] = None if part in job.files else block, thinned(block, share)
    return found
