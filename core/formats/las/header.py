"""The sections of a LAS file, and the lines of its header."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from ..text.numbers import parse_number

# A section's title line.
_SECTION = re.compile(r"^[ \t]*~[ \t]*([^\W\d][^\n]*)", re.MULTILINE)
# The title of a header section, and then a line with a mnemonic.
_SIGNATURE = re.compile(r"^[ \t]*~[ \t]*(?:v|w|c|log_)[^\n]*\n(?:\s*#.*\n)*\s*[^\n.:]{1,40}[.:]", re.I | re.MULTILINE)
# Russian sondes are named for their electrodes and the metres between them: A0.4M0.1N, N6.0M0.5A.
_SONDE = re.compile(r"(?:[ABMNАВМН]\d+(?:[.,]\d+)?){2}[ABMNАВМН][^\s.:]*(?=[\s.:]|$)", re.IGNORECASE)
# One colon, and before it a first dot that is plainly the delimiter, not a decimal point; none ends the unit.
_REGULAR_LINE = re.compile(r"[^.:]+\.(?!\d|[^\s:]*\.[\s:])[^:]*:[^:]*")
# A line in the unit of wireline tapes, a tenth of an inch, whose spellings have dots and spaces of their own.
_TENTHS_OF_INCH = re.compile(
    r"(\w+)\s*\.\s*(?:(?:0?[.,]1|1/10) ?in(?:ch(?:es)?)?|in(?:ch(?:es)?)?/10)(?![^\s:])([^:]*):?(.*)", re.IGNORECASE
)
# Longer lines are cut, which bounds the time that patterns take; a judgement.
_LONGEST_LINE = 2000


@dataclass(frozen=True)
class Entry:
    """MNEMONIC.UNIT VALUE : DESCRIPTION"""

    mnemonic: str
    unit: str = ""
    value: str = ""
    description: str = ""
    is_remark: bool = False
    """Whether the line is several words without the marks of an entry."""

    @property
    def number(self) -> float | None:
        """Wherever the program put it: LAS 1.2 has most values after the colon."""
        numbers = (parse_number(text) for text in (self.value, self.unit, self.description))
        return next((number for number in numbers if number is not None and number == number), None)


@dataclass(frozen=True)
class Section:
    """The text between one title and the next."""

    title: str
    """The whole line after the tilde."""
    text: str
    first_line: int

    @property
    def kind(self) -> str:
        """V, W, C, P, O or A for the sections of a log, in any version; otherwise LAS 3's name in capitals."""
        name = re.split(r"[\s|\[]", self.title.upper())[0]
        if found := re.fullmatch(r"(?:LOG|CURVE|ASCII)_(DEFINITION|DATA|PARAMETER)S?", name):
            return {"DEFINITION": "C", "DATA": "A", "PARAMETER": "P"}[found[1]]
        if re.search(r"_(?:DEFINITION|DATA|PARAMETERS?)$", name) and not name.startswith(("WELL", "ASCII")):
            return name
        return name[0].translate(str.maketrans("АСРО", "ACPO"))

    def entries(self) -> list[Entry]:
        """The lines of a header section, without comments."""
        lines = (line.strip()[:_LONGEST_LINE] for line in self.text.split("\n"))
        return [_entry(line) for line in lines if not line.startswith("#") and re.search(r"\w", line)]


def is_las(start: str) -> bool:
    """Whether a text that starts so is LAS."""
    return _SIGNATURE.search(re.sub(r"\n\s*\n", "\n", start)) is not None


def sections_of(text: str) -> Iterator[Section]:
    """The sections in the file's order."""
    line, counted = 1, 0
    for title, following in pairwise([*_titles(text), None]):
        assert title is not None
        line, counted = line + text.count("\n", counted, title.end()), title.end()
        yield Section(title[1].strip(), text[title.end() + 1 : following.start() if following else None], line + 1)


def well_name(entry: Entry, version: float) -> str:
    """LAS 1.2 puts the name after the colon and LAS 2 before it, and many programs mix the two up."""
    value, description = (f"{entry.unit} {entry.value}".strip(), entry.description)
    first, second = (description, value) if version < 2 else (value, description)
    is_label = re.compile(
        r"(?:well|bore|hole|скв\w*\.?|name|имя|номер|название|наименование|number|no|of|the|[\s_№:])*", re.I
    )
    if not is_label.fullmatch(first):
        return first
    return "" if is_label.fullmatch(second) or not (first or re.search(r"\d", second)) else second


def _titles(text: str) -> Iterator[re.Match[str]]:
    """Found by their tildes, since a pattern would take long over the rows."""
    at = text.find("~")
    while at >= 0:
        if title := _SECTION.match(text, text.rfind("\n", 0, at) + 1):
            yield title
        at = text.find("~", text.find("\n", at) + 1 or len(text))


def _entry(line: str) -> Entry:
    from lasio.reader import read_header_line

    if tenths := _TENTHS_OF_INCH.fullmatch(line):
        return Entry(tenths[1], "0.1IN", tenths[2].strip(), tenths[3].strip())
    if not _REGULAR_LINE.fullmatch(line):
        entry = _irregular_entry(line)
        return replace(entry, is_remark=not (entry.unit or entry.description) and len(entry.mnemonic.split()) > 2)
    fields = read_header_line(line)
    return Entry(fields["name"], fields["unit"], fields["value"], fields["descr"])


def _irregular_entry(line: str) -> Entry:
    """For what lasio misreads: a dot within the mnemonic, none after it, or one that ends the unit; a second colon."""
    # A time of day has colons too, but no space beside them.
    colon = re.search(r"(?<!\d):|:(?!\d\d)", line)
    head, description = (line[: colon.start()], line[colon.end() :].strip()) if colon else (line, "")
    if sonde := _SONDE.match(head):
        mnemonic, rest = sonde[0], head[sonde.end() :].lstrip().removeprefix(".")
    elif colon and re.match(r"[^\s.:]+:\d+\s*\..*:", line):
        mnemonic, _, rest = line.partition(".")  # GR:2, as lasio names a repeated curve.
        rest, _, description = rest.partition(":")
    elif dot := re.search(r"\s\.|\.(?!\d+[^\s.]*\s*\.)", head):
        mnemonic, rest = head[: dot.start()], head[dot.end() :]
        if re.fullmatch(r"\S+\s+[-+]?\d+", mnemonic) and rest[:1].isdigit():
            mnemonic, rest = head.split()[0], " " + head.split(maxsplit=1)[1]  # NULL -999.25, with no dot of its own.
    else:
        mnemonic, *others = re.split(r"\s{2,}|\t", head, maxsplit=1)
        rest = " " + "".join(others)
    unit, *value = re.split(r"\s", rest, maxsplit=1)
    return Entry(mnemonic.strip(), unit, "".join(value).strip(), description.strip())
