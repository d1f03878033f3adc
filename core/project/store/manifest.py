"""What a project holds, and the one file format that says so.

The manifest, its spare, each step of the journal and the record in each revision's folder are all a `Manifest`: the
first two whole, the others in part. `merging.py` joins any number of them.
"""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, JsonValue, StringConstraints

from ...errors import ProjectError
from ...files import explained
from ...messages import Message
from ...model import Frame
from ..kinds import Role
from ..recipes.base import Reference

FORMAT = "interwell-project"
VERSION = 2
MANIFEST_NAME = "interwell.json"
SPARE_NAME = "interwell.spare.json"
# An id or a revision: 16 hexadecimal digits, or 20 for a revision of version 2 (see `new_revision`).
TOKEN = r"^[0-9a-f]{16}([0-9a-f]{4})?$"
# A judgement: far more than the 20,000 wells of a full project take, and still safe to parse in memory.
_MOST_BYTES = 2**28

# Only these two ever become parts of a path, so a manifest cannot point outside its folder.
Token = Annotated[str, StringConstraints(pattern=TOKEN)]
PartKey = Annotated[str, StringConstraints(pattern=r"^[a-z0-9_]{1,64}$")]


class _Stored(BaseModel):
    model_config = ConfigDict(frozen=True, ser_json_inf_nan="constants", defer_build=True)


class StoredRecipe(_Stored):
    """A recipe as plain JSON, so that a project opens without importing any method."""

    kind: str
    settings: dict[str, Any]


class StoredPart(_Stored):
    """One piece of a result. Its key names its file."""

    key: PartKey
    role: Role
    title: Message


class Item(_Stored):
    """Imported data, or a result with the recipe that made it."""

    id: Token
    name: str
    role: Role | Literal["result"]
    revision: Token
    """Names the write-once folder of its data; new data means a new revision."""
    made_at: str
    source: str = ""
    """The file that it came from. Shown, never opened."""
    source_checksum: str | None = None
    """That file's size and checksum when it was read; version 1 kept none."""
    source_frame: Frame | None = None
    """What its X and Y were in before they were converted; None if they never were."""
    notes: tuple[Message, ...] = ()
    parts: tuple[StoredPart, ...] = ()
    recipe: StoredRecipe | None = None
    chosen: StoredRecipe | None = None
    made_from: dict[Token, Token] = {}
    """The revision that each input had."""

    @property
    def kind(self) -> str:
        """A result's recipe kind, or the role of imported data."""
        return self.recipe.kind if self.recipe else self.role

    def reference(self, part: StoredPart | str) -> Reference:
        """How a recipe refers to one of this result's parts."""
        return f"{self.id}/{part if isinstance(part, str) else part.key}"


class Stamp(_Stored):
    """The last thing that was done to a revision, when, and by whom."""

    state: Literal["live", "retired", "erased"] = "live"
    """Retired: the user deleted, replaced or undid it. Erased: its folder was then removed."""
    clock: int = 0
    """A hybrid logical clock: microseconds since 1970, but later than every stamp that its writer knew.

    It is 0 for what version 1 listed, and -1 for what was identified from the data alone.
    """
    amended: int = 0
    """How often a merge has changed the item's id or name since then."""
    writer: str = ""
    order: int = 0
    """The item's place among the others."""


class Setting(_Stored):
    """A fact about the whole project. None stands for one that was unset."""

    value: JsonValue = None
    clock: int = 0


@dataclass(frozen=True)
class Record:
    """What is known of one revision. Only a live one has an item."""

    stamp: Stamp
    item: Item | None = None


@dataclass(frozen=True, eq=False)
class Manifest:
    """Records by revision, and the project's settings by name. It says nothing about a revision that it lacks."""

    records: Mapping[str, Record] = field(default_factory=dict)
    settings: Mapping[str, Setting] = field(default_factory=dict)
    version: int = VERSION
    """That of the file from which it was read."""

    @cached_property
    def items(self) -> tuple[Item, ...]:
        """The live items, in the order of their making."""
        live = [(record.stamp.order, record.item) for record in self.records.values() if record.item]
        return tuple(item for _, item in sorted(live, key=lambda pair: (pair[0], pair[1].made_at, pair[1].id)))

    @property
    def is_empty(self) -> bool:
        """Whether it says nothing at all, not even that something was deleted."""
        return not (self.records or self.settings)

    def as_json(self) -> bytes:
        """The content of its file."""
        stamps = {revision: record.stamp for revision, record in self.records.items()}
        file = _File(items=self.items, stamps=stamps, settings=dict(self.settings))
        return file.model_dump_json(indent=1, exclude_none=True).encode()


class _File(_Stored):
    format: str = FORMAT
    version: int = VERSION
    items: tuple[Item, ...]
    stamps: dict[Token, Stamp]
    settings: dict[str, Setting]


class DamagedManifestError(ProjectError):
    """The file is missing, or cannot be understood."""


def read_manifest(path: Path) -> Manifest:
    """Read a file of this version or of any earlier one."""
    damaged = DamagedManifestError("{path} is damaged. Restore it from a copy of the project.", path=path)
    with explained(path):
        if path.is_symlink() or not path.is_file() or path.stat().st_size > _MOST_BYTES:
            raise damaged
        text = path.read_bytes()
    try:
        content = json.loads(text)
        version = content["version"] if content["format"] == FORMAT else None
        if type(version) is not int or version < 1:
            raise damaged
        if version > VERSION:
            raise ProjectError(
                "{folder} was saved by a newer Interwell, in project format {version}; this one reads up to {known}. "
                "Please update Interwell to open it. The project has not been changed.",
                folder=path.parent,
                version=version,
                known=VERSION,
            )
        for older in range(version, VERSION):
            content = _MIGRATIONS[older](content)
        file = _File.model_validate(content)
        records = {revision: Record(stamp) for revision, stamp in file.stamps.items() if stamp.state != "live"}
        records |= {item.revision: Record(file.stamps[item.revision], item) for item in file.items}
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise damaged from error
    if any(record.item and record.stamp.state != "live" for record in records.values()):
        raise damaged
    return Manifest(records, file.settings, version)


def _from_version_1(content: dict[str, Any]) -> dict[str, Any]:
    stamps = {item["revision"]: {"order": order} for order, item in enumerate(content["items"])}
    return content | {"stamps": stamps, "settings": {}}


# Each turns the JSON of its version into that of the next.
_MIGRATIONS: Mapping[int, Callable[[dict[str, Any]], dict[str, Any]]] = {1: _from_version_1}
