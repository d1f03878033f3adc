from dataclasses import replace

import numpy as np
import pytest

from interwell.core.model import Cube
from interwell.core.progress import Progress
from interwell.core.seismic.levelled import LevelledSeismic
from interwell.core.seismic.levels import Layering
from interwell.core.seismic.steering.build import follow_reflectors
from interwell.core.seismic.steering.dips import levelled_pair, plane_wave_dips
from interwell.core.seismic.steering.pinning import Picks, pinned
from interwell.core.workers import Workers

from .folded import folded

EVERYWHERE = np.s_[:, :]


def steered(cube, horizons=()):
    return follow_reflectors(LevelledSeismic.of(cube, Layering.between(horizons, cube.survey)), Workers(1), Progress())


def drift(field, layering):
    """The mean difference in age, about in samples, along the levels between traces a quarter of the survey apart."""
    levels, ages = layering.levels_of_samples(EVERYWHERE), field.age.reshape(-1, field.age.shape[-1])
    apart = len(ages) // 4 + field.age.shape[1] // 4 * (len(field.age) > 1)
    there = [np.interp(levels[k], levels[k + apart], ages[k + apart], np.nan, np.nan) for k in range(len(ages) - apart)]
    return np.nanmean(np.abs(there - ages[:-apart]))


@pytest.mark.parametrize("dip", [-2.5, 0.0, 0.3])
def test_a_plane_wave_gives_its_dip_and_noise_does_not_bias_it(dip):
    wave = np.cos(2 * np.pi * (np.arange(200) - dip * np.arange(60)[:, None]) / 9)
    for noise, coherence in ((0.0, 1.0), (0.4, 0.5 / (0.5 + 0.4**2))):
        real, imaginary = levelled_pair(np.float32(wave + np.random.default_rng(0).normal(0, noise, wave.shape)), 9)
        found = plane_wave_dips(real + 1j * imaginary, 9)
        assert np.median(found.dip[:, 30:-30]) == pytest.approx(dip, abs=0.02 + 0.1 * noise * abs(dip))
        assert np.median(found.coherence[:, 30:-30]) == pytest.approx(coherence, abs=0.05)


@pytest.mark.parametrize(
    ("flaws", "at_most"),
    [
        ({"clinoform": 25}, 0.6),
        ({"throw": 7}, 1.0),
        ({"erosion": 30}, 1.2),
        ({"noise": 0.8, "dead": 0.05}, 1.5),
        ({"shape": (21, 50, 90), "clinoform": 8, "fold": 6}, 0.7),
    ],
)
def test_levels_keep_to_the_beds_and_never_cross(flaws, at_most):
    field = folded(seed=7, **flaws)
    layering = steered(field.seismic)
    assert drift(field, layering) < at_most < drift(field, Layering.between((), field.seismic.survey)) / 4
    levels = layering.levels_of_samples(EVERYWHERE)
    assert (np.diff(levels) > 0).all() and levels.min() > -1e-3 and levels.max() < layering.count - 1 + 1e-3


@pytest.mark.parametrize("strength", [0, 1])
def test_where_the_seismic_says_nothing_levels_stay_proportional(strength):
    survey = folded().seismic.survey
    layering = steered(Cube(survey, strength * np.random.default_rng(0).standard_normal(survey.shape, np.float32)))
    assert layering.shifts.std() <= 2 * strength and layering.confidence.mean() < 0.05


def test_horizons_stay_levels_and_every_way_to_ask_agrees():
    field = folded((9, 40, 100), seed=3, fold=5, clinoform=8)
    vertical = field.seismic.survey.vertical
    horizons = [vertical.first + vertical.step * field.depth_of(age) for age in (15, 80)]
    layering = steered(field.seismic, horizons)
    assert drift(field, layering) < 0.6 * drift(field, Layering.between(horizons, field.seismic.survey))
    for each in (layering, layering.mixed(0.5), layering.cut(20, 150)):
        for horizon, level in zip(horizons, each.horizon_levels, strict=True):
            np.testing.assert_allclose(each.position_of(EVERYWHERE, level), horizon)
        levels = each.levels_of_samples(EVERYWHERE).reshape(field.age.shape)
        np.testing.assert_allclose(each.level_at(EVERYWHERE, vertical.values[50]), levels[..., 50], atol=1e-3)
        np.testing.assert_allclose(each.position_of(EVERYWHERE, levels[..., 50]), vertical.values[50], atol=1e-2)
        ramp = each.flatten(np.s_[2:3, 5:6], vertical.values)[0, 40:120]
        np.testing.assert_allclose(ramp, each.position_of((2, 5), np.arange(40, 120)), atol=1e-2)


def test_tops_pin_the_levels_where_the_seismic_cannot():
    field = folded(seed=1, fold=4)
    mute = steered(replace(field.seismic, values=np.zeros(field.age.shape, np.float32)))
    bins = np.arange(5, 200, 24)
    tops = {age: Picks(bins, 1000 + 4 * field.depth_of(age)[0, bins]) for age in (30, 80, 130)}
    layering = pinned(mute, tops | {"lone": Picks(bins[:1], np.array([1100.0]))}, 18)
    for picks in tops.values():
        assert np.ptp(layering.level_at((0, bins), picks.positions)) < 0.7
    assert drift(field, layering) < drift(field, mute) / 3
