"""A plan with all that the dialog shows of it, worked out off the window's thread."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ...core.errors import InterwellError
from ...core.formats.wells.changes import Change
from ...core.model import Well
from ...core.model.names import natural_order
from ...core.project.contents import Contents
from ...core.project.importing.plan import ImportPlan
from ...views.scenes.drawing import Drawing
from ...views.scenes.map import MapScene
from .causes import Cause, assumed, needing_attention, not_used
from .plan_map import map_of


@dataclass(frozen=True, eq=False)
class Review:
    """What the user looks over before pressing Import."""

    plan: ImportPlan
    changes: list[list[Change]]
    """Those to the project's wells, by the piece that they change."""
    attention: list[Cause]
    assumed: list[Cause]
    unused: list[Cause]
    map: tuple[MapScene, Drawing] | None

    @classmethod
    def of(cls, plan: ImportPlan, contents: Contents) -> "Review":
        """Group what there is to say, and draw the map."""
        changes: dict[str, list[Change]] = {}
        for change in sorted(plan.wells.changes, key=lambda change: natural_order(change.well)):
            changes.setdefault(change.piece, []).append(change)
        return cls(
            plan,
            [*changes.values()],
            needing_attention(plan),
            assumed(plan),
            not_used(plan),
            map_of(plan, np.reshape([*_heads(contents, plan)], (-1, 2))),
        )

    @property
    def points_to_check(self) -> int:
        """The cards that need attention."""
        return len(self.changes) + len(self.attention)

    def first_page(self) -> int | None:
        """A lone file opens on its own page, unless that would hide something."""
        is_all_there = not self.changes and all(cause.places for cause in self.attention)
        return 0 if len(self.plan.entries) == 1 and is_all_there else None


def _heads(contents: Contents, plan: ImportPlan) -> Iterator[tuple[float, float]]:
    """Of the project's wells that the import leaves alone. One that is damaged, or has no position, is passed over."""
    for reference in contents.references("well"):
        with suppress(InterwellError):
            if isinstance(well := contents.load(reference), Well) and well.name not in plan.wells.wells:
                yield (well.head.x, well.head.y) if well.head else (well.path.x[0], well.path.y[0])
