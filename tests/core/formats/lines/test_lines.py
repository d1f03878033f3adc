import json

import numpy as np
import pytest
import xtgeo
from hypothesis import given
from hypothesis import strategies as st

from interwell.core.errors import FileError
from interwell.core.formats.writing import write_file
from interwell.core.model import Polylines
from tests.core.formats.saved import kind_of, read_lines
from tests.support import shared_data

from ..resaved import RESAVED

EXTENSIONS = ["bln", "xyz", "zmap"]


def faults(lengths=(4, 2, 7), seed=0):
    random = np.random.default_rng(seed)
    return Polylines(tuple((random.normal((5e5, 65e5, 0), 900, (length, 3))).round(3) for length in lengths))


def assert_same(found, expected):
    assert [len(line) for line in found] == [len(line) for line in expected]
    np.testing.assert_allclose(np.concatenate(found), np.concatenate(expected), rtol=1e-12)


def test_the_reference_files():
    folder = shared_data("formats")
    for entry in json.loads((folder / "expected.json").read_bytes()):
        assert kind_of(folder / entry["file"]) == entry["kind"], entry["file"]
        if entry["kind"] == "polygon":
            lines = read_lines(folder / entry["file"]).lines
            assert [len(line) for line in lines] == entry["expect"]["points_per_line"]
            assert max(line[:, 1].max() for line in lines) == pytest.approx(entry["expect"]["y_max"])


@pytest.mark.parametrize("extension", EXTENSIONS)
@given(st.lists(st.integers(2, 9), min_size=1, max_size=5), st.integers(0, 99))
def test_a_round_trip_under_any_name(tmp_path_factory, extension, lengths, seed):
    lines, path = faults(lengths, seed), tmp_path_factory.getbasetemp() / f"разломы.{extension}"
    assert write_file(lines, path, ["Зоны: ошибка"]) == []
    assert_same(read_lines(path.replace(path.with_suffix(".txt"))).lines, lines.lines)


@pytest.mark.parametrize("change", RESAVED)
@pytest.mark.parametrize("extension", EXTENSIONS)
def test_text_saved_again_reads_the_same(tmp_path, extension, change):
    path = tmp_path / f"a.{extension}"
    write_file(faults(), path)
    path.with_suffix(".dat").write_bytes(RESAVED[change](path.read_text()))
    assert_same(read_lines(path.with_suffix(".dat")).lines, faults().lines)


@pytest.mark.parametrize("extension", ["xyz", "zmap"])
def test_xtgeo_reads_the_same(tmp_path, extension):
    write_file(faults(), tmp_path / f"a.{extension}", ["a"] * 30)
    table = xtgeo.polygons_from_file(tmp_path / f"a.{extension}", extension).get_dataframe()
    assert_same([line.to_numpy()[:, :3] for _, line in table.groupby("POLY_ID")], faults().lines)


def test_bln_keeps_names_and_the_others_say_that_they_do_not(tmp_path):
    lines = Polylines(tuple(line[:, :2] for line in faults().lines), ("Разлом 1,5", "007", ""))
    write_file(lines, tmp_path / "a.bln")
    assert read_lines(tmp_path / "a.bln").names == lines.names
    assert_same(read_lines(tmp_path / "a.bln").lines, lines.lines)
    assert "names" in str(write_file(lines, tmp_path / "a.xyz")[0])


@pytest.mark.parametrize(
    ("content", "names"),
    [
        ("2,1\n10,1\n10,2\n2\n3,0\n4,1\n", ()),
        ("10 1\n10 2\n\n3 0\n4 1\n", ()),
        ("10 1\n10 2\n999 999\n3 0\n4 1\n", ()),
        ("10 1 7\n10 2 8\n9999900 9999900 9999900\n3 0 9\n4 1 8\n", ()),
        ("X,Y,Fault\n10,1,1\n10,2,1\n3,0,2\n4,1,2\n", ()),
        ("10 1 7 5\n10 2 8 5\n3 0 9 6\n4 1 8 6\n", ()),
        ("10 1 5\n10 2 5\n3 0 6\n4 1 6\n", ()),
        ("1 10 1\n1 10 2\n2 3 0\n2 4 1\n", ()),
        ("name;north;east\nMain fault;1;10\nMain fault;2;10\nF2;0;3\nF2;1;4\n", ("Main fault", "F2")),
        ("X,Y,Name\n10,1,Fault 1\n10,2,Fault 1\n3,0,Fault 2\n4,1,Fault 2\n", ("Fault 1", "Fault 2")),
    ],
)
def test_lines_are_parted_by_counts_gaps_ids_or_names(tmp_path, content, names):
    (tmp_path / "a.txt").write_text(content)
    found = read_lines(tmp_path / "a.txt")
    assert [line[:, :2].tolist() for line in found.lines] == [[[10, 1], [10, 2]], [[3, 0], [4, 1]]]
    assert found.names == names


@pytest.mark.parametrize(
    "content", ["2 0 5.5\n3 0 6.5\n4 0 7.5\n", "2 A 1500\n2 B 1600\n2 C 1700\n", "X Y\n1 2\n3 4\n"]
)
def test_a_table_is_not_taken_for_lines(tmp_path, content):
    (tmp_path / "a.txt").write_text(content)
    assert kind_of(tmp_path / "a.txt") == "points"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("1000000000,1\n0,0\n1,1\n", "lacks 999.999.998"),
        ("2,1\n0,0\n1,1\n2.5,2\n", "line 4"),
        ("2,1\n0,0\n1,one\n", "line 3"),
        ("", "no lines"),
    ],
)
def test_faults_are_named(tmp_path, content, words):
    (tmp_path / "a.bln").write_text(content)
    with pytest.raises(FileError, match=words):
        read_lines(tmp_path / "a.bln")
