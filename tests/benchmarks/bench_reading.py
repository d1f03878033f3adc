"""Reading tables and logs: growth with size, speed beside the usual readers, and paths beside a contractor's."""

import tempfile
from pathlib import Path

import lasio
import numpy as np

from interwell.core.errors import LimitError
from interwell.core.formats.reading import read_file
from interwell.core.formats.wells.merging import merge_wells
from interwell.core.limits import MOST_TEXT_BYTES
from interwell.core.project.importing.importer import import_files
from interwell.core.project.project import Project
from tests.benchmarks.measure import Figure, best_seconds, peak_bytes
from tests.core.formats.saved import las
from tests.support import SHARED_DATA


def write_log(path, rows, well="A"):
    table = np.column_stack([0.1 * np.arange(rows), np.random.default_rng(0).normal(50, 9, (rows, 12))])
    curves = "\n".join(f"C{at}. :" for at in range(12))
    np.savetxt(path, table, "%11.4f", header=las("", curves, well).rstrip(), comments="")


def write_horizon(path, rows):
    at = np.arange(rows)
    np.savetxt(path, np.column_stack([5e5 + 25 * (at % 500), 6e6 + 25 * (at // 500), 1500 + np.sin(at)]), "%.2f")


def write_named_points(path, rows):
    table = np.random.default_rng(0).uniform(0, 1e5, (rows, 3))
    lines = (f"Скв {at};{x:.2f};{y:.2f};{value:.4f}\n".replace(".", ",") for at, (x, y, value) in enumerate(table))
    path.write_text("Скважина;X;Y;Пористость\n" + "".join(lines), "cp1251")


def growth(folder):
    kinds = (
        ("LAS", write_log, 30_000),
        ("XYZ horizon", write_horizon, 200_000),
        ("CSV of named points", write_named_points, 20_000),
    )
    for title, write, usual in kinds:
        costs = []
        for rows in (usual, 10 * usual):
            write(path := folder / "data.txt", rows)
            costs.append(
                (best_seconds(lambda path=path: read_file(path)), peak_bytes(lambda path=path: read_file(path)))
            )
        (seconds, memory), size = costs[1], path.stat().st_size
        detail = f"{10 * usual:,} rows, {size / 1e6:.0f} MB: {seconds:.2f} s, {memory / 1e6:.0f} MB"
        yield Figure(f"{title}, ten times the rows: time", seconds / costs[0][0], at_most=13, detail=detail)
        yield Figure(f"{title}, ten times the rows: memory", memory / costs[0][1], at_most=11)


def beside_lasio(folder):
    write_log(path := folder / "log.las", 30_000)
    ours, theirs = best_seconds(lambda: read_file(path)), best_seconds(lambda: lasio.read(path))
    yield Figure("Reading LAS, speed over lasio's", theirs / ours, at_least=1, detail=f"{ours:.3f} s")


def many_wells(folder):
    seconds = []
    for count in (100, 1000):
        (field := folder / str(count)).mkdir()
        for at in range(count):
            write_log(field / f"W-{at}.las", 200, f"w {at}")
        (field / "heads.csv").write_text("Well,X,Y,KB\n" + "".join(f"W-{at},{at},{at % 7},30\n" for at in range(count)))
        with Project.create(folder / f"project {count}") as project:
            seconds.append(best_seconds(lambda field=field, project=project: import_files(project, [field]), 1))
    yield Figure(
        "Importing 1,000 wells over 100: time", seconds[1] / seconds[0], at_most=13, detail=f"{seconds[1]:.1f} s"
    )


def refusal(folder):
    with (path := folder / "huge.csv").open("wb") as stream:
        stream.write(b"1,2,3\n" * 20_000)
        stream.truncate(MOST_TEXT_BYTES + 1)

    def refuse():
        try:
            read_file(path)
        except LimitError:
            return
        raise AssertionError("the file was not refused")

    yield Figure("Refusing a text file past the limit", best_seconds(refuse), "s", at_most=1)


def beside_contractor():
    if (path := SHARED_DATA / "formats/table/deviation_colorado.csv").exists():
        reading = read_file(path)
        (well,) = merge_wells(reading.wells).wells.values()
        md, tvd = (0.3048 * reading.source.find(name).numbers for name in ("MD", "TVD"))
        misfit = np.abs(well.path.at(md)[2] + well.head.kb - tvd).max()
        yield Figure(
            "Largest difference from a contractor's TVD", 1000 * misfit, "mm", at_most=10, detail=f"{md[-1]:.0f} m long"
        )


def run():
    with tempfile.TemporaryDirectory() as folder:
        for figures in (growth, beside_lasio, many_wells, refusal):
            yield from figures(Path(folder))
    yield from beside_contractor()
