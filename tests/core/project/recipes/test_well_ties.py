"""Ties as a result, accepted on wells, and inside a property cube."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from interwell.core.errors import DataError
from interwell.core.progress import Progress
from interwell.core.project.recipes.cubes.well_ties import WellTies
from interwell.core.wells.positions import place_wells
from interwell.core.wells.ties.tables import with_ties
from tests.core.cubes.building import Job, said
from tests.core.wells.ties.flawed_field import flawed_field
from tests.core.wells.ties.scoring import rms

FIELD = flawed_field(51, wells=5)
SURVEY = FIELD.seismic.survey
HORIZONS = {f"{name.lower()}.xyz": SURVEY.as_map(times, domain="time") for name, times in FIELD.horizons.items()}
JOB = Job(FIELD.seismic, tuple(FIELD.wells), HORIZONS)


def ties_of(job=JOB, **settings):
    inputs = {"seismic": "seismic", "wells": [well.name for well in job.wells], "horizons": list(job.horizons)}
    return WellTies.checked(**inputs, **settings).compute(job.workspace(), Progress())


usual = cache(ties_of)


def time_at(outcome, well, md):
    columns = outcome.parts["time_depth"].data.columns
    assert list(columns) == ["Well", "MD", "TWT"]
    rows = np.array(columns["Well"]) == well
    return np.interp(md, columns["MD"][rows], columns["TWT"][rows])


def error_of(outcome):
    return rms(np.concatenate([time_at(outcome, well, md) - true for well, (md, true) in FIELD.truth.items()]))


def test_the_result_holds_curves_misties_and_a_verdict():
    outcome = usual()
    assert error_of(outcome) < 1.5 and "Wells that tie to the seismic: 5 of 5" in str(outcome.notes[0])
    assert (
        outcome.report["pairs"] == {"Top": "top.xyz", "Base": "base.xyz"} and len(outcome.parts["misties"].data) == 10
    )
    drift = outcome.parts["drift"].data.columns
    md, true = FIELD.truth["W1"]
    inside = (np.array(drift["Well"]) == "W1") & (drift["MD"] > md[0]) & (drift["MD"] < md[-1])
    assert 1 / np.mean(1 / drift["Interval velocity"][inside]) == pytest.approx(
        2000 * np.ptp(md) / np.ptp(true), rel=0.02
    )


def test_the_user_may_change_pairs_and_pin_a_well():
    top = FIELD.wells[1].tops["Top"]
    pinned = float(time_at(usual(), "W2", top)) + 5
    outcome = ties_of(pairs=[("Base", "")], pins=[("W2", top, pinned)])
    assert outcome.report["pairs"] == {"Top": "top.xyz"} and "take no part in the ties: base.xyz" in said(outcome)
    assert time_at(outcome, "W2", top) == pytest.approx(pinned)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"pairs": [("Top", "other")]}, "cannot be paired"),
        ({"moves": [("W9", 2)]}, "not among those tied: W9"),
        ({"curve": "NONE"}, "No well has values of the curve"),
    ],
)
def test_wrong_settings_are_refused(settings, words):
    with pytest.raises(DataError, match=words):
        ties_of(**settings)


def test_wells_that_nothing_places_are_refused():
    bare = FIELD.with_noise().without_checkshots()
    with pytest.raises(DataError, match="Nothing places these wells"):
        ties_of(Job(bare.seismic, tuple(bare.wells), {}))


def test_accepted_ties_place_wells_and_a_shift_adds_to_them():
    wells = with_ties(FIELD.wells, usual().parts["time_depth"].data)
    wells[3] = replace(wells[3], time_shift=3.0)
    for placed in place_wells(wells, SURVEY.vertical):
        md = FIELD.truth[placed.well.name][0]
        assert placed.at(md)[2] == pytest.approx(time_at(usual(), placed.well.name, md) + placed.well.time_shift)
    cube = JOB.but(wells=tuple(wells)).build()
    assert not cube.report["shifts"]
    assert time_at(cube, "W4", md) == pytest.approx(time_at(usual(), "W4", md) + 3)


def test_a_cube_of_impedance_ties_its_wells_by_tops_alone():
    job = JOB.but(wells=tuple(FIELD.without_checkshots().wells), curve="Impedance")
    outcome = job.build()
    assert (
        outcome.report["wells"] == ["W1", "W3", "W5"] and 5e3 < np.nanmean(outcome.parts["property"].data.values) < 13e3
    )
    study = outcome.chosen.study(job.workspace(), Progress())
    for placed in study.wells:
        md, true = FIELD.truth[placed.well.name]
        assert placed.at(md)[2] == pytest.approx(time_at(outcome, placed.well.name, md))
        assert rms(placed.at(md)[2] - true) < 2


@pytest.mark.parametrize("settings", [{"tie_wells": False}, {"method": "published"}])
def test_other_methods_leave_wells_at_their_checkshots(settings):
    shots = FIELD.wells[0].checkshots
    assert time_at(JOB.build(**settings), "W1", shots.depth) == pytest.approx(shots.twt)


def test_a_left_out_well_is_not_placed_by_the_modelled_curve():
    """Porosity is all that these wells have, so left out they can only lie at their borrowed checkshots."""
    job = JOB.but(wells=tuple(replace(well, curves=well.curves[:1], tops={}) for well in FIELD.wells))
    fit, _ = job.recipe().fitted(job.workspace(), Progress())
    assert fit.blind.displacement > 2 and "tied without its own PHIE" in said(outcome := job.build())
    assert outcome.report["scores"]["model"] > 1.05 * fit.blind.choice.nested_rmse


def test_the_edits_of_a_well_that_is_no_longer_chosen_are_passed_over():
    gone = "0123456789abcdef"
    edited, plain = ties_of(moves=[(gone, 8)], pins=[(gone, 1000, 900)]), ties_of()
    assert edited.report["wells"] == plain.report["wells"]
