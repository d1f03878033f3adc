import re
from pathlib import Path

import numpy as np
import pytest
import segyio

from interwell.core.api import InterwellError, Project, describe
from interwell.core.demo.field import small_field
from interwell.core.demo.files import write_field
from interwell.core.project.recipes.catalogue import recipe_classes

MANUAL = (Path(__file__).parents[2] / "docs" / "api.md").read_text("utf-8")


def test_the_manuals_examples_run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    write_field(small_field(), tmp_path / "data")
    examples = re.findall(r"```python\n(.*?)```", MANUAL, re.DOTALL)
    assert len(examples) == 3
    exec("\n".join(examples), {})

    assert "NO SUCH LOG" in capsys.readouterr().out
    with Project("field") as project, segyio.open("porosity.sgy") as exported:
        np.testing.assert_array_equal(
            segyio.tools.cube(exported), np.nan_to_num(project["Porosity"].values(), nan=-999.25)
        )


@pytest.mark.parametrize("kind", recipe_classes())
def test_the_manual_names_the_settings_that_there_are(kind):
    listed = re.search(rf"^\| `{kind}` \|(.*?)\|", MANUAL, re.MULTILINE)[1]
    assert re.findall(r"`(\w+)`", listed) == list(describe(kind))


@pytest.fixture
def project(tmp_path):
    (tmp_path / "wells.csv").write_text("X,Y,Net\n0,0,1\n900,0,2\n0,900,3\n900,900,4\n400,500,2.5\n")
    with Project(tmp_path / "project") as project:
        project.import_files(tmp_path / "wells.csv")
        yield project


@pytest.mark.parametrize(
    ("kind", "settings", "complaint"),
    [
        ("mop", {}, "no recipe mop. Choose among: .*map"),
        ("map", {"stop": 5}, "no setting stop. Choose among: .*step"),
        ("map", {"step": -5}, "must be above 0"),
        ("map", {"points": "walls"}, "no item walls .* wells"),
        ("property_cube", {}, "does not have yet: Seismic"),
    ],
)
def test_a_slip_is_named(project, kind, settings, complaint):
    with pytest.raises(InterwellError, match=complaint):
        project.run(kind, **settings)
    assert [item.name for item in project.items()] == ["wells"]


def test_a_file_that_comes_again_puts_its_map_out_of_date(project, tmp_path):
    before = project.run("map", name="Net", method="idw", anisotropy="none", step=100).values()
    (tmp_path / "wells.csv").write_text("X,Y,Net\n0,0,11\n900,0,12\n0,900,13\n900,900,14\n400,500,12.5\n")
    project.import_files(tmp_path / "wells.csv")
    assert [item.name for item in project.update()] == ["Net"]
    np.testing.assert_allclose(project["Net"].values(), before + 10)
    project.delete("Net")
    assert project.items("map") == []


def test_a_script_is_told_that_its_project_was_recovered(tmp_path, caplog):
    with Project(tmp_path) as project:
        assert project.notes == []
    (tmp_path / "interwell.spare.json").write_bytes((tmp_path / "interwell.json").read_bytes())
    (tmp_path / "interwell.json").write_text("{")
    with Project(tmp_path) as project:
        assert "damaged" in project.notes[0]
        assert [record.getMessage() for record in caplog.records] == project.notes


def test_degrees_are_converted_into_the_system_that_a_script_names(tmp_path):
    (tmp_path / "heads.csv").write_text("Well,Longitude,Latitude,KB\nA-2,-111,55,40\n")
    (tmp_path / "tops.csv").write_text("Well,Top,MD\nA-2,Sand,500\n")
    with Project(tmp_path / "field", crs="EPSG:26912") as project:
        project.import_files(tmp_path / "heads.csv", tmp_path / "tops.csv")
        well = project["A-2"]
        path = well.table("path")
        # On the zone's central meridian, the northing is 0.9996 of the meridian's arc, which is 6,097,230 m to 55°.
        assert (path["X"][0], path["Y"][0]) == pytest.approx((500_000, 0.9996 * 6_097_230), abs=3)
        assert (path["MD"][-1], path["TVDSS"][-1]) == pytest.approx((500, 460))
        assert well.table("tops") == {"Top": ["Sand"], "MD": [500]}
        assert well.table("checkshots") == {"MD": [], "TWT": []} and well.table("logs") == {"MD": []}
        with pytest.raises(InterwellError, match="path, logs, tops, checkshots"):
            well.table()
    with pytest.raises(InterwellError, match="not in"):
        Project(tmp_path / "field", crs="EPSG:32631")
    with Project(tmp_path / "field") as project:
        assert project.crs == "EPSG:26912"
        project.delete("A-2")


def test_an_unknown_system_makes_no_project(tmp_path):
    with pytest.raises(InterwellError, match="EPSG:1"):
        Project(tmp_path / "field", crs="EPSG:1")
    assert not (tmp_path / "field").exists()
