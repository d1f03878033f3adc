"""How a description says what its values are."""

from dataclasses import asdict
from functools import cache

from pydantic import TypeAdapter

from ...model.units import Measure
from .base import Description

MEASURE = ("quantity", "unit", "domain", "direction")
"""The stored keys."""


def stored_measure(description: Description) -> Description:
    """The four facts, checked. Format 1 has no direction: it gave a domain only to values that grow downward."""
    facts = {name: description[name] for name in MEASURE if name in description}
    return asdict(_validator().validate_python(facts))


@cache
def _validator() -> TypeAdapter[Measure]:
    return TypeAdapter(Measure)
