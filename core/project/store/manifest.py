"""The list of what a project holds, and its file."""

import json
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, StringConstraints, ValidationError

from ...errors import ProjectError
from ...files import explained, replacing
from ...messages import Message
from ..recipes.base import Reference, Role

FORMAT = "interwell-project"
VERSION = 1
MANIFEST_NAME = "interwell.json"
SPARE_NAME = "interwell.spare.json"
TOKEN = r"^[0-9a-f]{16}$"
_MOST_BYTES = 2**28

# Only these two ever become parts of a path, so a manifest cannot point outside its folder.
Token = Annotated[str, StringConstraints(pattern=TOKEN)]
PartKey = Annotated[str, StringConstraints(pattern=r"^[a-z0-9_]{1,64}$")]


class _Record(BaseModel):
    model_config = ConfigDict(frozen=True, ser_json_inf_nan="constants", defer_build=True)


class StoredRecipe(_Record):
    kind: str
    settings: dict[str, Any]


class StoredPart(_Record):
    key: PartKey
    role: Role
    title: Message


class Item(_Record):
    """Imported data, or a result with the recipe that made it."""

    id: Token
    name: str
    role: Role | Literal["result"]
    revision: Token
    """Names the write-once folder of its data; new data means a new revision."""
    made_at: str
    source: str = ""
    """The file that it came from. Shown, never opened."""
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
        return f"{self.id}/{part if isinstance(part, str) else part.key}"


class _Manifest(_Record):
    format: str = FORMAT
    version: int = VERSION
    items: tuple[Item, ...]


class DamagedManifestError(ProjectError):
    """The file cannot be understood, though its spare copy may be."""


def read_manifest(path: Path) -> tuple[Item, ...]:
    """The items, in the order of their making."""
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
        items = _Manifest.model_validate(content).items
    except (ValueError, KeyError, TypeError, RecursionError, ValidationError) as error:
        raise damaged from error
    if len({item.id for item in items}) < len(items):
        raise damaged
    return items


def write_manifest(path: Path, items: tuple[Item, ...]) -> None:
    with replacing(path) as draft:
        draft.write_text(_Manifest(items=items).model_dump_json(indent=1, exclude_none=True), encoding="utf-8")
