"""Steering as cubes that can be viewed: the levels, the dip and its coherence."""

import numpy as np

from ...model import Floats, Singles, Survey
from ...progress import Progress
from ..levelled import LevelledSeismic, bins_of, is_live
from ..region import Cells
from .dips import WINDOW_REACH, levelled_pair, plane_wave_dips

# Dip is given in the vertical unit over so many map units.
DIP_BASE = 1000.0


def steering_at(levelled: LevelledSeismic, cells: Cells, progress: Progress) -> dict[str, Singles]:
    """By trace and sample. The traces round them are read too, so that tiles meet without a seam.

    A level is named by about the time or depth at which it usually lies. On a line the dip has a sign, and is positive
    where beds fall toward the later traces; in a cube it is that of the steepest direction.
    """
    survey, layering, indices = levelled.cube.survey, levelled.layering, levelled.indices(cells.bins)
    around = [slice(max(each.min() - WINDOW_REACH, 0), each.max() + WINDOW_REACH + 1) for each in indices]
    bins, own = bins_of(survey, *around), tuple(each - side.start for each, side in zip(indices, around, strict=True))
    stored = levelled.read(bins.ravel())
    real, imaginary = levelled_pair(stored, levelled.period)
    analytic = (real + 1j * imaginary).reshape(*bins.shape, -1)
    slopes, coherences = [], []
    for axis in (axis for axis in (0, 1) if bins.shape[axis] > 1):
        progress.check()
        dips = plane_wave_dips(analytic.swapaxes(axis, 1), levelled.period)
        dip, coherence = (_at_traces(each).swapaxes(axis, 1)[own] for each in (dips.dip, dips.coherence))
        slopes.append(dip * np.float32(DIP_BASE * survey.vertical.step / _spacing(survey, axis)))
        coherences.append(coherence)
    dead = np.where(is_live(stored).reshape(bins.shape)[own], 0, np.nan).astype(np.float32)[:, None]
    levels = layering.levels_of_samples(indices) - np.float32(layering.horizon_levels[0])
    return {
        "levels": levels * np.float32(layering.spacing) + np.float32(layering.horizons[..., 0].mean()),
        "dip": (slopes[0] if len(slopes) == 1 else np.hypot(*slopes)) + dead,
        "coherence": np.min(coherences, axis=0) + dead,
    }


def _at_traces(at_gaps: Singles) -> Singles:
    edged = np.pad(at_gaps, ((0, 0), (1, 1), (0, 0)), "edge")
    return (edged[:, 1:] + edged[:, :-1]) / 2


def _spacing(survey: Survey, axis: int) -> float:
    if survey.is_line:
        return survey.bin_size or 1.0
    steps: list[Floats] = [np.diff(each[:2, :2], axis=axis) for each in (survey.x, survey.y)]
    return float(np.hypot(*steps).mean()) or 1.0
