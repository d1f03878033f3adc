"""A table's headings and cells as a reader sees them, on the screen and on paper."""

from collections.abc import Collection

import numpy as np

from ..core.messages import tr
from ..core.model import Floats, Table
from .numbers import decimals_for, value_text, with_unit


class TableText:
    """Cells are written when asked for, since a table may be very long."""

    def __init__(self, table: Table, translated: Collection[str] = ()) -> None:
        self.headings = [with_unit(tr(name), table.units.get(name, "")) for name in table.columns]
        self.columns: list[Floats | tuple[str, ...]] = [
            tuple(map(tr, map(str, cells))) if name in translated else cells for name, cells in table.columns.items()
        ]
        self._decimals = [None if isinstance(cells, tuple) else decimals_for(cells) for cells in self.columns]

    def is_numeric(self, column: int) -> bool:
        """Whether the column holds numbers."""
        return self._decimals[column] is not None

    def cell(self, row: int, column: int) -> str:
        """As it is shown: a number has the decimals of its column."""
        value = self.columns[column][row]
        return value if isinstance(value, str) else value_text(float(value), self._decimals[column])

    def longest(self, column: int) -> str:
        """The cell with the most characters."""
        cells = self.columns[column]
        if isinstance(cells, tuple):
            return max(cells, key=len, default="")
        extremes = (np.nanargmin(cells), np.nanargmax(cells)) if np.isfinite(cells).any() else ()
        return max((self.cell(int(row), column) for row in extremes), key=len, default="")

    def cell_to_paste(self, row: int, column: int) -> str:
        """With all its figures."""
        value = self.columns[column][row]
        if not isinstance(value, str):
            return "" if np.isnan(value) else f"{value:.12g}"
        return escape_formula(value)


def escape_formula(text: str) -> str:
    """One cell that a spreadsheet will not take for a formula."""
    text = " ".join(text.split())
    return f"'{text}" if text.startswith(("=", "+", "-", "@", '"')) else text
