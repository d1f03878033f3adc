"""Writing a well's curves as LAS 2.0."""

import io
import itertools
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...errors import DataError
from ...messages import Message, message
from ...model import Curve, Floats, Indices, Well, projection
from ...model.log_sampling import log_at
from ..format import Output

# The null that the standard's examples use.
_NULL = -999.25
# Depths that agree to this many decimals of a metre share a row. A judgement: it holds the half foot, 0.1524 m.
_DEPTH_DECIMALS = 4
# With so many, the rounding of STEP adds up to 0.05 mm over 100,000 rows.
_MOST_DEPTH_DECIMALS = 9
# Metres. Even depths that a file has rounded to millimetres are this near their steps.
_ROUNDING = 6e-4
# Judgements: the share of steps that may be gaps, and the rows of nulls that may be added at each end.
_MOST_GAPS, _MOST_SPARE_ROWS = 0.01, 8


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
    depths = common_depths(curves)
    md, given, step, decimals = _index(depths)
    rows = np.column_stack([md, np.full((len(md), len(curves)), np.nan)])
    rows[given, 1:] = np.column_stack([log_at(curve, depths) for curve in curves])
    header = _header(well, curves, [f"{depth:.{decimals}f}" for depth in (md[0], md[-1], step)], output)
    # Programs take unmarked text for the system's code page.
    encoding = "ascii" if header.isascii() else "utf-8-sig"
    with output.draft().open("w", encoding=encoding, newline="\r\n") as stream:
        stream.write(header)
        codes = [f"%{decimals + 8}.{decimals}f", *["%14.8g"] * len(curves)]
        np.savetxt(stream, np.where(np.isfinite(rows), rows, _NULL), codes)
    return _depth_notes(well, md[0], step)


def _index(md: Floats) -> tuple[Floats, Indices, float, int]:
    """The depths to write, the row of each given depth, the step, and the fewest decimals that hold them.

    The step of uneven depths is zero, as the standard has it. A few gaps among even depths become rows of nulls.
    """
    uneven = md.round(_DEPTH_DECIMALS), np.arange(len(md)), 0.0, _DEPTH_DECIMALS
    if len(md) < 2:
        return uneven
    strides = np.rint(np.diff(md) / np.median(np.diff(md))).clip(1)
    if (strides > 1).mean() > _MOST_GAPS or strides.sum() > 10 * len(md):
        return uneven
    rows = np.r_[0, np.cumsum(strides)].astype(np.int64)
    loose, more = (
        min(_ROUNDING, float(md[-1] - md[0]) / rows[-1] / 10),
        range(_DEPTH_DECIMALS, _MOST_DEPTH_DECIMALS + 1),
    )
    # A round step first; then one that keeps the depths exactly; then any.
    for tolerance, decimals in [(loose, _DEPTH_DECIMALS), *itertools.product((10**-_DEPTH_DECIMALS / 2, loose), more)]:
        step = round(float(md[-1] - md[0]) / int(rows[-1]), decimals)
        first = round(md[0] / step) if step else 0
        if np.abs((first + rows) * step - md).max() <= tolerance:
            above, below = _spare_rows(first, -1, step), _spare_rows(first + int(rows[-1]), 1, step)
            return step * np.arange(first - above, first + rows[-1] + below + 1), rows + above, step, decimals
        if np.abs(md[0] + rows * step - md).max() <= tolerance:
            return round(md[0], decimals) + step * np.arange(rows[-1] + 1), rows, step, decimals
    return uneven


def _spare_rows(steps: int, way: int, step: float) -> int:
    """The rows of nulls to add at an end, so that its depth is a multiple of the step in floating point too.

    Checkers of the standard divide so, and reject depths such as 1000.0488 whose digits do not survive scaling.
    """
    scale = 10 ** len(np.format_float_positional(step, trim="0").partition(".")[2])
    if scale > 10**_DEPTH_DECIMALS:
        return 0
    ends = {spare: round((steps + way * spare) * step, _MOST_DEPTH_DECIMALS) for spare in range(_MOST_SPARE_ROWS)}
    return next((spare for spare, end in ends.items() if end * scale % (step * scale) == 0), 0)


def _depth_notes(well: Well, start: float, step: float) -> list[Message]:
    if step and abs(start / step - round(start / step)) < 1e-6:
        return []
    return [
        message(
            "The depths of {well} are not whole multiples of one step, which strict LAS checkers demand. "
            "They were written as they are, without resampling.",
            well=well.name,
        )
    ]


def common_depths(curves: Sequence[Curve]) -> Floats:
    """Every depth that any of the curves has, in order."""
    depths = np.concatenate([curve.md for curve in curves])
    return depths[np.unique(depths.round(_DEPTH_DECIMALS), return_index=True)[1]]


def _header(well: Well, curves: Sequence[Curve], start_stop_step: Sequence[str], output: Output) -> str:
    """Down to the ~ASCII line. lasio supplies every line that the standard demands, empty if we do not know it."""
    from lasio import HeaderItem, LASFile

    las = LASFile()
    del las.version["DLM"]  # It belongs to LAS 3.
    las.well["NULL"].value, las.well["WELL"].value = _NULL, _without_colons(well.name)
    las.well["UWI"].value = _without_colons(well.uwi)
    if head := well.head:
        las.well.append(HeaderItem("XCOORD", head.map_unit.upper(), f"{head.x:.2f}", "Surface X"))
        las.well.append(HeaderItem("YCOORD", head.map_unit.upper(), f"{head.y:.2f}", "Surface Y"))
        if head.has_kb:
            las.well.append(HeaderItem("EKB", "M", f"{head.kb:.2f}", "Elevation of the zero of depth"))
        if output.crs and (code := projection.epsg_code(output.crs)):
            las.well.append(HeaderItem("EPSG", "", str(code), "Coordinate system of X and Y"))
    las.append_curve("DEPT", [], "M", "Measured depth")
    for curve in curves:
        mnemonic = re.sub(r"[\s.:]+|^[~#]", "_", curve.name) or "_"
        las.append_curve(mnemonic, [], re.sub(r"[\s:]+", "", curve.unit), _without_colons(curve.name))
    las.other = "\n".join(line.replace("~", "-") for line in "\n".join(output.origin).splitlines() if line.strip())
    stream = io.StringIO()
    las.write(stream, version=2, wrap=False, **dict(zip(("STRT", "STOP", "STEP"), start_stop_step, strict=True)))
    return stream.getvalue()


def _without_colons(text: str) -> str:
    return " ".join(text.replace(":", " ").split())
