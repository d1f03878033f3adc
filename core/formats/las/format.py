"""LAS as one of the formats."""

from functools import partial

from ...messages import translatable
from ...model import Well
from ...progress import Progress
from ..facts import Facts, statistics
from ..findings import Findings
from ..format import Content, Evidence, FileFormat
from .header import is_las
from .reading import LasFile, read_las
from .well import las_well
from .writing import write_well


def _read(findings: Findings, progress: Progress) -> Content:
    las = read_las(findings.path, findings.options, progress)
    findings.settled["encoding"], findings.notes = las.encoding, list(las.notes)
    wells = las_well(las, findings)
    return Content(wells=wells, source=las, label=f"LAS {las.version:.1f}", facts=partial(_log_facts, las))


def _log_facts(las: LasFile) -> Facts:
    depth = las.values[:, 0]
    curves = [
        {"name": curve.mnemonic, "unit": curve.unit, **statistics(values)}
        for curve, values in zip(las.curves, las.values.T, strict=True)
    ]
    return {"rows": len(depth), "top": depth.min(), "bottom": depth.max(), "curves": curves}


LAS = FileFormat(
    translatable("LAS well log"),
    "log",
    ("las",),
    ("log", "deviation", "checkshots"),
    recognise=lambda probe: Evidence.SIGNATURE.when(is_las(probe.text)),
    read=_read,
    writers={Well: write_well},
)
