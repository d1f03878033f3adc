"""Conditional realizations beside GSTools and gstlearn, all on one thread, and the memory of large runs."""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import numpy as np
import psutil

from interwell.core.geostat.observations import prepare
from interwell.core.maps.extent import GridSettings
from interwell.core.progress import Progress
from interwell.core.splines.build import prepare_simulation
from interwell.core.splines.settings import SimulationSettings
from interwell.core.splines.simulation.realizations import draw_into
from interwell.core.workers import Workers
from tests.core.splines.fields import paper_field

from .measure import Figure, best_seconds, on_one_core

COUNT, AMPLITUDE = 100, 5.5
LENGTHS_IN_RANGE = 4.0


def ours(wells, lattice, range_):
    given = SimulationSettings(stabiliser="surface", range=range_, amplitude=AMPLITUDE, noise=0, ratio=1, trend="none")
    prepared = prepare_simulation(wells, lattice, given, 1, Progress())
    draw_into(np.empty((COUNT, *lattice.shape), np.float32), prepared.simulator, 1, Workers(1), Progress())


def gstools_seconds(wells, lattice, range_):
    import gstools

    gstools.config.NUM_THREADS = 1
    axes = [lattice.x_step * np.arange(lattice.columns), lattice.y_step * np.arange(lattice.rows)]
    start = time.perf_counter()
    model = gstools.Matern(dim=2, var=AMPLITUDE**2, len_scale=range_ / LENGTHS_IN_RANGE, nu=1)
    field = gstools.CondSRF(gstools.krige.Ordinary(model, (wells.x, wells.y), wells.values))
    field.set_pos(axes, "structured")
    for seed in range(COUNT):
        field(seed=seed)
    return time.perf_counter() - start


def gstlearn_seconds(wells, lattice, range_):
    import gstlearn as gl

    data = gl.Db.create()
    for name, column in (("x", wells.x), ("y", wells.y), ("z", wells.values)):
        data[name] = column
    data.setLocators(["x", "y"], gl.ELoc.X)
    data.setLocator("z", gl.ELoc.Z)
    grid = gl.DbGrid.create([lattice.columns, lattice.rows], [lattice.x_step, lattice.y_step], [0, 0])
    model = gl.Model.createFromParam(gl.ECov.MATERN, range=range_, sill=AMPLITUDE**2, param=1)
    before, start = grid.getNColumn(), time.perf_counter()
    gl.simulateSPDE(data, grid, model, nbsimu=COUNT, useCholesky=1)
    seconds = time.perf_counter() - start
    assert grid.getNColumn() == before + COUNT
    return seconds


def command(points, options):
    """The seconds and the greatest resident memory of `interwell simulate`, from its start to its last file."""
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "wells.csv")
        np.savetxt(
            table, np.column_stack([points.x, points.y, points.values]), "%.3f", ",", header="X,Y,Z", comments=""
        )
        program = "import sys; from interwell.app.cli.main import main; sys.exit(main())"
        words = ["simulate", str(table), "--value", "Z", "--out", str(Path(folder, "out")), *options.split()]
        start, peak = time.perf_counter(), 0
        process = psutil.Popen([sys.executable, "-c", program, *words], stderr=subprocess.DEVNULL)
        while process.poll() is None:
            with suppress(psutil.Error):
                peak = max(peak, process.memory_info().rss)
            time.sleep(0.01)
        assert process.returncode == 0
        return time.perf_counter() - start, peak


def speed_figures(points, trend, extent):
    wells = prepare(points)
    wells = wells.with_values(wells.values - trend.sample(wells.x, wells.y))
    lattice = GridSettings(**extent).lattice(wells.x, wells.y)
    seconds = {range_: best_seconds(lambda range_=range_: ours(wells, lattice, range_)) for range_ in (2750, 8000)}
    for range_, least in ((2750, 3), (8000, 1)):
        peer = gstlearn_seconds(wells, lattice, range_)
        what = f"100 realizations, 850 wells, 209 × 161 nodes, range {range_ / 1000:g} km: speed over gstlearn"
        yield Figure(
            what, peer / seconds[range_], at_least=least, detail=f"{seconds[range_]:.2f} s against {peer:.1f} s"
        )
    peer = gstools_seconds(wells, lattice, 2750)
    detail = f"against {peer:.0f} s"
    yield Figure(
        "The same at 2.75 km: speed over GSTools",
        peer / seconds[2750],
        at_least=25,
        detail=f"{seconds[2750]:.2f} s {detail}",
    )
    usual = "--count 100 --step 250 --extent 0 52000 0 40000"
    whole = min(command(points, f"{usual} --threads 1")[0] for _ in range(2))
    yield Figure(
        "The whole command, which also fits the model and writes the files: speed over GSTools with the model given",
        peer / whole,
        at_least=10,
        detail=f"{whole:.1f} s {detail}",
    )


def run():
    points, trend, extent = paper_field(2)
    with on_one_core():
        yield from speed_figures(points, trend, extent)
    seconds = min(command(points, "--count 100 --step 250 --extent 0 52000 0 40000")[0] for _ in range(2))
    yield Figure("The whole command on every core", seconds, "s")
    square = "--extent 0 49950 0 49950 --step 50 --count 10"
    for options in (
        "--stabiliser surface",
        "--stabiliser curvature",
        "--stabiliser curvature --conditioning published --smoothness 5",
    ):
        seconds, peak = command(points, f"{square} {options}")
        yield Figure(
            f"1000 × 1000 nodes, {options}: memory", peak / 1e9, "GB", at_most=4, detail=f"10 in {seconds:.0f} s"
        )
    seconds, peak = command(points, "--extent 0 49900 0 49900 --step 100 --count 1000")
    yield Figure(
        "1,000 realizations of 500 × 500 nodes: memory", peak / 1e9, "GB", at_most=2, detail=f"{seconds:.0f} s"
    )
