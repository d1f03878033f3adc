"""What the user can mend. Any other exception is a bug of ours."""

from collections.abc import Mapping
from typing import Any, Self

from .messages import Message, message


class InterwellError(Exception):
    """Says what is wrong, where, and what to do: `DataError("{well} has no {curve}.", well=..., curve=...)`."""

    def __init__(self, template: str, /, **fields: object) -> None:
        super().__init__(template)
        self.message: Message = message(template, **fields)

    def __str__(self) -> str:
        return str(self.message)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.message.template,), self.__dict__


class FileError(InterwellError):
    """A file cannot be read or written."""


class AmbiguousInputError(FileError):
    """A file can be read in several ways, and a reading option must settle which."""

    option: str = ""
    answers: Mapping[Any, Message] = {}

    def settled_by(self, option: str, answers: Mapping[Any, Message]) -> Self:
        """Name the option to set, and its possible values with a label for each."""
        self.option, self.answers = option, answers
        return self


class DataError(InterwellError):
    """The data or the settings do not allow the job."""


class LimitError(InterwellError):
    """The job is too large for a stated limit, the memory or the disk."""


class ProjectError(InterwellError):
    """A project folder cannot be opened or changed."""
