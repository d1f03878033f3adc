"""Double kriging beside the paper's rule in batched NumPy, and the whole command beside plain segyio."""

import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np

from interwell.core.cubes.solver.double_kriging import TargetCells, Weighting, krige, seismic_alone
from interwell.core.progress import Progress
from interwell.core.workers import Workers

from .bench_files import with_segyio
from .layered_survey import WINDOW, LayeredSurvey
from .measure import Figure, best_seconds, on_one_core

# By the count of wells: the least speed over NumPy of the kernel and of the whole command, for each thread.
TARGETS = {7: (15, 4), 30: (75, 30)}


def run():
    layered = LayeredSurvey()
    cells = layered.truth.size
    with tempfile.TemporaryDirectory() as folder:
        words, logs = layered.write(Path(folder), max(TARGETS))
        copying = best_seconds(lambda: with_segyio(Path(folder) / "seismic.sgy", Path(folder)), 2)
        for wells, (for_kernel, for_command) in TARGETS.items():
            study = layered.job(wells).study()
            with on_one_core():
                plain, tuned = numpy_rate(study), kernel_rate(study)
            detail = f"{tuned / 1e6:.1f} against {plain / 1e6:.3f} million cells a second"
            yield Figure(
                f"Kernel over NumPy, one thread each, {wells} wells", tuned / plain, at_least=for_kernel, detail=detail
            )
            line = [*words, "--logs", *logs[:wells]]
            published = [*line, "--method", "published", "--window", WINDOW]
            with on_one_core():
                seconds = best_seconds(partial(command, published), 2)
            yield Figure(
                f"Whole published command over NumPy, one thread each, {wells} wells",
                cells / plain / seconds,
                at_least=for_command,
                detail=f"{seconds:.1f} s for {cells / 1e6:.0f} million cells; NumPy's time is extrapolated",
            )
            yield Figure(
                f"Its time over segyio's reading and writing, one thread each, {wells} wells",
                seconds / copying,
                at_most=3 if wells == 7 else None,
                detail=f"segyio takes {copying:.1f} s, its headers copied with the file",
            )
            for method, asked in (("published", published), ("default", line)):
                seconds = best_seconds(partial(command, [*asked, "--threads", 2]), 2)
                yield Figure(f"Whole {method} command on two threads, {wells} wells", seconds, "s")


def command(words):
    start = "import sys; from interwell.app.cli.main import main; sys.exit(main())"
    subprocess.run([sys.executable, "-c", start, *map(str, words)], check=True, capture_output=True)


def kernel_rate(study):
    """Cells a second."""
    tiles = [study.traces(*tile) for tile in study.survey.tiles()[:12] if tile[1].stop - tile[1].start == 32]
    levels, wells = np.arange(0, study.layering.count, 2), study.well_traces()
    levels = levels[np.isfinite(study.logs.values[levels]).all(axis=1)]
    weighting = Weighting(study.layering.half_window(WINDOW), seismic_alone(study.extent))

    def solve(_, traces):
        return krige(
            study.logs.values, wells, traces, TargetCells.everywhere(len(traces.x), levels), weighting
        ).estimate.size

    counts = []
    return 1 / best_seconds(lambda: counts.append(sum(Workers(1).map(solve, None, tiles, Progress())))) * counts[0]


def numpy_rate(study):
    """Cells a second, on samples that are already in memory and flat."""
    traces = np.float64(study.traces(slice(0, 200, 5), slice(0, 200, 4)).values[:, ::2])
    at_wells, logs = study.along_wells(study.well_traces().traces.values)[::2].T, study.logs.values[::2]
    half, samples = int(WINDOW / 4), range(100, 400, 10 if len(at_wells) < 10 else 100)

    def solve():
        for sample in samples:
            window = slice(sample - half, sample + half + 1)
            by_the_papers_rule(traces[:, window], at_wells[:, window]) @ logs[sample]

    return len(traces) * len(samples) / best_seconds(solve)


def by_the_papers_rule(traces, wells):
    """Solve every trace's system, drop the wells of negative weight, and solve again those that had any."""
    count = len(wells)
    matrix, targets = np.ones((count + 1, count + 1)), np.ones((len(traces), count + 1))
    matrix[:count, :count], matrix[count, count] = wells @ wells.T + 1e-6 * np.mean(wells**2) * np.eye(count), 0
    targets[:, :count] = traces @ wells.T
    kept, weights, left = np.ones(targets.shape, bool), np.zeros((len(traces), count)), np.arange(len(traces))
    while len(left):
        systems = np.where(kept[left, :, None] & kept[left, None, :], matrix, np.eye(count + 1))
        weights[left] = np.linalg.solve(systems, (targets[left] * kept[left])[..., None])[:, :count, 0]
        kept[left, :count] &= weights[left] >= 0
        left = left[(weights[left] < 0).any(axis=1)]
    return weights
