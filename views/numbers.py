"""Round numbers for ticks, contours and scale bars, and numbers written for a reader."""

import math

import numpy as np

from ..core.messages import tr
from ..core.model import Floats


def round_step(rough: float) -> float:
    """The nearest of 1, 2 and 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(rough))
    return min((1, 2, 5, 10), key=lambda factor: abs(math.log(factor * power / rough))) * power


def multiples(low: float, high: float, step: float) -> Floats:
    """Every multiple of `step` from `low` to `high`."""
    return np.arange(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1, dtype=np.float64) * step


def round_values(low: float, high: float, count: float = 6, log: bool = False) -> Floats:
    """About `count` round values between the limits."""
    if not high > low:
        return np.array([low])
    if not log or high < 8 * low:
        return multiples(low, high, round_step((high - low) / count))
    decades = math.log10(high / low)
    factors = (1, 2, 5) if 2.5 * decades <= count else (1,)
    exponents = np.arange(math.floor(math.log10(low)), math.log10(high) + 1, max(1, round(decades / count)))
    values = np.outer(10.0**exponents, factors).ravel().astype(np.float64)
    return values[(values >= low * (1 - 1e-9)) & (values <= high * (1 + 1e-9))]


def tick_text(value: float) -> str:
    """A round value without the noise of binary fractions."""
    return f"{value + 0.0:.10g}".replace("-", "\N{MINUS SIGN}")


def tick_texts(values: Floats) -> list[str]:
    """Evenly spaced round values, all with as many decimals as the longest needs."""
    texts = [tick_text(value) for value in values]
    decimals = max((len(text.partition(".")[2]) for text in texts), default=0)
    return texts if any("e" in text for text in texts) else [value_text(value, decimals) for value in values]


def decimals_for(values: Floats) -> int:
    """Enough decimals to tell these values apart, and no more than they have."""
    known = values[np.isfinite(values)]
    spread = float(np.ptp(known) or np.abs(known).max()) if known.size else 0.0
    if not 0 < spread < math.inf:
        return 0
    enough = min(max(2 - math.floor(math.log10(spread)), 1 if spread < 1000 else 0), 12)
    return next((fewer for fewer in range(enough) if np.array_equal(known, known.round(fewer))), enough)


def value_text(value: float, decimals: int | None = None) -> str:
    """A measured value, to about four figures unless told otherwise; empty when it is missing."""
    if math.isnan(value):
        return ""
    if decimals is None:
        text = f"{value:.1f}" if 100 <= abs(value) < 1e9 else f"{value + 0.0:.4g}"
    else:
        text = f"{round(value, decimals) + 0.0:.{decimals}f}"
    return text.replace("-", "\N{MINUS SIGN}")


def with_unit(label: str, unit: str) -> str:
    """A quantity's name and its unit, as axes and colour bars give them."""
    return f"{label}, {tr(unit)}" if label and unit else label or (unit and tr(unit))


def number_in(text: str) -> float | None:
    """A number as it is typed, with either decimal mark; None if it is not one."""
    try:
        number = float("".join(text.split()).replace(",", ".").replace("\N{MINUS SIGN}", "-"))
    except ValueError:
        return None
    return number if abs(number) < 1e300 else None
