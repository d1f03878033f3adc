"""Moving a slice with the mouse, so that the point that was grabbed stays under it."""

from dataclasses import dataclass

import numpy as np

from ...core.model import Floats
from .cube_axes import CubeAxes
from .scene import Slider, TexturedGrid

# Seen nearly face on, a slice hardly moves on the screen. Then the mouse's rise alone moves it, at this rate.
_FACE_ON = 0.97
_PIXELS_FOR_WHOLE_CUBE = 400


@dataclass
class SliceDrag:
    grid: TexturedGrid
    slider: Slider
    grabbed: Floats
    index: int

    def follow(self, frame: CubeAxes, across: float, down: float) -> None:
        start, stepped = frame.space.from_world([self.grabbed, self.grabbed + self.slider.step])
        step, eye = stepped - start, frame.camera.position
        if abs(step @ (start - eye)) > _FACE_ON * np.linalg.norm(step) * np.linalg.norm(start - eye):
            rise = frame.camera.project(start)[1] - down
            steps = np.sign(step @ (start - eye)) * rise * self.slider.count / _PIXELS_FOR_WHOLE_CUBE
        else:
            directions = np.column_stack([step, -frame.camera.ray(across, down)])
            steps = np.linalg.lstsq(directions, eye - start)[0][0]
        self.index = int(np.clip(round(self.slider.index + steps), 0, self.slider.count - 1))

    @property
    def shift(self) -> Floats:
        return (self.index - self.slider.index) * np.array(self.slider.step)


def outline(grid: TexturedGrid) -> Floats:
    return grid.nodes[[0, 0, -1, -1], [0, -1, -1, 0]]
