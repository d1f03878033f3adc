import numpy as np
import pytest

from interwell.core.formats.writing import write_file

from ..samples import STICKS, TEXTS
from ..saved import read, read_lines


@pytest.mark.parametrize("kind", ["charisma", "sticks"])
def test_sticks_are_known_by_content(tmp_path, kind):
    sticks = read(tmp_path, TEXTS[kind]).data
    assert sticks.names == ("East", "East", "West", "West")
    assert np.concatenate(sticks.lines).tolist() == [list(row[2:]) for row in STICKS]


def test_a_horizon_in_numbered_rows_is_no_sticks(tmp_path):
    rows = (f"{5e5 + 25 * i} {65e5 + 25 * j} {1200 + 2 * i} {j + 1}\n" for j in range(4) for i in range(5))
    assert read(tmp_path, "".join(rows)).role != "lines"


@pytest.mark.parametrize(
    ("kind", "names", "z"),
    [
        ("cps3", ("", "East"), [np.nan, 15, 16, 17]),
        ("gmt", ("Main fault", "East"), [1500, 1500, np.nan, np.nan]),
        ("pline", ("F1", "F1"), [-5, -6, -7, -8]),
    ],
)
def test_marked_lines(tmp_path, kind, names, z):
    lines = read(tmp_path, TEXTS[kind]).data
    assert (lines.names, lines.direction) == (names, "up" if kind == "pline" else None)
    np.testing.assert_array_equal(np.concatenate(lines.lines).T, [[1000.5, 1100, 1200, 1300], [2000, 2100] * 2, z])


def test_the_blanking_flag_is_read_and_written(tmp_path):
    lines = read(tmp_path, "2,1\n500,600\n700,800\n2,0\n100,200\n300,400\n", "a.bln").data
    write_file(lines, tmp_path / "b.bln")
    assert lines.blank_inside == read_lines(tmp_path / "b.bln").blank_inside == (True, False)
