import json

import numpy as np
import pytest

from interwell.core.errors import DataError, ProjectError
from interwell.core.messages import message
from interwell.core.model import Surface
from interwell.core.progress import CancelledError, Progress
from interwell.core.project.project import Project
from interwell.core.project.provenance import provenance
from tests.core.project.samples import LATTICE, Shift, assert_same, every_kind, offer_shift

STEP = message("A step")


@pytest.fixture
def project(tmp_path, monkeypatch):
    offer_shift(monkeypatch)
    with Project.create(tmp_path / "Мой проект") as project:
        yield project


def flat(value):
    return Surface(LATTICE, np.full(LATTICE.shape, float(value)))


def add(project, name, data):
    with project.edit(STEP) as edit:
        return edit.add(name, data)


def names(project):
    return [item.name for item in project.contents.items]


def stored_revisions(project):
    return {folder.name for folder in (project.folder / "data").iterdir()}


def test_every_kind_of_data_comes_back_as_it_was(project):
    ids = {name: add(project, name, data) for name, data in every_kind().items()}
    project.close()
    with Project(project.folder) as reopened:
        for name, data in every_kind().items():
            assert_same(reopened.contents.load(ids[name]), data)


def test_a_result_keeps_what_was_asked_and_what_was_chosen(project):
    result = project.run(Shift(grid=add(project, "Top", flat(5))))
    project.close()
    with Project(project.folder) as reopened:
        outcome = reopened.contents.outcome(result.id)
        assert (reopened.contents.recipe(result.id).by, outcome.chosen.by) == (None, 1)
        assert outcome.report == {"by": 1} and str(outcome.notes[0]) == "Moved by 1."
        assert_same(outcome.parts["shifted"].data, flat(6))
        assert provenance(reopened.contents, result.id) == [
            ("Made by", "Shift a grid"),
            ("Grid", "Top"),
            ("Shift", "1 m (chosen automatically)"),
        ]


def test_a_change_outdates_the_whole_chain_and_refresh_runs_inputs_first(project):
    grid = add(project, "Top", flat(5))
    last = project.run(Shift(grid=grid, by=100))
    middle = project.run(Shift(grid=grid, by=10))
    # Listed before its input, so the order of the manifest would be the wrong one.
    project.run(Shift(grid=middle.reference("shifted"), by=100), replacing=last.id)
    with project.edit(STEP) as edit:
        edit.rename(grid, "Roof")
    assert project.refresh() == []

    with project.edit(STEP) as edit:
        edit.replace(grid, flat(7))
    assert [project.contents.freshness(item.id) for item in (middle, last)] == ["out_of_date"] * 2
    assert [item.id for item in project.refresh()] == [middle.id, last.id]
    assert_same(project.contents.load(last.id), flat(117))
    assert project.contents.freshness(last.id) == "current"


def test_a_result_outlives_its_input(project):
    grid = add(project, "Top", flat(5))
    result = project.run(Shift(grid=grid))
    with project.edit(STEP) as edit:
        edit.remove(grid)
    assert project.contents.freshness(result.id) == "input_deleted" and project.refresh() == []
    assert ("Grid", "(deleted)") in provenance(project.contents, result.id)
    assert_same(project.contents.load(result.id), flat(6))


def test_a_result_cannot_be_made_from_itself(project):
    first = project.run(Shift(grid=add(project, "Top", flat(5))))
    second = project.run(Shift(grid=first.reference("shifted")))
    with pytest.raises(DataError, match="cannot be made from itself"):
        project.run(Shift(grid=second.reference("shifted")), replacing=first.id)


def test_undo_and_redo_reach_the_disk(project):
    grid = add(project, "Top", flat(5))
    with project.edit(message("Replace")) as edit:
        edit.replace(grid, flat(7))
    project.undo()
    assert_same(Project(project.folder, read_only=True).contents.load(grid), flat(5))
    assert str(project.redo_label) == "Replace"
    project.redo()
    assert_same(project.contents.load(grid), flat(7))
    project.undo()
    project.undo()
    assert names(project) == [] and project.undo_label is None
    add(project, "Base", flat(1))
    assert project.redo_label is None
    project.close()
    assert stored_revisions(project) == {project.contents.items[0].revision}


def test_a_failed_or_cancelled_job_leaves_nothing(project):
    grid = add(project, "Top", flat(5))
    before = stored_revisions(project)
    with pytest.raises(DataError, match="thirteen"):
        project.run(Shift(grid=grid, by=13))
    progress = Progress(lambda fraction, _: fraction > 0 and progress.cancel())
    with pytest.raises(CancelledError):
        project.run(Shift(grid=grid), progress)
    assert names(project) == ["Top"] and stored_revisions(project) == before


def test_an_input_changed_during_a_job_leaves_its_result_out_of_date(project):
    grid = add(project, "Top", flat(5))

    def meddle(fraction, label):
        if 0.4 < fraction < 0.6:
            with project.edit(STEP) as edit:
                edit.replace(grid, flat(9))
                edit.add("Meanwhile", flat(0))

    result = project.run(Shift(grid=grid), Progress(meddle))
    assert names(project) == ["Top", "Meanwhile", "Shifted"]
    assert project.contents.freshness(result.id) == "out_of_date"


def test_names_stay_distinct_and_a_well_takes_its_new_name(project):
    add(project, "Top", flat(1))
    second = add(project, "Top", flat(2))
    assert names(project) == ["Top", "Top (2)"]
    with pytest.raises(DataError, match="taken"), project.edit(STEP) as edit:
        edit.rename(second, " Top ")
    well = add(project, "007", every_kind()["007"])
    with project.edit(STEP) as edit:
        edit.rename(well, "../7")
    assert project.contents.load(well).name == "../7"


def test_a_newer_format_is_refused_and_left_alone(project):
    add(project, "Top", flat(1))
    project.close()
    manifest = project.folder / "interwell.json"
    manifest.write_text(json.dumps({"format": "interwell-project", "version": 999, "things": []}))
    before = stored_revisions(project)
    with pytest.raises(ProjectError, match=r"newer Interwell.*999"):
        Project(project.folder)
    assert stored_revisions(project) == before and "things" in manifest.read_text()
