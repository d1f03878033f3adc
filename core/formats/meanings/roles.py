"""What a table is for, judged by its titles, its numbers and, last, the name of its file."""

import re

import numpy as np

from ..options import FileRole
from ..tables.preamble import read_facts
from ..tables.sheet import Column, Sheet
from . import column_patterns as patterns
from .column_meanings import by_order, by_titles, is_wide_tops, value_columns, word_columns
from .column_patterns import Meanings

# Words in the name of a file or sheet that speak for a role.
_HINTS: dict[FileRole, str] = {
    "heads": r"head|collar|coord|locations?|^wells?\b|усть|координат|альтитуд|^скважины",
    "tops": r"tops|marker|picks|отбивк|разбивк|маркер",
    "lines": r"fault|polygon|boundar|outline|contour|разлом|контур|границ|полигон",
}
# Metres. A column with a greater median is unlikely to be KB; a judgement.
_HIGHEST_USUAL_HEAD = 500


def likely_role(sheet: Sheet) -> FileRole | None:
    """None for a table that holds nothing we can use, or does not show what it holds."""
    senses = {column.sense for column in sheet.columns} - {None, "well", "name", "identifier", "row_number"}
    if senses - {"elevation", "top", "letter_e", "letter_n"} or senses >= {"letter_e", "letter_n"}:
        return _by_titles(sheet)
    if is_wide_tops(sheet, "tops", titled := by_titles(sheet, "tops")) and _is_hinted(sheet, "tops"):
        return "tops"
    return "tops" if titled.keys() >= {"top", "md"} else _by_numbers(sheet)


def _by_titles(sheet: Sheet) -> FileRole | None:
    tops, shots, survey = by_titles(sheet, "tops"), by_titles(sheet, "checkshots"), by_titles(sheet, "deviation")
    well, place = shots.get("well"), by_titles(sheet, "horizon")
    has_place, has_depth = place.keys() >= {"x", "y"}, not shots.keys().isdisjoint(("md", "tvd", "tvdss"))
    runs_down_wells = bool(sheet.blocks) or (not patterns.names_rows(well) if well else not has_place)
    runs_down_wells = runs_down_wells or (has_place and sheet.sensed("md") is not None and well is None)
    is_bare_survey = "md" in survey and not survey.keys().isdisjoint(("inclination", "azimuth", "dx"))
    is_bare_survey = (
        is_bare_survey and not has_place and len(value_columns(sheet, survey)) <= ("inclination" not in survey)
    )
    if is_bare_survey or survey.keys() >= {"md", "inclination", "azimuth"}:
        return "deviation"
    has_tops = sheet.sensed("top") and "top" in tops and not tops["top"].is_numeric and tops.keys() - {"well", "top"}
    if has_tops and (not has_place or runs_down_wells or (sheet.sensed("md") and "well" in tops)):
        return "tops"
    if "time" in shots and has_depth and (runs_down_wells or not has_place):
        return "checkshots"
    if has_place:
        if runs_down_wells and not shots.keys().isdisjoint(("tvd", "tvdss")) and ("md" in shots or _descends(shots)):
            return "track"
        return _placed_role(sheet, by_titles(sheet, "points"))
    if place.keys() >= {"inline", "crossline"}:
        return "horizon" if "value" in place or value_columns(sheet, place) else None
    if has_depth and "top" in tops and not patterns.groups_rows(tops["top"]) and not value_columns(sheet, tops):
        return "tops"
    return "log" if has_depth and runs_down_wells and value_columns(sheet, shots) else None


def _by_numbers(sheet: Sheet) -> FileRole | None:
    words = [column for column in sheet.columns if not column.is_numeric]
    count = sum(column.is_numeric and not column.is_empty for column in sheet.columns)
    if words and count == 1:
        return "tops" if not sheet.is_named or _is_hinted(sheet, "tops") else None
    if not words and count in (2, 3) and _has_line_ends(sheet):
        return "lines"
    for role, look in patterns.LOOKS.items():
        well = by_order(sheet, role).get("well")
        numbers = [
            column for column in sheet.columns if column.is_numeric and not column.is_empty and column is not well
        ]
        if (well is None or patterns.groups_rows(well)) and look(numbers, well):
            return role
    if count == 2 and sheet.is_named:
        return None
    return _placed_role(sheet, by_order(sheet, "heads" if _is_hinted(sheet, "heads") and count > 3 else "points"))


def _placed_role(sheet: Sheet, meanings: Meanings) -> FileRole | None:
    """Of a table with X and Y: heads, points to map, a horizon or an outline."""
    if not meanings.keys() >= {"x", "y"}:
        return None
    place: Meanings = {meaning: meanings[meaning] for meaning in ("well", "x", "y") if meaning in meanings}
    values = value_columns(sheet, place)
    if "well" not in place and (ids := sheet.sensed("line_id")) and patterns.groups_rows(ids) and len(values) < 3:
        return "lines"
    if "well" in place and patterns.names_rows(place["well"]):
        others = [column for column in values if column.sense not in ("kb", "ground")]
        if sheet.sensed("kb", "ground") or not others or _is_height_of_head(sheet, others[0]):
            return "heads"
        return "points"
    if not values and word_columns(sheet, place) and not _is_hinted(sheet, "lines"):
        return "points"
    if not values or _is_hinted(sheet, "lines"):
        return "lines" if len(sheet) > 1 and (_is_hinted(sheet, "lines") or _is_closed(place)) else None
    is_on_seismic = sheet.sensed("inline", "two_way") or read_facts(sheet.preamble).domain
    picks = by_order(sheet, "horizon") if not sheet.is_named else {}
    if is_on_seismic or picks.keys() >= {"x", "inline"}:
        return "horizon"
    is_level = sheet.sensed("elevation", "depth", "tvdss", "time") or not sheet.is_named
    return "horizon" if is_level and patterns.follow_bins(place["x"], place["y"]) else "points"


def _is_height_of_head(sheet: Sheet, column: Column) -> bool:
    """Whether a bare Z, or an untitled column, is more likely a rig floor than something to map."""
    if column.sense != "elevation" and sheet.is_named:
        return False
    heights = np.nan_to_num(column.numbers)
    is_modest = bool(heights.min() >= 0 and 2 < np.median(heights) < _HIGHEST_USUAL_HEAD)
    return _is_hinted(sheet, "heads") or (is_modest and (not sheet.is_named or len(column.name) > 1))


def _descends(meanings: Meanings) -> bool:
    steps = np.diff(np.abs((meanings.get("tvdss") or meanings["tvd"]).numbers))
    return len(steps) > 0 and (steps > 0).mean() > 0.7


def _has_line_ends(sheet: Sheet) -> bool:
    """Rows of nothing but 999 or −999. Of two columns, one such row may be a checkshot."""
    is_end = np.all([np.abs(column.numbers) == 999 for column in sheet.columns], axis=0)
    return int(is_end.sum()) > (len(sheet.columns) == 2)


def _is_closed(place: Meanings) -> bool:
    return all(place[axis].numbers[0] == place[axis].numbers[-1] for axis in ("x", "y"))


def _is_hinted(sheet: Sheet, role: FileRole) -> bool:
    return any(re.search(_HINTS[role], name.casefold()) for name in (sheet.path.stem, sheet.title or ""))
