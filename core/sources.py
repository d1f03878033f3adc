"""Digests of Interwell's own source, which tell one state of the code from another where the version does not."""

import ast
import hashlib
import importlib.util
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path


def module_digest(file: Path) -> str:
    """Of a module and of all that it reaches by relative imports, wherever the package is installed."""
    reached = [file]
    for each in reached:
        reached += [other for other in _imported_by(each) if other not in reached]
    return _digest(reached)


@cache
def core_digest() -> str:
    """Of the whole core, which is all that a cluster's worker runs."""
    core = Path(__file__).parent
    return _digest(sorted(core.rglob("*.py"), key=lambda file: file.parts))


def _digest(files: Iterable[Path]) -> str:
    return hashlib.sha256("\0".join(map(_text, files)).encode()).hexdigest()


@cache
def _text(file: Path) -> str:
    """Read once, as the module itself is, and with line ends made alike: git changes them on Windows."""
    return importlib.util.decode_source(file.read_bytes())


@cache
def _imported_by(file: Path) -> tuple[Path, ...]:
    return tuple(dict.fromkeys(candidate for candidate in _candidates(file) if candidate.is_file()))


def _candidates(file: Path) -> Iterator[Path]:
    for node in ast.walk(ast.parse(_text(file))):
        if isinstance(node, ast.ImportFrom) and node.level:
            origin = file.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for place in (origin, *(origin / alias.name for alias in node.names)):
                yield place.with_suffix(".py")
                yield place / "__init__.py"
