"""A log of codes between the wells: indicator kriging with a cube's own weights, the likeliest code winning."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from ...model import Flags, Floats, Singles
from ...progress import Progress
from ...seismic.levelled import AMPLITUDE, Source
from ...seismic.region import Cells
from ..model import WellWeights
from ..selection.blind_wells import BlindTest
from ..selection.candidates import Weights, most_wells, nugget_range
from ..selection.choice import LEAST_WELLS_TO_CHOOSE
from ..settings import CubeSettings
from ..solver.double_kriging import Weighting, krige, seismic_alone
from ..solver.unknown import UnknownComponent
from ..study import Study

# What blind wells choose among: distance's share, and ranges in well spacings. Judgements.
_BLENDS, _RANGES = (0.75, 0.4, 0.1), (2.0, 0.7, 6.0)
# With fewer cells than this there is no blind test. A judgement.
_LEAST_BLIND_CELLS = 10


@dataclass(frozen=True, eq=False)
class CodeModel:
    """pₖ = Σ wᵢ [codeᵢ = k], and the cell takes the code of the greatest pₖ.

    The chance that this is wrong is a (1 − max pₖ) + b σ²: the wells' disagreement, and their remoteness.
    """

    weights: WellWeights
    logs: Floats
    """By level and well."""
    codes: Floats
    error_terms: tuple[float, float]
    unknown: UnknownComponent

    def predict(self, cells: Cells, progress: Progress) -> dict[str, Singles]:
        """The code, the unknown weight and the chance of a wrong code; each by trace and sample."""
        weights = self.weights
        wanted, traces = weights.wanted(cells), weights.traces(cells.bins)
        likeliest, greatest, total = np.zeros((3, len(wanted.levels)), np.float32)
        for code in self.codes:
            indicator = np.where(self.logs == code, 1.0, 0.0)
            kriged = krige(indicator, weights.wells, traces, wanted, weights.weighting, progress=progress)
            chance = kriged.estimate.clip(0)
            likeliest[chance > greatest] = code
            greatest, total = np.maximum(greatest, chance), total + chance
        likeliest[np.isnan(total)] = np.nan
        seismic = weights.levelled.traces(cells.bins, AMPLITUDE)
        found = {
            "property": likeliest,
            "unknown": self.unknown.weight(self.unknown.solve(seismic, wanted, progress), wanted),
            "error": _chance_wrong(self.error_terms, 1 - greatest / total, kriged.variance, len(self.codes)),
        }
        found = {part: values.astype(np.float32).reshape(len(cells.bins), -1) for part, values in found.items()}
        found["unknown"][~seismic.live[:, None] & np.isfinite(found["unknown"])] = 1.0
        return found


@dataclass(frozen=True, eq=False)
class BlindCodes:
    """Whether each blind cell got its code, from a model that its pad of wells had no part in choosing."""

    test: BlindTest
    right: Flags
    right_by_commonest: Flags
    """The baseline: the commonest code of the other pads, everywhere."""
    right_by_distance: Flags


@dataclass(frozen=True, eq=False)
class CodeFit:
    """A model with its blind test, which is None when the wells share next to no levels."""

    chosen: Weights
    unknown_window: float
    model: CodeModel
    blind: BlindCodes | None


def fit_codes(study: Study, settings: CubeSettings, compared: Source | None, progress: Progress) -> CodeFit:
    """Choose the weights by the Brier score, Σₖ (pₖ − [code = k])², of wells left out."""
    logs, test = study.logs.values, BlindTest.on(study)
    codes, counts = np.unique(logs[np.isfinite(logs)], return_counts=True)
    chosen, blind = Weights.settled(study, settings, compared), None
    # Untested, a cell far from every well is as often wrong as a guess of the commonest code.
    terms = 1.0, float(1 - counts.max() / counts.sum())
    if len(test) >= _LEAST_BLIND_CELLS:
        chosen, blind, terms = _tested(test, _candidates(test, settings, chosen), codes, settings, progress)
    source = chosen.source if chosen.uses_seismic else AMPLITUDE
    weights = WellWeights(study.levelled, source, study.well_traces(source), chosen.weighting(study, settings))
    window = settings.unknown_window or settings.window or study.usual_window
    by_seismic = Weighting(
        study.layering.half_window(window),
        seismic_alone(study.extent),
        nugget_range(study),
        most_wells=most_wells(study, settings),
    )
    unknown = UnknownComponent(study.well_traces(), by_seismic)
    return CodeFit(chosen, window, CodeModel(weights, logs, codes, terms, unknown), blind)


def _candidates(test: BlindTest, settings: CubeSettings, settled: Weights) -> list[Weights]:
    """The safest first."""
    if settings.method == "published" or test.pad_count < LEAST_WELLS_TO_CHOOSE:
        return [settled]
    blends = (1.0, *_BLENDS) if settings.method == "auto" and settings.blend is None else (settled.blend,)
    ranges = [settings.range] if settings.range else [each * test.study.well_spacing for each in _RANGES]
    return [replace(settled, blend=blend, range=reach) for blend, reach in product(blends, ranges)]


def _tested(
    test: BlindTest, candidates: Sequence[Weights], codes: Floats, settings: CubeSettings, progress: Progress
) -> tuple[Weights, BlindCodes, tuple[float, float]]:
    """Nested cross-validation: each pad is scored on the candidate that does best on the other pads."""
    from scipy.optimize import nnls

    study, logs = test.study, test.study.logs.values
    measured, at_levels = test.at_cells(logs), logs[test.levels]

    def trial(weights: Weights) -> Floats:
        """By cell: the Brier score, whether the code is right, the disagreement, and the kriging variance."""
        kriged = test.krige(weights.weighting(study, settings), weights.source if weights.uses_seismic else AMPLITUDE)
        chances = np.array([(kriged.weights * (at_levels == code)).sum(axis=1) for code in codes]).clip(0)
        chances /= chances.sum(axis=0).clip(1e-9)
        brier = ((chances - (measured == codes[:, None])) ** 2).sum(axis=0)
        right = codes[chances.argmax(axis=0)] == measured
        return np.array([brier, right, 1 - chances.max(axis=0), np.nan_to_num(kriged.variance).clip(0)])

    trials = np.empty((len(candidates), 4, len(test)))
    for index, weights in enumerate(candidates):
        progress.report(index / len(candidates))
        trials[index] = trial(weights)
    by_pad = test.by_pad(test.by_well(trials[:, 0]))
    best = int(by_pad.sum(axis=1).argmin())
    pad = test.tested_pads[np.searchsorted(test.tested_wells, test.wells)]
    nested = (by_pad.sum(axis=1, keepdims=True) - by_pad).argmin(axis=0)[pad]
    right = trials[nested, 1, np.arange(len(test))] > 0

    counts = np.array([(logs == code).sum(axis=0) for code in codes])
    guesses = codes[(counts @ (study.pads[:, None] != study.pads)).argmax(axis=0)]
    by_distance = trial(replace(Weights.settled(study, settings), blend=1.0))[1] > 0
    disagreement, remoteness = nnls(trials[best, 2:].T, 1.0 - right)[0]
    blind = BlindCodes(test, right, guesses[test.wells] == measured, by_distance)
    return candidates[best], blind, (float(disagreement), float(remoteness))


def _chance_wrong(terms: tuple[float, float], disagreement: Singles, variance: Singles, codes: int) -> Singles:
    """The likeliest of K codes is right at least one time in K."""
    return np.asarray(np.clip(terms[0] * disagreement + terms[1] * variance.clip(0), 0, 1 - 1 / codes))
