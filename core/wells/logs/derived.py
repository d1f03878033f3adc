"""Impedance and velocity as curves like any other, in the wells that have a sonic log."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...messages import Message, message
from ...model import Curve, Well
from ..curves import names_in_brief
from .families import family_of

IMPEDANCE, VELOCITY = "Impedance", "Velocity"
DERIVED_UNITS = {IMPEDANCE: "m/s*g/cc", VELOCITY: "m/s"}


def derived_names(wells: Sequence[Well]) -> list[str]:
    """The curves that could be derived in some of these wells, and that none has already. This reads no values."""
    has_sonic = bool(with_sonic(wells))
    return [name for name in DERIVED_UNITS if has_sonic and not any(well.curve(name) for well in wells)]


def with_derived(wells: Sequence[Well], curve: str) -> tuple[list[Well], list[Message]]:
    """The wells with this curve added, if it is one of `derived_names`. It spans each sonic, conditioned and filled."""
    if not is_derived(wells, curve):
        return list(wells), []
    from .acoustic import acoustic_logs
    from .conditioning import condition_logs

    name = curve.capitalize()
    field, found, predicted = [condition_logs(well) for well in wells], [], []
    for own in field:
        if "sonic" not in own.logs:
            found.append(own.well)
            continue
        logs = acoustic_logs(own, field)
        top, base = np.flatnonzero(logs.has_sonic)[[0, -1]]
        values = np.exp(logs.log_impedance) if name == IMPEDANCE else 1e6 / logs.slowness
        derived = Curve(name, DERIVED_UNITS[name], logs.md[top : base + 1], values[top : base + 1])
        found.append(replace(own.well, curves=(*own.well.curves, derived)))
        if name == IMPEDANCE and not own.logs.keys() & {"density", "impedance"}:
            predicted.append(own.well.name)
    notes = [message("{curve} is computed from the logs, with washouts and spikes taken out.", curve=name)]
    if predicted:
        notes.append(message("Density is predicted in wells that have none: {wells}.", wells=names_in_brief(predicted)))
    return found, notes


def is_derived(wells: Sequence[Well], curve: str) -> bool:
    """Whether the curve is one of `derived_names`, in any case."""
    return curve.capitalize() in derived_names(wells)


def with_sonic(wells: Sequence[Well]) -> list[Well]:
    """Those that have a sonic or velocity log, by its mnemonic."""
    return [well for well in wells if any(family_of(curve.name) == "sonic" for curve in well.curves)]
