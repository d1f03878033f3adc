"""`import`, `run` and `export`, one after another as a shell script has them."""

import numpy as np
import pytest
import xtgeo

from interwell.app.cli.main import main
from interwell.core.api import Project

POINTS = "Well,X,Y,Net\nA,0,0,1\nB,900,0,2\nC,0,900,3\nD,900,900,4\nE,400,500,9\n"


def command(*words):
    return main([str(word) for word in words])


@pytest.fixture
def field(tmp_path):
    (tmp_path / "net, 15.csv").write_text(POINTS)
    assert command("import", tmp_path / "field", tmp_path / "net, 15.csv", "--role", "points") == 0
    return tmp_path / "field"


def test_the_commands_give_what_a_script_gives(field, tmp_path, capsys):
    words = [
        "points=net, 15",
        "method=idw",
        "anisotropy=none",
        "step=100",
        "excluded=E,B",
        "honour=exact",
        "least=auto",
    ]
    assert command("run", field, "map", *words, "name=15/9 net", "--threads", 1) == 0
    assert "15/9 net/surface" in capsys.readouterr().out.splitlines()
    with Project(field) as project:
        expected = project.run("map", method="idw", anisotropy="none", step=100, excluded=["E", "B"], honour="exact")
        assert expected.values().max() < 4.01
        for name, part in (("15/9 net", "surface"), ("15/9 net/error", "error")):
            assert command("export", field, name, tmp_path / "out.gri") == 0
            exported = xtgeo.surface_from_file(tmp_path / "out.gri").values.T
            np.testing.assert_allclose(exported, expected[part].values(), rtol=1e-6, atol=1e-6)


def test_an_input_may_be_a_part_of_a_result(field):
    assert command("run", field, "map", "method=idw", "step=100", "name=Net") == 0
    assert command("run", field, "map", "method=kernel", "step=100", "name=Smooth") == 0
    assert command("run", field, "map_difference", "first=Net/error", "second=Smooth", "name=Gap") == 0
    with Project(field) as project:
        np.testing.assert_allclose(project["Gap"].values(), project["Net/error"].values() - project["Smooth"].values())


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        (["run", "mop"], "no recipe mop"),
        (["run", "map", "step"], "“step” has no equals sign"),
        (["run", "map", "stop=5"], "no setting stop"),
        (["run", "map", "step=wide"], "must be a number"),
        (["run", "map", "step=5", "step=6"], "given twice"),
        (["run", "map", "excluded=[A"], "not a list in JSON"),
        (["run", "map", "points=gross"], "no item gross"),
        (["export", "gross", "out.csv"], "no item gross"),
        (["export", "net, 15", "out.sgy"], "cannot be written with that extension"),
    ],
)
def test_a_slip_is_named_and_changes_nothing(field, words, complaint, capsys):
    assert command(words[0], field, *words[1:]) == 2
    assert complaint in capsys.readouterr().err
    with Project(field) as project:
        assert [item.name for item in project.items()] == ["net, 15"]


def test_a_bad_file_fails_the_import_and_the_good_one_is_kept(tmp_path, capsys):
    (tmp_path / "good.csv").write_text(POINTS)
    (tmp_path / "bad.csv").write_text(POINTS.replace("900,900", "900,nine"))
    assert command("import", tmp_path / "field", tmp_path / "good.csv", tmp_path / "bad.csv", "--role", "points") == 2
    printed = capsys.readouterr()
    assert printed.out == "points\tgood\n" and printed.err.count("nine") == 1


def test_only_import_makes_a_project(tmp_path):
    assert command("export", tmp_path / "none", "a", "a.csv") == command("run", tmp_path / "none", "map") == 2
    assert not (tmp_path / "none").exists()
