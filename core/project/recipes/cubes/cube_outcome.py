"""A fitted and filled property cube as a result: its parts, report, notes and chosen settings."""

from collections.abc import Mapping
from typing import Any

from ....cubes.build import BuiltCube
from ....cubes.diagnostics.quality import BlindScores, histogram
from ....cubes.diagnostics.verdict import remarks, seismic_helped, verdict
from ....cubes.diagnostics.well_checks import dependent_wells, offset_logs
from ....cubes.model import Fit
from ....cubes.settings import EXTRA_TITLES, CubeSettings
from ....messages import message, translatable
from ....model import Cube, Survey
from ....model.usual_range import range_of_samples
from ....seismic.attributes import ATTRIBUTE_TITLES
from ....seismic.filling import Filled
from ....seismic.levelled import Source
from ....wells.ties.tables import placed_table
from ..base import Outcome, Part, Recipe, Reference

# What the screen calls each cube beside the property.
_TITLES = {"unknown": translatable("Unknown weight"), "error": translatable("Standard error"), **EXTRA_TITLES}


def cube_outcome(built: BuiltCube, settings: CubeSettings, titles: Mapping[Cube, str], chosen: Recipe) -> Outcome:
    """The parts, report and notes of a built cube. `titles` name the imported attributes."""
    fit, survey, filled = built.fit, built.survey, built.parts
    study, unit, quality = fit.study, fit.study.curves[0].unit, BlindScores.of(fit)
    dependent = dependent_wells(study, fit.model.unknown_source)
    offsets = offset_logs(study, fit.model.scale.modelled(study.logs.values))

    def title_of(source: Source) -> str:
        return titles[source] if isinstance(source, Cube) else ATTRIBUTE_TITLES[source]

    parts = {key: _cube_part(key, cube, survey, study.curves[0].name, unit) for key, cube in filled.items()}
    if quality is not None:
        parts["well_scores"] = Part(message("Scores by well"), quality.well_scores(offsets))
        parts["blind_logs"] = Part(message("Blind predictions"), quality.blind_logs())
        if quality.result.choice.ranking:
            parts["attributes"] = Part(message("Attributes"), quality.attributes(title_of))
        if len(quality.result.selection.members) > 1:
            parts["models"] = Part(message("Models"), quality.models())
    parts["histogram"] = Part(message("Histogram"), histogram(fit, filled["property"].sample, unit))
    parts["time_depth"] = Part(message("Time–depth curves"), placed_table(study.wells, survey.vertical))

    notes = [verdict(fit, quality, settings), *study.notes, *remarks(fit, quality, settings, dependent, offsets)]
    unknown = filled["unknown"].sample
    report = {
        "curve": study.curves[0].name,
        "unit": unit,
        "method": settings.method,
        "verdict": notes[0].model_dump(),
        "tested": fit.is_tested,
        "seismic_helped": seismic_helped(fit, quality, settings),
        "scores": quality.scores if quality else {},
        "score_unit": quality.score_unit if quality else unit,
        "model": _model(fit, title_of(fit.chosen.weights.source)),
        "mean_unknown": float(unknown.mean()) if len(unknown) else None,
        "wells": list(study.logs.names),
        "skipped_wells": list(study.skipped),
        "borrowed_checkshots": _borrowed(fit),
        "dependent_wells": dependent,
        "offset_wells": offsets,
        "shifts": fit.shifts,
    }
    return Outcome(parts, report, notes, chosen)


def chosen_settings(fit: Fit, settings: CubeSettings, references: Mapping[Cube, Reference]) -> dict[str, Any]:
    """The settings that were left automatic, as the blind wells chose them."""
    weights, scale, source = fit.chosen.weights, fit.model.scale, fit.chosen.weights.source
    method = settings.method
    values: dict[str, Any] = {
        "weighed_on": fit.levels,
        "logarithmic": scale.is_logarithmic,
        "lower_bound": scale.lowest,
        "upper_bound": scale.highest,
        "unknown_window": fit.unknown_window,
    }
    if weights.uses_seismic:
        values["window"] = weights.window
        values |= {"attribute_cube": references[source]} if isinstance(source, Cube) else {"attribute": source}
    if method != "published":
        values |= {"range": weights.range, "nugget": weights.nugget}
    if method == "auto":
        values |= {"blend": weights.blend, "trend": fit.chosen.trend, "stack": settings.stacks}
    return values


def _borrowed(fit: Fit) -> dict[str, str]:
    moved = fit.ties.moved if fit.ties else {}
    lenders = {each.well.name: moved.get(each.well.name, each).borrowed_from for each in fit.study.wells}
    return {well: lender for well, lender in lenders.items() if lender}


def _cube_part(key: str, filled: Filled, survey: Survey, curve: str, unit: str) -> Part:
    usual = (0.0, 1.0) if key.startswith("unknown") else range_of_samples([filled.sample])
    if key == "property":
        return Part(message("Property"), Cube(survey, filled.values, curve, unit, usual_range=usual))
    cube = Cube(survey, filled.values, _TITLES[key], unit if key == "error" else "", usual_range=usual)
    return Part(message(_TITLES[key]), cube)


def _model(fit: Fit, attribute: str) -> dict[str, Any]:
    weights, scale = fit.chosen.weights, fit.model.scale
    folds = fit.blind.choice.trials.trend if fit.blind and fit.chosen.trend else None
    period = fit.study.period * fit.study.survey.vertical.step
    return {
        "levels": fit.levels,
        "attribute": attribute if weights.uses_seismic else None,
        "window": weights.window if weights.uses_seismic else None,
        "blend": weights.blend,
        "range": weights.range if weights.blend else None,
        "nugget": weights.nugget,
        "trend": fit.chosen.trend,
        "trace_averaging": folds.whole.width if folds else None,
        "softening": fit.chosen.smoothing.width * period,
        "logarithmic": scale.is_logarithmic,
        "bounds": [scale.lowest, scale.highest],
        "unknown_window": fit.unknown_window,
        "period": period,
    }
