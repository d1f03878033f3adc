"""Turning values into the pixels of a slice or a surface, with error zones marked."""

from dataclasses import dataclass

import numpy as np

from ....core.model import Flags, Floats, Singles
from ....views.colours import Bytes, ColourScale

MOST_PIXELS = 2048
"""Along one side of a picture. Any graphics card takes this many."""
# RGBA of a grey that belongs to no colour map; a judgement.
_NEUTRAL = (176, 181, 187, 255)
# The share of the zones' colour in a shaded pixel; a judgement.
_SHADING = 0.55


@dataclass(frozen=True)
class ZoneLook:
    """Above what doubt the error zones start, and how they are marked."""

    threshold: float
    style: str
    colour: str


def painted(
    values: Floats | Singles,
    scale: ColourScale,
    doubt: Floats | Singles | None = None,
    zones: ZoneLook | None = None,
    backdrop: Bytes | None = None,
) -> Bytes:
    """The values' colours, with the backdrop wherever they are missing or blanked. Zones are where `doubt` is high."""
    pixels = scale.rgba(values)
    if doubt is not None and zones is not None:
        inside, colour = doubt > zones.threshold, np.array([*bytes.fromhex(zones.colour[1:]), 255])
        if zones.style == "blank":
            pixels[inside] = 0
        elif zones.style == "shade":
            shaded = inside & (pixels[..., 3] > 0)
            pixels[shaded] = (1 - _SHADING) * pixels[shaded] + _SHADING * colour + 0.5
        else:
            pixels[_rim(inside, np.isfinite(doubt) & ~inside)] = colour
    return pixels if backdrop is None else np.where(pixels[..., 3:] > 0, pixels, backdrop)


def neutral(where: Flags) -> Bytes:
    """A plain backdrop, for a surface that goes on beyond what is draped on it."""
    return np.where(where[..., None], np.array(_NEUTRAL, np.uint8), np.uint8(0))


def _rim(inside: Flags, outside: Flags) -> Flags:
    beyond = np.pad(outside, 1)
    return inside & (beyond[:-2, 1:-1] | beyond[2:, 1:-1] | beyond[1:-1, :-2] | beyond[1:-1, 2:])
