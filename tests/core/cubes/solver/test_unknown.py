"""The closed forms of Stepanov, Shestakov and Gerget, on waveforms that are exactly uncorrelated."""

import numpy as np
import pytest

from interwell.core.cubes.settings import EXTRA_TITLES
from interwell.core.cubes.solver.double_kriging import TargetCells, Traces, Weighting, WellTraces, seismic_alone
from interwell.core.cubes.solver.unknown import UnknownComponent, unknown_on_levels

from . import oracle

HALF, POWER = 20, 9.0
LEVELS = 2 * HALF + 1
MIDDLE = np.array([HALF])


def waveforms(count):
    return np.sqrt(POWER * LEVELS) * np.linalg.qr(np.random.default_rng(count).normal(size=(LEVELS, count)))[0].T


def as_traces(values):
    return Traces(np.float32(values), np.arange(len(values)) * 100.0, np.zeros(len(values)))


def as_wells(values):
    return WellTraces(as_traces(values), np.tile(np.arange(len(values)), (LEVELS, 1)), np.full(LEVELS, POWER))


def every_form(wells, values):
    unknown, traces = UnknownComponent(wells, Weighting(HALF, seismic_alone(1000.0))), as_traces(values)
    wanted = TargetCells.everywhere(len(values), MIDDLE)
    return unknown.published_forms(traces, wanted, EXTRA_TITLES) | {
        "unknown": unknown.weight(unknown.solve(traces, wanted), wanted)
    }


@pytest.mark.parametrize("count", [1, 3, 5, 12])
def test_every_form_recovers_the_share_that_no_well_has(count):
    basis, share = waveforms(count + 1), np.array([0.1, 0.35, 0.6, 1.0])
    known = np.random.default_rng(0).dirichlet(np.ones(count), len(share)) * (1 - share[:, None])
    found = every_form(as_wells(basis[:-1]), np.column_stack([known, share]) @ basis)
    for form in ("unknown", "unknown_multiplier", "unknown_ratio"):
        np.testing.assert_allclose(found[form], share, atol=1e-4)
    np.testing.assert_allclose(found["multiplier"], -share * POWER / count, atol=1e-4)
    np.testing.assert_allclose(found["variance"], share**2 * POWER * (1 + 1 / count), atol=1e-4)


def test_everything_vanishes_at_wells_however_alike_they_are():
    values = waveforms(5) + 2 * waveforms(1)
    for found in every_form(as_wells(values), values).values():
        np.testing.assert_allclose(found, 0, atol=1e-3)


def test_multiplier_and_variance_are_those_of_the_unconstrained_system():
    values = np.random.default_rng(1).normal(size=(8, LEVELS)) * 3 + waveforms(1)
    products, found = values @ values.T / LEVELS, every_form(as_wells(values[1:]), values[:1])
    weights, multiplier = oracle.ordinary(products[1:, 1:], products[0, 1:])
    assert found["multiplier"][0] == pytest.approx(multiplier, abs=1e-4)
    assert found["variance"][0] == pytest.approx(products[0, 0] - weights @ products[0, 1:] - multiplier, abs=1e-4)


def test_a_new_well_explains_its_own_trace():
    basis = waveforms(4)
    wells, traces = as_wells(basis[:3]), as_traces(basis[3:])
    assert unknown_on_levels(wells, traces, MIDDLE, HALF)[0, 0] == pytest.approx(1, abs=1e-4)
    assert unknown_on_levels(wells.with_well(traces, 0), traces, MIDDLE, HALF)[0, 0] < 1e-3
