"""The trace that a point on a well's path belongs to."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..model import Flags, Floats, Indices, Survey


@dataclass(frozen=True, eq=False)
class TraceFinder:
    """Finds the nearest bin that has a trace, in a survey that may have holes and a ragged edge."""

    survey: Survey

    def nearest(self, x: Floats, y: Floats) -> tuple[Indices, Indices, Floats]:
        """Inline index, crossline index and distance. A hole, as under a platform, counts as inside the survey."""
        inline, crossline, distance = self.survey.nearest_bin(x, y)
        empty = np.flatnonzero(~self.survey.present[inline, crossline])
        if len(empty):
            tree, edge_bins, outline = self._edge
            gap, found = tree.query(np.column_stack([x[empty], y[empty]]))
            distance[empty] = np.where(outline[inline[empty], crossline[empty]], distance[empty], gap)
            inline[empty], crossline[empty] = edge_bins[found].T
        return inline, crossline, distance

    @cached_property
    def _edge(self) -> tuple[Any, Indices, Flags]:
        """The traces that border on empty bins, and the survey with its holes filled."""
        from scipy.ndimage import binary_erosion, binary_fill_holes
        from scipy.spatial import KDTree

        present = self.survey.present
        edge = present & ~binary_erosion(present)
        tree = KDTree(np.column_stack([self.survey.x[edge], self.survey.y[edge]]))
        return tree, np.argwhere(edge), binary_fill_holes(present)
