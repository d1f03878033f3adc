import numpy as np
import pytest

from interwell.core.geostat.solver.system import KrigingSystem, kriging_variance


def problem(count):
    """Exponential covariances in 3D with a nugget, a linear drift, and values. The last place is the target."""
    random = np.random.default_rng(count)
    places = random.random((count + 1, 3))
    covariances = 2 * np.exp(-3 * np.linalg.norm(places[:, None] - places, axis=2)) + 0.1 * np.eye(count + 1)
    return covariances, np.column_stack([np.ones(count + 1), places]), random.standard_normal(count + 1)


def bordered(covariances, drift, values, target):
    """The estimate, variance and multipliers at one place from all the others, by the textbook's matrix."""
    rest, terms = np.arange(len(values)) != target, drift.shape[1]
    matrix = np.block([[covariances[rest][:, rest], drift[rest]], [drift[rest].T, np.zeros((terms, terms))]])
    right = np.r_[covariances[rest, target], drift[target]]
    solved = np.linalg.solve(matrix, right)
    return solved[:-terms] @ values[rest], covariances[target, target] - solved @ right, solved[-terms:]


@pytest.mark.parametrize("count", [6, 300])
def test_estimate_variance_and_multipliers_are_those_of_the_bordered_matrix(count):
    covariances, drift, values = problem(count)
    estimate, variance, multipliers = bordered(covariances, drift, values, count)
    system, towards = KrigingSystem(covariances[:-1, :-1], drift[:-1]), covariances[-1:, :-1]
    duals = system.dual(np.stack([values[:-1], -values[:-1]]))
    assert duals.weights @ towards[0] + duals.coefficients @ drift[-1] == pytest.approx([estimate, -estimate])
    excess, explained = towards @ system.drift_weights - drift[-1:], ((towards @ system.whitener.T) ** 2).sum(axis=1)
    assert system.multipliers(excess)[0] == pytest.approx(multipliers)
    assert kriging_variance(2.1, explained, excess, system.multipliers(excess)) == pytest.approx([variance])


def test_leave_one_out_equals_solving_again_without_the_datum():
    covariances, drift, values = problem(20)
    system, which = KrigingSystem(covariances, drift), np.array([0, 7, 20])
    residuals, variances = system.leave_one_out(system.dual(values), which)
    again = np.array([bordered(covariances, drift, values, datum)[:2] for datum in which])
    assert residuals == pytest.approx(values[which] - again[:, 0])
    assert variances == pytest.approx(again[:, 1])


def test_data_that_cannot_be_told_apart_are_refused():
    with pytest.raises(np.linalg.LinAlgError):
        KrigingSystem(np.ones((2, 2)) + 1e-14 * np.eye(2), np.ones((2, 1)), least_pivot=1e-6)
