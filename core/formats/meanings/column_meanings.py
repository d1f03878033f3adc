"""Which column holds what, for a table in a given role."""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from ...errors import AmbiguousInputError
from ...messages import message
from ...model.names import listed
from ..options import MEANING_TITLES, FileRole, Meaning, ReadOptions
from ..tables.sheet import Column, Sheet
from . import column_patterns as patterns
from .column_patterns import Meanings

# Parts of `SENSES`: for a meaning, the senses of the titles that may supply it, the preferred first.
_NAMES: Mapping[Meaning, tuple[str, ...]] = {"well": ("well", "name", "identifier", "wellbore")}
_PLACE: Mapping[Meaning, tuple[str, ...]] = {"x": ("x", "longitude", "letter_e"), "y": ("y", "latitude", "letter_n")}
_DEPTHS: Mapping[Meaning, tuple[str, ...]] = {"md": ("md", "depth"), "tvdss": ("tvdss", "elevation"), "tvd": ("tvd",)}
_LEVELS = ("two_way", "time", "elevation", "tvdss", "depth", "tvd")

SENSES: Mapping[FileRole, Mapping[Meaning, tuple[str, ...]]] = {
    "heads": {**_NAMES, **_PLACE, "kb": ("kb", "elevation", "ground")},
    "deviation": {
        **_NAMES,
        "md": ("md", "depth"),
        "inclination": ("inclination", "dip"),
        "azimuth": ("grid_azimuth", "azimuth", "magnetic_azimuth"),
        "tvd": ("tvd",),
        "dx": ("dx",),
        "dy": ("dy",),
        "x": ("x",),
        "y": ("y",),
    },
    "track": {**_NAMES, **_PLACE, **_DEPTHS},
    "checkshots": {**_NAMES, **_DEPTHS, "time": ("two_way", "one_way", "time")},
    "tops": {"well": ("well", "identifier", "wellbore"), "top": ("top", "top_code", "name"), **_DEPTHS},
    "names": {},
    "log": {**_NAMES, **_DEPTHS},
    "horizon": {**_PLACE, "inline": ("inline",), "crossline": ("crossline",), "value": _LEVELS},
    "points": {**_NAMES, **_PLACE, "value": ()},
    "surface": {**_PLACE, "value": _LEVELS},
}
"""For each role, the meanings that it uses and the kinds of title that give each, the best first."""

# The meanings of which any one is a depth.
_A_DEPTH: tuple[Meaning, ...] = ("md", "tvdss", "tvd")
# What a role cannot do without: one meaning out of each tuple.
_NEEDS: Mapping[FileRole, Sequence[tuple[Meaning, ...]]] = {
    "heads": [("well",), ("x",), ("y",)],
    "deviation": [("md",), ("inclination",), ("azimuth",)],
    "track": [("x",), ("y",), ("tvdss", "tvd")],
    "checkshots": [_A_DEPTH, ("time",)],
    "tops": [("top",), _A_DEPTH],
    "log": [_A_DEPTH],
    "names": [],
    "horizon": [("x", "inline"), ("y", "crossline"), ("value",)],
    "points": [("x",), ("y",), ("value",)],
    "surface": [("x",), ("y",), ("value",)],
}
# The meanings of columns that have no titles.
_USUAL_ORDER: Mapping[FileRole, tuple[Meaning, ...]] = {
    "heads": ("x", "y", "kb"),
    "deviation": ("md", "inclination", "azimuth"),
    "track": ("x", "y", "tvdss", "md"),
    "checkshots": ("md", "time"),
    "tops": ("md",),
    "log": ("md",),
}
# The senses of columns that are not offered as values to map.
_NOT_VALUES = (
    "x",
    "y",
    "longitude",
    "latitude",
    "inline",
    "crossline",
    "well",
    "name",
    "wellbore",
    "identifier",
    "row_number",
    "total_depth",
)


def meanings_for(sheet: Sheet, role: FileRole, options: ReadOptions) -> tuple[Meanings, bool]:
    """The user's choices; then the titles; and if those say nothing, the order and the look of the numbers.

    Also tells whether that last resort was needed.
    """
    if not SENSES[role]:
        return {}, False
    chosen = _chosen(sheet, role, options)
    titled = by_titles(sheet, role)
    if not (sheet.sensed("letter_e") and sheet.sensed("letter_n")):
        titled = {meaning: column for meaning, column in titled.items() if column.sense not in ("letter_e", "letter_n")}
    says_nothing = not titled.keys() - {"well", "value", "top"} and not is_wide_tops(sheet, role, titled)
    found = titled | by_order(sheet, role, titled.get("well")) if says_nothing else titled
    if says_nothing and "value" in titled:
        found["value"] = titled["value"]
    if any(chosen.get(depth) for depth in _A_DEPTH) and role in ("checkshots", "tops", "log"):
        found = {meaning: column for meaning, column in found.items() if meaning not in _A_DEPTH}
    if chosen.get("x") and role == "horizon" and says_nothing:
        found = {meaning: column for meaning, column in found.items() if meaning == "value"}
    found = {meaning: column for meaning, column in found.items() if meaning == "well" or column not in chosen.values()}
    meanings = {meaning: column for meaning, column in (found | chosen).items() if column and meaning in SENSES[role]}
    if "value" in SENSES[role] and "value" not in meanings and (spare := value_columns(sheet, meanings)):
        levels = [column for column in spare if column.sense in _LEVELS or column.name.casefold() == "value"]
        meanings["value"] = (levels or spare)[0]
    elif role == "points" and "value" not in meanings and (words := word_columns(sheet, meanings)):
        meanings["value"] = words[0]
    return meanings, says_nothing and not chosen


def require_meanings(sheet: Sheet, role: FileRole, meanings: Meanings) -> None:
    """Ask for the first column that the role needs and lacks."""
    has_offsets = meanings.keys() >= {"md", "dx", "dy", "tvd"}
    for alternatives in () if has_offsets or is_wide_tops(sheet, role, meanings) else _NEEDS[role]:
        if meanings.keys().isdisjoint(alternatives):
            raise _which_column(
                AmbiguousInputError(
                    "{file} has no column for “{meaning}”. Its columns are: {columns}.",
                    file=sheet.path.name,
                    meaning=message(MEANING_TITLES[alternatives[0]]),
                    columns=listed([column.name for column in sheet.columns]),
                ),
                sheet,
                alternatives[0],
            )


def by_titles(sheet: Sheet, role: FileRole) -> Meanings:
    """The meanings that the columns' titles give in this role."""
    found = {meaning: column for meaning, senses in SENSES[role].items() if (column := sheet.sensed(*senses))}
    departure = next((column for column in sheet.columns if column.name.casefold() == "departure"), None)
    if role == "deviation" and departure and (latitude := sheet.sensed("latitude")):
        # A surveyor's words for the offsets east and north.
        found["dx"], found["dy"] = found.get("dx", departure), found.get("dy", latitude)
    if "well" in found and names_holes(found["well"]):
        wells = (column for column in sheet.columns if column.sense == "well" and not names_holes(column))
        found["well"] = next(wells, found["well"])
    if "well" in found and found["well"].sense == "identifier":
        found["well"] = best_identifier(sheet) or found["well"]
    if "top" in found and found["top"].is_numeric and found.keys().isdisjoint(_A_DEPTH):
        # In Well, Formation, Top the last is the depth.
        named = [column for column in sheet.columns if column.sense in ("top", "name") and not column.is_numeric]
        named += [column for column in sheet.columns if column.sense == "top_code" and column is not found["top"]]
        depth = found.pop("top")
        found |= {"top": named[0], "md": depth} if named else {}
    elif "top" in found and found.keys().isdisjoint(_A_DEPTH):
        depths = [column for column in sheet.columns if column.sense == "top" and column.is_numeric]
        found |= {"md": depths[0]} if depths else {}
    if role == "tops" and "well" not in found and (name := sheet.sensed("name")) and name is not found.get("top"):
        found["well"] = name
    words = [column for column in sheet.columns if not column.is_numeric and column not in found.values()]
    if "well" in SENSES[role] and "well" not in found and words and words[0].position == 1 and sheet.is_named:
        is_fitting = patterns.names_rows if role in ("heads", "points") else patterns.groups_rows
        if words[0].sense is None and words[0].texts[0] and is_fitting(words[0]) and (role != "tops" or "top" in found):
            found["well"] = words.pop(0)
    if role == "tops" and "top" not in found and words and not found.keys().isdisjoint(_A_DEPTH):
        found["top"] = words[0]
    return found


def best_identifier(sheet: Sheet) -> Column | None:
    """Of several, one that is titled as a UWI or an API number, and of those the one with the plainest title."""
    columns = [column for column in sheet.columns if column.sense == "identifier" and not column.is_empty]
    return min(columns, key=lambda column: (not is_uwi(column), len(column.title)), default=None)


def names_holes(column: Column) -> bool:
    """Whether it is titled as wellbores, which beside a column of wells tell the holes of each apart."""
    return column.sense == "wellbore" or (column.sense == "well" and "bore" in column.title.casefold())


def is_uwi(column: Column) -> bool:
    """Whether it holds identifiers that are unique the world over, unlike a site's or a licence's number."""
    return column.sense == "identifier" and re.match("uwi|api|ubhi|unique", column.title, re.IGNORECASE) is not None


def by_order(sheet: Sheet, role: FileRole, well: Column | None = None) -> Meanings:
    """As such tables usually are, unless the numbers show another order."""
    filled = [column for column in sheet.columns if column is not well and not column.is_empty]
    numbers = [column for column in filled if column.is_numeric]
    words = [column for column in filled if not column.is_numeric]
    found: Meanings = {}
    if role == "tops" and words:
        is_well_first = len(words) > 1 and patterns.run_count(words[0]) <= patterns.run_count(words[1])
        found["top"] = words.pop(1 if is_well_first else 0)
    if well is None and words and (role not in ("horizon", "surface", "points") or patterns.names_rows(words[0])):
        well = words[0]
    elif well is None and role in _USUAL_ORDER and numbers and _numbers_wells(numbers, role):
        well = numbers.pop(0)
    if well:
        found["well"] = well
    if role not in _USUAL_ORDER:
        return found | patterns.as_picks(numbers, on_seismic=role == "horizon" and not sheet.is_named)
    seen = patterns.LOOKS[role](numbers, well) if role in patterns.LOOKS else {}
    return found | (seen or dict(zip(_USUAL_ORDER[role], numbers, strict=False)))


def value_columns(sheet: Sheet, meanings: Meanings) -> list[Column]:
    """The columns of numbers that have no other use."""
    spare = [column for column in sheet.columns if column.is_numeric and column not in meanings.values()]
    spare = [column for column in spare if column.sense not in _NOT_VALUES and not column.is_empty]
    return [column for column in spare if column.title or not sheet.is_named]


def word_columns(sheet: Sheet, meanings: Meanings) -> list[Column]:
    """The columns of words, such as facies, but for the names."""
    return [column for column in sheet.columns if not column.is_numeric and column is not meanings.get("well")]


def is_wide_tops(sheet: Sheet, role: FileRole, meanings: Meanings) -> bool:
    """A row for each well and a column for each top, or the other way round."""
    if role != "tops" or not sheet.is_named or meanings.keys() not in ({"well"}, {"top"}):
        return False
    (names,) = meanings.values()
    others = [column for column in sheet.columns if column is not names and column.title and column.is_numeric]
    if "top" in meanings:
        is_stacked = len(others) > 1 and patterns.are_stacked(np.column_stack([column.numbers for column in others]))
        return is_stacked and names.sense == "top" and not names.is_numeric and patterns.names_rows(names)
    return patterns.names_rows(names) and bool(others)


def _numbers_wells(numbers: Sequence[Column], role: FileRole) -> bool:
    if role == "heads":
        return patterns.is_whole(numbers[0])
    return len(numbers) > len(_USUAL_ORDER[role]) and patterns.is_whole(numbers[0]) and patterns.groups_rows(numbers[0])


def _chosen(sheet: Sheet, role: FileRole, options: ReadOptions) -> dict[Meaning, Column | None]:
    chosen: dict[Meaning, Column | None] = {}
    for meaning, name in options.columns.items():
        column = sheet.find(name) if name else None
        if meaning not in SENSES[role] or (name and column is None and options.shared and meaning != "value"):
            continue
        if meaning == "value" and name.casefold() == "z" and not sheet.is_named:
            continue  # What anyone would call the last of X Y Z.
        if name and column is None:
            error = AmbiguousInputError(
                "{file} has no column {column}. Its columns are: {columns}.",
                file=sheet.path.name,
                column=name,
                columns=[column.name for column in sheet.columns[:40]],
            )
            raise _which_column(error, sheet, meaning)
        chosen[meaning] = column
    return chosen


def _which_column(error: AmbiguousInputError, sheet: Sheet, meaning: Meaning) -> AmbiguousInputError:
    answers = {sheet.key(column): message("{name}", name=column.name) for column in sheet.columns[:40]}
    return error.settled_by(f"columns.{meaning}", answers)
