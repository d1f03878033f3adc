"""Seeing and correcting what an item's numbers mean."""

from dataclasses import replace
from functools import partial
from typing import Any, Literal

from PySide6.QtWidgets import QWidget

from ...core.messages import message, tr, translatable
from ...core.model import Cube, LengthUnit, Points, Polylines, Surface, SurfaceStack
from ...core.model.units import Measure
from ...core.project.recipes.base import Reference
from ...core.project.restating import restated, with_axis
from ...core.settings import Settings, setting
from ..session import Session
from .settings_dialog import SettingsDialog

Holding = Literal["depth", "elevation", "time", "negative_time", "md", "other"]

# What each choice says of the values, and its title.
_HOLDINGS: dict[Holding, tuple[Measure, str]] = {
    "depth": (Measure(domain="depth", direction="down"), translatable("Depths below sea level (TVDSS)")),
    "elevation": (Measure(domain="depth", direction="up"), translatable("Elevations, negative below sea level")),
    "time": (Measure(domain="time", direction="down"), translatable("Two-way times")),
    "negative_time": (Measure(domain="time", direction="up"), translatable("Two-way times, written as negative")),
    "md": (Measure(domain="md", direction="down"), translatable("Measured depths")),
    "other": (Measure(), translatable("Something else, such as a thickness")),
}
# The choices whose unit is a length, and those whose unit is a time.
_LENGTHS, _TIMES = ("depth", "elevation", "md"), ("time", "negative_time")


class Levels(Settings):
    """What the user can say of values that may be vertical."""

    holds: Holding = setting(
        "other",
        "The values are",
        "No number changes. Results that were made from them go out of date.",
        choices={key: title for key, (_, title) in _HOLDINGS.items()},
    )
    length_unit: LengthUnit = setting(
        "m", "Unit", "That of the values.", choices={"m": "Metres", "ft": "Feet"}, when={"holds": _LENGTHS}
    )
    time_unit: Literal["ms", "s"] = setting(
        "ms", "Unit", "That of the values.", choices={"ms": "Milliseconds", "s": "Seconds"}, when={"holds": _TIMES}
    )
    unit: str = setting("", "Unit", "That of the values.", when={"holds": ("other",)})

    @staticmethod
    def of(measure: Measure) -> dict[str, Any]:
        """The fields that show a measure. A structure of unknown domain starts as one in depth."""
        known = Measure(domain=measure.domain or "depth", direction="down" if measure.is_downward else "up")
        fitting = (key for key, (each, _) in _HOLDINGS.items() if each == known)
        return {
            "holds": next(fitting, "other") if measure.domain or measure.direction else "other",
            "length_unit": "ft" if measure.unit == "ft" else "m",
            "time_unit": "s" if measure.unit == "s" else "ms",
            "unit": measure.unit,
        }

    def measure(self, quantity: str) -> Measure:
        """What the fields say."""
        unit = self.length_unit if self.holds in _LENGTHS else self.time_unit if self.holds in _TIMES else self.unit
        return replace(_HOLDINGS[self.holds][0], quantity=quantity, unit=unit)


class GridValues(Levels):
    """Those of a grid."""

    quantity: str = setting("", "Quantity", "Its name on colour bars and axes.")


class _Column(Settings):
    column: str | None = setting(None, "Column", "Each column has facts of its own.", unset="the main one")


class PointValues(Levels, _Column):
    """Those of one column of a table."""


class Blanking(Settings):
    """What lines do to a map."""

    blanks: Literal["outside", "inside"] | None = setting(
        "outside",
        "As a boundary",
        "Where a map is left blank.",
        choices={"outside": "Blank outside", "inside": "Blank inside"},
        unset="as each line says",
    )


class LineValues(Blanking, Levels):
    """For lines that have a Z."""


class CubeValues(Settings):
    """What the user can say of a cube."""

    axis: Literal["ms", "m", "ft"] = setting(
        "ms",
        "Vertical axis",
        "No number changes. Results that were made from them go out of date.",
        choices={"ms": "Two-way time, ms", "m": "Depth, m", "ft": "Depth, ft"},
    )
    datum: float = setting(0.0, "Datum", "Height of the axis's zero above sea level.", unit="m")
    quantity: str = setting("", "Quantity", "Its name on colour bars and axes.")
    unit: str = setting("", "Unit", "That of the values.")


def measure_dialog(session: Session, reference: Reference, parent: QWidget) -> SettingsDialog:
    """A dialog that corrects the facts of a cube, a grid, points or lines, as one undoable edit."""
    contents = session.contents
    data, item, name = contents.load(reference), contents.item(reference), contents.name(reference)
    assert isinstance(data, Cube | Surface | SurfaceStack | Points | Polylines)

    def apply(said: Settings) -> None:
        if parts := restated(contents, reference, _corrected(data, said)):
            session.edit(message("Edit {item}", item=name), lambda edit: edit.restate(item, parts))

    dialog = SettingsDialog(tr("Units and domain: {item}", item=name), _shown(data), apply, parent)
    if isinstance(data, Points):
        column = dialog.form.editor("column")
        column.offer(list(data.columns))
        column.changed.connect(partial(_show_column, dialog, data))
    return dialog


def _shown(data: Cube | Surface | SurfaceStack | Points | Polylines) -> Settings:
    if isinstance(data, Cube):
        axis = data.survey.vertical
        return CubeValues(axis=axis.unit, datum=axis.datum, quantity=data.quantity, unit=data.unit)
    if isinstance(data, Polylines):
        blanks: Any = "outside" if not any(data.blank_inside) else "inside" if all(data.blank_inside) else None
        has_z = any(line.shape[1] > 2 for line in data.lines)
        return LineValues(blanks=blanks, **Levels.of(data.measure)) if has_z else Blanking(blanks=blanks)
    if isinstance(data, Points):
        return PointValues(**Levels.of(data.measure))
    return GridValues(quantity=data.quantity, **Levels.of(data.measure))


def _show_column(dialog: SettingsDialog, points: Points) -> None:
    column = dialog.form.editor("column").value()
    for name, value in Levels.of(points.measure_of(column) if column else points.measure).items():
        dialog.form.editor(name).set_value(value)


def _corrected(data: Any, said: Settings) -> Any:
    match said:
        case CubeValues():
            domain: Literal["time", "depth"] = "time" if said.axis == "ms" else "depth"
            axis = replace(data.survey.vertical, domain=domain, unit=said.axis, datum=said.datum)
            return replace(with_axis(data, axis), quantity=said.quantity, unit=said.unit)
        case Blanking():
            if isinstance(said, LineValues):
                z = said.measure("")
                data = replace(data, unit=z.unit, domain=z.domain, direction=z.direction)
            flags = {"outside": (), "inside": (True,) * len(data.lines), None: data.blank_inside}[said.blanks]
            return replace(data, blank_inside=flags) if any(flags) or any(data.blank_inside) else data
        case PointValues(column=str(column)):
            return data.with_column_measures({column: said.measure(column)})
    assert isinstance(said, Levels)
    return data.measuring(said.measure(said.quantity if isinstance(said, GridValues) else data.quantity))
