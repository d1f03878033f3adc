"""Moving a slice with the mouse, so that the point that was grabbed stays under it."""

from dataclasses import dataclass

import numpy as np

from ...core.model import Floats
from .cube_axes import CubeAxes
from .scene import Slider, TexturedGrid

# Seen nearly face on (past this cosine between its normal and the line of sight), a slice hardly moves on the screen.
# Then the mouse's rise alone moves it, through the whole cube in so many pixels. Judgements.
_FACE_ON = 0.97
_PIXELS_FOR_WHOLE_CUBE = 400


@dataclass
class SliceDrag:
    """A slice that is held: the point that was grabbed, and the index that it has reached."""

    grid: TexturedGrid
    slider: Slider
    grabbed: Floats
    index: int

    def follow(self, axes: CubeAxes, across: float, down: float) -> None:
        """Move to where the mouse's ray passes nearest to the grabbed point's line of travel.

        Least squares solves grabbed + n × step = eye + t × ray for n, the number of steps.
        """
        start, stepped = axes.transform.from_world([self.grabbed, self.grabbed + self.slider.step])
        step, eye = stepped - start, axes.camera.position
        if abs(step @ (start - eye)) > _FACE_ON * np.linalg.norm(step) * np.linalg.norm(start - eye):
            rise = axes.camera.project(start)[1] - down
            steps = np.sign(step @ (start - eye)) * rise * self.slider.count / _PIXELS_FOR_WHOLE_CUBE
        else:
            directions = np.column_stack([step, -axes.camera.ray(across, down)])
            steps = np.linalg.lstsq(directions, eye - start)[0][0]
        self.index = int(np.clip(round(self.slider.index + steps), 0, self.slider.count - 1))

    @property
    def shift(self) -> Floats:
        """X, Y and Z from where the slice was grabbed to where it is."""
        return (self.index - self.slider.index) * np.array(self.slider.step)


def outline(grid: TexturedGrid) -> Floats:
    """A grid's four corners, in order round it."""
    return grid.nodes[[0, 0, -1, -1], [0, -1, -1, 0]]
