"""Wells, with their paths, logs, tops and checkshots."""

import numpy as np

from ...model import Checkshots, Curve, Deviation, Head, Well, WellPath
from .base import Arrays, Description, Kind, OpenSamples, fields_of, require_equal

# The stored attributes of a well's head, and the arrays of each piece that it may have.
_HEAD = ("x", "y", "kb", "map_unit")
_WELL_ARRAYS = {
    "deviation": ("md", "inclination", "azimuth"),
    "track": ("md", "x", "y", "tvdss"),
    "checkshots": ("depth", "twt"),
}


class WellKind(Kind[Well]):
    """A well is stored whole, with whatever of it is known."""

    name, holds = "well", Well

    def encode(self, data: Well) -> tuple[Description, Arrays]:
        description = fields_of(data, "name", "time_shift") | {
            "head": fields_of(data.head, *_HEAD) if data.head else None,
            "curves": [fields_of(curve, "name", "unit") for curve in data.curves],
            "checkshots_against": data.checkshots.against if data.checkshots else None,
            "tops": dict(data.tops),
        }
        arrays = {}
        for k, curve in enumerate(data.curves):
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
            curves.append(Curve(curve["name"], curve["unit"], md, arrays[f"curve_{k}_values"]))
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
        )
