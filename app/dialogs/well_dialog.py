"""Correcting a well's head and its tie by hand."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from ...core.errors import DataError
from ...core.messages import message, tr
from ...core.model import Head, Well
from ...core.settings import Settings, setting
from ..session import Session
from .settings_dialog import SettingsDialog


class WellPlace(Settings):
    """What the user can type of a well: its head and its tie shift."""

    x: float | None = setting(None, "X", "Easting of the well head, in map units.", unset="unknown")
    y: float | None = setting(None, "Y", "Northing of the well head, in map units.", unset="unknown")
    kb: float = setting(0.0, "KB", "Height of the log's zero above sea level.", unit="m")
    time_shift: float = setting(0.0, "Tie shift", "Moves the well down the seismic, in the seismic's vertical unit.")


class TiedWellPlace(WellPlace):
    """The same, for a well that has an accepted tie."""

    keep_tie: bool = setting(True, "Keep the accepted tie", "Without it, the well is placed by its checkshots.")


def well_dialog(session: Session, well_id: str, parent: QWidget) -> SettingsDialog:
    """A dialog that moves a well's head or shifts or forgets its tie, as one undoable edit."""
    well = session.contents.workspace.load(well_id, Well)
    head = well.head
    known = {"x": head.x, "y": head.y, "kb": head.kb} if head else {}
    before = (TiedWellPlace if well.tie else WellPlace)(time_shift=well.time_shift, **known)

    def apply(place: WellPlace) -> None:
        if place == before:
            return
        has_moved = (place.x, place.y, place.kb) != (before.x, before.y, before.kb)
        if has_moved and well.track is not None:
            raise DataError("The path of {well} was imported as coordinates. Import a corrected path.", well=well.name)
        moved = head
        if has_moved:
            if place.x is None or place.y is None:
                raise DataError("Give both X and Y.")
            has_kb = place.kb != before.kb or bool(head and head.has_kb)
            moved = Head(place.x, place.y, place.kb, head.map_unit if head else session.contents.frame.map_unit, has_kb)
        tie = well.tie if isinstance(place, TiedWellPlace) and place.keep_tie else None
        changed = replace(well, head=moved, time_shift=place.time_shift, tie=tie)
        session.edit(message("Edit {item}", item=well.name), lambda edit: edit.replace(well_id, changed))

    return SettingsDialog(tr("Well {well}", well=well.name), before, apply, parent)
