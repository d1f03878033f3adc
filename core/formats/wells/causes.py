"""Warnings gathered by their cause."""

from ...messages import Message, message
from ...model.names import listed


class Causes:
    """One message for each cause, which lists what it concerns."""

    def __init__(self) -> None:
        self._concerned: dict[str, dict[str, None]] = {}

    def add(self, sentence: str, entry: str) -> None:
        """`sentence` is translatable, and has the field {wells}, in which the entries are listed."""
        self._concerned.setdefault(sentence, {})[entry] = None

    def messages(self) -> list[Message]:
        """In the order in which the causes arose."""
        return [message(sentence, wells=listed(entries)) for sentence, entries in self._concerned.items()]
