"""SEG-Y as one of the formats."""

from functools import partial

from ...messages import translatable
from ...model import Cube
from ...progress import Progress
from ..facts import Facts, extent
from ..findings import Findings
from ..format import Content, Evidence, FileFormat
from .reading import SegyReading, is_segy, read_segy, sample_range
from .writing import write_cube


def _read(findings: Findings, progress: Progress) -> Content:
    segy = read_segy(findings.path, findings.options.segy, progress)
    findings.settled["segy"], findings.notes = segy.options, list(segy.notes)
    findings.settle("map_unit", segy.stated_unit)
    return Content(segy.cube, source=segy, crs=segy.crs, facts=partial(_seismic_facts, segy))


def _seismic_facts(segy: SegyReading) -> Facts:
    survey, options = segy.cube.survey, segy.options
    low, high = sample_range(segy)
    return {
        **dict(zip(("inlines", "crosslines", "samples"), survey.shape, strict=True)),
        "sample_interval": survey.vertical.step,
        "first_sample": survey.vertical.first,
        "unit": survey.vertical.unit,
        "min": low,
        "max": high,
        "traces": segy.traces,
        "dead_traces": segy.dead_traces,
        "inline_range": survey.inlines[[0, -1]],
        "crossline_range": survey.crosslines[[0, -1]],
        **(extent(survey.x, survey.y) if segy.located else {}),
        **options.model_dump(
            include={"inline_byte", "crossline_byte", "x_byte", "y_byte", "sample_format", "byte_order"}
        ),
    }


SEGY = FileFormat(
    translatable("SEG-Y"),
    "seismic",
    ("sgy", "segy"),
    ("seismic", "cube"),
    recognise=lambda probe: Evidence.SIGNATURE.when(is_segy(probe.path)),
    read=_read,
    writers={Cube: write_cube},
)
