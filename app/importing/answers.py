"""The user's answers about a file: its reading options, and what its values are."""

from dataclasses import replace
from typing import Any

from ...core.model import Points, Surface
from ...core.model.units import Measure
from ...core.project.importing.entries import Entry
from ..dialogs.measure_dialog import GridValues

MEASURE = "measure."
"""Before a field of `GridValues`, it names that fact of the file's values as an option."""


def measure_of(entry: Entry) -> Measure | None:
    """That of a grid or of points. A horizon's follows from its reading options, unless the user has given one."""
    data = entry.reading.data if entry.reading else None
    is_open = entry.role in ("surface", "points") or entry.measure is not None
    return data.measure if is_open and isinstance(data, Surface | Points) else None


def settled_value(entry: Entry, option: str) -> Any:
    """The option as it stands. Levels that may be either times or depths hold None."""
    if not option.startswith(MEASURE):
        return entry.settled.option(option)
    measure = measure_of(entry) or Measure()
    if option == "measure.holds" and measure.direction and not measure.domain:
        return None
    return _facts(measure)[option.removeprefix(MEASURE)]


def with_answer(alone: Entry, planned: Entry, option: str, value: object) -> Entry:
    """The entry as read `alone`, with this answer. A reading option leaves it unread."""
    if not option.startswith(MEASURE):
        measure = None if option in ("role", "columns.value") else alone.measure
        return Entry(alone.path, alone.asked.with_option(option, value), measure=measure)
    if (measure := measure_of(planned)) is None or (option == "measure.holds" and value is None):
        return alone
    if option == "measure.quantity":
        return replace(alone, measure=replace(measure, quantity=str(value)))
    said = GridValues.checked(**_facts(measure) | {option.removeprefix(MEASURE): value})
    return replace(alone, measure=said.measure(measure.quantity))


def is_unread(entry: Entry) -> bool:
    """Whether it has been given an option, and has not been read with it yet."""
    return entry.format is None and entry.problem is None


def _facts(measure: Measure) -> dict[str, Any]:
    return {"quantity": measure.quantity, **GridValues.of(measure)}
