"""A small package with a kernel that calls into another file, run in fresh processes as releases would be."""

import os
import shutil
import subprocess
import sys

import pytest

from environment import ROOT, SOURCE_FOLDERS
from interwell.core.sources import module_digest

FILES = {
    "__init__.py": "",
    "constants.py": "FACTOR = 2\n",
    "inner.py": "from numba import njit\nfrom .constants import FACTOR\n@njit\ndef scaled(x):\n    return FACTOR * x\n",
    "outer.py": (
        "from interwell.core.kernels import kernel\nfrom . import inner\n"
        "@kernel()\ndef answer(x):\n    return inner.scaled(x) + 1\n"
    ),
    "unrelated.py": "",
}
PROGRAM = "from toy.outer import answer; print(answer(10), len(answer.stats.cache_hits))"


@pytest.fixture
def toy(tmp_path):
    (folder := tmp_path / "installed" / "toy").mkdir(parents=True)
    for name, text in FILES.items():
        (folder / name).write_text(text)
    return folder


def answer_and_hits(toy, cache, before=""):
    command = [sys.executable, "-B", "-c", before + PROGRAM]
    output = subprocess.check_output(command, cwd=toy.parent, env=os.environ | {"NUMBA_CACHE_DIR": str(cache)})
    return tuple(map(int, output.split()))


def test_a_kernel_is_kept_until_a_file_that_it_reaches_changes(toy, tmp_path):
    assert answer_and_hits(toy, tmp_path / "cache") == (21, 0)
    (toy / "unrelated.py").write_text("changed = True")
    assert answer_and_hits(toy, tmp_path / "cache") == (21, 1)
    (toy / "constants.py").write_text("FACTOR = 3\n")
    assert answer_and_hits(toy, tmp_path / "cache") == (31, 0)


def test_a_damaged_entry_is_compiled_again_and_then_serves_another_program(toy, tmp_path):
    answer_and_hits(toy, tmp_path / "cache")
    (entry,) = (tmp_path / "cache").iterdir()
    whole = entry.read_bytes()
    for damaged in (b"", whole[:999] + bytes([whole[999] ^ 1]) + whole[1000:]):
        entry.write_bytes(damaged)
        assert answer_and_hits(toy, tmp_path / "cache") == (21, 0)
    moved = shutil.copytree(toy, tmp_path / "elsewhere" / "toy")
    as_bundled = "import sys; sys.frozen, sys.executable = True, 'interwell-window.exe'; "
    assert answer_and_hits(moved, tmp_path / "cache", as_bundled) == (21, 1)


def test_a_cache_that_cannot_be_written_costs_only_time(toy, tmp_path):
    (tmp_path / "file").touch()
    assert answer_and_hits(toy, tmp_path / "file" / "cache") == (21, 0)


def test_line_ends_do_not_count_as_a_change(toy, tmp_path):
    (windows := tmp_path / "windows").mkdir()
    for name, text in FILES.items():
        (toy / name).write_text(text, newline="\n")
        (windows / name).write_text(text, newline="\r\n")
    assert module_digest(windows / "outer.py") == module_digest(toy / "outer.py") != module_digest(toy / "inner.py")


def test_the_source_keeps_to_what_the_cache_can_follow():
    """That is relative imports, and no entries in numba's own cache."""
    texts = {path: path.read_text("utf-8") for name in SOURCE_FOLDERS for path in (ROOT / name).rglob("*.py")}
    unfollowed = ("cache=True", "from interwell", "import interwell")
    assert [path for path, text in texts.items() if any(words in text for words in unfollowed)] == []
