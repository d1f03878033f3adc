"""Writing a well's curves as LAS 2.0."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ...errors import DataError
from ...messages import Message
from ...model import Curve, Floats, Well
from ..format import Output

_NULL = -999.25
_DEPTH_DECIMALS = 4


def write_las(path: Path, well: Well, *, remarks: Sequence[str] = ()) -> None:
    """Atomic, whatever the path's extension."""
    with Output.to(path, remarks) as output:
        write_well(well, output)


def write_well(well: Well, output: Output) -> list[Message]:
    """Every curve at every depth that any of them has. The origin goes into the ~Other section."""
    curves = [curve for curve in well.curves if len(curve.md)]
    if not curves:
        raise DataError("Well {well} has no curves to write.", well=well.name)
    md = np.unique(np.concatenate([curve.md for curve in curves]).round(_DEPTH_DECIMALS))
    rows = np.column_stack([md, *(_resampled(curve, md) for curve in curves)])
    header = "\n".join(_header(well, curves, md, output.origin))
    # Programs take unmarked text for the system's code page.
    encoding = "ascii" if header.isascii() else "utf-8-sig"
    with output.draft().open("w", encoding=encoding, newline="\r\n") as stream:
        stream.write(header + "\n")
        np.savetxt(
            stream, np.where(np.isfinite(rows), rows, _NULL), [f"%12.{_DEPTH_DECIMALS}f", *["%14.8g"] * len(curves)]
        )
    return []


def _resampled(curve: Curve, md: Floats) -> Floats:
    return np.interp(md, curve.md.round(_DEPTH_DECIMALS), curve.values, left=np.nan, right=np.nan)


def _header(well: Well, curves: Sequence[Curve], md: Floats, remarks: Sequence[str]) -> Iterator[str]:
    steps = np.diff(md)
    step = steps.mean() if len(steps) and np.ptp(steps) < 2.5 * 10**-_DEPTH_DECIMALS else 0.0
    yield "~Version"
    yield _line("VERS", "", "2.0", "CWLS log ASCII standard, version 2.0")
    yield _line("WRAP", "", "NO", "One line per depth step")
    yield "~Well"
    yield _line("STRT", "M", f"{md[0]:.4f}", "First depth")
    yield _line("STOP", "M", f"{md[-1]:.4f}", "Last depth")
    yield _line("STEP", "M", f"{step:.4f}", "Step")
    yield _line("NULL", "", str(_NULL), "Null value")
    yield _line("WELL", "", " ".join(well.name.replace(":", " ").split()), "Well")
    if head := well.head:
        yield _line("XCOORD", head.map_unit.upper(), f"{head.x:.2f}", "Surface X")
        yield _line("YCOORD", head.map_unit.upper(), f"{head.y:.2f}", "Surface Y")
        yield _line("EKB", "M", f"{head.kb:.2f}", "Elevation of the zero of depth")
    yield "~Curve"
    yield _line("DEPT", "M", "", "Measured depth")
    for curve in curves:
        mnemonic = re.sub(r"[\s.:]+|^[~#]", "_", curve.name) or "_"
        yield _line(mnemonic, re.sub(r"[\s:]+", "", curve.unit), "", " ".join(curve.name.replace(":", " ").split()))
    if remarks:
        yield "~Other"
        yield from (line.replace("~", "-") for remark in remarks for line in remark.splitlines())
    yield "~ASCII"


def _line(mnemonic: str, unit: str, value: str, description: str) -> str:
    return f" {mnemonic:<8}.{unit:<8} {value:>16} : {description}"
