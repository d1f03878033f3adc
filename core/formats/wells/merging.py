"""Putting the parts of wells together, from however many files."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...messages import Message, message
from ...model import Curve, Floats, Well
from ...model.names import listed
from ...wells.paths import md_at_tvdss
from .curves import are_equal, spliced, vacant_name
from .matching import Match, match_notes, match_parts
from .part import WellPart
from .stations import tidy_checkshots, tidy_deviation

# Files round a KB and a head differently.
_SAME_HEIGHT, _SAME_PLACE = 1.0, 5.0


@dataclass(frozen=True, eq=False)
class MergedWells:
    """The wells that the parts made or changed, by name, and the well that each part went to."""

    wells: Mapping[str, Well]
    matches: Sequence[Match]
    notes: Sequence[Message]
    known: Sequence[str]
    """Their names, and those of the wells that were there before."""


def merge_wells(
    parts: Sequence[WellPart], existing: Mapping[str, Well] | None = None, renames: Mapping[str, str] | None = None
) -> MergedWells:
    """New parts take the place of an existing well's old ones. `renames` says which well a written name means."""
    existing = existing or {}
    matches = match_parts(parts, existing, renames or {})
    gathered: dict[str, list[WellPart]] = {}
    for match in matches:
        gathered.setdefault(match.well, []).append(match.part)
    notes: list[Message] = []
    wells = {name: _merged(existing.get(name, Well(name)), own, notes) for name, own in gathered.items()}
    if no_kb := [name for name, own in gathered.items() if _lacks_kb(wells[name], own)]:
        notes.append(message("No file gives the KB of {wells}, so it was set to sea level.", wells=listed(no_kb)))
    known = {**existing, **wells}
    return MergedWells(wells, matches, [*match_notes(matches, known), *notes], [*known])


def _merged(well: Well, parts: Sequence[WellPart], notes: list[Message]) -> Well:
    well = _with_path(_with_head(well, parts, notes), parts, notes)
    parts = [converted for part in parts if (converted := _against_md(part, well, notes))]
    tops = {**well.tops, **{name: md for part in parts for name, md in part.well.tops.items()}}
    well = replace(well, tops=dict(sorted(tops.items(), key=lambda top: top[1])), curves=_curves(well, parts, notes))
    if timed := _last_source([part for part in parts if part.well.checkshots], well, notes):
        shots = [part.well.checkshots for part in timed if part.well.checkshots]
        depth, twt = np.concatenate([(each.depth, each.twt) for each in shots], axis=1)
        well = replace(well, checkshots=tidy_checkshots(depth, twt, shots[0].against))
    return well


def _with_head(well: Well, parts: Sequence[WellPart], notes: list[Message]) -> Well:
    given = _last_source([part for part in parts if part.well.head], well, notes)
    mentioned = next((part.mentioned_head for part in parts if part.mentioned_head), None)
    head = given[0].well.head if given else well.head or mentioned
    if head is None:
        return well
    heights = [(part.mentioned_kb, part.source.name) for part in parts if part.mentioned_kb is not None]
    if math.isnan(head.kb):
        head = replace(head, kb=heights[0][0] if heights else well.head.kb if well.head else 0.0)
    for kb, file in [height for height in heights if abs(height[0] - head.kb) > _SAME_HEIGHT][:1]:
        notes.append(
            message(
                "Well {well} has its KB at {used:g} m, but {file} says {other:g} m.",
                well=well.name,
                used=head.kb,
                file=file,
                other=kb,
            )
        )
    return replace(well, head=head)


def _with_path(well: Well, parts: Sequence[WellPart], notes: list[Message]) -> Well:
    surveyed = _last_source([part for part in parts if part.well.deviation], well, notes)
    if surveys := [part.well.deviation for part in surveyed if part.well.deviation]:
        stations = np.concatenate([(each.md, each.inclination, each.azimuth) for each in surveys], axis=1)
        # A track would be used in its place, so an older one gives way, unless nothing else locates the well.
        well = replace(well, deviation=tidy_deviation(*stations), track=None if well.head else well.track)
    if tracked := _last_source([part for part in parts if part.well.track], well, notes):
        well = replace(well, track=tracked[0].well.track)
    if well.deviation is None and well.track is None:
        well = replace(
            well, deviation=next((part.mentioned_deviation for part in parts if part.mentioned_deviation), None)
        )
    if well.head and well.track and any(part.well.head or part.well.track for part in parts):
        x, y, tvdss = well.track.at(0.0)
        if math.hypot(x - well.head.x, y - well.head.y) > _SAME_PLACE or (
            well.head.kb and abs(tvdss + well.head.kb) > _SAME_HEIGHT
        ):
            notes.append(
                message("The track of well {well} does not start at its head. The track is used.", well=well.name)
            )
    if not well.is_located:
        well = replace(well, track=next((part.mentioned_track for part in parts if part.mentioned_track), None))
    return well


def _last_source(parts: Sequence[WellPart], well: Well, notes: list[Message]) -> list[WellPart]:
    """Of several files that give the same thing, the last prevails."""
    if others := sorted({part.source.name for part in parts if part.source != parts[-1].source}):
        notes.append(
            message(
                "Well {well}: {file} was used in place of {others}.",
                well=well.name,
                file=parts[-1].source.name,
                others=listed(others),
            )
        )
    return [part for part in parts if part.source == parts[-1].source]


def _against_md(part: WellPart, well: Well, notes: list[Message]) -> WellPart | None:
    """Tops and curves in measured depth, and checkshots in that or in TVDSS."""
    own = part.well
    if part.depths_are == "md" or (part.depths_are == "tvdss" and own.checkshots):
        return part
    if not well.is_located:
        notes.append(
            message(
                "{file} has vertical depths, which need the position of well {well}. "
                "Import it again after the well heads.",
                file=part.source.name,
                well=well.name,
            )
        )
        return None
    path = well.path
    shift = float(path.at(0.0)[2]) if part.depths_are == "tvd" else 0.0
    if own.checkshots:
        return replace(part, well=replace(own, checkshots=replace(own.checkshots, depth=own.checkshots.depth + shift)))

    def measured(depth: Floats | float) -> Floats:
        found = md_at_tvdss(path, depth + shift)
        return np.where(np.isfinite(found), found, np.nan)

    tops = {name: float(found) for name, depth in own.tops.items() if not np.isnan(found := measured(depth))}
    curves = (_reached(replace(curve, md=measured(curve.md))) for curve in own.curves)
    return replace(part, well=replace(own, tops=tops, curves=tuple(curve for curve in curves if len(curve.md))))


def _reached(curve: Curve) -> Curve:
    return replace(curve, md=curve.md[~np.isnan(curve.md)], values=curve.values[~np.isnan(curve.md)])


def _curves(well: Well, parts: Iterable[WellPart], notes: list[Message]) -> tuple[Curve, ...]:
    """Runs of a log are joined. Over the same depths, a curve replaces a stored one and stands beside a new one."""
    curves, stored = {curve.name: curve for curve in well.curves}, {curve.name for curve in well.curves}
    for part in parts:
        for curve in part.well.curves:
            fields = {"well": well.name, "curve": curve.name, "file": part.source.name}
            if (earlier := curves.get(curve.name)) is None or are_equal(earlier, curve):
                curves.setdefault(curve.name, curve)
            elif joined := spliced(earlier, curve):
                curves[curve.name] = joined
                notes.append(message("Well {well}: {curve} from {file} was joined to its other run.", **fields))
            elif curve.name in stored:
                curves[curve.name] = curve
                notes.append(message("Well {well}: {curve} was replaced by the one in {file}.", **fields))
            else:
                name = vacant_name(curve.name, curves)
                curves[name] = replace(curve, name=name)
                notes.append(
                    message("Well {well}: a second {curve}, from {file}, was named {name}.", name=name, **fields)
                )
            stored.discard(curve.name)
    return tuple(curves.values())


def _lacks_kb(well: Well, parts: Sequence[WellPart]) -> bool:
    heads = [head for part in parts for head in (part.well.head, part.mentioned_head) if head]
    is_unstated = bool(heads) and all(math.isnan(head.kb) for head in heads)
    return is_unstated and well.track is None and well.head is not None and well.head.kb == 0
