"""Grids by their own names, over the registry."""

from pathlib import Path

from ...model import Surface
from ..options import ReadOptions
from ..reading import read_file
from ..registry import writers_of
from ..writing import grid_format_named
from ..writing import write_file as write_grid
from ..writing import write_files as write_grids

__all__ = ["GRID_FORMATS", "grid_format_named", "read_grid", "write_grid", "write_grids"]

GRID_FORMATS = writers_of(Surface)


def read_grid(path: Path) -> Surface:
    grid = read_file(path, ReadOptions(role="surface")).data
    assert isinstance(grid, Surface)
    return grid
