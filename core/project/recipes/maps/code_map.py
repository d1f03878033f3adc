"""A map of a log of codes: each code's indicator is mapped like any value, and the likeliest code wins."""

from dataclasses import replace
from typing import Any

import numpy as np

from ....geostat.observations import is_excluded, used_points
from ....messages import message, translatable
from ....model import Floats, Surface, Table
from ....model.codes import as_categories
from ....progress import Progress
from ..base import Outcome, Part, Workspace
from ..code_notes import code_notes
from .point_source import PointRecipe

# A reference that no item has.
_INDICATOR = "(indicator)"


def code_map(recipe: PointRecipe, workspace: Workspace, progress: Progress) -> Outcome:
    """`recipe` is the map's. Its method, grid, faults and boundary hold for every indicator."""
    (points, notes), names = recipe.gather(workspace), recipe.codes(workspace)
    codes = np.unique(points.values[used_points(points, recipe.excluded)])
    of_points = recipe.changed(source="points", points=_INDICATOR, column=None, least=0.0, greatest=1.0)
    maps = []
    for code in codes:
        indicator = replace(points, values=np.where(points.values == code, 1.0, 0.0))

        def fetch(reference: str, indicator: Any = indicator) -> Any:
            return indicator if reference == _INDICATOR else workspace.fetch(reference)

        maps.append(of_points.compute(replace(workspace, fetch=fetch), progress.step("", 1 / len(codes))))

    first = maps[0].part("surface", Surface)
    chances = np.array([each.part("surface", Surface).values for each in maps])
    likeliest = np.where(np.isnan(chances).any(axis=0), np.nan, codes[chances.argmax(axis=0)])
    wrong = 1 - chances.max(axis=0) / chances.sum(axis=0).clip(1e-9)
    wells = _at_wells([each.part("residuals", Table) for each in maps], codes)
    title = translatable("Share of other codes")
    parts = {
        "surface": Part(
            message("Map"), Surface(first.lattice, likeliest, points.quantity, categories=as_categories(names))
        ),
        "error": Part(message(title), Surface(first.lattice, wrong, title)),
        "residuals": Part(message("Wells"), wells),
    }
    measured, predicted = (np.asarray(wells.columns[column]) for column in ("Value", "Predicted"))
    counts = (measured == codes[:, None]).sum(axis=1)
    scores = {"right": float(np.mean(predicted == measured)), "by_commonest": float(counts.max() / counts.sum())}
    verdict = message(
        "Wells left out get the right code in {right:.0%} of cases; the commonest code is that of {by_commonest:.0%}.",
        **scores,
    )
    left_out = zip(maps[0].report["excluded"], points.values[is_excluded(points, recipe.excluded)], strict=True)
    report = {
        "codes": {str(code): name for code, name in names.items()},
        "scores": scores,
        "excluded": [well | {"value": float(code)} for well, code in left_out],
        "map_unit": maps[0].report["map_unit"],
        # What is drawn over a map of numbers, and this one lacks.
        **{key: [] for key in ("suspects", "methods")},
        **dict.fromkeys(("ellipse", "local_ellipses")),
        "anisotropy": {"significant": False},
        "offered_bounds": {},
    }
    return Outcome(parts, report, [verdict, *code_notes(recipe.curve or "", names), *notes])


def _at_wells(residuals: list[Table], codes: Floats) -> Table:
    """Each well's code, and the one that the others give it, from the indicators' tables."""
    orders = [np.lexsort(np.array([table.columns["X"], table.columns["Y"]])) for table in residuals]

    def likeliest(column: str) -> Floats:
        chances = np.array([np.asarray(t.columns[column])[order] for t, order in zip(residuals, orders, strict=True)])
        return np.where(np.isnan(chances).all(axis=0), np.nan, codes[np.nan_to_num(chances).argmax(axis=0)])

    first = residuals[0].columns
    columns: dict[str, Any] = {"Well": tuple(first["Well"][row] for row in orders[0])}
    columns |= {axis: np.asarray(first[axis])[orders[0]] for axis in ("X", "Y")}
    return Table(columns | {column: likeliest(column) for column in ("Value", "Predicted")})
