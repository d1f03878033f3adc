"""A scene's shapes as pyvista actors: rendering them, and picking by ray casting."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pyvista as pv
from PySide6.QtGui import QImage, QOffscreenSurface, QOpenGLContext

from ...core.model import Floats
from ..theme import theme
from . import actors
from .camera import VIEW_ANGLE, Camera, ModelTransform
from .render_window import OffscreenRenderWindow
from .scene import Body, Hit, Lines, PointCloud, Scene3D, Shape, TexturedGrid, Tube

# Lines and points lie on surfaces. Moved toward the camera by this share of the scene's size, they do not z-fight with
# them. A judgement.
_DEPTH_OFFSET = 0.002
# The light stands 40° above the camera and 25° to its left, in radians. A judgement.
_LIGHT_ELEVATION, _LIGHT_AZIMUTH = np.radians([40, -25])
# The corners of a quadrilateral in VTK's order, in its parametric coordinates.
_QUAD = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
# A shape, and whatever else its actor depends on.
_Key = tuple[object, ...]


@dataclass
class _Prop:
    shape: Shape | Lines
    actor: pv.Actor

    def __post_init__(self) -> None:
        self.mesh, self.look = self.actor.mapper.dataset, self.actor.prop
        self.line_width, self.point_size = self.look.line_width, self.look.point_size
        is_opaque = isinstance(self.shape, TexturedGrid) or (isinstance(self.shape, Body) and self.shape.opacity == 1)
        self.is_pickable = is_opaque and self.mesh.n_cells > 0


class Renderer:
    """Keeps an actor for each shape of the scene. Use it on the window's thread only, and `close` it."""

    def __init__(self, surface: QOffscreenSurface, context: QOpenGLContext) -> None:
        level = np.cos(_LIGHT_ELEVATION)
        position = level * np.sin(_LIGHT_AZIMUTH), np.sin(_LIGHT_ELEVATION), level * np.cos(_LIGHT_AZIMUTH)
        self._camera = pv.Camera()
        self._camera.view_angle = VIEW_ANGLE
        light = pv.Light(position=position, light_type="camera light")
        self._window = OffscreenRenderWindow(surface, context, self._camera, light)
        self._props: dict[_Key, _Prop] = {}

    def set_scene(self, scene: Scene3D, transform: ModelTransform, selected: frozenset[str]) -> None:
        """Make actors for the shapes that are new, and drop those that are gone."""
        self._transform, self._unstretched = transform, replace(transform, exaggeration=1.0)
        props: dict[_Key, _Prop] = {}
        for shape in _with_lines(scene):
            # Only a tube must be made again for a new exaggeration, so as to stay round.
            state = (transform, shape.name in selected) if isinstance(shape, Tube) else (transform.box,)
            key = (shape, theme(), *state)
            props[key] = self._props.pop(key) if key in self._props else self._add(shape, selected)
            if not isinstance(shape, Tube):
                props[key].actor.scale = (1, 1, transform.exaggeration)
        for gone in self._props.values():
            self._window.remove_actor(gone.actor)
        self._props = props

    def render(self, camera: Camera, zoom: float) -> QImage:
        """The camera's picture, with `zoom` pixels to each of its own."""
        eye = self._camera
        eye.position, eye.focal_point, eye.up = camera.position, camera.focus, camera.axes[1]
        offset = tuple(-_DEPTH_OFFSET * self._transform.size * camera.axes[2])
        for prop in self._props.values():
            if isinstance(prop.shape, Lines | PointCloud):
                prop.actor.position = offset
                prop.look.line_width, prop.look.point_size = prop.line_width * zoom, prop.point_size * zoom
        return self._window.render(max(round(camera.width * zoom), 1), max(round(camera.height * zoom), 1))

    def pick(self, camera: Camera, across: float, down: float) -> Iterator[Hit]:
        """Where the ray through a pixel first meets each grid and each opaque body, in no order."""
        reach = np.linalg.norm(camera.position) + 10 * self._transform.size
        ends = self._transform.to_world([camera.position, camera.position + reach * camera.ray(across, down)])
        ends = self._unstretched.from_world(ends)
        for prop in self._props.values():
            if prop.is_pickable:
                yield from self._first_hit(prop, ends)

    def close(self) -> None:
        """Free what the graphics card holds."""
        self._window.close()

    def _add(self, shape: Shape | Lines, selected: frozenset[str]) -> _Prop:
        match shape:
            case TexturedGrid():
                actor = actors.grid_actor(shape, self._unstretched)
            case Lines():
                actor = actors.lines_actor(shape, self._unstretched)
            case Tube():
                actor = actors.tube_actor(shape, self._transform, shape.name in selected)
            case PointCloud():
                actor = actors.points_actor(shape, self._unstretched)
            case Body():
                actor = actors.body_actor(shape, self._unstretched)
        self._window.add_actor(actor)
        return _Prop(shape, actor)

    def _first_hit(self, prop: _Prop, ends: Floats) -> Iterator[Hit]:
        points, cells = prop.mesh.intersect_with_line(*ends, tolerance=0.0)
        if not len(cells):
            return
        first = np.square(points - ends[0]).sum(axis=1).argmin()
        shape, place = prop.shape, self._unstretched.to_world(points[first])
        if isinstance(shape, Body):
            yield Hit(place, shape)
        elif isinstance(shape, TexturedGrid):
            corners = prop.mesh.regular_faces[cells[first]]
            within = parametric_coordinates(np.asarray(prop.mesh.points)[corners], points[first])
            low, high = np.asarray(prop.mesh.active_texture_coordinates)[corners[::2]]
            across, down = low + within * (high - low)
            pixel = int(down * shape.pixels.shape[0]), int(across * shape.pixels.shape[1])
            if shape.pixels[pixel][3]:
                yield Hit(place, shape, float(shape.values[pixel]))


def parametric_coordinates(corners: Floats, point: Floats) -> Floats:
    """(r, s), each from 0 to 1, of a point on a quadrilateral that is folded along either diagonal.

    At each corner c, least squares solves point − c = Δr · (edge along r) + Δs · (edge along s). The corner that leaves
    the least residual is one whose triangle holds the point.
    """
    edges = np.stack([corners[[1, 1, 2, 2]] - corners[[0, 0, 3, 3]], corners[[3, 2, 2, 3]] - corners[[0, 1, 1, 0]]], -1)
    offsets = (point - corners)[..., None].astype(np.float64)
    steps = np.linalg.pinv(edges.astype(np.float64)) @ offsets
    best = np.square(edges @ steps - offsets).sum(axis=(1, 2)).argmin()
    return (_QUAD[best] + steps[best, :, 0]).clip(0, 1)


def _with_lines(scene: Scene3D) -> Iterator[Shape | Lines]:
    for shape in scene.shapes:
        yield shape
        if isinstance(shape, TexturedGrid):
            yield from shape.lines
