"""A project from a stranger runs no code, and reads and writes nothing outside its folder."""

import json
import os
import pickle
import shutil
import tracemalloc
import zipfile
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from numpy.lib import format as npy

from interwell.core.errors import InterwellError, ProjectError
from interwell.core.messages import Message, message
from interwell.core.model import Well
from interwell.core.project.project import Project
from interwell.core.project.store.archive import read_archive, write_archive
from interwell.core.project.store.chunked_layout import Layout

from .test_nothing_is_lost import DATA, assert_intact, filled_project


@pytest.fixture
def folder(tmp_path):
    filled_project(tmp_path / "project").close()
    return tmp_path / "project"


def item_and_place(folder, name):
    item = next(item for item in Project(folder, read_only=True).contents.items if item.name == name)
    return item.id, folder / "data" / item.revision


def change_first_item(folder, **fields):
    content = json.loads((folder / "interwell.json").read_bytes())
    content["items"][0] |= fields
    for name in ("interwell.json", "interwell.spare.json"):
        (folder / name).write_text(json.dumps(content))
    return content["items"][0]["id"]


def assert_refused(folder, item_id):
    tracemalloc.start()
    try:
        with Project(folder) as project, pytest.raises(ProjectError, match="damaged"):
            project.contents.load(item_id).values[0]
        assert tracemalloc.get_traced_memory()[1] < 20e6
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(
    "fields",
    [
        {"revision": "../../outside"},
        {"revision": "0123456789abcdef\n"},
        {"id": "C:\\outside"},
        {"parts": [{"key": "../../outside", "role": "cube", "title": {"template": "a"}}]},
    ],
)
def test_a_manifest_cannot_name_a_path(folder, fields):
    change_first_item(folder, **fields)
    with Project(folder) as project:
        assert "damaged" in str(project.notes[0])
    assert assert_intact(folder) == []


@pytest.mark.parametrize("kind", ["os", "..base", "base", "catalogue"])
def test_a_recipe_s_kind_is_not_a_module_to_import(folder, kind):
    item_id = change_first_item(folder, recipe={"kind": kind, "settings": {}})
    with Project(folder) as project, pytest.raises(InterwellError):
        project.contents.recipe(item_id)


def test_a_note_is_not_a_format_string():
    template = "{a.__class__} {a:999999999d} {a!r}"
    assert str(Message(template=template, fields={"a": 1})) == template


def test_a_well_s_name_never_becomes_a_path(folder):
    with Project(folder) as project, project.edit(message("Import")) as edit:
        edit.add("../../outside", Well("../../outside"))
    assert assert_intact(folder) == ["../../outside"]
    assert not [path for path in folder.parent.rglob("*") if "outside" in path.name]


class MakesAFolder:
    def __init__(self, path):
        self.path = path

    def __reduce__(self):
        return Path.mkdir, (self.path,)


@pytest.mark.parametrize("trick", ["pickle", "huge shape", "packed"])
def test_an_array_that_is_a_pickle_or_promises_much_is_refused(folder, trick):
    item_id, place = item_and_place(folder, "surface")
    description, _ = read_archive(place / "data.npz")
    kind, shape, content = {
        "pickle": ("|O", (1,), pickle.dumps(MakesAFolder(folder / "ran"))),
        "huge shape": ("<f8", (10**6, 10**6), b""),
        "packed": ("<f8", (2000, 2000), bytes(32_000_000)),
    }[trick]
    with zipfile.ZipFile(place / "data.npz", "w", zipfile.ZIP_DEFLATED * (trick == "packed")) as archive:
        archive.writestr("description.json", json.dumps(description))
        with archive.open("values.npy", "w") as member:
            npy.write_array_header_1_0(member, {"descr": kind, "fortran_order": False, "shape": shape})
            member.write(content)
    assert_refused(folder, item_id)
    assert not (folder / "ran").exists()


@pytest.mark.parametrize("name", ["cube", "stack"])
def test_samples_that_are_promised_and_not_there_are_refused(folder, name):
    item_id, place = item_and_place(folder, name)
    description, arrays = read_archive(place / "data.npz")
    if name == "cube":
        description["vertical"]["count"], shape, piece = 10**10, (3, 4, 10**10), (3, 4, 5)
    else:
        description["lattice"] |= {"rows": 10**5, "columns": 10**5}
        shape, piece = (2, 10**5, 10**5), (1, 3, 4)
    (place / "data.npz").unlink()
    write_archive(place / "data.npz", description, arrays)
    (place / "data.zarr" / "zarr.json").write_text(json.dumps(Layout(shape, piece, piece).metadata()))
    assert_refused(folder, item_id)


@pytest.mark.skipif(os.name == "nt", reason="making links needs a privilege on Windows")
@pytest.mark.parametrize(
    "name",
    [
        "interwell.json",
        "interwell.spare.json",
        "interwell.lock",
        ".draft-1.json",
        "interwell.journal",
        "{cube}/item.json",
        "data",
        "data/0123456789abcdef",
        "{cube}",
        "{cube}/data.npz",
        "{cube}/data.zarr",
    ],
)
def test_nothing_is_read_written_or_deleted_through_a_link(folder, name):
    item_id, place = item_and_place(folder, "cube")
    link, outside = folder / name.format(cube=place), folder.parent / "outside"
    outside.mkdir()
    if not link.exists():
        (link.write_text("theirs") if link.suffix else shutil.copytree(place, link))
    link.symlink_to(link.rename(outside / "theirs"))
    before = {path: path.is_file() and path.read_bytes() for path in outside.rglob("*")}
    read = None
    with suppress(ProjectError), Project(folder) as project:
        with suppress(ProjectError):
            read = project.contents.load(item_id).values[:]
        with project.edit(message("Replace")) as edit:
            edit.remove(item_id)
            edit.add("another", DATA["cube"])
    assert {path: path.is_file() and path.read_bytes() for path in outside.rglob("*")} == before
    assert isinstance(read, np.ndarray) != (name in ("data", "interwell.journal", "{cube}") or "/data." in name)
