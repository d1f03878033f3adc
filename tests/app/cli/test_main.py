import numpy as np
import pytest

from interwell.app.cli.main import COMMANDS, main
from interwell.core.messages import message
from interwell.core.model import Surface
from interwell.core.project.project import Project
from tests.core.project.samples import LATTICE, Shift, counting, offer_shift


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help(command, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([command, "--help"])
    assert capsys.readouterr().out.startswith(f"usage: interwell {command}")


@pytest.mark.parametrize("words", [["run"], []])
def test_a_folder_that_is_no_project_exits_with_two(words, tmp_path, capsys):
    assert main([*words, str(tmp_path)]) == 2
    assert "is not an Interwell project" in capsys.readouterr().err


def test_run_recomputes_what_is_out_of_date(tmp_path, monkeypatch, capsys):
    offer_shift(monkeypatch)
    with Project.create(tmp_path) as project:
        with project.edit(message("Import")) as edit:
            grid = edit.add("Top", Surface(LATTICE, counting(3, 4)))
        result = project.run(Shift(grid=grid)).id
        with project.edit(message("Import")) as edit:
            edit.replace(grid, Surface(LATTICE, -counting(3, 4)))

    assert main(["run", str(tmp_path)]) == main(["run", str(tmp_path)]) == 0
    assert capsys.readouterr().out == "Computed again: Shifted\nNothing is out of date.\n"
    with Project(tmp_path) as project:
        np.testing.assert_array_equal(project.contents.load(result).values, 1 - counting(3, 4))
