"""Spoilt files for the readers of all but tables and LAS: each must give data or a clear error, quickly."""

import re
import struct
import time
import warnings
from collections import Counter

import numpy as np

from interwell.core.errors import InterwellError
from interwell.core.formats.reading import read_file
from interwell.core.formats.registry import writers_of
from interwell.core.formats.segy.preview import preview_segy
from interwell.core.formats.segy.reading import is_segy, read_segy
from interwell.core.formats.segy_options import SegyOptions
from interwell.core.formats.writing import write_file
from interwell.core.model import Lattice, Polylines, Surface
from tests.core.formats.saved import read_grid, read_lines

from .resaved import RESAVED
from .samples import FIXTURES, TEXTS
from .segy.segy_files import patch, rectangle, write

_WORDS = (
    b"",
    b"0",
    b"-1",
    b"1",
    b"2",
    b"1e308",
    b"-1e308",
    b"1e-320",
    b"nan",
    b"inf",
    b"999",
    b"1e9",
    b"99999",
    b'"',
    b"@",
)
_BYTES = (
    b"\0\0\0\0",
    b"\xff\xff\xff\xff",
    b"\x7f\xff\xff\xff",
    b"\x80\0\0\0",
    b"\0\0\0\1",
    b"\x7f\x80\0\0",
    b"\0\1",
    b"\2",
)
_SEGY_FIELDS = (3216, 3220, 3224, 3268, 3272, 3500, 3504, 3506, 3512, 3516, 3520, 3524, 3528)
_TRACE_FIELDS = (28, 70, 108, 114, 116, 180, 184, 188, 192, 214)
_SEGY_OPTIONS = ({}, {}, {}, {"layout": "cube"}, {"layout": "line"}, {"sample_format": "ibm"}, {"inline_byte": 181})


def sound_files(folder):
    """The content of a small file of each kind, with the function that reads it."""
    random = np.random.default_rng(0)
    path = folder / "a.sgy"
    makers = (
        lambda: write(path),
        lambda: write(path, code=1, endian="little", lines=(9, 21)),
        lambda: write(path, rectangle([3], range(9, 12)), code=3, more=1),
        lambda: patch(write(path, rectangle([3, 4], [8, 9])), 3501, "B", 2),
    )
    files = [(_read_segy, make().read_bytes()) for make in makers]
    surface = Surface(Lattice(10, 20, 5, 5, 4, 3), random.normal(size=(3, 4)))
    lines = Polylines((random.normal(size=(3, 3)), random.normal(size=(2, 3))), ("a", "b"))
    for read, data in ((_read_grid, surface), (_read_lines, lines)):
        for each in writers_of(type(data)):
            write_file(data, path := folder / f"a.{each.extension}")
            files.append((read, path.read_bytes()))
            if each.extension not in ("gri", "tif", "shp"):
                files.append((read, RESAVED["semicolons and decimal commas"](path.read_text())))
    version_6 = struct.pack("<4s2h6d4f", b"DSBB", 2, 2, 0, 1, 0, 1, 1, 4, 1, 2, 3, 4)
    version_7 = struct.pack("<4s2i4s3i8d4si4d", b"DSRB", 4, 2, b"GRID", 72, 2, 2, *range(1, 9), b"DATA", 32, 1, 2, 3, 4)
    return [
        *files,
        *((_read_any, text.encode()) for text in TEXTS.values()),
        *((_read_any, (FIXTURES / name).read_bytes()) for name in ("logs.dlis", "heads.xls")),
        (_read_grid, version_6),
        (_read_grid, version_7),
        (_read_lines, b"X,Y,Id\n1,2,a\n3,4,a\n5,6,b\n7,8,b\n"),
    ]


def spoilt(content, random):
    content = bytearray(content)
    for _ in range(random.integers(1, 5)):
        at = int(random.integers(len(content) + 1))
        match random.integers(7):
            case 0:
                del content[at:]
            case 1:
                del content[at : at + random.integers(1, 40)]
            case 2:
                content[at:at] = content[random.integers(at + 1) :][: random.integers(1, 60)] * random.integers(1, 4)
            case 3:
                content[at : at + 3] = random.bytes(3)
            case _ if b"\0" in content:
                if len(content) >= 3600 + 400:
                    in_trace = 3600 + 400 * random.integers(len(content) // 400 - 8) + random.choice(_TRACE_FIELDS)
                    at = in_trace if random.random() < 0.6 else random.choice(_SEGY_FIELDS)
                special = _BYTES[random.integers(len(_BYTES))]
                content[at : at + len(special)] = special
            case _:
                if words := list(re.finditer(rb"[^\s,;]+", bytes(content))):
                    content[slice(*words[random.integers(len(words))].span())] = _WORDS[random.integers(len(_WORDS))]
    return bytes(content)


def fuzz(folder, count, seed=0):
    """Counts the files that were read and refused, and gives the longest time; anything else is raised."""
    files, outcomes, slowest = sound_files(folder), Counter(), 0.0
    for number in range(count):
        random = np.random.default_rng([seed, number])
        read, content = files[number % len(files)]
        path = folder / ("spoilt.bln" if number % 3 else "spoilt.dat")
        path.write_bytes(spoilt(content, random))
        started = time.process_time()
        try:
            with warnings.catch_warnings(action="error"):
                read(path, random)
            outcomes["read"] += 1
        except InterwellError as error:
            assert path.name in str(error) or "limit" in str(error)
            outcomes["refused"] += 1
        slowest = max(slowest, time.process_time() - started)
    return outcomes, slowest


def _read_segy(path, random):
    options = SegyOptions(**_SEGY_OPTIONS[random.integers(len(_SEGY_OPTIONS))])
    is_segy(path)
    preview_segy(path, options)
    cube = read_segy(path, options).cube
    assert cube.values[:32, :32].shape[2] == cube.survey.vertical.count
    assert np.isfinite([cube.survey.x, cube.survey.y]).all()


def _read_any(path, _):
    reading = read_file(path)
    assert reading.data is not None or reading.wells


def _read_grid(path, _):
    surface = read_grid(path)
    assert surface.values.shape == surface.lattice.shape
    assert np.isfinite(surface.lattice.bounds).all()


def _read_lines(path, _):
    lines = read_lines(path)
    assert len(lines.names) in (0, len(lines.lines))
    assert all(np.isfinite(line[:, :2]).all() for line in lines.lines)
