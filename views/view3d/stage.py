"""A scene's shapes on the graphics card: drawing them, and finding which one a ray meets."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from PySide6.QtGui import QImage, QOffscreenSurface, QOpenGLContext
from vtkmodules.vtkCommonCore import reference
from vtkmodules.vtkCommonDataModel import vtkGenericCell, vtkStaticCellLocator
from vtkmodules.vtkRenderingCore import vtkActor, vtkLight, vtkRenderer

from ...core.model import Floats
from ..theme import theme
from . import actors
from .camera import VIEW_ANGLE, Camera, Space
from .film import Film
from .scene import Body, Dots, Hit, Lines, Shape, Sheet, SolidScene, Tube

# Lines and dots lie on sheets. Moved toward the camera by this share of the scene's size, they are not lost in them.
_LIFT = 0.002
# A shape, and whatever else its actor depends on.
_Key = tuple[object, ...]


@dataclass
class _Placed:
    shape: Shape | Lines
    actor: vtkActor

    def __post_init__(self) -> None:
        look = self.actor.GetProperty()
        self.line_width, self.point_size = look.GetLineWidth(), look.GetPointSize()

    @cached_property
    def locator(self) -> vtkStaticCellLocator:
        locator = vtkStaticCellLocator()
        locator.SetDataSet(self.actor.GetMapper().GetInput())
        locator.BuildLocator()
        return locator


class Stage:
    def __init__(self, surface: QOffscreenSurface, context: QOpenGLContext) -> None:
        self._renderer = vtkRenderer()
        self._renderer.SetBackground(0, 0, 0)
        self._renderer.SetBackgroundAlpha(0)
        light = vtkLight()
        light.SetLightTypeToCameraLight()
        light.SetDirectionAngle(40, -25)
        self._renderer.AddLight(light)
        self._film = Film(surface, context, self._renderer)
        self._placed: dict[_Key, _Placed] = {}

    def arrange(self, scene: SolidScene, space: Space, selected: frozenset[str]) -> None:
        """Make actors for the shapes that are new, and drop those that are gone."""
        self._film.make_current()
        self._space, self._unstretched = space, replace(space, exaggeration=1.0)
        placed: dict[_Key, _Placed] = {}
        for shape in _with_lines(scene):
            # Only a tube must be made again for a new exaggeration, so as to stay round.
            state = (space, shape.name in selected) if isinstance(shape, Tube) else (space.box,)
            key = (shape, theme(), *state)
            placed[key] = self._placed.pop(key) if key in self._placed else self._place(shape, selected)
            placed[key].actor.SetScale(1, 1, 1 if isinstance(shape, Tube) else space.exaggeration)
        for gone in self._placed.values():
            self._renderer.RemoveActor(gone.actor)
        self._placed = placed

    def draw(self, camera: Camera, zoom: float) -> QImage:
        """The camera's picture, with `zoom` pixels to each of its own."""
        eye = self._renderer.GetActiveCamera()
        eye.SetViewAngle(VIEW_ANGLE)
        eye.SetPosition(*camera.position)
        eye.SetFocalPoint(*camera.focus)
        eye.SetViewUp(*camera.axes[1])
        for placed in self._placed.values():
            if isinstance(placed.shape, Lines | Dots):
                placed.actor.SetPosition(*(-_LIFT * self._space.size * camera.axes[2]))
                placed.actor.GetProperty().SetLineWidth(placed.line_width * zoom)
                placed.actor.GetProperty().SetPointSize(placed.point_size * zoom)
        self._renderer.ResetCameraClippingRange()
        return self._film.expose(max(round(camera.width * zoom), 1), max(round(camera.height * zoom), 1))

    def hits(self, camera: Camera, across: float, down: float) -> Iterator[Hit]:
        """Where the ray through a pixel first meets each sheet and each opaque body, in no order."""
        reach = np.linalg.norm(camera.position) + 10 * self._space.size
        ends = self._space.to_world([camera.position, camera.position + reach * camera.ray(across, down)])
        for placed in self._placed.values():
            shape = placed.shape
            is_solid = isinstance(shape, Sheet) or (isinstance(shape, Body) and shape.opacity == 1)
            if is_solid and placed.actor.GetMapper().GetInput().GetNumberOfCells():
                yield from self._meet(placed, self._unstretched.from_world(ends))

    def close(self) -> None:
        self._film.close()

    def _place(self, shape: Shape | Lines, selected: frozenset[str]) -> _Placed:
        match shape:
            case Sheet():
                actor = actors.sheet_actor(shape, self._unstretched)
            case Lines():
                actor = actors.lines_actor(shape, self._unstretched)
            case Tube():
                actor = actors.tube_actor(shape, self._space, shape.name in selected)
            case Dots():
                actor = actors.dots_actor(shape, self._unstretched)
            case Body():
                actor = actors.body_actor(shape, self._unstretched)
        self._renderer.AddActor(actor)
        return _Placed(shape, actor)

    def _meet(self, placed: _Placed, ends: Floats) -> Iterator[Hit]:
        point, within, cell = [0.0] * 3, [0.0] * 3, vtkGenericCell()
        unused = reference(0.0), reference(0), reference(0)
        if not placed.locator.IntersectWithLine(*ends, 0.0, unused[0], point, within, *unused[1:], cell):
            return
        shape, place = placed.shape, self._unstretched.to_world(point)
        if isinstance(shape, Body):
            yield Hit(place, shape)
        elif isinstance(shape, Sheet):
            on_picture = placed.actor.GetMapper().GetInput().GetPointData().GetTCoords()
            first, opposite = (np.array(on_picture.GetTuple2(cell.GetPointId(corner))) for corner in (0, 2))
            share = first + np.clip(within[:2], 0, 1) * (opposite - first)
            pixel = int(share[1] * shape.pixels.shape[0]), int(share[0] * shape.pixels.shape[1])
            if shape.pixels[pixel][3]:
                yield Hit(place, shape, float(shape.values[pixel]))


def _with_lines(scene: SolidScene) -> Iterator[Shape | Lines]:
    for shape in scene.shapes:
        yield shape
        if isinstance(shape, Sheet):
            yield from shape.lines
