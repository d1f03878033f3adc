"""Lines by their own names, over the registry."""

from pathlib import Path

from ...model import Polylines
from ..inputs import read_polylines
from ..registry import writers_of
from ..writing import write_file as write_lines

__all__ = ["LINE_FORMATS", "read_lines", "write_lines"]

LINE_FORMATS = writers_of(Polylines)


def read_lines(path: Path) -> Polylines:
    return read_polylines(path)[0]
