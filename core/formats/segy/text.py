"""The textual header of a SEG-Y file: forty cards of eighty characters."""

import re
import textwrap
from collections.abc import Sequence

from ...model import Cube, LengthUnit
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


def decode_text(content: bytes) -> str:
    """One card a line, from EBCDIC, ASCII or a Cyrillic code page."""
    text = decode_embedded(content)
    cards = text.splitlines() if text.count("\n") > 3 else [text[at : at + _CARD] for at in range(0, len(text), _CARD)]
    return "\n".join(_UNPRINTABLE.sub(" ", card).rstrip() for card in cards)


def stated(text: str, key: str) -> str:
    """What follows the key on a card such as `C 5 DOMAIN: DEPTH`."""
    found = re.search(rf"^C? ?\d* *{key} *[:=] *(.*)$", text, re.IGNORECASE | re.MULTILINE)
    return found[1] if found else ""


def encode_text(cube: Cube, origin: Sequence[str], revision: int, map_unit: LengthUnit | None) -> bytes:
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
    codes = ", ".join(f"{code} = {name}" for code, name in enumerate(cube.categories))
    for line in (codes, *origin):
        cards += textwrap.wrap(plain_ascii(line), _CARD - 4, subsequent_indent="  ", max_lines=6)
    cards = [*(cards + [""] * _FREE_CARDS)[:_FREE_CARDS], _REVISION_CARDS[revision], "END TEXTUAL HEADER"]
    numbered = {number: plain_ascii(card)[: _CARD - 4] for number, card in enumerate(cards, 1)}
    return str(create_text_header(numbered)).encode(EBCDIC)
