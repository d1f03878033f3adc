import numpy as np
import pytest
from scipy import integrate, special

from interwell.core.geostat.covariance import Covariance
from interwell.core.geostat.faults import Faults
from interwell.core.model import Ellipse, Lattice, Polylines
from interwell.core.progress import Progress
from interwell.core.splines.solver.basis import Roughness, cell_squares, cubic_weights
from interwell.core.splines.solver.mesh import Mesh
from interwell.core.splines.solver.periodic import PeriodicPrior
from interwell.core.splines.solver.shapes import SplineShape
from tests.core.maps.fields import wells_of

from .. import oracle

KNOTS = Lattice(0.0, 0.0, 1.0, 1.0, 9, 7)
SHAPES = [SplineShape(), SplineShape(rounding=0.3), SplineShape(stabiliser="curvature")]


@pytest.mark.parametrize("name", ["surface", "curvature"])
def test_the_stabilisers_are_the_papers_integrals(name):
    assembled = Mesh(KNOTS).assemble(Roughness.on(KNOTS, name, 1.0, Ellipse()).cell_matrix())
    np.testing.assert_allclose(assembled.toarray(), oracle.stabiliser(7, 9, name), atol=1e-12)


def test_the_squares_and_the_reading_agree_with_scipys_splines():
    mesh, (x, y) = Mesh(KNOTS), np.random.default_rng(0).uniform(0, [8, 6], (20, 2)).T
    np.testing.assert_allclose(mesh.assemble(cell_squares()).toarray(), oracle.integral(7, 9, 0, 0), atol=1e-13)
    np.testing.assert_allclose(mesh.design(x, y).toarray(), oracle.design(7, 9, x, y), atol=1e-13)


def test_a_faulted_matrix_is_the_sum_over_its_cells():
    mesh = Mesh(KNOTS, Faults.within(Polylines((np.array([[2.2, -1], [3.1, 4.2]]),)), KNOTS.bounds))
    middle = cubic_weights(np.array([0.5]))
    at_centres = mesh.centre_design()
    assembled = mesh.assemble(np.outer(np.kron(middle, middle), np.kron(middle, middle)))
    assert mesh.size > 9 * 11
    np.testing.assert_allclose(assembled.toarray(), (at_centres.T @ at_centres).toarray(), atol=1e-14)


@pytest.mark.parametrize("faulted", [False, True])
def test_dissection_agrees_with_a_dense_solve(faulted):
    knots, random = Lattice(0.0, 0.0, 1.0, 1.0, 31, 22), np.random.default_rng(1)
    line = Polylines((np.array([[9.3, -1], [15.1, 16.2]]),))
    mesh = Mesh(knots, Faults.within(line, knots.bounds) if faulted else None)
    assert (mesh.size > 33 * 24) == faulted
    matrix = mesh.assemble(cell_squares() + Roughness.on(knots, "curvature", 2.0, Ellipse(30, 0.5)).cell_matrix())
    factor, reading = mesh.factor(matrix, Progress()), mesh.design(*random.uniform(0, 21, (2, 15)))
    expected = np.linalg.solve(matrix.toarray(), reading.T.toarray())
    np.testing.assert_allclose(factor.solve(reading.T.toarray()), expected, atol=1e-7)
    np.testing.assert_allclose(factor.between(reading), reading @ expected, atol=1e-9)


@pytest.mark.parametrize("shape", SHAPES)
def test_a_shapes_correlation_is_the_transform_of_its_spectrum(shape):
    def transform(distance):
        waves = np.linspace(0, 300, 300_001)
        divisor = 1 + shape.weights.get("surface", 0) * waves**2 + shape.weights["curvature"] * waves**4
        return integrate.trapezoid(special.j0(waves * distance) * waves / divisor**2, waves)

    distances = np.array([0.1, 0.4, 1.0])
    expected = [transform(distance * shape.lengths_in_range) / transform(0) for distance in distances]
    np.testing.assert_allclose(shape.correlation(distances), expected, atol=1e-4)
    assert shape.correlation([0.0, 1.0]) == pytest.approx([1, 0.05], abs=2e-3)


@pytest.mark.parametrize("shape", SHAPES)
def test_the_periodic_prior_has_the_covariance_that_was_asked_for(shape):
    wells = wells_of(*np.random.default_rng(2).uniform(0, 6000, (3, 25)))
    covariance = Covariance(shape, 2500.0, 1.0, ellipse=Ellipse(35, 0.5))
    prior = PeriodicPrior(Lattice(0.0, 0.0, 50.0, 60.0, 121, 101), wells, covariance, False)
    kernel = prior.between_wells(Progress())
    np.testing.assert_allclose(kernel, prior.at_wells @ prior.apply_kernel(prior.at_wells.toarray()).T, atol=1e-12)
    semivariances = (kernel.diagonal() + kernel.diagonal()[:, None]) / 2 - kernel
    expected = 1 - covariance.at(wells.x - wells.x[:, None], wells.y - wells.y[:, None])
    np.testing.assert_allclose(semivariances, expected, atol=0.02)
