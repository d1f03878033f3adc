"""Grids."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from ...core.messages import tr, translatable
from ...core.model import Flags, Floats, Lattice, Points, Surface, SurfaceStack
from ...core.progress import Progress
from ...core.project.recipes.base import Reference
from ...core.project.store.manifest import Item
from ...views.colours import ColourScale
from ...views.scenes import grids
from ...views.scenes.map import MapScene
from ...views.scenes.report import Block
from ...views.scenes.section import SectionLine, SectionScene
from ..display import Display
from .base import Fact, ValuesLayer, percentile_range, span_text
from .levels import grids_in_domain, levels_of
from .memo import Memo
from .snapshot import Snapshot
from .targets import MapValues, SectionCut

Grid = TypeVar("Grid", bound=Surface | SurfaceStack)


class GridLayer(ValuesLayer[Grid]):
    """What a grid and a stack of grids have in common."""

    group = translatable("Grids and points")
    is_grid = True

    def showing(self, display: Display, item: Item, reference: Reference) -> dict[str, Any]:
        siblings = {item.reference(part) for part in item.parts if part.role in ("surface", "stack")}
        return {"focus": reference, "shown": display.shown - siblings | {reference}}


class SurfaceLayer(GridLayer[Surface]):
    """A grid of times or depths is also a horizon on the section."""

    role, icon = "surface", "map-outline"

    def facts(self, data: Surface) -> Iterator[Fact]:
        yield from lattice_facts(data.lattice)
        yield tr("Values"), span_text(data.values, data.unit)

    def other_role(self, data: Surface) -> tuple[str, str]:
        return "horizon", tr("Use as a horizon")

    def usual_range(self, data: Surface) -> tuple[float, float] | None:
        return percentile_range(data.values)

    def report_blocks(self, data: Surface, title: str, *, is_main: bool) -> Sequence[Block]:
        return [MapScene(data, title=title)] if is_main else []

    def map_values(self, snapshot: Snapshot, memo: Memo, reference: Reference, progress: Progress) -> MapValues:
        doubt = snapshot.load(snapshot.doubt_of(reference), Surface)
        return MapValues(snapshot.require(reference, Surface), snapshot.title(reference), doubt)

    def is_rough(self, data: Surface, scale: ColourScale) -> bool:
        return grids.is_rough(data.values, scale)

    def draw_on_section(self, scene: SectionScene, cut: SectionCut, ticked: Sequence[Reference]) -> SectionScene:
        return with_horizons(scene, cut, grids_in_domain(cut.snapshot, cut.survey))

    def draped(self, data: Surface, x: Floats, y: Floats, z: Floats, progress: Progress) -> Floats:
        return profile_of(data, x, y)


def with_horizons(scene: SectionScene, cut: SectionCut, references: Sequence[Reference]) -> SectionScene:
    """The scene with a line for each of these that meets the survey."""
    lines = [
        SectionLine(cut.snapshot.contents.name(reference), cut.along(levels), doubtful=_doubtful(cut, reference))
        for reference in references
        if not isinstance(levels := levels_of(cut.snapshot, cut.memo, reference, cut.survey), str)
    ]
    return replace(scene, horizons=[*scene.horizons, *lines])


def _doubtful(cut: SectionCut, reference: Reference) -> Flags | None:
    """The traces of the section on which a tracked horizon matches badly."""
    if (part := cut.snapshot.sibling(reference, "confidence")) is None:
        return None
    from ...core.project.recipes.cubes.tracked_horizon import DOUBTFUL

    confidence, line = cut.snapshot.contents.workspace.horizon(part), cut.line
    if isinstance(confidence, Points):
        inline, crossline, gap = cut.survey.nearest_bin(confidence.x, confidence.y)
        by_bin, is_near = np.full(cut.survey.x.shape, np.nan), gap <= cut.survey.bin_size
        by_bin[inline[is_near], crossline[is_near]] = confidence.values[is_near]
        return line.pick(by_bin) < DOUBTFUL
    return confidence.sample(line.x, line.y) < DOUBTFUL


def profile_of(surface: Surface, x: Floats, y: Floats) -> Floats:
    """A grid's values along a line; categories are not blended."""
    if surface.categories:
        x, y = surface.lattice.to_world(*np.rint(surface.lattice.to_index(x, y)))
    return surface.sample(x, y)


def lattice_facts(lattice: Lattice) -> Iterator[Fact]:
    """The size, spacing and rotation of a grid."""
    yield tr("Nodes"), f"{lattice.columns} × {lattice.rows}"
    yield tr("Step"), f"{lattice.x_step:.5g} × {lattice.y_step:.5g}"
    if lattice.rotation:
        yield tr("Rotation"), f"{lattice.rotation:.1f}°"
