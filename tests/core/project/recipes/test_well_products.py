"""Ties, well sets and the next well, on an invented field whose truth is known."""

from dataclasses import replace

import numpy as np
import pytest
import shapely

from interwell.core.cubes.products.well_sets import farthest_point_order, usual_counts
from interwell.core.demo.field import small_field
from interwell.core.errors import DataError
from interwell.core.messages import message
from interwell.core.project.project import Project
from interwell.core.project.proposal import propose
from interwell.core.project.recipes.catalogue import recipe_class
from interwell.core.seismic.horizons import horizon_on_survey
from tests.core.cubes.products.drilling_oracle import DrillingOracle
from tests.core.project.recipes.built_field import run, store_field

FIELD = small_field(deviated=0, wells=7)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    with Project.create(tmp_path_factory.mktemp("built")) as project:
        ids = store_field(project, FIELD)
        yield project, ids | {"cube": run(project, "property_cube", method="published", window=30.0)}


def made(project, kind, **settings):
    item = run(project, kind, **settings)
    return project.contents.outcome(item)


def test_the_next_well_beats_nine_in_ten_random_places_and_gains_what_it_promises(built):
    outcome, survey = made(built[0], "next_well", count=3), FIELD.seismic.survey
    top, base = (horizon_on_survey(horizon, survey) for horizon in FIELD.horizons.values())
    wells = [survey.nearest_bin(well.head.x, well.head.y)[:2] for well in FIELD.wells]
    oracle, places = DrillingOracle(FIELD.seismic, top, base, wells, 30.0), outcome.parts["places"].data
    before, after = oracle.unknown(), oracle.unknown(survey.nearest_bin(places.x[0], places.y[0])[:2])
    by_chance = [oracle.unknown(bins) for bins in np.random.default_rng(0).integers(top.shape, size=(40, 2))]
    assert after < np.quantile(by_chance, 0.1)
    assert outcome.report["before"] == pytest.approx(before, rel=0.1)
    assert outcome.report["gains"][0] == pytest.approx(before - after, rel=0.3)
    assert (np.diff(places.values) <= 0).all()
    gaps = np.hypot(places.x[:, None] - places.x, places.y[:, None] - places.y)
    assert gaps[np.triu_indices(3, 1)].min() > outcome.chosen.spacing
    gain = outcome.parts["gain"].data
    assert gain.sample(places.x[0], places.y[0]) > np.quantile(gain.values, 0.9)


def test_places_stay_inside_the_area(built):
    project, ids = built
    places = made(project, "next_well", polygon=ids["Licence"], count=10).parts["places"].data
    assert shapely.contains_xy(shapely.Polygon(FIELD.boundary.lines[0]), places.x, places.y).all()


def test_the_full_well_set_is_the_cubes_own_slice_and_fewer_wells_know_less(built):
    project, ids = built
    outcome = made(project, "well_sets", offset=9.0)
    sliced = made(project, "horizon_slice", cube=f"{ids['cube']}/property", horizon=ids["Top"], offset=9.0)
    for part, expected in zip(("property", "unknown", "error"), sliced.parts.values(), strict=True):
        np.testing.assert_allclose(outcome.parts[f"{part}_3"].data.values, expected.data.values, atol=2e-3)
    few, more, every = map(set, outcome.report["sets"])
    assert few < more < every and outcome.chosen.counts == (3, 5, 7)
    assert (np.diff(outcome.parts["summary"].data.columns["Mean unknown weight"]) < 0).all()


def test_an_own_set_may_be_one_well_that_borrows_its_checkshots(built):
    project, ids = built
    outcome = made(project, "well_sets", sets=({"wells": (ids["W-07"],)},))
    assert outcome.report["sets"] == [["W-07"]]
    with pytest.raises(DataError, match="from 1 to 7 wells"):
        run(project, "well_sets", counts=(3, 8))


def test_sets_grow_from_the_middle_outward():
    assert farthest_point_order(np.array([0.0, 4, 5, 10, 10]), np.zeros(5)) == [2, 0, 3, 1, 4]
    assert [usual_counts(count) for count in (1, 2, 3, 7, 20)] == [(1,), (1, 2), (1, 2, 3), (3, 5, 7), (3, 8, 20)]


@pytest.mark.parametrize("kind", ["interval_map", "bodies", "predicted_logs"])
def test_a_dialog_opened_on_a_by_product_takes_the_property(built, kind):
    project, ids = built
    values = recipe_class(kind).proposed(project.contents.workspace, {"cube": f"{ids['cube']}/error"})
    assert values["cube"] == f"{ids['cube']}/property"


def test_an_interval_opens_between_the_cubes_horizons_and_zones_on_its_unknown_weight(built):
    project, ids = built
    interval, zones = (propose(recipe_class(kind), project.contents) for kind in ("interval_map", "zones"))
    assert (interval.top, interval.base) == (ids["Top"], ids["Base"])
    assert (zones.source, zones.horizon) == (f"{ids['cube']}/unknown", ids["Top"])


def test_ties_find_the_true_shifts_add_to_accepted_ones_and_flag_an_offset_log(tmp_path):
    field = small_field(mistie=6.0, without_checkshots=0, wells=7, samples=110)
    wells = list(field.wells)
    wells[2] = replace(wells[2], curves=tuple(replace(c, values=c.values + 900) for c in wells[2].curves))
    with Project.create(tmp_path) as project:
        ids = store_field(project, replace(field, wells=tuple(wells)))
        with project.edit(message("Edit")) as edit:
            edit.replace(ids["W-01"], replace(wells[0], time_shift=2.0))
        report = made(project, "well_ties").report
    misses = [tie["time_shift"] - field.shifts[tie["name"]] for tie in report["wells"]]
    # The wavelet can absorb part of a shift that is common to all wells.
    assert np.ptp(misses) < 1.0 and abs(np.mean(misses)) < 2.5
    assert report["offset_wells"] == pytest.approx({"W-03": 900}, rel=0.2)
