"""The core's module for a kind of data that the product does not have: stakes, each at a place and a time."""

from dataclasses import dataclass

import numpy as np

from interwell.core.model import Table
from interwell.core.project.kinds.base import Kind, fields_of, require_equal
from interwell.core.project.kinds.table import TableKind


@dataclass(frozen=True, eq=False)
class Stakes:
    x: np.ndarray
    y: np.ndarray
    time: np.ndarray
    owner: str


class StakesKind(Kind):
    name, holds = "stakes", Stakes

    def encode(self, data):
        return fields_of(data, "owner"), fields_of(data, "x", "y", "time")

    def decode(self, description, arrays, open_samples):
        require_equal(*(array.shape for array in arrays.values()))
        return Stakes(**arrays, owner=description["owner"])

    def values(self, data):
        return data.time

    def coordinates(self, data):
        return data.x, data.y

    def table(self, data):
        return Table({"X": data.x, "Y": data.y, "Time": data.time})

    def export_formats(self, data):
        return TableKind().export_formats(self.table(data))

    def export(self, data, path, origin, progress, frame):
        return TableKind().export(self.table(data), path, origin, progress, frame)
