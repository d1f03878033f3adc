"""Facts that stand above a table: the well's name and head, the units and the domain."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from ...model import Domain
from ..text.numbers import parse_number
from .column_names import sense_of, split_unit, unit_of

# A line that names a well, such as "Well: A-1".
_WELL = re.compile(
    r"(?:well(?:[ _]?bore)?(?:[ _]?name|track)?|скважина|скв\.?)"
    r"(?:\s*[:=№]+[\s,;]*|[,;\t]+| +(?=\S*\d|well|\S{1,3}$))(\S.{0,60})",
    re.IGNORECASE,
)
# A line such as "Name: A-1".
_NAME = re.compile(r"name\s*[:=,;\t]\s*(\S.{0,60})", re.IGNORECASE)
# A line such as "UWI: 42-001-20001".
_UWI = re.compile(r"(?:uwi|api)(?: n\w+\.?)?\s*[:=,;\t]\s*(\S.{0,40})", re.IGNORECASE)
# Up to three short words with no punctuation but a name's.
_LONE_NAME = re.compile(r"(?!version|sep)[\w/#-]{1,20}(?: [\w/#-]{1,12}){0,2}", re.IGNORECASE)
# A line such as "KB = 31.5".
_KEY_AND_NUMBER = re.compile(
    r"([^\W\d][^:=;\t]{0,50}?|[^\W\d])\s*[:=,;\t ][\s,;]*([-+]?\d+(?:[.,]\d+)?)(?!\d|°\s*\d)\s*(\S*)"
)
# The gap before a second key in one line.
_NEXT_KEY = re.compile(r"(?<=[^\s:=])\s{2,}(?=[^\W\d][^:=]{0,40}[:=])")
# A place such as "Location: N 6781300.0 m, E 451200.0 m".
_NORTH_EAST = re.compile(r"(?i:location).*\bN (\d{4,8}\.?\d*) ?(\w*), E (\d{4,8}\.?\d*)")
# The words that show which unit a line speaks of.
_UNIT_STATEMENTS = {
    "map_unit": r"\bxy\b|\bx and y\b|\bx,? y\b|coordinate|координат",
    "depth_unit": r"depth|\bz\b|глубин|^units?\b",
    "time_unit": r"time|\bz\b|врем",
}
# Of a preamble, that are searched; a judgement.
_MOST_LINES = 300


@dataclass
class Facts:
    """Empty or None where the file does not say."""

    well: str = ""
    x: float | None = None
    y: float | None = None
    kb: float | None = None
    kb_unit: str | None = None
    depth_unit: str | None = None
    map_unit: str | None = None
    time_unit: str | None = None
    travel: str | None = None
    domain: Domain | None = None
    null: float | None = None
    north: str | None = None
    """That of the azimuths: "grid", "true" or "magnetic"."""
    declination: float | None = None
    """Degrees east."""
    seismic_datum: float | None = None
    """Above sea level, in the unit of the depths."""
    uwi: str = ""
    lone_name: str = ""
    """The only line above the table, if it looks like the name of a well."""


def read_facts(preamble: Sequence[str]) -> Facts:
    """Whatever the lines state as a key and a value."""
    facts = Facts()
    for line in map(_bare, preamble[:_MOST_LINES]):
        named = _NAME.fullmatch(line)
        facts.well = well_heading(line) or facts.well or (_first_cell(named[1]) if named else "")
        for statement in _NEXT_KEY.split(line):
            _read_number(statement, facts)
        if place := _NORTH_EAST.search(line):
            facts.y, facts.x, unit = float(place[1]), float(place[3]), unit_of(place[2])
            facts.map_unit = unit if unit in ("m", "ft") else facts.map_unit
        _read_statement(re.sub(r"_+", " ", line.lower()), facts)
        if uwi := _UWI.fullmatch(line):
            facts.uwi = _first_cell(uwi[1])
    lines = [line.strip("'") for line in map(_bare, preamble[:_MOST_LINES]) if line]
    if len(lines) == 1 and _LONE_NAME.fullmatch(lines[0]) and re.search(r"\d", lines[0]):
        facts.lone_name = lines[0]
    return facts


def well_heading(line: str) -> str:
    """The name in a line such as "Well: A-1" or "# WELL NAME: A-1"."""
    found = _WELL.fullmatch(_bare(line))
    if not found:
        return ""
    name = _first_cell(found[1])
    return "" if any(sense_of(word) in ("x", "md", "depth") for word in re.split(r"[,\s]+", name)) else name


def _first_cell(text: str) -> str:
    return re.split(r"[;\t]|,[ ,]|\s{3,}", text)[0].strip("\"' ")


def _bare(line: str) -> str:
    return line[:300].lstrip('#!@/% \t,;"').rstrip(' \t,;"')


def _read_number(line: str, facts: Facts) -> None:
    found = _KEY_AND_NUMBER.match(re.sub(r"\s*\(KB, [^)]*\)", "", line))
    value = parse_number(found[2]) if found else None
    if not found or value is None or math.isnan(value):
        return
    unit = unit_of(split_unit(found[1])[1]) or unit_of(found[3])
    unit = unit if unit in ("m", "ft") else None
    match sense_of(found[1]):
        case "x":
            facts.x, facts.map_unit = value, unit or facts.map_unit
        case "y":
            facts.y = value
        case "kb":
            facts.kb, facts.kb_unit = value, unit
        case None if re.fullmatch(r"(?:null|undefined|no ?data|missing)[ _]?(?:value)?", found[1].lower()):
            facts.null = value
        case None if re.match(r"srd\b|seismic (?:ref\w* )?datum|уровень приведения", found[1].lower()):
            facts.seismic_datum = value
        case None if re.fullmatch(r"(?:mag\w*\W*)?declination.*|(?:магн\w*\W*)?склонение.*", found[1].lower()):
            facts.declination = -value if re.search(r"\d\W*(?:deg\w*\W*)?[wз]", line.lower()) else value


def _read_statement(line: str, facts: Facts) -> None:
    if re.search(r"unit|единиц|\bin (?:m|f|s)|\bв (?:м|ф|с)", line):
        units = [unit for word in re.findall(r"[^\W\d]+", line) if (unit := unit_of(word))]
        for name, subject in _UNIT_STATEMENTS.items():
            fitting = [unit for unit in units if unit in (("ms", "s") if name == "time_unit" else ("m", "ft"))]
            if len(set(fitting)) == 1 and re.search(subject, line):
                setattr(facts, name, fitting[0])
    one_way, two_way = re.search(r"one.?way|\bowt\b|одинарн", line), re.search(r"two.?way|\btwt\b|двойн", line)
    if bool(one_way) != bool(two_way):
        facts.travel = "one-way" if one_way else "two-way"
    if north := re.search(r"(?:north|azimuth) ref\w*\W+(grid|true|magnetic)", line):
        facts.north = north[1]
    if domain := re.search(r"(?:domain|horizon type is)\W*(time|depth)", line):
        facts.domain = "time" if domain[1] == "time" else "depth"
