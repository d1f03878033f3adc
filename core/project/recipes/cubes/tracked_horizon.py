"""A horizon tracked through the seismic from seeds or from a well top."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Literal, Self

import numpy as np

from ....errors import DataError
from ....messages import message, tr, translatable
from ....model import Cube, Flags, Floats, Indices, Polylines, Survey, Well
from ....progress import Progress
from ....settings import Settings, setting
from ....wells.positions import usual_reach
from ..base import JobSize, Outcome, Part, Recipe, Reference, Workspace
from .steering import BYTES_TO_STEER, followed_survey, wells_with_tops

if TYPE_CHECKING:
    from ....seismic.steering.pinning import Picks

_FOLLOWED = {
    "event": translatable("The event itself"),
    "above": translatable("The beds above it"),
    "below": translatable("The beds below it"),
}
# Bytes that tracking holds for each bin. A judgement.
_BYTES_A_BIN = 700
DOUBTFUL = 0.6
"""A pick whose correlation is below this is doubtful. A judgement."""
# Half the width of the ribbon that erases a stretch of a section, in bins: it must take in no neighbouring bin.
_RIBBON = 0.1


class Seed(Settings):
    """A point that the horizon passes through."""

    x: float = setting(0.0, "X", "Where the seed is on the map.")
    y: float = setting(0.0, "Y", "Where the seed is on the map.")
    position: float = setting(0.0, "Time or depth", "Where the event is on that trace.", unit="{vertical}")


class TrackedHorizon(Recipe):
    """Hands the seeds to `seismic.steering.tracking`, and blanks what is erased."""

    kind = "tracked_horizon"
    title = translatable("Track a horizon")

    seismic: Reference = setting(..., "Seismic", "The cube or 2D line to follow.", roles=("seismic", "cube"))
    seeds: tuple[Seed, ...] = setting(
        (), "Seeds", "The horizon passes through each. To place them by mouse, press “Track” in the Section tab."
    )
    top: str = setting("", "Well top", "With no seeds, the horizon starts from this top.")
    wells: tuple[Reference, ...] = setting((), "Wells", "Those whose picks of the top are used.", roles=("well",))
    follow: Literal["event", "above", "below"] | None = setting(
        None,
        "Follow",
        "At an unconformity, follow the beds that lie parallel to it. Left alone, the steadiest are chosen.",
        choices=_FOLLOWED,
    )
    least_confidence: float = setting(
        0.0, "Least confidence", "Picks that match worse than this are left blank.", limits={"ge": 0, "le": 1}
    )
    erase: Reference | None = setting(None, "Erase inside", "The horizon is blank in this polygon.", roles=("lines",))
    erased: tuple[tuple[tuple[float, float], ...], ...] = ()
    """Further polygons to blank, as X and Y of their corners."""

    def with_seed(self, seed: Seed, index: int | None = None) -> Self:
        """With a seed added, or in place of the one of this index. One on the same trace gives way to it.

        An erased part in which the seed lies comes back.
        """
        import shapely

        seeds = list(self.seeds)
        index = len(seeds) if index is None else index
        seeds[index : index + 1] = [seed]
        return self.changed(
            seeds=tuple(each for each in seeds if each is seed or (each.x, each.y) != (seed.x, seed.y)),
            erased=tuple(
                ring for ring in self.erased if not shapely.intersects_xy(shapely.Polygon(ring), seed.x, seed.y)
            ),
        )

    def without_area(self, corners: Floats) -> Self:
        """Blank inside the polygon of these rows of X and Y."""
        return self.changed(erased=(*self.erased, tuple(map(tuple, corners.tolist()))))

    def without_traces(self, survey: Survey, inline: Indices, crossline: Indices) -> Self:
        """Blank on this run of neighbouring bins."""
        import shapely

        places = np.column_stack([survey.x[inline, crossline], survey.y[inline, crossline]])
        width = _RIBBON * survey.bin_size
        run = shapely.LineString([*places, places[-1]]).simplify(width / 2)
        return self.without_area(np.array(run.buffer(width, quad_segs=2).exterior.coords))

    def result_name(self, workspace: Workspace) -> str:
        return tr("Horizon") if self.seeds else self.top

    def options(self, workspace: Workspace) -> Mapping[str, Sequence[str]]:
        counts = Counter(name for each in self.wells or () for name in workspace.load(each, Well).tops)
        return {"top": [name for name, _ in counts.most_common()]}

    def units(self, workspace: Workspace) -> Mapping[str, str]:
        return {"vertical": workspace.load(self.seismic, Cube).survey.vertical.unit}

    def size(self, workspace: Workspace) -> JobSize:
        survey = followed_survey(workspace, self.seismic)
        if not self.seeds and not self.top:
            raise DataError("Give a seed on the event, or choose a well top to start from.")
        nodes = survey.present.size
        return JobSize(
            message("A map of {count:,} nodes", count=nodes), BYTES_TO_STEER + _BYTES_A_BIN * nodes, 16 * nodes
        )

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        from ....seismic.steering.tracking import track

        self.size(workspace)
        cube = workspace.load(self.seismic, Cube)
        survey, vertical = cube.survey, cube.survey.vertical
        seeds = self._placed_seeds(survey) if self.seeds else self._picks_of_top(workspace, survey)
        is_erased, tracking = self._erased(workspace, survey), progress.step(tr("Tracking the horizon"))
        tracked = track(cube, seeds, self.follow, workspace.workers, tracking, loose=not self.seeds)
        is_kept = ~is_erased & (tracked.confidence >= self.least_confidence)
        if not is_kept.any():
            raise DataError("Nothing is left of the horizon. Erase less, or lower the least confidence.")
        position, confidence = (
            np.where(is_kept, tracked.position, np.nan),
            np.where(is_erased, np.nan, tracked.confidence),
        )
        horizon = survey.as_map(position, self.result_name(workspace), vertical.unit, vertical.domain)
        parts = {
            "horizon": Part(message("Horizon"), horizon),
            "confidence": Part(message("Confidence"), survey.as_map(confidence, translatable("Confidence"))),
        }
        picked, doubtful = is_kept.sum() / survey.present.sum(), float((confidence[is_kept] < DOUBTFUL).mean())
        notes = [
            message(
                "The horizon covers {picked:.0%} of the traces, and is doubtful on {doubtful:.0%} of those. Check it "
                "across faults, where it can slip by a cycle and still match well.",
                picked=picked,
                doubtful=doubtful,
            )
        ]
        misses = np.abs(tracked.position.flat[seeds.bins] - seeds.positions)
        if not self.seeds and np.isfinite(misses).sum() > 1:
            notes.append(
                message(
                    "It misses the wells' picks of the top by up to {miss:.3g} {unit}.",
                    miss=float(np.nanmax(misses)),
                    unit=message(vertical.unit),
                )
            )
        report = {"picked": float(picked), "doubtful": doubtful, "followed": tracked.followed}
        return Outcome(parts, report, notes, self.changed(follow=tracked.followed))

    def _placed_seeds(self, survey: Survey) -> "Picks":
        from ....seismic.steering.pinning import Picks

        x, y, positions = np.array([(seed.x, seed.y, seed.position) for seed in self.seeds]).T
        inline, crossline, gap = survey.nearest_bin(x, y)
        vertical = survey.vertical
        outside = (gap > usual_reach(survey)) | (positions < vertical.first) | (positions > vertical.last)
        if (outside := outside | ~survey.present[inline, crossline]).any():
            raise DataError(
                "Seed {number} is not on the seismic, which runs from {first:g} to {last:g} {unit}. Check its X, Y "
                "and time or depth.",
                number=int(outside.argmax()) + 1,
                first=vertical.first,
                last=vertical.last,
                unit=message(vertical.unit),
            )
        return Picks(inline * survey.shape[1] + crossline, positions)

    def _picks_of_top(self, workspace: Workspace, survey: Survey) -> "Picks":
        from ....wells.shared_tops import tops_in_cube

        tops = tops_in_cube(wells_with_tops(workspace, self.wells, survey), survey, usual_reach(survey))
        if self.top.casefold() not in tops:
            raise DataError("No chosen well meets the top {top} within the seismic.", top=self.top)
        return tops[self.top.casefold()]

    def _erased(self, workspace: Workspace, survey: Survey) -> Flags:
        import shapely

        from ....geostat.areas import enclosed_area

        outlines = [Polylines((np.array(corners, float).reshape(-1, 2),)) for corners in self.erased]
        outlines += [workspace.load(self.erase, Polylines)] if self.erase else []
        area = shapely.union_all([enclosed_area(each) for each in outlines])
        return np.asarray(shapely.intersects_xy(area, survey.x, survey.y))
