"""The models among which blind wells choose."""

from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from ...model import Ellipse, Floats
from ...seismic.filters import smoothed
from ...seismic.levelled import AMPLITUDE, Source
from ..settings import CubeSettings
from ..solver.double_kriging import Signs, Weighting
from ..study import Study

# Of the wells' spacing: how far from a well its nugget and its finest detail reach. A stack smooths for blind wells a
# whole spacing away, where most cells lie within half of one, so it keeps more of the detail; but thin beds do not
# reach further than so many bins just because the wells are far apart. Judgements.
_NUGGET_RANGE, _NUGGET_RANGE_IN_STACK, _DETAIL_IN_BINS = 0.15, 0.35, 20
# Up to the first number of wells, all are used; past it, each trace uses the second. Judgements.
_ALL_WELLS_UP_TO, _NEAREST_WELLS = 32, 24
# From this share of distance up, weights stay tame without the sign constraint, and one solve is enough. A judgement.
_UNCONSTRAINED_BLEND = 0.7


@dataclass(frozen=True)
class Weights:
    """One way to weigh the wells, in the user's units."""

    source: Source
    window: float
    blend: float
    range: float
    nugget: float = 0.0
    ellipse: Ellipse | None = None
    """In place of the study's."""

    @classmethod
    def settled(cls, study: Study, settings: CubeSettings, source: Source | None = None) -> Self:
        """What the settings say, with safe values for what they leave open."""
        blend = {"published": 0.0, "distance": 1.0}.get(settings.method, settings.blend)
        is_published = settings.method == "published"
        return cls(
            source or settings.attribute or AMPLITUDE,
            settings.window or study.usual_window,
            0.75 if blend is None else blend,
            study.extent if is_published else settings.range or 2 * study.well_spacing,
            0.0 if is_published else settings.nugget or 0.0,
        )

    @property
    def uses_seismic(self) -> bool:
        """Whether the covariance has a seismic term."""
        return self.blend < 1

    def weighting(self, study: Study, settings: CubeSettings) -> Weighting:
        """The same in the solver's terms. The nugget is a share n of the whole variance, so it adds n / (1 − n)."""
        by_rule = settings.exclusion and settings.method == "published"
        signs: Signs = "any" if self.blend >= _UNCONSTRAINED_BLEND else "exclusion" if by_rule else "non_negative"
        return Weighting(
            study.layering.half_window(self.window),
            replace(
                study.covariance,
                ellipse=self.ellipse or study.covariance.ellipse,
                range=self.range,
                sill=self.blend,
                nugget=self.nugget / (1 - self.nugget),
            ),
            nugget_range(study, in_stack=settings.stacks),
            signs,
            settings.correlations and self.uses_seismic,
            most_wells(study, settings),
        )


@dataclass(frozen=True)
class Smoothing:
    """Beds too thin to carry from one well to the next are smoothed away from the wells."""

    width: float = 0.0
    """In periods of the seismic."""
    kept: float = 0.0
    """The share of the unsmoothed log that is carried all the same."""

    def carried(self, logs: Floats, study: Study) -> Floats:
        """The part of the logs that is kriged: smooth + kept · (log − smooth). The last two axes are level and well."""
        if not self.width:
            return logs
        smooth = np.swapaxes(smoothed(np.swapaxes(logs, -1, -2), self.width * study.period_in_levels), -1, -2)
        return smooth + self.kept * (logs - smooth)


@dataclass(frozen=True)
class Candidate:
    """One model: its weights, the smoothing of its logs, and the strength of its trend."""

    weights: Weights
    smoothing: Smoothing = field(default_factory=Smoothing)
    trend: float = 0.0

    @property
    def uses_seismic(self) -> bool:
        """Whether the weights or a trend do."""
        return self.weights.uses_seismic or self.trend > 0


# Those that are tried. Judgements.
SMOOTHINGS = (Smoothing(), Smoothing(0.06), Smoothing(0.15, 0.3), Smoothing(0.35, 0.15))


def nugget_range(study: Study, *, in_stack: bool = False) -> float:
    """The distance over which a well's nugget and detail fall to 1/e."""
    longer = min(_NUGGET_RANGE_IN_STACK * study.well_spacing, _DETAIL_IN_BINS * study.survey.bin_size)
    return max(_NUGGET_RANGE * study.well_spacing, in_stack * longer)


def most_wells(study: Study, settings: CubeSettings) -> int:
    """The size of the search neighbourhood."""
    return settings.most_wells or (_ALL_WELLS_UP_TO if len(study.wells) <= _ALL_WELLS_UP_TO else _NEAREST_WELLS)
