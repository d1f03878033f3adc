"""Filling a log's gaps, or a whole missing log, from the well's other logs."""

import math
from collections.abc import Sequence

import numpy as np
from scipy import ndimage

from ...model import Floats
from .conditioning import ELASTIC, STEP, ConditionedLogs, bridged
from .families import Family
from .regression import Regression

# Judgements: enough to fit a few dozen coefficients, from rock that is near.
_NEAREST_WELLS, _ROWS_A_WELL, _LEAST_ROWS = 8, 600, 60
# In metres. A misfit at the edge of a gap fades over this length, so that the join makes no reflection.
_JOIN = 30.0
# In metres. Rock compacts, so nothing is predicted further than this above or below all that was trained on.
_DEPTH_REACH = 250.0


def predict_log(
    own: ConditionedLogs, family: Family, field: Sequence[ConditionedLogs]
) -> tuple[Floats, tuple[str, ...]]:
    """The log with its blanks filled where other logs allow, and the mnemonics of those logs.

    The regression is trained on this well and the nearest others that have the log, with depth as a predictor.
    """
    measured = _level(own, family)
    others = [each for each in field if family in each.logs and each.well.name != own.well.name]
    training = [own] * (family in own.logs) + sorted(others, key=lambda each: _distance(own, each))[:_NEAREST_WELLS]
    offered = [other for other in own.logs if other not in (family, "caliper")]
    filled, used = measured.copy(), set()
    if training and offered and np.isnan(measured).any():
        table = _table(own, offered)
        rows = np.vstack([_training_rows(each, family, offered) for each in training])
        patterns = np.isfinite(table) @ (1 << np.arange(table.shape[1]))
        for pattern in np.unique(patterns[np.isnan(measured)]):
            wanted = np.isnan(measured) & (patterns == pattern)
            columns = _trainable(np.flatnonzero(np.isfinite(table[wanted.argmax()])).tolist(), rows)
            if len(columns) > 1:
                whole = rows[np.isfinite(rows[:, columns]).all(axis=1)]
                predicted = Regression.fitted(whole[:, columns], whole[:, -1])(table[:, columns])
                wanted &= np.abs(table[:, 0] - table[:, 0].clip(whole[:, 0].min(), whole[:, 0].max())) < _DEPTH_REACH
                filled[wanted] = joined(measured, predicted)[wanted]
                used |= {own.mnemonics[offered[column - 1]] for column in columns[1:]}
    return np.exp(filled) if family in ELASTIC else filled, tuple(sorted(used))


def joined(first: Floats, second: Floats) -> Floats:
    """The first where it is known, and elsewhere the second, moved to meet it at the joins."""
    shared = np.isfinite(first) & np.isfinite(second)
    if shared.any():
        total, weight = (ndimage.gaussian_filter1d(np.where(shared, each, 0.0), 4.0) for each in (first - second, 1.0))
        misfit = bridged(np.divide(total, weight, out=np.full(len(first), np.nan), where=shared))
        second = second + misfit * np.exp(-ndimage.distance_transform_edt(~shared) * STEP / _JOIN)
    return np.where(np.isfinite(first), first, second)


def _level(logs: ConditionedLogs, family: Family) -> Floats:
    """On the scale on which it is regressed."""
    values = logs.logs.get(family, np.full(len(logs.md), np.nan))
    return np.log(values) if family in ELASTIC else values


def _table(logs: ConditionedLogs, families: Sequence[Family]) -> Floats:
    depth = logs.well.path.at(logs.md)[2] if logs.well.is_located else logs.md
    return np.column_stack([depth, *(_level(logs, family) for family in families)])


def _training_rows(logs: ConditionedLogs, family: Family, offered: Sequence[Family]) -> Floats:
    rows = _table(logs, [*offered, family])[np.isfinite(logs.logs[family])]
    return rows[:: len(rows) // _ROWS_A_WELL + 1]


def _trainable(columns: list[int], rows: Floats) -> list[int]:
    """Less the rarest predictors, until enough rows have all the rest."""
    known = np.isfinite(rows)
    while len(columns) > 1 and known[:, columns].all(axis=1).sum() < max(_LEAST_ROWS, 0.1 * len(rows)):
        columns.remove(min(columns[1:], key=lambda column: known[:, column].sum()))
    return columns


def _distance(one: ConditionedLogs, other: ConditionedLogs) -> float:
    if not (one.well.is_located and other.well.is_located):
        return math.inf
    return math.dist(*((each.well.path.x[-1], each.well.path.y[-1]) for each in (one, other)))
