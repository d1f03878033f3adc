"""Longitudes and latitudes as people write them."""

import re

from ...model.projection import DEGREES
from ..text.numbers import parse_angle

# The geographic system of each datum that a title or a preamble may name, by its EPSG code.
_DATUMS = {
    r"nad\W?27|(?:lat|lon)[a-z]*_?27": "EPSG:4267",
    r"nad\W?83|(?:lat|lon)[a-z]*_?83": "EPSG:4269",
    r"(?<![a-z])ed\W?50": "EPSG:4230",
    r"etrs\W?89": "EPSG:4258",
    r"gda\W?94": "EPSG:4283",
    r"(?:pulkovo|пулково|ск)\W?(?:19)?42": "EPSG:4284",
}
# An angle with its hemisphere before or after it.
_HEMISPHERE = re.compile(r"([NSEW-]?)\s*(.*?)\s*([NSEW]|[СЮ]\.? ?Ш\.?|[ВЗ]\.? ?Д\.?)?")


def system_named(text: str) -> str:
    """WGS 84, unless the text names another datum."""
    return next((code for name, code in _DATUMS.items() if re.search(name, text, re.IGNORECASE)), DEGREES)


def parse_degrees(word: str) -> float | None:
    """From 55°33'26"N, W110.6 or 55 33 26 N; south and west are negative."""
    found = _HEMISPHERE.fullmatch(word.strip().upper()[:60])
    if found is None:
        return None
    angle = parse_angle(re.sub(r"^(\d+)[ :](\d+)[ :]([\d.,]+)$", "\\1°\\2'\\3\"", found[2]))
    is_negative = (found[1] or found[3] or "N")[0] in "SW-ЮЗ"
    return None if angle is None else -angle if is_negative else angle
