"""Putting the parts of wells together, from however many files."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...messages import Message, translatable
from ...model import Curve, Floats, Head, Well
from ...model.names import listed
from ...wells.paths import md_at_tvdss
from .causes import Causes
from .changes import Change, Piece, change_notes, changes_of, without
from .codes import top_names, with_code_names, with_codes, with_tops_renamed
from .curves import are_equal, spliced, vacant_name
from .matching import Match, Matcher, note_matches
from .names import parent_in_name
from .part import WellPart
from .placing import last_source, placed
from .stations import tidy_checkshots
from .summary import WellSummary, summaries_of

# A table of tops that lists more wells of which nothing else is known is a region's, not the project's; a judgement.
_MOST_STRANGERS = 20
# Metres and milliseconds. Along a level hole, times may fall by this much for no reason but rounding; a judgement.
_LEVEL_SLACK = 1.0
# Said of every well that is given a head and no survey.
_VERTICAL = translatable(
    "These wells have no survey and were taken as vertical: {wells}. If any is not, import its survey."
)

ASSUMED = (_VERTICAL,)
"""The templates of the notes that state a usual assumption, and no fault."""


@dataclass(frozen=True, eq=False)
class MergedWells:
    """The wells that the parts made or changed, by name, and the well that each part went to."""

    wells: Mapping[str, Well]
    matches: Sequence[Match]
    notes: Sequence[Message]
    """One for each cause."""
    known: Sequence[str]
    """Their names, and those of the wells that were there before."""
    summaries: Sequence[WellSummary] = ()
    changes: Sequence[Change] = ()


def merge_wells(
    parts: Sequence[WellPart],
    existing: Mapping[str, Well] | None = None,
    renames: Mapping[str, str] | None = None,
    keep: Collection[tuple[str, Piece]] = (),
) -> MergedWells:
    """New parts take the place of an existing well's old ones, but for the pieces to `keep`.

    `renames` says which well a written name means.
    """
    existing, causes = existing or {}, Causes()
    dictionary = [part for part in parts if part.code_title]
    links = [part for part in parts if part.only_names and not part.code_title]
    named, idle = with_code_names([part for part in parts if not part.only_names], dictionary)
    matcher = Matcher(existing, links, renames or {})
    matches = _without_strangers(matcher.match(with_codes(named, existing.values())), existing, causes)
    gathered: dict[str, list[WellPart]] = {}
    for match in matches:
        gathered.setdefault(match.well, []).append(match.part)
    matches += _naming_stored(existing, matcher, links, dictionary, gathered)

    wells: dict[str, Well] = {}
    changes: list[Change] = []
    codes = top_names(existing.values(), dictionary)
    bare = {name: _identified(existing.get(name, Well(name)), own, matcher) for name, own in gathered.items()}
    for name in sorted(bare, key=lambda name: (bool(bare[name].parent), len(name))):
        well, own = with_tops_renamed(bare[name], codes), gathered[name]
        parent = wells.get(well.parent) or existing.get(well.parent)
        if name in existing:
            for change in changes_of(well, _merged(well, own, parent, Causes()), own):
                changes.append(replace(change, is_declined=(name, change.piece) in keep))
                own = [without(part, change.piece, well) for part in own] if changes[-1].is_declined else own
        wells[name] = _merged(well, own, parent, causes)
    wells = {name: wells[name] for name in gathered}

    known, first = {**existing, **wells}, Causes()
    note_matches(matches, known, first)
    _note_assumptions(wells, existing, causes)
    _note_unused(parts, [] if codes else idle, causes)
    notes = [*change_notes(changes), *first.messages(), *causes.messages()]
    return MergedWells(wells, matches, notes, [*known], summaries_of(wells, matches, existing), changes)


def _without_strangers(matches: Sequence[Match], existing: Mapping[str, Well], causes: Causes) -> list[Match]:
    """A regional table of tops lists many wells besides the project's. Those that cannot be placed are left out."""

    def is_only_tops(part: WellPart) -> bool:
        well = part.well
        others = (well.head, well.track, well.deviation, well.curves, well.checkshots)
        return not any((*others, part.mentioned_head, part.mentioned_track))

    real = {*existing, *(match.well for match in matches if not is_only_tops(match.part))}
    shared = {match.part.source for match in matches if match.well in real}
    strangers = {match.well: None for match in matches if match.well not in real and match.part.source in shared}
    if len(strangers) <= _MOST_STRANGERS:
        return list(matches)
    sentence = translatable(
        "Wells that have only tops and no position were left out: {wells}. "
        "To have them, import the tops again with their well heads."
    )
    for name in strangers:
        causes.add(sentence, name)
    return [match for match in matches if match.well not in strangers]


def _naming_stored(
    existing: Mapping[str, Well],
    matcher: Matcher,
    links: Sequence[WellPart],
    dictionary: Sequence[WellPart],
    gathered: dict[str, list[WellPart]],
) -> list[Match]:
    """Tables of names that come later still serve the stored wells, which then join `gathered`."""
    codes, matches = top_names(existing.values(), dictionary), []
    for name, well in existing.items():
        is_linked = links and tuple(matcher.identities[name].aliases) != well.aliases
        rows = dictionary if codes.keys() & well.tops.keys() else links if is_linked else ()
        if rows and name not in gathered:
            gathered[name] = []
            matches.append(Match(WellPart(Well(name), rows[0].source), name, "exact"))
    return matches


def _identified(well: Well, parts: Sequence[WellPart], matcher: Matcher) -> Well:
    identity = matcher.identities[well.name]
    written = next((part.well.parent for part in parts if part.well.parent), parent_in_name(well.name))
    parent = well.parent or (matcher.directory.find_by_any(written) if written else None) or ""
    return replace(
        well, uwi=identity.uwi, aliases=tuple(identity.aliases), parent="" if parent == well.name else parent
    )


def _merged(well: Well, parts: Sequence[WellPart], parent: Well | None, causes: Causes) -> Well:
    well = placed(well, parts, parent, causes)
    parts = [converted for part in parts if (converted := _against_md(part, well, causes))]
    well = replace(well, tops=_tops(well, parts, causes), curves=_curves(well, parts, causes))
    if timed := last_source([part for part in parts if part.well.checkshots], well, causes):
        shots = [part.well.checkshots for part in timed if part.well.checkshots]
        depth, twt = np.concatenate([(each.depth, each.twt) for each in shots], axis=1)
        well = replace(well, checkshots=tidy_checkshots(depth, twt, shots[0].against))
    elif well.checkshots is None and (timed := [part for part in parts if part.mentioned_checkshots]):
        well = replace(well, checkshots=timed[0].mentioned_checkshots)
        causes.add(translatable("The checkshots of these wells were taken from a log of time: {wells}."), well.name)
    if timed and _does_time_fall(well):
        sentence = translatable("In places the time falls as the depth grows, in {wells}. Check their checkshots.")
        causes.add(sentence, well.name)
    return well


def _does_time_fall(well: Well) -> bool:
    """Time grows with vertical depth, and so falls along a hole that turns up."""
    assert well.checkshots is not None
    depth, later = well.checkshots.depth, np.diff(well.checkshots.twt)
    if well.checkshots.against == "tvdss" or not (well.deviation or well.track):
        return bool((later < 0).any())
    if well.deviation and not well.track and well.deviation.inclination.max() < 90 and later.min(initial=0) >= 0:
        return False  # The usual case, which needs no path.
    deeper = np.diff(replace(well, head=well.head or Head(0.0, 0.0)).path.at(depth)[2])
    return bool(((deeper * later < 0) & (np.abs(deeper) > _LEVEL_SLACK)).any())


def _against_md(part: WellPart, well: Well, causes: Causes) -> WellPart | None:
    """Tops and curves in measured depth, and checkshots in that or in TVDSS."""
    own = part.well
    if part.depths_are == "md" or (part.depths_are == "tvdss" and own.checkshots):
        return part
    if not well.is_located:
        sentence = translatable(
            "Vertical depths need the position of their well, and were left out: {wells}. "
            "Import these files again after the well heads."
        )
        causes.add(sentence, f"{well.name} ({part.source.name})")
        return None
    path = well.path
    surface = float(path.at(0.0)[2])
    shift = surface if part.depths_are == "tvd" else 0.0
    if own.checkshots:
        return replace(part, well=replace(own, checkshots=replace(own.checkshots, depth=own.checkshots.depth + shift)))

    def measured(depth: Floats | float) -> Floats:
        found = md_at_tvdss(path, depth + shift)
        return np.where(np.isfinite(found), found, np.nan)

    levels = np.array([*own.tops.values()])
    if part.is_sign_guessed and len(levels) and levels.min() + shift < surface - 1 <= shift - levels.max():
        levels = -levels
        sentence = translatable(
            "These tops would lie above the head of their well, so their sign was changed: {wells}."
        )
        causes.add(sentence, f"{well.name} ({part.source.name})")
    tops = {name: float(md) for name, md in zip(own.tops, measured(levels), strict=True) if not np.isnan(md)}
    for name in [name for name in own.tops if name not in tops]:
        sentence = translatable("The path never reaches the depth of these tops, which were left out: {wells}.")
        causes.add(sentence, f"{well.name} ({name})")
    curves = (_reached(replace(curve, md=measured(curve.md))) for curve in own.curves)
    return replace(part, well=replace(own, tops=tops, curves=tuple(curve for curve in curves if len(curve.md))))


def _reached(curve: Curve) -> Curve:
    return replace(curve, md=curve.md[~np.isnan(curve.md)], values=curve.values[~np.isnan(curve.md)])


def _tops(well: Well, parts: Sequence[WellPart], causes: Causes) -> dict[str, float]:
    given: dict[str, float] = {}
    for part in parts:
        for name, md in part.well.tops.items():
            if abs(given.get(name, md) - md) > _LEVEL_SLACK:
                sentence = translatable("Files disagree on these tops, and the last was used: {wells}.")
                causes.add(sentence, f"{well.name} ({name}, {part.source.name})")
            given[name] = md
    mentioned = {name: md for part in parts for name, md in part.mentioned_tops.items()}
    return dict(sorted({**mentioned, **well.tops, **given}.items(), key=lambda top: top[1]))


def _curves(well: Well, parts: Iterable[WellPart], causes: Causes) -> tuple[Curve, ...]:
    """Runs of a log are joined. Over the same depths, a curve replaces a stored one and stands beside a new one."""
    curves, stored = {curve.name: curve for curve in well.curves}, {curve.name for curve in well.curves}
    for part in parts:
        for curve in part.well.curves:
            entry = f"{well.name} ({curve.name}, {part.source.name})"
            if (earlier := curves.get(curve.name)) is None or are_equal(earlier, curve):
                curves.setdefault(curve.name, curve)
            elif joined := spliced(earlier, curve):
                curves[curve.name] = joined
                causes.add(translatable("These curves were joined to their other runs: {wells}."), entry)
            elif curve.name in stored:
                curves[curve.name] = curve
                causes.add(translatable("These curves replace those that the project had: {wells}."), entry)
            else:
                name = vacant_name(curve.name, curves)
                curves[name] = replace(curve, name=name)
                sentence = translatable("A second curve over the same depths was given a name of its own: {wells}.")
                causes.add(sentence, f"{well.name} ({name}, {part.source.name})")
            stored.discard(curve.name)
    return tuple(curves.values())


def _note_assumptions(wells: Mapping[str, Well], existing: Mapping[str, Well], causes: Causes) -> None:
    """Each is said once: by the import that gives the well its position."""
    for name, well in wells.items():
        if name in existing and existing[name].is_located:
            continue
        if well.lacks_kb:
            sentence = translatable(
                "No file gives the KB of {wells}, so it was set to sea level. Edit the wells, or import their KBs."
            )
            causes.add(sentence, name)
        if well.is_taken_as_vertical:
            causes.add(_VERTICAL, name)


def _note_unused(parts: Sequence[WellPart], idle: Sequence[Path], causes: Causes) -> None:
    files: dict[tuple[str, ...], dict[str, None]] = {}
    for part in parts:
        if part.unused:
            files.setdefault(part.unused, {})[part.source.name] = None
    for titles, names in files.items():
        sentence = translatable("These columns were not used: {wells}. To use one, give it a meaning.")
        causes.add(sentence, f"{', '.join(titles[:40])} ({listed(names)})")
    for source in idle:
        causes.add(translatable("These files name codes that no tops or logs have: {wells}."), source.name)
