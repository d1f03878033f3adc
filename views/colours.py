"""How values become colours, the same in every view and in print."""

import json
import math
from dataclasses import dataclass, replace
from functools import cache
from importlib.resources import files
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import resources
from ..core.messages import tr, translatable
from ..core.model import Cube, Floats, Points, Surface, SurfaceStack
from .numbers import round_values, tick_text, tick_texts, with_unit

Bytes: TypeAlias = NDArray[np.uint8]

# The title of each map in resources/colour_maps.json.
COLOUR_MAPS = {
    "viridis": translatable("Violet to yellow"),
    "cividis": translatable("Blue to yellow"),
    "magma": translatable("Black to cream"),
    "plasma": translatable("Blue to orange"),
    "earth": translatable("Terrain"),
    "rainbow": translatable("Rainbow"),
    "heat": translatable("White to red"),
    "seismic": translatable("Seismic"),
    "difference": translatable("Blue and red"),
    "grey": translatable("Grey"),
}
# Ten hues that are easy to tell apart, the first a sandy yellow. A judgement.
_CATEGORIES = ("f2c14e", "4e79a7", "59a14f", "e15759", "b07aa1", "76b7b2", "f28e2b", "9c755f", "ff9da7", "8a9199")
SHADES = 255
"""One fewer than a byte holds, which leaves a code for missing values."""
DARK_BELOW = 0.45
"""The lightness under which white is easier to see than black. A judgement."""
# The weights of red, green and blue in luma: those of ITU-R BT.601, rounded.
_LUMA = np.array([0.3, 0.59, 0.11])
# Percentiles are taken from about so many values at most. A judgement.
_SAMPLE = 100_000


@dataclass(frozen=True)
class ColourScale:
    """Values beyond the limits take the end colours; missing ones are clear."""

    low: float = 0.0
    high: float = 1.0
    map: str = "viridis"
    label: str = ""
    unit: str = ""
    log: bool = False
    reverse: bool = False
    categories: tuple[str, ...] = ()
    """When given, a value is an index into these names, and the limits and the map are not used."""

    @property
    def title(self) -> str:
        """The label with its unit."""
        return with_unit(self.label, self.unit)

    @property
    def limits(self) -> tuple[float, float]:
        """The values at the two ends of `table`: always apart, and positive on a log scale."""
        if self.categories:
            return -0.5, len(self.categories) - 0.5
        low, high = sorted((self.low, self.high))
        if self.log:
            high = high if high > 0 else 1.0
            return (low if 0 < low < high else high / 1000), high
        margin = 0.0 if high - low > 1e-9 * abs(high) else abs(high) * 0.01 or 0.5
        return low - margin, high + margin

    def table(self) -> Bytes:
        """Red, green, blue and alpha, in rows from the low end to the high one."""
        if self.categories:
            return _category_table(len(self.categories))
        return _table(self.map)[::-1] if self.reverse else _table(self.map)

    def fraction(self, values: ArrayLike) -> Floats:
        """Where values lie between the limits: (v − low) / (high − low), of logarithms on a log scale, cut to 0–1."""
        values, (low, high) = np.asarray(values), self.limits
        if self.log and not self.categories:
            values, low, high = np.log(np.maximum(values, low)), math.log(low), math.log(high)
        return np.clip((values - low) / (high - low), 0, 1)

    def rgba(self, values: ArrayLike) -> Bytes:
        """The colour of each value, on a last axis of four."""
        table = self.table()
        shade = np.asarray(self.fraction(values) * (len(table) * (1 - 1e-6)))
        shade[np.isnan(shade)] = len(table)
        # Looking up whole pixels is several times as fast as looking up rows of four bytes.
        pixels = np.vstack([table, np.zeros(4, np.uint8)]).view(np.uint32).ravel()
        return pixels.take(shade.astype(np.intp).ravel()).view(np.uint8).reshape(*shade.shape, 4)

    def lightness(self, values: ArrayLike) -> Floats:
        """Of each value's colour, from 0 to 1; NaN where it has none."""
        colours = self.rgba(values)
        return np.where(colours[..., 3] > 0, colours[..., :3] @ _LUMA / 255, np.nan)

    def hex(self, value: float) -> str:
        """One value's colour as #rrggbb."""
        return "#" + self.rgba(value)[:3].tobytes().hex()

    def ticks(self, count: float = 6) -> list[tuple[float, str]]:
        """Values to mark on a colour bar, each with its text."""
        if self.categories:
            return [(float(index), name) for index, name in enumerate(self.categories) if name]
        values = round_values(*self.limits, count, self.log)
        return list(zip(values.tolist(), map(tick_text, values) if self.log else tick_texts(values), strict=True))


def scale_over(values: ArrayLike, label: str = "", unit: str = "", symmetric: bool = False) -> ColourScale:
    """A scale that spans the values, short of wild ones; about zero and diverging if `symmetric`."""
    known = np.asarray(values, np.float64).ravel()
    known = known[np.isfinite(known)]
    if not known.size:
        return ColourScale(label=label, unit=unit)
    usual_low, usual_high = np.percentile(known[:: known.size // _SAMPLE + 1], [1, 99])
    reach = (usual_high - usual_low) / 2 or math.inf
    low, high = float(max(known.min(), usual_low - reach)), float(min(known.max(), usual_high + reach))
    if symmetric:
        return ColourScale(-max(-low, high), max(-low, high), "difference", label, unit)
    return ColourScale(low, high, label=label, unit=unit)


def scale_for(data: Cube | Surface | SurfaceStack | Points, seismic: bool = False) -> ColourScale:
    """The scale that a geologist would start from. Reads at most one slice of stored data."""
    label = tr(data.quantity) if data.quantity else ""
    if not isinstance(data, Points) and data.categories:
        return ColourScale(label=label, categories=data.categories)
    if isinstance(data, Cube):
        low, high = data.usual_range or _middle_range(data)
        if seismic and low < 0 < high and max(-low, high) < 4 * min(-low, high):
            return ColourScale(-max(-low, high), max(-low, high), "seismic", label or tr("Amplitude"), data.unit)
        return ColourScale(low, high, label=label, unit=data.unit)
    scale = scale_over(data.values[0] if isinstance(data, SurfaceStack) else data.values, label, data.unit)
    # Crests are bright and warm, as on a structure map.
    return replace(scale, reverse=True) if data.measure.is_downward else scale


def _middle_range(cube: Cube) -> tuple[float, float]:
    values = np.asarray(cube.values[cube.survey.shape[0] // 2])
    known = values[np.isfinite(values)]
    low, high = np.percentile(known, [1, 99]) if known.size else (0.0, 1.0)
    return float(low), float(high)


@cache
def _table(name: str) -> Bytes:
    maps = json.loads(files(resources).joinpath("colour_maps.json").read_text(encoding="utf-8"))
    stops = np.frombuffer(bytes.fromhex(maps[name]["colours"]), np.uint8).reshape(-1, 3)
    places = np.linspace(0, len(stops) - 1, SHADES)
    channels = [np.interp(places, np.arange(len(stops)), channel) for channel in stops.T]
    return np.column_stack([*channels, np.full(SHADES, 255)]).round().astype(np.uint8)


@cache
def _category_table(count: int) -> Bytes:
    """Ten distinct hues, then the same ones darker and lighter in turn."""
    hues = np.array([list(bytes.fromhex(hue)) for hue in _CATEGORIES], float)
    lap, hue = np.divmod(np.arange(count), len(hues))
    toward, share = np.where(lap % 2, 0, 255), np.where(lap, 0.25 + 0.4 * (lap * 0.382 % 1), 0.0)
    colours = hues[hue] + share[:, None] * (toward[:, None] - hues[hue])
    return np.column_stack([colours, np.full(count, 255)]).astype(np.uint8)
