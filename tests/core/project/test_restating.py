import os
from dataclasses import replace

import numpy as np
import pytest

from interwell.core.messages import message
from interwell.core.model.units import Measure
from interwell.core.progress import Progress
from interwell.core.project.project import Project
from interwell.core.project.proposal import propose
from interwell.core.project.recipes.realizations.realizations import Realizations
from interwell.core.project.recipes.realizations.rock_volume import RockVolume
from interwell.core.project.restating import restated, with_axis
from tests.core.project.samples import every_kind
from tests.core.splines.fields import GIVEN, depth_points


def add(project, data):
    with project.edit(message("Import")) as edit:
        return edit.add("Data", data)


def restate(project, reference, data):
    with project.edit(message("Edit")) as edit:
        edit.restate(project.contents.item(reference), restated(project.contents, reference, data))


def refuse(*_):
    raise OSError("no hard links on this disk")


@pytest.mark.parametrize("has_links", [True, False])
def test_a_cube_gets_another_axis_and_keeps_its_samples(tmp_path, monkeypatch, has_links):
    cube, folder = every_kind()["cube"], tmp_path / "project"
    in_time = replace(cube.survey.vertical, domain="time", unit="ms")
    with Project.create(folder) as project:
        item = add(project, cube)
        assert not restated(project.contents, item, project.contents.load(item))
        if not has_links:
            monkeypatch.setattr(os, "link", refuse)
        restate(project, item, with_axis(project.contents.load(item), in_time))
        links = {path.stat().st_nlink for path in folder.glob("data/*/data.zarr/**/*") if path.is_file()}
        assert links == {2 if has_links else 1}
        project.undo()
        assert project.contents.load(item).survey.vertical == cube.survey.vertical
        project.redo()
    with Project(folder) as project:
        assert len(list(folder.glob("data/*"))) == 1
        assert project.contents.load(item).survey.vertical == in_time
        np.testing.assert_array_equal(project.contents.load(item).values[:], cube.values)


def test_a_results_parts_follow_and_what_was_made_from_it_goes_out_of_date(tmp_path):
    with Project.create(tmp_path / "project") as project:
        add(project, depth_points(12).measuring(Measure("Top", "m")))
        drawn = project.run(propose(Realizations, project.contents, step=500, count=2, **GIVEN), Progress()).id
        volume = project.run(propose(RockVolume, project.contents, contact=2500), Progress()).id
        before, in_feet = project.contents.report(volume)["p50"], Measure("Top", "ft", "depth", "down")
        restate(project, drawn, project.contents.load(drawn).measuring(in_feet))
        contents = project.contents
        assert [contents.freshness(each) for each in (drawn, volume)] == ["current", "out_of_date"]
        assert contents.load(f"{drawn}/q10").measure == in_feet
        assert contents.load(f"{drawn}/std").measure == Measure("Standard deviation", "ft")
        project.refresh(Progress())
        assert project.contents.report(volume)["p50"] == pytest.approx(before * 0.3048)
