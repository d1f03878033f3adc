from dataclasses import replace

import numpy as np
import pytest

from interwell.core.demo.field import FieldSettings, small_field
from interwell.core.demo.files import write_field
from interwell.core.demo.project import make_demo
from interwell.core.progress import CancelledError, Progress
from interwell.core.project.importing.importer import import_files
from interwell.core.project.project import Project, is_project
from interwell.core.project.recipes.catalogue import recipe_classes

SMALL = FieldSettings(inlines=34, crosslines=36, samples=64, wells=7)


@pytest.mark.parametrize("fault", [True, False])
def test_the_files_read_back_as_the_field_with_nothing_to_correct(tmp_path, fault):
    field = small_field(fault=fault)
    with Project.create(tmp_path / "project") as project:
        summary = import_files(project, write_field(field, tmp_path / "files"))
        found = {item.name: project.contents.load(item.id) for item in project.contents.items}
        (note,) = summary.notes
        assert not summary.failures and "taken as vertical" in str(note)
        assert note.fields["wells"].split(", ") == [well.name for well in field.wells if well.deviation is None]
        assert ("Faults" in found) == fault
        np.testing.assert_array_equal(found["Seismic"].values[:, :, :], field.seismic.values)
    np.testing.assert_allclose(found["Top"].values, field.horizons["Top"].values.ravel(), atol=0.006)
    assert found["Old wells"].labels == field.old_wells.labels
    for well in field.wells:
        read = found[well.name]
        assert (read.head, read.tops, bool(read.checkshots)) == (well.head, well.tops, bool(well.checkshots))
        np.testing.assert_allclose(read.path.at(2500.0), well.path.at(2500.0), atol=0.01)
        np.testing.assert_allclose(read.curve("PERM").values, well.curve("PERM").values, rtol=1e-5)


def test_an_interrupted_demo_is_no_project_and_the_next_try_makes_every_kind(tmp_path):
    progress = Progress(lambda fraction, _: fraction > 0.16 and progress.cancel())
    with pytest.raises(CancelledError):
        make_demo(tmp_path, progress, replace(SMALL, seed=2))
    assert not is_project(tmp_path)
    # What a killed process would leave behind.
    Project.create(tmp_path / ".unfinished-demo").close()

    make_demo(tmp_path, Progress(), SMALL)
    assert not (tmp_path / ".unfinished-demo").exists()
    with Project(tmp_path) as project:
        results = [item for item in project.contents.items if item.recipe]
        assert sorted(item.kind for item in results) == sorted(recipe_classes())
        assert all(project.contents.outcome(item.id).parts for item in results)
        assert {project.contents.freshness(item.id) for item in results} == {"current"}
