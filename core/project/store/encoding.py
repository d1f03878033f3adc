"""Each kind of data as a description and named arrays. The names here are the project format."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from pydantic import TypeAdapter

from ...model import (
    Checkshots,
    Cube,
    Curve,
    Data,
    Deviation,
    Head,
    Lattice,
    Points,
    Polylines,
    Samples,
    Surface,
    SurfaceStack,
    Survey,
    Table,
    VerticalAxis,
    Well,
    WellPath,
)
from ..recipes.base import Role
from .archive import Arrays

Description = dict[str, Any]

_LATTICE = ("x_origin", "y_origin", "x_step", "y_step", "columns", "rows", "rotation")
_VERTICAL = ("first", "step", "count", "domain", "unit", "datum")
_SURVEY = ("inlines", "crosslines", "x", "y", "present")
_MEANING = ("quantity", "unit", "domain")
_HEAD = ("x", "y", "kb", "map_unit")
_WELL_ARRAYS = {
    "deviation": ("md", "inclination", "azimuth"),
    "track": ("md", "x", "y", "tvdss"),
    "checkshots": ("depth", "twt"),
}
_ROLES: dict[type, Role] = {
    Cube: "cube",
    Well: "well",
    Surface: "surface",
    SurfaceStack: "stack",
    Points: "points",
    Polylines: "lines",
    Table: "table",
}


def natural_role(data: Data) -> Role:
    return _ROLES[type(data)]


def encode(data: Data) -> tuple[Description, Arrays]:
    """Everything but the samples of a cube or a stack, which are stored in chunks."""
    description, arrays = _fields(data)
    return {"type": natural_role(data), **description}, arrays


def decode(description: Description, arrays: Arrays, open_samples: Callable[[], Samples]) -> Data:
    """Raises KeyError, TypeError or ValueError when the pieces do not fit together."""
    match description["type"]:
        case "cube":
            vertical = TypeAdapter(VerticalAxis).validate_python(description["vertical"])
            survey = Survey(**{name: arrays[name] for name in _SURVEY}, vertical=vertical)
            samples = open_samples()
            _require_equal(survey.shape, tuple(samples.shape))
            _require_equal(survey.shape[:2], survey.x.shape, survey.y.shape, survey.present.shape)
            usual = description["usual_range"]
            return Cube(
                survey,
                samples,
                description["quantity"],
                description["unit"],
                tuple(description["categories"]),
                (float(usual[0]), float(usual[1])) if usual else None,
            )
        case "surface" | "stack" as kind:
            lattice = TypeAdapter(Lattice).validate_python(description["lattice"])
            meaning: Description = {name: description[name] for name in _MEANING} | {
                "categories": tuple(description["categories"])
            }
            if kind == "surface":
                _require_equal(lattice.shape, arrays["values"].shape)
                return Surface(lattice, arrays["values"], **meaning)
            samples = open_samples()
            _require_equal(lattice.shape, tuple(samples.shape[1:]))
            return SurfaceStack(lattice, samples, **meaning)
        case "points":
            _require_equal(*(array.shape for array in arrays.values()))
            return Points(
                arrays["x"],
                arrays["y"],
                arrays["values"],
                **{name: description[name] for name in (*_MEANING, "on_lines")},
                names=tuple(description["names"]),
                columns={name: arrays[f"column_{k}"] for k, name in enumerate(description["columns"])},
                labels={name: tuple(words) for name, words in description["labels"].items()},
                column_units={str(name): str(unit) for name, unit in dict(description.get("column_units", {})).items()},
            )
        case "lines":
            return Polylines(tuple(arrays[f"line_{k}"] for k in range(len(arrays))), tuple(description["names"]))
        case "table":
            columns = {
                name: arrays[f"column_{k}"] if words is None else tuple(words)
                for k, (name, words) in enumerate(description["columns"].items())
            }
            _require_equal(*map(len, columns.values()))
            return Table(columns, dict(description["units"]))
        case "well":
            return _decode_well(description, arrays)
    raise ValueError("unknown type of data")


def _fields(data: Data) -> tuple[Description, Arrays]:
    match data:
        case Cube():
            description = _take(data, "quantity", "unit", "categories", "usual_range")
            return description | {"vertical": _take(data.survey.vertical, *_VERTICAL)}, _take(data.survey, *_SURVEY)
        case Surface() | SurfaceStack():
            description = _take(data, *_MEANING, "categories") | {"lattice": _take(data.lattice, *_LATTICE)}
            return description, _take(data, "values") if isinstance(data, Surface) else {}
        case Points():
            description = _take(data, *_MEANING, "names", "on_lines")
            description |= {"columns": list(data.columns), "labels": dict(data.labels)}
            description |= {"column_units": dict(data.column_units)}
            return description, _take(data, "x", "y", "values") | _numbered_columns(data.columns)
        case Polylines():
            return _take(data, "names"), {f"line_{k}": line for k, line in enumerate(data.lines)}
        case Table():
            words = {name: None if _is_numbers(column) else list(column) for name, column in data.columns.items()}
            return {"columns": words, "units": dict(data.units)}, _numbered_columns(data.columns)
        case Well():
            return _well_fields(data)


def _well_fields(well: Well) -> tuple[Description, Arrays]:
    description = _take(well, "name", "time_shift") | {
        "head": _take(well.head, *_HEAD) if well.head else None,
        "curves": [_take(curve, "name", "unit") for curve in well.curves],
        "checkshots_against": well.checkshots.against if well.checkshots else None,
        "tops": dict(well.tops),
    }
    arrays = {}
    for k, curve in enumerate(well.curves):
        # Curves of one file share their depths, which are then stored once.
        if k == 0 or not np.array_equal(curve.md, well.curves[k - 1].md):
            arrays[f"curve_{k}_md"] = curve.md
        arrays[f"curve_{k}_values"] = curve.values
    for piece, names in _WELL_ARRAYS.items():
        if (content := getattr(well, piece)) is not None:
            arrays |= {f"{piece}_{name}": getattr(content, name) for name in names}
    return description, arrays


def _decode_well(description: Description, arrays: Arrays) -> Well:
    pieces = {
        piece: {name: arrays[f"{piece}_{name}"] for name in names}
        for piece, names in _WELL_ARRAYS.items()
        if f"{piece}_{names[0]}" in arrays
    }
    for piece in pieces.values():
        _require_equal(*(array.shape for array in piece.values()))
    curves: list[Curve] = []
    for k, curve in enumerate(description["curves"]):
        md = arrays[f"curve_{k}_md"] if f"curve_{k}_md" in arrays or k == 0 else curves[-1].md
        _require_equal(md.shape, arrays[f"curve_{k}_values"].shape)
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


def _take(source: object, *names: str) -> dict[str, Any]:
    return {name: getattr(source, name) for name in names}


def _is_numbers(column: object) -> bool:
    return isinstance(column, np.ndarray) and column.dtype.kind in "fib"


def _numbered_columns(columns: Mapping[str, Any]) -> dict[str, Any]:
    return {f"column_{k}": column for k, column in enumerate(columns.values()) if _is_numbers(column)}


def _require_equal(*sizes: object) -> None:
    if len(set(sizes)) > 1:
        raise ValueError("arrays differ in size")
