"""A description in JSON and some arrays, in one checksummed file that NumPy can open as .npz."""

import io
import json
import math
import os
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.lib import format as npy
from numpy.typing import NDArray

from ...files import explained

Arrays = Mapping[str, NDArray[Any]]

_DESCRIPTION = "description.json"
# ZIP's closing record, with no comment, has the 16-bit count of members this many bytes before the end.
_COUNT_FROM_END = 12


def write_archive(path: Path, description: Mapping[str, Any], arrays: Arrays) -> None:
    """Write a new file, and wait until it is on the disk."""
    with explained(path), path.open("xb") as stream:
        with zipfile.ZipFile(stream, "w") as archive:
            archive.writestr(_DESCRIPTION, json.dumps(description, default=_as_json))
            for name, array in arrays.items():
                with archive.open(f"{name}.npy", "w", force_zip64=True) as member:
                    npy.write_array(member, np.ascontiguousarray(array), version=(1, 0), allow_pickle=False)
        stream.flush()
        os.fsync(stream.fileno())


def read_archive(path: Path) -> tuple[dict[str, Any], Arrays]:
    """Raises ValueError, OSError or BadZipFile if it is damaged; never takes more memory than the file's size."""
    if path.is_symlink() or not path.is_file():
        raise ValueError("not a plain file")
    with path.open("rb") as stream, zipfile.ZipFile(stream) as archive:
        members = archive.infolist()
        # ZIP's directory has no checksum, and one spoilt length in it hides the members that follow.
        stream.seek(-_COUNT_FROM_END, os.SEEK_END)
        if int.from_bytes(stream.read(2), "little") != min(len(members), 0xFFFF):
            raise ValueError("members are missing")
        packed = any(member.compress_type != zipfile.ZIP_STORED or member.flag_bits & 1 for member in members)
        if packed or sum(max(member.file_size, member.compress_size) for member in members) > path.stat().st_size:
            raise ValueError("members are larger than the file")
        arrays = {
            member.filename.removesuffix(".npy"): _parse_array(archive.read(member))
            for member in members
            if member.filename != _DESCRIPTION
        }
        return json.loads(archive.read(_DESCRIPTION)), arrays


def _parse_array(content: bytes) -> NDArray[Any]:
    stream = io.BytesIO(content)
    npy.read_magic(stream)
    shape, fortran_order, dtype = npy.read_array_header_1_0(stream)
    if fortran_order or dtype.kind not in "fib" or math.prod(shape) * dtype.itemsize != len(content) - stream.tell():
        raise ValueError("not a plain array of numbers")
    # A copy, because numba compiles a kernel again for a read-only array.
    return np.frombuffer(content, dtype, offset=stream.tell()).reshape(shape).copy()


def _as_json(value: Any) -> Any:
    if isinstance(value, np.generic | np.ndarray):
        return value.tolist()
    if hasattr(value, "model_dump"):
        return value.model_dump(mode="json")
    raise TypeError(f"{type(value).__name__} is not plain JSON")
