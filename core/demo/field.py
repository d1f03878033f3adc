"""A whole invented field in memory, with the truth that a real one never reveals."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from ..model import Cube, Domain, Floats, Points, Polylines, Singles, Surface, Well
from .rocks import UNITS, RockProperties, synthetic_seismic
from .settings import FieldSettings
from .structure import CREST, Structure
from .wells import drilled_wells, older_wells

__all__ = ["Field", "FieldSettings", "make_field", "small_field"]


@dataclass(frozen=True, eq=False)
class Field:
    """Sand bodies draped over a faulted dome, with seismic in time and wells in measured depth."""

    structure: Structure
    rocks: RockProperties
    seismic: Cube
    wells: tuple[Well, ...]
    shifts: Mapping[str, float]
    """For each well with checkshots, the `time_shift` that would tie it."""
    old_wells: Points

    @cached_property
    def truth(self) -> Mapping[str, Cube]:
        """What each of the wells' curves really is everywhere."""
        times = self.seismic.survey.vertical.values
        return {
            name: _cube(self.structure, self.rocks.sampled(name, self.structure, times), name, unit)
            for name, unit in UNITS.items()
        }

    @cached_property
    def horizons(self) -> Mapping[str, Surface]:
        """The reservoir's top and base in time."""
        shares = {"Top": 0, "Base": 1}
        return {name: self._map(self.structure.horizon(share), name, "ms", "time") for name, share in shares.items()}

    @property
    def faults(self) -> Polylines:
        """The fault's trace on the reservoir's top, if there is a fault."""
        return Polylines((self.structure.fault_trace,), ("Fault",)) if self.structure.throw.any() else Polylines(())

    @property
    def boundary(self) -> Polylines:
        """A licence block round the dome."""
        corners = np.array([(-0.42, -0.36), (-0.42, 0.2), (-0.1, 0.48), (0.4, 0.48), (0.4, -0.1), (0.1, -0.36)]) + CREST
        return Polylines((np.column_stack(self.structure.place(np.vstack([corners, corners[:1]]))),), ("Licence",))

    def _map(self, values: Floats, quantity: str, unit: str, domain: Domain) -> Surface:
        surface = self.seismic.survey.as_map(values, quantity, unit, domain)
        assert isinstance(surface, Surface)
        return surface


def make_field(settings: FieldSettings | None = None) -> Field:
    """Invent a field. Each part has its own random stream, so that more wells or noise leave the geology alone."""
    settings = settings or FieldSettings()
    folding, deposition, recording, drilling, history = np.random.default_rng(settings.seed).spawn(5)
    structure = Structure.simulate(settings, folding)
    rocks = RockProperties.simulate(settings, structure, deposition)
    seismic = _cube(structure, synthetic_seismic(rocks, structure, settings, recording), "Amplitude", "")
    wells, shifts = drilled_wells(settings, structure, rocks, drilling)
    return Field(structure, rocks, seismic, wells, shifts, older_wells(structure, rocks, history))


@lru_cache(maxsize=8)
def small_field(**changes: Any) -> Field:
    """A field that takes a moment to make and spans more than one tile. Callers share it: do not write to it."""
    return make_field(replace(FieldSettings(inlines=40, crosslines=48, samples=64, wells=6, deviated=2), **changes))


def _cube(structure: Structure, values: Singles, quantity: str, unit: str) -> Cube:
    low, high = np.quantile(values[::3, ::3], [0.005, 0.995])
    return Cube(structure.survey, values, quantity, unit, usual_range=(float(low), float(high)))
