"""The textual header of a SEG-Y file: forty cards of eighty characters."""

import re
import textwrap
from collections.abc import Sequence

from ...model import Cube
from ..text.decoding import detect_encoding
from ..text.origin import plain_ascii

TEXT_BYTES = 3200
NULL = -999.25

_CARD = 80
_FREE_CARDS = 38
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ufffd]")


def decode_text(content: bytes) -> str:
    """One card a line, from EBCDIC, ASCII or a Cyrillic code page."""
    if content.count(b"\x40") > content.count(b"\x20"):
        text = content.decode("cp037")
    else:
        text = content.replace(b"\0", b" ").decode(detect_encoding(content.replace(b"\0", b" ")), "replace")
    cards = text.splitlines() if text.count("\n") > 3 else [text[at : at + _CARD] for at in range(0, len(text), _CARD)]
    return "\n".join(_UNPRINTABLE.sub(" ", card).rstrip() for card in cards)


def stated(text: str, key: str) -> str:
    """What follows the key on a card such as `C 5 DOMAIN: DEPTH`."""
    found = re.search(rf"^C? ?\d* *{key} *[:=] *(.*)$", text, re.IGNORECASE | re.MULTILINE)
    return found[1] if found else ""


def encode_text(cube: Cube, origin: Sequence[str]) -> bytes:
    """Says how to load the file, then how it was made, as far as there is room."""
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
        "X AT BYTE 181, Y AT BYTE 185, THEIR SCALAR AT BYTE 71",
        f"IEEE FLOATING POINT; UNDEFINED: {NULL}",
    ]
    codes = ", ".join(f"{code} = {name}" for code, name in enumerate(cube.categories))
    for line in (codes, *origin):
        cards += textwrap.wrap(plain_ascii(line), _CARD - 4, subsequent_indent="  ", max_lines=6)
    cards = [*(cards + [""] * _FREE_CARDS)[:_FREE_CARDS], "SEG Y REV1", "END TEXTUAL HEADER"]
    numbered = (f"C{number:2} {plain_ascii(card)}"[:_CARD].ljust(_CARD) for number, card in enumerate(cards, 1))
    return "".join(numbered).encode("cp037")
