import numpy as np
import pytest

from interwell.core.maps import sources
from interwell.core.model import Curve, Head, Well, WellPath
from interwell.core.model.log_sampling import log_at
from interwell.core.wells.preparation import flaw_notes, prepare_logs

MD = np.arange(1000.0, 1100.0, 0.25)
WAVE = 1 + 0.1 * np.sin(MD)


def well(name, curve, unit, values, md=MD):
    return Well(name, Head(0, 0), (Curve(curve, unit, md, values),))


@pytest.mark.parametrize(
    ("curve", "usual", "unit", "other", "factor"),
    [
        ("PHIE", 0.2, "V/V", "%", 100),
        ("PHIE", 0.2, "V/V", "", 100),
        ("PHIE", 0.2, "V/V", "V/V", 100),
        ("SW", 0.4, "V/V", "", 100),
        ("Кп", 20, "%", "д.ед.", 0.01),
        ("RHOB", 2.3, "г/см³", "KG/M3", 1000),
        ("DT", 90, "US/F", "мкс/м", 1 / 0.3048),
    ],
)
def test_logs_come_in_one_unit(curve, usual, unit, other, factor):
    wells = [well("A", curve, other, usual * factor * WAVE), *(well(n, curve, unit, usual * WAVE) for n in "BC")]
    points, notes = sources.from_log(wells, curve, None, None)
    assert points.unit == unit and points.values == pytest.approx([usual] * 3, rel=0.01)
    assert any(str(note).startswith(f"Converted to {unit}: A") for note in notes)
    assert "Taken as vertical, having no survey: A, B, C." in map(str, notes)


@pytest.mark.parametrize(
    ("curve", "unit", "bad"), [("PHIE", "v/v", 1.7), ("PHIE", "v/v", 0.9), ("X1", "", 655.35), ("X1", "", -999.25)]
)
def test_a_flaw_is_left_out_and_named(curve, unit, bad):
    flawed = well("A", curve, unit, np.where(MD == 1050, bad, 0.2 * WAVE))
    prepared = prepare_logs([flawed], curve)
    assert MD[np.isnan(prepared.found[0].values)].tolist() == [1050]
    assert "A (MD 1050" in str(prepared.notes[0]) and "A (MD 1050" in str(flaw_notes(flawed)[0])


def test_sound_logs_are_untouched():
    lognormal = np.exp(np.random.default_rng(1).normal(0, 2.5, len(MD)))
    coal = np.where(abs(MD - 1050.1) < 0.2, 1.3, 2.4 + 0.05 * np.sin(MD))
    streak = np.where(MD == 1050, 0.01, 0.2 * WAVE)
    for curve, unit, values in [
        ("K", "", lognormal),
        ("RT", "ohm.m", lognormal),
        ("RHOB", "g/cc", coal),
        ("PHIE", "v/v", streak),
    ]:
        prepared = prepare_logs([well("A", curve, unit, values)], curve)
        assert np.array_equal(prepared.found[0].values, values) and not prepared.notes


def test_gaps_are_not_bridged_and_codes_are_not_blended():
    md = np.r_[np.arange(10.0), np.arange(100.0, 110.0)]
    at = np.array([4.4, 4.6, 9, 50])
    np.testing.assert_allclose(log_at(Curve("GR", "API", md, md), at), [4.4, 4.6, 9, np.nan])
    np.testing.assert_array_equal(log_at(Curve("FACIES", "", md, np.where(md < 5, 1.0, 5.0)), at), [1, 5, 5, np.nan])
    wells = [well("gap", "GR", "API", md, md), well("whole", "GR", "API", np.arange(110.0), np.arange(110.0))]
    assert sources.from_log(wells, "GR", 5.0, 105.0)[0].names == ("whole",)


def test_a_hole_that_turns_up_counts_only_the_rock_in_the_interval():
    md = np.arange(0, 2000.5, 0.5)
    knots = np.array([0.0, 1000, 2000])
    track = WellPath(knots, np.array([0.0, 0, 866]), np.zeros(3), np.array([0.0, 1000, 500]))
    hole = Well("U", curves=(Curve("GR", "API", md, np.where(md < 1000, 10.0, 40.0)),), track=track)
    # 100 m of hole on the way down, and 200 m on the way up.
    for top, base in [(800.0, 900.0), (900.0, 1500.0)]:
        assert sources.from_log([hole], "GR", top, base)[0].values == pytest.approx([30], abs=0.05)


@pytest.mark.parametrize(("factor", "count"), [(100, 1), (5, 0)])
def test_unlabelled_logs_of_unlike_size_are_named(factor, count):
    wells = [well("A", "VDOL", "", 0.3 * factor * WAVE), *(well(n, "VDOL", "", 0.3 * WAVE) for n in "BC")]
    notes = prepare_logs(wells, "VDOL").notes
    assert ["in A are far greater than in B, C" in str(note) for note in notes] == [True] * count
