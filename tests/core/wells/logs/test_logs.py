"""Logs are recognised, mended and predicted."""

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter1d

from interwell.core.model import Curve, Head, Well
from interwell.core.wells.logs.acoustic import acoustic_logs
from interwell.core.wells.logs.conditioning import condition_logs, on_grid
from interwell.core.wells.logs.derived import derived_names, with_derived
from interwell.core.wells.logs.families import family_of, standard_values

MD = np.arange(2000, 2400, 0.25)
CAVE = np.abs(MD - 2200) < 4


def rock(seed):
    rng = np.random.default_rng(seed)
    porosity = 0.15 + 0.25 * gaussian_filter1d(rng.standard_normal(len(MD)), 8)
    noise = 1 + 0.01 * rng.standard_normal((2, len(MD)))
    return {"PHIE": porosity, "DT": (200 + 450 * porosity) * noise[0], "RHOB": (2.65 - 1.65 * porosity) * noise[1]}


def well_of(logs, name="W", md=MD):
    return Well(name, Head(0, 0), tuple(Curve(key, "", md, values) for key, values in logs.items()))


def alone(logs, **more):
    conditioned = condition_logs(well_of(logs))
    return acoustic_logs(conditioned, [conditioned], **more)


@pytest.mark.parametrize(
    ("family", "names"),
    [
        ("sonic", "DT dtco AC DT_EDIT DT:2 DT1 АК ДТ Vp"),
        ("density", "RHOB ZDEN RHOZ ГГКп ГГК-П Плотность"),
        ("caliper", "CALI HCAL ДС"),
        (None, "DTS DTSM DT_S DRHO AI_rel RHO_MA PERM TVD"),
    ],
)
def test_mnemonics_are_recognised(family, names):
    assert {family_of(name) for name in names.split()} == {family}


@pytest.mark.parametrize(
    ("unit", "value"),
    [("us/m", 250), ("мкс/м", 250), ("US/F", 76.2), ("µs/ft", 76.2), ("m/s", 4000), ("km/s", 4), ("", 76.2), ("", 250),
     ("", 4000), ("us/m", 76.2)],
)  # fmt: skip
def test_a_sonic_in_any_unit_or_a_wrong_one_is_the_same_slowness(unit, value):
    assert standard_values(Curve("DT", unit, MD[:3], np.full(3, float(value))), "sonic") == pytest.approx(250)


def test_the_grid_keeps_a_logs_mean_and_its_long_gaps():
    values, grid = np.where(CAVE, np.nan, 3 * MD), np.arange(2001, 2399, 0.5)
    regular = on_grid(MD, values, grid)
    np.testing.assert_allclose(regular[np.abs(grid - 2200) > 4.3], 3 * grid[np.abs(grid - 2200) > 4.3])
    assert np.isnan(regular[np.abs(grid - 2200) < 3.9]).all()


def test_washouts_spikes_and_impossible_values_give_way_to_the_rock():
    true = rock(0)
    sonic = true["DT"] + 110 * CAVE
    sonic[[300, 301]], sonic[1200:1204] = 520, 20
    found = alone(true | {"DT": sonic, "RHOB": 1000 * (true["RHOB"] - 0.4 * CAVE)})
    impedance = np.interp(found.md, MD, np.log(1e6 / true["DT"] * true["RHOB"]))
    assert np.nanmax(np.abs(found.log_impedance - impedance)) < 0.06
    assert "Washouts" in str(found.notes[0]) and "Spikes" in str(found.notes[1])
    assert not alone(true).notes


def test_a_coal_in_a_hole_of_full_gauge_is_kept():
    true = rock(0)
    coal = true | {"DT": true["DT"] + 110 * CAVE, "RHOB": true["RHOB"] - 0.8 * CAVE}
    in_gauge, caved = (condition_logs(well_of(coal | {"CALI": 8.5 + more * CAVE})) for more in (0, 4))
    assert not in_gauge.removed["washout"].any()
    assert caved.removed["washout"][np.abs(caved.md - 2200) < 3].all()


def test_a_line_drawn_to_the_surface_is_no_measurement():
    sonic = rock(0)["DT"]
    sonic[:400] = np.linspace(400, sonic[400], 400)
    found = alone({"DT": sonic})
    assert found.md[found.has_sonic][0] == pytest.approx(2100, abs=1)


def test_a_missing_sonic_is_predicted_from_other_wells_and_that_is_said():
    true = rock(1)
    field = [condition_logs(well_of(rock(0), "A")), condition_logs(well_of({"PHIE": true["PHIE"]}, "B"))]
    found = acoustic_logs(field[1], field)
    assert np.nanstd(found.slowness - np.interp(found.md, MD, true["DT"])) < 0.2 * true["DT"].std()
    assert not found.has_sonic.any() and "predicted from PHIE" in str(found.notes[0])


def test_with_no_sonic_or_density_porosity_stands_in_with_its_sign():
    true = rock(0)
    found = alone({"GR": true["DT"], "PHIE": true["PHIE"]})
    assert (found.stand_in, found.is_signed) == ("PHIE", True)
    assert np.corrcoef(found.log_impedance[:-1], np.interp(found.md[:-1], MD, true["PHIE"]))[0, 1] < -0.99
    assert not alone({"GR": true["DT"]}).is_signed


def test_impedance_and_velocity_are_offered_where_there_is_a_sonic():
    wells = [well_of({"DT": np.full(len(MD), 100.0), "RHOB": np.full(len(MD), 2500.0)}), well_of({"GR": MD}, "B")]
    assert derived_names(wells) == ["Impedance", "Velocity"] and not derived_names(wells[1:])
    for name, value in (("Impedance", 3048 * 2.5), ("Velocity", 3048)):
        first, second = with_derived(wells, name.lower())[0]
        assert first.curve(name).values == pytest.approx(value) and second.curve(name) is None
