"""What a log measures, from its mnemonic and unit, and its values in that family's standard unit."""

import re
from typing import Literal

import numpy as np

from ...model import Curve, Floats
from .spellings import folded, kind_and_size

Family = Literal[
    "sonic", "density", "impedance", "caliper", "porosity", "neutron", "counts", "resistivity", "clay", "gamma", "sp"
]
"""Sonic is slowness in µs/m, and density is in g/cc. `counts` is a neutron count rate, which falls with porosity."""

_VELOCITY = r"vp|p?vel(p|ocity)?|v_p|pwave|скорость"
_MNEMONICS: dict[Family, str] = {
    "sonic": rf"dt(c|co|p|l|ln|lf|4p|comp)?|ac|aco|ak|sonic|slowness|дт[пр]?|ак|δt|{_VELOCITY}",
    "density": r"rho[bz]?|z?den[sbc]?|density|hden|ggk_?p?|ггк_?п?|плотн\w*|пл",
    "impedance": r"ai|p?_?imp(edance)?|ip|zp|импеданс",
    "caliper": r"h?cal[isxy]?|caliper|ds|kv|дс|кв|кав\w*",
    "neutron": r"nphi|npor|tnph|neut?|cn[cl]?|w|нк",
    "porosity": r"[dt]?phi[etdf]?|por[oet]?|porosity|kp|кп\w?|пористость",
    "counts": r"ngk|nkt[bd]?|nnk|нгк|нкт[бм]?|ннк\w*",
    "resistivity": r"rt|rd(ep)?|ild|lld|res[d]?|at90|bk|бк|уэс|рп",
    "clay": r"vsh(ale)?|vcl(ay)?|kgl|кгл",
    "gamma": r"[cs]?gr[cd]?|gamma|gk|гк",
    "sp": r"sp|ps|пс",
}
# After a mnemonic, these mark another quantity: a shear or Stoneley wave, a correction, a relative or flagged value.
_OTHER_QUANTITY = r"s|sh|shear|sm|st|rel\w*|err\w*|flag|qc|ma|fl"
POSSIBLE: dict[Family, tuple[float, float]] = {"sonic": (120.0, 750.0), "density": (1.0, 3.5), "impedance": (1e3, 3e4)}
"""A judgement: from faster than dolomite to slower than water, and from water to heavier than anhydrite."""
# With no unit, a sonic whose median is under this is in µs/ft: in µs/m, most of the well would exceed 6,250 m/s.
_FASTEST_MEDIAN = 160.0


def family_of(mnemonic: str) -> Family | None:
    """By the mnemonic, which may have a run's number or a suffix such as `_EDIT`."""
    name = folded(mnemonic)
    stem, *suffixes = re.split(r"[_:.\-(\[]+", name)
    if any(re.fullmatch(_OTHER_QUANTITY, suffix) for suffix in suffixes):
        return None
    for spelling in (name.replace("-", "_"), stem, stem.rstrip("0123456789")):
        for family, pattern in _MNEMONICS.items():
            if re.fullmatch(pattern, spelling):
                return family
    return None


def standard_values(curve: Curve, family: Family) -> Floats:
    """A stated unit is believed unless it makes most of the log impossible; otherwise the values decide."""
    values = np.where(np.isfinite(curve.values), curve.values, np.nan)
    if family in ("sonic", "density", "impedance", "caliper", "resistivity", "counts"):
        values = np.where(values > 0, values, np.nan)
    if np.isnan(values).all():
        return values
    median = float(np.nanmedian(values))
    match family:
        case "sonic":
            return _slowness(values, median, curve)
        case "density":
            return values / 1000 if median > 100 else values
        case "impedance":
            return values / 1000 if median > 1e5 else values * 1000 if median < 100 else values
        case "porosity" | "neutron" | "clay":
            return values / 100 if np.nanquantile(values, 0.9) > 1.5 else values
        case "resistivity":
            return np.log(values)
    return values


def _slowness(values: Floats, median: float, curve: Curve) -> Floats:
    (kind, size), (least, most) = kind_and_size(curve.unit), POSSIBLE["sonic"]
    stated = values * size if kind == "sonic" else 1e6 / (values * size)
    if kind in ("sonic", "velocity") and least < np.nanmedian(stated) < most:
        return stated
    if median < 10 or median > 1000:
        return 1e6 / (values * (1000.0 if median < 10 else 0.3048 if median > 7000 else 1.0))
    return values / 0.3048 if median < _FASTEST_MEDIAN else values
