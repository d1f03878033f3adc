"""Wells with known true times are tied."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter1d

from interwell.core.errors import DataError
from interwell.core.model import Checkshots, Cube, Head, VerticalAxis, Well, WellPath
from interwell.core.progress import Progress
from interwell.core.wells.ties import build
from interwell.core.wells.ties.results import compare
from interwell.core.wells.ties.time_depth import Edits

from . import scoring
from .flawed_field import flawed_field
from .scoring import error_of, rms, tied, with_checkshots_moved, with_well

FIELD = flawed_field(50, wells=5, phase=160.0)
ALONE = replace(FIELD, wells=FIELD.wells[:1], horizons={})


@cache
def usual():
    return tied(FIELD)


def said(tie):
    return " ".join(map(str, tie.notes))


def test_flawed_wells_are_tied_and_the_polarity_is_found():
    found = usual()
    assert error_of(FIELD, found.ties) < 1.5 < 3 < error_of(FIELD, found.ties, "start")
    assert found.polarity == "reversed" and abs(found.wavelet.degrees % 360 - 160) < 30
    assert all(tie.grade in ("good", "fair") and tie.after > 0.6 for tie in found.ties.values())
    assert "predicted from GR, PHIE" in said(found.ties["W2"])


@pytest.mark.parametrize("lacking", ["checkshots", "horizons"])
def test_any_one_kind_of_evidence_may_be_missing(lacking):
    field = FIELD.without_checkshots() if lacking == "checkshots" else replace(FIELD, horizons={})
    assert error_of(field, tied(field).ties) < 1.5


def test_the_order_of_the_wells_does_not_matter():
    again = tied(replace(FIELD, wells=FIELD.wells[::-1]))
    for name, tie in usual().ties.items():
        np.testing.assert_allclose(again.ties[name].curve.position, tie.curve.position, atol=1e-6)


def test_wells_beyond_those_that_settle_the_wavelet_are_tied_too(monkeypatch):
    monkeypatch.setattr(build, "_MOST_IN_CONSENSUS", 3)
    ties = tied(FIELD).ties
    assert error_of(FIELD, ties) < 1.5 and all(tie.uses_seismic for tie in ties.values())


@pytest.mark.parametrize("by", [-16, 16])
def test_a_lone_well_comes_back_from_moved_checkshots_which_are_named(by):
    (tie,) = tied(with_checkshots_moved(ALONE, 0, by)).ties.values()
    assert error_of(FIELD, {"W1": tie}) < 2 and "checkshots disagree" in said(tie)


def test_a_wrong_top_and_a_wrong_checkshot_are_named_and_do_no_harm():
    shots, tops = FIELD.wells[0].checkshots, FIELD.wells[2].tops
    field = with_well(FIELD, 0, checkshots=replace(shots, twt=shots.twt + 7 * (np.arange(len(shots.twt)) == 4)))
    ties = tied(with_well(field, 2, tops={**tops, "Base": tops["Base"] + 30})).ties
    assert f"not used: at {shots.depth[4]:.0f} m" in said(ties["W1"]) and "Top Base misses" in said(ties["W3"])
    assert error_of(FIELD, ties) < error_of(FIELD, usual().ties) + 0.3


def test_interval_velocity_stays_within_its_bound_whatever_the_checkshots_say():
    shots = FIELD.wells[0].checkshots
    slow = with_well(ALONE, 0, checkshots=replace(shots, twt=shots.twt[0] + 1.3 * (shots.twt - shots.twt[0])))
    (tie,) = tied(slow.with_noise(), velocity_bound=0.02).ties.values()
    logged = np.interp(tie.curve.md, tie.logs.md, tie.logs.has_sonic, 0, 0) == 1
    change = (np.diff(tie.baseline) / np.diff(tie.curve.position) - 1)[logged[:-1] & logged[1:]]
    assert np.median(np.abs(change)) == pytest.approx(0.02, abs=0.002)


@pytest.mark.parametrize("seismic", ["noise", "upside down", "dead"])
def test_seismic_that_says_nothing_leaves_wells_at_their_checkshots_and_tops(seismic):
    values = {"noise": FIELD.with_noise().seismic.values, "upside down": FIELD.seismic.values[..., ::-1]}
    cube = replace(FIELD.seismic, values=values.get(seismic, np.zeros_like(FIELD.seismic.values)))
    found = tied(replace(FIELD, seismic=cube))
    assert "stay at their checkshots and tops" in str(found.verdict[0]) and not found.uses_seismic
    misties = [each for tie in found.ties.values() for each in tie.misties]
    assert np.median([abs(each.unexplained) for each in misties if each.observation.kind == "top"]) < 1
    shots, tops = (
        np.mean([each.after for each in found.ties["W1"].misties if each.observation.kind == kind])
        for kind in ("checkshot", "top")
    )
    assert shots < 0 < tops, "it lies between the two, which disagree here"
    (alone,) = tied(replace(ALONE, seismic=cube)).ties.values()
    assert abs(alone.shift) < 1.5


def test_a_blind_tie_does_not_depend_on_the_curve_that_is_left_out():
    well = FIELD.wells[1]
    moved = replace(well.curves[0], md=well.curves[0].md + 8)
    spoiled = tied(with_well(FIELD, 1, curves=(moved, *well.curves[1:])))
    md = FIELD.truth["W2"][0]
    blind = [each.retied("W2", Progress(), without="PHIE").curve.at(md) for each in (usual(), spoiled)]
    assert rms(blind[0] - blind[1]) < 0.3 < 1 < rms(usual().ties["W2"].curve.at(md) - spoiled.ties["W2"].curve.at(md))


@pytest.mark.parametrize("curve", ["DT", "Velocity", "Impedance"])
def test_a_blind_tie_of_an_elastic_curve_has_no_sonic(curve):
    tie = usual().retied("W1", Progress(), without=curve)
    assert not tie.logs.has_sonic.any() and error_of(FIELD, {"W1": tie}) < 2.5


def test_pins_hold_a_shift_moves_and_the_correlation_follows():
    found = usual()
    tie, top = found.ties["W3"], FIELD.wells[2].tops["Top"]
    assert compare(tie.trace, tie.reflections, tie.curve, found.wavelet).correlation == tie.after
    assert (
        compare(tie.trace, tie.reflections, tie.curve.edited(Edits(8.0)), found.wavelet).correlation < tie.after - 0.3
    )
    pin = top, float(tie.curve.at(top)) + 6
    assert found.retied("W3", Progress(), edits=Edits(3.0, [pin])).curve.at(top) == pytest.approx(pin[1])
    moved = found.retied("W3", Progress(), edits=Edits(3.0)).curve
    assert moved.at(top) - tie.curve.at(top) == pytest.approx(3, abs=0.3)
    with pytest.raises(DataError, match="cross"):
        found.retied("W3", Progress(), edits=Edits(pins=[pin, (top + 50, pin[1] - 1)]))


def test_seismic_in_depth_gets_a_depth_shift():
    well, survey = replace(FIELD.wells[4], tops={}), FIELD.seismic.survey
    logs = usual().ties[well.name].logs
    depth = well.path.at(logs.md)[2]
    trace = gaussian_filter1d(np.nan_to_num(logs.log_impedance, nan=np.nanmean(logs.log_impedance)), 16, order=3)
    feet = VerticalAxis(depth[0] / 0.3048, 10.0, 190, "depth", "ft")
    values = np.interp(feet.values * 0.3048 - 14, depth, trace).astype(np.float32)
    cube = Cube(replace(survey, vertical=feet), np.tile(values, (*survey.x.shape, 1)))
    (tie,) = tied(replace(FIELD, seismic=cube, wells=[well], horizons={})).ties.values()
    assert tie.shift * 0.3048 == pytest.approx(14, abs=1.5) and tie.grade == "good"


def test_odd_wells_get_a_curve_and_spoil_nothing():
    model = FIELD.wells[2]
    path, curves = model.path, model.curves
    bend = path.at(curves[0].md[600])
    level = WellPath(
        np.r_[0, curves[0].md[600], path.md[-1]],
        np.r_[path.x[0], bend[0], bend[0] + 200],
        np.r_[path.y[0], bend[1], bend[1]],
        np.r_[path.tvdss[0], bend[2], bend[2] - 10],
    )
    odd = [
        Well("bare", Head(400, 400, 30)),
        Well("one shot", Head(500, 400, 30), checkshots=Checkshots(np.array([1000.0]), np.array([800.0]), "tvdss")),
        replace(model, name="far", track=replace(path, x=path.x + 1e5)),
        replace(model, name="short", curves=tuple(replace(c, md=c.md[:3], values=c.values[:3]) for c in curves)),
        replace(model, name="flat", curves=tuple(replace(c, values=0 * c.md + np.nanmean(c.values)) for c in curves)),
        replace(model, name="blank", curves=tuple(replace(c, values=c.values * np.nan) for c in curves)),
        replace(model, name="rising", track=level, tops={}),
    ]  # fmt: skip
    ties = tied(replace(FIELD, wells=[*FIELD.wells, *odd])).ties
    assert all(np.isfinite([tie.curve.position, tie.curve.error]).all() for tie in ties.values())
    assert {ties[name].grade for name in ("bare", "one shot", "far", "short", "flat", "blank")} == {"untested"}
    assert error_of(FIELD, ties) < 1.5
    assert abs(ties["rising"].curve.at(model.tops["Top"]) - ties["W3"].curve.at(model.tops["Top"])) < 2


def test_the_reference_field_is_tied():
    field = scoring.rough()
    assert error_of(field, tied(field).ties) < 1.5
