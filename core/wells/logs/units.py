"""The units in which logs come, and one log of several wells in one unit."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...model import Curve
from .families import POSSIBLE, family_of
from .spellings import folded, kind_and_size

_SHARES = ("porosity", "neutron", "clay")
# Saturations and net-to-gross, which are shares too.
_OTHER_SHARES = re.compile(r"(sw(e|t|i|irr?)?|sxo|so(il)?|sgas|shc|ntg|кнг?|кво)\d*")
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
        return cls(spelling, *kind_and_size(spelling))

    @property
    def possible(self) -> tuple[float, float]:
        """The least and greatest value that rock can give, in this unit."""
        least, greatest = _POSSIBLE.get(self.kind, (-np.inf, np.inf))
        return least / self.size, greatest / self.size


def unit_of(curve: Curve) -> LogUnit:
    """The stated unit; or, for a known mnemonic whose label is absent or absurd, the one that the values fit."""
    stated, family = LogUnit.spelled(curve.unit), family_of(curve.name)
    kind = "share" if family in _SHARES or _OTHER_SHARES.fullmatch(folded(curve.name)) else family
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
