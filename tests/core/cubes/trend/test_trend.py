import numpy as np
import pytest
from scipy.ndimage import gaussian_filter, gaussian_filter1d

from interwell.core.cubes.trend.inversion import BandedFilter, WienerFilter
from interwell.core.cubes.trend.seismic_trend import Anomalies
from interwell.core.cubes.trend.sharpening import Trend
from interwell.core.cubes.trend.training import TrainingWells
from interwell.core.model import Cube
from interwell.core.seismic.filters import filtered, smoothed
from interwell.core.seismic.levelled import LevelledSeismic
from interwell.core.seismic.levels import Layering

from ...seismic.geometry import turned_survey

PERIOD, POINTS = 14.0, 150
PHASE = (np.pi * np.arange(-20, 21) / PERIOD) ** 2
WAVELET = np.gradient((1 - 2 * PHASE) * np.exp(-PHASE))
SPREAD = np.where(np.abs(np.arange(POINTS) - 75) < 30, 1.0, 0.1)


def made_up(count, seed, two_rocks=False):
    random = np.random.default_rng(seed)
    logs = gaussian_filter1d(random.normal(size=(count, POINTS)), 2.0) * 2.66
    logs = (np.tanh(5 * logs) if two_rocks else logs) * SPREAD
    seismic = filtered(logs, WAVELET) + 0.2 * random.normal(size=logs.shape)
    return TrainingWells(
        np.float32(seismic), logs, np.ones(logs.shape, bool), PERIOD, filtered(SPREAD**2, WAVELET**2) + 0.04
    )


def miss(estimate, wells):
    return np.sqrt(np.var(estimate - wells.logs, axis=0).mean())


@pytest.mark.parametrize("points", [5, 48, 131])
def test_a_banded_filter_is_a_correlation(points):
    random = np.random.default_rng(points)
    traces, taps = np.float32(random.normal(size=(3, points))), random.normal(size=21)
    expected = [[np.pad(trace, 10)[at : at + 21] @ taps for at in range(points)] for trace in traces]
    np.testing.assert_allclose(BandedFilter.from_taps(taps)(traces), expected, atol=1e-4)
    np.testing.assert_allclose(filtered(np.float64(traces), taps), expected, atol=1e-6)


def test_smoothing_keeps_gaps_and_constants():
    log = np.array([[2.0, 2, np.nan, 2, 2, np.nan]])
    np.testing.assert_allclose(smoothed(log, 3.0), log)


def test_the_inversion_comes_close_to_one_that_knows_the_true_statistics():
    forward = filtered(np.eye(POINTS), WAVELET).T
    shaping = SPREAD[:, None] * gaussian_filter1d(np.eye(POINTS), 2.0, axis=0) * 2.66
    prior, fresh = shaping @ shaping.T, made_up(200, 1)
    ideal = fresh.seismic @ np.linalg.solve(forward @ prior @ forward.T + 0.04 * np.eye(POINTS), forward @ prior)
    assert miss(WienerFilter.fitted(made_up(15, 0)).estimate(fresh.seismic), fresh) < 1.2 * miss(ideal, fresh)


def test_sharpening_gains_on_logs_of_two_rocks():
    trend, fresh = Trend.fitted(made_up(15, 0, two_rocks=True)), made_up(200, 1, two_rocks=True)
    assert miss(trend(fresh.seismic), fresh) < 0.93 * miss(trend.inversion.estimate(fresh.seismic), fresh)


def test_neighbouring_traces_are_averaged_over_one_distance_both_ways():
    survey = turned_survey(9, 11)
    values = np.float32(np.random.default_rng(0).normal(size=survey.shape))
    levelled = LevelledSeismic.of(Cube(survey, values), Layering.between((), survey))
    anomalies, bins = Anomalies.of(levelled, "amplitude"), np.array([0, 17, 49, 98])
    flat = (levelled.traces(np.arange(99)).values - anomalies.mean).reshape(9, 11, -1) / anomalies.spread
    expected = gaussian_filter(flat, (1, 2, 0), mode="nearest", truncate=2).reshape(99, -1)[bins]
    np.testing.assert_allclose(anomalies.around(bins, 2.0).averaged(1.0), expected, atol=1e-5)
