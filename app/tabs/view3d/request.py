"""Deciding what the 3D tab shows, from the session at one moment. Any thread may read it."""

from functools import cached_property

from ....core.messages import tr
from ....core.model import Cube, Points, Surface, SurfaceStack
from ....core.project.recipes.base import Reference
from ....views.theme import theme
from ...layers import drawn_role, layer_for, layer_of, realizations_of, roles_where
from ...session import Session
from ..logs import log_names, modelled_log
from ..session_state import SessionSnapshot
from .choices import Bodies, Choices
from .surfaces import Opening

Eye = tuple[float, float]
"""Where the camera stands, in shares of the way across the inlines and the crosslines."""


class Request(SessionSnapshot):
    """The user's choices, with whatever they leave open decided."""

    def __init__(self, session: Session, eye: Eye) -> None:
        super().__init__(session)
        self.choices, self.zone_colour, self.eye = Choices.of(session.display), theme().zone, eye

    def is_categorical(self, reference: Reference) -> bool:
        """Whether its values stand for categories."""
        return bool(getattr(self.contents.load(reference), "categories", ()))

    @cached_property
    def doubt_cube(self) -> Cube | None:
        """The unknown weight or the error of the ticked cube."""
        return self.load(self.doubt_of(self.display.cube), Cube)

    @cached_property
    def relief(self) -> Reference | None:
        """The grid that the scene is built around, when the map shows one that has no place in the survey."""
        focus = self.display.focus
        data = self._gridded(focus)
        if focus is None or data is None or (isinstance(data, Points) and (data.on_lines or not len(data))):
            return None
        if data.measure.is_structure or self.contents.role(focus) == "horizon":
            return None if self.survey and self._domain_of(focus) == self.survey.vertical.domain else focus
        if sibling := self._structure_beside(focus):
            return sibling
        can_be_draped = isinstance(data, Surface) and self.survey and self._ticked_in(self.survey.vertical.domain)
        return None if can_be_draped and self.drapes else focus

    @cached_property
    def structures(self) -> list[Reference]:
        """The ticked horizons and grids that lie on the scene's vertical axis."""
        if self.relief:
            data = self._gridded(self.relief)
            return self._ticked_in(self._domain_of(self.relief)) if data and data.measure.is_structure else []
        return self._ticked_in(self.survey.vertical.domain) if self.survey else []

    @property
    def drapes(self) -> bool:
        """Unless it is asked for, the seismic is not draped: along a picked reflection it is nearly one colour."""
        is_seismic = self.display.focus == self.display.seismic
        return not is_seismic if self.choices.drape is None else self.choices.drape

    @cached_property
    def drape(self) -> Reference | None:
        """What colours the surfaces in place of their height: whatever the map shows."""
        focus = self.display.focus
        if focus is None or focus == self.relief or not self.drapes:
            return None
        if layer_for(drawn_role(self.contents, focus)).is_volume:
            return None if self.relief else focus
        return focus if layer_of(self.contents.load(focus)).is_grid and focus not in self.structures else None

    @cached_property
    def realizations(self) -> int:
        """How many there are to step through in what is on show; 0 if there are none."""
        counts = (realizations_of(self, each) for each in (self.relief, self.drape, *self.structures))
        return next(filter(None, counts), 0)

    @cached_property
    def slices(self) -> dict[int, int]:
        """The index of each slice on show, by axis."""
        if self.survey is None or self.relief or not (self.display.cube or self.display.seismic):
            return {}
        if self.survey.is_line:
            return {self.survey.x.shape.index(1): 0}
        # Unless it is asked for, a time slice gives way to whatever it would hide.
        is_empty = not (self.structures or self.shows_bodies or self.shows_zone_volume)
        level = is_empty if self.choices.sample is None else self.choices.sample
        return {
            axis: self.index(axis) for axis, on in enumerate((self.choices.inline, self.choices.crossline, level)) if on
        }

    def opening(self, eye: Eye) -> Opening | None:
        """What is cut out of every horizon but the lowest, so that the camera sees what lies between them."""
        if not self.choices.cut_away or self.survey is None:
            return None
        if self.shows_bodies or self.shows_zone_volume:
            return Opening()
        shares = {axis: index / max(self.survey.shape[axis] - 1, 1) for axis, index in self.slices.items() if axis < 2}
        sides = [(shares[axis], eye[axis] > shares[axis]) if axis in shares else None for axis in (0, 1)]
        return Opening(*sides) if any(sides) else None

    @property
    def has_volume(self) -> bool:
        """Whether a 3D property cube is in the scene."""
        return self.cube is not None and not self.cube.survey.is_line and not self.relief

    @property
    def kinds_of_bodies(self) -> dict[Bodies, str]:
        """Those that suit the ticked cube, with their titles."""
        if self.cube and self.cube.categories:
            return {"off": tr("None"), "every": tr("Of every category"), "one": tr("Of one category")}
        return {"off": tr("None"), "above": tr("Above the cut-off"), "below": tr("Below the cut-off")}

    @property
    def bodies(self) -> Bodies:
        """A cube of numbered bodies is shown as bodies, unless that was turned off."""
        if self.choices.bodies in self.kinds_of_bodies:
            return self.choices.bodies
        return "every" if (self.display.cube or "").endswith("/bodies") else "off"

    @property
    def shows_bodies(self) -> bool:
        """Whether the cube's bodies are drawn."""
        return self.has_volume and self.bodies != "off"

    @property
    def shows_zone_volume(self) -> bool:
        """Whether the error zones are drawn as a volume."""
        return self.has_volume and self.choices.zone_volume and self.doubt_cube is not None

    @cached_property
    def cut_off(self) -> float:
        """The chosen one, or else the middle of the colour scale; for categories, the index of one."""
        assert self.display.cube is not None and self.cube is not None
        chosen = self.choices.cut_offs.get(self.display.cube)
        if self.cube.categories:
            return float(min(max(round(chosen or 0), 0), len(self.cube.categories) - 1))
        low, high = self.scale(self.display.cube).limits
        return float(f"{(low + high) / 2:.2g}") if chosen is None else chosen

    @cached_property
    def logs(self) -> list[str]:
        """Those of the ticked wells, the commonest first."""
        return log_names(self.wells)

    @cached_property
    def modelled_log(self) -> str:
        """The log that the ticked cube spreads, which then shares its colours."""
        return modelled_log(self.cube, self.logs)

    @cached_property
    def log(self) -> str:
        """The one that colours the wells; empty for none."""
        if self.choices.log in ("", *self.logs):
            return self.choices.log
        if self.relief:
            return ""
        return self.modelled_log if self.survey else next(iter(self.logs), "")

    def _ticked_in(self, domain: str | None) -> list[Reference]:
        """Structures whose domain is unknown go together, and without seismic they go with any other."""

        def lies_in_it(reference: Reference) -> bool:
            data, own = self._gridded(reference), self._domain_of(reference)
            if data is None or not (data.measure.is_structure or self.contents.role(reference) == "horizon"):
                return False
            return own == domain or (self.survey is None and None in (own, domain))

        return list(filter(lies_in_it, self.shown("horizon", *roles_where(lambda layer: layer.is_grid))))

    def _domain_of(self, reference: Reference) -> str | None:
        """A horizon that does not say is on the seismic's axis."""
        data, is_horizon = self._gridded(reference), self.contents.role(reference) == "horizon"
        return (data.domain if data else None) or (self.survey.vertical.domain if self.survey and is_horizon else None)

    def _structure_beside(self, reference: Reference) -> Reference | None:
        """A spread or a probability is best seen on the surface that it is about."""
        item = self.contents.item(reference)
        grids = (item.reference(part) for part in item.parts if part.role == "surface")
        found = (grid for grid in grids if (data := self._gridded(grid)) and data.measure.is_structure)
        return next(found, None) if self.drapes else None

    def _gridded(self, reference: Reference | None) -> Surface | SurfaceStack | Points | None:
        data = self.contents.load(reference) if reference else None
        return data if isinstance(data, Surface | SurfaceStack | Points) else None
