"""Tying a study's wells to its seismic."""

import numpy as np

from ..errors import DataError
from ..progress import Progress
from ..seismic.levels import Layering
from ..wells.bulk_shifts import BulkShifts, estimate_shifts
from .study import Study


def tie_wells_in_bulk(study: Study, progress: Progress) -> BulkShifts:
    """Each well's bulk shift, from the traces along its path."""
    flat = _on_flat_levels(study, progress.step("", 0.3))
    if not len(flat.met_bins):
        raise DataError("No log lies within the seismic record, so there is nothing to tie.")
    bins = flat.levelled.indices(flat.path_bins.T)
    levels = np.rint(study.layering.level_at(bins, flat.layering.position_of(bins, np.arange(flat.layering.count))))
    return estimate_shifts(
        flat.along_wells(flat.well_traces().traces.values).T,
        flat.logs.values.T,
        flat.has_seismic.T,
        (levels - levels.min()).astype(np.int64),
        flat.period_in_levels,
        flat.layering.spacing,
        progress.step(""),
    )


def _on_flat_levels(study: Study, progress: Progress) -> Study:
    """A wavelet keeps its length in time, not in levels that stretch between horizons."""
    level = np.arange(study.layering.count)[:, None]
    reached = study.layering.position_of(study.levelled.indices(study.path_bins), level)
    flat = Layering.between((), study.survey)
    first, last = ((end - flat.vertical.first) / flat.spacing for end in (reached.min(), reached.max()))
    return study.relaid(flat.cut(int(first), int(last) + 2), progress)
