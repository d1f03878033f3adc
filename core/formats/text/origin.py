"""Provenance for the headers of formats that other programs read as ASCII."""

import textwrap
import unicodedata
from collections.abc import Sequence

# A plain transliteration, letter by letter, and ASCII for common signs.
_RUSSIAN = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"
_LATIN = "a,b,v,g,d,e,e,zh,z,i,y,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,yu,ya"
_SPELLINGS = str.maketrans(
    dict(zip(_RUSSIAN + _RUSSIAN.upper(), f"{_LATIN},{_LATIN.title()}".split(","), strict=True))
    | dict(zip("−–—×«»“”‘’øØ", '---x""""\'\'oO', strict=True))
    | {"°": " deg", "æ": "ae", "Æ": "Ae", "ß": "ss", "μ": "u", "µ": "u"}
)
# With its mark it fits a card of 80 columns. GDAL rejects a ZMAP+ file with a line of over 100.
_WIDEST_COMMENT = 78


def plain_ascii(text: str) -> str:
    """One printable line: Cyrillic is transliterated and accents are dropped."""
    letters = unicodedata.normalize("NFKD", text.translate(_SPELLINGS))
    return "".join(
        letter if " " <= letter <= "~" else " " if letter.isspace() else "?"
        for letter in letters
        if not unicodedata.combining(letter)
    )


def comment_lines(mark: str, origin: Sequence[str]) -> str:
    """The origin as comments, each ended by a line feed."""
    wrapped = (textwrap.wrap(plain_ascii(line)[:200], _WIDEST_COMMENT) for line in ("Written by Interwell", *origin))
    return "".join(f"{mark} {line}\n" for lines in wrapped for line in lines)
