"""The shape of the invented field: a faulted dome, and the velocities that turn its times into depths."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from ..model import Floats, Survey, VerticalAxis
from .random_fields import gaussian_field
from .settings import FieldSettings

# In m and ms, as is usual in a 3D survey. Like every figure in this module, judgements.
BIN_SIZE = 25.0
SAMPLE_STEP = 2.0
CREST = (0.52, 0.42)
"""As shares of the survey's inlines and crosslines."""

# X and Y of the first bin, of the size of UTM coordinates, and how far the survey is turned anticlockwise.
_ORIGIN = (612_000.0, 6_487_000.0)
_ROTATION = np.radians(12.0)
# The regional velocity law v(z) = v₀ + k z: v₀ in m/s, and k in 1/s.
_SURFACE_VELOCITY, _VELOCITY_GRADIENT = 1800.0, 0.6
# The fault plane's run for each ms of two-way time, which makes it dip at about 60°.
_FAULT_METRES_PER_MS = 0.9


def synthetic_survey(settings: FieldSettings) -> Survey:
    """Square bins, turned a little from north, with a record centred near two seconds."""
    inline, crossline = np.indices((settings.inlines, settings.crosslines))
    x, y = _to_world(inline, crossline)
    vertical = VerticalAxis(2000.0 - SAMPLE_STEP * (settings.samples // 2), SAMPLE_STEP, settings.samples)
    numbers = 1001 + np.arange(settings.inlines), 2001 + np.arange(settings.crosslines)
    return Survey(*numbers, x, y, np.ones(x.shape, bool), vertical)


@dataclass(frozen=True, eq=False)
class Structure:
    """Maps on the survey's bins, in ms. Methods take `bins`, any index into those maps that broadcasts with time."""

    survey: Survey
    unfaulted_top: Floats
    thickness: Floats
    throw: Floats
    fault_time: Floats
    """Where the fault plane crosses each trace; rock above that is thrown down."""
    slowness: Floats
    """Travel time over that of the regional velocity law."""
    fault_trace: Floats
    """Rows of X and Y."""

    @classmethod
    def simulate(cls, settings: FieldSettings, random: np.random.Generator) -> Self:
        """A Gaussian dome roughened by random fields, cut by a normal fault whose throw dies out toward its tips."""
        survey = synthetic_survey(settings)
        shape, record = survey.x.shape, SAMPLE_STEP * settings.samples
        north, east = np.meshgrid(np.linspace(0, 1, shape[0]), np.linspace(0, 1, shape[1]), indexing="ij")
        along, across = (east - CREST[1]) + 0.45 * (north - CREST[0]), (north - CREST[0]) - 0.3 * (east - CREST[1])
        dome = np.exp(-((along / 0.42) ** 2) - (across / 0.34) ** 2)
        relief = dome + 0.045 * gaussian_field(random, shape, (3, 3)) + 0.012 * gaussian_field(random, shape, (8, 8))
        thickness = min(60.0, 0.3 * record) * (1.04 - 0.14 * dome + 0.045 * gaussian_field(random, shape, (2, 3)))
        top = 2000.0 - thickness.mean() / 2 - min(48.0, 0.19 * record) * (relief - 0.55)

        def fault_east(north: Floats) -> Floats:
            return 0.60 + 0.2 * north + 0.025 * np.sin(6 * north)

        beyond = east - fault_east(north)
        along_strike = np.cos(np.pi / 2 * ((north - 0.42) / 0.5).clip(-1, 1)) ** 1.5
        throw = settings.fault * min(17.0, 0.07 * record) * along_strike * np.exp(-beyond.clip(0) / 0.3)
        fault_time = top + beyond * (shape[1] - 1) * BIN_SIZE / _FAULT_METRES_PER_MS
        stations = np.linspace(0, 0.9, 13)
        trace = np.column_stack(_to_world(stations * (shape[0] - 1), fault_east(stations) * (shape[1] - 1)))
        slowness = 1 + 0.0008 * gaussian_field(random, shape, (1, 1)).astype(float)
        return cls(survey, top, thickness, throw, fault_time, slowness, trace)

    def horizon(self, share: float) -> Floats:
        """The time of the reservoir's top (0), its base (1), or a level between."""
        unfaulted = self.unfaulted_top + share * self.thickness
        return self.fault_time.clip(unfaulted, unfaulted + self.throw)

    def level(self, bins: Any, time: Floats) -> Floats:
        """The stratigraphic level, (time less the throw − top) / thickness: the reservoir runs from 0 to 1."""
        restored = time - self.throw[bins] * (time < self.fault_time[bins])
        return (restored - self.unfaulted_top[bins]) / self.thickness[bins]

    def time(self, bins: Any, tvdss: Floats) -> Floats:
        """Two-way time in ms under v = v₀ + k z: t = (2000 / k) ln(1 + k z / v₀), times the local slowness."""
        regional = 2000 / _VELOCITY_GRADIENT * np.log1p(_VELOCITY_GRADIENT * tvdss / _SURFACE_VELOCITY)
        return regional * self.slowness[bins]

    def depth(self, bins: Any, time: Floats) -> Floats:
        """TVDSS in m, the inverse of `time`: z = (v₀ / k) (exp(k t / 2000) − 1), with t over the local slowness."""
        return _SURFACE_VELOCITY / _VELOCITY_GRADIENT * np.expm1(_VELOCITY_GRADIENT * time / self.slowness[bins] / 2000)

    def place(self, shares: Floats) -> tuple[Floats, Floats]:
        """X and Y of rows that give shares of the survey's inlines and crosslines."""
        return _to_world(*(shares * (np.array(self.survey.x.shape) - 1)).T)


def _to_world(inline: np.ndarray, crossline: np.ndarray) -> tuple[Floats, Floats]:
    cos, sin = BIN_SIZE * np.cos(_ROTATION), BIN_SIZE * np.sin(_ROTATION)
    return _ORIGIN[0] + crossline * cos - inline * sin, _ORIGIN[1] + crossline * sin + inline * cos
