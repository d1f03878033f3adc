"""A format that the product has never heard of needs only its definition and a place in the registry."""

from dataclasses import replace

import numpy as np
import pytest

from interwell.core.errors import FileError
from interwell.core.formats import registry
from interwell.core.formats.description import describe
from interwell.core.formats.folders import files_among
from interwell.core.formats.format import Content, Evidence, FileFormat
from interwell.core.formats.inputs import read_horizon, read_wells
from interwell.core.formats.meanings.format import TABLE
from interwell.core.formats.options import ReadOptions
from interwell.core.formats.reading import read_file
from interwell.core.formats.tables.reader import parse_table
from interwell.core.formats.writing import writable_formats, write_file, write_files
from interwell.core.model import Lattice, Surface
from interwell.core.progress import Progress
from interwell.core.project.importing.entries import read_entry

from .saved import save

GRID = Surface(Lattice(5e5, 65e5, 25, 25, 3, 2), -np.arange(1500.0, 1506).reshape(2, 3))


def read_toy(findings, progress):
    values = np.frombuffer(findings.path.read_bytes()[4:]).reshape(2, 3)
    crs = findings.path.with_suffix(".frame").read_text()
    return Content(replace(GRID, values=values), crs=crs, facts=lambda: {"toys": 1})


def write_toy(surface, output):
    output.write([output.crs.encode()], companion="frame")
    output.write([b"TOY!", surface.values.tobytes()])
    return []


TOY = FileFormat(
    "Toy grid",
    "grid",
    ("png",),
    ("surface", "horizon"),
    recognise=lambda probe: Evidence.SIGNATURE.when(probe.head.startswith(b"TOY!")),
    read=read_toy,
    companions=("frame",),
    writers={Surface: write_toy},
)
BACKWARDS = replace(
    TABLE,
    label="Backwards table",
    recognise=lambda probe: Evidence.SHAPE.when(probe.text.endswith("lleW")),
    sheets=lambda path, options, progress: [parse_table(path.read_text()[::-1], path, options, progress)],
)


@pytest.fixture(autouse=True)
def with_toys(monkeypatch):
    monkeypatch.setattr(registry, "FORMATS", (*registry.FORMATS, TOY, BACKWARDS))


def test_a_new_format_is_written_recognised_read_and_described(tmp_path):
    assert writable_formats(GRID)[-1] is TOY
    write_file(GRID, tmp_path / "top.png", crs="EPSG:32631")
    path = (tmp_path / "top.png").rename(tmp_path / "top.dat")
    reading = read_entry(path, ReadOptions(), Progress()).reading
    assert (reading.format.label, reading.role, reading.crs) == ("Toy grid", "surface", "EPSG:32631")
    np.testing.assert_array_equal(reading.data.values, GRID.values)
    np.testing.assert_array_equal(read_horizon(path)[0].values, -GRID.values)
    facts = describe(path, ReadOptions())[0]
    assert [facts[key] for key in ("kind", "crs", "toys", "columns", "max")] == ["grid", "EPSG:32631", 1, 3, -1500]
    with pytest.raises(FileError, match=r"Toy grid format.*Well tops"):
        read_file(path, ReadOptions(role="tops"))


def test_a_folder_gives_its_files_without_their_companions_or_real_pictures(tmp_path):
    write_file(GRID, tmp_path / "top.png", crs="EPSG:32631")
    save(tmp_path, "photo.png", "a picture")
    save(tmp_path, "other.frame", "1 2 3")
    assert [path.name for path in files_among([tmp_path])] == ["other.frame", "top.png"]


def test_files_and_their_companions_appear_together_or_not_at_all(tmp_path):
    with pytest.raises(FileError, match=r"\.gri.*\.png"):
        write_files([(GRID, tmp_path / "a.png"), (GRID, tmp_path / "b.unknown")], crs="EPSG:32631")
    assert not list(tmp_path.iterdir())


def test_a_new_format_of_tables_gets_every_role(tmp_path):
    path = save(tmp_path, "wells.txt", "Well,X,Y,KB\nA,500000,6500000,31\nB,500900,6500400,28\n"[::-1])
    assert (read_file(path).role, describe(path, ReadOptions())[0]["format"]) == ("heads", "Backwards table")
    assert [well.head.kb for well in read_wells(heads=[path])[0]] == [31, 28]


@pytest.mark.parametrize("role", [None, "heads"])
def test_a_format_that_is_not_read_is_refused_by_name(tmp_path, role):
    (path := tmp_path / "heads.csv").write_bytes(b"\xd0\xcf\x11\xe0" + bytes(600))
    problem = read_entry(path, ReadOptions(role=role), Progress()).problem
    assert "workbook with a password. Save it as XLSX or CSV." in str(problem)


def test_no_two_formats_write_one_kind_of_data_under_one_extension():
    claims = [(kind, name) for each in registry.FORMATS for kind in each.writers for name in each.extensions]
    assert len(claims) == len(set(claims))
