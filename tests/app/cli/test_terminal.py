import os
import subprocess
import sys

from interwell.core.messages import message
from interwell.core.project.project import Project
from tests.core.project.samples import every_kind


def test_redirected_output_spells_cyrillic_and_tells_of_recovery(tmp_path):
    with Project.create(folder := tmp_path / "Поле") as project, project.edit(message("Import")) as edit:
        edit.add("Кровля", every_kind()["surface"])
    for path in folder.glob("interwell*.json"):
        path.unlink()
    # What Windows gives a pipe in Western Europe and America.
    settings = {} if os.name == "nt" else {"PYTHONIOENCODING": "cp1252"}
    command = [sys.executable, "-m", "interwell.app.cli", "run", folder]
    said = subprocess.run(command, env=os.environ | settings, capture_output=True, check=True).stderr.decode("utf-8")
    assert "Поле" in said and "rebuilt" in said
