"""Lost, old and conflicting manifests, synchronised folders, and drives that misbehave."""

import json
import os
import re
import shutil
from pathlib import Path

import pytest

from interwell.core import api
from interwell.core.errors import FileError
from interwell.core.progress import CancelledError, Progress
from interwell.core.project.project import IncompleteCopyError, Project, is_project
from tests.core.project.samples import Shift, assert_same, every_kind, offer_shift
from tests.core.project.stored_projects import recorded, summary, unpack

from .mishaps import LISTS, STEP, grid


@pytest.fixture
def project(tmp_path, monkeypatch):
    offer_shift(monkeypatch)
    with Project.create(tmp_path / "поле") as project:
        project.run(Shift(grid=add(project, "Top", 5)))
        yield project


def add(project, name, value):
    with project.edit(STEP) as edit:
        return edit.add(name, grid(value))


def delete(project, item):
    with project.edit(STEP) as edit:
        edit.remove(item.id)


def held(project):
    return {item.name: project.contents.load(item.id).values[0, 0] for item in project.contents.items}


def said(project):
    return " ".join(map(str, project.notes))


def lose_lists(folder, journal=False):
    for name in LISTS:
        (folder / name).unlink()
    if journal:
        shutil.rmtree(folder / "interwell.journal")


def copy_over(source, target):
    shutil.copytree(source, target, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.lock"))
    return target


@pytest.mark.parametrize("journal", [False, True])
def test_the_manifest_is_rebuilt_with_order_names_recipes_and_settings(project, journal):
    top = project.contents.items[0]
    add(project, "Base", 9)
    with project.edit(STEP) as edit:
        edit.replace(top.id, grid(7))
        edit.rename(top.id, "Кровля")
    with project.edit(STEP) as edit:
        edit.set_setting("frame", {"unit": "ft"})
    project.close()
    lose_lists(project.folder, journal)
    with Project(project.folder) as opened:
        assert opened.contents.items == project.contents.items
        assert opened.contents.settings == {"frame": {"unit": "ft"}}
        assert opened.contents.freshness(opened.contents.items[1].id) == "out_of_date"
        assert "rebuilt" in said(opened)
    with Project(project.folder) as opened:
        assert (held(opened), opened.notes) == ({"Кровля": 7, "Shifted": 6, "Base": 9}, [])


def test_a_script_opens_a_folder_without_manifests_and_makes_no_new_project(project, caplog):
    project.close()
    lose_lists(project.folder, journal=True)
    with api.Project(project.folder) as opened:
        assert [item.name for item in opened.items()] == ["Top", "Shifted"]
        assert "rebuilt" in opened.notes[0] and "rebuilt" in caplog.text


@pytest.mark.parametrize("while_open", [False, True])
def test_an_old_manifest_neither_loses_new_work_nor_revives_the_deleted(project, while_open):
    old, (top, shifted) = (project.folder / LISTS[0]).read_bytes(), project.contents.items
    project.run(Shift(grid=top.id, by=3), replacing=shifted.id)
    add(project, "Base", 9)
    delete(project, top)
    if not while_open:
        project.close()
    for name in LISTS:
        (project.folder / name).write_bytes(old)
    with project if while_open else Project(project.folder) as opened:
        add(opened, "Last", 1)
        assert held(opened) == {"Shifted": 8, "Base": 9, "Last": 1}
        assert ("changed from outside" if while_open else "(2): Shifted, Base") in said(opened)


def test_a_backup_that_is_copied_over_the_folder_brings_back_what_was_erased(project, tmp_path):
    backup = copy_over(project.folder, tmp_path / "backup")
    top, shifted = project.contents.items
    project.run(Shift(grid=top.id, by=3), replacing=shifted.id)
    delete(project, top)
    project.close()
    with Project(copy_over(backup, project.folder)) as opened:
        assert held(opened) == {"Top": 5, "Shifted": 8, "Shifted (2)": 6}


@pytest.mark.parametrize(
    "name",
    [
        "interwell (Anna's conflicted copy 2024-03-01).json",
        "interwell-LAPTOP7.json",
        "interwell.sync-conflict-20240301-101500-ABCDEFG.json",
        "interwell (копия с компьютера ГЕО).json",
        "Копия списка.json.bak",
    ],
)
def test_a_conflicted_copy_is_known_by_its_content_and_noted_once(tmp_path, name):
    """In version 1, where the copy is all that knows the other side's names and recipes."""
    folder = unpack("version-1", tmp_path)
    content = json.loads((folder / LISTS[0]).read_bytes())
    (folder / name).write_text(json.dumps(content | {"items": content["items"][5:]}))
    for each in LISTS:
        (folder / each).write_text(json.dumps(content | {"items": content["items"][:9]}))
    with Project(folder) as opened:
        assert summary(opened.contents) == recorded("version-1") and name in said(opened)
    with Project(folder) as opened:
        assert not opened.notes


def test_two_machines_keep_each_other_s_work_and_undo_only_their_own(project, tmp_path):
    top, shifted = project.contents.items
    with Project(copy_over(project.folder, tmp_path / "laptop")) as other:
        # One more item here, so that this side's Base is the later one, whose name is numbered.
        add(project, "Extra", 1)
        for side, by in ((project, 2), (other, 3)):
            side.run(Shift(grid=top.id, by=by), replacing=shifted.id)
            add(side, "Base", by)
    heard = []
    project.on_note = heard.append
    for name in ("data", "interwell.journal"):
        copy_over(other.folder / name, project.folder / name)
    shutil.copy(other.folder / LISTS[0], project.folder)
    project.catch_up()
    assert sorted(held(project).values()) == [1, 2, 3, 5, 7, 8] and "changed from outside" in str(heard[0])
    project.undo()
    project.close()
    with Project(project.folder) as opened:
        assert sorted(held(opened).values()) == [1, 3, 5, 7, 8]


def test_a_rerun_that_arrives_unseen_outlives_a_deletion(project, tmp_path):
    top, shifted = project.contents.items
    with Project(copy_over(project.folder, tmp_path / "laptop")) as other:
        other.run(Shift(grid=top.id, by=3), replacing=shifted.id)
    copy_over(other.folder, project.folder)
    delete(project, shifted)
    assert held(project) == {"Top": 5, "Shifted": 8}


def test_what_another_machine_is_writing_or_may_undo_is_left_alone(project, tmp_path):
    delete(project, project.contents.items[1])
    with project.edit(STEP) as edit:
        edit.add("Base", grid(9))
        with Project(copy_over(project.folder, tmp_path / "laptop")) as other:
            assert held(other) == {"Top": 5} and "still arriving" in said(other)
    assert len(list(other.folder.glob("data/*/*.npz"))) == 3
    project.undo()
    project.undo()
    with Project(copy_over(project.folder / "interwell.journal", other.folder / "interwell.journal").parent) as other:
        assert held(other) == {"Top": 5, "Shifted": 6}


def test_the_journal_stays_short(project):
    for number in range(40):
        with project.edit(STEP) as edit:
            edit.rename(project.contents.items[0].id, f"Top {number}")
    project.close()
    lose_lists(project.folder)
    assert len(list(project.folder.glob("interwell.journal/*"))) == 1
    assert held(Project(project.folder, read_only=True)) == {"Top 39": 5, "Shifted": 6}


def test_version_1_would_refuse_the_project_and_not_know_its_folders_to_remove(project):
    assert all(json.loads((project.folder / name).read_bytes())["version"] == 2 for name in LISTS)
    assert [re.match("^[0-9a-f]{16}$", place.name) for place in project.folder.glob("data/*")] == [None, None]


def test_a_version_1_project_describes_itself_once_it_has_been_opened_for_writing(tmp_path):
    folder = unpack("version-1", tmp_path)
    before = sorted(folder.rglob("*"))
    items = Project(folder, read_only=True).contents.items
    assert sorted(folder.rglob("*")) == before
    with Project(folder) as opened:
        assert not opened.notes
    lose_lists(folder, journal=True)
    with Project(folder) as opened:
        assert opened.contents.items == items


def test_version_1_data_is_identified_or_kept_and_a_manifest_found_later_names_it(tmp_path):
    folder = unpack("version-1", tmp_path)
    manifest, items = (folder / LISTS[0]).read_bytes(), Project(folder, read_only=True).contents.items
    for name in LISTS:
        (folder / name).unlink(missing_ok=True)
    (unfinished := folder / "data" / ("ab" * 8) / "cube.zarr").mkdir(parents=True)
    with Project(folder) as opened:
        found = {item.revision: item for item in opened.contents.items}
        assert {i.revision: {p.key for p in i.parts} for i in items} == {
            revision: {part.key for part in item.parts} for revision, item in found.items()
        }
        assert_same(opened.contents.load(next(i.id for i in found.values() if i.name == "007")), every_kind()["007"])
        assert "ab" * 8 in said(opened) and "data alone" in said(opened)
    (folder / LISTS[0]).write_bytes(manifest)
    with Project(folder) as opened:
        assert opened.contents.items == items and unfinished.exists()


def test_a_copy_has_both_manifests_and_is_no_project_until_it_is_whole(project, tmp_path):
    progress = Progress(lambda fraction, _: fraction > 0.5 and progress.cancel())
    with pytest.raises(CancelledError):
        project.copy_to(tmp_path / "copy", progress)
    assert not is_project(tmp_path / "copy")
    project.copy_to(tmp_path / "copy")
    assert (tmp_path / "copy" / LISTS[0]).read_bytes() == (tmp_path / "copy" / LISTS[1]).read_bytes()
    with Project(tmp_path / "copy") as copy:
        assert (copy.contents.items, copy.notes) == (project.contents.items, [])


@pytest.mark.parametrize("lost", ["", "data.npz", "data.zarr/c.1.0.0"])
def test_a_copy_names_what_it_could_not_copy(project, tmp_path, lost):
    with project.edit(STEP) as edit:
        edit.add("Draws", every_kind()["stack"])
    (project.folder / "data" / project.contents.items[-1].revision / lost).rename(tmp_path / "gone")
    with pytest.raises(IncompleteCopyError, match=r"damaged: Draws\."):
        project.copy_to(tmp_path / "copy")
    with Project(tmp_path / "copy") as copy:
        assert_same(copy.contents.load(copy.contents.items[1].id), grid(6))


def test_a_manifest_that_another_program_holds_costs_no_result(project, monkeypatch):
    manifest, replace = project.folder / LISTS[0], Path.replace

    def as_on_windows(draft, path):
        if path == manifest:
            raise PermissionError(13, "Access is denied")
        return replace(draft, path)

    with monkeypatch.context() as patch, manifest.open("rb"):
        if os.name != "nt":
            patch.setattr(Path, "replace", as_on_windows)
        project.run(Shift(grid=project.contents.items[0].id, by=3), name="Kept")
        assert "Your work is saved" in said(project) and b"Kept" not in manifest.read_bytes()
        assert held(Project(project.folder, read_only=True))["Kept"] == 8
    project.close()
    assert b"Kept" in manifest.read_bytes()


@pytest.mark.skipif(os.name == "nt", reason="Windows does not move a folder in which a file is open")
def test_a_folder_that_has_gone_is_named_and_not_made_anew(project, tmp_path):
    project.folder.rename(tmp_path / "elsewhere")
    for job in (lambda: add(project, "Base", 1), project.undo, lambda: project.copy_to(tmp_path / "copy")):
        with pytest.raises(FileError, match="cannot be reached"):
            job()
    assert not project.folder.exists()
    (tmp_path / "elsewhere").rename(project.folder)
    project.undo()
    assert held(Project(project.folder, read_only=True)) == {"Top": 5}


@pytest.mark.skipif(os.name != "nt", reason="only Windows has drives")
def test_a_drive_that_is_gone_is_named(project):
    gone = next(path for letter in "QRSTU" if not (path := Path(f"{letter}:/")).exists()) / "field"
    for job in (Project, Project.create, project.copy_to):
        with pytest.raises(FileError, match="cannot be reached"):
            job(gone)
