import numpy as np
import pytest

from interwell.core.errors import DataError
from interwell.core.project.recipes.realizations.facies_realizations import FaciesRealizations
from tests.core.maps.fields import gaussian_field, points_of, scattered

from ..fields import SQUARE, computed, map_of, stack_of

NAMES = np.array(["Clay", "Sand", "Silt"])


def facies(count, seed=0):
    x, y = scattered(count, seed)
    return x, y, np.digitize(gaussian_field(x, y, 3000, 3000, 0, seed), [-0.2, 0.9])


def made(x, y, codes, **settings):
    points = points_of(x, y, x, quantity="Depth", labels={"Facies": tuple(NAMES[codes])})
    return computed(FaciesRealizations, {"points": points}, **{"step": 80, **SQUARE, **settings})


def test_proportions_are_kept_and_wells_are_honoured():
    x, y, codes = facies(50)
    outcome = made(x, y, codes, count=6)
    assert outcome.parts["realizations"].data.categories == tuple(NAMES)
    for grid in stack_of(outcome).astype(int):
        assert np.bincount(grid.ravel()) / grid.size == pytest.approx(np.bincount(codes) / 50, abs=0.003)
        np.testing.assert_array_equal(grid[np.rint(y / 80).astype(int), np.rint(x / 80).astype(int)], codes)
        assert np.mean(grid[1:] == grid[:-1]) > 0.8
    np.testing.assert_array_equal(stack_of(made(x, y, codes, count=2)), stack_of(outcome)[:2])


def test_probabilities_are_honest_at_wells_that_were_held_back():
    x, y, codes = facies(700, 1)
    outcome = made(x[:100], y[:100], codes[:100], count=40)
    chances = np.array([map_of(outcome, f"probability_{k}").sample(x[100:], y[100:]) for k in (1, 2, 3)])
    np.testing.assert_allclose(chances.sum(axis=0), 1)
    is_right = chances.argmax(axis=0) == codes[100:]
    assert is_right.mean() > 0.72 and is_right.mean() == pytest.approx(chances.max(axis=0).mean(), abs=0.07)


def test_crowded_wells_count_for_less_by_area():
    x, y = np.append(scattered(10, 0), 2000 + scattered(30, 1, 800), axis=1)
    shares = [
        made(x, y, np.repeat([0, 1], [10, 30]), count=1, proportions=by).report["shares"][0][1]
        for by in ("wells", "areas")
    ]
    assert shares[0] == pytest.approx(0.75, abs=0.01) and shares[1] < 0.3


def test_whole_numbers_are_categories_and_empty_cells_are_dropped():
    x, y, codes = facies(20)
    points = points_of(x, y, np.append(np.array([10.0, 2, -1])[codes[:-1]], np.nan), quantity="Code")
    outcome = computed(FaciesRealizations, {"points": points}, count=1, step=200)
    assert outcome.report["categories"] == ["-1", "2", "10"] and len(outcome.parts["wells"].data) == 19


def test_a_column_of_measurements_is_refused():
    x, y = scattered(20, 0)
    with pytest.raises(DataError, match="no column of categories"):
        computed(FaciesRealizations, {"points": points_of(x, y, x, quantity="Depth")})
    with pytest.raises(DataError, match="Depth does not hold categories"):
        computed(FaciesRealizations, {"points": points_of(x, y, x, quantity="Depth")}, column="Depth")
