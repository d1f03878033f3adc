"""Taking a snapshot of the session."""

from ...core.project.recipes.base import Reference
from ...views.colours import ColourScale
from ..layers import roles_where
from ..layers.snapshot import Snapshot
from ..scales import scale_for
from ..session import Session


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
