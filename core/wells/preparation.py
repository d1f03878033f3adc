"""One log over a set of wells, as maps, cubes and panels all use it: in one unit, less what no rock could give.

Samples are only ever scaled or blanked. Nothing is smoothed or filled, so a sound log comes back as it was.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..messages import Message, message
from ..model import Curve, Flags, Floats, Well
from ..model.codes import Codes, codes_in, holds_codes
from .curves import names_in_brief
from .logs.families import family_of
from .logs.units import LogUnit, shared_unit, unit_of

# What files write for "no value", often without declaring it.
_NULLS = (-999.25, -999.0, -9999.0, -9999.25, -99999.0, -32768.0, -32767.0)
# Judgements. A spike leaves the log's own range by so many times that range: in one sample, where samples are closer
# than a tool resolves (in metres), and otherwise in up to three.
_FINE_STEP, _SPIKE_IN_FINE_LOG, _SPIKE, _LONGEST_SPIKE = 0.35, 4.0, 10.0, 3
# A clay volume is often an index that was never clipped, and passes its limits in sound rock. A judgement.
_CLAY_INDEX = 4.0
# In these a coal, a shale or a tight streak may give any possible value in one sample, so none is a spike; nor is a
# porosity up to this fraction. Judgements.
_THINLY_BEDDED, _MOST_POROUS_BED = ("permeability", "resistivity", "density", "share"), 0.5
# A log's range is not known from fewer samples. A judgement.
_FEWEST_SAMPLES = 20
# Wells' levels this many times apart suggest per cent beside fractions, or a prefix such as kilo. A judgement.
_UNLIKE_LEVELS = 30.0


@dataclass(frozen=True, eq=False)
class PreparedLogs:
    """A curve for each well that was given, or None where it has no such log."""

    curves: tuple[Curve | None, ...]
    unit: str
    codes: Codes
    """Empty unless it is a log of codes."""
    notes: tuple[Message, ...]

    @property
    def found(self) -> list[Curve]:
        """The curves of the wells that have one."""
        return [curve for curve in self.curves if curve]


def prepare_logs(wells: Sequence[Well], name: str, *, keep_flaws: bool = False) -> PreparedLogs:
    """The notes say what was converted, and name what was left out by well and measured depth.

    `keep_flaws` is for showing a log as it was measured.
    """
    logged = [(well, curve) for well in wells if (curve := well.curve(name))]
    names, curves = [well.name for well, _ in logged], [curve for _, curve in logged]
    codes = codes_in([replace(c, values=np.where(np.isin(c.values, _NULLS), np.nan, c.values)) for c in curves])
    units = [LogUnit("", "") if codes else unit_of(curve) for curve in curves]
    unit = shared_unit(curves, units)
    is_unit_unknown = not codes and not all(own.kind for own in units)
    units = [own if own.kind else unit for own in units]
    flaws = [_flaws(curve, own, is_coded=bool(codes)) for curve, own in zip(curves, units, strict=True)]
    notes = [*_unit_notes(names, curves, units, unit)]
    if places := [_places(*each) for each in zip(names, curves, flaws, strict=True) if each[2].any()]:
        notes.append(
            message(
                "Spikes and impossible values of {curve} are left out: {places}.",
                curve=name,
                places=names_in_brief(places),
            )
        )
    prepared = {}
    for (well, curve), own, flawed in zip(logged, units, flaws, strict=True):
        values = curve.values * (own.size / unit.size if own.kind == unit.kind else 1.0)
        if codes or not keep_flaws:
            values[flawed] = np.nan
        prepared[well] = replace(curve, unit=unit.spelling, values=values, codes=codes or None)
    if is_unit_unknown:
        notes += _level_notes(name, prepared)
    return PreparedLogs(tuple(map(prepared.get, wells)), unit.spelling, codes, tuple(notes))


def flaw_notes(well: Well) -> list[Message]:
    """For an export, which keeps what was measured: the samples that maps and cubes leave out."""
    flaws = ((curve, _flaws(curve, unit_of(curve), is_coded=holds_codes(curve))) for curve in well.curves)
    return [
        message(
            "{curve} is written as measured, with spikes or impossible values that maps and cubes leave out: {places}.",
            curve=curve.name,
            places=_places(well.name, curve, flawed),
        )
        for curve, flawed in flaws
        if flawed.any()
    ]


def assumption_notes(wells: Sequence[Well]) -> list[Message]:
    """What had to be assumed to place these wells."""
    notes = []
    if names := [well.name for well in wells if well.is_taken_as_vertical]:
        notes.append(message("Taken as vertical, having no survey: {wells}.", wells=names_in_brief(names)))
    if names := [well.name for well in wells if well.lacks_kb]:
        notes.append(
            message(
                "These wells have no KB, so their depths are counted from sea level and may be too great: {wells}.",
                wells=names_in_brief(names),
            )
        )
    return notes


def _unit_notes(
    wells: Sequence[str], curves: Sequence[Curve], units: Sequence[LogUnit], unit: LogUnit
) -> Iterator[Message]:
    converted, foreign, mislabelled = [], [], []
    for well, curve, own in zip(wells, curves, units, strict=True):
        if own.kind != unit.kind:
            foreign.append(f"{well} ({own.spelling})")
        elif own.size != unit.size:
            converted.append(f"{well} ({own.spelling})")
        if curve.unit and own.kind and own.spelling != curve.unit:
            mislabelled.append(f"{well} ({curve.unit} → {own.spelling})")
    if mislabelled:
        yield message(
            "The values of these logs do not fit their stated unit, and are read in another: {wells}.",
            wells=names_in_brief(mislabelled),
        )
    if converted:
        yield message("Converted to {unit}: {wells}.", unit=unit.spelling, wells=names_in_brief(converted))
    if foreign:
        yield message(
            "These logs are not in {unit}, and are used as they are: {wells}.",
            unit=unit.spelling,
            wells=names_in_brief(foreign),
        )


def _level_notes(name: str, curves: Mapping[Well, Curve]) -> Iterator[Message]:
    """Where no unit says so, only a gap between the wells' median sizes shows that their units differ."""
    sizes = {well.name: np.abs(curve.values[np.abs(curve.values) > 0]) for well, curve in curves.items()}
    levels = {well: float(np.median(size)) for well, size in sizes.items() if len(size)}
    wells = sorted(levels, key=levels.__getitem__)
    for at in range(1, len(wells)):
        if levels[wells[at]] > _UNLIKE_LEVELS * levels[wells[at - 1]]:
            yield message(
                "Not every log of {curve} states its unit, and the values in {high} are far greater than in {low}. "
                "They are used as they are: if the units differ, state them in the files and import those again.",
                curve=name,
                high=names_in_brief(wells[at:]),
                low=names_in_brief(wells[:at]),
            )
            return


def _places(well: str, curve: Curve, flawed: Flags) -> str:
    """As "A-1 (MD 1290: 655.35)", with each run of samples as one place."""
    runs = np.flatnonzero(np.diff(flawed, prepend=False, append=False)).reshape(-1, 2)
    md, values = curve.md, curve.values
    places = [f"{md[a]:g}: {values[a]:g}" if b - a == 1 else f"{md[a]:g}–{md[b - 1]:g}" for a, b in runs]
    return f"{well} (MD {names_in_brief(places, 3)})"


def _flaws(curve: Curve, unit: LogUnit, *, is_coded: bool) -> Flags:
    values, known = curve.values, np.isfinite(curve.values)
    # A coordinate or an elevation may pass through a null's value, but then it does not jump there.
    flawed = np.isin(values, _NULLS)
    if (others := values[known & ~flawed]).size:
        flawed &= values < 2 * others.min()
    if is_coded:
        return flawed | (known & (np.where(known, values, 0) % 1 != 0))
    least, greatest = unit.possible
    if family_of(curve.name) == "clay":
        least, greatest = least * _CLAY_INDEX, greatest * _CLAY_INDEX
    impossible = known & ~flawed & ((values < least) | (values > greatest))
    # Where most of a log is impossible, it measures something else: a density correction is in g/cc too.
    if 2 * impossible.sum() < (known & ~flawed).sum():
        flawed |= impossible
    is_porosity = unit.kind == "share" and family_of(curve.name) in ("porosity", "neutron")
    if (is_porosity or unit.kind not in _THINLY_BEDDED) and (kept := np.flatnonzero(known & ~flawed)).size:
        flawed[kept] = _spikes(curve.md[kept], values[kept], is_share=is_porosity)
        if is_porosity:
            flawed[kept] &= values[kept] * unit.size > _MOST_POROUS_BED
    return flawed


def _spikes(md: Floats, values: Floats, *, is_share: bool) -> Flags:
    """Samples that leap far out of the range of the whole log, and straight back.

    A bed, however thin, has shoulders or neighbours like it. A log that spans decades is judged by ratios too.
    """
    found = np.zeros(len(values), bool)
    if len(values) < _FEWEST_SAMPLES:
        return found
    ordered, trimmed = np.sort(values), max(_LONGEST_SPIKE, len(values) // 200)
    low, high = ordered[trimmed], ordered[-1 - trimmed]
    if low == high:
        return found
    excess = np.maximum(values - high, low - values) / (high - low)
    if low >= 0 and not is_share:
        excess[(values > high) & (values * ordered[ordered > 0][:trimmed][-1] < high * high)] = 0.0
    is_fine = np.median(np.diff(md)) < _FINE_STEP
    for first, stop in np.flatnonzero(np.diff(excess > 0.5, prepend=False, append=False)).reshape(-1, 2):
        least = _SPIKE_IN_FINE_LOG if is_fine and stop - first == 1 else _SPIKE
        found[first:stop] = stop - first <= _LONGEST_SPIKE and excess[first:stop].min() > least
    return found
