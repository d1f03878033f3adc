"""The tie's numerical pieces against independent answers."""

import itertools

import numpy as np
import pytest
from scipy.signal import hilbert

from interwell.core.wells.ties import search
from interwell.core.wells.ties.matching import Match
from interwell.core.wells.ties.pairing import pair_by_name
from interwell.core.wells.ties.significance import chance_of
from interwell.core.wells.ties.time_depth import Edits, TimeDepth
from interwell.core.wells.ties.wavelet import HALF_LENGTH, Wavelet, centred_spectrum


def test_the_forward_algorithm_is_the_sum_over_every_path():
    rng = np.random.default_rng(0)
    trace, synthetic, ones = rng.standard_normal(72), hilbert(rng.standard_normal(72)), np.ones(72)
    match = Match(trace, synthetic, trace, ones, ones)
    found = search.Search(match, np.array([0, 24, 48, 72]), 0.3 * 0.8 ** np.abs(np.subtract.outer(range(3), range(3))))
    (start, moves), lags, padded = found._chain, found._lags, np.pad(trace, 9)
    weight, turned = 1 / match.redundancy(trace), (synthetic * np.exp(1j * search.PHASES[3])).real

    def ratio(segment, lag, rho):
        steps = np.arange(24 * segment, 24 * segment + 24)
        y, live = padded[steps + 9 + lag], (steps + lag >= 0) & (steps + lag < 72)
        power = live * np.abs(synthetic[steps]) ** 2 / 2 + y**2
        each = (rho * turned[steps] * y - rho**2 * power / 2) / (1 - rho**2) - live * np.log(1 - rho**2) / 2
        return search._SPOILED + (1 - search._SPOILED) * np.exp(weight * each.sum())

    total = sum(
        start[a]
        * moves[0, a, b]
        * moves[1, b, c]
        * np.prod([ratio(k, lags[at], rho) for k, at in enumerate((a, b, c))])
        for rho in search._CORRELATIONS
        for a, b, c in itertools.product(range(len(lags)), repeat=3)
    )
    assert found.support[3] == pytest.approx(np.log(total / len(search._CORRELATIONS)), abs=1e-4)


def test_chance_is_the_tail_of_the_unrelated_results():
    unrelated = np.random.default_rng(0).gumbel(3, 2, (20_000, 1))
    for tail in (0.3, 0.02):
        assert chance_of(np.quantile(unrelated, [1 - tail]), unrelated) == pytest.approx(tail, rel=0.1)


def test_centring_takes_the_delay_and_the_phase_out_of_a_wavelet():
    def ricker(delay):
        squared = (np.pi * (np.arange(-HALF_LENGTH, HALF_LENGTH + 1) - delay) / 16) ** 2
        return (1 - 2 * squared) * np.exp(-squared)

    late = (hilbert(ricker(2.3)) * np.exp(1j)).real
    np.testing.assert_allclose(Wavelet(centred_spectrum(late), 0.0, 1.0).values, ricker(0), atol=0.01)


def test_pins_stretch_evenly_between_them_and_carry_the_ends():
    curve = TimeDepth(np.array([0.0, 100, 200, 300]), np.array([0.0, 100, 150, 200]), np.ones(4))
    edited = curve.edited(Edits(pins=[(200, 160), (50, 50)]))
    assert edited.at([0, 50, 100, 200, 300]) == pytest.approx([0, 50, 105, 160, 210])


def test_tops_pair_with_the_horizons_of_their_names():
    tops = ["Top", "Hugin Fm. Top", "Hugin Fm. Base", "Кровля Ю1", "Sand 1 2", "Ty"]
    horizons = ["top.xyz", "Top_Hugin_TWT", "Ю1_кровля.irap", "Sand 2 1"]
    assert pair_by_name(tops, horizons) == dict(zip(np.take(tops, [0, 1, 3]), horizons, strict=False))
