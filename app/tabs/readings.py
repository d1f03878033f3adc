"""Adding the value under the mouse to the shared cursor."""

import math
from dataclasses import replace

from ...views.colours import ColourScale
from ..session import Cursor


def with_reading(cursor: Cursor, scale: ColourScale, value: float) -> Cursor:
    if math.isnan(value):
        return cursor
    reading = scale.categories[int(value)] if 0 <= value < len(scale.categories) else value
    return replace(cursor, value=reading, quantity=scale.label, unit=scale.unit)
