"""The unknown component: the share of a trace that no well represents."""

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from ...model import Indices, Singles
from ...progress import Progress
from .double_kriging import Kriged, TargetCells, Traces, Weighting, WellTraces, krige, seismic_alone

# Of ψ². Below this, μ and σ² are the ridge and rounding, and their quotient means nothing. A judgement.
_NEGLIGIBLE = 1e-5


@dataclass(frozen=True, eq=False)
class UnknownComponent:
    """The weight v in trace = Σ vᵢ sᵢ + v s_unknown, after Stepanov, Shestakov and Gerget (2022).

    It depends on the seismic alone, whichever model fills the property.
    """

    wells: WellTraces
    weighting: Weighting
    """Seismic covariances only, with non-negative weights."""

    def solve(self, traces: Traces, wanted: TargetCells, progress: Progress | None = None) -> Kriged:
        """Rebuild each trace from the wells' traces, for the misfit σ²."""
        return krige(None, self.wells, traces, wanted, self.weighting, progress=progress)

    def weight(self, solved: Kriged, wanted: TargetCells) -> Singles:
        """v = sqrt(σ² / (ψ² (1 + 1/N))), at most 1."""
        counts = self.well_counts()
        share = wanted.pick(counts / (counts + 1))
        share *= solved.variance
        return np.sqrt(np.minimum(share, 1, out=share), out=share)

    def published_forms(
        self, traces: Traces, wanted: TargetCells, forms: Collection[str], progress: Progress | None = None
    ) -> dict[str, Singles]:
        """The paper's v = −N μ / ψ² and v = −σ² / ((N + 1) μ), from weights of any sign.

        μ and σ² themselves are given in the attribute's unit squared.
        """
        weighting = replace(self.weighting, signs="any")
        solved = krige(None, self.wells, traces, wanted, weighting, progress=progress)
        count, power = wanted.pick(self.well_counts()), wanted.pick(self.wells.power(weighting.half_window))
        ratio = solved.variance / ((count + 1) * np.maximum(-solved.multiplier, _NEGLIGIBLE))
        found = {
            "unknown_multiplier": (-count * solved.multiplier).clip(0, 1),
            "unknown_ratio": np.where(solved.variance < _NEGLIGIBLE, 0, ratio.clip(0, 1)),
            "multiplier": solved.multiplier * power,
            "variance": solved.variance * power,
        }
        return {form: found[form] for form in forms}

    def well_counts(self) -> Indices:
        """N at each level."""
        return np.minimum((self.wells.trace_of >= 0).sum(axis=1), self.weighting.most_wells)


def unknown_on_levels(wells: WellTraces, traces: Traces, levels: Indices, half_window: int) -> Singles:
    """v by trace and level."""
    extent = float(np.hypot(np.ptp(np.r_[wells.traces.x, traces.x]), np.ptp(np.r_[wells.traces.y, traces.y])))
    unknown = UnknownComponent(wells, Weighting(half_window, seismic_alone(extent or 1.0)))
    wanted = TargetCells.everywhere(len(traces.x), levels)
    return unknown.weight(unknown.solve(traces, wanted), wanted).reshape(len(traces.x), len(levels))
