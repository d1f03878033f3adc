"""Which well each part belongs to. A name is evidence, and so are a UWI and a place, which may overrule it."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from ...messages import translatable
from ...model import METRES_PER, Head, Well
from ...model.names import vacant_name
from .causes import Causes
from .curves import are_equal
from .names import WellDirectory, are_different_uwis, name_key, parent_in_name, uwi_key
from .part import WellPart, require_few_wells

How = Literal["exact", "spelling", "alias", "file", "chosen", "apart"]

# Metres between heads that show two wells. A wrong datum moves a head by less, and another projection by more.
# Both are judgements.
_APART = (1000.0, 100_000.0)


@dataclass(frozen=True, eq=False)
class Match:
    """A part, the name of its well, and how that was found; "apart" is a well told from another of its name."""

    part: WellPart
    well: str
    how: How

    @property
    def written(self) -> str:
        """The well's name as this file writes it."""
        return self.part.well.name


@dataclass
class Identity:
    """What tells a well from others."""

    uwi: str = ""
    aliases: dict[str, None] = field(default_factory=dict)
    listed: WellPart | None = None
    """Its row in a table of heads of this import."""
    logged_at: Head | None = None
    """Where the header of one of its logs puts it."""


def distance(one: Head, other: Head) -> float:
    """In metres."""
    return math.hypot(one.x - other.x, one.y - other.y) * METRES_PER[one.map_unit]


class Matcher:
    """The project's spelling prevails, then that of the heads. `links` are rows that list one well's identifiers."""

    def __init__(self, existing: Mapping[str, Well], links: Sequence[WellPart], renames: Mapping[str, str]) -> None:
        self._existing, self._renames = existing, renames
        self.directory = WellDirectory()
        self.identities: dict[str, Identity] = {}
        self._links = {uwi_key(name): row for row in links for name in _identifiers(row)}
        # What several rows share, such as an operator's name, identifies nothing.
        rows = {tuple(sorted({*map(uwi_key, _identifiers(row))})) for row in links}
        for key, count in Counter(key for row in rows for key in row).items():
            if count > 1:
                del self._links[key]
        self._shared: set[str] = set()
        for name, well in existing.items():
            self._learn(name, well.uwi, [*well.aliases, *self._linked([name, well.uwi, *well.aliases])])

    def match(self, parts: Sequence[WellPart]) -> list[Match]:
        """In the order of the parts."""
        uwis: dict[str, str] = {}
        for part in parts:
            key = name_key(part.well.name)
            if part.well.uwi and are_different_uwis(uwis.setdefault(key, part.well.uwi), part.well.uwi):
                self._shared.add(key)
        found: dict[int, Match] = {}
        for at in sorted(range(len(parts)), key=lambda at: _precedence(parts[at])):
            found[at] = match = self._match(part := parts[at])
            is_own = part.is_named and match.how != "apart" and name_key(match.written) not in self._shared
            aliases = [*([match.written] if is_own else []), *part.aliases, *self._linked(_identifiers(part))]
            identity = self._learn(match.well, self._uwi(part), aliases)
            identity.listed = identity.listed or (part if part.well.head else None)
            identity.logged_at = identity.logged_at or (part.mentioned_head if part.well.curves else None)
            require_few_wells(len(self.identities), part.source.name)
        return [found[at] for at in range(len(parts))]

    def _learn(self, well: str, uwi: str, aliases: Sequence[str]) -> Identity:
        identity = self.identities.setdefault(well, Identity())
        identity.uwi = identity.uwi or uwi
        others = [name for name in (*aliases, uwi) if name]
        identity.aliases |= dict.fromkeys(name for name in others if name not in (well, identity.uwi))
        self.directory.add(well, others)
        return identity

    def _linked(self, names: Sequence[str]) -> list[str]:
        rows = filter(None, (self._links.get(uwi_key(name)) for name in names if name))
        return [name for row in rows for name in _identifiers(row) if uwi_key(name) in self._links]

    def _uwi(self, part: WellPart) -> str:
        row = self._links.get(uwi_key(part.well.name))
        return part.well.uwi or (row.well.uwi if row else "")

    def _match(self, part: WellPart) -> Match:
        name, uwi = part.well.name, self._uwi(part)
        if self._renames.get(name):
            return Match(part, self._renames[name], "chosen")
        candidates = self._candidates(part) if part.is_named or uwi else iter(())
        if found := next((match for match in candidates if not self._is_another(part, match)), None):
            return found
        if not part.is_named:
            well = self.directory.find(name) or self.directory.find_by_file(part.source) or name
            if well not in self.identities or not self._is_another(part, Match(part, well, "file")):
                return Match(part, well, "file")
        if name not in self.identities and name_key(name) not in self._shared:
            return Match(part, name, "exact")
        return Match(part, vacant_name(f"{name} ({uwi})" if uwi else name, self.identities), "apart")

    def _candidates(self, part: WellPart) -> Iterator[Match]:
        """By its name; then by any identifier; then, for a log, by the name of its file."""
        name, directory = part.well.name, self.directory
        is_shared = name_key(name) in self._shared
        named = directory.find(name) if part.is_named else None
        by_name = [Match(part, named, "exact" if named == name else "spelling")] if named else []
        yield from () if is_shared else by_name
        own = [part.well.uwi, *part.aliases, *([] if is_shared or not part.is_named else [name])]
        for identifier in filter(None, [*own, *self._linked(own)]):
            known = directory.known_as(identifier)
            # A sidetrack may have its parent's API number.
            known = [well for well in known if bool(parent_in_name(well)) == bool(parent_in_name(name))]
            if well := directory.find(identifier) or (known[0] if len(known) == 1 else None):
                yield Match(part, well, "alias")
        # A log's header often has a long or a local name, where its file has the one that the heads use.
        if part.well.curves and part.source.suffix.lower() == ".las" and (well := directory.find(part.source.stem)):
            yield Match(part, well, "alias")
        yield from by_name
        if named:
            # Namesakes that were told apart by their places are "A (2)" and so on.
            number = 2
            while (well := f"{named} ({number})") in self.identities:
                yield Match(part, well, "apart")
                number += 1

    def _is_another(self, part: WellPart, match: Match) -> bool:
        """Whether the part cannot be of that well, whatever its name."""
        identity, uwi, head = self.identities[match.well], self._uwi(part), part.well.head
        if head and identity.listed and identity.listed.well.head:
            apart = distance(head, identity.listed.well.head)
            # One list of heads with 12P and 12Р at different places means two wells.
            if identity.listed.source == part.source:
                return apart > 0 or match.how == "alias"
            if _APART[0] < apart < _APART[1]:
                return True
        if match.how == "alias" and name_key(parent_in_name(part.well.name)) == name_key(match.well):
            return True
        if uwi and match.well in (self.directory.find(uwi), *self.directory.known_as(uwi)):
            return False
        # A file named by a listed UWI overrules a header whose UWI nobody lists.
        is_filed_so = identity.uwi and uwi_key(part.source.stem) == uwi_key(identity.uwi)
        if uwi and are_different_uwis(uwi, identity.uwi) and not is_filed_so:
            return True
        if not (part.mentioned_head and part.well.curves):
            return False
        place, stored = identity.logged_at, self._existing.get(match.well)
        if stored and stored.curves and not any(are_equal(part.well.curves[0], curve) for curve in stored.curves):
            place = place or stored.head
        return place is not None and _APART[0] < distance(part.mentioned_head, place) < _APART[1]


def note_matches(matches: Sequence[Match], wells: Mapping[str, Well], causes: Causes) -> None:
    """The wells that have no position, and the names that were matched though they differ, or not though alike."""
    located = WellDirectory(name for name, well in wells.items() if well.is_located)
    parts_in = Counter[Path](match.part.source for match in matches)
    for match in matches:
        if not wells[match.well].is_located:
            causes.add(translatable("Wells without a position: {wells}. Import well heads that list them."), match.well)
            if match.part.degrees:
                sentence = translatable(
                    "The logs of these wells give a longitude and latitude: {wells}. To place the wells by them, "
                    "import the logs with their coordinate system, such as EPSG:4326."
                )
                causes.add(sentence, match.well)
            if other := located.resembling(match.well):
                sentence = translatable(
                    "These may be the same wells, but were not matched: {wells}. If they are, match them by hand."
                )
                causes.add(sentence, f"{match.well} → {other}")
    fields: dict[str, str] = {}
    for match in matches:
        if (own := match.part.oil_field) and name_key(first := fields.setdefault(match.well, own)) != name_key(own):
            sentence = translatable(
                "Logs of one well name different fields, and were joined: {wells}. If these are different wells, "
                "give each its own name."
            )
            causes.add(sentence, f"{match.well} ({first}; {own})")
        source, pair = match.part.source, f"{match.written} → {match.well}"
        if are_different_uwis(match.part.well.uwi, wells[match.well].uwi) and match.how != "chosen":
            sentence = translatable(
                "These files are named by the UWI of a well, which was trusted over another in their headers: {wells}."
            )
            causes.add(sentence, f"{source.name} ({match.part.well.uwi}) → {match.well}")
        elif match.how == "exact" and match.part.well.curves and parts_in[source] == 1:
            if (other := located.find_by_file(source)) not in (None, match.well):
                sentence = translatable(
                    "These files are named after one well, and their headers name another, which was trusted: {wells}."
                )
                causes.add(sentence, f"{source.name} ({other}) → {match.well}")
        elif match.how == "spelling":
            sentence = translatable(
                "Names that differ in case, spacing, look-alike letters or a country's prefix were matched: {wells}."
            )
            causes.add(sentence, pair)
        elif match.how == "alias":
            causes.add(translatable("Wells were matched by an identifier or by the name of their file: {wells}."), pair)
        elif match.how == "apart":
            sentence = translatable(
                "Wells of one name have different UWIs or lie far apart, and were kept apart: {wells}."
            )
            causes.add(sentence, f"{source.name} → {match.well}")


def _identifiers(part: WellPart) -> list[str]:
    return [name for name in (part.well.name, part.well.uwi, *part.aliases) if name]


def _precedence(part: WellPart) -> tuple[bool, bool, bool]:
    """Heads name the wells. Failing them, a name is better than a bare number, and either than a file's name."""
    return part.well.head is None, not part.is_named, part.well.name.isdecimal() and not part.well.curves
