import errno
import itertools
import json
import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from interwell.core.errors import FileError, InterwellError, LimitError, ProjectError
from interwell.core.messages import message
from interwell.core.project.exporting import export
from interwell.core.project.importing.importer import import_files
from interwell.core.project.project import Project
from interwell.core.project.store.archive import read_archive, write_archive
from interwell.core.project.store.lock import NotWritableError

from ..samples import Shift, assert_same, every_kind, offer_shift
from .kills import kill_at_random_moments

DATA = every_kind()


def filled_project(folder):
    project = Project.create(folder)
    with project.edit(message("Import")) as edit:
        for name, data in DATA.items():
            edit.add(name, data)
    return project


def assert_intact(folder, but=(), may_have_notes=False):
    """Returns the names of the items that are there beside the first ones."""
    with Project(folder, read_only=True) as project:
        found = {item.name: project.contents.load(item.id) for item in project.contents.items if item.name not in but}
        assert may_have_notes or not project.notes
    for name in DATA.keys() - set(but):
        assert_same(found.pop(name), DATA[name])
    return list(found)


def id_of(project, name):
    return next(item.id for item in project.contents.items if item.name == name)


@pytest.fixture
def project(tmp_path, monkeypatch):
    offer_shift(monkeypatch)
    with filled_project(tmp_path / "мой проект") as project:
        yield project


@contextmanager
def before_each_write(action):
    """Calls `action` before every step that changes the disk, but not from within itself."""
    busy = []

    def watched(function, writes=lambda *_, **__: True):
        def call(*arguments, **options):
            if not busy and writes(*arguments, **options):
                busy.append(True)
                try:
                    action()
                finally:
                    busy.clear()
            return function(*arguments, **options)

        return call

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Path, "open", watched(Path.open, lambda _, mode="r", *__, **___: mode not in ("r", "rb")))
        for owner, name in ((Path, "mkdir"), (Path, "replace"), (os, "fsync")):
            patch.setattr(owner, name, watched(getattr(owner, name)))
        yield


def import_and_compute(project):
    with project.edit(message("Import")) as edit:
        edit.add("second cube", DATA["cube"])
    project.run(Shift(grid=id_of(project, "surface")))


def test_killed_at_random_moments(tmp_path):
    activities, lost = kill_at_random_moments(tmp_path, 2)
    assert (activities.total(), lost) == (2, 0)


def test_the_folder_is_a_whole_project_between_any_two_writes(project, tmp_path):
    moments = []

    def keep_a_copy():
        moments.append(tmp_path / str(len(moments)))
        shutil.copytree(project.folder, moments[-1], ignore=shutil.ignore_patterns("*.lock"))

    with before_each_write(keep_a_copy):
        import_and_compute(project)
    for folder in moments:
        Project(folder).close()
    states = [state for state, _ in itertools.groupby(assert_intact(each, may_have_notes=True) for each in moments)]
    assert states == [[], ["second cube"], ["second cube", "Shifted"]]


@pytest.mark.parametrize(("code", "words"), [(errno.ENOSPC, "disk is full"), (errno.EROFS, "read-only")])
def test_a_disk_that_fails_from_any_write_on_is_named_and_harms_nothing(project, code, words):
    for allowed in itertools.count():
        writes = itertools.count()

        def fail(writes=writes, allowed=allowed):
            if next(writes) >= allowed:
                raise OSError(code, os.strerror(code))

        with before_each_write(fail):
            try:
                import_and_compute(project)
                break
            except FileError as error:
                assert words in str(error)
        # A step is saved once it is in the journal, and an opener then notes that the manifest is behind.
        assert assert_intact(project.folder, may_have_notes=True) == [
            item.name for item in project.contents.items[len(DATA) :]
        ]
        if len(project.contents.items) > len(DATA):
            project.undo()
    assert allowed > 15
    project.close()
    assert assert_intact(project.folder) == ["second cube", "Shifted"]
    assert len(list((project.folder / "data").iterdir())) == len(DATA) + 2


def test_too_little_disk_is_found_before_the_job(project, tmp_path, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=100))
    for job in (
        import_and_compute,
        lambda _: export(DATA["cube"], tmp_path / "a.sgy"),
        lambda p: p.copy_to(tmp_path / "b"),
    ):
        with pytest.raises(LimitError, match="Free some space"):
            job(project)
    assert (assert_intact(project.folder), list(tmp_path.iterdir())) == ([], [project.folder])


AS_ANOTHER_USER = """
import os, sys, pathlib, filelock
from interwell.core.project.store.lock import NotWritableError
from interwell.core.project.project import Project
folder = pathlib.Path(sys.argv[1])
def count():
    contents = Project(folder, read_only=True).contents
    return len([contents.load(item.id) for item in contents.items])
count()
if os.getuid() == 0:
    os.setuid(65534)
try:
    Project(folder)
except NotWritableError as error:
    print(error, count())
"""


@pytest.mark.skipif(os.name == "nt", reason="Windows ignores a folder's mode")
def test_a_read_only_folder_opens_for_looking():
    # pytest's own folders are closed to other users.
    with tempfile.TemporaryDirectory() as place:
        filled_project(folder := Path(place) / "project").close()
        for path in (*folder.rglob("*"), folder, folder.parent):
            path.chmod(0o555)
        said = subprocess.check_output([sys.executable, "-c", AS_ANOTHER_USER, folder], text=True)
    assert "cannot be written to" in said
    assert said.split()[-1] == str(len(DATA))


def test_a_second_opener_may_look_but_not_write_or_tidy(project):
    with project.edit(message("Import")) as edit:
        edit.add("under way", DATA["cube"])
        with pytest.raises(NotWritableError, match="another Interwell window"):
            Project(project.folder)
        with Project(project.folder, read_only=True) as second, pytest.raises(ProjectError, match="looking only"):
            import_and_compute(second)
    assert assert_intact(project.folder) == ["under way"]


def test_a_source_that_is_moved_is_missed_only_before_its_import(project, tmp_path):
    export(DATA["cube"], source := tmp_path / "seismic.sgy")
    (imported,) = import_files(project, [source]).added
    source.rename(tmp_path / "moved.sgy")
    np.testing.assert_array_equal(project.contents.load(imported).values[1:], DATA["cube"].values[1:])
    assert "moved or renamed" in str(import_files(project, [source]).failures[source])
    assert assert_intact(project.folder) == ["seismic"]


def test_a_project_can_be_copied_and_moved(project, tmp_path):
    project.copy_to(tmp_path / "копия 1")
    project.close()
    shutil.copytree(project.folder, tmp_path / "by hand")
    project.folder.rename(tmp_path / "Юг, 2024 [1]")
    for folder in tmp_path.iterdir():
        with Project(folder) as opened:
            import_and_compute(opened)
        assert assert_intact(folder) == ["second cube", "Shifted"]


def test_any_damaged_file_is_named_and_costs_only_its_own_item(project):
    project.close()
    random, files = np.random.default_rng(0), sorted(filter(Path.is_file, (project.folder / "data").rglob("*")))
    files = [path for path in files if path.name != "item.json"]
    for path in files:
        whole = path.read_bytes()
        item = next(item for item in project.contents.items if item.revision in path.parts)
        for spoilt in (whole[: len(whole) // 2], b"", random.bytes(len(whole))):
            path.write_bytes(spoilt)
            with Project(project.folder) as opened, pytest.raises(ProjectError, match="damaged"):
                opened.contents.load(item.id).values[:]
        assert_intact(project.folder, but=[item.name])
        path.write_bytes(whole)
    assert len(files) == len(DATA) + 5


def test_a_flipped_bit_is_never_read_as_other_data(project):
    random, refused = np.random.default_rng(1), 0
    for item in project.contents.items:
        path = project.folder / "data" / item.revision / "data.npz"
        whole = path.read_bytes()
        for place in random.integers(len(whole), size=40):
            path.write_bytes(whole[:place] + bytes([whole[place] ^ 1 << random.integers(8)]) + whole[place + 1 :])
            try:
                assert_same(Project(project.folder, read_only=True).contents.load(item.id), DATA[item.name])
            except InterwellError:
                refused += 1
    assert refused > 150


def test_a_spoilt_directory_of_an_archive_hides_no_array(tmp_path):
    write_archive(path := tmp_path / "data.npz", {}, {"first": np.zeros(2), "second": np.ones(2)})
    content = bytearray(path.read_bytes())
    # The high byte of the comment's length, in the directory's entry for the first array.
    content[content.rindex(b"first.npy") - 13] = 1
    path.write_bytes(content)
    with pytest.raises(ValueError, match="missing"):
        read_archive(path)


def test_a_damaged_manifest_falls_back_on_its_spare(project):
    project.close()
    manifest = project.folder / "interwell.json"
    manifest.write_text(json.dumps(json.loads(manifest.read_bytes()))[:-40])
    with Project(project.folder) as opened:
        assert "spare copy" in str(opened.notes[0])
        import_and_compute(opened)
    assert assert_intact(project.folder) == ["second cube", "Shifted"]
