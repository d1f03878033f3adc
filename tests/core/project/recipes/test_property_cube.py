"""The property cube's recipe, on invented fields whose truth is known."""

import pickle
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from interwell.core.demo.field import small_field
from interwell.core.errors import DataError
from interwell.core.model import Checkshots, Cube, Head, Polylines, Survey, VerticalAxis
from interwell.core.progress import CancelledError, Progress
from interwell.core.project.recipes.cubes.facies_cube import FaciesCube
from interwell.core.project.recipes.cubes.property_cube import PARTS, explain_cell
from interwell.core.project.recipes.cubes.weight_cube import WeightCube
from tests.core.cubes.building import Job, cube, on_pads, pseudo_wells, said
from tests.core.cubes.truth import at_well

FIELD = small_field(without_checkshots=0, wells=7)
JOB, SURVEY, TRUTH = Job.on(FIELD), FIELD.seismic.survey, FIELD.truth["PHIE"].values
ZONE = JOB.zone(TRUTH)


@cache
def built(method="auto"):
    return JOB.build(method=method)


@cache
def plain_rmse():
    return ZONE.best_kriging_rmse(JOB.wells, "PHIE")


def test_auto_beats_plain_kriging_and_knows_its_error():
    outcome = built()
    assert ZONE.rmse(cube(outcome)) < 0.7 * plain_rmse()
    # The error is learnt from logs, which have noise that the truth has not.
    assert 0.75 <= ZONE.coverage(cube(outcome), cube(outcome, "error")) <= 0.95
    assert ZONE.ranking(cube(outcome), cube(outcome, "error")) > 0.2
    assert outcome.report["seismic_helped"] and said(outcome).startswith("The seismic helps")
    assert outcome.report["scores"]["model"] >= outcome.report["scores"]["model_as_chosen"]


def test_distance_is_ordinary_kriging_along_the_levels():
    assert ZONE.rmse(cube(built("distance"))) == pytest.approx(plain_rmse(), rel=0.08)


@pytest.mark.parametrize("method", ["auto", "published", "distance"])
def test_logs_are_honoured_and_explain_their_seismic_at_deviated_wells_too(method):
    outcome = built(method)
    assert any(well.deviation for well in JOB.wells)
    for well in JOB.wells:
        modelled, measured = at_well(cube(outcome), SURVEY, well, "PHIE")
        assert np.sqrt(np.mean((modelled - measured) ** 2)) < 0.15 * measured.std()
        assert at_well(cube(outcome, "unknown"), SURVEY, well, "PHIE")[0].mean() < 0.05
        assert at_well(cube(outcome, "error"), SURVEY, well, "PHIE")[0].mean() < 0.4 * np.nanmean(
            cube(outcome, "error")
        )


@pytest.mark.parametrize("options", [{}, {"exclusion": True, "correlations": True, "attribute": "envelope"}])
def test_the_published_method_stays_within_the_logs(options):
    values, logs = (
        cube(JOB.build(method="published", **options)),
        np.concatenate([well.curve("PHIE").values for well in JOB.wells]),
    )
    assert logs.min() <= np.nanmin(values) and np.nanmax(values) <= logs.max()


def test_the_unknown_weight_ignores_the_method_and_falls_as_wells_are_added():
    np.testing.assert_allclose(cube(built(), "unknown"), cube(built("published"), "unknown"), atol=1e-3)
    fewer = [np.nanmean(cube(JOB.but(wells=JOB.wells[:count]).build(method="distance"), "unknown")) for count in (2, 4)]
    assert fewer[0] > fewer[1] > np.nanmean(cube(built(), "unknown"))


@pytest.mark.parametrize("seed", [0, 1])
def test_noise_for_seismic_falls_back_on_plain_kriging(seed):
    outcome = JOB.with_values(np.random.default_rng(seed).normal(size=SURVEY.shape)).build()
    assert outcome.report["seismic_helped"] is False and said(outcome).startswith("The seismic did not help")
    assert outcome.report["model"]["blend"] == 1 and outcome.report["model"]["trend"] == 0
    assert ZONE.rmse(cube(outcome)) <= ZONE.rmse(cube(built("distance")))


def test_mistied_wells_are_shifted_openly_unless_that_is_refused():
    misties = (6.0, -5.0, 3.0, -7.0, 0.0, 4.0, -2.0)
    job = JOB.but(wells=tuple(replace(well, time_shift=by) for well, by in zip(JOB.wells, misties, strict=True)))
    tied, left = job.build(), job.build(tie_wells=False)
    assert tied.report["shifts"]["W-04"] == pytest.approx(7, abs=2) and "W-04 +" in said(tied)
    assert not left.report["shifts"]
    assert ZONE.rmse(cube(tied)) < min(0.8 * ZONE.rmse(cube(left)), 1.2 * ZONE.rmse(cube(built())))


def test_an_imported_attribute_is_ranked_and_used():
    near_truth = TRUTH + np.float32(np.random.default_rng(0).normal(0, 0.01, SURVEY.shape))
    outcome = JOB.but(others=(("Inversion", Cube(SURVEY, near_truth)),)).build(other_cubes=("Inversion",))
    ranking = outcome.parts["attributes"].data.columns
    assert ranking["Attribute"][0] == "Inversion" and len(ranking["Attribute"]) == 7
    assert ZONE.rmse(cube(outcome)) < 0.5 * ZONE.rmse(cube(built()))


def test_permeability_is_modelled_as_its_logarithm_and_bounds_hold():
    job = Job.on(FIELD, "PERM")
    outcome, zone = job.build(upper_bound=300.0), job.zone(np.log10(FIELD.truth["PERM"].values))
    assert outcome.report["model"]["logarithmic"] and "cut off measured values" in said(outcome)
    assert np.nanmin(cube(outcome)) > 0 and np.nanmax(cube(outcome)) == 300
    assert zone.rmse(np.log10(cube(outcome))) < 0.8 * zone.best_kriging_rmse(job.wells, "PERM", np.log10)


@pytest.mark.parametrize("count", [1, 2])
def test_one_or_two_wells_give_a_cube_that_is_called_untested(count):
    outcome = JOB.but(wells=JOB.wells[:count]).build()
    assert not outcome.report["tested"] and "untested" in str(outcome.notes[0])
    assert all(np.isfinite(cube(outcome, part)[ZONE.inside]).all() for part in PARTS)


@pytest.mark.filterwarnings("error")
def test_degenerate_data_gives_plain_answers():
    constant = JOB.with_logs(lambda _, values: np.full(len(values), 7.0)).build()
    np.testing.assert_allclose(cube(constant)[ZONE.inside], 7)
    assert np.nanmax(cube(constant, "error")) < 1e-5
    silent = JOB.with_values(np.zeros(SURVEY.shape)).build()
    assert ZONE.rmse(cube(silent)) < 1.05 * plain_rmse() and (cube(silent, "unknown")[ZONE.inside] == 1).all()
    twins = JOB.but(wells=tuple(replace(JOB.wells[0], name=name) for name in "ABC")).build()
    assert twins.report["dependent_wells"] == ["B", "C"] and not twins.report["tested"]


def test_dead_traces_are_filled_even_under_a_well():
    values, (i, j, _) = FIELD.seismic.values.copy(), SURVEY.nearest_bin(JOB.wells[0].head.x, JOB.wells[0].head.y)
    values[i, j], values[3, 4:9] = 0, np.nan
    outcome = JOB.with_values(values).build()
    assert np.isfinite(cube(outcome)[ZONE.inside]).all() and np.nanmin(cube(outcome, "unknown")[3, 4:9]) == 1
    modelled, measured = at_well(cube(outcome), SURVEY, JOB.wells[0], "PHIE")
    assert np.sqrt(np.mean((modelled - measured) ** 2)) < 0.15 * measured.std()


def test_neither_threads_nor_tiles_nor_units_change_the_result():
    alone, part = (
        JOB.build(threads=1),
        JOB.build(inlines=SURVEY.inlines[[37, 5]].tolist(), crosslines=SURVEY.crosslines[[9, 44]].tolist()),
    )
    louder = JOB.with_values(FIELD.seismic.values * 2.0**-40).build()
    assert part.parts["property"].data.survey.shape == (33, 36, 64)
    for key in PARTS:
        np.testing.assert_array_equal(cube(alone, key), cube(built(), key))
        np.testing.assert_allclose(cube(part, key), cube(built(), key)[5:38, 9:45], atol=1e-5)
        np.testing.assert_allclose(cube(louder, key), cube(built(), key), atol=1e-4)


def test_a_polygon_and_an_interval_bound_what_is_built():
    corners = np.array([(SURVEY.x[at], SURVEY.y[at]) for at in ((4, 4), (4, 30), (30, 4))])
    outcome = JOB.but(others=(("area", Polylines((corners,))),)).build(
        method="published", window=30.0, polygon="area", top="Top", base="Base"
    )
    made = outcome.parts["property"].data
    i, j = (
        np.searchsorted(whole, own[0])
        for whole, own in ((SURVEY.inlines, made.survey.inlines), (SURVEY.crosslines, made.survey.crosslines))
    )
    box = np.s_[
        i : i + made.survey.shape[0],
        j : j + made.survey.shape[1],
        np.searchsorted(SURVEY.vertical.values, made.survey.vertical.values),
    ]
    defined, share = np.isfinite(made.values), ZONE.share[box]
    assert made.survey.shape[2] < 64 and defined[5, 5][(share[5, 5] >= 0) & (share[5, 5] <= 1)].all()
    assert not defined[-3:, -3:].any() and share[defined].min() > -0.1 and share[defined].max() < 1.1
    np.testing.assert_allclose(
        made.values[defined], cube(JOB.build(method="published", window=30.0))[box][defined], atol=2e-3
    )


def test_the_preview_is_a_section_of_the_cube():
    preview = JOB.recipe().preview(JOB.workspace(), Progress())
    for key in PARTS:
        np.testing.assert_allclose(getattr(preview, key), preview.line.read(built().parts[key].data), atol=1e-5)


def test_weights_rebuild_the_published_cube_and_explain_each_cell():
    source = built("published")
    workspace = JOB.workspace(result=source)
    weights = np.array(
        [part.data.values for part in WeightCube(source="result").compute(workspace, Progress()).parts.values()]
    )
    assert np.nanmin(weights) >= 0 and np.abs(weights.sum(axis=0)[ZONE.inside] - 1).max() < 1e-5
    facies = FaciesCube(source="result").compute(workspace, Progress()).parts["facies"].data
    assert np.mean((facies.values == weights.argmax(axis=0))[ZONE.inside]) > 0.999
    for at in ((3, 4, 30), (20, 40, 35), (39, 0, 44)):
        found = explain_cell(
            source.chosen, workspace, SURVEY.x[at[:2]], SURVEY.y[at[:2]], SURVEY.vertical.values[at[2]]
        )
        assert found.names[0] == facies.categories[int(facies.values[at])]
        assert found.weights == pytest.approx(
            [weights[facies.categories.index(name)][at] for name in found.names], abs=1e-5
        )
        assert found.weights @ found.table.columns["Log value"] == pytest.approx(cube(source)[at], abs=0.01)
    assert explain_cell(source.chosen, workspace, 0.0, 0.0, 1950.0) is None


def test_the_chosen_settings_give_the_weights_that_built_the_cube():
    model = JOB.recipe().fitted(JOB.workspace(), Progress())[0].model
    again = built().chosen.weights(JOB.workspace(), Progress())[1]
    assert (again.weighting, again.source) == (model.weights.weighting, model.weights.source)
    assert pickle.loads(pickle.dumps(model)).weights.weighting == again.weighting


@pytest.mark.parametrize("shape", [(1, 48), (48, 1)])
def test_a_crooked_line_with_wells_beside_it(shape):
    along = np.arange(48.0).reshape(shape)
    axis, numbers = VerticalAxis(1900.0, 2.0, 64, "depth", "m"), map(np.arange, shape)
    line = Survey(*numbers, 25 * along, 90 * np.sin(along / 9), np.ones(shape, bool), axis)
    truth, seismic = (each.values[20].reshape(*shape, 64) for each in (FIELD.truth["AI"], FIELD.seismic))
    wells = pseudo_wells(line, truth, np.argwhere(along % 9 == 2), "AI")
    wells = (replace(wells[0], head=Head(wells[0].head.x - 20, wells[0].head.y + 50)), *wells[1:])
    job = Job(Cube(line, seismic), wells, {}, "AI")
    outcome, plain = job.build(), job.build(method="distance")
    assert len(outcome.report["wells"]) == 6 and not outcome.report["shifts"]
    assert np.std(cube(outcome) - truth) < 0.75 * np.std(cube(plain) - truth)


def test_wells_that_cannot_take_part_are_named_with_the_cause():
    first, second, third, fourth, *rest = JOB.wells
    far, deep = replace(first, head=Head(0.0, 0.0)), replace(second, time_shift=900.0)
    bare, untimed = replace(third, curves=third.curves[1:]), replace(fourth, checkshots=None)
    outcome = JOB.but(wells=(far, deep, bare, untimed, *rest)).build(method="distance")
    assert (
        outcome.report["skipped_wells"] == ["W-01", "W-02", "W-03"] and "W-04" in outcome.report["borrowed_checkshots"]
    )
    for words in (
        "W-01 is left out: its logged path lies outside the survey",
        "W-02 is left out: its log lies from",
        "no PHIE: W-03",
        "W-04 ←",
    ):
        assert words in said(outcome)


@pytest.mark.parametrize(
    ("change", "settings", "words"),
    [
        ({}, {"curve": "GR"}, "No well has values of the curve GR. Choose one of: PHIE, ASP"),
        ({"checkshots": None, "tops": {}}, {}, "no well has checkshots"),
        ({"checkshots": None}, {"tie_wells": False}, "no well has checkshots"),
        ({"head": None}, {}, "has a position"),
        ({"head": Head(0.0, 0.0)}, {}, "outside the survey"),
        ({}, {"window": 0.022}, "shorter than one sample"),
        ({}, {"inlines": (9000, 9001)}, "No trace lies within"),
        ({}, {"top": "Base", "base": "Top"}, "The interval is empty"),
    ],
)
def test_a_job_that_cannot_run_says_why(change, settings, words):
    with pytest.raises(DataError, match=words):
        JOB.but(wells=tuple(replace(well, **change) for well in JOB.wells)).build(**settings)


@pytest.mark.parametrize("moment", [0.2, 0.6, 0.97])
def test_progress_only_rises_and_cancel_stops_the_job(moment):
    seen = []
    progress = Progress(lambda fraction, _: (seen.append(fraction), fraction > moment and progress.cancel()))
    with pytest.raises(CancelledError):
        JOB.build(progress=progress)
    assert (np.diff(seen) > -1e-9).all() and sum(fraction > moment for fraction in seen) == 1


@pytest.mark.parametrize("places", [((8, 8), (30, 38)), ((8, 8), (30, 38), (10, 40), (32, 6))])
def test_wells_on_one_pad_do_not_vouch_for_each_other(places):
    outcome = on_pads(FIELD, places).build()
    assert outcome.report["tested"] == (len(places) > 2) and np.nanmax(cube(outcome, "error")) < np.ptp(TRUTH)


def test_a_log_in_per_cent_is_converted_and_one_past_its_checkshots_is_reported():
    first, *rest = JOB.wells
    log = first.curve("PHIE")
    first = replace(first, curves=(replace(log, unit="%", values=100 * log.values),))
    outcome = JOB.but(wells=(first, *rest)).build(method="distance")
    np.testing.assert_allclose(cube(outcome), cube(built("distance")), atol=1e-6)
    assert "Converted to v/v: W-01 (%)" in said(outcome) and "extrapolated" not in said(outcome)
    short = replace(first, checkshots=Checkshots(first.checkshots.depth[:-8], first.checkshots.twt[:-8]))
    assert "extrapolated and may be wrong: W-01" in said(JOB.but(wells=(short,)).build())


@pytest.mark.parametrize(("top", "base"), [(0.93, 1.0), (0.496, 0.504), (0.47, 0.53)])
def test_logs_below_the_record_or_a_few_samples_long_still_give_a_cube(top, base):
    def cut(_, values):
        return np.where(np.abs(np.linspace(0, 1, len(values)) - (top + base) / 2) <= (base - top) / 2, values, np.nan)

    outcome = JOB.with_logs(cut).build()
    assert np.isfinite(cube(outcome)).any() and np.nanmean(cube(outcome, "error")) > 1e-3


def test_a_single_sample_is_refused():
    slice_of_it = replace(SURVEY, vertical=replace(SURVEY.vertical, count=1))
    with pytest.raises(DataError, match="one sample"):
        JOB.but(seismic=Cube(slice_of_it, FIELD.seismic.values[..., :1]), horizons={}).build()
