"""Interwell from a Python script. The names in `__all__` are the whole public interface; all else may change."""

import logging
import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from .errors import DataError, InterwellError
from .messages import Message, message, strict_json
from .model.projection import frame_in
from .progress import Progress
from .project import project as store
from .project.exporting import export_item
from .project.kinds import kind_of
from .project.naming import part_keys, part_named, recipe_named, reference_named, reference_playing
from .project.proposal import input_fields, nested, offered_settings, propose
from .project.reframing import require_system
from .workers import Workers

__all__ = ["InterwellError", "Item", "Project", "describe"]

_PathLike = str | os.PathLike[str]


def describe(kind: str) -> dict[str, str]:
    """A recipe's settings, each with its help and the values that it allows."""
    found = {}
    for name, info, hint in offered_settings(recipe_named(kind)):
        allowed = ", ".join(map(repr, hint.roles or hint.choices))
        found[name] = f"{info.title}. {info.description}" + (f" [{allowed}]" if allowed else "")
    return found


class Item:
    """Imported data, a result, or one part of a result. Get one from a `Project`."""

    def __init__(self, project: store.Project, reference: str) -> None:
        self._project, self._reference = project, reference

    def __repr__(self) -> str:
        return f"<{self.kind} {self.name!r}>"

    def __getitem__(self, part: str) -> "Item":
        """One part of a result, by its key."""
        return Item(self._project, part_named(self._project.contents, self._reference, part))

    @property
    def name(self) -> str:
        """As the project tree shows it."""
        return self._project.contents.name(self._reference)

    @property
    def kind(self) -> str:
        """A result's recipe, or what the data is, such as "seismic" or "well"."""
        return self._project.contents.role(self._reference)

    @property
    def parts(self) -> list[str]:
        """The keys of a result's parts, the main one first."""
        return part_keys(self._project.contents, self._reference)

    @property
    def notes(self) -> list[str]:
        """What should be known about it, the most important first."""
        return [str(note) for note in self._project.contents.item(self._reference).notes]

    @property
    def report(self) -> dict[str, Any]:
        """A result's scores and findings."""
        return strict_json(self._project.contents.report(self._reference))

    def values(self, where: Any = slice(None)) -> NDArray[np.floating]:
        """The numbers of a cube, grid, stack of realizations or points; `where` reads only some, as an index would."""
        data = self._project.contents.load(self._reference)
        if (values := kind_of(data).values(data)) is None:
            raise DataError("{item} is not a cube, a grid or points.", item=self.name)
        return np.array(values[where])

    def coordinates(self) -> tuple[NDArray[np.floating], ...]:
        """X and Y of each bin, node or point; for a cube, also the time or depth of each sample."""
        data = self._project.contents.load(self._reference)
        if (coordinates := kind_of(data).coordinates(data)) is None:
            raise DataError("{item} is not a cube, a grid or points.", item=self.name)
        return tuple(axis.copy() for axis in coordinates)

    def table(self, name: str | None = None) -> dict[str, list[Any]]:
        """A table's columns, by their English names. A well has several: "path", "logs", "tops" and "checkshots"."""
        data = self._project.contents.load(self._reference)
        tables = kind_of(data).tables(data)
        table = kind_of(data).table(data) if name is None else tables.get(name)
        if table is None and tables:
            raise DataError("Name one of the tables of {item}: {names}.", item=self.name, names=list(tables))
        if table is None and name is not None:
            raise DataError("{item} has no table {name}.", item=self.name, name=name)
        if table is None:
            raise DataError("{item} is not a table.", item=self.name)
        return {title: np.asarray(column).tolist() for title, column in table.columns.items()}

    def export(self, path: _PathLike) -> list[str]:
        """Write it in the format that the extension names, replacing any such file. Returns what should be known."""
        return [str(note) for note in export_item(self._project.contents, self._reference, Path(path))]


class Project:
    """The same project that the window opens. It is made if `folder` holds none, and every change is saved."""

    def __init__(
        self,
        folder: _PathLike,
        *,
        crs: str | None = None,
        threads: int | None = None,
        scheduler: str | None = None,
        on_progress: Callable[[float, str], None] | None = None,
    ) -> None:
        """`crs` names the project's coordinate system, as "EPSG:26912" does; it never moves data that is there.

        `on_progress` gets the finished fraction of the running job, and the name of its step.
        """
        place = Path(folder)
        if crs is not None:
            frame_in(crs)  # A wrong name must not leave an empty project behind.
        self._project = store.Project(place) if store.is_project(place) else store.Project.create(place)
        self._workers, self._on_progress = Workers(threads, scheduler), on_progress
        try:
            self._project.notes += require_system(self._project, crs) if crs is not None else []
        except BaseException:
            self.close()
            raise
        for note in self._project.notes:
            _log(note)
        self._project.on_note = _log

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __getitem__(self, name: str) -> Item:
        """The one item of that name, or the part that ITEM/PART names."""
        return Item(self._project, reference_named(self._project.contents, name))

    @property
    def notes(self) -> list[str]:
        """What was recovered or merged since the project was opened. Each is also logged as a warning."""
        return [str(note) for note in self._project.notes]

    @property
    def crs(self) -> str | None:
        """The coordinate system of every X and Y, or None if it is not known."""
        return self._project.contents.frame.crs

    def items(self, kind: str | None = None) -> list[Item]:
        """Imported data and results in the order of their making; all, or those of one kind."""
        return [Item(self._project, item.id) for item in self._project.contents.items if kind in (None, item.kind)]

    def import_files(self, *paths: _PathLike, **options: Any) -> list[str]:
        """Bring in files and folders, and return what should be known. `options` say how all of them are read.

        If some files cannot be read, the others are imported, and then the first failure is raised.
        """
        from .formats.options import ReadOptions
        from .project.importing.importer import import_files

        reading = ReadOptions.checked(**nested(ReadOptions, options))
        places = [Path(path) for path in paths]
        summary = import_files(self._project, places, self._progress(), options=dict.fromkeys(places, reading))
        if summary.failures:
            raise next(iter(summary.failures.values()))
        return [str(note) for note in (*summary.notes, *summary.assumptions)]

    def run(self, kind: str, /, *, name: str = "", **settings: Any) -> Item:
        """Compute and store a result. Settings left out are those that its dialog opens with.

        An input is an `Item` or an item's name, or a list of them.
        """
        recipe = recipe_named(kind)
        for field, _, roles in input_fields(recipe):
            if field in settings:
                settings[field] = self._references(settings[field], roles)
        proposed = propose(recipe, self._project.contents, **settings)
        return Item(self._project, self._project.run(proposed, self._progress(), name=name, workers=self._workers).id)

    def update(self) -> list[Item]:
        """Compute again whatever is out of date, and return it."""
        return [Item(self._project, item.id) for item in self._project.refresh(self._progress(), self._workers)]

    def delete(self, item: Item | str) -> None:
        """Remove imported data or a whole result."""
        stored = self._project.contents.item((self[item] if isinstance(item, str) else item)._reference)
        with self._project.edit(message("Delete {item}", item=stored.name)) as edit:
            edit.remove(stored.id)

    def close(self) -> None:
        """Let other windows and scripts change the project."""
        self._project.close()

    def _progress(self) -> Progress:
        return Progress(self._on_progress)

    def _references(self, given: Any, roles: tuple[str, ...]) -> Any:
        if given is None:
            return None
        if isinstance(given, Iterable) and not isinstance(given, str | Mapping):
            return tuple(self._references(each, roles) for each in given)
        if isinstance(given, Item):
            return reference_playing(self._project.contents, given._reference, roles)
        return reference_named(self._project.contents, str(given), roles)


def _log(note: Message) -> None:
    logging.getLogger("interwell").warning("%s", note)
