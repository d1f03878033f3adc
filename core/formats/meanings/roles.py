"""What a table is for, judged by its titles, its numbers and, last, the name of its file."""

import re

import numpy as np

from ..options import FileRole
from ..tables.preamble import read_facts
from ..tables.sheet import Column, Sheet
from ..wells.placing import DEEP_START, STEEP_START
from . import column_patterns as patterns
from .column_meanings import by_order, by_titles, is_wide_tops, value_columns, word_columns
from .column_patterns import Meanings
from .name_tables import holds_only_names

# Words in the name of a file or sheet that speak for a role.
_HINTS: dict[FileRole, str] = {
    "heads": r"(?<![a-z])(?:well)?heads?(?![a-z])|well.?header|collar|coord|locations?|^wells?\b"
    r"|усть|координат|альтитуд|^скважины",
    "tops": r"tops|marker|picks|(?<!in)formations?|strat|отбивк|разбивк|маркер|кровли|стратигр",
    "lines": r"fault|polygon|boundar|outline|contour|разлом|контур|границ|полигон",
}
# Words in a title that speak of a bed.
_OF_BEDS = r"(?<![a-z])(?:top|fm|formation|md|tvd(?:ss)?)(?![a-z])|кровля|пласт"
# Metres. A column with a greater median is unlikely to be KB; a judgement.
_HIGHEST_USUAL_HEAD = 500


def likely_role(sheet: Sheet) -> FileRole | None:
    """None for a table that holds nothing we can use, or does not show what it holds."""
    if sheet.is_one_horizon:
        return "horizon"
    if holds_only_names(sheet):
        return "names"
    senses = {column.sense for column in sheet.columns} - {None, "well", "wellbore", "name", "identifier"}
    if senses <= {"kb", "ground", "total_depth", "remark", "row_number", "top"} and _may_be_wide_tops(sheet):
        are_elevations = not any((column.numbers > 0).any() for column in _unsensed(sheet))
        return "tops" if are_elevations or _is_said_of_tops(sheet) else None
    if senses - {
        "row_number",
        "base_depth",
        "remark",
        "elevation",
        "top",
        "top_code",
        "letter_e",
        "letter_n",
    } or senses >= {
        "letter_e",
        "letter_n",
    }:
        return _by_titles(sheet)
    if is_wide_tops(sheet, "tops", titled := by_titles(sheet, "tops")) and _is_hinted(sheet, "tops"):
        return "tops"
    has_elevations = titled.keys() >= {"top", "tvdss"} and sheet.sensed("top") and not titled["top"].is_numeric
    return "tops" if titled.keys() >= {"top", "md"} or has_elevations else _by_numbers(sheet)


def _may_be_wide_tops(sheet: Sheet) -> bool:
    """Numbers that grow from column to column may be tops, rates or velocities, but hardly X and Y."""
    titled = by_titles(sheet, "tops")
    if not is_wide_tops(sheet, "tops", titled):
        return False
    levels = [column.numbers for column in _unsensed(sheet)]
    is_of_wells = sheet.sensed("well", "identifier") is not None and len(levels) > 1
    return "top" in titled or (is_of_wells and (patterns.are_stacked(np.array(levels)) or _is_said_of_tops(sheet)))


def _is_said_of_tops(sheet: Sheet) -> bool:
    """By the file's name, or by most of the titles."""
    titled = [bool(re.search(_OF_BEDS, column.title.casefold())) for column in _unsensed(sheet)]
    return _is_hinted(sheet, "tops") or sheet.sensed("top") is not None or 2 * sum(titled) > len(titled)


def _unsensed(sheet: Sheet) -> list[Column]:
    return [column for column in value_columns(sheet, {}) if column.sense is None]


def _by_titles(sheet: Sheet) -> FileRole | None:
    tops, shots, survey = by_titles(sheet, "tops"), by_titles(sheet, "checkshots"), by_titles(sheet, "deviation")
    well, place = shots.get("well"), by_titles(sheet, "horizon")
    has_place, has_depth = place.keys() >= {"x", "y"}, not shots.keys().isdisjoint(("md", "tvd", "tvdss"))
    runs_down_wells = bool(sheet.blocks) or (not patterns.names_rows(well) if well else not has_place)
    is_along_hole = sheet.sensed("md") is not None or (
        has_place and shots.keys() >= {"md", "tvdss"} and patterns.follows_hole(shots["md"], place["x"], place["y"])
    )
    runs_down_wells = runs_down_wells or (has_place and is_along_hole and well is None)
    is_bare_survey = "md" in survey and not survey.keys().isdisjoint(("inclination", "azimuth", "dx"))
    is_bare_survey = (
        is_bare_survey and not has_place and len(value_columns(sheet, survey)) <= ("inclination" not in survey)
    )
    is_in_wells = is_along_hole or sheet.sensed("well", "identifier") or not (has_place or "inline" in place)
    if has_depth and runs_down_wells and is_in_wells and _holds_logs(sheet, shots, tops.get("top")):
        return "log"
    has_tops = _holds_tops(sheet, tops)
    if is_bare_survey or survey.keys() >= {"md", "inclination", "azimuth"}:
        role = _role_of_angles(survey, tops, has_tops=has_tops)
        return "track" if role == "deviation" and _is_tied_in_by_place(sheet, survey) else role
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
    has_only_bases = all(column.sense == "base_depth" for column in value_columns(sheet, tops))
    if has_depth and "top" in tops and not patterns.groups_rows(tops["top"]) and has_only_bases:
        return "tops"
    return "log" if has_depth and runs_down_wells and value_columns(sheet, shots) else None


def _holds_logs(sheet: Sheet, meanings: Meanings, label: Column | None) -> bool:
    """Whatever else it holds: values of their own, at close depths or many to a bed."""
    depth, well = next(meanings[each] for each in ("md", "tvdss", "tvd") if each in meanings), meanings.get("well")
    has_curves = any(column.sense is None for column in value_columns(sheet, meanings))
    if label and label.sense == "top" and all(label.texts[:50]) and not patterns.labels_samples(label, well):
        return False
    if patterns.is_logged(depth, well):
        return has_curves or (
            label is not None and patterns.labels_samples(label, well) and not sheet.sensed("azimuth")
        )
    is_labelled = label is not None and label.sense == "top" and patterns.labels_samples(label, well)
    return has_curves and is_labelled and not sheet.sensed("inclination", "x", "two_way", "one_way", "time")


def _holds_tops(sheet: Sheet, tops: Meanings) -> bool:
    """A column that is titled as tops, with names or codes in it, and a depth."""
    if not (sheet.sensed("top", "top_code") and "top" in tops and tops.keys() - {"well", "top"}):
        return False
    top = tops["top"]
    are_codes = patterns.is_whole(top) and not top.is_empty and not patterns.labels_samples(top, tops.get("well"))
    return not top.is_numeric or (are_codes and (top.sense == "top_code" or not value_columns(sheet, tops)))


def _role_of_angles(survey: Meanings, tops: Meanings, *, has_tops: bool) -> FileRole:
    """Angles may be the hole's, or the dips of beds: at their tops, or along a stretch far from the surface."""
    is_dip = "inclination" in survey and survey["inclination"].sense == "dip"
    if (has_tops or (is_dip and "top" in tops)) and not patterns.labels_samples(tops["top"], tops.get("well")):
        names = tops["top"].texts
        if sum(map(bool, names)) > 0.8 * len(names):
            return "tops"
    depths = survey["md"].numbers[~np.isnan(survey["md"].numbers)]
    return "log" if is_dip and len(depths) and depths.min() > depths.max() / 2 > 0 else "deviation"


def _is_tied_in_by_place(sheet: Sheet, survey: Meanings) -> bool:
    """A survey that starts deep and slanting, and of whose start only its X, Y and TVDSS tell."""
    if "tvd" in survey or not (survey.keys() >= {"x", "y", "inclination"} and sheet.sensed("tvdss")):
        return False
    is_deep = np.fmin.reduce(survey["md"].numbers) > DEEP_START and survey["inclination"].numbers[0] > STEEP_START
    return bool(is_deep) and read_facts(sheet.preamble).kb is None


def _by_numbers(sheet: Sheet) -> FileRole | None:
    words = [column for column in sheet.columns if not column.is_numeric]
    count = sum(column.is_numeric and not column.is_empty for column in sheet.columns)
    if words and count == 1:
        return "tops" if not sheet.is_named or _is_hinted(sheet, "tops") else None
    if not words and count in (2, 3) and _has_line_ends(sheet):
        return "lines"
    # Under headings such as "Well: A", the first well shows what the rows are.
    first = next((sheet.only(np.arange(row)) for row, _ in sheet.blocks if row > 1), sheet)
    for role, look in patterns.LOOKS.items():
        well = by_order(first, role).get("well")
        numbers = [
            column for column in first.columns if column.is_numeric and not column.is_empty and column is not well
        ]
        if (well is None or patterns.groups_rows(well)) and look(numbers, well):
            return role
    if count == 2 and sheet.is_named:
        return None
    heads = by_order(sheet, "heads") if _is_hinted(sheet, "heads") and count > 3 else {}
    picks = by_order(sheet, "points")
    # The numbers must agree with the name that the first column is no coordinate.
    return _placed_role(sheet, heads if "well" in heads and heads["well"] is not picks.get("x") else picks)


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
        if sheet.sensed("kb", "ground") or _lists_sites(sheet) or not others or _is_height_of_head(sheet, others[0]):
            return "heads"
        return "points"
    if not values and word_columns(sheet, place) and not _is_hinted(sheet, "lines"):
        return "points"
    if not values or (_is_hinted(sheet, "lines") and not patterns.is_point_set(place["x"].numbers, place["y"].numbers)):
        return "lines" if len(sheet) > 1 and (_is_hinted(sheet, "lines") or _is_closed(place)) else None
    is_on_seismic = sheet.sensed("inline", "two_way") or read_facts(sheet.preamble).domain
    picks = by_order(sheet, "horizon") if not sheet.is_named else {}
    if is_on_seismic or picks.keys() >= {"x", "inline"}:
        return "horizon"
    is_level = sheet.sensed("elevation", "depth", "tvdss", "time") or not sheet.is_named
    return "horizon" if is_level and patterns.follow_bins(place["x"], place["y"]) else "points"


def _lists_sites(sheet: Sheet) -> bool:
    """Wells by their identifiers, with longitudes and latitudes, are a register of heads whatever else is listed."""
    return all(sheet.sensed(sense) for sense in ("identifier", "longitude"))


def _is_height_of_head(sheet: Sheet, column: Column) -> bool:
    """Whether a bare Z, or an untitled column, is more likely a rig floor than something to map."""
    if column.sense != "elevation" and sheet.is_named:
        return False
    heights = np.nan_to_num(column.numbers)
    is_modest = bool(heights.min() >= 0 and 2 < np.median(heights) < _HIGHEST_USUAL_HEAD)
    return _is_hinted(sheet, "heads") or (is_modest and (not sheet.is_named or len(column.name) > 1))


def _descends(meanings: Meanings) -> bool:
    levels = (meanings.get("tvdss") or meanings["tvd"]).numbers
    steps = np.diff(levels)
    is_falling = "well" in meanings and len(steps) > 0 and (steps < 0).mean() > 0.7
    return is_falling or (len(steps) > 0 and (np.diff(np.abs(levels)) > 0).mean() > 0.7)


def _has_line_ends(sheet: Sheet) -> bool:
    """Rows of nothing but 999 or −999. Of two columns, one such row may be a checkshot."""
    is_end = np.all([np.abs(column.numbers) == 999 for column in sheet.columns], axis=0)
    if not is_end[:-1].any() and patterns.is_point_set(*(column.numbers[:-1] for column in sheet.columns[:2])):
        return False
    return int(is_end.sum()) > (len(sheet.columns) == 2)


def _is_closed(place: Meanings) -> bool:
    return all(place[axis].numbers[0] == place[axis].numbers[-1] for axis in ("x", "y"))


def _is_hinted(sheet: Sheet, role: FileRole) -> bool:
    return any(re.search(_HINTS[role], name.casefold()) for name in (sheet.path.stem, sheet.title or ""))
