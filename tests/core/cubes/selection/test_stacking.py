"""The default cube on invented sections whose beds cross the proportional levels."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import minimize

from interwell.core.cubes.selection.stacking import _SHRINKAGE, _on_simplex
from interwell.core.progress import Progress
from tests.core.seismic.steering.folded import folded

from ..building import Job, cube, pseudo_wells, said

FIELD = folded((1, 110, 90), seed=5, fold=8, clinoform=12, throw=5, noise=0.4)
SURVEY, BINS = FIELD.seismic.survey, [(0, trace) for trace in (4, 26, 47, 80, 104)]
JOB = Job(FIELD.seismic, pseudo_wells(SURVEY, FIELD.rock, BINS, "ROCK"), {}, "ROCK")


def rmse(outcome):
    return np.sqrt(np.mean((cube(outcome) - FIELD.rock) ** 2))


@pytest.fixture(scope="module")
def plain():
    return JOB.build(method="distance")


def test_the_default_follows_the_beds_honours_the_wells_and_says_what_helped(plain):
    outcome = JOB.build()
    assert rmse(outcome) < 0.55 * rmse(plain)
    assert plain.report["model"]["levels"] == "proportional" and outcome.report["model"]["levels"] == "steered"
    assert outcome.report["scores"]["plain_kriging"] == pytest.approx(plain.report["scores"]["plain_kriging"])
    misses = cube(outcome) - FIELD.rock
    assert max(misses[at].std() for at in BINS) < 0.15 * FIELD.rock.std()
    assert 0.7 < np.mean(np.abs(misses) < 1.28 * cube(outcome, "error")) < 0.95
    assert np.isfinite(cube(outcome, "unknown")).all()
    assert "levels along the reflectors gains" in said(outcome)
    assert outcome.parts["models"].data.columns["Share"].sum() == pytest.approx(1, abs=0.01)


def test_the_published_method_takes_steered_levels_only_when_asked():
    flat, steered = JOB.build(method="published"), JOB.build(method="published", levels="steered")
    assert flat.report["model"]["levels"] == "proportional"
    assert np.nanstd(cube(steered) - FIELD.rock) < 0.7 * rmse(flat)
    assert np.nanmax(cube(steered, "unknown")[BINS[2]]) < 0.05 < np.nanmean(cube(steered, "unknown"))


def test_noise_for_seismic_is_not_followed_and_a_cube_without_skill_says_so(plain):
    random = np.random.default_rng(0)
    noisy = JOB.with_values(random.standard_normal(SURVEY.shape))
    outcome = noisy.build()
    assert rmse(outcome) < 1.03 * rmse(plain) and outcome.report["seismic_helped"] is False
    assert "hardly follow their logs" in said(noisy.with_logs(lambda _, log: random.standard_normal(len(log))).build())


def test_tops_pin_the_levels_but_not_those_that_predict_their_own_well():
    depths = {f"T{age}": 1000 + 4 * FIELD.depth_of(age) for age in (20, 40, 60)}
    wells = [
        replace(well, tops={top: depths[top][at] for top in depths}) for well, at in zip(JOB.wells, BINS, strict=True)
    ]

    def predicted_with(shift):
        first = replace(wells[0], tops={top: md + shift for top, md in wells[0].tops.items()})
        job = JOB.with_values(np.random.default_rng(0).normal(size=SURVEY.shape)).but(wells=(first, *wells[1:]))
        fit = job.recipe(tie_wells=False).fitted(job.workspace(), Progress())[0]
        member = next(each for each in fit.blind.selection.members if each.levels == "pinned")
        blind = member.trials.blind
        neighbour = blind.study.layering.position_of(BINS[1], blind.read_levels[blind.wells == 0])
        return neighbour[25:60], member in fit.blind.selection.stack.members

    (true, is_used), (moved, _) = predicted_with(0), predicted_with(24)
    assert is_used and np.abs(true - moved).mean() < 4


@pytest.mark.parametrize("seed", range(5))
def test_shares_solve_the_constrained_problem(seed):
    random = np.random.default_rng(seed)
    misses = random.normal(size=(5, 40)) * random.uniform(0.2, 2, (5, 1)) + random.normal(size=40) * random.uniform(
        1, 3, (5, 1)
    )
    products = misses @ misses.T
    penalty = _SHRINKAGE / 6 * products.diagonal().min()
    peer = minimize(
        lambda a: (a @ products @ a + penalty * ((a - 0.2) ** 2).sum()) / products.trace(),
        np.full(5, 0.2),
        bounds=[(0, 1)] * 5,
        constraints={"type": "eq", "fun": lambda a: a.sum() - 1},
        tol=1e-13,
    )
    np.testing.assert_allclose(_on_simplex(products, np.ones(5, bool), 6), peer.x, atol=1e-4)


@pytest.mark.parametrize("count", [1, 2])
def test_too_few_wells_to_choose_still_follow_clear_reflectors_and_fill_every_cell(count):
    job = JOB.but(wells=JOB.wells[1 : 1 + count])
    outcome = job.build(tie_wells=False)
    assert not outcome.report["tested"] and rmse(outcome) < 0.7 * rmse(job.build(method="distance"))
    assert np.isfinite(cube(outcome, "error")).all()
