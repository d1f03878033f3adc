"""SEG-Y and grids beside segyio and xtgeo, and their cost at ten times the usual size."""

import tempfile
import time
from functools import partial
from pathlib import Path

import numpy as np
import segyio
import xtgeo

from interwell.core.formats.registry import writers_of
from interwell.core.formats.segy.reading import read_segy
from interwell.core.formats.segy.writing import segy_outputs, write_segy
from interwell.core.formats.writing import write_file
from interwell.core.model import Lattice, Polylines, Surface
from interwell.core.progress import Progress
from interwell.core.workers import Workers
from tests.benchmarks.large_survey import large_field
from tests.benchmarks.measure import Figure, best_seconds, on_one_core, peak_bytes
from tests.core.formats.saved import read_grid, read_lines

PARTS = ("property", "unknown", "error")


def copy_tile(job, tile):
    source, outputs = job
    block = source[tile]
    for output in outputs:
        output[tile] = block


def stream(source, folder):
    """The cube command's reading and writing, with nothing between."""
    cube = read_segy(source).cube
    with segy_outputs({part: folder / f"{part}.sgy" for part in PARTS}, cube) as allocate:
        job = cube.values, [allocate.cube(part, cube.survey) for part in PARTS]
        list(Workers().map(copy_tile, job, cube.survey.tiles(), Progress()))


def with_segyio(source, folder):
    """Its quickest way: the headers come with a copy of the file."""
    with segyio.open(str(source), ignore_geometry=True) as file:
        traces = file.trace.raw[:]
    for part in PARTS:
        (path := folder / f"{part}.sgy").write_bytes(source.read_bytes())
        with segyio.open(str(path), "r+", ignore_geometry=True) as file:
            file.trace[:] = traces


def seconds_into_an_empty_folder(action, source):
    times = []
    for _ in range(3):
        with tempfile.TemporaryDirectory() as folder:
            start = time.perf_counter()
            action(source, Path(folder))
            times.append(time.perf_counter() - start)
    return min(times)


def seismic(folder):
    costs = []
    for cells in (2e7, 2e8):
        write_segy(large_field(cells)[0], source := folder / "seismic.sgy")
        with on_one_core():
            seconds = seconds_into_an_empty_folder(stream, source)
        costs.append((seconds, peak_bytes(partial(stream, source, folder))))
        if cells == 2e7:
            theirs = seconds_into_an_empty_folder(with_segyio, source)
            detail = f"20 million cells: {seconds:.2f} s against {theirs:.2f} s"
            yield Figure(
                "SEG-Y in and three out, time over segyio's, one thread each",
                seconds / theirs,
                at_most=1,
                detail=detail,
            )
    yield from tenfold("SEG-Y in and three out", costs)


def tenfold(what, costs):
    (seconds, memory), (more_seconds, more_memory) = costs
    yield Figure(
        f"{what}: time at ten times the size", more_seconds / seconds, at_most=15, detail=f"{more_seconds:.2f} s"
    )
    yield Figure(
        f"{what}: memory at ten times the size", more_memory / memory, at_most=12, detail=f"{more_memory / 1e6:.0f} MB"
    )


def surface_of(columns, rows):
    lattice = Lattice(5e5, 65e5, 25, 25, columns, rows)
    return Surface(lattice, np.random.default_rng(0).normal(1500, 50, lattice.shape))


def lines_of(count):
    return Polylines(tuple(np.random.default_rng(0).normal(5e5, 900, (count, 50, 3))))


def round_trip(write, read, data, path):
    write(data, path)
    read(path)


def grids_and_lines(folder):
    surface, path = surface_of(209, 161), folder / "a.gri"
    other = xtgeo.RegularSurface(209, 161, 25, 25, values=surface.values.T)
    ours = best_seconds(lambda: write_file(surface, folder / f"{time.time_ns()}.gri", durable=False), 50)
    theirs = best_seconds(lambda: other.to_file(folder / f"{time.time_ns()}.gri"), 50)
    yield Figure(
        "Writing 209 × 161 Irap binary, time over xtgeo's", ours / theirs, at_most=1, detail=f"{1000 * ours:.2f} ms"
    )
    kinds = (
        (
            writers_of(Surface),
            partial(write_file, durable=False),
            read_grid,
            (surface_of(209, 161), surface_of(661, 509)),
        ),
        (writers_of(Polylines), write_file, read_lines, (lines_of(30), lines_of(300))),
    )
    for formats, write, read, sizes in kinds:
        for each in formats:
            trips = [partial(round_trip, write, read, data, path.with_suffix(f".{each.extension}")) for data in sizes]
            yield from tenfold(each.label, [(best_seconds(trip), peak_bytes(trip)) for trip in trips])


def run():
    with tempfile.TemporaryDirectory() as scratch:
        yield from seismic(Path(scratch))
        yield from grids_and_lines(Path(scratch))
