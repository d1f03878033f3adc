import numpy as np
import pytest

from interwell.core.errors import DataError
from interwell.core.model import Head, Well
from interwell.core.progress import Progress
from interwell.core.project.recipes.base import Workspace
from interwell.core.project.recipes.cubes.steering import Steering
from interwell.core.project.recipes.cubes.tracked_horizon import TrackedHorizon
from interwell.core.seismic.horizons import horizon_on_survey
from tests.core.seismic.geometry import cube_of, turned_survey
from tests.core.seismic.steering.folded import folded

FIELD = folded((14, 70, 110), seed=2, fold=5, throw=6)
SURVEY = FIELD.seismic.survey
TRUE = 1000 + 4 * FIELD.depth_of(55)
SEED = {"x": SURVEY.x[5, 10], "y": SURVEY.y[5, 10], "position": TRUE[5, 10]}
WELLS = {
    f"W{j}": Well(f"W{j}", Head(SURVEY.x[7, j], SURVEY.y[7, j]), tops={"Sand": TRUE[7, j] + miss})
    for j, miss in ((5, -5), (25, 0), (60, 6))
}


def tracked(**settings):
    workspace = Workspace({"seismic": FIELD.seismic, **WELLS}.__getitem__)
    outcome = TrackedHorizon.checked(seismic="seismic", **settings).compute(workspace, Progress())
    return horizon_on_survey(outcome.parts["horizon"].data, SURVEY), outcome.parts["confidence"].data.values


@pytest.mark.parametrize("start", [{"seeds": [SEED]}, {"top": "sand", "wells": tuple(WELLS)}])
def test_a_horizon_is_tracked_across_a_fault_and_doubted_there(start):
    horizon, confidence = tracked(**start)
    is_near = np.abs(horizon - TRUE) <= SURVEY.vertical.step
    assert is_near.mean() > 0.93
    at_fault = np.abs(np.gradient(TRUE, axis=1)) > 8
    assert confidence[at_fault].mean() < confidence[~at_fault].mean() - 0.05


def test_an_erased_part_is_blank():
    horizon, _ = tracked(seeds=[SEED], follow="event", erased=[[(-5, -5), (260, -5), (260, 110), (-5, 110)]])
    np.testing.assert_array_equal(np.isnan(horizon), (SURVEY.x < 260) & (SURVEY.y < 110))


@pytest.mark.parametrize(
    ("settings", "complaint"),
    [
        ({}, "Give a seed"),
        ({"seeds": [SEED, SEED | {"position": 5.0}]}, "Seed 2 is not on the seismic"),
        ({"seeds": [SEED | {"x": -900.0}]}, "Seed 1 is not on the seismic"),
        ({"top": "Chalk", "wells": tuple(WELLS)}, "meets the top Chalk"),
    ],
)
def test_a_start_that_cannot_be_used_is_refused(settings, complaint):
    with pytest.raises(DataError, match=complaint):
        tracked(**settings)


def test_tilted_beds_give_their_dip_and_their_levels_in_every_tile():
    survey = turned_survey()

    def flat_time(x, y, time):
        return time - 0.015 * (x - 500_000) + 0.02 * (y - 6_500_000)

    cube = cube_of(survey, lambda *place: np.cos(flat_time(*place) * 2 * np.pi / 16))
    parts = Steering(seismic="cube").compute(Workspace({"cube": cube}.__getitem__), Progress()).parts
    levels, dip, coherence = (part.data.values[:, :, 20:40] for part in parts.values())
    np.testing.assert_allclose(dip, 25, rtol=0.03)
    assert parts["dip"].data.unit == "ms/km" and coherence.min() > 0.98
    assert np.std(levels - cube_of(survey, flat_time).values[:, :, 20:40]) < 0.4
