"""The method without its recipe."""

from dataclasses import replace

import numpy as np
import pytest

from interwell.core.cubes.build import build_cube
from interwell.core.cubes.settings import CubeSettings
from interwell.core.cubes.study import CubeData
from interwell.core.geostat.covariance import Covariance, Shape
from interwell.core.model import Cube, Ellipse, VerticalAxis, allocate_in_memory
from interwell.core.progress import Progress
from interwell.core.seismic.region import Region
from interwell.core.workers import Workers

from ..seismic.geometry import turned_survey
from .building import pseudo_wells

SURVEY = replace(turned_survey(20, 20), vertical=VerticalAxis(1000.0, 2.0, 40, "depth", "m"))
PLACES = np.column_stack([SURVEY.x.ravel() - SURVEY.x.min(), SURVEY.y.ravel() - SURVEY.y.min()])
TRUE = Covariance(Shape("matern", 1.5), 1.5 * PLACES.max(), 1.0, ellipse=Ellipse(azimuth=60.0, ratio=0.25))


def field(seed):
    """Unrelated layers, each a Gaussian field with the true covariance, and noise for seismic."""
    random = np.random.default_rng(seed)
    factor = np.linalg.cholesky(TRUE.between(PLACES, PLACES) + 1e-9 * np.eye(len(PLACES)))
    truth = (factor @ random.normal(size=(len(PLACES), 40))).reshape(SURVEY.shape)
    bins = np.column_stack(np.divmod(random.choice(400, 14, replace=False), 20))
    seismic = Cube(SURVEY, np.float32(random.normal(size=SURVEY.shape)))
    return CubeData(seismic, pseudo_wells(SURVEY, truth, bins), "PHIE"), truth


def rmse(data, truth, method, stack=False):
    settings = CubeSettings(method=method, stack=stack)
    built = build_cube(data, Region.of(SURVEY), settings, allocate_in_memory, Workers(1), Progress())
    return np.sqrt(np.mean((built.parts["property"].values - truth) ** 2))


@pytest.mark.parametrize("method", ["distance", "auto"])
def test_the_true_covariance_beats_the_default_and_a_crossed_ellipse_loses(method):
    data, truth = field(0)
    crossed = replace(TRUE, ellipse=Ellipse(azimuth=150.0, ratio=0.25))
    right, wrong = (rmse(replace(data, covariance=each), truth, method) for each in (TRUE, crossed))
    assert right / 0.85 < rmse(data, truth, method) < 0.95 * wrong


def test_the_stack_finds_an_ellipse_that_it_is_not_told():
    data, truth = field(0)
    assert rmse(data, truth, "auto", stack=True) < 0.93 * rmse(data, truth, "distance")
