"""Wells on the bins of a small survey."""

from interwell.core.model import Head, Well

from ..seismic.geometry import turned_survey

SURVEY = turned_survey(12, 14)


def well_at(inline, crossline, name="A", kb=0.0, **more):
    return Well(name, Head(SURVEY.x[inline, crossline], SURVEY.y[inline, crossline], kb), **more)
