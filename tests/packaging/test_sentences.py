import pytest

from sentences import gather


def harvest_of(source, tmp_path):
    (tmp_path / "module.py").write_text(source, "utf-8")
    return gather([tmp_path / "module.py"])


def test_every_way_of_marking_text_is_found(tmp_path):
    harvest = harvest_of(
        """
LABELS = {"key": "By name"}
class FileError(InterwellError): ...
class CutFileError(FileError): ...
tr("Now {x}", x="a field"), message("Later"), translatable("Constant"), print("Not marked"), ValueError("Our bug")
tr("Either" if x else "Or"), tr(variable), errors.CutFileError("Cut " "short")
setting("default", "Title", "Help", unit="Unit", unset="Unset", choices={"a": "Label"}, roles=("well",))
setting(1, title="Title", help="By keyword", choices=LABELS)
""",
        tmp_path,
    )
    assert set(harvest.sentences) == {
        *("Now {x}", "Later", "Constant", "Either", "Or", "Cut short"),
        *("Title", "Help", "Unit", "Unset", "Label", "By keyword", "By name"),
    }
    assert harvest.glued == []


@pytest.mark.parametrize("text", ['f"{a} wells"', '"Well " + a', '"%d wells" % a', '"{}".format(a)', '" ".join(a)'])
def test_glued_text_is_caught(text, tmp_path):
    assert harvest_of(f"\ntr({text})", tmp_path).glued == [f"{tmp_path / 'module.py'}:2"]
