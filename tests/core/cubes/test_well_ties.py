"""Known mis-ties are found again."""

from dataclasses import replace

import numpy as np
import pytest

from interwell.core.cubes.well_ties import tie_wells_in_bulk
from interwell.core.demo.field import small_field
from interwell.core.progress import Progress

from .building import Job


def job_of(curve):
    return Job.on(small_field(without_checkshots=0, wells=7, samples=110), curve)


def ties_of(job, misties=(0,) * 7):
    wells = tuple(replace(well, time_shift=-mistie) for well, mistie in zip(job.wells, misties, strict=True))
    return tie_wells_in_bulk(job.but(wells=wells).study(), Progress())


@pytest.mark.parametrize("curve", ["AI", "PHIE"])
def test_shifts_of_up_to_a_third_of_a_period_are_found(curve):
    misties = (7.0, -5.5, 3.0, -8.0, 0.0, 4.5, -2.0)
    ties = ties_of(job_of(curve), misties)
    # Porosity explains only a part of this seismic.
    assert np.sqrt(np.mean((ties.shifts - misties) ** 2)) < (0.4 if curve == "AI" else 1.5)
    assert ties.clear and (ties.after >= ties.before).all()


def test_one_bad_well_is_singled_out_and_tied_wells_are_left_alone():
    assert not ties_of(job_of("AI")).clear
    assert np.flatnonzero(ties_of(job_of("AI"), (0, 0, 5, 0, 0, 0, 0)).mistied).tolist() == [2]


def test_noise_ties_nothing():
    job = job_of("AI")
    for seed in range(3):
        assert not ties_of(
            job.with_values(np.random.default_rng(seed).normal(size=job.seismic.survey.shape))
        ).reliable.any()
