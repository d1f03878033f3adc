import pickle
import struct
from dataclasses import replace

import numpy as np
import pytest
import segyio
import xtgeo
from hypothesis import given
from hypothesis import strategies as st

from interwell.core.formats.segy.layout import find_layout
from interwell.core.formats.segy.reading import read_segy
from interwell.core.formats.segy.writing import segy_outputs, write_segy
from interwell.core.formats.segy_options import SegyOptions
from interwell.core.formats.writing import write_file
from interwell.core.model import VerticalAxis
from interwell.core.progress import CancelledError, Progress

from .segy_files import cube_of, place, rectangle, write


def test_segyio_and_xtgeo_read_the_same(tmp_path):
    cube, path = cube_of(vertical=VerticalAxis(1900.5, 2.5, 11)), tmp_path / "a.sgy"
    assert write_segy(cube, path, ["Скважины: №7"]) == []
    with segyio.open(str(path)) as file:
        np.testing.assert_array_equal(segyio.tools.cube(file), np.nan_to_num(cube.values, nan=-999.25))
        np.testing.assert_array_equal(file.ilines, cube.survey.inlines)
        np.testing.assert_array_equal(file.xlines, cube.survey.crosslines)
        np.testing.assert_allclose(file.samples, cube.survey.vertical.values)
        assert b"Skvazhiny: No7" in bytes(file.text[0])
    other = xtgeo.cube_from_file(path)
    assert (other.xori, other.yori) == pytest.approx(place(5, 100), abs=0.01)
    assert (other.xinc, other.yinc, other.rotation) == pytest.approx((50, 12.5, 30), abs=0.01)


@given(
    shape=st.tuples(st.integers(1, 40), st.integers(1, 40)),
    first=st.sampled_from([0, -12, 0.25, 1900.5, 40_000]),
    step=st.sampled_from([0.02, 0.1524, 0.5, 4, 50, 100]),
    axis=st.sampled_from([("time", "ms", 0), ("depth", "m", 250.5), ("depth", "ft", -3)]),
    count=st.integers(1, 9),
)
def test_a_round_trip_keeps_everything(tmp_path_factory, shape, first, step, axis, count):
    cube, path = cube_of(shape, VerticalAxis(first, step, count, *axis)), tmp_path_factory.mktemp("segy") / "a.sgy"
    if min(shape) > 3:
        cube.survey.present[1, 2], cube.values[1, 2] = False, np.nan
    write_segy(cube, path)
    back = read_segy(path).cube
    np.testing.assert_array_equal(back.values[:], cube.values)
    assert (back.survey.vertical, back.quantity, back.unit) == (cube.survey.vertical, "PHIE", "v/v")
    for name in ("inlines", "crosslines", "present", "x", "y"):
        np.testing.assert_allclose(getattr(back.survey, name), getattr(cube.survey, name), rtol=0, atol=0.01)


def test_an_axis_that_the_headers_cannot_hold_is_mentioned(tmp_path):
    (note,) = write_segy(cube_of(vertical=VerticalAxis(0, 100, 3, "depth", "ft")), tmp_path / "a.sgy")
    assert "interval of 100" in str(note)


@pytest.mark.parametrize("endian", ["big", "little"])
def test_outputs_keep_the_traces_and_headers_of_the_input(tmp_path, endian):
    bins = sorted(rectangle(range(1, 36), range(50, 90, 2))[3:], key=lambda each: each[::-1])
    bins.append(bins[9])
    fields = {"lines": (9, 21), "xy": (73, 77), "fields": lambda number, *_: {37: number, 29: 1 + (number == 5)}}
    source = write(tmp_path / "in.sgy", bins, code=1, endian=endian, **fields)
    cube, path = read_segy(source).cube, tmp_path / "out" / "property.sgy"
    with segy_outputs({"property": path, "error": tmp_path / "out" / "error.sgy"}, cube) as allocate:
        output = allocate.cube("property", cube.survey)
        for tile in cube.survey.tiles():
            pickle.loads(pickle.dumps(output))[tile] = 2 * cube.values[tile]
        np.testing.assert_array_equal(output[:], 2 * cube.values[:])
        assert isinstance(allocate.cube("scratch", cube.survey), np.ndarray)
        assert not path.exists()
    assert list(path.parent.iterdir()) == [path]
    with (
        segyio.open(str(source), ignore_geometry=True, endian=endian) as old,
        segyio.open(str(path), ignore_geometry=True) as new,
    ):
        expected = 2 * old.trace.raw[:]
        expected[[5, -1]] = -999.25
        np.testing.assert_array_equal(new.trace.raw[:], expected)
        np.testing.assert_array_equal(new.samples, old.samples)
        for to, origin in ((189, 9), (193, 21), (181, 73), (185, 77), (71, 71), (37, 37), (29, 29)):
            np.testing.assert_array_equal(new.attributes(to)[:-1], old.attributes(origin)[:-1])


def test_a_scalar_of_zero_is_written_as_one(tmp_path):
    write_segy(read_segy(write(tmp_path / "in.sgy", scalar=0)).cube, tmp_path / "out.sgy")
    other = xtgeo.cube_from_file(tmp_path / "out.sgy")
    assert (other.xori, other.yori) == pytest.approx(place(10, 200), abs=0.5)


def test_a_subvolume_gets_headers_of_its_own(tmp_path):
    part, path = cube_of((3, 4)), tmp_path / "part.sgy"
    with segy_outputs({"property": path}, read_segy(write(tmp_path / "in.sgy")).cube) as allocate:
        allocate.cube("property", part.survey)[:] = part.values
    np.testing.assert_array_equal(read_segy(path).cube.values[:], part.values)


def test_a_failed_or_cancelled_write_leaves_the_old_file(tmp_path):
    cube, path = cube_of(), tmp_path / "a.sgy"
    path.write_bytes(b"old")
    with pytest.raises(ZeroDivisionError), segy_outputs({"property": path}) as allocate:
        allocate.cube("property", cube.survey)[:32, :32] = 1 / 0
    progress = Progress()
    progress.cancel()
    with pytest.raises(CancelledError):
        write_segy(replace(cube, unit=""), path, (), progress)
    assert [(each, each.read_bytes()) for each in tmp_path.iterdir()] == [(path, b"old")]


@pytest.mark.parametrize(
    ("step", "revision", "card", "short"),
    [
        (32.767, 1, b"C39 SEG Y REV1 ", 32767),
        (50, 2, b"C39 SEG-Y_REV2.0 ", 50_000),
        (100, 2, b"C39 SEG-Y_REV2.0 ", 0),
        (0.1524, 2, b"C39 SEG-Y_REV2.0 ", 152),
    ],
)
def test_both_headers_name_the_revision_that_the_interval_needs(tmp_path, step, revision, card, short):
    notes = write_segy(cube_of((3, 4), VerticalAxis(0, step, 5, "depth", "m")), path := tmp_path / "a.sgy")
    with segyio.open(str(path)) as file:
        assert file.bin[segyio.BinField.SEGYRevision] == revision
        assert card in bytes(file.text[0])
        is_read_right = file.samples[1] == pytest.approx(step)
    assert is_read_right == (not notes) == (revision == 1)
    assert struct.unpack_from(">H", path.read_bytes(), 3216) == (short,)
    assert struct.unpack_from(">d", path.read_bytes(), 3272) == (1000 * step * (revision == 2),)
    assert read_segy(path).cube.survey.vertical.step == step


def test_a_trace_too_long_for_two_bytes_is_written_whole(tmp_path):
    cube = cube_of((2, 2), VerticalAxis(0, 1, 70_000))
    write_segy(cube, tmp_path / "a.sgy")
    with segyio.open(str(tmp_path / "a.sgy")) as file:
        np.testing.assert_array_equal(segyio.tools.cube(file), np.nan_to_num(cube.values, nan=-999.25))
    assert find_layout(tmp_path / "a.sgy", SegyOptions()).samples == 70_000


@pytest.mark.parametrize(
    ("axis", "map_unit", "system"),
    [(("depth", "ft"), None, 2), (("depth", "m"), "ft", 1), (("time", "ms"), "ft", 2), (("time", "ms"), "m", 1)],
)
def test_feet_are_stated_as_feet(tmp_path, axis, map_unit, system):
    write_file(cube_of((3, 4), VerticalAxis(0, 4, 5, *axis)), tmp_path / "a.segy", map_unit=map_unit)
    with segyio.open(str(tmp_path / "a.segy")) as file:
        assert file.bin[segyio.BinField.MeasurementSystem] == system
        assert (b"UNIT: FT" in bytes(file.text[0])) == (map_unit == "ft")
