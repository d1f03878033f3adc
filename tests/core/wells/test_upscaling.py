"""Logs averaged over levels."""

from dataclasses import replace

import numpy as np

from interwell.core.model import Curve, Deviation, VerticalAxis
from interwell.core.progress import Progress
from interwell.core.seismic.levels import Layering
from interwell.core.seismic.trace_finder import TraceFinder
from interwell.core.wells.positions import place_wells
from interwell.core.wells.upscaling import upscale

from ..seismic.geometry import turned_survey
from .placing import well_at

IN_DEPTH = turned_survey(12, 14, VerticalAxis(1000.0, 2.0, 60, "depth", "m"))


def upscaled(well, md, values, survey=IN_DEPTH):
    layering, placed = Layering.between((), survey), place_wells([well], survey.vertical)
    return upscale(placed, [Curve("X", "", md, values)], TraceFinder(survey), layering, 40.0, Progress())


def test_a_log_is_averaged_over_each_level_not_sampled():
    md = np.arange(1010, 1100, 0.05)
    logs = upscaled(well_at(3, 4, kb=10.0), md, md + np.sin(2 * np.pi * md))
    np.testing.assert_allclose(logs.values[2:85, 0], 1010 + np.arange(2, 85), atol=0.03)
    assert np.isnan(logs.values[92:]).all() and set(logs.bins[:, 0]) == {3 * 14 + 4, -1}


def test_a_gap_stays_a_gap_whether_null_or_unlisted():
    md = np.r_[np.arange(1000, 1040, 0.2), np.arange(1060, 1100, 0.2)]
    values = upscaled(well_at(3, 4), md, np.where((md > 1010) & (md < 1020), np.nan, 1.0)).values[:, 0]
    assert np.isnan(values[[12, 18, 42, 58]]).all() and (values[[5, 25, 65]] == 1).all()


def test_a_deviated_well_meets_a_different_trace_at_each_depth():
    slant = Deviation(np.array([0.0, 1000, 1000.01]), np.array([0.0, 0, 45]), np.full(3, 60.0))
    md = np.arange(1000, 1160, 0.2)
    bins = upscaled(well_at(5, 1, deviation=slant), md, md).bins[:, 0]
    # The crosslines run toward azimuth 60, 12.5 m apart.
    assert bins[[1, 25, 50, 100]].tolist() == [5 * 14 + 1 + steps for steps in (0, 2, 4, 8)]


def test_a_well_in_a_hole_is_inside_the_survey_and_one_past_a_ragged_edge_is_not():
    present = np.ones((12, 14), bool)
    present[2:7, 2:12] = present[9:, :] = False
    survey, md = replace(IN_DEPTH, present=present), np.arange(1000.0, 1100)
    assert present.flat[upscaled(well_at(4, 7), md, md, survey).bins[50, 0]]
    assert np.isnan(upscaled(well_at(11, 7), md, md, survey).values).all()
