import numpy as np
import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from interwell.core.errors import AmbiguousInputError, FileError, LimitError
from interwell.core.formats.reading import read_file
from interwell.core.formats.text import decoding as text_files
from interwell.core.formats.text.numbers import parse_number
from tests.core.formats.saved import read, said, wells_of

HEADS = {
    "007": (512812.82, 6546248.5, 116.7),
    "12Р": (511856.37, 6544783.25, 80),
    "Новая 3": (511993, 6544407.5, 120.5),
}
CLEAN = "Well,X,Y,KB\n007,512812.82,6546248.5,116.7\n12Р,511856.37,6544783.25,80\nНовая 3,511993,6544407.5,120.5\n"
RUSSIAN = CLEAN.replace(",", ";").replace(".", ",").replace("Well;X;Y;KB", "СКВАЖИНА;Х, м;У, м;Альтитуда, м")
SPACED = CLEAN.replace(",", " ")


def heads(reading):
    return {name: (well.head.x, well.head.y, well.head.kb) for name, well in wells_of(reading).items()}


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        RUSSIAN,
        SPACED,
        SPACED.replace("Новая 3", '"Новая 3"'),
        CLEAN.replace(",", "\t").replace("\n", "\r"),
        CLEAN.replace(",", " | "),
        CLEAN.replace(",", "      ").replace(".", ","),
        CLEAN.replace("\n", ",,\r\n,,,,,\r\n"),
        CLEAN.lower().replace("12р", "12Р").replace("новая", "Новая").rstrip(),
        "Field heads, 2020\nMade on 12.03.2020 by I. Ivanov\n\n" + CLEAN + "\nTotal: 3 wells\nChecked by P. Petrov\n",
        "sep=;\n" + RUSSIAN + "Итого;;;317,2\n",
        "# Heads\n# " + SPACED,
        CLEAN.replace("KB\n", "KB\n,m,m,m\n"),
        CLEAN.replace("KB\n", "KB\n----,----,----,----\n"),
        CLEAN.replace("Well,X,Y,KB", "Well name,Surface X (m),Surface Y (m),KB elevation [m]"),
        RUSSIAN.replace("512812", "512 812").replace("6546248", "6\xa0546\xa0248"),
        RUSSIAN.replace("512812,82", "512.812,82").replace("511993", "511.993"),
        CLEAN.replace("512812.82", '"512,812.82"').replace("511993", '"511,993"'),
        "".join(f'"{line}"\n' for line in CLEAN.splitlines()),
        "".join(",".join(f'"{cell}"' for cell in line.split(";")) + "\n" for line in RUSSIAN.splitlines()),
        "VERSION 1\nBEGIN HEADER\nName\nSurface X\nSurface Y\nWell datum value\nEND HEADER\n"
        + SPACED.partition("\n")[2].replace("Новая 3", '"Новая 3"'),
        CLEAN.replace("80\n", "80\nWell,X,Y,KB\n"),
        CLEAN.partition("\n")[2],
        CLEAN + "\0" * 300,
        CLEAN.replace("KB\n", "KB\n1,2,3,4\n"),
        '"Well" "X" "Y" "KB"\n'
        + "".join(f'"{at}" "{name}" {x} {y} {kb}\n' for at, (name, (x, y, kb)) in enumerate(HEADS.items(), 1)),
        "№ п/п;№ скв.;X;Y;Альтитуда\n"
        + "".join(f"{at};{line}\n" for at, line in enumerate(RUSSIAN.splitlines()[1:], 1)),
    ],
)
def test_every_way_of_saving_one_table_reads_the_same(text, tmp_path):
    reading = read(tmp_path, text)
    assert (reading.role, heads(reading), reading.data) == ("heads", HEADS, None)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1251", "cp866", "koi8-r"])
def test_any_usual_encoding_is_found(encoding, tmp_path):
    assert heads(read(tmp_path, RUSSIAN, encoding=encoding)) == HEADS


def test_western_letters_are_not_taken_for_cyrillic_nor_a_stray_byte_for_a_code_page(tmp_path):
    assert "Åsgård-1" in heads(read(tmp_path, "Well,X,Y\nÅsgård-1,1,2\nBjørn,3,4\n", encoding="cp1252"))
    (tmp_path / "mixed.csv").write_bytes(b"# 20\xb0 C\n" + RUSSIAN.encode())
    assert heads(read_file(tmp_path / "mixed.csv")) == HEADS


def test_a_workbook_keeps_zeros_and_passes_over_its_cover_sheet(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Field report"])
    sheet = book.create_sheet("Heads")
    for row in (
        ["Heads of 2020"],
        [],
        [None, "Well", "X", "Y", "KB"],
        *([None, name, *head] for name, head in HEADS.items()),
    ):
        sheet.append(row)
    sheet["B4"], sheet["B4"].number_format = 7, "000"
    book.save(tmp_path / "book.xlsx")
    assert heads(read_file(tmp_path / "book.xlsx")) == HEADS


def test_gslib_names_units_and_nulls(tmp_path):
    text = (
        "A field\n4\nX m   east\nY m   north\nPor %   porosity\nPerm md\n1 2 14.5 -999.9999\n30 40 15 2.5\n7 9 13 1.5\n"
    )
    points = read(tmp_path, text).data
    assert (points.quantity, points.unit, list(points.values)) == ("Por", "%", [14.5, 15, 13])
    np.testing.assert_array_equal(points.columns["Perm"], [np.nan, 2.5, 1.5])


@pytest.mark.parametrize(
    ("token", "decimal", "value"),
    [
        ("1,5", None, 1.5),
        ("1 234,5", None, 1234.5),
        ("1.234", ",", 1234),
        ("1,234", ".", 1234),
        ("−2", None, -2),
        ("1D2", None, 100),
        ("1_0", None, None),
        ("12a", None, None),
    ],
)
def test_numbers_in_any_spelling(token, decimal, value):
    assert parse_number(token, decimal) == value


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("X,Y,Z\n1,2,3\n4,5,6,7\n7,8,9\n", "line 3: 4 values for 3 columns"),
        ("X,Y,Z\n1,2,3\n4,5,ca. 6\n7,8,9\n", "line 3: “ca. 6” in column Z"),
        ("about 1\t2\t3\n4\t5\t6\n7\t8\t9\n10\t30\t9\n", "line 1: “about 1”"),
        ("X,Y,Z\n1,2,3\n7,8,9\n4,5", "cut short"),
    ],
)
def test_a_bad_row_is_named_and_can_be_left_out(text, complaint, tmp_path):
    with pytest.raises(AmbiguousInputError, match=complaint) as caught:
        read(tmp_path, text, role="points")
    reading = read(tmp_path, text, role="points", **{caught.value.option: True})
    assert 7 in reading.data.x
    assert "bad rows left out: 1" in said(reading.notes)


def test_what_is_no_table_is_refused(tmp_path):
    for text in ("", "X,Y,Z\n", "Dear colleague,\nhere are the wells.\n", "\x00\x01\x02" * 50, "PK\x03\x04cut"):
        with pytest.raises(FileError, match=r"data\.txt"):
            read(tmp_path, text)


def test_limits_are_refused_with_the_size(tmp_path, monkeypatch):
    with pytest.raises(LimitError, match=r"10\s001 cells"):
        read(tmp_path, ("1," * 10_001 + "\n") * 3)
    with pytest.raises(LimitError, match=r"20\s001"):
        read(tmp_path, "Well,X,Y\n" + "".join(f"W{at},{at},1\n" for at in range(20_001)))
    monkeypatch.setattr(text_files, "MOST_TEXT_BYTES", 100_000)
    with pytest.raises(LimitError, match=r"holds 0\.6 MB"):
        read(tmp_path, "1 2 3\n" * 100_000)


def test_a_long_table_is_read_whole_with_its_line_numbers(tmp_path):
    rows = [f"{at * 12.5} {at % 97} {at / 8}" for at in range(40_000)]
    np.testing.assert_array_equal(read(tmp_path, "\n".join(rows), role="points").data.values, np.arange(40_000) / 8)
    rows[33_333] = "1 2"
    with pytest.raises(AmbiguousInputError, match="line 33334"):
        read(tmp_path, "\n".join(rows))


@settings(
    max_examples=120, deadline=None, derandomize=True, suppress_health_check=[HealthCheck.function_scoped_fixture]
)
@given(
    seed=st.integers(0, 10**6),
    count=st.integers(1, 40),
    separator=st.sampled_from([",", ";", "\t", " ", "   ", ", "]),
    has_commas=st.booleans(),
    end=st.sampled_from(["\n", "\r\n", "\r", "\n\n"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1251", "cp866"]),
    title=st.sampled_from(["", "Пористость по скважинам\n\n", "# version 2\n", "Report 12 of 2020\n"]),
)
def test_any_table_of_points_reads_back(seed, count, separator, has_commas, end, encoding, title, tmp_path):
    table = (np.random.default_rng(seed).normal(size=(count, 3)) * [1e3, 1e3, 9] + [5e5, 6e6, 0]).round(2)
    mark = "," if has_commas and "," not in separator else "."
    rows = [[f"{at:03}", *(f"{value:.2f}".replace(".", mark) for value in row)] for at, row in enumerate(table)]
    text = title + "".join(separator.join(row) + "\n" for row in [["Скважина", "X", "Y", "Пористость"], *rows])
    points = read(tmp_path, text.replace("\n", end), encoding=encoding).data
    np.testing.assert_array_equal(np.column_stack([points.x, points.y, points.values]), table)
    assert (points.quantity, points.names) == ("Пористость", tuple(row[0] for row in rows))
