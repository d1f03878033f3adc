import json
import os
import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from interwell.core.errors import ProjectError
from interwell.core.model.blocks import tiles
from interwell.core.model.usual_range import usual_range
from interwell.core.progress import Progress
from interwell.core.project.store.chunked import ChunkedArray, copy_samples
from interwell.core.project.store.chunked_cache import ChunkCache
from interwell.core.project.store.chunked_layout import cube_chunks, stack_chunks

SHAPE = (45, 70, 83)
needs_links = pytest.mark.skipif(os.name == "nt", reason="making links needs a privilege on Windows")


def noise(shape):
    values = np.random.default_rng(1).normal(size=shape).astype(np.float32)
    values[values > 2.8] = np.nan
    return values


def stored(folder, shape=SHAPE):
    array = ChunkedArray.create(folder, shape, cube_chunks(shape))
    copy_samples(noise(shape), array, tiles(shape), Progress())
    array.finish()
    return array


@pytest.fixture(scope="module")
def cube(tmp_path_factory):
    return stored(tmp_path_factory.mktemp("куб с пробелом")), noise(SHAPE)


def index(length):
    ends = st.none() | st.integers(-length - 3, length + 3)
    return st.integers(-length, length - 1) | st.builds(slice, ends, ends)


@given(st.tuples(*map(index, SHAPE)), st.integers(1, 3))
def test_any_index_gives_what_numpy_gives(cube, key, axes):
    array, values = cube
    for partial in (key[:axes], (..., *key[3 - axes :])):
        np.testing.assert_array_equal(array[partial], values[partial], strict=True)


@pytest.mark.parametrize("shape", [SHAPE, (1, 100, 1500), (100, 1, 3), (1, 1, 1), (32, 64, 32)])
def test_zarr_reads_a_cube(tmp_path, shape):
    import zarr

    stored(tmp_path, shape)
    np.testing.assert_array_equal(zarr.open_array(tmp_path, mode="r")[:], noise(shape))


def test_a_stack_is_written_by_realization_and_read_in_bands(tmp_path):
    import zarr

    values = noise((5, 161, 209))
    stack = ChunkedArray.create(tmp_path, values.shape, stack_chunks(values.shape))
    for number in (4, 0, 1, 2, 3, 1):
        stack[number] = values[number].astype(np.float64)
    stack.finish()
    np.testing.assert_array_equal(stack[:, 30:47], values[:, 30:47])
    np.testing.assert_array_equal(zarr.open_array(tmp_path, mode="r")[:], values)


def test_it_pickles_as_a_path(cube):
    array, values = cube
    sent = pickle.dumps(array)
    assert len(sent) < 1000
    np.testing.assert_array_equal(pickle.loads(sent)[7], values[7])


def test_changing_what_was_read_does_not_change_the_cache(cube):
    array, values = cube
    array[3][:] = 0
    np.testing.assert_array_equal(array[3], values[3])


def test_part_of_a_tile_cannot_be_written(tmp_path):
    with pytest.raises(ValueError, match="whole shards"):
        ChunkedArray.create(tmp_path, SHAPE, cube_chunks(SHAPE))[:32, :32, :10] = 0


def test_an_array_with_a_gap_cannot_be_finished(tmp_path):
    array = ChunkedArray.create(tmp_path, SHAPE, cube_chunks(SHAPE))
    array[:32] = 1
    with pytest.raises(ProjectError, match="missing"):
        array.finish()


def flip(path, place):
    content = bytearray(path.read_bytes())
    content[place] ^= 4
    path.write_bytes(content)


@pytest.mark.parametrize(
    ("harm", "word"),
    [
        (lambda path: path.unlink(), "missing"),
        (lambda path: path.write_bytes(path.read_bytes()[:-9]), "damaged"),
        (lambda path: path.write_bytes(bytes(path.stat().st_size)), "damaged"),
        (lambda path: flip(path, 150_000), "damaged"),
        (lambda path: flip(path, -1), "damaged"),
    ],
)
def test_damage_is_named_and_the_other_tiles_still_read(tmp_path, harm, word):
    array = stored(tmp_path)
    harm(tmp_path / "c.1.0.0")
    with pytest.raises(ProjectError, match=rf"c\.1\.0\.0 is {word}"):
        array[40]
    np.testing.assert_array_equal(array[:32], noise(SHAPE)[:32])


@pytest.mark.parametrize(
    "change",
    [
        {"codecs": [{"name": "numcodecs.pickle", "configuration": {"chunk_shape": [32, 32, 28]}}]},
        {"chunk_key_encoding": {"name": "default", "configuration": {"separator": "/../"}}},
        {"storage_transformers": [{"name": "elsewhere"}]},
        {"shape": [10**9, 10**9, 10**9]},
        {"shape": [45, 70, -1]},
        {"shape": [45.0, 70, 83]},
        {"shape": None},
        {"data_type": "object"},
    ],
)
def test_metadata_that_we_did_not_write_is_refused(tmp_path, change):
    stored(tmp_path)
    path = tmp_path / "zarr.json"
    path.write_text(json.dumps(json.loads(path.read_bytes()) | change), encoding="utf-8")
    with pytest.raises(ProjectError, match="damaged"):
        ChunkedArray.open(tmp_path)


@needs_links
@pytest.mark.parametrize("name", ["array", "array/zarr.json", "array/c.0.0.0"])
def test_links_are_not_followed(tmp_path, name):
    stored(tmp_path / "array")
    (tmp_path / name).rename(tmp_path / "outside")
    (tmp_path / name).symlink_to(tmp_path / "outside")
    with pytest.raises(ProjectError, match="damaged"):
        ChunkedArray.open(tmp_path / "array")[0]


def test_the_usual_range_leaves_out_spikes_and_finds_a_small_defined_part():
    values = np.full((200, 200, 20), np.nan, np.float32)
    assert usual_range(values) is None
    values[100:110, 170:180] = np.linspace(0, 1, 2000).reshape(10, 10, 20)
    values[105, 175, 3] = 1e6
    assert usual_range(values) == pytest.approx((0.01, 0.99), abs=0.002)


def test_the_cache_keeps_the_most_recent_within_its_size():
    cache = ChunkCache(80)
    cache.put("a", np.zeros(10, np.float32))
    cache.put("b", np.zeros(10, np.float32))
    cache.get("a")
    cache.put("c", np.zeros(10, np.float32))
    assert [cache.get(key) is not None for key in "abc"] == [True, False, True]
