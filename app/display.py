"""What the views show of a project. Kept beside the manifest; losing it loses no work."""

from contextlib import suppress
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

from ..core.errors import FileError
from ..core.files import replacing
from ..core.project.contents import Contents
from ..core.project.recipes.base import Reference

_FILE_NAME = "display.json"
# A judgement: far more than any display takes.
_MOST_BYTES = 2**24


class _State(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)


class Zones(_State):
    """Error zones: where the unknown weight or the standard error passes a threshold."""

    by: Literal["off", "unknown", "error"] = "off"
    threshold: float = 0.5
    style: Literal["shade", "blank", "outline"] = "shade"


class ScaleChoice(_State):
    """The user's changes to a colour scale; None leaves the automatic choice."""

    colour_map: str | None = None
    low: float | None = None
    high: float | None = None
    log: bool | None = None
    reverse: bool | None = None


class Display(_State):
    """Never changed, so that a tab can compose its scene from it in the background."""

    focus: Reference | None = None
    """What the map is coloured by: a cube, surface, horizon, stack or points."""
    cube: Reference | None = None
    """The ticked property cube, drawn over the seismic in the section and in 3D."""
    seismic: Reference | None = None
    shown: frozenset[Reference] = frozenset()
    """Ticked wells, horizons, surfaces, stacks, points and lines."""
    inline: int | None = None
    """Slices, as indices into the survey; None is the middle."""
    crossline: int | None = None
    sample: int | None = None
    horizon: Reference | None = None
    """The map slices a cube along this, `offset` below it; with None, at `sample`; if it is levels, at `level`."""
    offset: float = 0.0
    level: float | None = None
    """The relative geologic time of the stratal slice, and of a section that is flattened on a level."""
    section_line: tuple[tuple[float, float], ...] = ()
    """X and Y of the corners of the arbitrary section."""
    realization: int = 0
    zones: Zones = Zones()
    scales: dict[Reference, ScaleChoice] = {}
    tabs: dict[str, dict[str, Any]] = {}
    """Each tab's own choices, as plain JSON."""

    def within(self, contents: Contents) -> "Display":
        """Without references to what the project does not hold."""
        single = ("focus", "cube", "seismic", "horizon")
        changes: dict[str, Any] = {name: None for name in single if getattr(self, name) not in contents}
        return self.model_copy(update=changes | {"shown": frozenset(ref for ref in self.shown if ref in contents)})


def read_display(folder: Path) -> Display | None:
    """What was shown when the project was last closed; None if that is lost."""
    path = folder / _FILE_NAME
    with suppress(OSError, ValueError):
        if path.is_file() and not path.is_symlink() and path.stat().st_size < _MOST_BYTES:
            return Display.model_validate_json(path.read_bytes())
    return None


def write_display(folder: Path, display: Display) -> None:
    """A failure is passed over, since it loses no work."""
    with suppress(FileError), replacing(folder / _FILE_NAME, durable=False) as draft:
        draft.write_text(display.model_dump_json(indent=1), encoding="utf-8")
