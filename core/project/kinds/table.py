"""Results that read as rows."""

from ...model import Table
from .base import Arrays, Description, Kind, OpenSamples, is_numbers, numbered_columns, require_equal


class TableKind(Kind[Table]):
    """Columns of numbers are arrays, and columns of words stand in the description."""

    name, holds = "table", Table

    def encode(self, data: Table) -> tuple[Description, Arrays]:
        words = {name: None if is_numbers(column) else list(column) for name, column in data.columns.items()}
        return {"columns": words, "units": dict(data.units)}, numbered_columns(data.columns)

    def decode(self, description: Description, arrays: Arrays, open_samples: OpenSamples) -> Table:
        columns = {
            name: arrays[f"column_{k}"] if words is None else tuple(words)
            for k, (name, words) in enumerate(description["columns"].items())
        }
        require_equal(*map(len, columns.values()))
        return Table(columns, dict(description["units"]))

    def table(self, data: Table) -> Table:
        return data
