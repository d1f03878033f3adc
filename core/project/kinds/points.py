"""Scattered values: well data to map, or the picks of a horizon."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from pydantic import TypeAdapter

from ...messages import Message, tr, translatable
from ...model import Floats, Frame, Points, Table
from ...model.units import Direction, ValueDomain
from ...progress import Progress
from .base import Arrays, Description, Kind, OpenSamples, fields_of, numbered_columns, require_equal
from .measures import MEASURE, stored_measure
from .table import TableKind

if TYPE_CHECKING:
    from ...formats.format import FileFormat

# What is known of the other columns, each by the column's name.
_COLUMN_FACTS = ("column_units", "column_domains", "column_directions")


class PointsKind(Kind[Points]):
    """Points are exported as a table with all their columns, or as bare XYZ."""

    name, holds, other_roles = "points", Points, ("horizon",)

    def encode(self, data: Points) -> tuple[Description, Arrays]:
        description = fields_of(data, *MEASURE, "on_lines", "names") | {
            "columns": list(data.columns),
            "labels": dict(data.labels),
            **{name: dict(getattr(data, name)) for name in _COLUMN_FACTS},
        }
        return description, fields_of(data, "x", "y", "values") | numbered_columns(data.columns)

    def decode(self, description: Description, arrays: Arrays, open_samples: OpenSamples) -> Points:
        require_equal(*(array.shape for array in arrays.values()))
        return Points(
            arrays["x"],
            arrays["y"],
            arrays["values"],
            **stored_measure(description),
            on_lines=description["on_lines"],
            names=tuple(description["names"]),
            columns={name: arrays[f"column_{k}"] for k, name in enumerate(description["columns"])},
            labels={name: tuple(words) for name, words in description["labels"].items()},
            column_units=TypeAdapter(dict[str, str]).validate_python(description.get("column_units", {})),
            column_domains=TypeAdapter(dict[str, ValueDomain]).validate_python(description.get("column_domains", {})),
            column_directions=TypeAdapter(dict[str, Direction]).validate_python(
                description.get("column_directions", {})
            ),
        )

    def summary(self, data: Points) -> str:
        return tr("points: {count:,}", count=len(data))

    def values(self, data: Points) -> Floats:
        return data.values

    def coordinates(self, data: Points) -> tuple[Floats, ...]:
        return data.x, data.y

    def export_formats(self, data: Points) -> list["FileFormat"]:
        return [*TableKind().export_formats(_table_of(data)), *super().export_formats(data)]

    def export(
        self, data: Points, path: Path, origin: Sequence[str], progress: Progress, frame: Frame
    ) -> list[Message]:
        if any(path.suffix.lower().lstrip(".") in each.extensions for each in super().export_formats(data)):
            return super().export(data, path, origin, progress, frame)
        return TableKind().export(_table_of(data), path, origin, progress, frame)


def _table_of(points: Points) -> Table:
    x, y = (translatable("Inline"), translatable("Crossline")) if points.on_lines else ("X", "Y")
    value = points.quantity if points.quantity not in ("", x, y) else translatable("Value")
    columns: dict[str, Floats | tuple[str, ...]] = {translatable("Well"): points.names} if points.names else {}
    columns |= {x: points.x, y: points.y}
    if np.isfinite(points.values).any():
        columns[value] = points.values
    others: dict[str, Floats | tuple[str, ...]] = {**points.columns, **points.labels}
    return Table(
        columns | {name: column for name, column in others.items() if name not in columns},
        {**points.column_units, value: points.unit},
    )
