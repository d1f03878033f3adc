"""What the user may choose for a spline map and for realizations."""

from typing import Literal

from ..limits import MOST_REALIZATIONS
from ..settings import Settings, setting

Stabiliser = Literal["surface", "curvature"]
Law = Literal["normal", "uniform", "lognormal", "data"]
Direction = Literal["auto", "depth", "elevation"]

# When the dialog shows a setting.
_KRIGED = {"conditioning": ("kriged",)}
# Settings that surfaces and facies share.
_AZIMUTH = setting(
    None,
    "Azimuth of the long axis",
    "The direction in which values stay alike the longest, clockwise from north.",
    limits={"ge": 0, "le": 180},
    unit="°",
    advanced=True,
)
_RATIO = setting(
    None,
    "Anisotropy ratio",
    "The short range over the long one; 1 for none.",
    limits={"ge": 0.02, "le": 1},
    advanced=True,
)


class SplineSettings(Settings):
    """A variational spline map."""

    stabiliser: Literal["auto", "surface", "curvature"] = setting(
        "auto",
        "Stabiliser",
        "Minimum surface stays within the wells' values; minimum curvature is smoother and carries slopes on.",
        choices={"auto": "Choose from the data", "surface": "Minimum surface", "curvature": "Minimum curvature"},
    )
    misfit: float | None = setting(
        None,
        "Largest misfit",
        "How far the surface may pass from a well. On auto, the smoothing that best predicts wells left out.",
        limits={"gt": 0},
        unit="{value}",
    )
    pull: float | None = setting(
        None,
        "Return to the mean within",
        "Far from the wells the map returns to their mean, or to the trend, over about this distance.",
        limits={"gt": 0},
        unit="{horizontal}",
        unset="never",
        advanced=True,
    )
    trend: Literal["none", "fitted"] = setting(
        "none",
        "Trend",
        "The spline is fitted to the wells' departures from the trend.",
        choices={"none": "No trend", "fitted": "Stiff spline"},
        advanced=True,
    )


class Draws(Settings):
    """How many realizations, and which."""

    count: int = setting(
        100, "Realizations", "How many equally likely maps to make.", limits={"ge": 1, "le": MOST_REALIZATIONS}
    )
    seed: int = setting(
        1, "Seed", "The same seed gives the same realizations, whatever their number.", limits={"ge": 0}, advanced=True
    )


class SimulationSettings(Settings):
    """The random surface, and how it is brought to the wells."""

    conditioning: Literal["kriged", "published"] = setting(
        "kriged",
        "Method",
        "The default fits range, amplitude and noise to the wells. The published method works in grid cells.",
        choices={"kriged": "Fitted to the wells, kriged", "published": "Direct simulation, as published"},
    )
    stabiliser: Literal["auto", "surface", "curvature"] = setting(
        "auto",
        "Stabiliser",
        "Minimum surface gives rougher realizations, and minimum curvature smoother ones.",
        choices={"auto": "Choose from the data", "surface": "Minimum surface", "curvature": "Minimum curvature"},
        advanced=True,
    )
    range: float | None = setting(
        None,
        "Range",
        "The distance at which values cease to be alike, along the long axis if there is anisotropy.",
        limits={"gt": 0},
        unit="{horizontal}",
        when=_KRIGED,
    )
    amplitude: float | None = setting(
        None,
        "Amplitude",
        "The standard deviation of the surface about its trend, far from any well.",
        limits={"gt": 0},
        unit="{value}",
        advanced=True,
    )
    trend: Literal["auto", "none", "plane", "fitted"] = setting(
        "auto",
        "Trend",
        "What the realizations vary about. A trend map, if one is given, takes its place.",
        choices={"auto": "Choose from the data", "none": "No trend", "plane": "Plane", "fitted": "Stiff spline"},
        advanced=True,
    )
    misfit: float | None = setting(
        None,
        "Largest misfit",
        "How far a realization may pass from a well; tuned on the first one. On auto, next to nothing.",
        limits={"gt": 0},
        unit="{value}",
        advanced=True,
    )
    smoothness: float | None = setting(
        None,
        "Smoothness ratio",
        "The weight of the stabiliser over that of the noise, in grid cells: 1, 2, 5 or 10 as published.",
        limits={"gt": 0, "le": 1e16},
        advanced=True,
    )
    rounding: float | None = setting(
        None,
        "Rounding",
        "Adds curvature to minimum surface, to smooth forms smaller than this share of the range. "
        "On auto it is fitted when the stabiliser is, and is otherwise 0.",
        limits={"ge": 0, "le": 0.9},
        advanced=True,
        when={**_KRIGED, "stabiliser": ("auto", "surface")},
    )
    noise: float | None = setting(
        None,
        "Noise",
        "The standard deviation of what differs between wells however close they are.",
        limits={"ge": 0},
        unit="{value}",
        advanced=True,
        when=_KRIGED,
    )
    noise_is_error: bool = setting(
        False,
        "The noise is an error of measurement",
        "Leave the noise out of the realizations, which are then smoother and do not pass through the wells.",
        advanced=True,
        when=_KRIGED,
    )
    even_spread: bool = setting(
        False,
        "The same amplitude everywhere",
        "Otherwise a fitted amplitude is raised where wells left out are missed by more, and lowered elsewhere.",
        advanced=True,
        when=_KRIGED,
    )
    azimuth: float | None = _AZIMUTH
    ratio: float | None = _RATIO
    law: Law = setting(
        "normal",
        "Law of the noise",
        "The distribution of the random numbers at the nodes. The longer the range, the less it shows.",
        choices={"normal": "Normal", "uniform": "Uniform", "lognormal": "Lognormal", "data": "That of the wells"},
        advanced=True,
    )
    least: float | None = setting(
        None, "Least value", "Realizations are cut off below it.", unit="{value}", unset="no bound", advanced=True
    )
    greatest: float | None = setting(
        None, "Greatest value", "Realizations are cut off above it.", unit="{value}", unset="no bound", advanced=True
    )


class FaciesSettings(Settings):
    """The bodies of each category."""

    proportions: Literal["wells", "areas"] = setting(
        "wells",
        "Keep the proportions",
        "Where wells crowd into the best rock, counting each by the area nearest to it is fairer.",
        choices={"wells": "Of the wells", "areas": "Of the areas round the wells"},
    )
    range: float | None = setting(
        None,
        "Range",
        "About the length of a body. On auto it is fitted for each category.",
        limits={"gt": 0},
        unit="{horizontal}",
    )
    azimuth: float | None = _AZIMUTH
    ratio: float | None = _RATIO
