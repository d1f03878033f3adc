import json

import numpy as np
import pytest

from interwell.app.cli.main import main
from interwell.core.formats.writing import write_file
from interwell.core.geostat.ellipses import angle_between
from interwell.core.model import Lattice, Surface
from tests.core.formats.saved import read_grid
from tests.core.maps.fields import gaussian_field, scattered

EXTENT = ["--extent", "-2e2", "6000", "0", "5000", "--step", "200"]


@pytest.fixture
def command(tmp_path, monkeypatch):
    """Runs `interwell map` on a table of 50 wells."""
    monkeypatch.chdir(tmp_path)
    x, y = scattered(50, 0)
    columns = [x, y, gaussian_field(x, y, 8000, 1500, 70, 0), 10 * (x > 3100), x * y / 1e6]
    np.savetxt("wells.csv", np.column_stack(columns), delimiter=",", header="X,Y,Top,Throw,Saddle", comments="")
    return lambda *words: main(["map", "wells.csv", *words])


def test_the_grid_and_the_report_keep_the_contract(command, tmp_path):
    more = [
        "--report",
        "report.json",
        "--error",
        "error.gri",
        "--unknown",
        "unknown.asc",
        "--residuals",
        "residuals.csv",
    ]
    assert command("--value", "Top", "--out", "top.asc", "--anisotropy", "none", *EXTENT, *more) == 0
    grids = [read_grid(tmp_path / name) for name in ("top.asc", "error.gri", "unknown.asc")]
    assert all(grid.lattice.bounds == (-200, 6000, 0, 5000) and np.isfinite(grid.values).all() for grid in grids)
    assert grids[1].values.min() >= 0 and grids[2].values.max() <= 1
    report = json.loads((tmp_path / "report.json").read_text(encoding="utf-8"))
    # The estimate is given although it was not used.
    assert report["anisotropy"]["significant"] is True and report["ellipse"] is None
    assert angle_between(report["anisotropy"]["azimuth"], 70) < 10 and report["anisotropy"]["ratio"] < 0.4
    assert len((tmp_path / "residuals.csv").read_text(encoding="utf-8").splitlines()) == 51


def test_faults_and_a_boundary_come_from_files(command, tmp_path):
    (tmp_path / "fault.bln").write_text("2,1\n3100,-500\n3100,7000\n")
    (tmp_path / "area.bln").write_text("4,1\n-300,-100\n7000,-100\n7000,3100\n-300,3100\n")
    words = [
        "--value",
        "Throw",
        "--out",
        "throw.zmap",
        "--method",
        "idw",
        "--faults",
        "fault.bln",
        "--boundary",
        "area.bln",
    ]
    assert command(*words, *EXTENT) == 0
    grid = read_grid(tmp_path / "throw.zmap")
    x, y = grid.lattice.nodes()
    assert grid.values == pytest.approx(np.where(y < 3100, 10.0 * (x > 3100), np.nan), abs=1e-6, nan_ok=True)


def test_a_guide_comes_from_a_grid_file(command, tmp_path):
    lattice = Lattice(-200, 0, 200, 200, 32, 31)
    write_file(Surface(lattice, np.prod(lattice.nodes(), axis=0) / 1000), tmp_path / "guide.irap")
    assert command("--value", "Saddle", "--out", "saddle.irap", "--guide", "guide.irap", *EXTENT) == 0
    grid = read_grid(tmp_path / "saddle.irap")
    assert grid.values == pytest.approx(np.prod(grid.lattice.nodes(), axis=0) / 1e6, abs=1e-3)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--value", "Base"], "Base"),
        (["--out", "top.png"], "png"),
        (["--step", "0"], "Grid step"),
        (["--step", "0.0006"], "nodes"),
        (["--extent", "5", "1", "0", "9"], "no room"),
        (["--method", "idw", "--variance", "variance.asc"], "--variance needs --method kriging"),
        (["--faults", "absent.bln"], "absent.bln"),
        (["--exclude", "W-99"], "W-99"),
    ],
)
def test_what_the_user_can_mend_is_named_and_nothing_is_written(command, tmp_path, capsys, words, cause):
    assert command("--value", "Top", "--out", "top.asc", *words) == 2
    assert cause in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["wells.csv"]


def test_no_output_replaces_an_input(command, tmp_path, capsys):
    before = (tmp_path / "wells.csv").read_bytes()
    assert command("--value", "Top", "--out", "top.asc", "--residuals", str(tmp_path / "wells.csv")) == 2
    assert "is an input" in capsys.readouterr().err and (tmp_path / "wells.csv").read_bytes() == before
