"""The session at one moment, for a tab to compose its picture from in the background."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from typing import TypeVar
from weakref import WeakKeyDictionary

from ...core.errors import DataError, InterwellError
from ...core.messages import tr
from ...core.model import Cube, Surface, Survey, Well
from ...core.project.contents import Contents
from ...core.project.recipes.base import Reference
from ...views.colours import ColourScale
from ..display import Display

Wanted = TypeVar("Wanted")

SLICES = ("inline", "crossline", "sample")
"""The fields of `Display` that place the slices, in the order of a cube's axes."""

# Wells on the ties of each result's cube. Views tell wells apart by identity, so these are made once.
_tied: WeakKeyDictionary[Contents, dict[Reference, dict[Reference, Well]]] = WeakKeyDictionary()


class Snapshot(ABC):
    """Made on the window's thread; any thread may read it."""

    def __init__(
        self, contents: Contents, display: Display, survey: Survey | None, doubts: Mapping[Reference, Reference | None]
    ) -> None:
        self.contents, self.display, self.survey, self._doubts = contents, display, survey, doubts

    def shown(self, *roles: str) -> list[Reference]:
        """What is ticked among these roles, cubes aside."""
        return [reference for reference in self.contents.references(*roles) if reference in self.display.shown]

    def load(self, reference: Reference | None, kind: type[Wanted]) -> Wanted | None:
        """The data, if it is of this class."""
        data = self.contents.load(reference) if reference else None
        return data if isinstance(data, kind) else None

    def require(self, reference: Reference, kind: type[Wanted]) -> Wanted:
        """The data, which its role says is of this class."""
        if (data := self.load(reference, kind)) is None:
            raise DataError("{item} is not the kind of data that this job needs.", item=self.contents.name(reference))
        return data

    def sibling(self, reference: Reference, key: str) -> Reference | None:
        """Another part of the same result, if it has one with this key."""
        part = self.contents.item(reference).reference(key)
        return part if part in self.contents else None

    def title(self, reference: Reference) -> str:
        """A result's main part goes by the result's name alone."""
        item = self.contents.item(reference)
        return item.name if item.parts and reference == item.reference(item.parts[0]) else self.contents.name(reference)

    @abstractmethod
    def scale(self, reference: Reference) -> ColourScale:
        """Its colour scale, with the user's changes."""

    def doubt_of(self, reference: Reference | None) -> Reference | None:
        """The unknown weight or the error that marks the zones of something shown."""
        return self._doubts.get(reference or "")

    def index(self, axis: int) -> int:
        """Where the slice across an axis of the survey stands."""
        assert self.survey is not None
        return within(getattr(self.display, SLICES[axis]), self.survey.shape[axis])

    @cached_property
    def cube(self) -> Cube | None:
        """The ticked property cube."""
        return self.load(self.display.cube, Cube)

    @cached_property
    def seismic(self) -> Cube | None:
        """The ticked seismic."""
        return self.load(self.display.seismic, Cube)

    @cached_property
    def wells(self) -> tuple[Well, ...]:
        """Those that are ticked and have a position."""
        return tuple(well for each in self.shown("well") if (well := self._located.get(each)))

    @cached_property
    def all_wells(self) -> tuple[Well, ...]:
        """Those that have a position, ticked or not."""
        return tuple(self._located.values())

    @property
    def map_unit(self) -> str:
        """That of the project's X and Y."""
        return self.contents.frame.map_unit

    def zone_label(self, reference: Reference | None) -> str:
        """What the error zones of something shown mean, for a key."""
        if self.display.zones.by == "unknown":
            return tr("Unknown weight above {threshold:.3g}", threshold=self.display.zones.threshold)
        error = self.load(self.doubt_of(reference), Cube) or self.load(self.doubt_of(reference), Surface)
        label = tr("Error above {threshold:.3g}", threshold=self.display.zones.threshold)
        return f"{label} {tr(error.unit)}".rstrip() if error else label

    @cached_property
    def _located(self) -> dict[Reference, Well]:
        """Over a result's cube, wells lie on the time–depth curves with which it was built."""
        cube, known = self.display.cube, _tied.setdefault(self.contents, {})
        if cube in known:
            return known[cube]
        loaded = {each: self.load(each, Well) for each in self.contents.references("well")}
        wells = {each: well for each, well in loaded.items() if well and well.is_located}
        if not (cube and self.contents.item(cube).recipe):
            return wells
        from ...core.project.recipes.cubes.well_ties import as_tied

        # A result that this version cannot revive, or whose ties are damaged, is still shown.
        with suppress(InterwellError):
            wells = dict(zip(wells, as_tied(self.contents.workspace, cube, list(wells.values())), strict=True))
        return known.setdefault(cube, wells)


def within(chosen: int | None, count: int) -> int:
    """A stored index made safe; None is the middle."""
    return count // 2 if chosen is None else min(max(chosen, 0), count - 1)
