"""Small surveys and cubes whose values are known in closed form."""

import numpy as np

from interwell.core.model import Cube, Survey, VerticalAxis

TIME = VerticalAxis(1000.0, 2.0, 60)


def turned_survey(inlines=40, crosslines=45, vertical=TIME, mirrored=False):
    """Bins of 25 by 12.5 m, turned 30 degrees, numbered in twos and threes."""
    across, along = np.meshgrid(np.arange(inlines) * 25.0, np.arange(crosslines) * 12.5, indexing="ij")
    across = -across if mirrored else across
    cos, sin = np.cos(np.pi / 6), np.sin(np.pi / 6)
    x, y = 500_000 + along * cos - across * sin, 6_500_000 + along * sin + across * cos
    numbers = 100 + 2 * np.arange(inlines), 700 + 3 * np.arange(crosslines)
    return Survey(*numbers, x, y, np.ones(x.shape, bool), vertical)


def crooked_line(traces=80, vertical=TIME):
    along = np.arange(traces)[None, :] * 20.0
    x, y = 500_000 + along, 6_500_000 + 100 * np.sin(along / 400)
    return Survey(np.array([1]), 1 + np.arange(traces), x, y, np.ones(x.shape, bool), vertical)


def plane(x, y):
    return 1040 + 0.01 * (x - 500_000) + 0.02 * (y - 6_500_000)


def cube_of(survey, formula, **details):
    values = formula(survey.x[..., None], survey.y[..., None], survey.vertical.values)
    return Cube(survey, np.broadcast_to(values, survey.shape).astype(np.float32), **details)
