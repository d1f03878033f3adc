"""What one file says of one well."""

from dataclasses import dataclass
from pathlib import Path

from ...errors import LimitError
from ...limits import MOST_WELLS
from ...model import Deviation, Head, Well, WellPath
from ..options import DepthReference


@dataclass(frozen=True, eq=False)
class WellPart:
    """A well with only this file's data. A head whose KB the file does not give has NaN for it."""

    well: Well
    source: Path
    is_named: bool = True
    """False when the name was made from the file's name."""
    aliases: tuple[str, ...] = ()
    depths_are: DepthReference = "md"
    """Curves, tops and checkshots in vertical depth wait for the well's path to be converted."""
    mentioned_head: Head | None = None
    """What is mentioned in passing, as in a log's header, serves only if no file is devoted to it."""
    mentioned_kb: float | None = None
    mentioned_track: WellPath | None = None
    mentioned_deviation: Deviation | None = None


def require_few_wells(count: int, file: str) -> None:
    """Refuse the file that takes the number of wells past the limit."""
    if count > MOST_WELLS:
        raise LimitError(
            "{file} brings the number of wells to {count:,}; the limit is {limit:,}. Import a part of the field.",
            file=file,
            count=count,
            limit=MOST_WELLS,
        )
