import json

import pytest

from interwell.app.cli.main import main
from tests.support import shared_data


def info(capsys, *words):
    assert main(["info", *map(str, words), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


@pytest.mark.parametrize("kind", ["seismic", "log", "grid", "points", "polygon"])
def test_every_sample_file_gives_its_expected_values(kind, capsys):
    folder = shared_data("formats")
    samples = [each for each in json.loads((folder / "expected.json").read_text("utf-8")) if each["kind"] == kind]
    assert samples
    for sample in samples:
        expected, extra = dict(sample["expect"]), sample.get("extra", {})
        probe = expected.pop("probe", None)
        facts = info(capsys, folder / sample["file"], *(["--at", *probe[:2]] if probe else []))
        expected |= {"kind": kind, **({"value": probe[2]} if probe else {})}
        if kind == "log":
            name = expected.pop("curve")
            curve = next(curve for curve in facts["curves"] if curve["name"] == name)
            facts |= {**curve, "curves": [each["name"] for each in facts["curves"]]}
            expected["well"] = extra["well"]
        if kind == "points":
            facts |= facts["fields"][extra["column_index"]]
            expected |= {key: extra[key] for key in ("role", "first", "last")}
        for key, value in expected.items():
            assert facts[key] == (pytest.approx(value, rel=1e-6) if isinstance(value, float) else value), (
                sample["file"],
                key,
            )


def test_a_table_is_described_even_if_its_purpose_is_open(tmp_path, capsys):
    (tmp_path / "bins.csv").write_text("Well,Inline,Crossline\nA,1,2\nB,3,4\n")
    facts = info(capsys, tmp_path / "bins.csv")
    assert (facts["kind"], facts["rows"]) == ("points", 2)
    assert "do not show" in facts["warnings"][0]


def test_rows_on_a_lattice_have_a_value_at_a_place(tmp_path, capsys):
    (tmp_path / "map.xyz").write_text("".join(f"{50 * i} {50 * j} {10 * i + j}\n" for j in range(3) for i in range(4)))
    assert info(capsys, tmp_path / "map.xyz", "--at", 110, 40)["value"] == 21


def test_the_plain_form_lists_the_curves(tmp_path, capsys):
    (tmp_path / "a.las").write_text("~V\nVERS. 2.0:\n~W\nWELL. 007:\n~C\nDEPT.M:\nGR.API:\n~A\n1 10\n2 20\n")
    assert main(["info", str(tmp_path / "a.las")]) == 0
    lines = [line.split() for line in capsys.readouterr().out.splitlines()]
    assert ["well", "007"] in lines
    assert ["GR", "API", "2", "10", "20", "15"] in lines


@pytest.mark.parametrize(
    ("text", "words", "advice", "answer"),
    [
        ("MD,Time\n0,0\n1000,500\n2000,950\n", ["--role", "checkshots"], "--travel one-way", ["--travel", "one-way"]),
        ("X,Y,Z\n1,2,3\n4,5,6,7\n7,8,9\n", [], "--skip-bad-rows", ["--skip-bad-rows"]),
        ("Well,X,B\nA,1,2\nB,3,4\n", ["--role", "heads"], "--column y=NAME", ["--column", "y=B"]),
        ("X\tY\tZ\n1,234\t2,345\t1\n3,456\t4,567\t2\n", [], "--decimal comma", ["--decimal", "comma"]),
    ],
)
def test_an_ambiguous_file_names_the_flag_that_settles_it(text, words, advice, answer, tmp_path, capsys):
    (tmp_path / "table.txt").write_text(text)
    assert main(["info", str(tmp_path / "table.txt"), *words]) == 2
    assert advice in capsys.readouterr().err
    assert main(["info", str(tmp_path / "table.txt"), *words, *answer]) == 0


def test_a_missing_file_is_named(tmp_path, capsys):
    assert main(["info", str(tmp_path / "gone.las")]) == 2
    assert "gone.las was not found" in capsys.readouterr().err
