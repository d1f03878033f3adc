"""What every central tab does: follow the session, but only while it can be seen."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import ClassVar

from PySide6.QtCore import QTimer
from PySide6.QtGui import QImage, QShowEvent
from PySide6.QtWidgets import QWidget

from ...core.errors import FileError
from ...core.files import replacing
from ..background import Latest
from ..session import Session

CONTENTS = "contents"
"""Stands among the changed fields of `Display` when the project's items changed."""


class Tab(QWidget):
    """Gathers changes, and calls `refresh` once for all that came together or while it was hidden."""

    picture_formats: ClassVar[tuple[str, ...]] = ("png",)
    """The extensions that `picture_writer` takes."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.loader = Latest(self)
        self.loader.failed.connect(session.warned)
        self._changed = {CONTENTS}
        self._refresh_soon = QTimer(self, singleShot=True, interval=0)
        self._refresh_soon.timeout.connect(self._catch_up)
        session.contents_changed.connect(self._note_contents)
        session.display_changed.connect(self._note)

    @property
    def is_settled(self) -> bool:
        """Whether what is drawn is what the session asks for."""
        return not self._changed and not self.loader.is_busy

    @property
    def title(self) -> str:
        """Of what is shown, if it has one."""
        return ""

    def refresh(self, changed: frozenset[str]) -> None:
        """Redraw. `changed` names fields of `Display`; with `CONTENTS` among them, anything may have changed."""
        raise NotImplementedError

    def picture(self) -> QImage:
        """What is shown, as an image."""
        return self.grab().toImage()

    def picture_writer(self, path: Path) -> Callable[[], None]:
        """Writes what is shown now, in the format that the extension names. Any thread may call it."""
        return partial(_save_image, self.picture(), path)

    def save_picture(self, path: Path) -> None:
        """Write what is shown at once, on this thread."""
        self.picture_writer(path)()

    def release(self) -> None:
        """Let go of whatever must not outlive the window."""
        self.loader.cancel()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh_soon.start()

    def _note_contents(self) -> None:
        self._note(frozenset({CONTENTS}))

    def _note(self, changed: frozenset[str]) -> None:
        self._changed |= changed
        self._refresh_soon.start()

    def _catch_up(self) -> None:
        if self._changed and self.isVisible() and self.session.is_open:
            changed, self._changed = frozenset(self._changed), set()
            self.refresh(changed)


def _save_image(image: QImage, path: Path) -> None:
    with replacing(path) as draft:
        if not image.save(str(draft)):
            raise FileError("{path} could not be written. Check the folder and the free space.", path=path)
