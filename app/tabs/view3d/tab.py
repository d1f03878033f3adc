"""The 3D tab."""

from dataclasses import replace

from PySide6.QtGui import QImage
from PySide6.QtWidgets import QVBoxLayout

from ....core.errors import DataError
from ....core.messages import tr
from ....views.theme import theme_changed
from ....views.view3d.scene import Body, Hit, Scene3D, TexturedGrid, Tube
from ....views.view3d.view import View3D
from ...background import Latest
from ...layers.memo import Memo
from ...session import Cursor, Session
from ..base import Tab
from ..scale_editor import ScaleEditor
from ..session_state import with_reading
from .bodies import Key, find_bodies
from .composer import compose
from .controls import Controls
from .request import Eye, Request

# Stands among the changed fields when the camera has moved to another side.
_CAMERA = frozenset({"camera"})


class Tab3D(Tab):
    """Bodies need a pass over a whole cube, so they are found apart from the slices and join them when ready."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.view = View3D()
        self.controls = Controls(session, self)
        self.scale_editor = ScaleEditor(session, self)
        self._body_loader = Latest(self)
        self._body_loader.failed.connect(session.warned)
        self._memo, self._body_memo = Memo(), Memo()
        self._request: Request | None = None
        self._composed: Scene3D | None = None
        self._bodies: tuple[list[Body], list[Key]] = [], []
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.controls.row)
        column.addWidget(self.view, 1)

        self.controls.looked.connect(self.view.look_from)
        self.view.slice_moved.connect(lambda name, index: session.set_display(**{name: index}))
        self.view.wells_picked.connect(session.select_wells)
        self.view.colour_bar_clicked.connect(self.scale_editor.edit)
        self.view.hovered.connect(self._read_out)
        self.view.camera_moved.connect(self._follow_camera)
        session.selection_changed.connect(self._mark_wells)
        session.cursor_changed.connect(self._mark_cursor)
        theme_changed().connect(self._note_contents)
        self._mark_wells()

    @property
    def is_settled(self) -> bool:
        return super().is_settled and not self._body_loader.is_busy

    def refresh(self, changed: frozenset[str]) -> None:
        before, request = self._request, Request(self.session, self._eye())
        self._request, memo, body_memo = request, self._memo, self._body_memo
        self.loader.request(lambda progress: (request, compose(request, memo, progress)), self._show_composed)
        is_other_cube = before is None or before.cube is not request.cube or before.relief != request.relief
        is_wanted = request.shows_bodies or request.shows_zone_volume
        if is_other_cube or (is_wanted and not self._bodies[0]):
            self._bodies = [], [("", tr("Finding the volumes…"))] if is_wanted else []
        if is_wanted or self._bodies[0] or self._body_loader.is_busy:
            self._body_loader.request(
                lambda progress: find_bodies(request, body_memo, progress), self._show_bodies, stop=is_other_cube
            )

    def picture(self) -> QImage:
        if self.view.scene is None:
            raise DataError("There is nothing to save. {reason}", reason=self.view.notice)
        return self.view.picture()

    def release(self) -> None:
        super().release()
        self._body_loader.cancel()
        self.view.release()

    def _show_composed(self, composed: tuple[Request, Scene3D | None]) -> None:
        request, self._composed = composed
        # The controls need the wells, which are read by now. An overtaken request would pull a slider back.
        if request is self._request:
            self.controls.show_request(request)
        if self._composed is None:
            self.view.show_notice(tr("Tick a cube, a surface or wells in the project to see them in 3D."))
        self._draw()

    def _show_bodies(self, bodies: tuple[list[Body], list[Key]]) -> None:
        if bodies != self._bodies:
            self._bodies = bodies
            self._draw()

    def _draw(self) -> None:
        if (scene := self._composed) is None or self._request is None:
            return
        bodies, keys = self._bodies
        self.view.show_scene(
            replace(scene, shapes=[*scene.shapes, *bodies], keys=[*keys, *scene.keys]),
            self._request.choices.exaggeration,
        )
        self.controls.row.setEnabled(self.view.scene is not None)
        if self.view.scene is not None:
            self.controls.show_exaggeration(self.view.axes.transform.exaggeration)

    def _eye(self) -> Eye:
        across_inlines, across_crosslines, _ = self.view.axes.eye if self.view.scene else (0.0, 0.0, 0.0)
        return float(across_inlines), float(across_crosslines)

    def _follow_camera(self) -> None:
        """The upper horizons are open on the camera's side."""
        if self._request and self._request.opening(self._request.eye) != self._request.opening(self._eye()):
            self._note(_CAMERA)

    def _mark_wells(self) -> None:
        self.view.select_wells(self.session.selected_wells)

    def _mark_cursor(self) -> None:
        cursor = self.session.cursor
        shares_axis = cursor and not cursor.z_unit and self._request and not self._request.relief
        self.view.mark((cursor.x, cursor.y, cursor.z if shares_axis else None) if cursor else None)

    def _read_out(self, hit: Hit | None) -> None:
        if hit is None or self._request is None:
            self.session.set_cursor(None)
            return
        cursor = Cursor(*hit.point.tolist())
        if self._request.relief:
            unit = getattr(self._request.contents.load(self._request.relief), "unit", "")
            cursor = replace(cursor, z_unit=unit) if unit else replace(cursor, z=None)
        elif self._request.survey is None:
            cursor = replace(cursor, z_unit="m")
        self.session.set_cursor(
            with_reading(cursor, hit.shape.scale, hit.value) if isinstance(hit.shape, TexturedGrid | Tube) else cursor
        )
