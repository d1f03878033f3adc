import math

import numpy as np
import pytest
import shapely

from interwell.core.errors import DataError
from interwell.core.model import Lattice, Polylines, SurfaceStack
from interwell.core.project.recipes.realizations.rock_volume import RockVolume
from interwell.core.reservoir.volumes import node_areas

from ..splines.fields import computed, map_of, surface_of

CONE = math.pi * 2000**2 * 100 / 3


def cone(x, y):
    return 2000 + 0.05 * np.hypot(x - 3030, y - 2980)


def volume(inputs, **settings):
    return computed(RockVolume, inputs, **settings).report["p50"]


def notes_of(outcome):
    return " ".join(map(str, outcome.notes))


@pytest.mark.parametrize("step", [50, 250])
def test_a_cones_volume_is_within_half_a_percent(step):
    assert volume({"top": surface_of(cone, step)}, contact=2100) == pytest.approx(CONE, rel=0.005)


def test_elevations_and_feet_give_the_same_cone():
    assert volume({"top": surface_of(lambda x, y: -cone(x, y))}, contact=-2100) == pytest.approx(CONE, rel=0.005)
    in_feet = volume({"top": surface_of(cone, unit="ft")}, contact=2100, map_unit="ft")
    assert in_feet == pytest.approx(CONE * 0.3048**3, rel=0.005)


def test_a_polygon_takes_its_share_of_the_cone():
    quarter = Polylines((np.array([[3030.0, 2980], [9030, 5980], [30, 8980]]),))
    assert volume({"top": surface_of(cone), "polygon": quarter}, contact=2100) == pytest.approx(CONE / 4, rel=0.005)


def test_node_areas_add_up_to_the_polygon_on_a_rotated_grid():
    lattice = Lattice(500_000, 6_500_000, 70, 110, 50, 40, 25)
    outer, hole = (shapely.Point(*lattice.to_world(24, 20)).buffer(radius) for radius in (1500, 400))
    rings = Polylines(tuple(shapely.get_coordinates(ring) for ring in (outer, hole)))
    assert node_areas(lattice, rings).sum() == pytest.approx(outer.area - hole.area, rel=1e-9)
    assert node_areas(lattice, None).sum() == pytest.approx(49 * 70 * 39 * 110)


def test_a_base_or_a_thickness_hollows_the_cone():
    top, shell = surface_of(cone), CONE * (1 - 0.6**3)
    assert volume({"top": top}, contact=2100, thickness=40) == pytest.approx(shell, rel=0.005)
    base = surface_of(lambda x, y: cone(x, y) + 40, step=60)
    assert volume({"top": top, "base": base}, contact=2100) == pytest.approx(shell, rel=0.005)


def test_a_base_in_another_unit_and_direction_is_converted():
    top = surface_of(cone, domain="depth", unit="m")
    base = surface_of(lambda x, y: -(cone(x, y) + 40) / 0.3048, domain="depth", unit="ft", direction="up")
    assert volume({"top": top, "base": base}, contact=2100) == pytest.approx(CONE * (1 - 0.6**3), rel=0.005)


def test_a_contact_may_lie_across_sea_level_from_the_whole_top():
    top = surface_of(lambda x, y: 0 * x - 100, domain="depth", unit="m")
    assert volume({"top": top}, contact=20) == pytest.approx(120 * 6000**2)


def test_p90_is_the_low_case():
    top = surface_of(cone)
    stack = SurfaceStack(top.lattice, (top.values + np.linspace(25, -25, 11)[:, None, None]).astype(np.float32))
    outcome = computed(RockVolume, {"top": stack}, contact=2100)
    cases = [outcome.report[case] for case in ("p90", "p50", "p10")]
    assert cases == pytest.approx([CONE * 0.8**3, CONE, CONE * 1.2**3], rel=0.005)
    assert map_of(outcome, "probability").sample([3000, 5000, 100], [3000, 3000, 100]) == pytest.approx([1, 6 / 11, 0])
    assert "P90 (low)" in notes_of(outcome) and "edge" not in notes_of(outcome)


def test_an_uncertain_contact_spreads_the_volumes():
    top = surface_of(cone, 200)
    stack = SurfaceStack(top.lattice, np.tile(top.values, (400, 1, 1)))
    report = computed(RockVolume, {"top": stack}, contact=2100, contact_spread=10).report
    assert [report["p90"], report["p10"]] == pytest.approx([CONE * 0.872**3, CONE * 1.128**3], rel=0.07)


def test_without_a_contact_the_trap_is_filled_to_its_spill_point():
    outcome = computed(RockVolume, {"top": surface_of(cone)})
    assert outcome.report["contact"] == pytest.approx(2000 + 0.05 * 2970, abs=3)
    assert "No contact was given" in notes_of(outcome)


@pytest.mark.parametrize(
    ("contact", "words"), [(1900, "No rock lies above"), (2180, "reaches the edge"), (2100, "as a depth")]
)
def test_a_doubtful_trap_is_pointed_out(contact, words):
    assert words in notes_of(computed(RockVolume, {"top": surface_of(cone)}, contact=contact))


@pytest.mark.parametrize(
    ("inputs", "contact", "words"),
    [
        ({"top": surface_of(cone, domain="time", unit="ms")}, 2100, "needs depths"),
        ({"top": surface_of(cone)}, -2100, "differ in sign"),
        ({"top": surface_of(cone), "polygon": Polylines((9000 + np.eye(3)[:, :2],))}, 2100, "outside the map"),
        ({"top": surface_of(cone), "base": surface_of(cone, unit="ms")}, 2100, "needs depths"),
        ({"top": surface_of(cone, domain="md", unit="m")}, 2100, "measured depths"),
        ({"top": surface_of(lambda x, y: x * np.nan)}, 2100, "blank everywhere"),
    ],
)
def test_unfit_input_is_refused(inputs, contact, words):
    with pytest.raises(DataError, match=words):
        volume(inputs, contact=contact)
