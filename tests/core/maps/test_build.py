"""What every method shares: faults, blanking, bounds, honouring, the choice and its report."""

import numpy as np
import pytest

from interwell.core.errors import DataError
from interwell.core.maps.extent import GridSettings
from interwell.core.model import Lattice, Polylines, Surface
from tests.core.maps.fields import (
    SIDE,
    gaussian_field,
    mapped,
    over,
    points_of,
    rmse,
    said,
    scattered,
    scored,
    surface_of,
)
from tests.peers import RECORDED_BEST_RMSE
from tests.support import shared_data

METHODS = ("auto", "kriging", "kernel", "idw", "spline")


def line(*corners):
    return Polylines((np.array(corners, float),))


def smooth_points(count=40, seed=0, noise=0.0):
    x, y = scattered(count, seed)
    values = gaussian_field(x, y, 5000, 5000, 0, seed) + np.random.default_rng([seed, 9]).normal(0, noise, count)
    return points_of(x, y, values, names=tuple(f"W{number}" for number in range(count)))


@pytest.mark.parametrize("method", METHODS)
def test_a_fault_keeps_its_throw(method):
    x, y = scattered(50, 1)
    points = points_of(x, y, y / 3000 + 50 * (x > 3100))
    surface = surface_of(mapped(points, {"faults": line((3100, -1), (3100, SIDE + 1))}, method=method, **over()))
    east, north = surface.lattice.nodes()
    assert np.abs(surface.values - north / 3000 - 50 * (east > 3100)).max() < 1


def test_a_throw_dies_out_round_the_end_of_a_fault():
    x, y = scattered(80, 1)
    points = points_of(x, y, 10 * np.sign(x - 3010) * np.clip(1 - y / 3500, 0, 1))
    surface = surface_of(
        mapped(points, {"faults": line((3010, -1), (3010, 3500))}, method="kriging", **over(cells=120))
    )
    throws = surface.values[:, 61] - surface.values[:, 60]
    assert throws[10] > 12 and np.abs(throws[80:]).max() < 0.5
    assert np.abs(np.diff(surface.values[72:], axis=1)).max() < 1


def test_a_boundary_with_a_hole_blanks_every_part():
    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    boundary = Polylines((900 + 4200 * square, 2500 + 1000 * square))
    outcome = mapped(smooth_points(), {"boundary": boundary}, method="kriging", **over())
    from_middle = np.abs(np.array(surface_of(outcome).lattice.nodes()) - 3000).max(axis=0)
    for key in ("surface", "error", "unknown", "variance", "multiplier"):
        assert (np.isfinite(outcome.parts[key].data.values) == ((from_middle > 500) & (from_middle < 2100))).all()
    with pytest.raises(DataError, match="Every node"):
        mapped(smooth_points(), {"boundary": Polylines((square - 99.0,))}, **over())
    with pytest.raises(DataError, match="encloses no area"):
        mapped(smooth_points(), {"boundary": line((0, 0), (10, 10))}, **over())


def test_blanking_by_distance():
    points = smooth_points(12)
    surface = surface_of(mapped(points, method="idw", blank_beyond=700, **over()))
    x, y = surface.lattice.nodes()
    assert (
        np.isfinite(surface.values) == (np.hypot(x[..., None] - points.x, y[..., None] - points.y).min(-1) <= 700)
    ).all()


@pytest.mark.parametrize("method", METHODS)
def test_wells_are_honoured_exactly_or_smoothed_as_asked(method):
    points = smooth_points(50, noise=0.7)
    exact, smooth = (mapped(points, method=method, honour=way, **over(cells=80)) for way in ("exact", "smooth"))
    misfits = [np.abs(surface_of(outcome).sample(points.x, points.y) - points.values) for outcome in (exact, smooth)]
    assert np.quantile(misfits[0], 0.8) < 1e-9 and misfits[0].max() < 0.4
    assert np.median(misfits[1]) > (1e-3 if method in ("idw", "spline") else 0.05)
    assert np.median(exact.parts["error"].data.sample(points.x, points.y)) < 0.5 * np.median(
        exact.parts["error"].data.values
    )


def test_bounds_hold_and_name_the_wells_beyond_them():
    points = smooth_points(15)
    limit = np.sort(points.values)[-2]
    outcome = mapped(points, method="kriging", greatest=limit, **over())
    assert surface_of(outcome).values.max() == limit
    assert f"beyond its bounds: W{points.values.argmax()}." in said(outcome)
    with pytest.raises(DataError, match="above the greatest"):
        mapped(points, least=2, greatest=1)


def test_a_bad_pick_is_flagged_alone_and_can_be_excluded():
    points = smooth_points(50)
    clean = mapped(points, method="kriging", **over())
    assert clean.report["suspects"] == []
    points.values[17] += 3
    spoiled = mapped(points, method="kriging", **over())
    assert spoiled.report["suspects"] == ["W17"]
    residuals = spoiled.parts["residuals"].data.columns
    assert residuals["Well"][0] == "W17" and residuals["Residual"][0] == pytest.approx(3, abs=0.5)
    mended = mapped(points, method="kriging", excluded=("W17",), **over())
    assert [well["name"] for well in mended.report["excluded"]] == ["W17"]
    assert rmse(surface_of(mended).values, surface_of(clean).values) < 0.05


def test_the_automatic_choice_tries_every_method_and_shows_its_table():
    outcome = mapped(smooth_points(70), **over())
    tried = outcome.report["methods"]
    assert {each["method"] for each in tried} == {"kriging", "kernel", "idw", "spline"}
    assert {each["anisotropy"] for each in tried} == {"none", "local"}
    assert sum(each["weight"] for each in tried) == pytest.approx(1)
    assert outcome.report["rmse"] < 1.1 * min(each["rmse"] for each in tried) < 0.4 * outcome.report["rmse_of_mean"]
    assert len(outcome.parts["methods"].data) >= len(tried) + 1


def test_the_kernel_trend_is_broad_and_the_map_keeps_the_detail():
    x, y = scattered(150, 2)
    outcome = mapped(
        points_of(x, y, x / 1000 + np.sin(y / 250)),
        method="kriging",
        regional_trend="kernel",
        anisotropy="none",
        **over(),
    )
    east, north = (axis[6:-6, 6:-6] for axis in surface_of(outcome).lattice.nodes())
    assert rmse(outcome.parts["trend"].data.values[6:-6, 6:-6], east / 1000) < 0.35
    assert rmse(surface_of(outcome).values[6:-6, 6:-6], east / 1000 + np.sin(north / 250)) < 0.15


def test_a_guide_that_misses_wells_or_says_nothing_is_explained():
    points, west = smooth_points(20), Lattice(0, 0, 100, 100, 41, 61)
    outcome = mapped(points, {"guide": Surface(west, np.sin(west.nodes()[1] / 900))}, **over())
    assert "guide grid is blank there" in said(outcome) and outcome.report["wells"] == (points.x <= 4000).sum()
    assert (np.isfinite(surface_of(outcome).values) == (surface_of(outcome).lattice.nodes()[0] <= 4000)).all()
    flat = mapped(points_of(points.x, points.y, np.full(20, 7)), {"guide": Surface(west, west.nodes()[1])}, **over())
    assert np.nanmin(surface_of(flat).values) == np.nanmax(surface_of(flat).values) == 7
    with pytest.raises(DataError, match="same value"):
        mapped(points, {"guide": Surface(west, np.ones(west.shape))})
    with pytest.raises(DataError, match="same coordinates"):
        mapped(points, {"guide": Surface(Lattice(1e6, 0, 1, 1, 2, 2), np.eye(2))})


def test_the_extent_gives_the_outer_nodes():
    x, y = scattered(10, 0)
    assert GridSettings(x_min=10, x_max=110, y_min=-5, y_max=45, step=10).lattice(x, y) == Lattice(
        10, -5, 10, 10, 11, 6
    )
    assert GridSettings(x_min=1, x_max=260, y_min=1, y_max=300).lattice(x, y).bounds == pytest.approx((1, 260, 1, 300))
    west, east, south, north = GridSettings().lattice(x, y).bounds
    assert west < x.min() and east > x.max() and south < y.min() and north > y.max()


def test_an_extent_that_misses_the_wells_or_is_overshot_is_reported():
    assert "step does not" not in (usual := said(mapped(smooth_points(5), **over()))) and "No well lies" not in usual
    odd = said(mapped(smooth_points(5), x_min=9000, x_max=9250, y_min=0, y_max=300, step=100))
    assert "No well lies on the map" in odd and "last nodes are at X 9300 and Y 300" in odd


@pytest.mark.parametrize(("name", "best_peer"), RECORDED_BEST_RMSE.items())
def test_defaults_match_the_best_peer_on_real_data_with_honest_errors(name, best_peer):
    known, check = (
        np.loadtxt(shared_data(f"maps/{name}{end}.csv"), delimiter=",", skiprows=1) for end in ("", "_check")
    )
    error, covered = scored(known, check, cells=110)
    assert error <= 1.03 * best_peer and 0.7 <= covered <= 0.9
