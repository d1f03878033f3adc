"""When two spellings name one well, and what a file's name says of its well."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

# Cyrillic letters, and the Latin ones that look the same as capitals.
_LOOK_ALIKES = str.maketrans("авеёкмнорстухі", "abeekmhopctyxi")
# What may stand between the parts of a name.
_SPACING = r"[\s\-_./\\#\u2010-\u2015\u2212]"
# The words in a file's name that tell what it holds, not whose it is.
_CONTENT_WORDS = re.compile(
    r"(?:^|[\s_.-]+)(?:logs?|las|td|t2d|d2t|tz|tdr|check[ _-]?shots?|cs|vsp|markers?|tops?|picks?|dev|deviations?"
    r"|surveys?|track|path|trajectory|incl|гис|каротаж|инкл\w*|отбивки|разбивки|всп|ск|годограф)(?=$|[\s_.-])",
    re.IGNORECASE,
)
# Words that make a name that of another hole.
_SIDETRACK_WORDS = ("bis", "бис", "sidetrack", "pilot", "пилот", "ствол")
# Each name is looked up many times in one import; a judgement of how many a large one has.
_KEYS_KEPT = 16_384
# What programs write when nobody has named the well.
_PLACEHOLDERS = ("", "well", "wellname", "unknown", "none", "null", "na", "noname")
# The country before a name: any two letters before a quadrant and block, and otherwise those of the North Sea.
_COUNTRY = re.compile(r"(?:[a-z]{2}[ _-]?(?=\d{1,4}[/_]\d+[a-z]?-)|(?:no|uk|gb|dk|nl)[ _](?=\S*\d))", re.IGNORECASE)
# What follows the name of a well in that of its sidetrack.
_SIDETRACK = re.compile(
    r"(.*\d.*?)[\s_.-]*(?:(?<![^\W\d_])(?:st|s/t|sidetrack|bis|бис|бс|бгс|ствол)[\s#№_-]*\d{0,2}|(?<![^\W\d_])t\d)",
    re.IGNORECASE,
)
# A Canadian UWI, with or without its marks, its leading 1 and the leading 0 of its event.
_CANADIAN_UWI = re.compile(r"1?(\w\w\d{9}w\d)0?(\d)")
# Legal forms and trades, by which a company's name is told.
_COMPANY = re.compile(
    r"\b(?:ltd|limited|inc|incorporated?|corp(?:oration)?|company|llc|plc|gmbh|asa|ооо|оао|пао|зао|ао)\b", re.IGNORECASE
)


@lru_cache(maxsize=_KEYS_KEPT)
def name_key(name: str) -> str:
    """The same for names that differ only in case, spacing and Latin or Cyrillic look-alikes.

    Zeros count, and so does a gap between digits: 007 is not 7, and 1-23 is not 12-3.
    """
    plain = unicodedata.normalize("NFKC", name.replace("№", " ")).casefold().translate(_LOOK_ALIKES)
    return re.sub(_SPACING, "", re.sub(rf"(?<=\d){_SPACING}+(?=\d)", "|", plain)) or name


def is_placeholder(name: str) -> bool:
    """Whether this stands for no name at all."""
    return re.sub(r"[\W_]", "", name.casefold()) in _PLACEHOLDERS


def is_company(name: str, operator: str = "") -> bool:
    """Whether what stands for a well's name is a company's. A well's has a number."""
    return not re.search(r"\d", name) and (bool(_COMPANY.search(name)) or name_key(name) == name_key(operator))


def is_identifier(text: str) -> bool:
    """Whether this is a UWI or the like, and not a blank, a row of zeros or a null."""
    return bool(re.search(r"[1-9]", text)) and not re.fullmatch(r"-9+(?:\.\d*)?|9{4,}", text)


@lru_cache(maxsize=_KEYS_KEPT)
def uwi_key(uwi: str) -> str:
    """The same however a UWI is punctuated. An API number loses its event, and a sidetrack code of 00."""
    bare = re.sub(r"[\W_]", "", uwi.casefold())
    if canadian := _CANADIAN_UWI.fullmatch(bare):
        return canadian[1] + canadian[2]
    if bare.isdecimal() and len(bare) in (10, 12, 14):
        return bare[:10] + bare[10:12].replace("00", "")
    return name_key(without_country(uwi))


def are_different_uwis(one: str, other: str) -> bool:
    """Identifiers of two kinds, such as a licence number and a UWI, may yet be of one well."""
    first, second = uwi_key(one), uwi_key(other)
    is_one_kind = first.isdecimal() == second.isdecimal() and abs(len(first) - len(second)) <= 2
    return bool(first and second) and first != second and is_one_kind


def without_country(name: str) -> str:
    """15/9-19 for NO 15/9-19."""
    return name[found.end() :] if (found := _COUNTRY.match(name)) else name


def parent_in_name(name: str) -> str:
    """Elm-1 for Elm-1 ST2; empty if the name is not a sidetrack's."""
    return found[1] if (found := _SIDETRACK.fullmatch(name[:100])) else ""


def name_in_file_name(path: Path) -> str:
    """F02-1 for F02-1_markers.txt; the folder's name for a file called just markers.txt."""
    return _CONTENT_WORDS.sub("", path.stem[:200]).strip(" _.-") or path.absolute().parent.name or path.stem


class WellDirectory:
    """The wells known so far, to be found by any spelling."""

    def __init__(self, names: Iterable[str] = ()) -> None:
        self.names: dict[str, None] = {}
        self._by_key: dict[str, list[str]] = defaultdict(list)
        self._by_alias: dict[str, set[str]] = defaultdict(set)
        self._by_bare_key: dict[str, list[str]] = defaultdict(list)
        self._by_tail: dict[str, set[str]] = defaultdict(set)
        self._by_loose_key: dict[str, str] = {}
        for name in names:
            self.add(name)

    def add(self, name: str, aliases: Iterable[str] = ()) -> None:
        """Aliases are such things as a UWI."""
        if name not in self.names:
            self.names[name] = None
            self._by_key[name_key(name)].append(name)
            self._by_loose_key.setdefault(_loose_key(name), name)
            self._by_bare_key[uwi_key(name)].append(name)
            for gap in re.finditer(_SPACING, name[:100]):
                self._by_tail[name_key(name[gap.end() :])].add(name)
        for alias in aliases:
            self._by_alias[uwi_key(alias)].add(name)

    def find(self, name: str) -> str | None:
        """The well of this name, or else the only one that is spelt alike."""
        if name in self.names:
            return name
        alike = self._by_key.get(name_key(name)) or [
            other for other in self._by_bare_key.get(uwi_key(name), ()) if not _are_of_two_countries(name, other)
        ]
        return alike[0] if len(alike) == 1 else None

    def known_as(self, identifier: str) -> list[str]:
        """The wells that have this among their aliases."""
        wells = self._by_alias.get(uwi_key(identifier), ())
        return sorted(well for well in wells if not _are_of_two_countries(identifier, well))

    def find_by_any(self, name: str) -> str | None:
        """The only well that has this name or alias."""
        known = self.known_as(name)
        return self.find(name) or (known[0] if len(known) == 1 else None)

    def find_by_file(self, path: Path) -> str | None:
        """The well that a file is named after, perhaps with plain words around the name, or that its folder is."""
        if found := self.find_by_any(path.stem) or self.find_by_any(name_in_file_name(path)):
            return found
        words = re.split(r"[\s_]+", path.stem)[:12]
        spare = [word.isalpha() and len(word) > 2 and word.casefold() not in _SIDETRACK_WORDS for word in words]
        for length in range(len(words) - 1, 0, -1):
            for start in range(len(words) - length + 1):
                is_framed = all(spare[:start]) and all(spare[start + length :])
                if is_framed and (found := self.find(" ".join(words[start : start + length]))):
                    return found
        # Within a field, the quadrant and block are left off: 19 SR for 15/9-19 SR.
        tail = name_key(name_in_file_name(path))
        ending = self._by_tail.get(tail, set())
        if len(ending) == 1 and len(tail) > 2 and re.search(r"\d", tail) and re.search(r"[^\W\d]", tail):
            return next(iter(ending))
        return None if re.search(r"\d", path.stem) else self.find(path.absolute().parent.name)

    def resembling(self, name: str) -> str | None:
        """A well that may be meant, though only the user can tell: 7 for 007 or for "скв. 7"."""
        return self._by_loose_key.get(_loose_key(name))


def _are_of_two_countries(one: str, other: str) -> bool:
    return all(without_country(name) != name for name in (one, other)) and one[:2].casefold() != other[:2].casefold()


def _loose_key(name: str) -> str:
    bare = re.sub(r"^(?:well|скв(?:ажина)?)", "", name.strip(), flags=re.IGNORECASE)
    return re.sub(r"(?<!\d)0+(?=\d)", "", name_key(bare))
