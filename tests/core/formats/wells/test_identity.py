import numpy as np
import pytest

from interwell.core.formats.wells.names import parent_in_name, uwi_key
from interwell.core.model import Curve, Head, Well
from interwell.core.model.well import AcceptedTie
from interwell.core.project.kinds.well import WellKind
from tests.core.formats.saved import las, read
from tests.core.formats.wells.together import HEAD, SURVEY, merged, wells
from tests.support import shared_data


def log(well, uwi="", x=None, rows="1 10\n2 20\n3 30\n", more=""):
    place = f"X.M {x} :\nY.M 6000000 :\n" if x else ""
    return las(rows, well=well, header=f"UWI. {uwi} :\n{place}{more}")


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("42-001-20001", "42001200010000"),
        ("00/10-01-076-05W4/0", "100100107605W400"),
        ("NO 16/2-3 A", "16_2-3A"),
    ],
)
def test_spellings_of_a_uwi(one, other):
    assert uwi_key(one) == uwi_key(other)


def test_a_sidetrack_has_its_own_uwi_and_shows_its_parent_in_its_name():
    assert uwi_key("42-001-20001") != uwi_key("42-001-20001-01")
    names = ["Elm-1 ST2", "12бис", "16/2-3 T2", "WEST 1", "1 EAST", "A-1A"]
    assert [*map(parent_in_name, names)] == ["Elm-1", "12", "16/2-3", "", "", ""]


@pytest.mark.parametrize(
    ("first", "second", "count"),
    [
        ({"uwi": "42-001-20001"}, {"uwi": "42-001-20002"}, 2),
        ({"uwi": "42-001-20001"}, {"uwi": "4200120001"}, 1),
        ({"uwi": "0000"}, {"uwi": "42-001-20002"}, 1),
        ({"x": 500000}, {"x": 504000}, 2),
        ({"x": 500000}, {"x": 500080}, 1),
    ],
)
def test_a_name_is_not_an_identity_in_one_import_or_in_two(first, second, count, tmp_path):
    one, other = {"a.las": log("Smith", **first)}, {"b.las": log("Smith", rows="7 1\n8 2\n9 3\n", **second)}
    together, notes = wells(tmp_path, one | other)
    assert (len(together), "kept apart" in notes) == (count, count == 2)
    stored = wells(tmp_path, one)[0]
    stored |= wells(tmp_path, other, stored)[0]
    assert len(stored) == count
    assert len(stored | wells(tmp_path, one | other, stored)[0]) == count


def test_a_company_is_not_a_well(tmp_path):
    files = {"7-11.las": log("Acme Oil Ltd."), "x.las": log("Acme", "42-001-20002", more="COMP. ACME :")}
    assert [*wells(tmp_path, files)[0]] == ["7-11", "42-001-20002"]


def test_heads_that_come_later_find_the_logs_by_uwi(tmp_path):
    stored = wells(tmp_path, {"a.las": log("Smith", "42-001-20001"), "b.las": log("Smith", "42-001-20002")})[0]
    found = wells(tmp_path, {"h.csv": "API,X,Y,KB\n42001200020000,5,6,30\n"}, stored)[0]
    assert [(name, well.head.x) for name, well in found.items()] == [("Smith (42-001-20002)", 5)]


def test_a_sidetrack_with_its_parents_api_number_stays_apart(tmp_path):
    found = wells(tmp_path, {"a.las": log("B-2", "4200120001"), "b.las": log("B-2 ST1", "4200120001")})[0]
    assert {name: well.parent for name, well in found.items()} == {"B-2": "", "B-2 ST1": "B-2"}


def test_a_country_and_a_block_may_be_left_off(tmp_path):
    files = {
        "heads.csv": "Well,X,Y,KB\n16/2-3 A,1,2,30\nUK 9/1-1,50,60,30\n",
        "tops.csv": "Well,Top,MD\nNO 16/2-3 A,Ty,900\nNO 9/1-1,Ty,800\n",
        "checkshots_2-3A.txt": "MD TWT\n0 0\n1000 900\n",
    }
    found = wells(tmp_path, files)[0]
    assert [(name, bool(well.tops), bool(well.checkshots)) for name, well in found.items()] == [
        ("16/2-3 A", True, True),
        ("UK 9/1-1", False, False),
        ("NO 9/1-1", True, False),
    ]


KEYED = {
    "a.las": log("Smith 1", "42-001-20001", 500000),
    "links.csv": "Site ID,API,Operator\n17,42-001-20001,Acme\n"
    + "".join(f"{k},42-001-3{k}0,Acme\n" for k in range(100, 130)),
    "picks.csv": "SiteID,Formation code,Depth\n17,10,150\n17,20,190\n"
    + "".join(f"{k},10,99\n" for k in range(100, 130)),
    "codes.csv": "Code,Description\n10,Viking\n20,Wabamun\n",
}


def test_tables_keyed_by_numbers_that_other_tables_explain(tmp_path):
    found, notes = wells(tmp_path, KEYED)
    assert {name: well.tops for name, well in found.items()} == {"Smith 1": {"Viking": 150, "Wabamun": 190}}
    assert (found["Smith 1"].uwi, found["Smith 1"].aliases) == ("42-001-20001", ("17",))
    assert "only tops and no position were left out: 100, 101" in notes


def test_such_tables_may_come_one_by_one(tmp_path):
    stored = {}
    for name, text in KEYED.items():
        stored |= wells(tmp_path, {name: text}, stored)[0]
    assert stored["Smith 1"].tops == {"Viking": 150, "Wabamun": 190}


def test_a_table_of_links_may_have_no_numbers(tmp_path):
    files = {
        "links.csv": "Well,UWI\nA-1,00/10-01-076-05W4/0\nB-2,00/11-01-076-05W4/0\n",
        "heads.csv": HEAD,
        "x.las": log("", "100100107605W400"),
    }
    assert [(name, len(well.curves)) for name, well in wells(tmp_path, files)[0].items()] == [("A-1", 1)]


def test_logs_of_codes_are_known_and_words_have_one_code_in_all_wells(tmp_path):
    blocky = "".join(f"{k} {1 + 4 * (k > 9)} {k % 2} {50 + 10 * (k > 9)} {k / 7}\n" for k in range(20))
    files = {
        "a.las": las(blocky, "EF. :\nFACIES. :\nGR.API :\nZONE_SW. :"),
        "legend.csv": "Facies code,Name\n0,shale\n1,sand\n",
        "B.csv": "MD,GR,Rock\n1,5,sand\n2,6,sand\n3,7,coal\n",
    }
    stored = wells(tmp_path, files)[0]
    assert [curve.codes for curve in stored["A"].curves] == [{}, {0: "shale", 1: "sand"}, None, None]
    rock = wells(tmp_path, {"C.csv": "MD,GR,Rock\n1,5,Coal\n2,6,marl\n3,7,sand\n"}, stored)[0]["C"].curve("Rock")
    assert (rock.values.tolist(), rock.codes) == ([2, 3, 1], {1: "sand", 2: "coal", 3: "marl"})


LATER = {
    "head": ("Well,X,Y,KB\nA-1,500030,6000040,20\n", "the head moves by 50.0 m"),
    "path": ("Well,MD,INC,AZI\nA-1,0,0,0\nA-1,3000,0,0\n", "the path moves by up to 2\xa0000.0 m"),
    "checkshots": ("Well,MD,TWT\nA-1,0,0\nA-1,1000,912\n", "the checkshots move by up to 12.0 ms"),
    "tops": ("Well,Top,MD\nA-1,Ty,905\nA-1,Hod,990\n", "tops move (Ty 900.0 → 905.0)"),
}


@pytest.mark.parametrize("piece", LATER)
def test_a_later_file_shows_its_difference_and_may_be_declined(piece, tmp_path):
    first = {"h": HEAD, "s": SURVEY, "c": "Well,MD,TWT\nA-1,0,0\nA-1,1000,900\n", "t": "Well,Top,MD\nA-1,Ty,900\n"}
    stored, (text, difference) = wells(tmp_path, first)[0], LATER[piece]
    assert not merged(tmp_path, first, stored)[0].changes
    result, notes = merged(tmp_path, {"new.csv": text}, stored)
    assert [(each.piece, each.files, str(each.difference)) for each in result.changes] == [
        (piece, ("new.csv",), difference)
    ]
    assert difference in notes
    kept, notes = merged(tmp_path, {"new.csv": text}, stored, keep={("A-1", piece)})
    assert (kept.changes[0].is_declined, notes) == (True, "")
    assert not merged(tmp_path, first, kept.wells)[0].changes


def test_what_a_well_lacks_is_said_and_a_later_kb_is_taken(tmp_path):
    result, notes = merged(tmp_path, {"h.csv": "Well,X,Y\nA,1,2\nB,30,40\n"})
    assert result.summaries[0].lacks == ("kb", "survey", "logs", "tops", "checkshots")
    assert "KB of A, B" in notes
    assert "taken as vertical: A, B" in notes
    head = wells(tmp_path, {"a.las": las(header="EKB.M 41 :")}, result.wells)[0]["A"].head
    assert (head.kb, head.has_kb) == (41, True)


def test_a_well_is_stored_whole_and_gives_its_tables():
    md = np.array([1.0, 2.0])
    curves = (Curve("F", "", md, md, {1: "sand"}), Curve("GR", "API", md + 1, md))
    well = Well("A", Head(5, 6, 0, has_kb=False), curves, tie=AcceptedTie(md, md), uwi="7", aliases=("a",), parent="B")
    kind = WellKind()
    back = kind.decode(*kind.encode(well), None)
    assert (back.head, back.uwi, back.aliases, back.parent, back.tie.domain) == (well.head, "7", ("a",), "B", "time")
    assert [curve.codes for curve in back.curves] == [{1: "sand"}, None]
    tables = kind.tables(back)
    np.testing.assert_array_equal([*tables["logs"].columns.values()], [[1, 2, 3], [1, 2, np.nan], [np.nan, 1, 2]])
    assert {name: ([*table.columns], len(table)) for name, table in kind.tables(Well("A")).items()} == {
        "path": (["MD", "X", "Y", "TVDSS"], 0),
        "logs": (["MD"], 0),
        "tops": (["Top", "MD"], 0),
        "checkshots": (["MD", "TWT"], 0),
    }


def test_volve_as_it_is_distributed(tmp_path):
    folder = shared_data("volve")
    files = [file for kind in ("*.csv", "*/*.txt", "*/*.las") for file in sorted(folder.glob(kind))]
    result, _ = merged(tmp_path, {file.name: file.read_text("latin-1") for file in files})
    logged = {name: well for name, well in result.wells.items() if well.curves}
    assert {
        name: (len(well.track.md) > 50, len(well.tops), bool(well.checkshots)) for name, well in logged.items()
    } == {
        "15/9-F-12": (True, 15, False),
        "15/9-19 SR": (True, 15, True),
        "15/9-19 BT2": (True, 15, True),
    }
    assert (len(result.wells), result.wells["NO 15/9-F-15 A"].checkshots.against) == (34, "tvdss")


def test_a_headers_degrees_place_a_well_on_request(tmp_path):
    text = las(header="LATI.DEG 38.5 :\nLONG. 98°15'W :")
    assert "give a longitude and latitude: A" in wells(tmp_path, {"a.las": text})[1]
    head = read(tmp_path, text, crs="EPSG:4267").wells[0].mentioned_head
    assert (head.x, head.y) == (-98.25, 38.5)


def test_codes_that_were_saved_as_numbers(tmp_path):
    files = KEYED | {"picks.csv": "SiteID,Formation code,Depth\n17.0,10.0,150\n17.0,20.0,190\n"}
    assert wells(tmp_path, files)[0]["Smith 1"].tops == {"Viking": 150, "Wabamun": 190}
