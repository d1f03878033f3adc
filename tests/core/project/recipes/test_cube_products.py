"""What is made from a cube, against closed forms and plain NumPy."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import ndimage

from interwell.core.errors import DataError
from interwell.core.model import Checkshots, Cube, Curve, Deviation, Head, VerticalAxis, Well
from interwell.core.progress import Progress
from interwell.core.project.recipes.base import Workspace
from interwell.core.project.recipes.cubes.attribute_cube import AttributeCube
from interwell.core.project.recipes.cubes.bodies import ReservoirBodies
from interwell.core.project.recipes.cubes.horizon_slice import HorizonSlice
from interwell.core.project.recipes.cubes.interval_map import IntervalMap
from interwell.core.project.recipes.cubes.predicted_logs import PredictedLogs
from interwell.core.project.recipes.cubes.zones import Zones
from interwell.core.seismic.attributes import attribute_of
from tests.core.seismic.geometry import crooked_line, cube_of, plane, turned_survey

SURVEY = turned_survey(70, 75)
BIN_AREA = 25 * 12.5
TOP = plane(SURVEY.x, SURVEY.y) - 15
BETWEEN = {"top": "top", "base": "top", "base_offset": 40.0}


def made(recipe, **data):
    data = {"top": SURVEY.as_map(TOP)} | data
    return recipe.compute(Workspace(data.__getitem__), Progress())


def values(outcome, part):
    return outcome.parts[part].data.values


def timed_well(name, bins, velocity):
    depth = np.array([100.0, 4000.0])
    return Well(name, Head(SURVEY.x[bins], SURVEY.y[bins]), checkshots=Checkshots(depth, 2000 * depth / velocity))


def below_top(survey=SURVEY, **details):
    return cube_of(survey, lambda x, y, time: time - plane(x, y) + 15, **details)


def test_mean_and_net_of_a_ramp_are_exact_between_samples():
    recipe = IntervalMap(cube="cube", cut_off=27.3, velocity=3000, **BETWEEN)
    outcome = made(recipe, cube=below_top())
    for part, expected in {"mean": 20, "gross": 60, "net": 12.7 * 1.5, "net_to_gross": 12.7 / 40}.items():
        np.testing.assert_allclose(values(outcome, part), expected, rtol=1e-4)
    np.testing.assert_allclose(values(made(recipe.changed(side="below"), cube=below_top()), "net"), 27.3 * 1.5, 1e-4)


def test_thickness_takes_each_wells_velocity_at_that_well_and_blends_between():
    wells = {"slow": timed_well("slow", (10, 10), 2000), "fast": timed_well("fast", (50, 60), 3000)}
    wells["untimed"] = Well("untimed", Head(SURVEY.x[30, 35], SURVEY.y[30, 35]))
    gross = values(made(IntervalMap(cube="cube", wells=tuple(wells), **BETWEEN), cube=below_top(), **wells), "gross")
    assert [gross[10, 10], gross[30, 35], gross[50, 60]] == pytest.approx([40, 50, 60])


def test_net_follows_the_velocity_down_the_interval():
    middle = TOP[10, 10] + 20
    shots = Checkshots(np.array([100, middle, middle + 400]), np.array([100, middle, middle + 200]))
    well = replace(timed_well("A", (10, 10), 2000), checkshots=shots)
    outcome = made(IntervalMap(cube="cube", wells=("A",), cut_off=20, **BETWEEN), cube=below_top(), A=well)
    assert values(outcome, "net")[10, 10] == pytest.approx(40, abs=1)
    assert values(outcome, "gross")[10, 10] == pytest.approx(60, abs=1)


def test_a_depth_cube_in_feet_needs_no_wells():
    survey = turned_survey(70, 75, VerticalAxis(1000.0, 2.0, 60, "depth", "ft"))
    outcome = made(IntervalMap(cube="cube", **BETWEEN), cube=below_top(survey))
    np.testing.assert_allclose(values(outcome, "gross"), 40 * 0.3048)


def test_gaps_and_pinch_outs_are_not_counted_as_rock():
    cube, base = below_top(), TOP + 40
    cube.values[5, 5] = np.nan
    base[6, 6], base[7, 7] = TOP[6, 6] - 9, np.nan
    recipe = IntervalMap(cube="cube", top="top", base="base", cut_off=10, velocity=2000)
    net = values(made(recipe, cube=cube, base=SURVEY.as_map(base)), "net")
    np.testing.assert_allclose(np.diag(net)[4:9], [30, np.nan, 0, np.nan, 30], atol=1e-3)


@pytest.mark.parametrize(
    ("quantity", "expected"), [("ASP", ("above", 0.4, 0.3)), ("αПС", ("above", 0.4, 0.3)), ("GR", ("below", 0.5, 0.7))]
)
def test_cut_offs_left_on_auto(quantity, expected):
    cube = cube_of(SURVEY, lambda x, y, time: np.where(time < 1040, 0.1, 0.9), quantity=quantity)
    chosen = made(ReservoirBodies(cube="cube", velocity=2000), cube=cube).chosen
    assert (chosen.side, chosen.cut_off, chosen.seal_cut_off) == expected


@pytest.mark.parametrize("survey", [SURVEY, crooked_line()], ids=["cube", "line"])
def test_bodies_found_tile_by_tile_are_those_of_the_whole_cube(survey):
    noise = ndimage.gaussian_filter(np.random.default_rng(3).normal(size=survey.shape), 2)
    cube = Cube(survey, (noise / noise.std()).astype(np.float32))
    recipe = ReservoirBodies(cube="cube", cut_off=1.0, seal_cut_off=-0.5, velocity=3000, coloured=3)
    outcome = made(recipe, cube=cube)

    labels, count = ndimage.label(cube.values > 1)
    metres = np.broadcast_to(np.r_[1.5, np.full(58, 3.0), 1.5], survey.shape)
    sizes = ndimage.sum_labels(metres, labels, 1 + np.arange(count))
    scale = survey.bin_size if survey.is_line else BIN_AREA / 1e6
    table = outcome.parts["volumes"].data.columns
    assert outcome.report["count"] == count > 4
    np.testing.assert_allclose(list(table.values())[1], np.sort(sizes)[::-1][:200] * scale)
    largest = labels == 1 + sizes.argmax()
    np.testing.assert_array_equal(values(outcome, "bodies") == 0, largest)
    assert np.nanmax(values(outcome, "bodies")) == 3
    np.testing.assert_array_equal(values(outcome, "plan").ravel() == 0, largest.any(axis=2).ravel())
    np.testing.assert_allclose(values(outcome, "net").ravel(), (metres * (labels > 0)).sum(axis=2).ravel())
    assert table["Mean"][0] == pytest.approx(np.average(cube.values[largest], weights=metres[largest]))
    assert table["Top"][0] == max(1000 + 2 * np.nonzero(largest)[2].min() - 1, 1000)
    np.testing.assert_array_equal(values(outcome, "classes") == 1, cube.values < -0.5)


def test_a_body_between_horizons_has_the_intervals_volume_and_none_is_no_error():
    recipe = ReservoirBodies(cube="cube", cut_off=-100, velocity=3000, **BETWEEN)
    assert made(recipe, cube=below_top()).report["reservoir"] == pytest.approx(70 * 75 * BIN_AREA * 60)
    nothing = made(recipe.changed(cut_off=100), cube=below_top())
    assert len(nothing.parts["volumes"].data) == 0
    assert "Nothing" in str(nothing.notes[0])


@pytest.mark.parametrize(
    ("recipe", "cause"),
    [
        (IntervalMap(cube="cube", **BETWEEN), "checkshots"),
        (IntervalMap(cube="cube", velocity=2000, top="top", base="top"), "interval is empty"),
        (IntervalMap(cube="facies", velocity=2000), "categories"),
        (IntervalMap(cube="blank", velocity=2000), "no values"),
        (ReservoirBodies(cube="cube", velocity=2000, cut_off=1, seal_cut_off=2), "would be both"),
        (HorizonSlice(cube="cube", horizon="top", offset=500), "no values along"),
        (Zones(source="facies"), "categories"),
    ],
)
def test_refusals_name_the_cause(recipe, cause):
    blank = cube_of(SURVEY, lambda x, y, time: np.nan * time)
    with pytest.raises(DataError, match=cause):
        made(recipe, cube=below_top(), facies=below_top(categories=("A",)), blank=blank)


def test_an_attribute_cube_is_the_attribute_of_every_trace():
    seismic = cube_of(SURVEY, lambda x, y, time: np.sin(2 * np.pi * (time - plane(x, y)) / 20))
    outcome = made(AttributeCube(seismic="seismic", attribute="envelope"), seismic=seismic)
    assert outcome.chosen.period == pytest.approx(20, rel=0.03)
    expected = attribute_of(seismic.values, "envelope", outcome.chosen.period / 2)
    np.testing.assert_allclose(values(outcome, "attribute"), expected, atol=1e-6)


def test_zones_on_a_slice_have_their_area_and_specks_are_dropped():
    def nearness(x, y, time):
        return time - plane(x, y) + 15 - np.hypot(x - SURVEY.x[35, 37], y - SURVEY.y[35, 37]) / 100

    cube = cube_of(SURVEY, nearness)
    cube.values[3, 3] = 7.1
    outcome = made(Zones(source="cube", horizon="top", offset=10, threshold=7), cube=cube)
    assert outcome.parts["areas"].data.columns["Area"] == pytest.approx([np.pi * 0.3**2], rel=2e-3)
    assert made(Zones(source="top")).report["share"] == pytest.approx(0.25, abs=0.03)


def test_predicted_logs_follow_a_slanted_well_and_a_planned_one_borrows_checkshots():
    cube = cube_of(SURVEY, lambda x, y, time: time + 0 * x, quantity="PHI", unit="%")
    slanted = replace(
        timed_well("slanted", (20, 20), 2000),
        deviation=Deviation(np.array([0.0, 1100.0]), np.full(2, 20.0), np.zeros(2)),
        checkshots=Checkshots(np.array([100.0, 4000.0]), np.array([100.0, 4000.0]), "tvdss"),
        curves=(Curve("PHI", "%", np.array([0.0, 1080.0]), np.array([0.0, 2160.0])),),
    )
    wells = {"slanted": slanted, "planned": Well("planned", Head(SURVEY.x[9, 9], SURVEY.y[9, 9], 30.0))}
    wells["far"] = Well("far", Head(0.0, 0.0))
    outcome = made(PredictedLogs(cube="cube", wells=tuple(wells)), cube=cube, **wells)
    (predicted, measured), (planned,) = (part.data.curves for part in outcome.parts.values())
    np.testing.assert_allclose(predicted.values, predicted.md * np.cos(np.radians(20)), atol=1e-3)
    np.testing.assert_allclose(measured.values, np.where(measured.md <= 1080, 2 * measured.md, np.nan))
    assert (predicted.name, predicted.md[-1], planned.md[0], planned.md[-1]) == ("PHI_PRED", 1100, 1030, 1148)
    assert outcome.report["missed"] == ["far"]
