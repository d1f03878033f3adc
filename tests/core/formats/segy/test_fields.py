"""What segyio does for us, and the misreadings for which own code stands in."""

import numpy as np
import pytest
import segyio

from interwell.core.formats.segy.fields import binary_field, trace_fields
from interwell.core.formats.segy.reading import read_segy
from interwell.core.formats.segy.writing import write_segy

from .segy_files import SAMPLES, cube_of, patch, write


@pytest.mark.parametrize("order", ["big", "little"])
def test_binary_fields_are_read_in_either_byte_order(order):
    head = bytearray(3600)
    fields = {"Interval": (3217, 2, 50_000), "ExtSamples": (3269, 4, 70_000), "ExtendedHeaders": (3505, 2, -1)}
    fields["SEGYRevision"] = (3501, 1, 2)
    for byte, size, value in fields.values():
        head[byte - 1 : byte - 1 + size] = value.to_bytes(size, order, signed=value < 0)
    assert [binary_field(bytes(head), name, order) for name in fields] == [50_000, 70_000, -1, 2]


def test_the_trace_fields_fill_the_header():
    assert sum(kind.itemsize for _, kind in trace_fields().values()) == 240
    assert (trace_fields()["CDP_X"], trace_fields()["TRACE_SAMPLE_INTERVAL"]) == ((181, "i4"), (117, "u2"))


def test_segyio_is_never_given_a_path(tmp_path, monkeypatch):
    monkeypatch.delattr("segyio._segyio.segyiofd")
    cube, path = cube_of((3, 4)), tmp_path / "Месторождение" / "куб 1.sgy"
    write_segy(cube, path)
    np.testing.assert_array_equal(read_segy(path).cube.values[:], cube.values)


def test_segyio_misreads_ibm_numbers_with_leading_zeros(tmp_path):
    # 16² × 0x010000 / 2²⁴ = 1, and a fraction of zero is zero whatever the exponent.
    path = patch(write(tmp_path / "a.sgy", code=1), 3600 + 240 + 1, ">2I", 0x42010000, 0x40000000)
    assert read_segy(path).cube.values[0, 0, :2].tolist() == [1, 0]
    with segyio.open(str(path), ignore_geometry=True) as file:
        assert file.trace[0][:2].tolist() != [1, 0]


def test_segyio_misreads_a_textual_header_in_ascii(tmp_path):
    path = patch(write(tmp_path / "a.sgy"), 1, "3200s", b"C 1 QUANTITY: PHIE".ljust(3200))
    assert (read_segy(path).cube.quantity, read_segy(path).cube.survey.vertical.count) == ("PHIE", SAMPLES)
    with segyio.open(str(path), ignore_geometry=True) as file:
        assert b"PHIE" not in bytes(file.text[0])
