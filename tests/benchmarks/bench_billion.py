"""Import, build, display and export a very large cube, beside one of 20 million cells.

`python -m tests.benchmarks.bench_billion CELLS` takes another size. A billion cells need 26 GB of temporary disk.
"""

import json
import multiprocessing
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import psutil

from interwell.core.formats.segy.reading import read_segy
from interwell.core.formats.segy.writing import write_segy
from interwell.core.messages import message
from interwell.core.project.exporting import export
from interwell.core.project.importing.importer import import_files
from interwell.core.project.project import Project
from interwell.core.project.proposal import propose
from interwell.core.project.recipes.cubes.property_cube import PropertyCube
from tests.benchmarks.large_survey import large_field
from tests.benchmarks.measure import Figure

USUAL_CELLS = 2e7
SLICES = 20


def peak_memory():
    if sys.platform == "win32":
        return psutil.Process().memory_info().peak_wset
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def display(project, result):
    """In the real window: a horizon slice, then some time slices, inlines and crosslines."""
    from PySide6.QtCore import Qt
    from PySide6.QtTest import QTest

    from interwell.app.startup import Launcher

    launcher = Launcher()
    launcher.take_charge()
    window, session = launcher.window, launcher.window.session
    session.open(project)
    session.show(result.id)
    launcher.settle()
    session.set_display(horizon=None, sample=200)
    for tab, choices in (("map", {}), ("section", {}), ("section", {"direction": "crossline"})):
        window.tabs.bring_forward(tab)
        session.set_tab_choices(tab, **choices)
        titles = set()
        for _ in range(SLICES):
            launcher.settle()
            titles.add(window.tabs.current.view.drawing.title)
            QTest.keyClick(window.tabs.current.view, Qt.Key.Key_PageDown)
        assert len(titles) == SLICES
    launcher.settle()
    return window


def whole_path(cells):
    """Seconds of each stage on the clock and of the processors, the cell count, and this process's peak memory."""
    stages = {}

    @contextmanager
    def stage(name):
        start = time.perf_counter(), time.process_time()
        yield
        stages[name] = time.perf_counter() - start[0], time.process_time() - start[1], peak_memory()

    with tempfile.TemporaryDirectory() as scratch:
        folder, (seismic, wells, horizons) = Path(scratch), large_field(cells)
        write_segy(seismic, folder / "seismic.sgy")
        project = Project.create(folder / "project")
        with project.edit(message("Import")) as edit:
            for well in wells:
                edit.add(well.name, well)
            for name, horizon in zip(("Top", "Base"), horizons, strict=True):
                edit.add(name, horizon, role="horizon")
        with stage("import"):
            import_files(project, [folder / "seismic.sgy"])
        with stage("build"):
            result = project.run(propose(PropertyCube, project.contents, method="published", window=22))
        with stage("display"):
            window = display(project, result)
        cube = project.contents.load(result.id)
        with stage("export"):
            export(cube, folder / "property.sgy")
        last_traces = read_segy(folder / "property.sgy").cube.values[-1, -5:]
        np.testing.assert_array_equal(last_traces, cube.values[-1, -5:])
        assert np.isfinite(last_traces).mean() > 0.85
        window.close()
    return stages, int(np.prod(seismic.survey.shape))


def in_a_new_process(cells):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        return process.submit(whole_path, cells).result()


def run(cells=1e9):
    in_a_new_process(1e6)  # Compiles the kernels.
    (usual, usual_cells), (large, cells) = map(in_a_new_process, (USUAL_CELLS, cells))
    detail = ", ".join(f"{peak / 1e9:.2f} after {name}" for name, (_, _, peak) in large.items())
    yield Figure(
        f"Peak memory with {cells / 1e6:,.0f} million cells", large["export"][2] / 1e9, "GB", at_most=2, detail=detail
    )
    for what, names in {**{name: [name] for name in large}, "whole path": list(large)}.items():
        (before, busy_before), (after, busy) = (
            np.sum([each[name][:2] for name in names], axis=0) for each in (usual, large)
        )
        scale = usual_cells / cells
        detail = f"{after:.1f} s against {before:.1f} s; in processor time {scale * busy / busy_before:.2f} ×"
        yield Figure(f"Time a cell over that at 20 million: {what}", scale * after / before, at_most=1.3, detail=detail)


if __name__ == "__main__":
    for figure in run(float(sys.argv[1])):
        print(json.dumps(vars(figure), ensure_ascii=False))
