"""Tables with a row for each well and a column for each top, or the other way round."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ...messages import message
from ...model import METRES_PER, Floats, Well
from ..options import DepthReference
from ..tables.column_names import sense_of
from ..tables.sheet import Column
from ..text.nulls import null_note
from ..wells.part import WellPart
from .column_meanings import value_columns
from .column_patterns import SHALLOWEST_TOP
from .interpreted_table import InterpretedTable

# A title that ends in a word of its own, as "Chalk_MD" and "Chalk (TVDSS)" do.
_LAST_WORD = re.compile(r"(.+?)[\s_,.(\[-]+([^\W_]+)[)\]]?")
# A title that says that it is a top's.
_OF_TOP = re.compile(r"(?:top|кровля)[\s_]+\w.*|.+[\s_](?:top|md)", re.IGNORECASE)
# Words in a title that rule a measured depth out.
_NOT_MD = re.compile(r"tvd|twt|time|elev|subsea|(?<![a-z])ss|абс|отм|врем", re.IGNORECASE)


def wide_top_parts(table: InterpretedTable) -> Iterator[WellPart]:
    """Where each top is given in several ways, the measured depths are used."""
    columns = [column for column in value_columns(table.sheet, table.columns) if column.sense not in ("kb", "ground")]
    if "top" in table:
        depths, reference = _depths(table, columns, None)
        for column, own in zip(columns, depths, strict=True):
            well = Well(column.name, tops=_known(table.columns["top"].texts, own))
            yield WellPart(well, table.sheet.path, depths_are=reference)
        return
    names, stated = _named_tops(columns, table.findings.options.depth_reference)
    depths, reference = _depths(table, [*names], stated)
    for part, rows in table.wells():
        tops = _known([*names.values()], depths[:, rows[0]])
        yield replace(part, well=replace(part.well, tops=tops), depths_are=reference)


def tops_titled_so(table: InterpretedTable) -> dict[int, dict[str, float]]:
    """By row, the measured depths in a table of heads that has several columns such as "Top Chalk"."""
    columns = [
        column
        for column in value_columns(table.sheet, table.columns)
        if column.sense is None and _OF_TOP.fullmatch(column.name) and not _NOT_MD.search(column.title)
        if column.known_unit in (None, "m", "ft") and not (column.numbers < 0).any()
    ]
    if len(columns) < 2 or "kb" not in table:
        return {}
    names, stated = _named_tops(columns, "md")
    used, (depths, reference) = set(table.used), _depths(table, [*names], stated)
    table.used = used  # They still come in as points to map.
    return {row: _known([*names.values()], own) for row, own in enumerate(depths.T) if reference == "md"}


def without_unpicked(table: InterpretedTable, names: NDArray[np.str_], depths: Floats) -> Floats:
    """A zero stands for no pick where the top lies deep in every other well."""
    is_zero, sizes = depths == 0, np.where(depths == 0, np.nan, np.abs(depths))
    deep = [
        name for name in np.unique(names[is_zero]).tolist() if np.fmin.reduce(sizes[names == name]) > SHALLOWEST_TOP
    ]
    if not deep:
        return depths
    is_unpicked, is_blanked = is_zero & np.isin(names, deep), table.findings.options.nulls == "blank"
    table.findings.notes.append(null_note(table.file, deep, depths[is_unpicked], blanked=is_blanked))
    return np.where(is_unpicked & is_blanked, np.nan, depths)


def _named_tops(columns: Sequence[Column], wanted: DepthReference | None) -> tuple[dict[Column, str], str | None]:
    """The columns of one kind of depth, with the names of their tops; and that kind, if the titles give it."""
    kinds: dict[str | None, dict[Column, str]] = {}
    for column in columns:
        found = _LAST_WORD.fullmatch(column.name)
        if found and (kind := sense_of(found[2])) in ("md", "tvdss", "tvd", "two_way"):
            kinds.setdefault(kind, {})[column] = found[1]
    kind = next((kind for kind in (wanted, "md", "tvdss", "tvd") if kind in kinds), None)
    return (kinds[kind], kind) if kind else ({column: column.name for column in columns}, None)


def _depths(table: InterpretedTable, columns: Sequence[Column], stated: str | None) -> tuple[Floats, DepthReference]:
    """A row for each column, in metres and downward."""
    findings = table.findings
    unit = next((column.known_unit for column in columns if column.known_unit), table.facts.depth_unit)
    depths = np.array([table.values_of(column) for column in columns]) * METRES_PER[findings.depth_unit(unit)]
    titles = np.repeat([column.name for column in columns], len(table.sheet))
    depths = without_unpicked(table, titles, depths.ravel()).reshape(depths.shape)
    is_upward = np.nansum(depths) < 0
    assumption = message("{file} does not say what its depths are; measured depth was assumed.", file=table.file)
    reference = findings.settle("depth_reference", stated, "tvdss" if is_upward else "md", assumption)
    return 0.0 - depths if findings.settle(
        "positive", None, "up" if is_upward else "down"
    ) == "up" else depths, reference


def _known(names: Sequence[str], depths: Floats) -> dict[str, float]:
    return {name: depth for name, depth in zip(names, depths.tolist(), strict=True) if name and not np.isnan(depth)}
