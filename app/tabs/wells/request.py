"""Deciding what the Wells tab shows, from the session at one moment. Any thread may read it."""

from functools import cached_property
from typing import ClassVar, Literal

import numpy as np

from ....core.messages import tr
from ....core.model import Well
from ....core.model.names import natural_order
from ....core.project.recipes.base import Reference
from ....core.seismic.sections import SectionLine
from ....core.wells.logs.families import family_of
from ....views.numbers import with_unit
from ...session import Session
from ..logs import log_names, modelled_log
from ..session_state import SessionSnapshot, StoredChoices

Axis = Literal["seismic", "tvdss", "md"]
Order = Literal["name", "east", "north", "section"]
PickKey = tuple[str, bool]
"""A top's or a horizon's name, and whether it is a horizon."""


class Choices(StoredChoices):
    """What the user has chosen in the Wells tab."""

    tab: ClassVar[str] = "wells"

    logs: tuple[str, ...] | None = None
    axis: Axis | None = None
    order: Order = "name"
    flatten: PickKey | None = None
    cube: bool = True
    seismic: bool = True


class Request(SessionSnapshot):
    """The user's choices, with whatever they leave open decided."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.choices = Choices.of(session.display)
        self.error = session.zone_source(session.display.cube, "error")

    @cached_property
    def row(self) -> tuple[Well, ...]:
        """The ticked wells from left to right, with or without a position."""
        wells = sorted(self._wells_among(self.shown("well")), key=lambda well: natural_order(well.name))
        if self.order == "name":
            return tuple(wells)
        return tuple(sorted(wells, key=lambda well: self._place_in_order(well) if well.is_located else np.inf))

    @cached_property
    def horizons(self) -> list[Reference]:
        """The ticked ones."""
        return self.shown("horizon")

    @cached_property
    def logs(self) -> list[str]:
        """Those of the wells in the row, the commonest first."""
        return log_names(self.row)

    @cached_property
    def modelled_log(self) -> str:
        """The log that the ticked cube spreads; empty if the wells lack it."""
        return modelled_log(self.cube, self.logs)

    @cached_property
    def shown_logs(self) -> list[str]:
        """Those that get a track."""
        if self.choices.logs is None:
            # Of curves that are equally common, those known to describe the rock come first.
            usual = sorted(self.logs, key=lambda name: (-self._count(name), family_of(name) in (None, "caliper")))
            return [self.modelled_log] if self.modelled_log else usual[:2]
        return [name for name in self.logs if name in self.choices.logs]

    @cached_property
    def axes(self) -> dict[Axis, str]:
        """Those that the data allows, the most useful first."""
        offered: dict[Axis, str] = {}
        if self.survey and (vertical := self.survey.vertical).domain == "depth" and self.wells:
            offered["seismic"] = with_unit(tr("Depth"), vertical.unit)
        elif self.survey and any(well.checkshots or well.tie for well in self.all_wells):
            offered["seismic"] = with_unit(tr("Time"), "ms")
        if self.wells:
            offered["tvdss"] = with_unit(tr("TVDSS"), "m")
        return offered | {"md": with_unit(tr("Measured depth"), "m")}

    @property
    def axis(self) -> Axis:
        """The chosen vertical axis if it is on offer, or else the first."""
        return self.choices.axis if self.choices.axis in self.axes else next(iter(self.axes))

    @property
    def orders(self) -> dict[Order, str]:
        """Those on offer, with their titles."""
        offered: dict[Order, str] = {"name": tr("By name"), "east": tr("West to east"), "north": tr("South to north")}
        return offered | {"section": tr("Along the section line")} if self._section else offered

    @property
    def order(self) -> Order:
        """The chosen order if it is on offer, or else by name."""
        return self.choices.order if self.choices.order in self.orders else "name"

    @cached_property
    def picks(self) -> list[PickKey]:
        """What the panel can be flattened on: tops from the shallowest down, and then horizons."""
        depths: dict[str, list[float]] = {}
        for well in self._wells_among(self.contents.references("well")):
            for name, md in well.tops.items():
                depths.setdefault(name, []).append(md)
        tops = [(name, False) for name in sorted(depths, key=lambda name: float(np.median(depths[name])))]
        return tops + [(self.contents.name(horizon), True) for horizon in self.horizons]

    @property
    def flatten(self) -> PickKey | None:
        """The top or horizon that the wells hang on, if any."""
        return self.choices.flatten if self.choices.flatten in self.picks else None

    @cached_property
    def _section(self) -> SectionLine | None:
        corners = self.display.section_line
        return SectionLine.through(self.survey, corners) if self.survey and len(set(corners)) > 1 else None

    def _count(self, log: str) -> int:
        return sum(well.curve(log) is not None for well in self.row)

    def _place_in_order(self, well: Well) -> float:
        x, y = well.path.x[-1], well.path.y[-1]
        if self.order == "section" and self._section:
            return float(self._section.project(x, y)[0])
        return float(x if self.order == "east" else y)

    def _wells_among(self, references: list[Reference]) -> list[Well]:
        """Beside a result's cube, on the time–depth curves with which it was built."""
        return [well for each in references if (well := self._located.get(each) or self.load(each, Well))]
