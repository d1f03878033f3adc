"""Slowness and impedance along a well, from whatever logs it has."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...messages import Message, message
from ...model import Flags, Floats
from .conditioning import STEP, ConditionedLogs, on_grid
from .families import Family, family_of
from .prediction import joined, predict_log

# Gardner's relation, density = 0.31 velocity^0.25 in g/cc and m/s.
_GARDNER_FACTOR, _GARDNER_POWER = 0.31, 0.25
# Logs that stand in for impedance, best first, with the sign of their relation to it.
_STAND_INS: dict[Family, int] = {"porosity": -1, "neutron": -1, "counts": 1, "resistivity": 1}
# Shale may be harder or softer than sand, so these leave the polarity open.
_UNSIGNED_STAND_INS: tuple[Family, ...] = ("clay", "gamma", "sp")
# The spread given to a stand-in, as that of the logarithm of impedance. Only its shape matters to a tie.
_STAND_IN_SPREAD = 0.1


@dataclass(frozen=True, eq=False)
class AcousticLogs:
    """Arrays along `md`, NaN where nothing is known."""

    md: Floats
    slowness: Floats
    """In µs/m, measured or predicted."""
    has_sonic: Flags
    """Where the slowness is measured."""
    density: Floats
    log_impedance: Floats
    """The natural logarithm of impedance in m/s × g/cc; of a stand-in, only its changes mean anything."""
    stand_in: str = ""
    """The mnemonic of a log that takes the place of impedance."""
    is_signed: bool = True
    """Whether it is known that a rise of `log_impedance` is a rise of impedance."""
    notes: tuple[Message, ...] = ()


def acoustic_logs(own: ConditionedLogs, field: Sequence[ConditionedLogs], stand_in: str = "") -> AcousticLogs:
    """Measured logs come first, then regression on the wells of the `field`, then Gardner's relation.

    With none of these, another log stands in for impedance: the likeliest, or among equals that named `stand_in`.
    """
    slowness, sonic_from = predict_log(own, "sonic", field)
    density, density_from = predict_log(own, "density", field)
    has_sonic = np.isfinite(own.logs.get("sonic", np.full(len(own.md), np.nan)))
    notes = [*_removal_notes(own)]
    if sonic_from and not has_sonic.any():
        notes.append(message("It has no sonic log, so one is predicted from {curves}.", curves=sonic_from))
    if density_from and "density" not in own.logs:
        notes.append(message("It has no density log, so one is predicted from {curves}.", curves=density_from))
    if np.isfinite(slowness).any() != np.isfinite(density).any() and "impedance" not in own.logs:
        notes.append(message("It has only one of sonic and density, so the other follows Gardner's relation."))

    log_velocity = np.log(1e6 / slowness)
    log_density = joined(np.log(density), np.log(_GARDNER_FACTOR) + _GARDNER_POWER * log_velocity)
    log_velocity = joined(log_velocity, (log_density - np.log(_GARDNER_FACTOR)) / _GARDNER_POWER)
    log_impedance = log_velocity + log_density
    if "impedance" in own.logs and not (has_sonic.any() and "density" in own.logs):
        log_impedance = np.log(own.logs["impedance"])
    elif (measured := np.flatnonzero(has_sonic | np.isfinite(own.logs.get("density", np.nan)))).size > len(own.md) / 4:
        # Beyond the measured stretch, logs were often run through casing, and a prediction only dilutes the match.
        log_impedance[: measured[0]] = log_impedance[measured[-1] + 1 :] = np.nan
    name, is_signed = "", True
    if np.isnan(log_impedance).all() and (found := _stand_in(own, field, stand_in)):
        name, values, is_signed = found
        values = values.clip(*np.nanquantile(values, [0.005, 0.995]))
        log_impedance = _STAND_IN_SPREAD * (values - np.nanmean(values)) / (np.nanstd(values) or 1.0)
        notes.append(message("It has neither sonic nor density, so {curve} stands in for impedance.", curve=name))
    return AcousticLogs(own.md, slowness, has_sonic, np.exp(log_density), log_impedance, name, is_signed, tuple(notes))


def _stand_in(own: ConditionedLogs, field: Sequence[ConditionedLogs], named: str) -> tuple[str, Floats, bool] | None:
    """Its name, its values with the sign of impedance, and whether that sign is known."""
    in_field, preferred = {family for each in field for family in each.logs}, family_of(named)
    signed = sorted(_STAND_INS, key=lambda family: family != preferred)
    unsigned = sorted(in_field.intersection(_UNSIGNED_STAND_INS), key=lambda family: (family != preferred, family))
    # Wells share a polarity, so a log of unknown sign serves only where no well has a better one.
    has_signed = bool(in_field - {*_UNSIGNED_STAND_INS, "caliper"})
    for family in signed if has_signed else unsigned[:1]:
        values, sources = predict_log(own, family, field)
        if np.isfinite(values).any():
            return own.mnemonics.get(family) or ", ".join(sources), _STAND_INS.get(family, -1) * values, has_signed
    curve = own.well.curve(named)
    if has_signed or unsigned or curve is None or curve.codes is not None or np.isfinite(curve.values).sum() < 2:
        return None
    values = on_grid(curve.md, curve.values, own.md)
    if np.isnan(values).all():
        return None
    low, high = np.nanquantile(values, [0.005, 0.995])
    return curve.name, np.log(values.clip(low)) if low > 0 and high > 100 * low else values, False


def _removal_notes(own: ConditionedLogs) -> Iterator[Message]:
    metres = {flaw: STEP * int(found.sum()) for flaw, found in own.removed.items()}
    if metres["washout"]:
        yield message("Washouts are taken out of its sonic and density: {length:.0f} m.", length=metres["washout"])
    if length := metres["spike"] + metres["impossible"]:
        yield message("Spikes and impossible values are taken out of its sonic and density: {length} m.", length=length)
    if metres["padding"]:
        yield message(
            "Its sonic or density ends in a straight line, which is no measurement and is not used: {length:.0f} m.",
            length=metres["padding"],
        )
