"""Wells that deserve a second look. They are reported, and still used."""

import numpy as np

from ...model import Floats
from ...seismic.levelled import AMPLITUDE, Source
from ..study import Study

# A well's trace with less than this share of its power outside the others' span adds nothing to them. A judgement.
_DEPENDENT = 1e-3
# A normal law's standard deviation over its median absolute deviation: 1 / Φ⁻¹(0.75).
_MAD_TO_DEVIATION = 1.4826
# An offset must stand this many deviations out of the other wells', and be this share of the logs' own spread.
# Judgements.
_STANDS_OUT, _MATTERS = 4.0, 0.5


def dependent_wells(study: Study, source: Source = AMPLITUDE) -> list[str]:
    """Wells whose trace, over the whole logged interval, is a mixture of those before them: by Gram–Schmidt."""
    logged = np.flatnonzero((study.trace_of >= 0).any(axis=1))
    traces = study.along_wells(study.well_traces(source).traces.values)[logged[0] : logged[-1] + 1].T
    basis, found = np.empty((0, traces.shape[1])), []
    for name, trace in zip(study.logs.names, traces, strict=True):
        rest = trace - basis.T @ (basis @ trace)
        if rest @ rest > _DEPENDENT * (trace @ trace):
            basis = np.vstack([basis, rest / np.linalg.norm(rest)])
        else:
            found.append(name)
    return found


def offset_logs(study: Study, logs: Floats | None = None) -> dict[str, float]:
    """Wells whose log reads higher or lower than the rest all the way down, and by how much.

    Median polish fits log = level's value + well's offset. `logs` stands in for the study's, such as their logarithms.
    """
    logs = study.logs.values if logs is None else logs
    logs = logs[np.isfinite(logs).sum(axis=1) >= 3]
    compared = np.flatnonzero(np.isfinite(logs).sum(axis=0) >= study.period_in_levels)
    if len(compared) < 3:
        return {}
    logs, offsets = logs[:, compared], np.zeros(len(compared))
    logs = logs[np.isfinite(logs).any(axis=1)]
    # Median polish: an offset log drags each level's median along until its offset is taken out.
    for _ in range(3):
        anomalies = logs - np.nanmedian(logs - offsets, axis=1, keepdims=True)
        offsets = np.nanmedian(anomalies, axis=0)
        offsets -= np.median(offsets)
    usual = _MAD_TO_DEVIATION * np.median(np.abs(offsets))
    spread = np.median(np.nanstd(anomalies, axis=0))
    is_offset = np.abs(offsets) > max(_STANDS_OUT * usual, _MATTERS * spread)
    return {
        study.logs.names[well]: float(offset)
        for well, offset in zip(compared[is_offset], offsets[is_offset], strict=True)
    }
