"""What the user may choose for a map."""

from typing import Literal

from ..settings import Settings, setting

Method = Literal["auto", "kriging", "kernel", "idw", "spline"]
AnisotropyChoice = Literal["auto", "none", "global", "local"]
UnknownForm = Literal["variance", "multiplier", "quotient"]

# When the dialog shows a setting: with kriging, with local ellipses, or with one ellipse.
_KRIGING = {"method": ("auto", "kriging")}
_LOCAL = {"anisotropy": ("auto", "local")}
_GLOBAL = {"anisotropy": ("auto", "global")}


class VariogramSettings(Settings):
    """Each value that is given takes the place of the fitted one."""

    model: Literal["auto", "spherical", "exponential", "gaussian", "matern"] = setting(
        "auto",
        "Variogram model",
        "Spherical and exponential suit rough properties; Matérn and Gaussian suit smooth surfaces.",
        choices={
            "auto": "Choose from the data",
            "spherical": "Spherical",
            "exponential": "Exponential",
            "gaussian": "Gaussian",
            "matern": "Matérn",
        },
        advanced=True,
    )
    smoothness: float | None = setting(
        None,
        "Matérn smoothness",
        "0.5 is the exponential model; larger values give smoother maps.",
        limits={"ge": 0.25, "le": 10},
        advanced=True,
        when={"model": ("matern",)},
    )
    range: float | None = setting(
        None,
        "Range",
        "The distance at which values cease to be alike, along the long axis if there is anisotropy.",
        limits={"ge": 1e-12, "le": 1e30},
        unit="{horizontal}",
        advanced=True,
    )
    sill: float | None = setting(
        None,
        "Sill above the nugget",
        "How far the variogram rises from its nugget, in the value's unit squared.",
        limits={"ge": 1e-60, "le": 1e60},
        advanced=True,
    )
    nugget: float | None = setting(
        None,
        "Nugget",
        "The variance that differs between wells however close they are, in the value's unit squared.",
        limits={"ge": 0, "le": 1e60},
        advanced=True,
    )


class MapSettings(Settings):
    """How values are spread between wells."""

    method: Method = setting(
        "auto",
        "Method",
        "The automatic choice tries every method on wells left out, and averages those that do best.",
        choices={
            "auto": "Choose from the data",
            "kriging": "Kriging",
            "kernel": "Kernel mean",
            "idw": "Inverse distance",
            "spline": "Spline",
        },
    )
    anisotropy: AnisotropyChoice = setting(
        "auto",
        "Anisotropy",
        "Whether the map is drawn out along one direction, or along one that turns from place to place.",
        choices={"auto": "Choose from the data", "none": "None", "global": "One ellipse", "local": "Local ellipses"},
    )
    least: float | None = setting(
        None, "Least value", "The map never goes below it: 0 for a thickness.", unit="{value}", unset="no bound"
    )
    greatest: float | None = setting(
        None, "Greatest value", "The map never goes above it.", unit="{value}", unset="no bound", advanced=True
    )
    honour: Literal["auto", "exact", "smooth"] = setting(
        "auto",
        "At the wells",
        "An exact map takes each well's value; a smoothed one treats the nugget as noise. "
        "On auto it is exact, but for the kernel mean and for values with no spatial structure.",
        choices={"auto": "Choose from the data", "exact": "Exact", "smooth": "Smoothed"},
        advanced=True,
    )
    blank_beyond: float | None = setting(
        None,
        "Blank beyond",
        "Leave the map blank farther than this from every well.",
        limits={"gt": 0},
        unit="{horizontal}",
        unset="never",
        advanced=True,
    )
    azimuth: float | None = setting(
        None,
        "Azimuth of the long axis",
        "The direction in which values stay alike the longest, clockwise from north.",
        limits={"ge": 0, "le": 360},
        unit="°",
        advanced=True,
        when=_GLOBAL,
    )
    ratio: float | None = setting(
        None,
        "Anisotropy ratio",
        "The short range over the long one; 1 for none.",
        limits={"ge": 0.01, "le": 1},
        advanced=True,
        when=_GLOBAL,
    )
    local_count: int = setting(
        40,
        "Wells for a local ellipse",
        "Each local ellipse is found from this many nearest wells.",
        limits={"ge": 6, "le": 400},
        advanced=True,
        when=_LOCAL,
    )
    local_radius: float | None = setting(
        None,
        "Radius for a local ellipse",
        "Use the wells within this distance instead of the nearest ones.",
        limits={"gt": 0},
        unit="{horizontal}",
        unset="not used",
        advanced=True,
        when=_LOCAL,
    )
    published: bool = setting(
        False,
        "Ellipses as published",
        "Use the ellipses that the kernel search finds, without refining or shrinking them.",
        advanced=True,
    )
    variogram: VariogramSettings = setting(
        VariogramSettings(), "Variogram", "What is left on auto is fitted to the wells.", advanced=True, when=_KRIGING
    )
    unknown_form: UnknownForm = setting(
        "variance",
        "Unknown weight from",
        "Three ways to turn the kriging system into the share that no well represents.",
        choices={"variance": "The variance", "multiplier": "The multiplier", "quotient": "Variance over multiplier"},
        advanced=True,
        when=_KRIGING,
    )
    power: float | None = setting(
        None,
        "Power of distance",
        "The higher it is, the more the nearest well counts.",
        limits={"ge": 0.5, "le": 12},
        advanced=True,
        when={"method": ("idw",)},
    )
    regional_trend: Literal["none", "kernel"] = setting(
        "none",
        "Regional trend",
        "Take off a broad kernel map first, map what is left, and add it back.",
        choices={"none": "No trend", "kernel": "Kernel map"},
        advanced=True,
    )
    width: float | None = setting(
        None,
        "Kernel width",
        "The standard deviation of the kernel, for a kernel map or trend. The wider, the smoother.",
        limits={"ge": 1e-12, "le": 1e30},
        unit="{horizontal}",
        advanced=True,
    )
    neighbours: int | None = setting(
        None,
        "Nearest wells used",
        "How many wells each node takes after. The farthest of them fade out, so there are no seams.",
        limits={"ge": 3, "le": 200},
        advanced=True,
    )
    unlike_axes: bool = setting(
        False,
        "X and Y are different quantities",
        "Such as load and speed. Each is divided by its standard deviation, the unit of ranges and radii.",
        advanced=True,
    )
