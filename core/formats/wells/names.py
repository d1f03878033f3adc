"""When two spellings name one well, and what a file's name says of its well."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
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
# What programs write when nobody has named the well.
_PLACEHOLDERS = ("", "well", "wellname", "unknown", "none", "null", "na", "noname")


def name_key(name: str) -> str:
    """The same for names that differ only in case, spacing and Latin or Cyrillic look-alikes.

    Zeros count, and so does a gap between digits: 007 is not 7, and 1-23 is not 12-3.
    """
    plain = unicodedata.normalize("NFKC", name.replace("№", " ")).casefold().translate(_LOOK_ALIKES)
    return re.sub(_SPACING, "", re.sub(rf"(?<=\d){_SPACING}+(?=\d)", "|", plain)) or name


def is_placeholder(name: str) -> bool:
    """Whether this stands for no name at all."""
    return re.sub(r"[\W_]", "", name.casefold()) in _PLACEHOLDERS


def name_in_file_name(path: Path) -> str:
    """F02-1 for F02-1_markers.txt; the folder's name for a file called just markers.txt."""
    return _CONTENT_WORDS.sub("", path.stem[:200]).strip(" _.-") or path.absolute().parent.name or path.stem


class WellDirectory:
    """The wells known so far, to be found by any spelling."""

    def __init__(self, names: Iterable[str] = ()) -> None:
        self.names: dict[str, None] = {}
        self._by_key: dict[str, list[str]] = defaultdict(list)
        self._by_alias: dict[str, set[str]] = defaultdict(set)
        self._by_loose_key: dict[str, str] = {}
        for name in names:
            self.add(name)

    def add(self, name: str, aliases: Iterable[str] = ()) -> None:
        """Aliases are such things as a UWI."""
        if name not in self.names:
            self.names[name] = None
            self._by_key[name_key(name)].append(name)
            self._by_loose_key.setdefault(_loose_key(name), name)
        for alias in aliases:
            self._by_alias[name_key(alias)].add(name)

    def find(self, name: str) -> str | None:
        """The well of this name, or else the only one that is spelt alike."""
        if name in self.names:
            return name
        alike = self._by_key.get(name_key(name)) or [*self._by_alias.get(name_key(name), ())]
        return alike[0] if len(alike) == 1 else None

    def find_by_file(self, path: Path) -> str | None:
        """The well that a file is named after, perhaps with plain words around the name, or that its folder is."""
        if found := self.find(path.stem) or self.find(name_in_file_name(path)):
            return found
        words = re.split(r"[\s_]+", path.stem)[:12]
        spare = [word.isalpha() and len(word) > 2 and word.casefold() not in _SIDETRACK_WORDS for word in words]
        for length in range(len(words) - 1, 0, -1):
            for start in range(len(words) - length + 1):
                is_framed = all(spare[:start]) and all(spare[start + length :])
                if is_framed and (found := self.find(" ".join(words[start : start + length]))):
                    return found
        return None if re.search(r"\d", path.stem) else self.find(path.absolute().parent.name)

    def resembling(self, name: str) -> str | None:
        """A well that may be meant, though only the user can tell: 7 for 007 or for "скв. 7"."""
        return self._by_loose_key.get(_loose_key(name))


def _loose_key(name: str) -> str:
    bare = re.sub(r"^(?:well|скв(?:ажина)?)", "", name.strip(), flags=re.IGNORECASE)
    return re.sub(r"(?<!\d)0+(?=\d)", "", name_key(bare))
