"""Levels between horizons."""

import numpy as np

from interwell.core.seismic.levels import Layering

from .geometry import TIME, plane, turned_survey

SURVEY = turned_survey(12, 14)
TOP = plane(SURVEY.x, SURVEY.y)
EVERYWHERE = np.s_[:, :]


def test_levels_are_proportional_between_horizons_and_parallel_beyond():
    base = TOP + 20 + np.arange(14)
    layering = Layering.between([base, TOP], SURVEY)
    first, last = layering.horizon_levels
    np.testing.assert_allclose(layering.level_at(EVERYWHERE, 0.75 * TOP + 0.25 * base), 0.75 * first + 0.25 * last)
    np.testing.assert_allclose(layering.level_at(EVERYWHERE, TOP - 7), first - 7)
    np.testing.assert_allclose(layering.position_of(EVERYWHERE, last + 5), base + 5)


def test_crossing_horizons_leave_every_sample_on_one_level():
    layering = Layering.between([TOP, TOP + 12 - 1.5 * np.arange(14), TOP + 30], SURVEY)
    levels = layering.levels_of_samples(EVERYWHERE).reshape(12, 14, -1)
    assert (np.diff(levels) > 0).all() and levels.min() >= 0 and levels.max() <= layering.count - 1 + 1e-3
    for sample in range(0, TIME.count, 7):
        np.testing.assert_allclose(
            layering.position_of(EVERYWHERE, levels[..., sample]), TIME.values[sample], atol=1e-3
        )


def test_flattening_lines_up_a_dipping_wave():
    layering = Layering.between([TOP], SURVEY)
    flat = layering.flatten(EVERYWHERE, np.sin((TIME.values - TOP[..., None]) / 4))
    level = np.arange(20, 100)
    assert np.abs(flat[:, level] - np.sin((level - layering.horizon_levels[0]) / 4)).max() < 0.005
