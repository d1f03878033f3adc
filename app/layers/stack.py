"""Realizations of a grid, shown one at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...core.messages import tr
from ...core.model import Floats, Surface, SurfaceStack
from ...core.progress import Progress
from ...core.project.recipes.base import Reference
from ...views.colours import ColourScale
from ...views.scenes import grids
from ...views.scenes.section import SectionLine, SectionScene
from .base import Fact
from .memo import Memo
from .snapshot import Snapshot, within
from .surface import GridLayer, lattice_facts, profile_of
from .targets import MapValues, SectionCut

# A judgement: more lines than this only blacken the fan.
_MOST_IN_A_FAN = 50
# The parts of the same result that are drawn over the fan; the first is a full line, the others dashed.
_BANDS = ("expectation", "q10", "q90")


class StackLayer(GridLayer[SurfaceStack]):
    """On the section, all realizations also make a fan."""

    role, icon = "stack", "layers-triple-outline"

    def facts(self, data: SurfaceStack) -> Iterator[Fact]:
        yield tr("Realizations"), str(len(data))
        yield from lattice_facts(data.lattice)

    def realizations(self, data: SurfaceStack) -> int:
        return len(data)

    def realization(self, data: SurfaceStack, index: int) -> Surface:
        return data.surface(index)

    def map_values(self, snapshot: Snapshot, memo: Memo, reference: Reference, progress: Progress) -> MapValues:
        stack = snapshot.require(reference, SurfaceStack)
        index = within(snapshot.display.realization, len(stack))
        title = tr(
            "{name}: realization {number} of {count}",
            name=snapshot.contents.item(reference).name,
            number=index + 1,
            count=len(stack),
        )
        return MapValues(
            memo(self.realization, stack, index), title, snapshot.load(snapshot.doubt_of(reference), Surface)
        )

    def is_rough(self, data: SurfaceStack, scale: ColourScale) -> bool:
        """The first realization stands for all, so that contours do not come and go while the user steps."""
        return grids.is_rough(data.surface(0).values, scale)

    def draw_on_section(self, scene: SectionScene, cut: SectionCut, ticked: Sequence[Reference]) -> SectionScene:
        measure = cut.snapshot.require(ticked[-1], SurfaceStack).measure
        if measure.domain is None or measure.factor_to(cut.survey.vertical.measure) != 1:
            return scene
        return add_realizations(scene, cut.snapshot, cut.memo, ticked[-1], cut.progress, has_fan=cut.has_fan)


def add_realizations(
    scene: SectionScene, snapshot: Snapshot, memo: Memo, reference: Reference, progress: Progress, *, has_fan: bool
) -> SectionScene:
    """The fan, with the chosen realization, the expectation and the quantiles over it."""
    stack = snapshot.require(reference, SurfaceStack)
    index, places = within(snapshot.display.realization, len(stack)), np.array([scene.x, scene.y]).tobytes()
    lines = [
        SectionLine(
            tr("Realization {number}", number=index + 1), profile_of(stack.surface(index), scene.x, scene.y), "series1"
        )
    ]
    for key in _BANDS:
        part = snapshot.sibling(reference, key)
        if (surface := snapshot.load(part, Surface)) and (stored := snapshot.contents.part(part or "")):
            lines.append(SectionLine(str(stored.title), profile_of(surface, scene.x, scene.y), "ink", key != _BANDS[0]))
    fan = memo(_fan, stack, places, progress=progress) if has_fan and not stack.categories else None
    return replace(scene, fan=fan, horizons=[*scene.horizons, *lines])


def _fan(stack: SurfaceStack, places: bytes, *, progress: Progress) -> Floats:
    (x, y), fan = np.frombuffer(places).reshape(2, -1), []
    for index in range(min(len(stack), _MOST_IN_A_FAN)):
        progress.check()
        fan.append(stack.sample(index, x, y))
    return np.array(fan)
