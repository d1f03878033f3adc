"""Wells, with their paths, logs, tops and checkshots."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...model import Checkshots, Curve, Deviation, Floats, Head, Table, Well, WellPath
from ...model.names import vacant_name
from ...model.well import AcceptedTie
from ...wells.paths import md_at_tvdss
from .base import Arrays, Description, Kind, OpenSamples, fields_of, require_equal

# The stored attributes of a well's head, and the arrays of each piece that it may have.
_HEAD = ("x", "y", "kb", "map_unit")
_WELL_ARRAYS = {
    "deviation": ("md", "inclination", "azimuth"),
    "track": ("md", "x", "y", "tvdss"),
    "checkshots": ("depth", "twt"),
    "tie": ("md", "position"),
}


class WellKind(Kind[Well]):
    """A well is stored whole, with whatever of it is known."""

    name, holds = "well", Well

    def encode(self, data: Well) -> tuple[Description, Arrays]:
        description: dict[str, Any] = fields_of(data, "name", "time_shift") | {
            "head": fields_of(data.head, *_HEAD) if data.head else None,
            "curves": [fields_of(curve, "name", "unit") for curve in data.curves],
            "checkshots_against": data.checkshots.against if data.checkshots else None,
            "tops": dict(data.tops),
        }
        # What most wells lack is left out.
        description |= {key: value for key, value in fields_of(data, "uwi", "parent").items() if value}
        if data.aliases:
            description["aliases"] = list(data.aliases)
        if data.tie:
            description["tie_domain"] = data.tie.domain
        if data.head and not data.head.has_kb:
            description["head"]["has_kb"] = False
        arrays = {}
        for k, curve in enumerate(data.curves):
            if curve.codes is not None:
                description["curves"][k]["codes"] = {str(code): name for code, name in curve.codes.items()}
            # Curves of one file share their depths, which are then stored once.
            if k == 0 or not np.array_equal(curve.md, data.curves[k - 1].md):
                arrays[f"curve_{k}_md"] = curve.md
            arrays[f"curve_{k}_values"] = curve.values
        for piece, names in _WELL_ARRAYS.items():
            if (content := getattr(data, piece)) is not None:
                arrays |= {f"{piece}_{name}": getattr(content, name) for name in names}
        return description, arrays

    def decode(self, description: Description, arrays: Arrays, open_samples: OpenSamples) -> Well:
        pieces = {
            piece: {name: arrays[f"{piece}_{name}"] for name in names}
            for piece, names in _WELL_ARRAYS.items()
            if f"{piece}_{names[0]}" in arrays
        }
        for piece in pieces.values():
            require_equal(*(array.shape for array in piece.values()))
        curves: list[Curve] = []
        for k, curve in enumerate(description["curves"]):
            md = arrays[f"curve_{k}_md"] if f"curve_{k}_md" in arrays or k == 0 else curves[-1].md
            require_equal(md.shape, arrays[f"curve_{k}_values"].shape)
            codes = {int(code): str(name) for code, name in dict(curve["codes"]).items()} if "codes" in curve else None
            curves.append(Curve(curve["name"], curve["unit"], md, arrays[f"curve_{k}_values"], codes))
        against = description["checkshots_against"]
        return Well(
            description["name"],
            Head(**description["head"]) if description["head"] else None,
            tuple(curves),
            Deviation(**pieces["deviation"]) if "deviation" in pieces else None,
            WellPath(**pieces["track"]) if "track" in pieces else None,
            Checkshots(**pieces["checkshots"], against=against) if against else None,
            {name: float(md) for name, md in description["tops"].items()},
            float(description["time_shift"]),
            AcceptedTie(**pieces["tie"], domain=description["tie_domain"]) if "tie" in pieces else None,
            str(description.get("uwi", "")),
            tuple(map(str, description.get("aliases", ()))),
            str(description.get("parent", "")),
        )

    def tables(self, data: Well) -> Mapping[str, Table]:
        """A table that the well lacks has its columns, empty."""
        path = data.path if data.is_located else WellPath(*np.empty((4, 0)))
        lengths = {"MD": "m", "TVDSS": "m"}
        return {
            "path": Table({"MD": path.md, "X": path.x, "Y": path.y, "TVDSS": path.tvdss}, lengths),
            "logs": _logs_table(data),
            "tops": Table({"Top": tuple(data.tops), "MD": np.array([*data.tops.values()], float)}, {"MD": "m"}),
            "checkshots": _checkshots_table(data),
        }


def _logs_table(well: Well) -> Table:
    """A row for every depth at which any curve has a sample. Nothing is interpolated: the others are blank there."""
    md = np.unique(np.concatenate([np.empty(0), *(curve.md for curve in well.curves)]))
    columns: dict[str, Floats] = {"MD": md}
    units = {"MD": "m"}
    for curve in well.curves:
        name = vacant_name(curve.name, columns)
        columns[name], units[name] = np.full(len(md), np.nan), curve.unit
        columns[name][np.searchsorted(md, curve.md)] = curve.values
    return Table(columns, units)


def _checkshots_table(well: Well) -> Table:
    """Shots against TVDSS are put where the path first reaches them; their MD is blank if it never does."""
    shots = well.checkshots or Checkshots(np.empty(0), np.empty(0))
    md = shots.depth
    if shots.against == "tvdss":
        md = md_at_tvdss(well.path, shots.depth) if well.is_located else np.full(len(md), np.nan)
    return Table({"MD": np.where(np.isfinite(md), md, np.nan), "TWT": shots.twt}, {"MD": "m", "TWT": "ms"})
