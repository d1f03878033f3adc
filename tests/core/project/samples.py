"""One small piece of every kind of data, and a recipe that needs no method."""

from dataclasses import fields, is_dataclass
from typing import ClassVar

import numpy as np

from interwell.core.errors import DataError
from interwell.core.messages import message
from interwell.core.model import (
    Checkshots,
    Cube,
    Curve,
    Deviation,
    Head,
    Lattice,
    Points,
    Polylines,
    Surface,
    SurfaceStack,
    Survey,
    Table,
    VerticalAxis,
    Well,
    WellPath,
)
from interwell.core.project.recipes.base import Outcome, Part, Recipe, Reference
from interwell.core.project.recipes.catalogue import recipe_classes
from interwell.core.settings import setting

LATTICE = Lattice(500_000.5, 6_500_000.25, 25.0, 50.0, columns=4, rows=3, rotation=-30.0)


def counting(*shape):
    values = np.arange(np.prod(shape), dtype=float).reshape(shape)
    values.flat[1] = np.nan
    return values


def every_kind():
    x, y = LATTICE.nodes()
    survey = Survey(
        np.array([10, 12, 14]),
        np.arange(100, 104),
        x,
        y,
        np.isfinite(counting(3, 4)),
        VerticalAxis(1000.0, 4.0, 5, "depth", "ft", 30.0),
    )
    md = np.array([0.0, 100.0, 200.0])
    curves = (Curve("аПС", "д.ед.", md, counting(3)), Curve("GR", "API", md, md), Curve("GR", "", md + 1, -md))
    return {
        "cube": Cube(survey, counting(3, 4, 5).astype(np.float32), "Facies", "", ("sand", "shale"), (0.0, 59.0)),
        "007": Well(
            "007",
            Head(1.5, 2.5, 80.0, "ft"),
            curves,
            Deviation(md, md / 10, md / 2),
            WellPath(md, md + 1, md + 2, md - 80),
            Checkshots(md, md * 0.9, "tvdss"),
            {"Ю1": 150.0},
            -4.0,
        ),
        "bare": Well("bare"),
        "surface": Surface(LATTICE, counting(3, 4), "Top", "ms", "time"),
        "stack": SurfaceStack(LATTICE, counting(2, 3, 4).astype(np.float32), "Top", "m", "depth"),
        "points": Points(md, -md, counting(3), "Z", "m", None, tuple("abc"), {"../k": md}, {"F": tuple("xyz")}, True),
        "lines": Polylines((np.eye(2), np.ones((4, 3))), ("one", "two")),
        "table": Table({"Well": ("=A1", "<b>x", ""), "RMSE": counting(3)}, {"RMSE": "g/cc"}),
    }


def assert_same(found, wanted):
    if is_dataclass(wanted):
        assert type(found) is type(wanted)
        for field in fields(wanted):
            assert_same(getattr(found, field.name), getattr(wanted, field.name))
    elif isinstance(wanted, np.ndarray):
        np.testing.assert_array_equal(found[...], wanted, strict=True)
    elif isinstance(wanted, dict):
        assert list(found) == list(wanted)
        assert_same(tuple(found.values()), tuple(wanted.values()))
    elif isinstance(wanted, tuple):
        for pair in zip(found, wanted, strict=True):
            assert_same(*pair)
    else:
        assert found == wanted


class Shift(Recipe):
    """Adds a number to a grid; left on auto, the number is 1."""

    kind: ClassVar[str] = "shift"
    title: ClassVar[str] = "Shift a grid"

    grid: Reference = setting(..., "Grid", "What to shift.", roles=("surface",))
    by: float | None = setting(None, "Shift", "How far.", unit="m", limits={"le": 1000})

    def compute(self, workspace, progress):
        grid, by = workspace.load(self.grid, Surface), 1.0 if self.by is None else self.by
        progress.report(0.5)
        if by == 13:
            raise DataError("Not thirteen.")
        shifted = Part(message("Shifted"), Surface(grid.lattice, grid.values + by))
        return Outcome({"shifted": shifted}, {"by": by}, [message("Moved by {by}.", by=by)], self.changed(by=by))

    def result_name(self, workspace):
        return "Shifted"


def offer_shift(monkeypatch):
    monkeypatch.setitem(recipe_classes(), Shift.kind, Shift)
