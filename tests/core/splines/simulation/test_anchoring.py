import numpy as np
import pytest

from interwell.core.model import Lattice, Polylines
from interwell.core.splines.simulation.anchoring import AnchoredNoise
from interwell.core.splines.solver.prior import Area

from ..fields import GIVEN, SQUARE, depth_points, map_of, realized, stack_of

FAULT = {"faults": Polylines((np.array([[2500.0, -100], [3500, 4000]]),))}


def departures(inputs, **settings):
    outcome = realized(depth_points(25), inputs, **(SQUARE | GIVEN | {"step": 100, "count": 3, "seed": 1} | settings))
    return (stack_of(outcome) - map_of(outcome, "expectation").values).ravel()


@pytest.mark.parametrize(
    ("inputs", "settings"), [({}, {}), ({}, {"law": "uniform"}), ({}, {"stabiliser": "curvature"}), (FAULT, {})]
)
def test_a_seed_keeps_its_field_as_the_range_changes(inputs, settings):
    fields = [departures(inputs, range=each, **settings) for each in (1500, 1800, 2200)]
    assert np.diag(np.corrcoef(fields), 1).min() > 0.9
    assert abs(np.corrcoef(fields[0], departures(inputs, range=1500, seed=2, **settings))[0, 1]) < 0.3


@pytest.mark.parametrize("spacing", [0.05, 0.3, 1.0, 2.7])
def test_the_noise_is_white_on_any_mesh(spacing):
    lattice = Lattice(100.0, 200.0, 10.0, 20.0, 129, 4, 30.0)
    x, y = lattice.to_world(spacing * np.arange(-3.3, 8)[None, :], spacing * np.arange(-2.5, 4)[:, None])
    noise = AnchoredNoise.over(Area(lattice, np.zeros(2), np.array([64.0, 3.0])), x, y)
    draws = np.array([noise.draw(np.random.default_rng(seed)) for seed in range(1500)])
    assert np.abs(np.cov(draws.T) - np.eye(x.size)).max() < 5 * np.sqrt(2 / 1500)
    assert np.var(draws.sum(axis=1)) == pytest.approx(x.size, rel=0.15)
