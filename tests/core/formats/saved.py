"""Small files, written as a test needs them and read back through the product's front door."""

from interwell.core.formats.options import ReadOptions
from interwell.core.formats.reading import read_file
from interwell.core.formats.registry import recognise


def save(folder, name, text, encoding="utf-8"):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode(encoding))
    return path


def read(folder, text, name="data.txt", encoding="utf-8", **options):
    return read_file(save(folder, name, text, encoding), ReadOptions(**options))


def read_grid(path):
    return read_file(path, ReadOptions(role="surface", nulls="keep")).data


def read_lines(path):
    return read_file(path, ReadOptions(role="lines")).data


def kind_of(path):
    return recognise(path, ReadOptions()).kind


def wells_of(reading):
    return {part.well.name: part.well for part in reading.wells}


def said(notes):
    return "\n".join(map(str, notes))


def las(rows="1 10\n2 20\n3 30\n", curves="GR.API :", well="A", header="", index="DEPT.M :", version=""):
    return (
        f"~Version\n{version or 'VERS. 2.0 :'}\n~Well\nNULL. -999.25 :\nWELL. {well} : WELL\n{header}\n"
        f"~Curve\n{index}\n{curves}\n~A\n{rows}"
    )
