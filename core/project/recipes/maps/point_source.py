"""What recipes that start from values at wells have in common."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal

from ....errors import DataError
from ....geostat.observations import point_names
from ....maps import sources
from ....messages import Message, tr
from ....model import Horizon, Points, Well
from ....model.codes import Codes
from ....settings import setting
from ....wells.logs.derived import derived_names
from ....wells.preparation import prepare_logs
from ..base import Recipe, Reference, Workspace

# When the dialog shows a setting.
_FROM_WELLS = {"source": ("top", "thickness", "log")}
# More points than this are a horizon, not wells to pick from a list. A judgement.
_MOST_NAMES_OFFERED = 2000


class PointRecipe(Recipe):
    """Values from a table of points, from a top, from the difference of two tops, or from a log's mean."""

    source: Literal["points", "top", "thickness", "log"] = setting(
        "points",
        "Values",
        "Where the values at the wells come from.",
        choices={
            "points": "A column of a table",
            "top": "Depth of a top",
            "thickness": "Thickness between two tops",
            "log": "Mean of a log",
        },
    )
    points: Reference | None = setting(
        None,
        "Points",
        "A table with X, Y and values, or a horizon to grid again.",
        roles=("points", "horizon"),
        when={"source": ("points",)},
    )
    column: str | None = setting(
        None, "Column", "The value to map.", unset="the main one", when={"source": ("points",)}
    )
    wells: tuple[Reference, ...] = setting((), "Wells", "The wells to use.", roles=("well",), when=_FROM_WELLS)
    curve: str | None = setting(None, "Curve", "The log to average.", unset="not chosen", when={"source": ("log",)})
    top: str | None = setting(None, "Top", "The marker, or the upper one of two.", unset="none", when=_FROM_WELLS)
    base: str | None = setting(None, "Base", "The lower marker.", unset="none", when={"source": ("thickness", "log")})
    from_depth: float | None = setting(
        None,
        "From depth",
        "Below sea level; used when no top is chosen.",
        unit="m",
        unset="start of the log",
        when={"source": ("log",)},
    )
    to_depth: float | None = setting(
        None,
        "To depth",
        "Below sea level; used when no base is chosen.",
        unit="m",
        unset="end of the log",
        when={"source": ("log",)},
    )
    excluded: tuple[str, ...] = setting((), "Excluded wells", "Their values are not used.", advanced=True)

    def gather(self, workspace: Workspace) -> tuple[Points, list[Message]]:
        """The values, excluded ones among them, and what should be known about them."""
        if self.source == "points":
            if self.points is None:
                raise DataError("Choose the points to map. To get some, import a table with X, Y and values.")
            return sources.from_column(sources.as_points(workspace.horizon(self.points)), self.column), []
        wells = self._wells(workspace)
        if not wells:
            raise DataError("Choose the wells to map.")
        if self.source == "log":
            if not self.curve:
                raise DataError("Choose the curve to average.")
            return sources.from_log(wells, self.curve, self.top or self.from_depth, self.base or self.to_depth)
        if not self.top:
            raise DataError("Choose a top. If none is offered, import a table of well tops.")
        if self.source == "top":
            return sources.from_top(wells, self.top)
        if not self.base or self.base == self.top:
            raise DataError("Choose a base that differs from the top.")
        return sources.from_thickness(wells, self.top, self.base)

    def quantity(self, workspace: Workspace) -> str:
        """What is mapped, for a result's name."""
        points = self._gathered_or_none(workspace)
        return (points.quantity if points else "") or (workspace.name_of(self.points) if self.points else tr("Values"))

    @classmethod
    def proposed(cls, workspace: Workspace, values: Mapping[str, Any]) -> dict[str, Any]:
        table = workspace.horizon(values["points"]) if values.get("points") else None
        wells = [workspace.load(reference, Well) for reference in values.get("wells", ())]
        tops, curves = _tops_of(wells), _curves_of(wells)
        values = {**values, "column": (table.quantity or None) if table else None, "curve": next(iter(curves), None)}
        if tops:
            top = _commonest(top for well in wells for top in well.tops)[0]
            values |= {"top": top, "base": next(iter(tops[tops.index(top) + 1 :]), None)}
        if (table and _is_of_wells(table)) or not (tops or curves):
            return values
        return {**values, "source": "top" if tops else "log"}

    def options(self, workspace: Workspace) -> Mapping[str, Sequence[str]]:
        wells, points = self._wells(workspace), self._gathered_or_none(workspace)
        names = point_names(points) if points and len(points) <= _MOST_NAMES_OFFERED else self.excluded
        table = sources.as_points(workspace.horizon(self.points)) if self.points else None
        columns = [name for name in (table.quantity, *table.columns) if name] if table else []
        tops = _tops_of(wells)
        return {
            "column": list(dict.fromkeys(columns)),
            "top": tops,
            "base": tops,
            "curve": _curves_of(wells),
            "excluded": list(dict.fromkeys(names)),
        }

    def units(self, workspace: Workspace) -> Mapping[str, str]:
        points = self._gathered_or_none(workspace)
        return {"horizontal": workspace.frame.map_unit, "value": points.unit if points else ""}

    def codes(self, workspace: Workspace) -> Codes:
        """Those of the chosen log, if it is a log of codes."""
        return prepare_logs(self._wells(workspace), self.curve).codes if self.source == "log" and self.curve else {}

    def refuse_codes(self, workspace: Workspace) -> None:
        """For a recipe that can only treat its values as numbers."""
        if self.codes(workspace):
            raise DataError("{curve} holds codes, which cannot be averaged. Make a map of it.", curve=self.curve)

    def _wells(self, workspace: Workspace) -> list[Well]:
        return [workspace.load(reference, Well) for reference in self.wells]

    def _gathered_or_none(self, workspace: Workspace) -> Points | None:
        try:
            return self.gather(workspace)[0]
        except DataError:
            return None


def _is_of_wells(data: Horizon) -> bool:
    """As against a horizon, which is seldom what the user means to map while there are wells."""
    return isinstance(data, Points) and (bool(data.names) or data.domain is None) and len(data) <= _MOST_NAMES_OFFERED


def _tops_of(wells: Sequence[Well]) -> list[str]:
    """From the shallowest down."""
    depths: dict[str, list[float]] = {}
    for well in wells:
        for top, md in well.tops.items():
            depths.setdefault(top, []).append(md)
    return sorted(depths, key=lambda top: sum(depths[top]) / len(depths[top]))


def _curves_of(wells: Sequence[Well]) -> list[str]:
    return [*_commonest(curve.name for well in wells for curve in well.curves), *derived_names(wells)]


def _commonest(names: Iterable[str]) -> list[str]:
    return [name for name, _ in Counter(names).most_common()]
