"""What tabs take from the session and give to it: a snapshot, their own choices, and the value under the mouse."""

import math
from dataclasses import replace
from typing import ClassVar, Self

from pydantic import BaseModel, ConfigDict, ValidationError

from ...core.project.recipes.base import Reference
from ...views.colours import ColourScale
from ..display import Display
from ..layers import roles_where
from ..layers.snapshot import Snapshot
from ..scales import scale_for
from ..session import Cursor, Session


class SessionSnapshot(Snapshot):
    """Layers read a `Snapshot`; this one knows the session, and the registry of layers, which they do not."""

    def __init__(self, session: Session) -> None:
        display = session.display
        shown = filter(None, (display.cube, display.focus, *session.shown(*roles_where(lambda layer: layer.is_grid))))
        super().__init__(
            session.contents, display, session.survey(), {each: session.zone_source(each) for each in shown}
        )

    def scale(self, reference: Reference) -> ColourScale:
        return scale_for(self.contents, self.display, reference)


class StoredChoices(BaseModel):
    """None leaves a choice to the tab. Stored values that make no sense give the defaults."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)

    tab: ClassVar[str]

    @classmethod
    def of(cls, display: Display) -> Self:
        """The choices that the display holds for this tab."""
        try:
            return cls(**display.tabs.get(cls.tab, {}))
        except ValidationError:
            return cls()


def with_reading(cursor: Cursor, scale: ColourScale, value: float) -> Cursor:
    """The cursor with this value, or its category's name; unchanged where the value is missing."""
    if math.isnan(value):
        return cursor
    reading = scale.categories[int(value)] if 0 <= value < len(scale.categories) else value
    return replace(cursor, value=reading, quantity=scale.label, unit=scale.unit)
