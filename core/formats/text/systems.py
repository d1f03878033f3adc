"""Coordinate systems as files and their companions state them."""

import re
from pathlib import Path

from ...errors import DataError
from ...messages import Message, message
from ...model import METRES_PER, LengthUnit, projection
from .decoding import read_text

# Well-known text for coordinates that are tied to no place on the globe.
_LOCAL = re.compile(r"\s*(?:LOCAL_CS|ENGCRS)\[", re.IGNORECASE)


def stated_system(text: str, path: Path, notes: list[Message]) -> tuple[str | None, LengthUnit | None]:
    """The system and its unit. One that cannot be understood is named in a note, and the file is read without it."""
    if not text.strip():
        return None, None
    if _LOCAL.match(text):
        return None, "ft" if re.search(r'UNIT\["[^"]*f(?:oo|ee)t', text, re.IGNORECASE) else None
    try:
        return projection.canonical(text), projection.unit_of(text.strip())
    except DataError:
        notes.append(unknown_system(path, text))
        return None, None


def unknown_system(path: Path, name: str) -> Message:
    """The note for a system that a file states in a way that is not understood."""
    return message(
        "{file}: its coordinate system ({system}) was not understood. If it is not the project's, say which it is.",
        file=path.name,
        system=" ".join(name.split())[:60],
    )


def system_beside(path: Path, notes: list[Message]) -> tuple[str | None, LengthUnit | None]:
    """What the .prj file of the same name states."""
    prj = companion_of(path, "prj")
    return stated_system(read_text(prj), prj, notes) if prj and prj != path else (None, None)


def companion_of(path: Path, extension: str) -> Path | None:
    """The file of the same name with this extension, in small letters or capitals."""
    named = (path.with_suffix(f".{spelling}") for spelling in (extension, extension.upper()))
    return next((each for each in named if each.is_file()), None)


def local_system(unit: LengthUnit | None) -> str:
    """For data without a system, in a format whose readers would otherwise assume one."""
    return f'LOCAL_CS["Unknown",UNIT["{"Foot" if unit == "ft" else "Meter"}",{METRES_PER[unit or "m"]}]]'
