"""Longitudes and latitudes as people write them."""

import re

from ...messages import translatable
from ...model.projection import DEGREES
from ..text.numbers import parse_angle, parse_number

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
# Degrees, minutes and seconds, whatever stands between them.
_SEXAGESIMAL = re.compile(r"^(\d+)[^\d.,]+(\d+)[^\d.,]+([\d.,]+)\D*$")
# A title or description that gives the hemisphere of unsigned angles.
_WEST_OR_SOUTH = re.compile(r"[(\[ _,°](?:w|west|s|south|з\.? ?д|ю\.? ?ш)\W*$", re.IGNORECASE)

TAKEN_AS_WEST = translatable("{file} gives API numbers and longitudes without a sign, which were taken as west.")


def is_west_or_south(title: str) -> bool:
    """As in "Longitude (W)"."""
    return bool(_WEST_OR_SOUTH.search(title)) and not re.search(r"east|north|\b[en]\b", title, re.IGNORECASE)


def lacks_west_sign(longitude: float, latitude: float) -> bool:
    """Of a well with an API number: whether only a minus would put it in the contiguous states or in Alaska."""
    return (66 < longitude < 125 and 24 < latitude < 49.5) or (140 < longitude < 170 and 54 < latitude < 72)


def system_named(text: str) -> str:
    """WGS 84, unless the text names another datum."""
    return next((code for name, code in _DATUMS.items() if re.search(name, text, re.IGNORECASE)), DEGREES)


def parse_degrees(word: str) -> float | None:
    """From 55°33'26"N, W110.6 or 55 33 26 N; south and west are negative."""
    found = _HEMISPHERE.fullmatch(word.strip().upper()[:60])
    if found is None:
        return None
    plain = re.sub(r"^DEG\w* | ?DEG\w*$", "", found[2])
    plain = _SEXAGESIMAL.sub("\\1°\\2'\\3\"", plain)
    angle = parse_angle(plain) if re.search("[°º]", plain) else parse_number(plain) if plain[:1].isdigit() else None
    is_negative = (found[1] or found[3] or "N")[0] in "SW-ЮЗ"
    return None if angle is None else -angle if is_negative else angle
