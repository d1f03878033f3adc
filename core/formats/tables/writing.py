"""The other name of `formats.spreadsheets`."""

from ..spreadsheets import write_table

__all__ = ["write_table"]
