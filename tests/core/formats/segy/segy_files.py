"""Small SEG-Y files, written by segyio and then spoilt byte by byte."""

import struct

import numpy as np
import segyio

from interwell.core.model import Cube, Survey, VerticalAxis

SAMPLES = 40
TRACE_BYTES = 240 + 4 * SAMPLES


def place(inline, crossline):
    """Bins of 25 by 12.5 m, turned by 30°."""
    along, across = 25.0 * np.asarray(inline), 12.5 * np.asarray(crossline)
    return 500_000 + along * 0.75**0.5 - across * 0.5, 6_500_000 + along * 0.5 + across * 0.75**0.5


def trace_at(inline, crossline):
    noise = np.random.default_rng([inline, crossline]).normal(size=SAMPLES + 2)
    return (1000 * np.convolve(noise, [1, 2, 1], "valid")).astype(np.float32)


def rectangle(inlines=range(10, 16), crosslines=range(200, 207)):
    return [(inline, crossline) for inline in inlines for crossline in crosslines]


def write(path, bins=None, *, lines=(189, 193), xy=(181, 185), scalar=-100, fields=None, code=5, endian="big", more=0):
    """`fields(number, inline, crossline)` gives other header fields."""
    bins = bins or rectangle()
    spec = segyio.spec()
    spec.samples, spec.tracecount, spec.format = np.arange(SAMPLES) * 2.0, len(bins), code
    spec.endian, spec.ext_headers = endian, more
    with segyio.create(str(path), spec) as file:
        for number, (inline, crossline) in enumerate(bins):
            header = {71: scalar, 109: 100, 115: SAMPLES, 117: 2000, 29: 1}
            header |= dict(zip(lines, (inline, crossline), strict=False))
            scaled = (round(value * max(-scalar, 1) / max(scalar, 1)) for value in place(inline, crossline))
            header |= dict(zip(xy, scaled, strict=False))
            file.header[number] = header | (fields(number, inline, crossline) if fields else {})
            file.trace[number] = trace_at(inline, crossline).astype(file.dtype)
    return path


def patch(path, byte, code, *values):
    content = bytearray(path.read_bytes())
    struct.pack_into(code, content, byte - 1, *values)
    path.write_bytes(content)
    return path


def assert_holds(cube, bins, rtol=0.0):
    """Every trace is in its bin and at its place, and every other bin is empty."""
    survey, values = cube.survey, cube.values[:]
    assert np.isfinite(values).all(axis=2).sum() == len(bins)
    for inline, crossline in bins:
        i, j = survey.inlines.tolist().index(inline), survey.crosslines.tolist().index(crossline)
        np.testing.assert_allclose(values[i, j], trace_at(inline, crossline), rtol=rtol)
        np.testing.assert_allclose((survey.x[i, j], survey.y[i, j]), place(inline, crossline), rtol=0, atol=0.6)


def cube_of(shape=(35, 40), vertical=None, seed=0):
    vertical, random = vertical or VerticalAxis(1900, 2, 11), np.random.default_rng(seed)
    inlines, crosslines = 5 + 2 * np.arange(shape[0]), 100 + np.arange(shape[1])
    values = random.normal(size=(*shape, vertical.count)).astype(np.float32)
    values[values > 2] = np.nan
    survey = Survey(inlines, crosslines, *place(inlines[:, None], crosslines), np.ones(shape, bool), vertical)
    return Cube(survey, values, "PHIE", "v/v")
