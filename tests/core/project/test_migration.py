"""Format 1 stored no direction, and often no domain."""

import json

import pytest

from interwell.core.model.units import Measure
from interwell.core.project.project import Project
from interwell.core.project.proposal import unsettled
from interwell.core.project.store.archive import read_archive, write_archive
from tests.core.project.stored_projects import recorded, summary, unpack


@pytest.fixture
def old(tmp_path):
    """The stored project of version 1, as it would be had its files named no domain or unit."""
    unpack("version-1", tmp_path)
    for path in tmp_path.glob("data/*/*.npz"):
        description, arrays = read_archive(path)
        if description.get("domain"):
            path.unlink()
            write_archive(path, description | {"domain": None, "unit": ""}, arrays)
    return tmp_path


def measures(contents):
    loaded = {item.name: contents.load(item.id) for item in contents.items}
    return {name: data.measure for name, data in loaded.items() if hasattr(data, "measure")}


def test_a_stored_domain_increases_downward(tmp_path):
    with Project(unpack("version-1", tmp_path)) as project:
        found = measures(project.contents)
    assert all(found[name].is_downward for name in ("Top", "Old wells", "Top depth map", "Top depth realizations"))
    assert not found["Map minus expectation"].is_structure


def test_a_horizon_is_on_the_axis_of_its_cubes_seismic_and_the_rest_is_unknown(old):
    with Project(old) as project:
        contents, found = project.contents, measures(project.contents)
        assert found["Top"] == found["Base"] == Measure("", "ms", "time", "down")
        assert found["Old wells"] == found["Top depth map"] == Measure("Top depth")
        volume = contents.recipe(contents.references("rock_volume")[0])
        assert unsettled(volume, contents) == [volume.top]
        assert summary(contents) == recorded("version-1")
        assert {contents.freshness(item.id) for item in contents.items} == {"current"}


def test_maps_of_a_horizon_inherit_its_direction(old):
    manifest = json.loads((old / "interwell.json").read_text(encoding="utf-8"))
    next(item for item in manifest["items"] if item["name"] == "Old wells")["role"] = "horizon"
    for path in old.glob("interwell*.json"):
        path.write_text(json.dumps(manifest), encoding="utf-8")
    with Project(old) as project:
        contents, drawn = project.contents, project.contents.references("realizations")[0]
        assert measures(contents)["Top depth map"] == Measure("Top depth", direction="down")
        assert [contents.load(f"{drawn}/{key}").direction for key in ("q10", "std")] == ["down", None]
