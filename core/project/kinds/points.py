"""Scattered values: well data to map, or the picks of a horizon."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ...messages import Message, tr, translatable
from ...model import Floats, Points, Table
from ...progress import Progress
from .base import Arrays, Description, Kind, OpenSamples, fields_of, numbered_columns, require_equal
from .table import TableKind

if TYPE_CHECKING:
    from ...formats.format import FileFormat

# The attributes that are stored as they are.
_PLAIN = ("quantity", "unit", "domain", "on_lines")


class PointsKind(Kind[Points]):
    """Points are exported as a table with all their columns, or as bare XYZ."""

    name, holds, other_roles = "points", Points, ("horizon",)

    def encode(self, data: Points) -> tuple[Description, Arrays]:
        description = fields_of(data, *_PLAIN, "names") | {
            "columns": list(data.columns),
            "labels": dict(data.labels),
            "column_units": dict(data.column_units),
        }
        return description, fields_of(data, "x", "y", "values") | numbered_columns(data.columns)

    def decode(self, description: Description, arrays: Arrays, open_samples: OpenSamples) -> Points:
        require_equal(*(array.shape for array in arrays.values()))
        return Points(
            arrays["x"],
            arrays["y"],
            arrays["values"],
            **{name: description[name] for name in _PLAIN},
            names=tuple(description["names"]),
            columns={name: arrays[f"column_{k}"] for k, name in enumerate(description["columns"])},
            labels={name: tuple(words) for name, words in description["labels"].items()},
            column_units={str(name): str(unit) for name, unit in dict(description.get("column_units", {})).items()},
        )

    def summary(self, data: Points) -> str:
        return tr("points: {count:,}", count=len(data))

    def values(self, data: Points) -> Floats:
        return data.values

    def coordinates(self, data: Points) -> tuple[Floats, ...]:
        return data.x, data.y

    def export_formats(self, data: Points) -> list["FileFormat"]:
        return [*TableKind().export_formats(_table_of(data)), *super().export_formats(data)]

    def export(self, data: Points, path: Path, origin: Sequence[str], progress: Progress) -> list[Message]:
        if any(path.suffix.lower().lstrip(".") in each.extensions for each in super().export_formats(data)):
            return super().export(data, path, origin, progress)
        return TableKind().export(_table_of(data), path, origin, progress)


def _table_of(points: Points) -> Table:
    x, y = (translatable("Inline"), translatable("Crossline")) if points.on_lines else ("X", "Y")
    value = points.quantity if points.quantity not in ("", x, y) else translatable("Value")
    columns: dict[str, Floats | tuple[str, ...]] = {translatable("Well"): points.names} if points.names else {}
    columns |= {x: points.x, y: points.y}
    if np.isfinite(points.values).any():
        columns[value] = points.values
    others: dict[str, Floats | tuple[str, ...]] = {**points.columns, **points.labels}
    return Table(
        columns | {name: column for name, column in others.items() if name not in columns}, {value: points.unit}
    )
