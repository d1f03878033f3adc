"""Painting a 3D scene: the box behind, VTK's image, and the captions in front."""

import time
from collections import deque
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QImage, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from ...core.messages import tr
from ..theme import theme, theme_changed
from . import captions
from .camera import CORNERS, Camera, ModelTransform, default_exaggeration, default_heading
from .cube_axes import CubeAxes
from .opengl import NoOpenGLError, open_context
from .scene import Scene3D

if TYPE_CHECKING:
    from .renderer import Renderer

# Once the scene has been still for so long, it is drawn again at this many times the size, which smooths its edges, if
# a plain frame takes no more than these seconds. Judgements.
_SUPERSAMPLING = 2.0
_STILL_MILLISECONDS = 250
_SLOWEST_REFINED_SECONDS = 0.06
# The longest side of a saved picture. A judgement of what any driver can render.
_MOST_PICTURE_PIXELS = 4096


class Canvas3D(QWidget):
    """Shows a scene, or a notice in its place. Call `release` before the application ends."""

    camera_moved = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.scene: Scene3D | None = None
        self.notice = ""
        """Shown in place of a scene."""
        self.camera = Camera()
        self._exaggeration: float | None = None
        self._selected: frozenset[str] = frozenset()
        self._name_tags: dict[str, QRectF] = {}
        self._renderer: Renderer | None = None
        self._image: QImage | None = None
        self._is_fitted = True
        self._seconds_to_draw: deque[float] = deque(maxlen=2)
        self._refine_soon = QTimer(self, singleShot=True, interval=_STILL_MILLISECONDS)
        self._refine_soon.timeout.connect(self._refine_if_quick)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumSize(240, 160)
        theme_changed().connect(self._update_actors)

    @property
    def axes(self) -> CubeAxes:
        """The scene's box as the camera sees it."""
        assert self.scene is not None
        return CubeAxes(
            ModelTransform(self.scene.box, self._exaggeration or default_exaggeration(self.scene.box)), self.camera
        )

    def show_scene(self, scene: Scene3D, exaggeration: float | None = None) -> None:
        """The camera stays where it is for as long as the box does. With no exaggeration, the view picks one."""
        if self._renderer is None:
            try:
                surface, context = open_context()
            except NoOpenGLError as error:
                self.show_notice(str(error))
                return
            from .renderer import Renderer

            self._renderer = Renderer(surface, context)
        if self.scene is None or self.scene.box.sides != scene.box.sides:
            self.camera = Camera(heading=default_heading(scene.box))
        self._is_fitted |= self.scene is None or self.scene.box != scene.box
        self.scene, self.notice, self._exaggeration = scene, "", exaggeration
        self._update_actors()

    def show_notice(self, text: str) -> None:
        """Show a sentence in place of the scene."""
        self.scene, self.notice = None, text
        self.update()

    def select_wells(self, names: frozenset[str]) -> None:
        """Highlight the wells of these names."""
        self._selected = names
        self._update_actors()

    def move_camera(self, camera: Camera) -> None:
        """Look through this camera, and stop fitting the scene to the view."""
        self.camera, self._is_fitted, self._image = camera, False, None
        self.update()
        self.camera_moved.emit()

    def look_from(self, direction: tuple[float, float] | None) -> None:
        """Show everything from a heading and an elevation; None is the first, oblique view."""
        if self.scene is not None:
            heading, elevation = direction or (default_heading(self.scene.box), Camera().elevation)
            self.camera = replace(self.camera, heading=heading, elevation=elevation)
            self.fit()

    def fit(self) -> None:
        """Show everything, and go on doing so until the user moves the camera."""
        self._is_fitted = True
        self._reframe()

    def picture(self) -> QImage:
        """The scene at twice the screen's resolution, without the marks that follow the mouse."""
        zoom = min(2.0, _MOST_PICTURE_PIXELS / max(self.width(), self.height()))
        picture = QImage(self.size() * zoom, QImage.Format.Format_RGB32)
        picture.setDevicePixelRatio(zoom)
        finer = min(2 * zoom, _MOST_PICTURE_PIXELS / max(self.width(), self.height()))
        with QPainter(picture) as painter:
            painter.setFont(self.font())
            self._paint(painter, self._renderer.render(self.camera, finer) if self._renderer and self.scene else None)
        return picture

    def refine(self) -> None:
        """Smooth the edges, until something moves."""
        self._refine_soon.stop()
        if self._renderer is not None and self.scene is not None and self.devicePixelRatioF() < _SUPERSAMPLING:
            size, smoothly = self.size() * self.devicePixelRatioF(), Qt.TransformationMode.SmoothTransformation
            self._image = self._renderer.render(self.camera, _SUPERSAMPLING).scaled(
                size, Qt.AspectRatioMode.IgnoreAspectRatio, smoothly
            )
            self.update()

    def release(self) -> None:
        """Free the graphics card."""
        self._refine_soon.stop()
        if self._renderer is not None:
            self._renderer.close()
        self._renderer = self.scene = None

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._reframe()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._image is None and self._renderer is not None and self.scene is not None:
            self._draw()
            self._refine_soon.start()
        with QPainter(self) as painter:
            self._paint(painter, self._image)

    def _paint(self, painter: QPainter, image: QImage | None) -> None:
        painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
        painter.fillRect(self.rect(), QColor(theme().canvas))
        if self.scene is None or image is None:
            painter.setPen(QColor(theme().muted))
            side = max((self.width() - 520) // 2, 20)
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(self.rect().adjusted(side, 0, -side, 0), flags, self.notice or tr("Loading…"))
            return
        axes = self.axes
        axes.paint_walls(painter)
        painter.drawImage(QRectF(self.rect()), image)
        axes.paint_rulers(painter)
        self._name_tags = captions.paint_well_names(painter, axes, self.scene.wells, self._selected)
        captions.paint_colour_bars(painter, self.camera, self.scene.scales)
        captions.paint_heading(painter, self.scene.title, self.scene.keys)
        captions.paint_compass(painter, self.camera, axes.transform.exaggeration)

    def _update_actors(self) -> None:
        if self._renderer is not None and self.scene is not None:
            self._renderer.set_scene(self.scene, self.axes.transform, self._selected)
        self._seconds_to_draw.clear()
        self._reframe()

    def _reframe(self) -> None:
        self.camera = replace(self.camera, width=self.width(), height=self.height())
        if self._is_fitted and self.scene is not None:
            line = self.fontMetrics().height()
            bars = self.width() - captions.beside_colour_bars(self.camera, self.scene.scales).right
            margins = (4.5 * line, 2 * line, bars + line, 3.2 * line)
            corners = np.vstack(
                [self.scene.box.at(CORNERS), self.scene.box.at(CORNERS * [0.8, 0.8, 0] + [0.1, 0.1, -0.1])]
            )
            self.camera = self.camera.fitted(self.axes.transform.from_world(corners), margins)
        self._image = None
        self.update()
        self.camera_moved.emit()

    def _draw(self) -> None:
        assert self._renderer is not None
        start = time.perf_counter()
        self._image = self._renderer.render(self.camera, self.devicePixelRatioF())
        self._seconds_to_draw.append(time.perf_counter() - start)

    def _refine_if_quick(self) -> None:
        if self._renderer is None or self.scene is None or self._image is None or not self.isVisible():
            return
        # A scene's first frame also compiles shaders, and says little about the speed of the others.
        if len(self._seconds_to_draw) == 1 and self._seconds_to_draw[0] > _SLOWEST_REFINED_SECONDS:
            self._draw()
        if min(self._seconds_to_draw, default=0) < _SLOWEST_REFINED_SECONDS:
            self.refine()
