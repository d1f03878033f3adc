"""DLIS (RP66 version 1), through dlisio: every channel of one number a sample, in the frames that run along depth."""

import logging
import re
import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...errors import FileError, InterwellError
from ...messages import message, translatable
from ...model import METRES_PER, Curve, Floats, Well
from ...progress import CancelledError, Progress
from ..findings import Findings
from ..format import Content, Evidence, FileFormat, Probe
from ..tables.column_names import unit_of
from ..text.nulls import null_note, undeclared_nulls
from ..text.numbers import parse_number, without_overflows
from ..wells.curves import curves_along
from ..wells.names import is_placeholder, name_in_file_name
from ..wells.part import WellPart

# In the storage unit label, which the marks of a tape image may precede.
_LABEL = re.compile(rb"V1\.\d\dRECORD")
# The standard has no null; this one is customary.
_NULL = -999.25
# Metres in the units of length that tools record in. A unit may have a factor before it, as in "0.1 in".
_METRES = METRES_PER | {"in": 0.0254, "cm": 0.01, "mm": 0.001}
_SCALED_UNIT = re.compile(r"\s*(\d*\.?\d+)?\s*(.*?)\s*")
# The parameters that give the height of the zero of depth, the surest first.
_DATUMS = ("EKB", "EDF")


def _recognise(probe: Probe) -> Evidence:
    return Evidence.SIGNATURE.when(_LABEL.search(probe.head[:200]))


def _read(findings: Findings, progress: Progress) -> Content:
    from dlisio import common, dlis

    path, unused = findings.path, list[str]()
    logging.getLogger("dlisio").setLevel(logging.CRITICAL)
    common.set_encodings([findings.options.encoding or "cp1251", "latin-1"])
    try:
        with warnings.catch_warnings(action="ignore"), dlis.load(str(path)) as files:
            parts = [part for file in files for part in _parts(file, findings, unused, progress)]
    except (InterwellError, CancelledError):
        raise
    except Exception as error:  # dlisio raises many kinds, from its C++ and from NumPy.
        raise FileError("{file}: the DLIS is damaged or cut short. Get a whole copy.", file=path.name) from error
    if not parts:
        raise FileError("{file} holds no logs against depth.", file=path.name)
    if unused := [*dict.fromkeys(unused)]:
        findings.notes.append(
            message(
                "{file}: images, waveforms and channels not against depth were left out ({count:,}): {names}.",
                file=path.name,
                count=len(unused),
                names=unused[:8],
            )
        )
    return Content(wells=parts)


def _parts(file: Any, findings: Findings, unused: list[str], progress: Progress) -> Iterator[WellPart]:
    """One for each frame, so that runs of one curve are joined as those in several files are."""
    origin = file.origins[0] if file.origins else None
    stated = str((origin and origin.well_name) or "").strip()
    name = findings.options.prefer("well", None if is_placeholder(stated) else stated)
    findings.settled["well"] = name or name_in_file_name(findings.path)
    uwi = str((origin and origin.well_id) or "").strip()
    for frame in file.frames:
        progress.check()
        if curves := _curves(frame, findings, unused):
            well = Well(findings.settled["well"], curves=curves, uwi=uwi if re.search(r"\d", uwi) else "")
            yield WellPart(well, findings.path, is_named=bool(name), mentioned_kb=_kb(file))


def _curves(frame: Any, findings: Findings, unused: list[str]) -> tuple[Curve, ...]:
    channels, kind = frame.channels, str(frame.index_type or "").upper()
    scale = _metres_in(channels[0].units) if channels else None
    if not channels or "TIME" in kind or "VERTICAL" in kind or not (scale or "DEPTH" in kind):
        unused += [str(channel.name) for channel in channels]
        return ()
    table = frame.curves(strict=False)
    columns: list[tuple[str, str, Floats]] = []
    for channel, field in zip(channels, table.dtype.names[1:], strict=True):
        if table[field].ndim == 1 and table[field].dtype.kind in "fiu":
            values = without_overflows(table[field].astype(np.float64))
            values[values == _NULL] = np.nan
            columns.append((str(channel.name), str(channel.units or ""), values))
        elif not columns:
            raise ValueError("the index is no number")
        else:
            unused.append(str(channel.name))
    for name, _, values in columns[1:]:
        if (nulls := undeclared_nulls(values)).any():
            is_blanked = findings.options.nulls == "blank"
            findings.notes.append(null_note(findings.path.name, [name], values[nulls], blanked=is_blanked))
            values[nulls & is_blanked] = np.nan
    depth = columns[0][2] * (scale or METRES_PER[findings.depth_unit(None)])
    known = np.isfinite(depth)
    return curves_along(depth[known], [(name, unit, values[known]) for name, unit, values in columns[1:]])


def _metres_in(unit: object) -> float | None:
    found = _SCALED_UNIT.fullmatch(str(unit or "").lower())
    metres = found and _METRES.get(found[2], _METRES.get(unit_of(found[2]) or ""))
    return float(found[1] or 1) * metres if found and metres else None


def _kb(file: Any) -> float | None:
    for parameter in (each for name in _DATUMS for each in file.parameters if each.name == name):
        if "VALUES" in parameter.attic.keys() and len(values := np.ravel(parameter.values)):  # noqa: SIM118
            height, scale = parse_number(str(values[0])), _metres_in(parameter.attic["VALUES"].units)
            if scale and height and height != _NULL and np.isfinite(height):
                return height * scale
    return None


FORMAT = FileFormat(translatable("DLIS well logs"), "log", ("dlis",), ("log",), _recognise, _read)
