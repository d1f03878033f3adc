"""What a reader's sentence is about, and which option answers it, known by a phrase of its English template.

A sentence without a phrase here is a warning that leads to its file's page. A test holds each phrase to the source.
"""

from typing import Literal

from ...core.formats.options import FileRole
from ...core.messages import Message

NoteKind = Literal["warning", "assumption", "unused"]

OPTIONS_BY_PHRASE = {
    "no unit of depth": "depth_unit",
    "depths so great": "depth_unit",
    "what its depths are": "depth_reference",
    "the times were taken as": "travel",
    "the average velocity": "travel",
    "taken as seconds": "time_unit",
    "taken as elevations": "positive",
    "listed from the deepest up": "positive",
    "names no known datum": "crs",
    "values such as {marker}": "nulls",
    "bad rows left out": "skip_bad_rows",
    "be swapped": "swap_xy",
    "Far from the seismic": "crs",
    "does not overlap the seismic": "crs",
    "far outside the area of": "crs",
    "X and Y were converted": "crs",
    "which was set aside": "crs",
    "import the logs with their coordinate system": "crs",
    "look like longitude and latitude": "map_unit",
    "Check the domain": "segy.domain",
    "change its domain": "segy.domain",
    "was taken to hold": "measure.holds",
}
KINDS_BY_PHRASE: dict[str, NoteKind] = {
    "left out": "unused",
    "were not used": "unused",
    "only the first was read": "unused",
    "taken as vertical": "assumption",
    "were matched": "assumption",
    "joined to their other runs": "assumption",
    "taken from a log of time": "assumption",
    "X and Y were converted": "assumption",
    "as {file} says.": "assumption",
}
CHANGES_PHRASE = "change what the project had"
"""Of the sentence that the cards of changes stand in for."""


def option_for(sentence: Message) -> str:
    """As `with_answer` names it; empty if no option is known to settle the matter."""
    return next((option for phrase, option in OPTIONS_BY_PHRASE.items() if phrase in sentence.template), "")


def roles_concerned(sentence: Message) -> tuple[FileRole, ...]:
    """Those of the files that a remedy goes to, when its sentence names wells and no file."""
    if "file" in sentence.fields or not option_for(sentence):
        return ()
    return ("log",) if "the logs" in sentence.template else ("heads", "track")


def kind_of_note(sentence: Message, usual: NoteKind = "warning") -> NoteKind:
    """A note that stands for several of one cause is of their kind."""
    if isinstance(first := sentence.fields.get("note"), Message):
        sentence = first
    return next((kind for phrase, kind in KINDS_BY_PHRASE.items() if phrase in sentence.template), usual)
