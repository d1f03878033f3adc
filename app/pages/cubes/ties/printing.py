"""A page of the report for each well."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

import numpy as np

from .....core.messages import translatable
from .....core.model import Table
from .....core.wells.ties.time_depth import Edits
from .....views.scenes.drawing import Box, Frame, Measure
from .....views.scenes.marks import Mark
from .....views.scenes.report import Block, Paragraph, Plate
from .....views.ties.drawing import TieLayout
from .....views.ties.scene import TieScene
from .live import LiveTies
from .panel import summary
from .stored import StoredTies
from .tracks import tie_scene

# In pixels of the report's page, which leaves room for a well's notes and misties. A judgement.
_HEIGHT = 940


def well_pages(stored: StoredTies, live: LiveTies, edits: Mapping[str, Edits]) -> Iterator[Block | Plate]:
    """The tracks as the panel shows them at first, and under them the notes and the misties."""
    for entry in stored.wells:
        if (well := entry["item"]) not in live.ties:
            continue
        scene = tie_scene(live, well, live.ties[well].curve, [md for md, _ in edits[well].pins])[0]
        yield Plate(summary(stored, entry, edits[well]), partial(_layers, scene), _HEIGHT)
        if notes := stored.notes(entry):
            yield Paragraph(" ".join(notes))
        if len(misties := stored.table("misties", entry["name"])):
            lengths = {key: np.array(misties.columns[key], float).round(1) for key in misties.units}
            yield Table({translatable("Well top"): misties.columns["Top"], **lengths}, misties.units)


def _layers(scene: TieScene, page: Box, measure: Measure) -> Iterator[tuple[Sequence[Mark], Frame | None]]:
    return TieLayout(scene, page, scene.interval, measure).layers()
