"""What later files would change in a well that the project already has."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from ...messages import Message, message
from ...model import METRES_PER, Checkshots, Head, Well
from ...model.names import listed
from .matching import distance
from .part import WellPart

Piece = Literal["head", "path", "checkshots", "tops"]

# Metres or milliseconds; less than this is rounding. A judgement.
_ROUNDING = 0.05
# The fields of a well that each piece is made of, as they are when it is absent.
_ABSENT: dict[Piece, dict[str, object]] = {
    "head": {"head": None},
    "path": {"deviation": None, "track": None},
    "checkshots": {"checkshots": None},
    "tops": {"tops": {}},
}


@dataclass(frozen=True)
class Change:
    """Something that a well had, and that these files give otherwise. What is merely added is no change."""

    well: str
    piece: Piece
    files: tuple[str, ...]
    difference: Message
    """To stand within a sentence: "the path moves by up to 319 m"."""
    is_declined: bool = False
    """Whether the well keeps what it had."""


def changes_of(stored: Well, merged: Well, parts: Sequence[WellPart]) -> Iterator[Change]:
    """Each piece that differs, with the files that give it."""
    differences: dict[Piece, Message | None] = {
        "head": _of_heads(stored.head, merged.head),
        "path": _of_paths(stored, merged),
        "checkshots": _of_checkshots(stored.checkshots, merged.checkshots),
        "tops": _of_tops(stored, merged),
    }
    for piece, difference in differences.items():
        if difference:
            giving = (part for part in parts if any(getattr(part.well, name) for name in _ABSENT[piece]))
            yield Change(stored.name, piece, tuple(dict.fromkeys(part.source.name for part in giving)), difference)


def without(part: WellPart, piece: Piece, stored: Well) -> WellPart:
    """The part less a piece that is declined. Tops that the well does not have yet still come in."""
    if piece == "tops":
        new = {name: md for name, md in part.well.tops.items() if name not in stored.tops}
        return replace(part, well=replace(part.well, tops=new))
    return replace(part, well=replace(part.well, **_ABSENT[piece]))  # type: ignore[arg-type]


def change_notes(changes: Sequence[Change]) -> list[Message]:
    """One message for the changes that are made."""
    made = [
        message("{well} ({files}): {difference}", well=each.well, files=each.files, difference=each.difference)
        for each in changes
        if not each.is_declined
    ]
    sentence = message(
        "The files change what the project had. {changes}. Undo the import to keep it.", changes=listed(made)
    )
    return [sentence] if made else []


def _of_heads(old: Head | None, new: Head | None) -> Message | None:
    if old and new and (moved := distance(old, new)) > _ROUNDING:
        return message("the head moves by {distance:,.1f} m", distance=moved)
    if old and new and old.has_kb and abs(old.kb - new.kb) > _ROUNDING:
        return message("the KB goes from {old:g} to {new:g} m", old=old.kb, new=new.kb)
    return None


def _of_paths(old: Well, new: Well) -> Message | None:
    if not (old.deviation or old.track) or (old.deviation is new.deviation and old.track is new.track):
        return None
    # Both hang from one head, so that a head that moves is not counted twice.
    head = new.head or Head(0.0, 0.0)
    before, after = (replace(well, head=head).path for well in (old, new))
    md = np.union1d(before.md, after.md)
    east, north, down = np.subtract(before.at(md), after.at(md))
    moved = float(np.hypot(np.hypot(east, north) * METRES_PER[head.map_unit], down).max())
    return message("the path moves by up to {distance:,.1f} m", distance=moved) if moved > _ROUNDING else None


def _of_checkshots(old: Checkshots | None, new: Checkshots | None) -> Message | None:
    if old is None or new is None:
        return None
    if old.against != new.against or len(old.depth) != len(new.depth) or abs(old.depth - new.depth).max() > _ROUNDING:
        return message("{old} checkshots give way to {new} at other depths", old=len(old.depth), new=len(new.depth))
    moved = float(np.abs(old.twt - new.twt).max())
    return message("the checkshots move by up to {time:,.1f} ms", time=moved) if moved > _ROUNDING else None


def _of_tops(old: Well, new: Well) -> Message | None:
    moved = [
        f"{name} {md:.1f} → {new.tops[name]:.1f}"
        for name, md in old.tops.items()
        if abs(new.tops.get(name, md) - md) > _ROUNDING
    ]
    return message("tops move ({tops})", tops=listed(moved)) if moved else None
