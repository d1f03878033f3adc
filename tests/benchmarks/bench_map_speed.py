"""Kriging and local anisotropy beside their peers, all on one thread, and a map of very many points."""

import json
import subprocess
import sys
import threading

import numpy as np
import psutil

from interwell.core.geostat.covariance import Covariance, Shape
from interwell.core.geostat.kriging import Kriging
from interwell.core.geostat.pieces import in_pieces
from interwell.core.model import Lattice
from interwell.core.progress import Progress
from interwell.core.workers import Workers
from tests.benchmarks.measure import Figure, best_seconds, on_one_core
from tests.core.maps.fields import gaussian_field, mapped, over, points_of, scattered, wells_of

LATTICE = Lattice(0.0, 0.0, 250.0, 250.0, 209, 161)
GRID = {"x_min": 0, "x_max": 52_000, "y_min": 0, "y_max": 40_000, "step": 250}
RANGE = 8000.0


def _wells():
    x, y = scattered(850, 0, 1.0) * [[52_000], [40_000]]
    return x, y, gaussian_field(x, y, RANGE, RANGE, 0, 0, smooth=False)


def _axes():
    return np.arange(LATTICE.columns) * LATTICE.x_step, np.arange(LATTICE.rows) * LATTICE.y_step


def _pykrige(x, y, values):
    from pykrige.ok import OrdinaryKriging

    model = {"psill": 1.0, "range": RANGE, "nugget": 0.0}
    return OrdinaryKriging(x, y, values, "exponential", model).execute("grid", *_axes())


def _gstools(x, y, values):
    import gstools

    gstools.config.NUM_THREADS = 1
    kriging = gstools.krige.Ordinary(gstools.Exponential(dim=2, len_scale=RANGE / 3), (x, y), values)
    return kriging.structured(_axes(), return_var=True)


def _gstlearn(x, y, values):
    import gstlearn

    wells = gstlearn.Db.create()
    for name, column in {"x": x, "y": y, "value": values}.items():
        wells[name] = column
    wells.setLocators(["x", "y"], gstlearn.ELoc.X)
    wells.setLocator("value", gstlearn.ELoc.Z)
    grid = gstlearn.DbGrid.create([LATTICE.columns, LATTICE.rows], [LATTICE.x_step, LATTICE.y_step])
    model = gstlearn.Model.createFromParam(gstlearn.ECov.EXPONENTIAL, range=RANGE, sill=1.0)
    model.setDriftIRF(0)
    assert gstlearn.kriging(wells, grid, model, gstlearn.NeighUnique.create(), flag_est=True, flag_std=True) == 0


def _ours(x, y, values):
    """From the points to the values and variances at every node, as the peers' calls are."""
    kriging = Kriging(Covariance(Shape("exponential"), RANGE, 1.0)).fit(wells_of(x, y, values), Progress())
    nodes = (axis.ravel() for axis in LATTICE.nodes())
    return in_pieces(lambda x, y: kriging.estimate(x, y)._asdict(), *nodes, Workers(1), Progress())


def _beside_peers():
    wells = _wells()
    ours, theirs = _ours(*wells), _pykrige(*wells)
    difference = max(
        np.abs(ours[key] - peer.ravel()).max() for key, peer in zip(("values", "variance"), theirs, strict=True)
    )
    yield Figure("Kriging, 850 wells: largest difference from PyKrige", difference, "", at_most=1e-6)
    peers = {
        "PyKrige": best_seconds(lambda: _pykrige(*wells)),
        "GSTools": best_seconds(lambda: _gstools(*wells), 1),
        "gstlearn": best_seconds(lambda: _gstlearn(*wells), 1),
    }
    seconds, listed = (
        best_seconds(lambda: _ours(*wells), 5),
        ", ".join(f"{name} {took:.2f} s" for name, took in peers.items()),
    )
    what = "Kriging with variance, 850 wells onto 209 × 161: speed over the fastest peer's"
    yield Figure(what, min(peers.values()) / seconds, at_least=5, detail=f"{seconds:.2f} s; {listed}")
    seconds = best_seconds(lambda: mapped(points_of(*wells), method="idw", anisotropy="local", **GRID))
    detail = f"{seconds:.2f} s, with the global ellipse, validation and the error map"
    yield Figure(
        "Local anisotropy and its map: speed over PyKrige's plain map",
        peers["PyKrige"] / seconds,
        at_least=1,
        detail=detail,
    )
    yield Figure("The automatic map of the same wells", best_seconds(lambda: mapped(points_of(*wells), **GRID), 1), "s")


def _large_map(count, nodes, method):
    """Seconds and peak gigabytes, in a process of its own."""
    command = [sys.executable, "-m", __spec__.name, str(count), str(nodes), method]
    return json.loads(subprocess.run(command, check=True, capture_output=True, text=True).stdout)


def _measure_here(count, nodes, method):
    x, y = scattered(count, 0)
    values = (
        np.sin(x / 700) * np.cos(y / 500) + 0.3 * np.sin((x + y) / 90) + np.random.default_rng(1).normal(0, 0.03, count)
    )
    mapped(points_of(x[:70], y[:70], values[:70]), method=method, **over(cells=5))
    process, peak, is_done = psutil.Process(), 0, threading.Event()

    def watch():
        nonlocal peak
        while not is_done.wait(0.02):
            peak = max(peak, process.memory_info().rss)

    threading.Thread(target=watch, daemon=True).start()
    seconds = best_seconds(lambda: mapped(points_of(x, y, values), method=method, **over(cells=nodes - 1)), 1)
    is_done.set()
    return seconds, peak / 1e9


def run():
    with on_one_core():
        yield from _beside_peers()
    (small, _), (large, memory) = _large_map(25_000, 500, "auto"), _large_map(100_000, 1000, "auto")
    yield Figure(
        "100,000 points onto 1000 × 1000, with defaults: memory", memory, "GB", at_most=2, detail=f"{large:.1f} s"
    )
    yield Figure("The same: time over that for a quarter of the points and nodes", large / small, at_most=5)
    for method in ("kriging", "kernel", "idw", "spline"):
        seconds, memory = _large_map(115_000, 200, method)
        yield Figure(f"115,000 points, {method}: memory", memory, "GB", at_most=2, detail=f"{seconds:.1f} s")


if __name__ == "__main__":
    print(json.dumps(_measure_here(int(sys.argv[1]), int(sys.argv[2]), sys.argv[3])))
