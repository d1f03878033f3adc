"""A property cube of a log of codes: the likeliest code in each cell, and the chance that it is wrong."""

from typing import Any

import numpy as np

from ....cubes.products.indicator_kriging import BlindCodes, fit_codes
from ....cubes.selection.choice import LEAST_WELLS_TO_CHOOSE
from ....cubes.settings import PARTS, CubeSettings
from ....cubes.study import CubeData, Study
from ....messages import Message, message, tr, translatable
from ....model import Cube, Table
from ....model.codes import as_categories
from ....progress import Progress
from ....seismic.filling import fill_cubes
from ....seismic.region import Region
from ....wells.ties.tables import placed_table
from ..base import Outcome, Part, Recipe, Workspace
from ..code_notes import code_notes


def code_cube(
    settings: CubeSettings, study: Study, data: CubeData, region: Region, workspace: Workspace, progress: Progress
) -> Outcome:
    """`settings` is the recipe of the property cube, and `study` holds its wells."""
    fit = fit_codes(study, settings, data.compared_cube, progress.step(tr("Testing on blind wells"), 0.2))
    step = progress.step(tr("Building the cube"))
    filled = fill_cubes(fit.model.predict, list(PARTS), region, workspace.allocate, workspace.workers, step)
    curve, codes, survey = study.curves[0].name, study.curves[0].codes or {}, region.survey
    span = float(min(codes)), float(max(codes))
    cube = Cube(survey, filled["property"].values, curve, "", as_categories(codes), span)
    parts = {"property": Part(message("Property"), cube)}
    for key, title in (("unknown", translatable("Unknown weight")), ("error", translatable("Chance of a wrong code"))):
        parts[key] = Part(message(title), Cube(survey, filled[key].values, title, usual_range=(0.0, 1.0)))
    if fit.blind:
        parts["well_scores"] = Part(message("Scores by well"), _well_scores(fit.blind))
    in_wells = study.logs.values[np.isfinite(study.logs.values)]
    shares = {
        title: np.array([100 * np.sum(values == code) / max(len(values), 1) for code in codes])
        for title, values in (
            (translatable("Share in the wells"), in_wells),
            (translatable("Share of the cube"), filled["property"].sample),
        )
    }
    columns: dict[str, Any] = {translatable("Category"): tuple(codes.values()), **shares}
    parts["shares"] = Part(message("Shares"), Table(columns, dict.fromkeys(shares, "%")))
    parts["time_depth"] = Part(message("Time–depth curves"), placed_table(study.wells, survey.vertical))

    scores = {key: float(right.mean()) for key, right in _hits(fit.blind).items()} if fit.blind else {}
    verdict, weights = _verdict(scores), fit.chosen
    report = {
        "curve": curve,
        "unit": "",
        "codes": {str(code): name for code, name in codes.items()},
        "method": settings.method,
        "verdict": verdict.model_dump(),
        "tested": bool(fit.blind and fit.blind.test.pad_count >= LEAST_WELLS_TO_CHOOSE),
        "scores": scores,
        "model": {"blend": weights.blend, "range": weights.range, "unknown_window": fit.unknown_window},
        "wells": list(study.logs.names),
        "skipped_wells": list(study.skipped),
    }
    settled: dict[str, Any] = {"unknown_window": fit.unknown_window, "window": weights.window}
    settled |= {} if settings.method == "published" else {"range": weights.range}
    settled |= {"blend": weights.blend} if settings.method == "auto" else {}
    assert isinstance(settings, Recipe)
    return Outcome(parts, report, [verdict, *code_notes(curve, codes), *study.notes], settings.changed(**settled))


def _hits(blind: BlindCodes) -> dict[str, Any]:
    return {"right": blind.right, "by_distance": blind.right_by_distance, "by_commonest": blind.right_by_commonest}


def _verdict(scores: dict[str, float]) -> Message:
    if not scores:
        return message("The codes could not be tested: too few wells share their levels.")
    return message(
        "Wells left out get the right code in {right:.0%} of their cells. Distance alone gives {by_distance:.0%}, "
        "and the commonest code everywhere {by_commonest:.0%}.",
        **scores,
    )


def _well_scores(blind: BlindCodes) -> Table:
    test = blind.test
    titles = translatable("Right code"), translatable("By distance alone"), translatable("By the commonest code")
    shares = {
        title: 100 * test.by_well(right.astype(np.float64)) / test.counts
        for title, right in zip(titles, _hits(blind).values(), strict=True)
    }
    columns: dict[str, Any] = {translatable("Well"): tuple(test.study.logs.names[k] for k in test.tested_wells)}
    return Table(columns | shares, dict.fromkeys(shares, "%"))
