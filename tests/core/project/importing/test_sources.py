import os
import shutil

import pytest

from interwell.core.messages import message
from interwell.core.progress import Progress
from interwell.core.project.importing.importer import import_files
from interwell.core.project.importing.plan import find_entries, without_imported
from interwell.core.project.project import Project
from tests.core.formats.segy import segy_files

POINTS = "X,Y,Por\n1,2,3\n40,50,6\n"


@pytest.fixture
def project(tmp_path):
    with Project.create(tmp_path / "project") as project:
        yield project


@pytest.fixture
def folder(tmp_path):
    (folder := tmp_path / "files").mkdir()
    (folder / "por.csv").write_text(POINTS)
    segy_files.write(folder / "cube.sgy")
    return folder


def offered(project, folder):
    entries = without_imported(find_entries([folder], Progress()), project.contents)
    return [entry.name for entry in entries if entry.is_coming]


@pytest.mark.parametrize("has_checksums", [True, False], ids=["version 2", "version 1"])
def test_a_copied_folder_puts_nothing_out_of_date(project, folder, tmp_path, has_checksums):
    import_files(project, [folder])
    revisions = [item.revision for item in project.contents.items]
    with project.edit(message("Forget")) as edit:
        for item in () if has_checksums else project.contents.items:
            edit.describe(item.id, source_checksum=None)
    for path in folder.iterdir():
        os.utime(path, (0, path.stat().st_mtime + 1000))
    assert offered(project, folder) == offered(project, shutil.copytree(folder, tmp_path / "copy")) == []
    import_files(project, [folder])
    assert [item.revision for item in project.contents.items] == revisions


@pytest.mark.parametrize("name", ["por.csv", "cube.sgy"])
def test_a_change_that_keeps_the_size_and_the_time_is_noticed(project, folder, name):
    (item,) = import_files(project, [path := folder / name]).added
    revision, status, content = project.contents.item(item).revision, path.stat(), path.read_bytes()
    path.write_bytes(content[:-3] + content[-3:].replace(b"6", b"7") if "csv" in name else content[:-4] + b"B\x11\0\0")
    os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))
    assert name in offered(project, folder)
    assert import_files(project, [path]).added == (item,) and project.contents.item(item).revision != revision


def test_one_file_under_two_letter_cases_is_imported_once(project, folder):
    lower, upper = folder / "por.csv", folder / "POR.CSV"
    if not upper.exists():
        upper.hardlink_to(lower)
    for paths in ([lower, upper], [upper]):
        import_files(project, paths)
        assert [item.name for item in project.contents.items] == ["por"]


def test_two_files_that_differ_in_letter_case_are_two(project, folder):
    if (upper := folder / "POR.CSV").exists():
        pytest.skip("this file system ignores letter case")
    upper.write_text(POINTS)
    assert len(import_files(project, [folder / "por.csv", upper]).added) == 2
