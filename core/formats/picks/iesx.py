"""GeoQuest IESX card images. A PROFILE line names each horizon; its rows are X, Y, segment, colour, Z, and more."""

import re
from collections.abc import Iterator
from pathlib import Path

from ...messages import translatable
from ...model import Polylines
from ..format import Evidence, FileFormat, Probe
from ..lines.format import read_with
from ..lines.vertices import bad_vertex, split_lines, tokenized_lines
from ..tables.column_names import unit_of
from ..tables.sheet import Sheet
from ..text.free_form import find_line, numbers_in, space_separated
from ..wells.curves import vacant_name
from .format import ROLES, picks_sheet, sheets_from

# The line that opens a horizon or a fault. It ends with the units of X and Y, and of Z.
_PROFILE = r'PROFILE[ \t,;|"]+(\S.{0,80}?)[ \t,;|"]*TYPE[ \t,;|"]*(\d)'
# The title of Z in each unit.
_TITLES = {"ms": "TWT (ms)", "s": "TWT (s)", "m": "TVDSS (m)", "ft": "TVDSS (ft)"}
# Any larger value marks a trace without a pick, as 1e37 does.
_LARGEST = 1e29


def _holds_faults(probe: Probe) -> bool | None:
    """Type 1 is a horizon; a fault's file says so in the name of its layout."""
    found = find_line(_PROFILE + ".*", probe.text)
    return found and (found[2] == "2" or bool(re.search(r"(?:fault|flt)\w*\.ifdf", found[0], re.IGNORECASE)))


def _profiles(text: str, path: Path) -> Iterator[tuple[str, list[str], list[list[float]]]]:
    """The name, the last words of the PROFILE line, and rows of X, Y, Z and the segment's number."""
    name, last, rows = None, list[str](), list[list[float]]()
    for line, words in tokenized_lines(space_separated(text)):
        if words[0].upper() == "PROFILE":
            if name is not None and rows:
                yield name, last, rows
            found = find_line(_PROFILE, " ".join(words))
            name, last, rows = found[1] if found else "", words[-2:], []
        elif name is not None and words[0].upper() not in ("SNAPPING", "EOD"):
            if (numbers := numbers_in(words[:5])) is None or len(numbers) < 5:
                raise bad_vertex(path, line)
            if abs(numbers[4]) < _LARGEST:
                rows.append([numbers[0], numbers[1], numbers[4], numbers[2]])
    if name is not None and rows:
        yield name, last, rows


def _horizons(text: str, path: Path) -> Iterator[Sheet]:
    # A horizon on 2D lines has a profile for each line.
    horizons: dict[tuple[str, ...], list[list[float]]] = {}
    for name, units, rows in _profiles(text, path):
        horizons.setdefault((name, units[0], unit_of(units[-1]) or ""), []).extend(row[:3] for row in rows)
    titles: list[str] = []
    for (name, map_unit, unit), rows in horizons.items():
        titles.append(vacant_name(name, titles))
        yield picks_sheet(path, rows, "horizon", z=_TITLES.get(unit, "Z"), title=titles[-1], map_unit=map_unit)


def _faults(text: str, path: Path) -> Polylines:
    profiles = list(_profiles(text, path))
    keys = [(place, row[3]) for place, (_, _, rows) in enumerate(profiles) for row in rows]
    names = [profiles[key[0]][0] for at, key in enumerate(keys) if not at or key != keys[at - 1]]
    lines = split_lines(path, [row[:3] for _, _, rows in profiles for row in rows], keys, names)
    if (unit := unit_of(profiles[0][1][-1])) not in _TITLES:
        return lines
    return Polylines(lines.lines, lines.names, unit, "time" if unit in ("ms", "s") else "depth")


HORIZONS = FileFormat(
    translatable("IESX horizon"),
    "points",
    (),
    ROLES,
    lambda probe: Evidence.SIGNATURE.when(_holds_faults(probe) is False),
    sheets=sheets_from(_horizons),
)
FAULTS = FileFormat(
    translatable("IESX fault sticks"),
    "polygon",
    (),
    ("lines",),
    lambda probe: Evidence.SIGNATURE.when(_holds_faults(probe)),
    lambda findings, _: read_with(_faults, findings),
)
