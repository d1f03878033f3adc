"""What users stored with any release opens whole. If this fails, mend the product: the stored files never change."""

import pytest

from interwell.core.project.project import Project
from interwell.core.project.store.manifest import VERSION
from tests.core.project.samples import assert_same, every_kind
from tests.core.project.stored_projects import VERSIONS, recorded, summary, unpack


@pytest.fixture(params=VERSIONS)
def stored(request, tmp_path):
    with Project(unpack(request.param, tmp_path)) as project:
        yield project, recorded(request.param)


def test_a_project_is_kept_for_every_released_version():
    assert {f"version-{number}" for number in range(1, VERSION + 1)} == set(VERSIONS)


def test_all_data_is_as_it_was_saved(stored):
    project, record = stored
    assert summary(project.contents) == record
    by_name = {item.name: item.id for item in project.contents.items}
    for name, data in every_kind().items():
        assert_same(project.contents.load(by_name[name]), data)


def test_every_recipe_keeps_its_settings_and_can_run_again(stored):
    contents = stored[0].contents
    results = contents.in_running_order()
    assert len({item.kind for item in results}) >= 18
    for item in results:
        assert contents.freshness(item.id) == "current"
        assert_kept(contents.recipe(item.id).model_dump(mode="json"), item.recipe.settings)
        assert_kept(contents.chosen(item.id).model_dump(mode="json"), (item.chosen or item.recipe).settings)
        contents.recipe(item.id).size(contents.workspace)


def assert_kept(now, saved):
    """A later release may add settings."""
    for name, value in saved.items():
        if isinstance(value, dict):
            assert_kept(now[name], value)
        else:
            assert now[name] == value
