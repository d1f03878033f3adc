"""Everything about reading a file that the user may have to say."""

from typing import Any, Literal, Self

from ..messages import translatable
from ..model import Domain, LengthUnit
from ..settings import Settings, setting
from .segy_options import SegyOptions

FileRole = Literal[
    "seismic",
    "cube",
    "log",
    "heads",
    "deviation",
    "track",
    "checkshots",
    "tops",
    "names",
    "horizon",
    "points",
    "surface",
    "lines",
]
Meaning = Literal[
    "well",
    "x",
    "y",
    "kb",
    "md",
    "tvd",
    "tvdss",
    "inclination",
    "azimuth",
    "dx",
    "dy",
    "time",
    "top",
    "inline",
    "crossline",
    "value",
]
DepthReference = Literal["md", "tvd", "tvdss"]

# What the user sees for each role.
ROLE_TITLES: dict[FileRole, str] = {
    "seismic": translatable("Seismic"),
    "cube": translatable("Other cube"),
    "log": translatable("Well logs"),
    "heads": translatable("Well heads"),
    "deviation": translatable("Deviation survey"),
    "track": translatable("Well track"),
    "checkshots": translatable("Checkshots"),
    "tops": translatable("Well tops"),
    "names": translatable("Names of wells or tops"),
    "horizon": translatable("Horizon"),
    "points": translatable("Points"),
    "surface": translatable("Grid"),
    "lines": translatable("Faults or polygons"),
}
# What the user sees for each meaning of a column.
MEANING_TITLES: dict[Meaning, str] = {
    "well": translatable("Well name"),
    "x": translatable("X (east)"),
    "y": translatable("Y (north)"),
    "kb": translatable("KB elevation"),
    "md": translatable("Measured depth"),
    "tvd": translatable("Vertical depth (TVD)"),
    "tvdss": translatable("Depth below sea level (TVDSS)"),
    "inclination": translatable("Inclination"),
    "azimuth": translatable("Azimuth"),
    "dx": translatable("Offset to the east"),
    "dy": translatable("Offset to the north"),
    "time": translatable("Time"),
    "top": translatable("Top name"),
    "inline": translatable("Inline"),
    "crossline": translatable("Crossline"),
    "value": translatable("Value"),
}
# The roles whose files become parts of wells.
WELL_ROLES: tuple[FileRole, ...] = ("log", "heads", "deviation", "track", "checkshots", "tops")
# The roles whose files may hold X and Y.
PLACED_ROLES: tuple[FileRole, ...] = tuple(role for role in ROLE_TITLES if role not in ("checkshots", "tops", "names"))


class ReadOptions(Settings):
    """None leaves the matter to the file. A reading gives the options back as they were settled."""

    role: FileRole | None = setting(None, "Import as", "What the file holds.", choices=ROLE_TITLES)
    columns: dict[Meaning, str] = setting({}, "Columns", "Each column by its name or number; an empty name means none.")
    well: str | None = setting(
        None, "Belongs to well", "The well of a file that has no column of names.", when={"role": WELL_ROLES}
    )
    domain: Domain | None = setting(
        None,
        "Domain",
        "Whether the values are two-way times or depths.",
        choices={"time": "Time", "depth": "Depth"},
        when={"role": ("horizon", "surface", "points")},
    )
    depth_unit: LengthUnit | None = setting(
        None,
        "Depth unit",
        "The unit of depths and elevations.",
        choices={"m": "Metres", "ft": "Feet"},
        when={"role": (*WELL_ROLES, "horizon", "surface", "points")},
    )
    map_unit: LengthUnit | None = setting(
        None,
        "Unit of X and Y",
        "The unit of the map coordinates.",
        choices={"m": "Metres", "ft": "Feet"},
        when={"role": PLACED_ROLES},
    )
    crs: str | None = setting(
        None,
        "Coordinate system",
        "What the file's X and Y are in, such as EPSG:32631. They are converted to the project's system.",
        when={"role": PLACED_ROLES},
    )
    time_unit: Literal["ms", "s"] | None = setting(
        None,
        "Time unit",
        "The unit of the times.",
        choices={"ms": "Milliseconds", "s": "Seconds"},
        when={"role": ("checkshots", "horizon", "surface", "points")},
    )
    travel: Literal["two-way", "one-way"] | None = setting(
        None,
        "Travel time",
        "One-way times are doubled.",
        choices={"two-way": "Two-way", "one-way": "One-way"},
        when={"role": ("checkshots",)},
    )
    depth_reference: DepthReference | None = setting(
        None,
        "Depths are",
        "What the depth column measures.",
        choices={"md": "Measured depth", "tvd": "Vertical depth (TVD)", "tvdss": "Depth below sea level (TVDSS)"},
        when={"role": ("checkshots", "tops", "log")},
    )
    positive: Literal["down", "up"] | None = setting(
        None,
        "Values increase",
        "Elevations, which increase upward, have their sign changed.",
        choices={"down": "Downward", "up": "Upward"},
        when={"role": ("horizon", "tops", "surface", "points")},
    )
    nulls: Literal["blank", "keep"] = setting(
        "blank",
        "Undeclared nulls",
        "What to do with values such as −999.25 that the file does not declare as missing.",
        choices={"blank": "Treat as missing", "keep": "Keep as data"},
        when={"role": ("log", "heads", "deviation", "track", "checkshots", "tops", "horizon", "points")},
    )
    swap_xy: bool = setting(
        False,
        "Swap X and Y",
        "For files in which X points north and Y east.",
        when={"role": ("heads", "deviation", "track", "horizon", "points", "lines")},
    )
    skip_bad_rows: bool = setting(
        False, "Leave out bad rows", "Import without the rows that cannot be read; they are listed.", advanced=True
    )
    encoding: str | None = setting(None, "Encoding", "Such as utf-8, utf-16, cp1251, cp866 or cp1252.", advanced=True)
    separator: Literal["tab", "semicolon", "comma", "bar", "gap", "space"] | None = setting(
        None,
        "Separator",
        "What stands between the columns.",
        choices={
            "tab": "Tab character",
            "semicolon": "Semicolon",
            "comma": "Comma",
            "bar": "Vertical bar",
            "gap": "Two or more spaces",
            "space": "Any spaces",
        },
        advanced=True,
    )
    decimal: Literal["point", "comma"] | None = setting(
        None,
        "Decimal mark",
        "What stands before the fraction.",
        choices={"point": "Full stop", "comma": "Comma"},
        advanced=True,
    )
    sheet: str | None = setting(None, "Sheet", "The sheet of a workbook to read.", advanced=True)
    segy: SegyOptions = setting(SegyOptions(), "SEG-Y", "How to read the headers and samples.")
    same_wells: dict[str, str] = setting({}, "Same wells", "The well that each of these written names means.")
    shared: bool = setting(
        False, "For several files", "The options then settle only what a file does not itself state.", advanced=True
    )

    def option(self, name: str) -> Any:
        """By a name such as "travel", "columns.x" or "segy.interval", as an `AmbiguousInputError` gives it."""
        group, _, leaf = name.rpartition(".")
        return (
            (dict(getattr(self, group)).get(leaf) or None)
            if group == "columns"
            else getattr(self.segy if group else self, leaf)
        )

    def with_option(self, name: str, value: object) -> Self:
        """A copy with that option set. The columns of one role mean nothing in another."""
        group, _, leaf = name.rpartition(".")
        if group == "columns":
            others = {meaning: column for meaning, column in self.columns.items() if column != value or not value}
            return self.changed(columns={**others, leaf: value or ""})
        if group == "segy":
            return self.changed(segy=self.segy.changed(**{leaf: value}))
        return self.changed(**{name: value}, **({"columns": {}} if name == "role" else {}))

    def prefer(self, option: str, stated: str | None) -> str | None:
        """The named option's value or what the file states, whichever takes precedence."""
        chosen: str | None = getattr(self, option)
        return (stated or chosen) if self.shared else (chosen or stated)
