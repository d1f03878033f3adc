"""Levels, wells' places on them, and logs averaged over them."""

from dataclasses import replace

import numpy as np
import pytest

from interwell.core.model import Checkshots, Curve, Deviation, Head, VerticalAxis, Well
from interwell.core.progress import Progress
from interwell.core.seismic.levels import Layering
from interwell.core.seismic.trace_finder import TraceFinder
from interwell.core.wells.positions import place_wells
from interwell.core.wells.upscaling import upscale

from ..cubes.geometry import TIME, plane, turned_survey

SURVEY = turned_survey(12, 14)
IN_DEPTH = turned_survey(12, 14, VerticalAxis(1000.0, 2.0, 60, "depth", "m"))
TOP = plane(SURVEY.x, SURVEY.y)
EVERYWHERE = np.s_[:, :]


def well_at(inline, crossline, name="A", kb=0.0, **more):
    return Well(name, Head(SURVEY.x[inline, crossline], SURVEY.y[inline, crossline], kb), **more)


def upscaled(well, md, values, survey=IN_DEPTH):
    layering, placed = Layering.between((), survey), place_wells([well], survey.vertical)
    return upscale(placed, [Curve("X", "", md, values)], TraceFinder(survey), layering, 40.0, Progress())


def test_levels_are_proportional_between_horizons_and_parallel_beyond():
    base = TOP + 20 + np.arange(14)
    layering = Layering.between([base, TOP], SURVEY)
    first, last = layering.horizon_levels
    np.testing.assert_allclose(layering.level_at(EVERYWHERE, 0.75 * TOP + 0.25 * base), 0.75 * first + 0.25 * last)
    np.testing.assert_allclose(layering.level_at(EVERYWHERE, TOP - 7), first - 7)
    np.testing.assert_allclose(layering.position_of(EVERYWHERE, last + 5), base + 5)


def test_crossing_horizons_leave_every_sample_on_one_level():
    layering = Layering.between([TOP, TOP + 12 - 1.5 * np.arange(14), TOP + 30], SURVEY)
    levels = layering.levels_of_samples(EVERYWHERE).reshape(12, 14, -1)
    assert (np.diff(levels) > 0).all() and levels.min() >= 0 and levels.max() <= layering.count - 1 + 1e-3
    for sample in range(0, TIME.count, 7):
        np.testing.assert_allclose(
            layering.position_of(EVERYWHERE, levels[..., sample]), TIME.values[sample], atol=1e-3
        )


def test_flattening_lines_up_a_dipping_wave():
    layering = Layering.between([TOP], SURVEY)
    flat = layering.flatten(EVERYWHERE, np.sin((TIME.values - TOP[..., None]) / 4))
    level = np.arange(20, 100)
    assert np.abs(flat[:, level] - np.sin((level - layering.horizon_levels[0]) / 4)).max() < 0.005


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


def test_checkshots_are_borrowed_from_the_nearest_well_by_depth_below_sea_level():
    near = well_at(1, 1, "Near", 100.0, checkshots=Checkshots(np.array([100.0, 2100]), np.array([0.0, 1600])))
    far = well_at(11, 13, "Far", checkshots=Checkshots(np.array([0.0, 2000]), np.array([0.0, 1000])))
    (placed,) = place_wells([well_at(2, 2, kb=20.0)], TIME, [far, near])
    assert placed.borrowed_from == "Near"
    assert placed.at([1020.0, 3020.0])[2] == pytest.approx([800, 2400])
    assert placed.shifted(3.0).at([1020.0])[2] == pytest.approx(803)


def test_a_depth_cube_counts_from_its_datum_in_its_own_unit():
    (placed,) = place_wells([well_at(2, 2, kb=50.0)], VerticalAxis(0.0, 10.0, 900, "depth", "ft", datum=202.4))
    assert placed.at([2895.6])[2] == pytest.approx(10_000)


def test_checkshots_that_end_early_go_on_with_the_velocities_of_a_deeper_well():
    deep = well_at(9, 9, "Deep", checkshots=Checkshots(np.array([0.0, 1000, 3000]), np.array([0.0, 1000, 2000])))
    short = well_at(2, 2, tops={"Base": 2500.0}, checkshots=Checkshots(np.array([0.0, 1000]), np.array([0.0, 1020])))
    (placed,) = place_wells([short], TIME, [deep])
    assert placed.at([500.0, 2000.0])[2] == pytest.approx([510, 1520]) and placed.deepest_timed == 3000
