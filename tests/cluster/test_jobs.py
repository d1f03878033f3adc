"""Whole jobs give on a cluster what they give on this machine."""

import threading
import time

import numpy as np
import psutil
import pytest
from PySide6.QtWidgets import QLineEdit

from interwell.app.cli.main import main
from interwell.core.demo.field import small_field
from interwell.core.demo.files import write_field
from interwell.core.messages import message
from interwell.core.project.importing.importer import import_files
from interwell.core.project.project import Project
from interwell.core.project.proposal import propose
from interwell.core.project.recipes.cubes.property_cube import PropertyCube
from interwell.core.project.recipes.realizations.realizations import Realizations
from interwell.core.workers import Workers
from tests.app.conftest import driver  # noqa: F401

from .conftest import tasks_waiting


@pytest.fixture(scope="module")
def field(tmp_path_factory):
    write_field(small_field(), folder := tmp_path_factory.mktemp("месторождение"))
    return folder


def pieces_done(cluster):
    return cluster.scheduler.n_tasks


def assert_same_files(cluster, folder, words, count):
    before = pieces_done(cluster)
    for name, more in (("here", []), ("there", ["--scheduler", cluster.scheduler_address])):
        assert main([*map(str, words), "--out", str(folder / name), *more]) == 0
    assert pieces_done(cluster) > before
    written = [path for path in (folder / "here").iterdir() if path.suffix != ".json"]
    assert len(written) == count
    assert [path.name for path in written if path.read_bytes() != (folder / "there" / path.name).read_bytes()] == []


def test_a_cube_although_a_worker_is_killed(cluster, field, tmp_path):
    def kill_a_busy_worker():
        while not ((tasks_waiting(cluster) > 1 and list(tmp_path.glob("there/.draft-*"))) or ended.is_set()):
            time.sleep(0.001)
        killed.append(not ended.is_set())
        psutil.Process(next(nanny.pid for nanny in cluster.workers.values() if nanny.pid)).kill()

    killed, ended = [], threading.Event()
    threading.Thread(target=kill_a_busy_worker).start()
    words = ["cube", "--seismic", field / "Seismic.sgy", "--logs", field / "Logs", "--curve", "PHIE"]
    words += ["--weights"]
    words += ["--heads", field / "Well heads.csv", "--checkshots", field / "Checkshots.csv"]
    try:
        assert_same_files(cluster, tmp_path, [*words, "--horizon", field / "Top.xyz", field / "Base.xyz"], 10)
    finally:
        ended.set()
    assert killed == [True]


def test_realizations(cluster, field, tmp_path):
    words = ["simulate", field / "Old wells.csv", "--value", "Thickness", "--count", 20, "--seed", 3, "--step", 50]
    assert_same_files(cluster, tmp_path, words, 25)


def test_workers_write_a_cube_s_tiles_into_the_project(cluster, field, tmp_path):
    with Project.create(tmp_path) as project:
        import_files(project, [field])
        recipe, before = propose(PropertyCube, project.contents, method="published"), pieces_done(cluster)
        here, there = (project.run(recipe, workers=Workers(scheduler=at)) for at in (None, cluster.scheduler_address))
        assert pieces_done(cluster) > before
        for part in ("property", "unknown", "error"):
            np.testing.assert_array_equal(
                *(project.contents.load(item.reference(part)).values[:] for item in (here, there))
            )


def test_the_window_s_preference(cluster, driver):  # noqa: F811
    project = driver.new_project()
    with project.edit(message("Import")) as edit:
        edit.add("Old wells", small_field().old_wells)
    preferences, before = driver.command("preferences"), pieces_done(cluster)
    driver.type(preferences.form.editor("scheduler").findChild(QLineEdit), cluster.scheduler_address)
    driver.click(preferences.ok_button)
    driver.session.run(propose(Realizations, project.contents, count=10, step=50))
    driver.settle()
    there = project.contents.items[-1]
    assert pieces_done(cluster) > before
    here = project.run(project.contents.recipe(there.id))
    np.testing.assert_array_equal(*(driver.session.contents.load(item.id).values[:] for item in (here, there)))
