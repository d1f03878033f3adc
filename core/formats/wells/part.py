"""What one file says of one well."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ...errors import LimitError
from ...limits import MOST_WELLS
from ...messages import Message
from ...model import Checkshots, Deviation, Head, Well, WellPath
from ..options import DepthReference
from .tie_in import TieIn


@dataclass(frozen=True)
class HeaderDegrees:
    """A longitude and latitude in a log's header, their system, and what was assumed of them."""

    head: Head
    crs: str
    notes: tuple[Message, ...] = ()


@dataclass(frozen=True, eq=False)
class WellPart:
    """A well with only this file's data. A head whose KB the file does not give has NaN for it."""

    well: Well
    source: Path
    is_named: bool = True
    """False when the name was made from the file's name."""
    aliases: tuple[str, ...] = ()
    """Its other identifiers in this file, besides `well.uwi`."""
    depths_are: DepthReference = "md"
    """Curves, tops and checkshots in vertical depth wait for the well's path to be converted."""
    mentioned_head: Head | None = None
    """What is mentioned in passing, as in a log's header, serves only if no file is devoted to it."""
    mentioned_kb: float | None = None
    mentioned_track: WellPath | None = None
    mentioned_deviation: Deviation | None = None
    mentioned_checkshots: Checkshots | None = None
    mentioned_tops: Mapping[str, float] = field(default_factory=dict)
    degrees: HeaderDegrees | None = None
    """They are often rough, so they serve only a well that nothing else places."""
    oil_field: str = ""
    """As a log's header names it."""
    guessed_tie_in: TieIn | None = None
    """Of a survey that starts deep and gives X and Y but no offsets: `mentioned_head` rests on this guess."""
    is_track_from_kb: bool = False
    """Whether its track holds TVD in place of TVDSS, for want of a KB."""
    is_sign_guessed: bool = False
    """Whether its vertical depths might as well be elevations."""
    worded: tuple[str, ...] = ()
    """The curves that were words in the file, and whose codes are therefore arbitrary."""
    unused: tuple[str, ...] = ()
    """The titles of the file's columns that nothing was taken from."""
    only_names: bool = False
    """True for a row of a table that says what things are called, and makes no well."""
    code_title: str = ""
    """With `only_names`: `well.name` is a code in a column of this title, not a well, and its alias is its name."""


def require_few_wells(count: int, file: str) -> None:
    """Refuse the file that takes the number of wells past the limit."""
    if count > MOST_WELLS:
        raise LimitError(
            "{file} brings the number of wells to {count:,}; the limit is {limit:,}. Import a part of the field.",
            file=file,
            count=count,
            limit=MOST_WELLS,
        )
