"""What is drawn over a map result: its wells, faults, boundary and ellipses."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ....core.model import Ellipse, Polylines, Table
from ....core.project.contents import Contents
from ....core.project.recipes.base import Reference
from ....core.project.recipes.maps.map import MapRecipe
from ....views.scenes.map import LineKind, LocalEllipses, MapEllipse, MapLines, MapScene, MapWells


def with_overlays(scene: MapScene, contents: Contents, reference: Reference) -> MapScene:
    """The scene of any part of a map result, with what belongs over it. Other scenes come back unchanged."""
    item = contents.item(reference)
    recipe = contents.recipe(item.id) if item.kind == MapRecipe.kind else None
    if not isinstance(recipe, MapRecipe) or not isinstance(residuals := contents.load(f"{item.id}/residuals"), Table):
        return scene
    report = contents.report(item.id)
    local = report["local_ellipses"] if _follows(report, "local") else None
    return replace(
        scene,
        wells=replace(posted_wells(residuals, report), coloured=reference in (item.id, f"{item.id}/surface")),
        lines=[*scene.lines, *recipe_lines(recipe, contents)],
        ellipse=_global_ellipse(report),
        local_ellipses=local_ellipses(local),
        unit=contents.frame.map_unit if report["map_unit"] else "",
    )


def posted_wells(residuals: Table, report: Mapping[str, Any]) -> MapWells:
    """The rows of the residual table, in its order, and then the excluded wells."""
    excluded, columns, suspects = report["excluded"], residuals.columns, set(report["suspects"])
    x, y, values = (
        np.concatenate([columns[column], [well[column.lower()] for well in excluded]]) for column in ("X", "Y", "Value")
    )
    names = (*map(str, columns["Well"]), *(well["name"] for well in excluded))
    flagged = [row for row, name in enumerate(names) if name in suspects]
    return MapWells(x, y, names, values, flagged=flagged, excluded=range(len(residuals), len(names)))


def local_ellipses(stored: Mapping[str, list[float]] | None) -> LocalEllipses | None:
    """From their entry in a map's report, if it has one."""
    return LocalEllipses(*(np.array(stored[key]) for key in ("x", "y", "azimuth", "ratio"))) if stored else None


def _follows(report: Mapping[str, Any], anisotropy: str) -> bool:
    return any(tried["weight"] > 0 and tried["anisotropy"] == anisotropy for tried in report["methods"])


def _global_ellipse(report: Mapping[str, Any]) -> MapEllipse | None:
    """The one in use; failing that, the one that was found, if it is significant."""
    ellipse = report["ellipse"] or (report["anisotropy"] if report["anisotropy"]["significant"] else None)
    return MapEllipse(Ellipse(ellipse["azimuth"], ellipse["ratio"])) if ellipse else None


def recipe_lines(recipe: MapRecipe, contents: Contents) -> Iterator[MapLines]:
    """The faults and the boundary that a map was made with, if they are still in the project."""
    inputs: tuple[tuple[Reference | None, LineKind], ...] = ((recipe.faults, "fault"), (recipe.boundary, "polygon"))
    for reference, kind in inputs:
        if reference and reference in contents and isinstance(lines := contents.load(reference), Polylines):
            yield MapLines(lines, kind)
