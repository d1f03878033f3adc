"""One section of a cube, before the whole is built."""

from dataclasses import dataclass

import numpy as np

from ...messages import Message
from ...model import Singles
from ...progress import Progress
from ...seismic.region import Region
from ...seismic.sections import SectionLine
from ...wells.positions import PlacedWell
from ..diagnostics.quality import BlindScores
from ..diagnostics.verdict import verdict
from ..model import CubeModel, Fit
from ..settings import PARTS, CubeSettings
from ..study import Study

# Traces solved for a preview: about the pixels across it. A judgement.
_MOST_TRACES = 500


@dataclass(frozen=True, eq=False)
class SectionPreview:
    """Values by place along the line and by sample of the seismic."""

    line: SectionLine
    property: Singles
    unknown: Singles
    error: Singles
    verdict: Message
    wells: tuple[PlacedWell, ...]


def preview_section(
    fit: Fit, region: Region, settings: CubeSettings, line: SectionLine | None, progress: Progress
) -> SectionPreview:
    """The model on one line, by default an inline through some wells, with the verdict on it."""
    line = line or _default_line(fit.study, region)
    found = _predict_along(fit.model, region, line, progress)
    return SectionPreview(line, **found, verdict=verdict(fit, BlindScores.of(fit), settings), wells=fit.study.wells)


def _default_line(study: Study, region: Region) -> SectionLine:
    """The inline of the region that has most wells beside it, and of those the most central."""
    survey = study.survey
    if survey.shape[1] == 1:
        return SectionLine.along_crossline(survey, 0)
    lines = np.flatnonzero(region.inside.any(axis=1))
    at_wells = study.levelled.indices(study.path_bins[len(study.path_bins) // 2])[0]
    nearby = np.exp(-np.abs(lines[:, None] - at_wells)).sum(axis=1)
    return SectionLine.along_inline(survey, int(lines[(nearby - np.abs(lines - lines.mean()) / len(lines)).argmax()]))


def _predict_along(model: CubeModel, region: Region, line: SectionLine, progress: Progress) -> dict[str, Singles]:
    """Each part on the line. A long line is solved at no more traces than a screen would show apart."""
    places = np.flatnonzero(line.inside & region.inside[line.inline, line.crossline])
    step = -(-len(places) // _MOST_TRACES) or 1
    solved = places[np.arange(len(places)) // step * step]
    bins, rows = np.unique(line.inline[solved] * region.inside.shape[1] + line.crossline[solved], return_inverse=True)
    predicted = model.predict(region.cells(bins), progress) if len(bins) else {}
    shape = len(line), model.weights.levelled.layering.vertical.count
    found = {part: np.full(shape, np.nan, np.float32) for part in PARTS}
    for part in found.keys() & predicted.keys():
        found[part][places] = predicted[part][rows]
    return found
