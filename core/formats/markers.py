"""Whether the wells show a grid to be in depth."""

from collections.abc import Iterator, Sequence

import numpy as np

from ..model import Surface, Well

# Judgements. A depth map misses its own picks by at most these metres, or this share of their depth; and it must do so
# in this many wells, and in this share of those that have the pick.
_MISTIE, _MISTIE_SHARE, _FEWEST_WELLS, _SHARE_OF_WELLS = 5.0, 0.005, 2, 0.75
# Enough to judge by; a judgement that keeps large imports quick.
_MOST_WELLS = 200


def passes_through_markers(grid: Surface, wells: Sequence[Well]) -> bool:
    """Whether, as depths or elevations in metres, it meets one and the same top or zone in well after well."""
    fits: dict[str, list[bool]] = {}
    for well in [well for well in wells if well.is_located][:_MOST_WELLS]:
        if not (markers := dict(_markers(well))):
            continue
        x, y, tvdss = well.path.at([*markers.values()])
        misties = np.abs(np.abs(grid.sample(x, y)) - np.abs(tvdss))
        for name, mistie, depth in zip(markers, misties.tolist(), tvdss.tolist(), strict=True):
            if np.isfinite(mistie):
                fits.setdefault(name, []).append(mistie <= max(_MISTIE, _MISTIE_SHARE * abs(depth)))
    return any(sum(each) >= max(_FEWEST_WELLS, _SHARE_OF_WELLS * len(each)) for each in fits.values())


def _markers(well: Well) -> Iterator[tuple[str, float]]:
    """The measured depths of its tops, and those at which a log of codes first changes to each code."""
    yield from well.tops.items()
    for curve in well.curves:
        if curve.codes is not None:
            known = ~np.isnan(curve.values)
            codes, firsts = np.unique(curve.values[known], return_index=True)
            for code, first in zip(codes.tolist(), firsts.tolist(), strict=True):
                if first:
                    yield f"{curve.name} {code:g}", float(curve.md[known][first])
