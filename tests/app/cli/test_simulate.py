import json

import numpy as np
import pytest
import xtgeo

from interwell.app.cli.main import main
from interwell.core.formats.writing import write_file
from tests.core.formats.saved import read_grid
from tests.core.splines.fields import depth_points, surface_of

POINTS = depth_points(20)
GRID = ["--extent", "0", "6000", "0", "6000", "--step", "100"]
GIVEN = ["--stabiliser", "surface", "--range", "2000", "--amplitude", "10", "--noise", "0", "--ratio", "1"]


@pytest.fixture
def simulate(tmp_path):
    rows = [
        f"W{k},{x},{y},{z},{'Sand' if z > 2400 else 'Clay'}"
        for k, (x, y, z) in enumerate(zip(POINTS.x, POINTS.y, POINTS.values, strict=True))
    ]
    (tmp_path / "wells.csv").write_text("\n".join(["Well,X,Y,Top,Facies", *rows]))

    def simulate(*words, value="Top", count=5):
        common = [str(tmp_path / "wells.csv"), "--value", value, "--count", str(count), "--out", str(tmp_path / "out")]
        return main(["simulate", *common, *GRID, *map(str, words)])

    return simulate


def report_in(folder):
    return json.loads((folder / "out" / "report.json").read_text(encoding="utf-8"))


def test_the_files_of_the_contract_are_written_and_agree(simulate, tmp_path):
    assert simulate("--seed", 0) == 0
    names = [f"realization_000{k}" for k in range(1, 6)]
    expected = {*(f"{name}.gri" for name in (*names, "expectation", "std", "q10", "q50", "q90")), "report.json"}
    assert {path.name for path in (tmp_path / "out").iterdir()} == expected
    grids = {name: xtgeo.surface_from_file(tmp_path / "out" / f"{name}.gri") for name in (*names, "q50", "std")}
    stack = np.array([grids[name].values for name in names])
    np.testing.assert_allclose(grids["q50"].values, np.median(stack, axis=0), atol=1e-3)
    np.testing.assert_allclose(grids["std"].values, stack.std(axis=0, ddof=1), atol=1e-3)
    at_wells = [grids[names[3]].get_value_from_xy(place) for place in zip(POINTS.x, POINTS.y, strict=True)]
    np.testing.assert_allclose(at_wells, POINTS.values, atol=0.01)
    assert report_in(tmp_path)["seed"] == 0


def test_the_published_method_takes_a_ratio_a_trend_file_and_a_format(simulate, tmp_path):
    write_file(surface_of(lambda x, y: 2400 + x / 1000), tmp_path / "trend.zmap")
    options = ["--conditioning", "published", "--smoothness", "5:1", "--misfit", 0.05, "--format", ".asc"]
    assert simulate(*options, "--trend", tmp_path / "trend.zmap") == 0
    first = read_grid(tmp_path / "out" / "realization_0001.asc")
    assert np.abs(first.sample(POINTS.x, POINTS.y) - POINTS.values).max() == pytest.approx(0.05, abs=0.003)
    departures = first.values - first.lattice.nodes()[0] / 1000
    assert departures.std() == pytest.approx((POINTS.values - POINTS.x / 1000).std(), rel=1e-3)
    assert report_in(tmp_path)["settings"]["smoothness"] == 5


def test_a_level_and_a_contact_add_a_probability_and_volumes(simulate, tmp_path):
    assert simulate(*GIVEN, "--level", 2400, "--contact", 2400, "--direction", "depth") == 0
    stack = np.array([read_grid(path).values for path in sorted((tmp_path / "out").glob("realization_*"))])
    np.testing.assert_allclose(
        read_grid(tmp_path / "out" / "probability.gri").values, (stack < 2400).mean(axis=0), atol=1e-6
    )
    volumes = np.trapezoid(np.trapezoid(np.maximum(2400 - stack, 0), dx=100), dx=100)
    assert report_in(tmp_path)["rock_volume"]["p90"] == pytest.approx(np.quantile(volumes, 0.1))
    assert (tmp_path / "out" / "volumes.csv").exists()


def test_a_column_of_words_gives_facies(simulate, tmp_path):
    assert simulate(value="Facies") == 0
    assert report_in(tmp_path)["categories"] == ["Clay", "Sand"]
    sand = read_grid(tmp_path / "out" / "probability_2.gri").values
    assert sand.mean() == pytest.approx(np.mean(POINTS.values > 2400), abs=0.01)


def test_realizations_left_from_a_longer_run_are_pointed_out(simulate, capsys):
    assert simulate(*GIVEN) == simulate(*GIVEN, count=2) == 0
    assert "after number 2 from an earlier run" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--count", 0], "at least 1"),
        (["--count", 100000], "at most 9999"),
        (["--seed", -1], "at least 0"),
        (["--format", "png"], "names no grid format"),
        (["--smoothness", "5:0"], "must be a number"),
        (["--step", 0.0006], "nodes"),
        (["--trend", "absent.gri"], "not found"),
        (["--value", "Base"], "Base"),
        (["--thickness", 10], "--thickness has no effect"),
        (["--conditioning", "published", "--range", 900], "--range has no effect"),
        (["--least", 5, "--greatest", 1], "above the greatest"),
    ],
)
def test_bad_input_exits_with_two_and_writes_nothing(simulate, tmp_path, capsys, words, cause):
    assert simulate(*words) == 2
    assert cause in capsys.readouterr().err and not list(tmp_path.glob("out/*"))


def test_a_trend_in_the_output_folder_is_not_replaced(simulate, tmp_path, capsys):
    assert simulate(*GIVEN, count=2) == 0
    before = {path: path.read_bytes() for path in (tmp_path / "out").iterdir()}
    assert simulate(*GIVEN, "--trend", tmp_path / "out" / "expectation.gri", count=2) == 2
    assert "is an input" in capsys.readouterr().err
    assert {path: path.read_bytes() for path in (tmp_path / "out").iterdir()} == before
