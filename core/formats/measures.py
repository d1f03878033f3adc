"""What the values of a file mean where it does not say: the one place where that is guessed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

import numpy as np

from ..messages import Message, message
from ..model import METRES_PER, Floats, LengthUnit, Points, Polylines, Surface, VerticalAxis, Well
from ..model.units import Direction, Measure, ValueDomain
from .markers import passes_through_markers
from .options import ReadOptions
from .tables.column_names import sense_of, unit_of

Read = TypeVar("Read")

# The domain that a column's title implies, and that which a unit does.
_DOMAINS: dict[str | None, ValueDomain] = {
    "two_way": "time",
    "time": "time",
    "tvdss": "depth",
    "tvd": "depth",
    "depth": "depth",
    "md": "md",
}
_UNIT_DOMAINS: dict[str | None, ValueDomain] = {"s": "time", "ms": "time", "m": "depth", "ft": "depth"}
# Words of a title or a file's name, in English and Russian.
_ELEVATION = re.compile(r"elev|отм|высота|^[аa]\W?[оo]\b", re.IGNORECASE)
_LEVEL = re.compile(r"top|base|bottom|horizon|depth|tvd|twt|кровл|подошв|горизонт|глубин|^z$|^value$", re.IGNORECASE)
_NO_LEVEL = re.compile(
    r"thick|isoch|isopa|poro|perm(?!ian)|veloc|imped|amplit|error|std|толщ|мощн|порист|прониц|скорост|ампл",
    re.IGNORECASE,
)
_TIME = re.compile(r"twt|(?<![a-z])time|врем", re.IGNORECASE)
_DEPTH = re.compile(r"depth|tvd|глубин", re.IGNORECASE)
# Judgements. Levels lie between these sizes, in m, ft or ms, and the least is this share of the greatest or more.
_LEAST_LEVEL, _GREATEST_LEVEL, _LEAST_SHARE = 50.0, 30_000.0, 0.2
# Metres above sea level that a reservoir seldom reaches, for when no well says how high the ground is. A judgement.
_HIGHEST_RESERVOIR = 700.0


@dataclass(frozen=True)
class Circumstances:
    """What is known about a file besides its content."""

    file: str
    asked: ReadOptions = field(default_factory=ReadOptions)
    """What the user said, and not what the reader settled."""
    is_horizon: bool = False
    """Whether it was read as a horizon, and so grows downward."""
    axis: VerticalAxis | None = None
    """That of the seismic over which it lies, if there is any."""
    wells: Sequence[Well] = ()
    map_unit: LengthUnit = "m"
    """That of the file's own X and Y."""
    grid: Surface | None = None
    """The data itself, if it is a grid, to be compared with the wells."""


def with_measures(data: Read, known: Circumstances) -> tuple[Read, list[Message]]:
    """Grids, points and lines with their facts completed, and a sentence for each guess. No value changes.

    The user's word goes first, then the file's, then a column's title, and last the look of the values. Where
    nothing tells a time from a depth the domain stays unknown, and is asked for when it is first needed.
    """
    notes: list[Message] = []
    if isinstance(data, Polylines):
        z = np.concatenate([np.empty(0), *(line[:, 2] for line in data.lines if line.shape[1] > 2)])
        found = _completed(data.measure, z, known, []) if np.nan_to_num(z).any() else data.measure
        return replace(data, unit=found.unit, domain=found.domain, direction=found.direction), notes
    if isinstance(data, Points):
        aside = replace(known, asked=known.asked.changed(shared=True), is_horizon=False)
        others = {name: _completed(data.measure_of(name), each, aside, notes) for name, each in data.columns.items()}
        points = data.with_column_measures(others).measuring(_completed(data.measure, data.values, known, notes))
        return points, notes  # type: ignore[return-value]
    if isinstance(data, Surface) and not data.categories:
        return data.measuring(_completed(data.measure, data.values, replace(known, grid=data), notes)), notes
    return data, notes


def direction_by_sign(values: Floats) -> Direction:
    """Most beds lie below sea level, so negative levels are taken for elevations."""
    return "up" if np.nanmedian(values) < 0 else "down"


def _completed(stated: Measure, values: Floats, known: Circumstances, notes: list[Message]) -> Measure:
    values, asked = values[np.isfinite(values)], known.asked
    if not values.size or not _is_vertical(stated, values, known):
        return stated
    own_unit = found if (found := unit_of(stated.unit)) in _UNIT_DOMAINS else None
    domain = stated.domain or _titled_domain(stated.quantity) or _UNIT_DOMAINS.get(own_unit)
    if not known.is_horizon:
        implied: ValueDomain | None = "depth" if asked.depth_unit else "time" if asked.time_unit else None
        domain = (domain or asked.domain) if asked.shared else (asked.domain or domain or implied)
    is_domain_stated, domain = domain is not None, domain or _likely_domain(values, known)
    said = asked.time_unit if domain == "time" else asked.depth_unit if domain else None
    unit = (own_unit or said) if asked.shared or known.is_horizon else (said or own_unit)
    direction = "down" if known.is_horizon else asked.positive or stated.direction
    guessed = replace(
        stated,
        domain=domain,
        unit=unit or stated.unit or _likely_unit(domain, values, known),
        direction=direction
        or _likely_direction(stated.quantity, domain, values * METRES_PER.get(unit or "", 1), known),
    )
    is_sign_plain = direction or (is_domain_stated and guessed.is_downward == bool(np.median(values) > 0))
    if (domain and not (is_domain_stated and unit)) or not is_sign_plain:
        source = f"{known.file} · {stated.quantity}" if stated.quantity else known.file
        notes.append(message("{file} was taken to hold {meaning}.", file=source, meaning=described(guessed)))
    return guessed


def described(measure: Measure) -> Message:
    """A vertical measure in a geologist's words, to stand within a sentence."""
    unit = message(measure.unit) if measure.unit else message("an unknown unit")
    match measure.domain, measure.is_downward:
        case "md", _:
            return message("measured depths in {unit}", unit=unit)
        case "depth", True:
            return message("depths below sea level in {unit}", unit=unit)
        case "depth", False:
            return message("elevations in {unit}", unit=unit)
        case "time", True:
            return message("two-way times in {unit}", unit=unit)
        case "time", False:
            return message("negative two-way times in {unit}", unit=unit)
        case _, True:
            return message("depths or times, increasing downward")
    return message("elevations or negative times, increasing upward")


def _is_vertical(stated: Measure, values: Floats, known: Circumstances) -> bool:
    asked, title = known.asked, stated.quantity
    if known.is_horizon or stated.domain or stated.direction or _titled_domain(title):
        return True
    if not asked.shared and (asked.domain or asked.positive):
        return True
    is_untitled = not title or sense_of(title) == "elevation"
    if _NO_LEVEL.search(known.file if is_untitled else title):
        return False
    if stated.unit and unit_of(stated.unit) not in _UNIT_DOMAINS:
        return False
    if not asked.shared and (asked.depth_unit or asked.time_unit):
        return True
    if not (is_untitled or _LEVEL.search(title)):
        return False
    least, greatest = sorted(np.abs(ends := np.quantile(values, [0.01, 0.99])))
    return bool(ends.prod() > 0 and max(_LEAST_LEVEL, _LEAST_SHARE * greatest) <= least and greatest <= _GREATEST_LEVEL)


def _titled_domain(title: str) -> ValueDomain | None:
    sense = sense_of(title) if title else None
    return "depth" if sense == "elevation" and _ELEVATION.search(title) else _DOMAINS.get(sense)


def _likely_domain(values: Floats, known: Circumstances) -> ValueDomain | None:
    """The numbers alone cannot tell a time from a depth, so the seismic, the file's name and the wells are asked."""
    axis, level = known.axis, float(np.median(np.abs(values)))
    if axis and known.is_horizon:
        return axis.domain if axis.first <= level <= axis.last else None
    is_time, is_depth = (bool(words.search(known.file)) for words in (_TIME, _DEPTH))
    if is_time != is_depth:
        return "time" if is_time else "depth"
    # Near 2,000 m/s times pass through the tops too, so seismic or checkshots leave the matter open.
    if known.grid is None or axis or known.is_horizon or any(well.checkshots for well in known.wells):
        return None
    return "depth" if passes_through_markers(known.grid, known.wells) else None


def _likely_unit(domain: ValueDomain | None, values: Floats, known: Circumstances) -> str:
    if domain == "time":
        return "ms" if known.is_horizon or np.abs(values).max() >= _LEAST_LEVEL else "s"
    if domain and known.is_horizon:
        return known.axis.unit if known.axis and known.axis.domain == domain else ""
    # Beside X and Y in feet, depths in either unit are common.
    return "m" if domain and known.map_unit == "m" else ""


def _likely_direction(title: str, domain: ValueDomain | None, metres: Floats, known: Circumstances) -> Direction:
    """A title is believed unless it would put the surface above the ground."""
    sense, level = sense_of(title) if title else None, float(np.median(metres))
    if domain != "depth" or not _titled_domain(title):
        return direction_by_sign(metres)
    ground = max((well.head.kb for well in known.wells if well.head and well.head.kb), default=_HIGHEST_RESERVOIR)
    if _ELEVATION.search(title):
        # Russian tables often leave the minus off their "absolute marks".
        return "down" if sense == "tvdss" and level > ground else "up"
    return "up" if -level > ground else "down"
