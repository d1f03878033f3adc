"""From the data's coordinates to the screen and back."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

import numpy as np
from numpy.typing import ArrayLike

from ...core.model import Floats
from ..numbers import round_step
from .scene import Box

VIEW_ANGLE = 18.0
"""From the top of the picture to its bottom, in degrees. A judgement: narrow, so that perspective distorts little."""
_TAN_HALF_ANGLE = math.tan(math.radians(VIEW_ANGLE / 2))
# The box's shape in the first view, and the degrees by which that looks askew at its longer side. Judgements.
_HEIGHT_TO_WIDTH = 0.35
_OBLIQUITY = 32.0
# Of the unit cube.
CORNERS = np.array(list(product((0.0, 1.0), repeat=3)))


def default_exaggeration(box: Box) -> float:
    """A round number that makes the box about a third as high as it is wide."""
    return round_step(_HEIGHT_TO_WIDTH * box.width / abs(box.z_unit * (box.bottom - box.top)))


def default_heading(box: Box) -> float:
    """Obliquely at the longer side, and from the south as far as that allows."""
    east, north = max(box.sides, key=lambda side: math.hypot(*side))
    return ((math.degrees(math.atan2(east, north)) + _OBLIQUITY) % 180 - 90) % 360


@dataclass(frozen=True)
class ModelTransform:
    """Where VTK draws: centred on the box, since its numbers have only seven digits, and with Z up and stretched."""

    box: Box
    exaggeration: float = 1.0

    def from_world(self, points: ArrayLike) -> Floats:
        """(point − centre) × (1, 1, ±exaggeration · Z's unit), with the sign that puts the top uppermost."""
        return (np.asarray(points, np.float64) - self._centre) * self._stretch

    def to_world(self, points: ArrayLike) -> Floats:
        """The inverse of `from_world`."""
        return np.asarray(points, np.float64) / self._stretch + self._centre

    @cached_property
    def size(self) -> float:
        """The stretched box's diagonal."""
        return float(np.linalg.norm(np.ptp(self.from_world(self.box.at(CORNERS)), axis=0)))

    @cached_property
    def _centre(self) -> Floats:
        return self.box.at([0.5, 0.5, 0.5])

    @cached_property
    def _stretch(self) -> Floats:
        return np.array([1, 1, math.copysign(self.exaggeration * self.box.z_unit, self.box.top - self.box.bottom)])


@dataclass(frozen=True)
class Camera:
    """Circles its focus and never rolls, so that up stays up. Places on the screen are pixels from the top left."""

    width: int = 1
    height: int = 1
    heading: float = 0.0
    """The azimuth in which it looks."""
    elevation: float = 30.0
    distance: float = 1.0
    focus: tuple[float, float, float] = (0.0, 0.0, 0.0)

    @cached_property
    def axes(self) -> Floats:
        """Right, up and forward."""
        heading, elevation = math.radians(self.heading), math.radians(self.elevation)
        right = np.array([math.cos(heading), -math.sin(heading), 0.0])
        forward = np.array([-right[1] * math.cos(elevation), right[0] * math.cos(elevation), -math.sin(elevation)])
        return np.array([right, np.cross(right, forward), forward])

    @property
    def position(self) -> Floats:
        """Where it stands: `distance` back from the focus."""
        return np.array(self.focus) - self.distance * self.axes[2]

    def project(self, points: ArrayLike) -> Floats:
        """Pixels across, pixels down and the distance ahead; all missing for a point behind the camera.

        Pinhole projection: offset from the centre = f × (right, up) / ahead, with f = height / (2 tan(view angle / 2)).
        """
        right, up, ahead = np.moveaxis((np.asarray(points, np.float64) - self.position) @ self.axes.T, -1, 0)
        ahead = np.where(ahead > 1e-3 * self.distance, ahead, np.nan)
        zoom = self._focal_length / ahead
        return np.stack([self.width / 2 + right * zoom, self.height / 2 - up * zoom, ahead], axis=-1)

    def ray(self, across: float, down: float) -> Floats:
        """The direction through a pixel, of such length that it advances one unit ahead."""
        offset = np.array([across - self.width / 2, self.height / 2 - down, self._focal_length])
        return offset / self._focal_length @ self.axes

    def turned(self, heading: float, elevation: float) -> "Camera":
        """Orbited about the focus by so many degrees, stopping at straight above and below."""
        raised = min(max(self.elevation + elevation, -90.0), 90.0)
        return replace(self, heading=(self.heading + heading) % 360, elevation=raised)

    def panned(self, across: float, down: float) -> "Camera":
        """The scene follows the mouse by so many pixels."""
        return self._moved((down * self.axes[1] - across * self.axes[0]) * self.distance / self._focal_length)

    def zoomed(self, factor: float, across: float, down: float) -> "Camera":
        """Nearer by the factor, with whatever is at that pixel staying there."""
        shift = (self.ray(across, down) - self.axes[2]) * self.distance * (1 - 1 / factor)
        return replace(self._moved(shift), distance=self.distance / factor)

    def fitted(self, points: Floats, margins: tuple[float, float, float, float]) -> "Camera":
        """As near as shows all the points, leaving margins in pixels at the left, top, right and bottom."""
        left, top, right, bottom = margins
        half = np.array([self.width, self.height]) / 2
        # Tangents of the angles to the sides of the free part of the picture; a tiny picture keeps no margins.
        low = (np.minimum([left, bottom], half / 2) - half) / self._focal_length
        high = (half - np.minimum([right, top], half / 2)) / self._focal_length
        seen = points @ self.axes.T
        most, least = (seen[:, :2] - high * seen[:, 2:]).max(axis=0), (seen[:, :2] - low * seen[:, 2:]).min(axis=0)
        distance = float(((most - least) / (high - low)).max())
        focus = (most + least - (high + low) * distance) / 2 @ self.axes[:2]
        return replace(self, distance=distance, focus=tuple(focus))

    def _moved(self, shift: Floats) -> "Camera":
        return replace(self, focus=tuple(np.add(self.focus, shift)))

    @property
    def _focal_length(self) -> float:
        return self.height / 2 / _TAN_HALF_ANGLE
