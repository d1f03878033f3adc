"""Bring the translation catalogues up to date with the source, and compile them.

Run it, translate what is new (Qt Linguist opens the .ts files), and run it again.
"""

import json
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path
from xml.etree import ElementTree

import PySide6

from environment import ROOT, SOURCE_FOLDERS
from sentences import Harvest, gather

CATALOGUES = ROOT / "resources" / "translations"
LANGUAGES = {"ru": "ru_RU"}
CONTEXT = "Interwell"


def gather_from_source() -> Harvest:
    return gather(path for folder in SOURCE_FOLDERS for path in (ROOT / folder).rglob("*.py"))


def catalogue_of(code: str) -> Path:
    return CATALOGUES / f"interwell_{code}.ts"


def read_catalogue(path: Path) -> dict[str, str]:
    """Each sentence's translation; an unfinished one counts as empty."""
    return {
        entry.findtext("source", ""): ""
        if entry.find("translation[@type]") is not None
        else entry.findtext("translation", "")
        for entry in ElementTree.parse(path).iter("message")
    }


def update_catalogue(path: Path, locale: str, sentences: Iterable[str]) -> None:
    """lupdate knows neither our functions nor our error classes, so it is given a listing that it can read."""
    lines = [f'QT_TRANSLATE_NOOP("{CONTEXT}", {json.dumps(text, ensure_ascii=False)});' for text in sorted(sentences)]
    with tempfile.TemporaryDirectory() as folder:
        listing = Path(folder) / "sentences.cpp"
        listing.write_text("\n".join(lines), "utf-8")
        _run_qt_tool("lupdate", listing, "-no-obsolete", "-locations", "none", "-target-language", locale, "-ts", path)


def compile_catalogue(path: Path) -> None:
    _run_qt_tool("lrelease", "-nounfinished", path, "-qm", path.with_suffix(".qm"))


def _run_qt_tool(name: str, *arguments: str | Path) -> None:
    subprocess.run([Path(PySide6.__file__).parent / name, "-silent", *arguments], check=True)


def main() -> int:
    harvest = gather_from_source()
    for place in harvest.glued:
        print(f"{place}: text is put together before it is translated. Use one literal with {{fields}}.")
    untranslated = 0
    for code, locale in LANGUAGES.items():
        path = catalogue_of(code)
        update_catalogue(path, locale, harvest.sentences)
        compile_catalogue(path)
        left = sum(not translation for translation in read_catalogue(path).values())
        print(f"{path.name}: {len(harvest.sentences)} sentences, {left} to translate")
        untranslated += left
    return 1 if harvest.glued or untranslated else 0


if __name__ == "__main__":
    sys.exit(main())
