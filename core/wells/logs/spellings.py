"""How the units of logs are spelled."""

import re
import unicodedata

# Spellings, what they measure, and their size in that kind's standard unit, by the units' definitions.
_UNITS = (
    (r"v/v\w*|frac\w*|dec\w*|m3/m3|ft3/ft3|cfcf|д\.?ед\.?|д\.?е\.?|дол[ия].*|м3/м3", "share", 1.0),
    (r"%|p\.?u\.?|pct|perc(ent)?|проц\w*\.?", "share", 0.01),
    (r"g[mr]?/(cc|cm3|c3)|гр?/(см3|куб\.?см)", "density", 1.0),
    (r"kg?/m3|кг/(м3|куб\.?м)", "density", 0.001),
    (r"[uμ]s(ec)?/m|мкс(ек)?/м", "sonic", 1.0),
    (r"[uμ]s(ec)?/(f|ft|foot)|uspf|мкс/фут", "sonic", 1 / 0.3048),
    (r"m/s(ec)?|м/с", "velocity", 1.0),
    (r"km/s(ec)?|км/с", "velocity", 1000.0),
    (r"ft?/s(ec)?", "velocity", 0.3048),
    (r"md|мд", "permeability", 1.0),
    (r"d|darcy|д", "permeability", 1000.0),
    (r"[uμ]m2|мкм2", "permeability", 1013.25),
    (r"ohm[-.*·]?m?|ом[-.*·]?м", "resistivity", 1.0),
    (r"g?api", "gamma", 1.0),
    (r"mm|мм", "length", 0.001),
    (r"cm|см", "length", 0.01),
    (r"in(ch(es)?)?", "length", 0.0254),
    (r"ft?|feet", "length", 0.3048),
    (r"m|м", "length", 1.0),
)


def kind_and_size(spelling: str) -> tuple[str, float]:
    """What a unit measures, and its size in that kind's standard unit. One that is not known is a kind of its own."""
    plain = folded(spelling).replace("^", "")
    return next(((kind, size) for pattern, kind, size in _UNITS if re.fullmatch(pattern, plain)), (plain, 1.0))


def folded(text: str) -> str:
    """In small letters, without spaces."""
    return unicodedata.normalize("NFKC", text).casefold().replace(" ", "")
