"""What a cube or a map was made from, for the recipes that start from it."""

from collections.abc import Iterator
from contextlib import suppress

from ...errors import DataError
from ...model import Data, Well
from .base import Outcome, Reference, Workspace


def wells_behind(workspace: Workspace, reference: Reference) -> list[Well]:
    return [data for _, data in ancestors(workspace, reference) if isinstance(data, Well)]


def ancestors(workspace: Workspace, reference: Reference) -> Iterator[tuple[str, Data | Outcome]]:
    """The item itself first. Inputs that have been deleted are passed over."""
    waiting = [reference.partition("/")[0]]
    for item in waiting:
        with suppress(DataError):
            data = workspace.fetch(item)
            yield item, data
            if isinstance(data, Outcome) and data.chosen:
                sources = dict.fromkeys(source.partition("/")[0] for source in data.chosen.references())
                waiting += [source for source in sources if source not in waiting]
