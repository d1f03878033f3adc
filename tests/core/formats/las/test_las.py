import io
import re

import lasio
import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from interwell.core.errors import AmbiguousInputError, FileError, LimitError
from interwell.core.formats.las.header import Entry, Section
from interwell.core.formats.las.writing import write_las
from interwell.core.formats.reading import read_file
from interwell.core.model import Curve, Head, Well
from tests.core.formats.saved import las, read, said

NAN = np.nan
TWO = "GR.API :\nDT.US/M :"
WRAPPED = "VERS. 2.0 :\nWRAP. YES :"


def curves(reading):
    return {curve.name: curve for curve in reading.wells[0].well.curves}


@pytest.mark.parametrize(
    "text",
    [
        las("1 10 5\n2 20 6\n3 30 7\n~Other\nA closing remark, 2020\n", TWO),
        las("1,10,5\n2,20,6\n3,30,7\n", TWO, version="VERS. 3.0 :\nDLM. COMMA :"),
        las("1,10,5\n2,20,6\n3,30,7\n", TWO),
        las("1,0;10,0;5,0\n2,0;20,0;6,0\n3,0;30,0;7,0\n", TWO),
        las("1,0 10,0 5,0\n2,0 20,0 6,0\n3,0 30,0 7,0", TWO),
        las("1\t10\t5\n\n2\t20\t6\n# a remark\n3\t30\t7\n\x1a", TWO),
        las("1\n10\n5\n2\n20\n6\n3\n30\n7\n", TWO, version=WRAPPED),
        las("1\n10 5\n2\n20 6\n3\n30 7\n", TWO),
        las("1 10\n5\n2 20\n6\n3 30\n7\n", TWO, version=WRAPPED),
        las("1 10 5\n2 20 6\n3 30 7\n", TWO, version=WRAPPED),
        las("3 30 7\n2 20 6\n1 10 5\n", TWO, header="STRT.M 0 :\nSTOP.M 99 :\nSTEP.M 7 :"),
        las("DEPT GR DT\n1 10 5\n2 20 6\n3 30 7\n", TWO, header="Logged on a rainy day"),
        las("1 1.0D+01 5\n2 2E1 6\n3 +30. 7\n", TWO),
        las("1 10 5\n2 20 6\n3 30 7\n", TWO).replace("~A", "~a").replace("~Curve", " ~curve").replace("NULL", "null"),
        las("1 10 5\n2 20 6\n3 30 7\n", TWO).replace("~Curve", "~LOG_DEFINITION").replace("~A", "~LOG_DATA"),
        "Exported by a program\n\n" + las("1 10 5\n2 20 6\n3 30 7\n", TWO).replace("\n", "\r"),
        las("1 10 5\n2 20 6\n3 30 7\n", TWO).replace("\n", "\r\n\r\n"),
        las("1 10 5\n2 19 6\n2 21 6\n3 30 7\n-999.25 0 0\n", TWO),
    ],
)
def test_every_way_of_writing_one_log_reads_the_same(text, tmp_path):
    found = curves(read(tmp_path, text))
    assert [list(found["GR"].md), list(found["GR"].values), list(found["DT"].values)] == [
        [1, 2, 3],
        [10, 20, 30],
        [5, 6, 7],
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251", "cp866", "koi8-r"])
def test_russian_names_survive_any_encoding(encoding, tmp_path):
    reading = read(tmp_path, las(curves="ГК.мкР/ч : Гамма-каротаж", well="Северная 12Р"), encoding=encoding)
    assert reading.wells[0].well.name == "Северная 12Р"
    assert curves(reading)["ГК"].unit == "мкР/ч"


@pytest.mark.parametrize(
    ("line", "version", "name"),
    [
        ("WELL. 007 : WELL", "2.0", "007"),
        ("WELL. 1_2 : Well name", "2.0", "1_2"),
        ("WELL. WELL : 15/9-F-1", "1.2", "15/9-F-1"),
        ("WELL. WELL : 15/9-F-1", "2.0", "15/9-F-1"),
        ("WELL. A 1 : WELL", "1.2", "A 1"),
        ("WELL. A 1 : Name of the borehole", "1.2", "A 1"),
        ("WELL.12a : Скважина", "2.0", "12a"),
        ("WELL.  : WELL NAME", "2.0", "B-2"),
        ("WELL.  : B-7", "2.0", "B-7"),
        ("WELL. UNKNOWN : WELL", "2.0", "B-2"),
    ],
)
def test_the_well_is_named_as_written_or_else_after_the_file(line, version, name, tmp_path):
    text = las(version=f"VERS. {version} :").replace("WELL. A : WELL", line)
    assert read(tmp_path, text, "B-2_logs.las").wells[0].well.name == name


@pytest.mark.parametrize(
    ("line", "name", "unit"),
    [
        ("A0.4M0.1N.OHMM : lateral", "A0.4M0.1N", "OHMM"),
        ("N6.0M0.5A  .Омм :", "N6.0M0.5A", "Омм"),
        ("А2.0М0.5N :", "А2.0М0.5N", ""),
        ("GZ2.25.OHMM :", "GZ2.25", "OHMM"),
        ("RT.OHM.M : deep", "RT", "OHM.M"),
        ("GR:2.API : second run", "GR:2", "API"),
        ("ПС-1ст   : ПС", "ПС-1ст", ""),
        ("NPHI.%: at 12:30", "NPHI", "%"),
        ("GAMMA RAY .API :", "GAMMA RAY", "API"),
    ],
)
def test_curves_keep_their_names_and_units(line, name, unit, tmp_path):
    assert curves(read(tmp_path, las(curves=line)))[name].unit == unit


@pytest.mark.parametrize("encoding", ["cp1251", "cp866"])
@pytest.mark.parametrize("name", ["ПС", "ГК", "НГК", "БК", "ИК", "КС", "ДС", "Кп", "АК"])
def test_one_short_mnemonic_is_enough_to_tell_the_code_page(name, encoding, tmp_path):
    assert list(curves(read(tmp_path, las(curves=f"{name} . :"), encoding=encoding))) == [name]


def test_a_mnemonic_given_twice_keeps_both_curves(tmp_path):
    found = curves(read(tmp_path, las("1 10 5\n2 20 6\n", "GR.API :\nGR.API :")))
    assert (list(found["GR"].values), list(found["GR_2"].values)) == ([10, 20], [5, 6])


@pytest.mark.parametrize("word", ["*****", "1.#QNAN", "-1.#IND00", "NaN", "-999.2500", "inf"])
def test_words_for_no_value_are_missing(word, tmp_path):
    reading = read(tmp_path, las(f"1 10\n2 {word}\n3 30\n"))
    np.testing.assert_array_equal(curves(reading)["GR"].values, [10, NAN, 30])
    assert not reading.notes


@pytest.mark.parametrize("marker", [-9999, -32768, 32767, 32887.8, 1e30])
def test_an_undeclared_null_is_blanked_with_a_warning_or_kept_on_request(marker, tmp_path):
    text = las(f"1 10\n2 {marker}\n3 30\n")
    assert "does not declare" in said(read(tmp_path, text).notes)
    assert np.isnan(curves(read(tmp_path, text))["GR"].values[1])
    assert curves(read(tmp_path, text, nulls="keep"))["GR"].values[1] == marker


def test_an_impedance_near_32768_is_data(tmp_path):
    assert curves(read(tmp_path, las("1 29000\n2 32768\n3 35000\n")))["GR"].values[1] == 32768


def test_a_row_of_the_wrong_length_is_named_and_can_be_left_out(tmp_path):
    text = las("1 10 5\n2 20\n3 30 7\n4 40 8 9\n", TWO)
    with pytest.raises(AmbiguousInputError, match=r"W\.las, line 13: 2 values for 3 curves"):
        read(tmp_path, text, "W.las")
    reading = read(tmp_path, text, skip_bad_rows=True)
    assert list(curves(reading)["DT"].values) == [5, 7]
    assert "13, 15" in said(reading.notes)


def test_a_short_wrapped_row_does_not_shift_the_later_ones(tmp_path):
    with pytest.raises(AmbiguousInputError):
        read(tmp_path, las("1\n10 5\n2\n20\n3\n30 7\n4\n40 8\n", TWO, version=WRAPPED))


def test_columns_that_touch_are_parted_by_their_places(tmp_path):
    rows = "   1.000  10.000   5.000\n   2.000  20.0006000.000\n   3.000  30.000-700.000\n   4.000           8.000\n"
    found = curves(read(tmp_path, las(rows, TWO)))
    np.testing.assert_array_equal([found["GR"].values, found["DT"].values], [[10, 20, 30, NAN], [5, 6000, -700, 8]])


@pytest.mark.parametrize("kept", [-3, -6, -8])
def test_a_cut_file_says_so(kept, tmp_path):
    with pytest.raises(FileError, match="cut short"):
        read(tmp_path, las("".join(f"{depth}.00 2.345\n" for depth in range(100, 130)))[:kept])


def test_a_file_cut_between_lines_or_before_its_rows_says_so(tmp_path):
    assert "cut short" in said(read(tmp_path, las(header="STRT.M 1 :\nSTOP.M 500 :")).notes)
    for text in (las(""), las().partition("~A")[0], "~Vers", ""):
        with pytest.raises(FileError, match="cut short"):
            read(tmp_path, text, "cut.las")


def test_feet_become_metres_and_the_header_gives_a_head(tmp_path):
    header = "XCOORD.M 500100.5 :\nYCOORD.M 6500200 :\nEKB.F 100 :"
    part = read(tmp_path, las(index="DEPT.F :", header=header)).wells[0]
    np.testing.assert_allclose(part.well.curves[0].md, [0.3048, 0.6096, 0.9144])
    assert (part.mentioned_head.x, part.mentioned_head.y, part.mentioned_kb) == (500100.5, 6500200, 30.48)


def test_a_log_against_time_is_not_taken_for_depth(tmp_path):
    reading = read(tmp_path, las(index="TIME.MS :"))
    assert not reading.wells
    assert "indexed by time" in said(reading.notes)


def test_too_many_curves_are_refused_with_the_count(tmp_path):
    with pytest.raises(LimitError, match=r"10\s002 curves"):
        read(tmp_path, las(curves="C. :\n" * 10_001))


@settings(max_examples=25, deadline=None, derandomize=True, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    values=st.lists(st.floats(-900, 900, width=32) | st.just(NAN), min_size=1, max_size=30),
    step=st.sampled_from([0.1, 0.1524, 0.5]),
    name=st.sampled_from(["007", "15/9-F-1 B", "Северная 12Р", "=A1", "A.1"]),
)
def test_what_is_written_reads_back_here_and_in_lasio(values, step, name, tmp_path):
    md, values = 1000 + step * np.arange(len(values) + 1), np.array([1.5, *values])
    logs = (Curve("PHIE", "v/v", md, values), Curve("Predicted PHIE", "", md, 2 * values / 3))
    write_las(tmp_path / "out.las", Well(name, Head(5e5, 6e6, 31.5), logs), remarks=["Made from\n~A cube"])
    with (tmp_path / "out.las").open(encoding="utf-8-sig") as stream:
        theirs = lasio.read(stream)
    ours = read_file(tmp_path / "out.las").wells[0]
    assert (ours.well.name, ours.mentioned_kb, theirs.curves["PHIE"].unit) == (name, 31.5, "v/v")
    for depth, first, second in (theirs.data.T, (ours.well.curves[0].md, *(each.values for each in ours.well.curves))):
        np.testing.assert_allclose([depth, first, second], [md, values, 2 * values / 3], rtol=1e-7)


def test_curves_on_different_depths_are_written_without_inventing_values(tmp_path):
    logs = (
        Curve("A", "", np.array([1.0, 2]), np.array([1.0, 2])),
        Curve("B", "", np.array([2.0, 4]), np.array([5.0, 6])),
    )
    write_las(tmp_path / "out.las", Well("W", curves=logs))
    np.testing.assert_array_equal(read_file(tmp_path / "out.las").source.values, [[1, 1, NAN], [2, 2, 5], [4, NAN, 6]])


@pytest.mark.parametrize(
    ("line", "ours"),
    [
        ("A0.4M0.1N.OHMM : lateral", Entry("A0.4M0.1N", "OHMM", "", "lateral")),
        ("GZ2.25.OHMM :", Entry("GZ2.25", "OHMM")),
        ("GR:2.API : second run", Entry("GR:2", "API", "", "second run")),
        ("NULL -999.25 : null", Entry("NULL", "", "-999.25", "null")),
        ("EKB.M 31 : datum: kelly bushing", Entry("EKB", "M", "31", "datum: kelly bushing")),
        ("аПС.д.ед. :", Entry("аПС", "д.ед.")),
        ("ПС-1ст   : ПС", Entry("ПС-1ст", "", "", "ПС")),
    ],
)
def test_the_header_lines_that_are_kept_from_lasio_are_those_that_it_misreads(line, ours):
    assert Section("Curve", line, 1).entries() == [ours]
    assert Entry(*lasio.reader.read_header_line(line).values()) != ours


def test_rows_are_kept_from_lasio_because_it_reflows_uneven_ones():
    theirs = lasio.read(io.StringIO(las("1 10 5\n2 20\n3 30 7 8\n", TWO)))
    assert list(theirs.index) == [1, 2, 30]


@pytest.mark.parametrize(("step", "written"), [(0.1524, 0.1524), (0.03048, 0.03048), (0.00254, 0.00254), (1 / 3, None)])
def test_the_header_has_the_lines_of_the_standard_and_a_step_that_leads_to_the_last_depth(step, written, tmp_path):
    md = step * np.arange(5000, 7000)
    write_las(tmp_path / "out.las", Well("W", curves=(Curve("GR", "API", md, md),)), remarks=["one\n\ntwo"])
    text = (tmp_path / "out.las").read_text()
    for mnemonic in ("STRT", "STOP", "STEP", "NULL", "COMP", "WELL", "FLD", "LOC", "PROV", "SRVC", "DATE", "UWI"):
        assert re.search(rf"^{mnemonic} *\.", text, re.MULTILINE)
    assert "\n\n" not in text
    theirs = lasio.read(io.StringIO(text))
    start, stop, stated = (theirs.well[key].value for key in ("STRT", "STOP", "STEP"))
    assert stated == (written or pytest.approx(step, abs=1e-7))
    assert (start, stop) == (theirs.index[0], theirs.index[-1])
    np.testing.assert_allclose(start + stated * np.arange(len(md)), theirs.index, rtol=0, atol=1e-8)
    np.testing.assert_allclose(theirs.index, md, rtol=0, atol=1e-4)
    assert not read_file(tmp_path / "out.las").wells[0].aliases
