"""The units in which logs come, and one log of several wells in one unit."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...model import Curve
from .families import POSSIBLE, family_of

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
_SHARES = ("porosity", "neutron", "clay")
# For each kind that files often mislabel or leave unlabelled: its usual units, and a usual value in the first.
_USUAL = {
    "share": (("v/v", "%"), 0.15),
    "density": (("g/cc", "kg/m3"), 2.3),
    "sonic": (("us/m", "us/ft"), 290.0),
}
# In standard units. Judgements: a density porosity is negative in anhydrite, and a neutron passes 1 in a cave.
_POSSIBLE = {
    "share": (-0.25, 1.05),
    "density": POSSIBLE["density"],
    "sonic": POSSIBLE["sonic"],
    "velocity": (300.0, 9000.0),
    "permeability": (0.0, 1e6),
    "resistivity": (0.0, np.inf),
    "gamma": (0.0, 5000.0),
}
# A porosity in per cent that never passes this is a fraction under the wrong label. A judgement.
_LEAST_PER_CENT = 0.6


@dataclass(frozen=True)
class LogUnit:
    """A unit as it is spelled, what it measures, and its size in the standard unit of that kind."""

    spelling: str
    kind: str
    size: float = 1.0

    @classmethod
    def spelled(cls, spelling: str) -> "LogUnit":
        """One that is not known is a kind of its own."""
        folded = unicodedata.normalize("NFKC", spelling).casefold().replace(" ", "").replace("^", "")
        found = (cls(spelling, kind, size) for pattern, kind, size in _UNITS if re.fullmatch(pattern, folded))
        return next(found, cls(spelling, folded))

    @property
    def possible(self) -> tuple[float, float]:
        """The least and greatest value that rock can give, in this unit."""
        least, greatest = _POSSIBLE.get(self.kind, (-np.inf, np.inf))
        return least / self.size, greatest / self.size


def unit_of(curve: Curve) -> LogUnit:
    """The stated unit; or, for a known mnemonic whose label is absent or absurd, the one that the values fit."""
    stated, family = LogUnit.spelled(curve.unit), family_of(curve.name)
    kind = "share" if family in _SHARES else family
    known = curve.values[np.isfinite(curve.values) & (curve.values > 0)]
    if not len(known) or kind is None or stated.kind not in ("", kind):
        return stated
    if kind not in _USUAL:
        return LogUnit(curve.unit, kind) if kind in _POSSIBLE else stated
    middle, high = np.quantile(known, [0.5, 0.98])
    spellings, usual = _USUAL[kind]
    fitting = [
        unit
        for unit in ([stated] if stated.kind else []) + [LogUnit.spelled(each) for each in spellings]
        if unit.possible[0] <= middle <= unit.possible[1]
        and not (kind == "share" and unit.size < 1 and high < _LEAST_PER_CENT)
    ]
    if not fitting or stated in fitting:
        return stated
    return min(fitting, key=lambda unit: abs(np.log(middle * unit.size / usual)))


def shared_unit(curves: Sequence[Curve], units: Sequence[LogUnit]) -> LogUnit:
    """The one that most of the curves are in, as the first spells it. Stated units come before inferred ones."""
    stated = [unit for curve, unit in zip(curves, units, strict=True) if curve.unit and unit.spelling == curve.unit]
    offered = stated or [unit for unit in units if unit.kind]
    counts = Counter((unit.kind, unit.size) for unit in offered)
    return max(offered, key=lambda unit: counts[unit.kind, unit.size], default=LogUnit("", ""))
