"""Writing a well's curves as LAS 2.0."""

import io
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...errors import DataError
from ...messages import Message
from ...model import Curve, Floats, Well
from ..format import Output

# The null that the standard's examples use.
_NULL = -999.25
# Depths that agree to this many decimals of a metre share a row. A judgement: it holds the half foot, 0.1524 m.
_DEPTH_DECIMALS = 4
# With so many, the rounding of STEP adds up to 0.05 mm over 100,000 rows.
_MOST_DEPTH_DECIMALS = 9


def write_las(path: Path, well: Well, *, remarks: Sequence[str] = ()) -> None:
    """Atomic, whatever the path's extension."""
    with Output.to(path, remarks) as output:
        write_well(well, output)


def write_well(well: Well, output: Output) -> list[Message]:
    """Every curve at every depth that any of them has. The origin goes into the ~Other section.

    lasio writes the header. NumPy writes the rows, over which lasio takes several times as long.
    """
    curves = [curve for curve in well.curves if len(curve.md)]
    if not curves:
        raise DataError("Well {well} has no curves to write.", well=well.name)
    depths = np.concatenate([curve.md for curve in curves])
    rounded, firsts = np.unique(depths.round(_DEPTH_DECIMALS), return_index=True)
    md, step, decimals = _index(depths[firsts])
    rows = np.column_stack([md, *(_resampled(curve, rounded) for curve in curves)])
    header = _header(well, curves, [f"{depth:.{decimals}f}" for depth in (md[0], md[-1], step)], output.origin)
    # Programs take unmarked text for the system's code page.
    encoding = "ascii" if header.isascii() else "utf-8-sig"
    with output.draft().open("w", encoding=encoding, newline="\r\n") as stream:
        stream.write(header)
        codes = [f"%{decimals + 8}.{decimals}f", *["%14.8g"] * len(curves)]
        np.savetxt(stream, np.where(np.isfinite(rows), rows, _NULL), codes)
    return []


def _index(md: Floats) -> tuple[Floats, float, int]:
    """The depths to write, their step, and the fewest decimals with which STRT + n × STEP comes to STOP.

    The step of uneven depths is zero, as the standard has it.
    """
    tolerance, even = 10**-_DEPTH_DECIMALS, np.linspace(md[0], md[-1], len(md))
    if len(md) < 2 or np.abs(md - even).max() > 2.5 * tolerance:
        return md.round(_DEPTH_DECIMALS), 0.0, _DEPTH_DECIMALS
    step = float(md[-1] - md[0]) / (len(md) - 1)
    enough = (
        decimals
        for decimals in range(_DEPTH_DECIMALS, _MOST_DEPTH_DECIMALS)
        if abs(round(step, decimals) - step) * (len(md) - 1) < tolerance
    )
    decimals = next(enough, _MOST_DEPTH_DECIMALS)
    step = round(step, decimals)
    return round(md[0], decimals) + step * np.arange(len(md)), step, decimals


def _resampled(curve: Curve, md: Floats) -> Floats:
    return np.interp(md, curve.md.round(_DEPTH_DECIMALS), curve.values, left=np.nan, right=np.nan)


def _header(well: Well, curves: Sequence[Curve], start_stop_step: Sequence[str], remarks: Sequence[str]) -> str:
    """Down to the ~ASCII line. lasio supplies every line that the standard demands, empty if we do not know it."""
    from lasio import HeaderItem, LASFile

    las = LASFile()
    del las.version["DLM"]  # It belongs to LAS 3.
    las.well["NULL"].value, las.well["WELL"].value = _NULL, _without_colons(well.name)
    if head := well.head:
        las.well.append(HeaderItem("XCOORD", head.map_unit.upper(), f"{head.x:.2f}", "Surface X"))
        las.well.append(HeaderItem("YCOORD", head.map_unit.upper(), f"{head.y:.2f}", "Surface Y"))
        las.well.append(HeaderItem("EKB", "M", f"{head.kb:.2f}", "Elevation of the zero of depth"))
    las.append_curve("DEPT", [], "M", "Measured depth")
    for curve in curves:
        mnemonic = re.sub(r"[\s.:]+|^[~#]", "_", curve.name) or "_"
        las.append_curve(mnemonic, [], re.sub(r"[\s:]+", "", curve.unit), _without_colons(curve.name))
    las.other = "\n".join(line.replace("~", "-") for remark in remarks for line in remark.splitlines() if line.strip())
    stream = io.StringIO()
    las.write(stream, version=2, wrap=False, **dict(zip(("STRT", "STOP", "STEP"), start_stop_step, strict=True)))
    return stream.getvalue()


def _without_colons(text: str) -> str:
    return " ".join(text.replace(":", " ").split())
