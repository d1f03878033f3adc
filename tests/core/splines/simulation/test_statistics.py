from dataclasses import replace

import numpy as np
import pytest

from interwell.core.errors import DataError
from interwell.core.model import Lattice, SurfaceStack
from interwell.core.progress import Progress
from interwell.core.project.recipes.realizations.level_probability import LevelProbability
from interwell.core.splines.simulation import statistics
from interwell.core.workers import Workers

from ..fields import computed, map_of


@pytest.mark.parametrize("count", [1, 2, 11, 100])
def test_statistics_by_bands_agree_with_numpy(count, monkeypatch):
    monkeypatch.setattr(statistics, "_MOST_VALUES_IN_MEMORY", 500)
    stack = (2400 + np.random.default_rng(count).lognormal(size=(count, 13, 7))).astype(np.float32)
    exact = stack.astype(float)
    found = statistics.spread_maps(stack, Workers(2), Progress())
    np.testing.assert_array_equal(stack, exact)
    np.testing.assert_allclose(found["mean"], exact.mean(axis=0), atol=1e-6)
    np.testing.assert_allclose(found["std"], exact.std(axis=0, ddof=min(count - 1, 1)), atol=1e-5)
    np.testing.assert_allclose(
        [found[key] for key in ("q10", "q50", "q90")], np.quantile(exact, [0.1, 0.5, 0.9], 0, method="median_unbiased")
    )


def levels(**meaning):
    values = np.arange(10, dtype=np.float32)[:, None, None] + np.zeros((3, 4), np.float32)
    return {"realizations": SurfaceStack(Lattice(0, 0, 1, 1, 4, 3), values, **meaning)}


@pytest.mark.parametrize(
    ("domain", "direction", "share"), [(None, "auto", 0.7), ("depth", "auto", 0.3), ("depth", "elevation", 0.7)]
)
def test_above_a_level_is_shallower_for_depths_and_greater_otherwise(domain, direction, share):
    outcome = computed(LevelProbability, levels(domain=domain), level=2.5, direction=direction)
    np.testing.assert_allclose(map_of(outcome, "probability").values, share)


@pytest.mark.parametrize(("direction", "share"), [("up", 0.7), ("down", 0.3)])
def test_negative_levels_go_the_way_that_they_say(direction, share):
    stack = levels(domain="depth", direction=direction)["realizations"]
    outcome = computed(LevelProbability, {"realizations": replace(stack, values=stack.values - 2000)}, level=-1997.5)
    np.testing.assert_allclose(map_of(outcome, "probability").values, share)


def test_categories_have_no_level():
    with pytest.raises(DataError, match="holds categories"):
        computed(LevelProbability, levels(categories=tuple("abcdefghij")))
