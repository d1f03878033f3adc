"""Offset logs and dependent wells."""

from dataclasses import replace

import pytest

from interwell.core.cubes.diagnostics.well_checks import dependent_wells, offset_logs
from interwell.core.demo.field import small_field

from ..building import Job

JOB = Job.on(small_field(without_checkshots=0, wells=7, samples=110))


def test_an_offset_log_is_flagged_with_its_offset():
    assert offset_logs(JOB.study()) == {}
    found = offset_logs(JOB.with_logs(lambda number, values: values + 0.04 * (number == 3)).study())
    assert found == {"W-04": pytest.approx(0.04, abs=0.008)}


def test_a_twin_is_a_dependent_well():
    assert dependent_wells(JOB.study()) == []
    assert dependent_wells(JOB.but(wells=(*JOB.wells, replace(JOB.wells[0], name="Twin"))).study()) == ["Twin"]
