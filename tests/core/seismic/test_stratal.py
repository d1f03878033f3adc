import numpy as np

from interwell.core.model import TILE, Cube, Lattice, Survey, VerticalAxis
from interwell.core.progress import Progress
from interwell.core.seismic.stratal import StratalSurfaces, position_of_level


def test_every_level_is_where_interpolating_each_trace_puts_it():
    bins, vertical = Lattice(0.0, 0.0, 25.0, 25.0, columns=TILE + 3, rows=4), VerticalAxis(500.0, 2.0, 30)
    survey = Survey(np.arange(4), np.arange(TILE + 3), *bins.nodes(), np.ones(bins.shape, bool), vertical)
    levels = np.random.default_rng(0).uniform(0.1, 2, survey.shape).cumsum(axis=2).astype(np.float32)
    levels[1, 2] = np.nan
    surfaces = StratalSurfaces(Cube(survey, levels))
    for level in (-1.0, 1.0, float(levels[0, 0, 0]), float(levels[0, 0, -1]), 12.25, 30.0, 99.0):
        wanted = [[np.interp(level, trace, vertical.values, np.nan, np.nan) for trace in row] for row in levels]
        np.testing.assert_allclose(surfaces.at(level, Progress()), wanted)
        np.testing.assert_allclose(position_of_level(levels, vertical, level), wanted)
