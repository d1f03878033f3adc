"""Property cubes built in memory from invented fields."""

from dataclasses import dataclass, replace

import numpy as np

from interwell.core.model import Cube, Curve, Head, VerticalAxis, Well
from interwell.core.progress import Progress
from interwell.core.project.recipes.base import Workspace
from interwell.core.project.recipes.cubes.property_cube import PropertyCube
from interwell.core.seismic.horizons import horizon_on_survey
from interwell.core.workers import Workers

from .truth import Zone


@dataclass(frozen=True)
class Job:
    seismic: Cube
    wells: tuple
    horizons: dict
    curve: str = "PHIE"
    others: tuple = ()
    """Pairs of a reference and its data."""

    @classmethod
    def on(cls, field, curve="PHIE"):
        return cls(field.seismic, field.wells, dict(field.horizons), curve)

    def but(self, **changes):
        return replace(self, **changes)

    def with_values(self, values):
        return self.but(seismic=Cube(self.seismic.survey, np.float32(values)))

    def with_logs(self, change):
        """`change(well's number, values)` gives each new log."""
        logs = [well.curve(self.curve) for well in self.wells]
        logs = [replace(log, values=change(number, log.values)) for number, log in enumerate(logs)]
        return self.but(wells=tuple(replace(well, curves=(log,)) for well, log in zip(self.wells, logs, strict=True)))

    def workspace(self, threads=None, **more):
        data = {
            "seismic": self.seismic,
            **{well.name: well for well in self.wells},
            **self.horizons,
            **dict(self.others),
        }
        return Workspace((data | more).__getitem__, workers=Workers(threads))

    def recipe(self, **settings):
        inputs = {
            "wells": tuple(well.name for well in self.wells),
            "horizons": tuple(self.horizons),
            "curve": self.curve,
        }
        return PropertyCube.checked(**{"seismic": "seismic", **inputs, **settings})

    def build(self, threads=None, progress=None, **settings):
        return self.recipe(**settings).compute(self.workspace(threads), progress or Progress())

    def study(self, **settings):
        return self.recipe(**settings).study(self.workspace(), Progress())

    def zone(self, truth):
        survey = self.seismic.survey
        return Zone(survey, *(horizon_on_survey(horizon, survey) for horizon in self.horizons.values()), truth)


def cube(outcome, part="property"):
    return outcome.parts[part].data.values


def said(outcome):
    return " ".join(map(str, outcome.notes))


def pseudo_wells(survey, truth, bins, curve="PHIE"):
    """Vertical wells whose logs are traces of a cube in depth."""
    depths = survey.vertical.values
    return tuple(
        Well(f"P-{number}", Head(survey.x[at], survey.y[at]), (Curve(curve, "", depths, np.float64(truth[at])),))
        for number, at in enumerate(map(tuple, bins), 1)
    )


def on_pads(field, places):
    """Four wells at each place, two of them on one trace. The field is taken to be in depth."""
    survey = field.seismic.survey
    in_depth = replace(survey, vertical=VerticalAxis(1900.0, 2.0, survey.vertical.count, "depth", "m"))
    bins = [(i + down, j + across) for i, j in places for down, across in ((0, 0), (0, 0), (1, 0), (0, 1))]
    return Job(Cube(in_depth, field.seismic.values), pseudo_wells(in_depth, field.truth["PHIE"].values, bins), {})
