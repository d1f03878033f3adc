"""Codes in place of names: logs of facies, zones and flags, and the tables that say what a code stands for."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...model import Curve, Floats, Well
from .part import WellPart

# Words by which a curve's name or unit says that it holds codes, in English and Russian.
_CODE_WORDS = re.compile(
    r"faci|lith|lito|zon[ea]|flag|code|class|rock_?type|formation|discrete|фаци|лит|зон[аы]|код|колл|пласт",
    re.IGNORECASE,
)
# Those of them that never title the codes of tops.
_OF_ROCKS = re.compile(r"faci|lit|rock|flag|фаци|лит", re.IGNORECASE)
# What is written for the unit of something that has none.
_NO_UNIT = re.compile(r"\W*|unitless|none|null|unkn\w*|n/?a|code|flag|disc\w*|int\w*|id|б/р", re.IGNORECASE)
# Judgements. A log has no more codes than this, or than the second if its name does not say that it holds codes.
_MOST_CODES, _MOST_UNNAMED_CODES = 64, 12
# Beds are thicker than samples, so a code changes at no more than this share of them; a judgement.
_MOST_CHANGES = 0.3


def is_few_integers(values: Floats, most: int = _MOST_CODES) -> bool:
    """Whether the defined values could be codes."""
    known = values[~np.isnan(values)]
    return not (known[:100] % 1).any() and not (known % 1).any() and len(np.unique(known)) <= most


def may_be_codes(name: str, unit: str, values: Floats) -> bool:
    """What one curve shows, before it is seen beside those of other wells."""
    return bool(_CODE_WORDS.search(name + unit) or _NO_UNIT.fullmatch(unit)) and is_few_integers(values)


def coded(words: Sequence[str]) -> tuple[Floats, dict[int, str]]:
    """Words as codes from 1, in the order in which they are met, and the name of each. Case does not count."""
    firsts: dict[str, tuple[int, str]] = {}
    values = [firsts.setdefault(word.casefold(), (len(firsts) + 1, word))[0] if word else np.nan for word in words]
    return np.array(values, np.float64), dict(firsts.values())


def with_codes(parts: Sequence[WellPart], stored: Iterable[Well]) -> list[WellPart]:
    """Logs of codes marked as such, alike in all wells: one word has one code, in whichever file it stands."""
    by_name: dict[str, list[Curve]] = {}
    legends: dict[str, dict[int, str]] = {}
    for well in stored:
        for curve in well.curves:
            if curve.codes is not None:
                legends.setdefault(curve.name.casefold(), {}).update(curve.codes)
    for part in parts:
        for curve in part.well.curves:
            by_name.setdefault(curve.name.casefold(), []).append(curve)
    found = {name for name, curves in by_name.items() if _are_codes(curves, is_known=name in legends)}

    def marked(curve: Curve, part: WellPart) -> Curve:
        name = curve.name.casefold()
        if curve.name in part.worded:
            return _renumbered(curve, legends.setdefault(name, {}))
        return replace(curve, codes={}) if curve.codes is None and name in found else curve

    return [_with_curves(part, [marked(curve, part) for curve in part.well.curves]) for part in parts]


def with_code_names(parts: Sequence[WellPart], rows: Sequence[WellPart]) -> tuple[list[WellPart], list[Path]]:
    """Tops and logs of codes named by the rows of dictionaries; and the dictionaries that name nothing here."""
    books: dict[tuple[Path, str], dict[str, str]] = {}
    for row in rows:
        books.setdefault((row.source, row.code_title), {})[row.well.name] = row.aliases[0]
    named, idle = list(parts), []
    for (source, title), book in books.items():
        # A dictionary whose column is titled as a log is that log's; any other may be of tops.
        renamed = [_with_legend(part, title, book) for part in named]
        if renamed == named:
            renamed = _with_top_names(named, book)
        if renamed == named:
            idle.append(source)
        named = renamed
    return named, idle


def top_names(wells: Iterable[Well], rows: Sequence[WellPart]) -> dict[str, str]:
    """What dictionaries call those tops of these wells that are still bare codes."""
    book = {row.well.name: row.aliases[0] for row in rows if not _OF_ROCKS.search(row.code_title)}
    return _fitting(book, {name for well in wells for name in well.tops if name.isdecimal()})


def _fitting(book: Mapping[str, str], codes: set[str]) -> dict[str, str]:
    """A dictionary must know most of the codes, and two codes of one name stay two tops."""
    names = {code: book[code] for code in codes if code in book}
    shared = [*names.values()]
    names = {code: name if shared.count(name) == 1 else f"{name} ({code})" for code, name in names.items()}
    return names if 2 * len(names) > len(codes) else {}


def _with_top_names(parts: Sequence[WellPart], book: Mapping[str, str]) -> list[WellPart]:
    codes: dict[Path, set[str]] = {}
    for part in parts:
        codes.setdefault(part.source, set()).update(part.well.tops, part.mentioned_tops)
    names = {source: _fitting(book, own) for source, own in codes.items()}
    return [
        replace(part, well=with_tops_renamed(part.well, own), mentioned_tops=_renamed(part.mentioned_tops, own))
        if (own := names[part.source])
        else part
        for part in parts
    ]


def with_tops_renamed(well: Well, names: Mapping[str, str]) -> Well:
    """Tops that `names` does not list keep theirs."""
    return replace(well, tops=_renamed(well.tops, names))


def _renamed(tops: Mapping[str, float], names: Mapping[str, str]) -> dict[str, float]:
    return {names.get(name, name): md for name, md in tops.items()}


def _with_legend(part: WellPart, title: str, book: Mapping[str, str]) -> WellPart:
    def stem(name: str) -> str:
        return re.sub(r"[\W_]|code|id$|код", "", name.casefold())

    legend = {int(code): name for code, name in book.items() if re.fullmatch(r"-?\d{1,9}", code, re.ASCII)}
    curves = [
        replace(curve, codes=legend) if stem(curve.name) == stem(title) and is_few_integers(curve.values) else curve
        for curve in part.well.curves
    ]
    return _with_curves(part, curves)


def _with_curves(part: WellPart, curves: Sequence[Curve]) -> WellPart:
    return part if tuple(curves) == part.well.curves else replace(part, well=replace(part.well, curves=tuple(curves)))


def _are_codes(curves: Sequence[Curve], *, is_known: bool) -> bool:
    """Whole numbers, few, and either called codes or without a unit and staying the same from sample to sample."""
    if not all(is_few_integers(curve.values) for curve in curves):
        return False
    values = np.concatenate([curve.values[~np.isnan(curve.values)] for curve in curves])
    if is_known or any(curve.codes is not None or _CODE_WORDS.search(curve.name + curve.unit) for curve in curves):
        return is_few_integers(values)
    is_blocky = 0 < int(np.count_nonzero(np.diff(values))) <= _MOST_CHANGES * len(values)
    has_no_unit = all(_NO_UNIT.fullmatch(curve.unit) for curve in curves)
    return is_blocky and has_no_unit and is_few_integers(values, _MOST_UNNAMED_CODES)


def _renumbered(curve: Curve, legend: dict[int, str]) -> Curve:
    """In the legend's numbers; the legend gains the words that it lacks."""
    numbers = {name.casefold(): code for code, name in legend.items()}
    values = np.full(len(curve.values), np.nan)
    for code, name in (curve.codes or {}).items():
        number = numbers.setdefault(name.casefold(), max(legend, default=0) + 1)
        legend.setdefault(number, name)
        values[curve.values == code] = number
    return replace(curve, values=values, codes=dict(legend))
