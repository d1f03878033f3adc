"""What every recipe is: settings and references to inputs, which compute a result in a workspace."""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, TypeVar

from ...errors import DataError
from ...messages import Message
from ...model import Allocate, Data, Frame, Horizon, Points, Surface, allocate_in_memory
from ...progress import Progress
from ...settings import Settings
from ...workers import Workers

Wanted = TypeVar("Wanted", bound=Data)

Reference = str
"""An item's id, or "id/part" for one part of a result."""


@dataclass(frozen=True)
class Part:
    """One piece of a result, under the title that the project tree gives it."""

    title: Message
    data: Data


@dataclass(frozen=True)
class Outcome:
    """What a recipe made."""

    parts: Mapping[str, Part]
    """The first is shown by default. Keys are lower-case letters, digits and underscores."""
    report: Mapping[str, Any] = field(default_factory=dict)
    """Plain JSON: scores and whatever else was found."""
    notes: Sequence[Message] = ()
    """What the user should know, the most important first."""
    chosen: "Recipe | None" = None
    """The recipe with the values that were chosen for the settings left on auto."""

    def part(self, key: str, kind: type[Wanted]) -> Wanted:
        """The data of a part that the recipe is known to make."""
        data = self.parts[key].data
        assert isinstance(data, kind)
        return data


@dataclass(frozen=True)
class JobSize:
    """What a job will take, known before it runs."""

    summary: Message
    memory: float = 0.0
    disk: float = 0.0


@dataclass(frozen=True)
class Workspace:
    """Where a recipe finds its inputs and puts its output: a project, or files named on the command line."""

    fetch: Callable[[Reference], "Data | Outcome"]
    """An input's data. A result's bare id gives its whole `Outcome`."""
    name_of: Callable[[Reference], str] = str
    allocate: Allocate = allocate_in_memory
    workers: Workers = field(default_factory=Workers)
    frame: Frame = field(default_factory=Frame)
    """That of every input's X and Y."""

    def load(self, reference: Reference, kind: type[Wanted]) -> Wanted:
        """An input's data. Raises `DataError` unless it is of this class."""
        data = self.fetch(reference)
        if not isinstance(data, kind):
            raise self._unfit(reference)
        return data

    def horizon(self, reference: Reference) -> Horizon:
        """An input that must be a grid or points."""
        data = self.fetch(reference)
        if not isinstance(data, Surface | Points):
            raise self._unfit(reference)
        return data

    def result(self, reference: Reference) -> Outcome:
        """An input that must be a whole result."""
        data = self.fetch(reference)
        if not isinstance(data, Outcome):
            raise self._unfit(reference)
        return data

    def _unfit(self, reference: Reference) -> DataError:
        return DataError("{item} is not the kind of data that this job needs.", item=self.name_of(reference))


class Recipe(Settings):
    """Inputs are the fields whose hint has `roles`. A `Reference` is required, `Reference | None` is optional,
    and a tuple takes several. Fields that are `Settings` themselves are laid out in place.

    A recipe's module imports its method inside `compute`, so that opening a project does not wait for numba.
    """

    kind: ClassVar[str]
    """Its name in project files; never changes."""
    title: ClassVar[str]
    """The action, as a menu names it."""

    @abstractmethod
    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        """Make the result."""

    @abstractmethod
    def result_name(self, workspace: Workspace) -> str:
        """A short name for the result, in the user's language."""

    @classmethod
    def proposed(cls, workspace: Workspace, values: Mapping[str, Any]) -> dict[str, Any]:
        """Improve a new dialog's first values, in which each required input already holds a likely item."""
        return dict(values)

    def options(self, workspace: Workspace) -> Mapping[str, Sequence[str]]:
        """For text fields, by name, the values that the inputs allow (curves, tops, columns), likeliest first."""
        return {}

    def units(self, workspace: Workspace) -> Mapping[str, str]:
        """What the placeholders in the hints' units stand for."""
        return {}

    def size(self, workspace: Workspace) -> JobSize | None:
        """A quick estimate. Raises `InterwellError` when it is already plain that the job cannot run."""
        return None

    def references(self) -> Iterator[Reference]:
        """Every input that the settings make use of."""
        return _references(self)


def _references(settings: Settings) -> Iterator[Reference]:
    for name, value in settings:
        for entry in value if isinstance(value, tuple) else (value,):
            if isinstance(entry, Settings):
                yield from _references(entry)
            elif entry and settings.hint(name).roles and settings.matters(name):
                yield entry
