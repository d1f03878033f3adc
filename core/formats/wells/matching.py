"""Which well each part belongs to."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from ...messages import Message, message
from ...model import Well
from ...model.names import listed
from .names import WellDirectory
from .part import WellPart, require_few_wells

How = Literal["exact", "spelling", "alias", "file", "chosen"]


@dataclass(frozen=True, eq=False)
class Match:
    """A part, the name of its well, and how that was found."""

    part: WellPart
    well: str
    how: How

    @property
    def written(self) -> str:
        """The well's name as this file writes it."""
        return self.part.well.name


def match_parts(parts: Sequence[WellPart], existing: Iterable[str], renames: Mapping[str, str]) -> list[Match]:
    """The project's spelling prevails, then that of the heads. The matches are in the order of the parts."""
    directory = WellDirectory(existing)
    listed_in: dict[str, WellPart] = {}
    found: dict[int, Match] = {}
    for at in sorted(range(len(parts)), key=lambda at: (parts[at].well.head is None, not parts[at].is_named)):
        part = parts[at]
        match = (
            Match(part, renames[part.well.name], "chosen") if renames.get(part.well.name) else _match(part, directory)
        )
        twin = listed_in.setdefault(match.well, part) if part.well.head and match.how != "chosen" else part
        # One list of heads with 12P and 12Р at different places means two wells.
        if twin.source == part.source and _place(twin) != _place(part):
            match = Match(part, part.well.name, "exact")
        directory.add(match.well, part.aliases)
        require_few_wells(len(directory.names), part.source.name)
        found[at] = match
    return [found[at] for at in range(len(parts))]


def match_notes(matches: Sequence[Match], wells: Mapping[str, Well]) -> list[Message]:
    """The wells that have no position, and the names that were matched though they differ."""
    notes = []
    located = WellDirectory(name for name, well in wells.items() if well.is_located)
    if lost := list(dict.fromkeys(match.well for match in matches if not wells[match.well].is_located)):
        notes.append(
            message("Wells without a position: {wells}. Import well heads that list them.", wells=listed(lost))
        )
        if near := [f"{name} → {other}" for name in lost if (other := located.resembling(name))]:
            notes.append(message("These may be the same wells, but were not matched: {pairs}.", pairs=listed(near)))
    for match in matches:
        other = located.find_by_file(match.part.source) if match.part.well.curves and match.how == "exact" else None
        if (
            other not in (None, match.well)
            and sum(each.part.source == match.part.source for each in matches[:1000]) == 1
        ):
            notes.append(
                message(
                    "{file} is named after well {other}, but its header says {well}, which was trusted.",
                    file=match.part.source.name,
                    other=other,
                    well=match.well,
                )
            )
    if spelt := _pairs(matches, "spelling"):
        notes.append(
            message("Names that differ in case, spacing or look-alike letters were matched: {pairs}.", pairs=spelt)
        )
    if aliased := _pairs(matches, "alias"):
        notes.append(message("Wells were matched by their UWI or by the name of their file: {pairs}.", pairs=aliased))
    return notes


def _match(part: WellPart, directory: WellDirectory) -> Match:
    name = part.well.name
    if not part.is_named:
        return Match(part, directory.find_by_file(part.source) or name, "file")
    if well := directory.find(name):
        return Match(part, well, "exact" if well == name else "spelling")
    # A sidetrack shares its parent's API number, so a head is never matched by anything but its name.
    aliased = (directory.find(alias) for alias in (() if part.well.head else part.aliases))
    if well := next(filter(None, aliased), None) or _by_file(part, directory):
        return Match(part, well, "alias")
    return Match(part, name, "exact")


def _by_file(part: WellPart, directory: WellDirectory) -> str | None:
    """A log's header often has a long or a local name, where its file has the one that the heads use."""
    is_las = bool(part.well.curves) and part.source.suffix.lower() == ".las"
    return directory.find(part.source.stem) if is_las else None


def _place(part: WellPart) -> tuple[float, float] | None:
    return (part.well.head.x, part.well.head.y) if part.well.head else None


def _pairs(matches: Sequence[Match], how: How) -> str:
    pairs = list(dict.fromkeys(f"{match.written} → {match.well}" for match in matches if match.how == how))
    return listed(pairs) if pairs else ""
