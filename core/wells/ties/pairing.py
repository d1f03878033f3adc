"""Which top lies on which horizon."""

import re
from collections.abc import Collection, Sequence

# What a horizon's name may carry beyond its top's: a file's extension, and words for the kind of data.
_EXTENSION = r"\.(xyz|txt|csv|dat|irap|gri|grd|asc|zmap|cps3?|tiff?|xlsx?)$"
_FILLER = {"twt", "time", "ms", "depth", "tvdss", "horizon", "hor", "fm", "gp", "горизонт", "ог", "время", "t0"}


def pair_by_name(tops: Collection[str], horizons: Sequence[str]) -> dict[str, str]:
    """Each top that has one, with the first horizon of its name, whatever the case, spacing or order of words."""
    by_key = {_key(horizon): horizon for horizon in reversed(horizons)}
    return {top: top if top in horizons else by_key[_key(top)] for top in tops if _key(top) in by_key}


def _key(name: str) -> str:
    words = re.findall(r"[^\W_]+", re.sub(_EXTENSION, "", name.casefold()))
    kept = [word for word in words if word not in _FILLER] or words
    # Only "top" and "base" may stand anywhere: "Sand 1 2" is not "Sand 2 1".
    return "".join(sorted(kept, key=lambda word: word not in ("top", "base", "кровля", "подошва")))
