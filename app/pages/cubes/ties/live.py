"""What the panel draws and a result does not store: the logs and traces behind its ties."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import map_coordinates

from .....core.errors import DataError
from .....core.model import Cube, Flags, Floats, Table, VerticalAxis
from .....core.progress import Progress
from .....core.project.contents import Contents
from .....core.project.recipes.cubes.well_ties import WellTies
from .....core.seismic.horizons import horizon_on_survey
from .....core.seismic.sections import read_traces
from .....core.seismic.trace_finder import TraceFinder
from .....core.wells.logs.conditioning import condition_logs
from .....core.wells.paths import first_arrival
from .....core.wells.positions import usual_reach
from .....core.wells.ties import tables
from .....core.wells.ties.results import WellTie
from .....core.wells.ties.time_depth import Edits, TimeDepth
from .....core.wells.ties.wavelet import Wavelet

TRACES_ASIDE = 10
"""Traces shown on either side of a well. A judgement."""
# Steps to a sample, for a smooth picture. A judgement.
_FINER = 3
# In samples. A curve that differs by more from the stored one was made from other data. A judgement.
_SAME = 0.05


@dataclass(frozen=True, eq=False)
class Surroundings:
    """The seismic either side of a well's path, which runs down the middle column."""

    positions: Floats
    values: Floats
    """As (positions, traces); NaN outside the survey."""
    horizons: Sequence[Floats]
    """Each one's position on every trace."""


@dataclass(frozen=True, eq=False)
class LiveTies:
    """Wells are known here by their references, since they may be renamed."""

    recipe: WellTies
    ties: Mapping[str, WellTie]
    around: Mapping[str, Surroundings]
    has_density: Mapping[str, Flags]
    """Where along its logs each well's density is measured."""
    wavelet: Wavelet
    vertical: VerticalAxis

    def curve(self, well: str, made_with: Edits, wanted: Edits) -> TimeDepth:
        """The well's curve stretched to other edits, which stands in until it is tied again."""
        if wanted == made_with or (made_with.pins and not wanted.pins):
            return self.ties[well].curve
        return self.ties[well].curve.edited(Edits(wanted.shift - made_with.shift, wanted.pins))


def live_ties(contents: Contents, item_id: str, progress: Progress) -> LiveTies:
    """Ties the wells again. It is an error if that does not give the stored curves."""
    recipe, outcome, workspace = contents.recipe(item_id), contents.outcome(item_id), contents.workspace
    assert isinstance(recipe, WellTies)
    if "time_depth" not in outcome.parts:
        raise DataError("This result holds one shift a well, and no curves. Tie the wells again to see the panel.")
    field, seismic = recipe.tied(workspace, progress), workspace.load(recipe.seismic, Cube)
    vertical, finder = seismic.survey.vertical, TraceFinder(seismic.survey)
    ties = {each: field.ties[name] for each in recipe.wells if (name := contents.name(each)) in field.ties}
    found = tables.time_depth_table(list(field.ties.values()), vertical)
    new, old = (np.asarray([*each.columns.values()][-1]) for each in (found, outcome.part("time_depth", Table)))
    if new.shape != old.shape or np.abs(new - old).max() > _SAME * vertical.step * tables.axis_scale(vertical):
        raise DataError("The data has changed since these ties were made. Tie the wells again to see the panel.")
    horizons = [
        horizon_on_survey(workspace.horizon(each), seismic.survey, name=contents.name(each)) for each in recipe.horizons
    ]
    around, has_density = {}, {}
    for reference, tie in ties.items():
        progress.check()
        around[reference] = surroundings(seismic, finder, tie, horizons)
        logs = condition_logs(tie.well)
        has_density[reference] = np.isfinite(logs.logs.get("density", np.nan * logs.md))
    return LiveTies(recipe, ties, around, has_density, field.wavelet, vertical)


def surroundings(seismic: Cube, finder: TraceFinder, tie: WellTie, horizons: Sequence[Floats]) -> Surroundings:
    """Along the inline, or along a 2D line, through the bin that the well is in at each position."""
    survey, vertical, curve = seismic.survey, seismic.survey.vertical, tie.curve
    sample = np.arange((vertical.count - 1) * _FINER + 1) / _FINER
    positions = vertical.first + vertical.step * sample
    x, y, _ = tie.well.path.at(first_arrival(curve.md, curve.position, positions).clip(curve.md[0], curve.md[-1]))
    inline, crossline, distance = finder.nearest(np.nan_to_num(x), np.nan_to_num(y))
    shape, aside = survey.present.shape, np.arange(-TRACES_ASIDE, TRACES_ASIDE + 1)
    i, j = inline[:, None] + aside * (shape[1] == 1), crossline[:, None] + aside * (shape[1] > 1)
    inside = (i >= 0) & (i < shape[0]) & (j >= 0) & (j < shape[1]) & (distance <= usual_reach(survey))[:, None]
    i, j = i.clip(0, shape[0] - 1), j.clip(0, shape[1] - 1)
    bins, which = np.unique((i * shape[1] + j).ravel(), return_inverse=True)
    traces = np.nan_to_num(read_traces(seismic, bins // shape[1], bins % shape[1]), posinf=0.0, neginf=0.0)
    values = map_coordinates(traces, [which, sample.repeat(len(aside))], float, mode="nearest").reshape(i.shape)
    crossings = []
    for horizon in horizons:
        row = np.nan_to_num(np.abs(horizon[inline, crossline] - positions), nan=np.inf).argmin()
        crossings.append(np.where(inside[row], horizon[i[row], j[row]], np.nan))
    return Surroundings(positions, np.where(inside & survey.present[i, j], values, np.nan), crossings)
