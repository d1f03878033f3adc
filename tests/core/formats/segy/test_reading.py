import json
import pickle

import numpy as np
import pytest
import segyio
from hypothesis import given
from hypothesis import strategies as st

from interwell.core.errors import AmbiguousInputError, FileError, LimitError
from interwell.core.formats.segy.preview import preview_segy
from interwell.core.formats.segy.reading import is_segy, read_segy, sample_range
from interwell.core.formats.segy_options import Corner, SegyOptions
from interwell.core.model import VerticalAxis
from tests.support import shared_data

from .segy_files import SAMPLES, TRACE_BYTES, assert_holds, patch, place, rectangle, trace_at, write


@pytest.fixture
def path(tmp_path):
    return tmp_path / "куб 1.sgy"


def notes_of(reading):
    return " ".join(map(str, reading.notes))


def question(path, **options):
    with pytest.raises(AmbiguousInputError) as caught:
        read_segy(path, SegyOptions(**options))
    return caught.value.option, list(caught.value.answers)


def test_the_reference_files():
    folder = shared_data("formats")
    entries = [entry for entry in json.loads((folder / "expected.json").read_bytes()) if entry["kind"] == "seismic"]
    assert len(entries) > 10
    for entry in entries:
        reading, extra = read_segy(folder / entry["file"]), entry["extra"]
        survey = reading.cube.survey
        found = [*survey.shape, survey.vertical.step, survey.vertical.first, *sample_range(reading)]
        assert found == pytest.approx(list(entry["expect"].values())), entry["file"]
        assert (reading.traces, reading.dead_traces) == (extra["traces"], extra.get("dead_traces", 0))
        assert reading.located == bool(extra["probe_xy"])


@pytest.mark.parametrize("endian", ["big", "little"])
@pytest.mark.parametrize("code", [1, 2, 3, 5, 6, 8, 9, 10, 11, 12, 16])
@pytest.mark.filterwarnings("ignore:invalid value")
def test_samples_are_those_that_segyio_reads(path, code, endian):
    reading = read_segy(write(path, code=code, endian=endian))
    with segyio.open(str(path), ignore_geometry=True, endian=endian) as file:
        np.testing.assert_array_equal(reading.cube.values[:].reshape(-1, SAMPLES), np.float32(file.trace.raw[:]))
    assert reading.cube.survey.vertical == VerticalAxis(100, 2, SAMPLES)
    assert not reading.notes


@given(
    seed=st.integers(0, 999),
    steps=st.tuples(st.integers(1, 5), st.integers(1, 5)),
    order=st.sampled_from(["inline", "crossline", "backward", "shuffled"]),
    lines=st.sampled_from([(189, 193), (9, 21), (5, 21), (17, 13), (181, 185), (9, 13), (193, 197)]),
    scalar=st.sampled_from([-100, -10, 0, 1]),
)
def test_any_outline_step_order_and_header_bytes(tmp_path_factory, seed, steps, order, lines, scalar):
    random = np.random.default_rng(seed)
    bins = rectangle(range(7, 7 + 8 * steps[0], steps[0]), range(300, 300 + 9 * steps[1], steps[1]))
    bins = [each for each in bins if random.random() < 0.7]
    keys = {"inline": None, "crossline": lambda each: each[::-1], "backward": lambda each: (-each[0], -each[1])}
    bins.sort(key=keys.get(order, lambda _: random.random()))
    xy = (73, 77) if 181 in lines or seed % 2 else (181, 185)
    reading = read_segy(write(tmp_path_factory.mktemp("segy") / "a.sgy", bins, lines=lines, xy=xy, scalar=scalar))
    assert (reading.options.inline_byte, reading.options.crossline_byte, reading.options.x_byte) == (*lines, xy[0])
    assert_holds(reading.cube, bins)


def test_any_byte_may_be_named_and_a_wrong_one_is_refused(path):
    write(path, lines=(45, 41), xy=(53, 57))
    assert_holds(read_segy(path, SegyOptions(inline_byte=45, crossline_byte=41, x_byte=53)).cube, rectangle())
    with pytest.raises(LimitError, match="may not hold line numbers"):
        read_segy(path, SegyOptions(inline_byte=53, crossline_byte=57))


def test_a_running_cdp_number_is_not_taken_for_a_crossline(path):
    write(path, lines=(17, 13), fields=lambda number, inline, _: {9: inline, 21: number + 1, 5: number + 1})
    assert_holds(read_segy(path).cube, rectangle())


def test_it_reads_pieces_and_pickles_small(path):
    values = read_segy(write(path)).cube.values
    whole, sent = values[:], pickle.dumps(values)
    assert len(sent) < 6000
    for key in (2, (slice(1, 4), 3), (..., 7), (-1, -1, -1), (slice(2, 2),), (slice(None), slice(2, 5), slice(3, 9))):
        np.testing.assert_array_equal(pickle.loads(sent)[key], whole[key], strict=True)


def test_a_crooked_line_has_only_cdp_numbers(path):
    bins = [(20 + round(6 * np.sin(k / 9)), 100 + k) for k in range(60)]
    reading = read_segy(write(path, bins, lines=(), fields=lambda k, *_: {21: 900 - 2 * k, 17: k // 2, 13: k % 2 + 1}))
    survey = reading.cube.survey
    assert (survey.shape, survey.crosslines.tolist()) == ((1, 60, SAMPLES), list(range(782, 901, 2)))
    np.testing.assert_allclose(survey.x[0, ::-1], place(*np.transpose(bins))[0], rtol=0, atol=0.01)
    np.testing.assert_array_equal(reading.cube.values[0, -1], trace_at(*bins[0]))


@pytest.mark.parametrize(
    ("bins", "shape"),
    [
        (rectangle([4]), (1, 7)),
        (rectangle(crosslines=[9]), (6, 1)),
        ([(k // 2, k - k // 2) for k in range(2, 42)], (1, 40)),
    ],
)
def test_a_line_cut_from_a_cube_is_a_line(path, bins, shape):
    cube = read_segy(write(path, bins)).cube
    assert cube.survey.shape[:2] == shape
    np.testing.assert_array_equal(cube.values[:].reshape(len(bins), -1), [trace_at(*each) for each in bins])


def test_a_cube_without_line_numbers_is_noticed(path):
    assert "jump about the map" in notes_of(read_segy(write(path, rectangle(range(6), range(30)), lines=())))


def test_corners_stand_in_for_missing_coordinates(path):
    reading = read_segy(write(path, xy=()))
    assert not reading.located
    assert "enter its corners" in notes_of(reading)
    known = [(10, 200), (15, 200), (10, 206)]
    corners = tuple(Corner(inline=i, crossline=j, x=place(i, j)[0], y=place(i, j)[1]) for i, j in known)
    assert_holds(read_segy(path, SegyOptions(corners=corners)).cube, rectangle())
    with pytest.raises(FileError, match="three corners"):
        read_segy(path, SegyOptions(corners=corners[:2]))
    assert_holds(
        read_segy(write(path, rectangle([10]), xy=()), SegyOptions(corners=corners[::2])).cube, rectangle([10])
    )


def test_stray_coordinates_do_not_move_the_survey(path):
    strays = {3: {181: 0, 185: 0}, 17: {181: 51_000_000}}
    reading = read_segy(write(path, fields=lambda number, *_: strays.get(number, {})))
    assert_holds(reading.cube, rectangle())
    assert "from the regular grid" in notes_of(reading)


def test_a_missing_scalar_is_noticed_and_can_be_given(path):
    assert "off any map" in notes_of(read_segy(write(path, fields=lambda *_: {71: 0})))
    assert_holds(read_segy(path, SegyOptions(coordinate_factor=0.01)).cube, rectangle())


def test_dead_filler_and_repeated_traces(path):
    bins = [*rectangle(), (12, 203), (99, 99)]
    special = {0: {29: 2, 109: 0}, 43: {189: 0, 193: 0, 109: 0}}
    reading = read_segy(write(path, bins, fields=lambda number, *_: special.get(number, {})))
    assert_holds(reading.cube, rectangle()[1:])
    assert "line numbers: 2" in notes_of(reading)


def test_gathers_are_refused(path):
    with pytest.raises(FileError, match="126 traces share 42 bins"):
        read_segy(write(path, sorted(rectangle() * 3), fields=lambda number, *_: {5: number + 1}))


def test_a_cut_file_a_wrong_order_and_a_wrong_count_are_told_apart(path):
    whole = write(path).read_bytes()
    with pytest.raises(FileError, match="byte order"):
        read_segy(path, SegyOptions(byte_order="little"))
    for length, cause in ((len(whole) - 50, "middle of trace 42.*cut short"), (3900, "cut short"), (0, "cut short")):
        path.write_bytes(whole[:length])
        assert is_segy(path)
        with pytest.raises(FileError, match=cause):
            read_segy(path)
    path.write_bytes(whole[: -3 * TRACE_BYTES])
    assert "may be cut short" in notes_of(read_segy(path))
    patch(write(path, fields=lambda *_: {115: 65_000}), 3221, ">H", 65_000)
    assert question(path) == ("segy.sample_count", [SAMPLES])
    assert_holds(read_segy(path, SegyOptions(sample_count=SAMPLES)).cube, rectangle())
    assert_holds(read_segy(patch(write(path), 3221, ">H", 45)).cube, rectangle())
    assert question(patch(write(path, code=3), 3225, ">H", 5)) == ("segy.sample_format", ["int16", "uint16"])


@pytest.mark.parametrize(
    ("before", "after"),
    [(b"   1SD1.0RECORD".ljust(128), b""), (b"", bytes(100)), (b"", bytes(1024)), (b"", b"C 1 END".ljust(6400))],
    ids=["tape label", "short padding", "long padding", "trailers"],
)
def test_what_tapes_put_around_the_traces_is_passed_over(path, before, after):
    path.with_suffix(".dat").write_bytes(before + patch(write(path), 3261, "200s", b"x" * 200).read_bytes() + after)
    assert is_segy(path.with_suffix(".dat"))
    reading = read_segy(path.with_suffix(".dat"))
    assert_holds(reading.cube, rectangle())
    assert (reading.traces, reading.notes) == (42, ())


def test_traces_of_different_lengths_are_refused(path):
    whole = write(path).read_bytes()
    path.write_bytes(whole[: 3600 + 9 * TRACE_BYTES - 44] + whole[3600 + 9 * TRACE_BYTES :])
    with pytest.raises(FileError, match="differ in length"):
        read_segy(path)


def test_intervals(path):
    assert question(patch(write(path), 3217, ">H", 4000)) == ("segy.interval", [4, 2])
    assert read_segy(path, SegyOptions(interval=2)).cube.survey.vertical.step == 2
    assert question(patch(write(path, fields=lambda *_: {117: 0}), 3217, ">H", 0))[0] == "segy.interval"
    patch(patch(path, 3217, ">H", 50_000), 3255, ">H", 2)
    vertical = read_segy(path, SegyOptions(domain="depth", datum=300)).cube.survey.vertical
    assert vertical == VerticalAxis(100, 50, SAMPLES, "depth", "ft", 300)
    reading = read_segy(patch(path, 3217, ">H", 5), SegyOptions(domain="depth"))
    assert reading.cube.survey.vertical.step == 5
    assert "whole units" in notes_of(reading)


def test_delays(path):
    assert read_segy(write(path, fields=lambda *_: {109: 1005, 215: -10})).cube.survey.vertical.first == 100.5
    assert read_segy(write(path, fields=lambda *_: {215: 417})).cube.survey.vertical.first == 100
    assert question(write(path, fields=lambda number, *_: {109: 4 * number})) == ("segy.first_sample", [0, 164])


def test_extended_headers_counted_uncounted_or_imagined(path):
    assert_holds(read_segy(write(path, more=2)).cube, rectangle())
    patch(patch(path, 3505, ">h", -1), 6801, "16s", "((SEG: EndText))".encode("cp037"))
    assert_holds(read_segy(path).cube, rectangle())
    assert_holds(read_segy(patch(write(path), 3505, ">h", 30_000)).cube, rectangle())


@pytest.mark.parametrize(("written", "label", "truth"), [(5, 1, "ieee"), (1, 5, "ibm")])
def test_mislabelled_floating_point_is_questioned(path, written, label, truth):
    option, answers = question(patch(write(path, code=written), 3225, ">H", label))
    assert (option, answers[0]) == ("segy.sample_format", truth)
    assert_holds(read_segy(path, SegyOptions(sample_format=truth)).cube, rectangle(), rtol=1e-6)


def test_ibm_numbers_with_leading_zeros_are_not_questioned(path):
    content = np.frombuffer(write(path, code=1).read_bytes(), ">u4").copy()
    words = content[900:].reshape(42, -1)[:, 60::9]
    words[:] = (words & 0xFF000000) + 0x1000000 + (words >> 4 & 0xFFFFF)
    path.write_bytes(content.tobytes())
    assert_holds(read_segy(path).cube, rectangle(), rtol=1e-4)


def test_headers_that_hold_nothing_but_a_changing_number(path):
    blank = dict.fromkeys((29, 71, 109, 115, 117), 0)
    write(path, lines=(), xy=(), fields=lambda number, *_: blank | {21: number % 7 + 1})
    assert read_segy(path).cube.survey.shape == (1, 42, SAMPLES)


def test_the_null_value_is_undefined_only_where_it_marks_gaps(path):
    assert read_segy(patch(write(path), 3841, ">f", -999.25)).cube.values[0, 0, 0] == -999.25
    assert np.isnan(read_segy(patch(path, 3845, ">2f", -999.25, 1e30)).cube.values[0, 0, :3]).all()


@pytest.mark.parametrize("encoding", ["cp037", "ascii", "cp1251"])
def test_the_preview_shows_text_headers_and_samples(path, encoding):
    card = "C 1 Самотлорская площадь, PSDM" if encoding == "cp1251" else "C 1 A PSDM STACK"
    preview = preview_segy(patch(write(path), 1, "3200s", card.ljust(3200).encode(encoding)))
    assert preview.text.splitlines()[0] == card
    assert preview.headers.columns["193"][:3].tolist() == [200, 201, 202]
    np.testing.assert_array_equal(preview.samples[0], trace_at(10, 200))
    assert (preview.options.inline_byte, preview.options.interval, preview.problem) == (189, 2, None)
    assert "speaks of depth" in notes_of(preview)
    assert is_segy(path.rename(path.with_suffix(".dat")))


def test_the_preview_survives_a_file_that_cannot_be_read(path):
    assert preview_segy(patch(write(path), 3217, ">H", 4000)).problem.option == "segy.interval"
    path.write_bytes(path.read_bytes()[:-1])
    assert "cut short" in str(preview_segy(path).problem)


def test_a_revision_2_header_that_promises_more_traces(path):
    with pytest.raises(FileError, match="cut short"):
        read_segy(patch(patch(write(path), 3501, "B", 2), 3513, ">Q", 10**15))
