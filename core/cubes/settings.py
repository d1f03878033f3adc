"""How a property cube is made. Light, so that a dialog can open before the engine is loaded."""

from typing import Literal

from ..messages import translatable
from ..seismic.attributes import ATTRIBUTE_TITLES, Attribute
from ..settings import Settings, setting

Method = Literal["auto", "published", "distance"]
Levels = Literal["proportional", "mixed", "steered", "pinned"]
Extra = Literal["unknown_multiplier", "unknown_ratio", "multiplier", "variance"]

PARTS = ("property", "unknown", "error")
"""The cubes that every method gives."""


# What the screen calls each choice.
METHOD_TITLES = {
    "auto": translatable("Best on blind wells"),
    "published": translatable("Double kriging as published"),
    "distance": translatable("Plain kriging, without the seismic"),
}
LEVEL_TITLES = {
    "proportional": translatable("Proportional between the horizons"),
    "mixed": translatable("Half way to the reflectors"),
    "steered": translatable("Along the reflectors"),
    "pinned": translatable("Along the reflectors, through the well tops"),
}
EXTRA_TITLES = {
    "unknown_multiplier": translatable("Unknown weight from μ"),
    "unknown_ratio": translatable("Unknown weight from σ² and μ"),
    "multiplier": translatable("Lagrange multiplier μ"),
    "variance": translatable("Seismic misfit σ²"),
}

# The methods for which a setting is shown.
_AUTO = {"method": ("auto",)}
_WITH_SEISMIC = {"method": ("auto", "published")}
_WITH_DISTANCE = {"method": ("auto", "distance")}
_PUBLISHED = {"method": ("published",)}
# The limits of a fraction.
_SHARE = {"ge": 0, "le": 1}


class CubeSettings(Settings):
    """The method's settings. None leaves a value to the blind wells, or to the data."""

    method: Method = setting(
        "auto",
        "Method",
        "The first tries many models, and keeps the one that best predicts wells it has not seen.",
        choices=METHOD_TITLES,
    )
    window: float | None = setting(
        None,
        "Window",
        "Full length of the stretch over which traces are compared.",
        unit="{vertical}",
        limits={"gt": 0},
        when=_WITH_SEISMIC,
    )
    attribute: Attribute | None = setting(
        None,
        "Attribute",
        "What is compared. The published method compares amplitudes unless told otherwise.",
        choices=ATTRIBUTE_TITLES,
        advanced=True,
        when=_WITH_SEISMIC,
    )
    blend: float | None = setting(
        None,
        "Share of distance",
        "At 0 wells are weighed by their seismic alone, at 1 by distance alone.",
        limits=_SHARE,
        advanced=True,
        when=_AUTO,
    )
    range: float | None = setting(
        None,
        "Range",
        "The distance beyond which a well says almost nothing.",
        unit="{horizontal}",
        limits={"gt": 0},
        advanced=True,
        when=_WITH_DISTANCE,
    )
    nugget: float | None = setting(
        None,
        "Nugget",
        "The share of a log that is noise, or too local to carry between wells. Logs are still honoured.",
        limits={"ge": 0, "lt": 1},
        advanced=True,
        when=_WITH_DISTANCE,
    )
    trend: float | None = setting(
        None,
        "Seismic trend",
        "Strength of the prediction from the surrounding samples, from 0 to 1. It can give values that no well has.",
        limits=_SHARE,
        advanced=True,
        when=_AUTO,
    )
    levels: Levels | None = setting(
        None,
        "Levels",
        "What the beds follow. Left alone, blind wells choose; the published method takes proportional levels.",
        choices=LEVEL_TITLES,
        advanced=True,
        when=_WITH_SEISMIC,
    )
    stack: bool | None = setting(
        None,
        "Average several models",
        "Mix the models that do well on blind wells. Left alone, this is done unless you set the model yourself.",
        advanced=True,
        when=_AUTO,
    )
    tie_wells: bool = setting(
        True,
        "Tie the wells",
        "Tie each well that has no accepted tie to the seismic, in this cube only. The report lists the shifts.",
        advanced=True,
        when=_AUTO,
    )
    logarithmic: bool | None = setting(
        None,
        "Logarithmic",
        "Model the logarithm, as suits permeability or resistivity.",
        advanced=True,
    )
    lower_bound: float | None = setting(
        None, "Least value", "The cube never falls below this.", unit="{value}", advanced=True
    )
    upper_bound: float | None = setting(
        None, "Greatest value", "The cube never rises above this.", unit="{value}", advanced=True
    )
    exclusion: bool = setting(
        False,
        "Drop negative weights",
        "The paper's rule: drop such wells and solve again, instead of solving exactly.",
        advanced=True,
        when=_PUBLISHED,
    )
    correlations: bool = setting(
        False,
        "Compare shapes only",
        "Scale covariances to correlations, as the paper does, so that a trace's strength is ignored.",
        advanced=True,
        when=_WITH_SEISMIC,
    )
    most_wells: int | None = setting(
        None,
        "Wells for each trace",
        "With more wells than this, each trace draws on the nearest.",
        limits={"ge": 2, "le": 500},
        advanced=True,
    )
    reach: float | None = setting(
        None,
        "Furthest well",
        "A well up to this far outside the survey, or off a 2D line, is moved to the nearest trace.",
        unit="{horizontal}",
        limits={"gt": 0},
        advanced=True,
    )
    unknown_window: float | None = setting(
        None,
        "Window of the unknown weight",
        "By default the window given above, or else two periods of the seismic.",
        unit="{vertical}",
        limits={"gt": 0},
        advanced=True,
    )
    extras: tuple[Extra, ...] = setting(
        (),
        "Also keep",
        "The paper's two other forms of the unknown weight, and what they are made from.",
        choices=EXTRA_TITLES,
        advanced=True,
    )

    @property
    def stacks(self) -> bool:
        """Whether several models are averaged."""
        fixed = (self.window, self.attribute, self.blend, self.range, self.nugget, self.trend)
        return self.method == "auto" and (all(each is None for each in fixed) if self.stack is None else self.stack)

    @property
    def is_without_seismic(self) -> bool:
        """Whether the settings leave the seismic no part."""
        is_ruled_out = self.method == "auto" and self.blend == 1 and self.trend == 0 and not self.stacks
        return self.method == "distance" or (is_ruled_out and self.levels in (None, "proportional"))
