"""A fitted and filled property cube as a result: its parts, report, notes and chosen settings."""

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

from ....cubes.build import Fit
from ....cubes.diagnostics.odd_wells import dependent_wells, offset_logs
from ....cubes.diagnostics.quality import Quality, histogram
from ....cubes.diagnostics.verdict import remarks, seismic_helped, verdict
from ....cubes.filling import Filled
from ....cubes.levelled_seismic import Source
from ....cubes.settings import EXTRA_TITLES
from ....messages import Message, message, translatable
from ....model import Cube, Survey, Well
from ....model.usual_range import range_of_samples
from ....seismic.attributes import ATTRIBUTE_TITLES
from ..base import Outcome, Part, Reference, Workspace

if TYPE_CHECKING:
    from .property_cube import PropertyCube

_TITLES = {"unknown": translatable("Unknown weight"), "error": translatable("Standard error"), **EXTRA_TITLES}


def cube_outcome(
    recipe: "PropertyCube", workspace: Workspace, fit: Fit, survey: Survey, filled: Mapping[str, Filled]
) -> Outcome:
    study, unit, quality = fit.study, fit.study.curves[0].unit, _quality(fit)
    dependent = dependent_wells(study, fit.model.unknown_source)
    offsets = offset_logs(study, fit.model.scale.modelled(study.logs.values))
    title_of = partial(_source_title, recipe, workspace)

    parts = {key: _cube_part(key, cube, survey, study.curves[0].name, unit) for key, cube in filled.items()}
    if quality is not None:
        parts["well_scores"] = Part(message("Scores by well"), quality.well_scores(offsets))
        parts["blind_logs"] = Part(message("Blind predictions"), quality.blind_logs())
        if quality.result.choice.ranking:
            parts["attributes"] = Part(message("Attributes"), quality.attributes(title_of))
    parts["histogram"] = Part(message("Histogram"), histogram(fit, filled["property"].sample, unit))

    notes = [verdict(fit, quality, recipe), *study.notes, *remarks(fit, recipe, dependent, offsets)]
    unknown = filled["unknown"].sample
    report = {
        "curve": study.curves[0].name,
        "unit": unit,
        "method": recipe.method,
        "verdict": notes[0].model_dump(),
        "tested": fit.is_tested,
        "seismic_helped": seismic_helped(fit, quality, recipe),
        "scores": quality.scores if quality else {},
        "score_unit": quality.score_unit if quality else unit,
        "model": _model(fit, title_of(fit.chosen.weights.source)),
        "mean_unknown": float(unknown.mean()) if len(unknown) else None,
        "wells": list(study.logs.names),
        "skipped_wells": list(study.skipped),
        "borrowed_checkshots": {well.well.name: well.borrowed_from for well in study.wells if well.borrowed_from},
        "dependent_wells": dependent,
        "offset_wells": offsets,
        "shifts": dict(fit.shifts),
    }
    return Outcome(parts, report, notes, _chosen(recipe, workspace, fit))


def verdict_on(recipe: "PropertyCube", fit: Fit) -> Message:
    return verdict(fit, _quality(fit), recipe)


def _quality(fit: Fit) -> Quality | None:
    return Quality(fit, fit.blind, fit.study.curves[0].unit) if fit.blind else None


def _cube_part(key: str, filled: Filled, survey: Survey, curve: str, unit: str) -> Part:
    usual = (0.0, 1.0) if key.startswith("unknown") else range_of_samples([filled.sample])
    if key == "property":
        return Part(message("Property"), Cube(survey, filled.values, curve, unit, usual_range=usual))
    cube = Cube(survey, filled.values, _TITLES[key], unit if key == "error" else "", usual_range=usual)
    return Part(message(_TITLES[key]), cube)


def _model(fit: Fit, attribute: str) -> dict[str, Any]:
    weights, trend, scale = fit.chosen.weights, fit.model.trend, fit.model.scale
    period = fit.study.period * fit.study.survey.vertical.step
    return {
        "attribute": attribute if weights.uses_seismic else None,
        "window": weights.window if weights.uses_seismic else None,
        "blend": weights.blend,
        "range": weights.range if weights.blend else None,
        "nugget": weights.nugget,
        "trend": fit.chosen.trend,
        "trace_averaging": trend.width if trend else None,
        "softening": fit.chosen.softening.width * period,
        "logarithmic": scale.is_logarithmic,
        "bounds": [scale.lowest, scale.highest],
        "unknown_window": fit.unknown_window,
        "period": period,
    }


def _chosen(recipe: "PropertyCube", workspace: Workspace, fit: Fit) -> "PropertyCube":
    weights, scale, source = fit.chosen.weights, fit.model.scale, fit.chosen.weights.source
    values: dict[str, Any] = {
        "logarithmic": scale.is_logarithmic,
        "lower_bound": scale.lowest,
        "upper_bound": scale.highest,
        "unknown_window": fit.unknown_window,
    }
    if weights.uses_seismic:
        values["window"] = weights.window
        values |= (
            {"attribute_cube": _reference_of(recipe, workspace, source)}
            if isinstance(source, Cube)
            else {"attribute": source}
        )
    if recipe.method != "published":
        values |= {"range": weights.range, "nugget": weights.nugget}
    if recipe.method == "auto":
        values |= {"blend": weights.blend, "trend": fit.chosen.trend}
    names = {reference: workspace.load(reference, Well).name for reference in recipe.wells}
    shifts = tuple((reference, fit.shifts[name]) for reference, name in names.items() if name in fit.shifts)
    return recipe.changed(**values, shifts=shifts)


def _source_title(recipe: "PropertyCube", workspace: Workspace, source: Source) -> str:
    return (
        workspace.name_of(_reference_of(recipe, workspace, source))
        if isinstance(source, Cube)
        else ATTRIBUTE_TITLES[source]
    )


def _reference_of(recipe: "PropertyCube", workspace: Workspace, cube: Cube) -> Reference:
    return next(reference for reference, loaded in recipe.attribute_cubes(workspace).items() if loaded is cube)
