"""What a property cube is made from, and which part of the survey it fills."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Any

import numpy as np

from ....errors import DataError
from ....messages import Message, message
from ....model import Cube, Flags, Floats, Polylines, Survey, Well
from ....seismic.horizons import horizon_on_survey
from ....seismic.region import Region
from ....settings import Settings, setting
from ....wells.curves import common_unit, curves_of
from ....wells.logs.derived import DERIVED_UNITS, derived_names
from ....wells.ties.pairing import pair_by_name
from ..base import Recipe, Reference, Workspace
from ..needs import LEVELS


class CubeInputs(Recipe):
    """The seismic, wells, curve and horizons, which a property cube and its well ties share."""

    seismic: Reference = setting(..., "Seismic", "The cube or 2D line to fill.", roles=("seismic", "cube"))
    wells: tuple[Reference, ...] = setting(..., "Wells", "Those without the curve are passed over.", roles=("well",))
    curve: str = setting("", "Curve", "The log to spread between the wells.")
    horizons: Annotated[tuple[Reference, ...], LEVELS] = setting(
        (),
        "Horizons",
        "Beds are taken to follow these. Between them, or with none, the reflectors are tried too.",
        roles=("horizon", "surface"),
    )
    pairs: tuple[tuple[str, str], ...] = ()
    """Tops, each with the reference or name of its horizon, or with "" for none. Other tops are paired by name."""

    @classmethod
    def proposed(cls, workspace: Workspace, values: Mapping[str, Any]) -> dict[str, Any]:
        values = dict(values)
        if not values.get("seismic"):
            return values
        domain = workspace.load(values["seismic"], Cube).survey.vertical.domain
        horizons = values.get("horizons", ())
        values["horizons"] = tuple(each for each in horizons if workspace.horizon(each).domain in (None, domain))
        wells = [workspace.load(each, Well) for each in values.get("wells", ())]
        values["curve"] = values.get("curve") or next(iter(curves_of(wells)), "")
        if "lenders" in values:
            must_borrow = domain == "time" and any(well.curves and not well.checkshots for well in wells)
            values["lenders"] = tuple(
                each for each in values["lenders"] if must_borrow and workspace.load(each, Well).checkshots
            )
        return values

    def options(self, workspace: Workspace) -> Mapping[str, Sequence[str]]:
        wells = self.loaded_wells(workspace)
        return {"curve": [*curves_of(wells), *derived_names(wells)]}

    def units(self, workspace: Workspace) -> Mapping[str, str]:
        wells = self.loaded_wells(workspace)
        curves = (well.curve(self.curve or "") for well in wells)
        return {
            "vertical": self.survey(workspace).vertical.unit,
            "horizontal": workspace.frame.map_unit,
            "value": common_unit([curve for curve in curves if curve]) or DERIVED_UNITS.get(self.curve, ""),
        }

    def survey(self, workspace: Workspace) -> Survey:
        """That of the seismic."""
        return workspace.load(self.seismic, Cube).survey

    def loaded_wells(self, workspace: Workspace) -> list[Well]:
        """The chosen wells, each once."""
        return [workspace.load(reference, Well) for reference in dict.fromkeys(self.wells or ())]

    def paired(self, workspace: Workspace) -> dict[str, Reference]:
        """Each top that lies on one of the horizons, and that horizon."""
        tops = sorted({top for well in self.loaded_wells(workspace) for top in well.tops})
        named = {workspace.name_of(horizon): horizon for horizon in reversed(self.horizons)}
        found = pair_by_name(tops, list(named))
        for top, horizon in self.pairs:
            if top not in tops or not (horizon in (*named, *self.horizons) or not horizon):
                raise DataError(
                    "Top {top} cannot be paired with {horizon}. Choose a top that the wells have, and one of the "
                    "chosen horizons.",
                    top=top,
                    horizon=horizon,
                )
            found[top] = horizon
        return {top: named.get(horizon, horizon) for top, horizon in found.items() if horizon}

    def top_horizons(self, workspace: Workspace) -> dict[str, Floats]:
        """Each paired top's horizon on the survey's bins, blank where it is not picked."""
        survey = self.survey(workspace)
        return {
            top: horizon_on_survey(workspace.horizon(horizon), survey, name=workspace.name_of(horizon))
            for top, horizon in self.paired(workspace).items()
        }

    def pairing_notes(self, workspace: Workspace) -> list[Message]:
        """Which horizons have no top, if the wells have tops at all."""
        paired = self.paired(workspace).values()
        alone = [workspace.name_of(horizon) for horizon in dict.fromkeys(self.horizons) if horizon not in paired]
        if not (alone and any(well.tops for well in self.loaded_wells(workspace))):
            return []
        return [
            message(
                "No top is paired with these horizons, so they take no part in the ties: {horizons}.", horizons=alone
            )
        ]


class Subvolume(Settings):
    """Limits on the part of the survey that is built."""

    inlines: tuple[int, int] | None = setting(
        None, "Inlines", "Build only from one to the other.", unset="all", advanced=True
    )
    crosslines: tuple[int, int] | None = setting(
        None, "Crosslines", "Build only from one to the other.", unset="all", advanced=True
    )
    polygon: Reference | None = setting(
        None, "Polygon", "Build only inside it. Wells outside it still count.", roles=("lines",), advanced=True
    )
    top: Annotated[Reference | None, LEVELS] = setting(
        None,
        "Top",
        "Build only below this horizon. The model is then chosen for that interval alone.",
        roles=("horizon", "surface"),
        advanced=True,
    )
    base: Annotated[Reference | None, LEVELS] = setting(
        None, "Base", "Build only above this horizon.", roles=("horizon", "surface"), advanced=True
    )
    margin: float = setting(
        0.0,
        "Margin",
        "Build this far above the top and below the base.",
        unit="{vertical}",
        limits={"ge": 0},
        advanced=True,
    )

    def region(self, workspace: Workspace, survey: Survey, placed: "PlacedHorizons") -> Region:
        """The cells within all the limits."""
        return Region.of(survey, self.inlines, self.crosslines, self._area(workspace, survey), self.interval(placed))

    def interval(self, placed: "PlacedHorizons") -> tuple[Floats, Floats] | None:
        """The top and the base with their margins, or None if neither is set."""
        if self.top is None and self.base is None:
            return None
        shape, vertical = placed.survey.present.shape, placed.survey.vertical
        top = placed[self.top] - self.margin if self.top else np.full(shape, vertical.first)
        return top, placed[self.base] + self.margin if self.base else np.full(shape, vertical.last)

    def _area(self, workspace: Workspace, survey: Survey) -> Flags | None:
        if self.polygon is None:
            return None
        import shapely

        from ....geostat.areas import enclosed_area

        return np.asarray(
            shapely.intersects_xy(enclosed_area(workspace.load(self.polygon, Polylines)), survey.x, survey.y)
        )


class PlacedHorizons(dict[Reference, Floats]):
    """Each horizon on the survey's bins, with its gaps filled, when it is first asked for."""

    def __init__(self, workspace: Workspace, survey: Survey) -> None:
        self.workspace, self.survey = workspace, survey

    def __missing__(self, reference: Reference) -> Floats:
        horizon, name = self.workspace.horizon(reference), self.workspace.name_of(reference)
        return self.setdefault(reference, horizon_on_survey(horizon, self.survey, fill=True, name=name))


def cube_beside(workspace: Workspace, reference: Reference, survey: Survey) -> Cube:
    """Another cube, which must have the seismic's traces and samples."""
    cube = workspace.load(reference, Cube)
    other, axis = cube.survey, cube.survey.vertical
    same_lines = np.array_equal(other.inlines, survey.inlines) and np.array_equal(other.crosslines, survey.crosslines)
    same_axis = np.allclose(
        (axis.first, axis.step, axis.count), (survey.vertical.first, survey.vertical.step, survey.vertical.count)
    )
    if not (same_lines and same_axis):
        raise DataError(
            "{cube} has other lines or samples than the seismic, so it cannot serve as an attribute. Export it again "
            "on the seismic's grid, or leave it out.",
            cube=workspace.name_of(reference),
        )
    return cube
