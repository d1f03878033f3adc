"""The textual header of a SEG-Y file: forty cards of eighty characters."""

import re
import textwrap
from collections.abc import Sequence
from contextlib import suppress

from ...errors import DataError
from ...model import Cube, LengthUnit
from ...model.projection import canonical, epsg_code, is_geographic, system_name
from ..text.decoding import EBCDIC, decode_embedded
from ..text.origin import plain_ascii

# Written for an undefined sample. SEG-Y has no null, so this is LAS's.
NULL = -999.25

# The standard's card has 80 characters, and it prescribes the last two of the forty.
_CARD = 80
_FREE_CARDS = 38
# The 39th card, as each revision of the standard words it.
_REVISION_CARDS = {1: "SEG Y REV1", 2: "SEG-Y_REV2.0"}
# Control characters, and the mark of what could not be decoded.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ufffd]")
# How a header names its system: by a code, or as Petrel does, by a datum and a UTM zone ("ED50-UTM31").
_EPSG_CODE = re.compile(r"EPSG\W{0,3}(?:CODE\W{0,3})?(\d{4,5})\b", re.IGNORECASE)
_UTM_ZONE = re.compile(
    r"\b(ED|WGS|NAD|ETRS)[ _-]?(\d\d)[ _/,-]{0,3}UTM[ _-]?(?:ZONE[ _]?)?(\d\d?)(?!\d) ?(S(?:OUTH)?\b)?", re.IGNORECASE
)


def decode_text(content: bytes) -> str:
    """One card a line, from EBCDIC, ASCII or a Cyrillic code page."""
    text = decode_embedded(content)
    cards = text.splitlines() if text.count("\n") > 3 else [text[at : at + _CARD] for at in range(0, len(text), _CARD)]
    return "\n".join(_UNPRINTABLE.sub(" ", card).rstrip() for card in cards)


def stated(text: str, key: str) -> str:
    """What follows the key on a card such as `C 5 DOMAIN: DEPTH`."""
    found = re.search(rf"^C? ?\d* *{key} *[:=] *(.*)$", text, re.IGNORECASE | re.MULTILINE)
    return found[1] if found else ""


def stated_system(text: str) -> str | None:
    """The map projection that the header names, if it names just one."""
    names = [f"EPSG:{code}" for code in _EPSG_CODE.findall(text)]
    zones = [
        f"{name}{year} / UTM zone {int(zone)}{'S' if south else 'N'}"
        for name, year, zone, south in _UTM_ZONE.findall(text)
    ]
    systems = _projections(names) or _projections(zones)
    return systems.pop() if len(systems) == 1 else None


def stated_map_unit(text: str) -> LengthUnit | None:
    """As `encode_text` gives it."""
    found = re.search(r"THEIR SCALAR AT BYTE 71; UNIT: (M|FT)$", text, re.MULTILINE)
    return None if found is None else "ft" if found[1] == "FT" else "m"


def _projections(names: Sequence[str]) -> set[str]:
    found = set()
    for name in names:
        with suppress(DataError):
            found |= set() if is_geographic(name) else {canonical(name)}
    return found


def encode_text(
    cube: Cube, origin: Sequence[str], revision: int, map_unit: LengthUnit | None, crs: str | None
) -> bytes:
    """Says how to load the file, then how it was made, as far as there is room."""
    from segyio.tools import create_text_header

    survey, vertical = cube.survey, cube.survey.vertical
    cards = [
        "WRITTEN BY INTERWELL",
        f"QUANTITY: {cube.quantity}",
        f"VALUE UNIT: {cube.unit}",
        f"DOMAIN: {vertical.domain.upper()}",
        f"SEISMIC DATUM: {vertical.datum:.10g} M ABOVE SEA LEVEL",
        f"{vertical.count} SAMPLES FROM {vertical.first:.10g} EVERY {vertical.step:.10g} {vertical.unit.upper()}",
        f"INLINES {survey.inlines[0]} TO {survey.inlines[-1]} AT BYTE 189",
        f"CROSSLINES {survey.crosslines[0]} TO {survey.crosslines[-1]} AT BYTE 193",
        "X AT BYTE 181, Y AT BYTE 185, THEIR SCALAR AT BYTE 71" + (f"; UNIT: {map_unit.upper()}" if map_unit else ""),
        f"IEEE FLOATING POINT; UNDEFINED: {NULL}",
    ]
    if crs:
        # The code has a card of its own, where a long name cannot push it off.
        cards.append(f"CRS: {system_name(crs).partition(' (EPSG')[0]}")
        cards += [f"CRS CODE: EPSG:{code}"] if (code := epsg_code(crs)) else []
    codes = ", ".join(f"{code} = {name}" for code, name in enumerate(cube.categories) if name)
    for line in (codes, *origin):
        cards += textwrap.wrap(plain_ascii(line), _CARD - 4, subsequent_indent="  ", max_lines=6)
    cards = [*(cards + [""] * _FREE_CARDS)[:_FREE_CARDS], _REVISION_CARDS[revision], "END TEXTUAL HEADER"]
    numbered = {number: plain_ascii(card)[: _CARD - 4] for number, card in enumerate(cards, 1)}
    return str(create_text_header(numbered)).encode(EBCDIC)
