"""Notes gathered by their cause, so that what a hundred files have in common is said once."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..messages import Message, message
from ..model.names import listed

# The fields that say whom a note is about, the more telling first.
_SUBJECTS = ("well", "file")
# Two notes whose figures differ are still read one by one; a judgement.
_MOST_UNLIKE = 2


@dataclass(frozen=True)
class Cause:
    """Notes of one wording."""

    notes: tuple[Message, ...]

    @property
    def subjects(self) -> list[str]:
        """The wells or files that it concerns."""
        return [*dict.fromkeys(map(_subject, self.notes))]

    @property
    def message(self) -> Message:
        """The first note in full, with its remedy, and the names of the others."""
        first, others = self.notes[0], self.subjects[1:]
        if not others:
            return first
        fields = {"note": first, "count": len(others), "names": listed(others)}
        if _are_alike(self.notes):
            return message("{note} The same holds for {count:,} more: {names}.", **fields)
        return message("{note} There are such notes on {count:,} more: {names}.", **fields)


def causes_of(notes: Iterable[Message]) -> list[Cause]:
    """In the order of their first notes."""
    worded: dict[str, dict[str, Message]] = {}
    for note in notes:
        worded.setdefault(note.template, {})[note.model_dump_json()] = note
    causes = []
    for same in (tuple(each.values()) for each in worded.values()):
        is_shared = len(set(map(_subject, same))) > 1 and (len(same) > _MOST_UNLIKE or _are_alike(same))
        causes += [Cause(same)] if is_shared else [Cause((note,)) for note in same]
    return causes


def grouped(notes: Iterable[Message]) -> list[Message]:
    """One message for one cause."""
    return [cause.message for cause in causes_of(notes)]


def _subject(note: Message) -> str:
    return next((str(note.fields[name]) for name in _SUBJECTS if name in note.fields), "")


def _are_alike(notes: tuple[Message, ...]) -> bool:
    details = [{name: value for name, value in note.fields.items() if name not in _SUBJECTS} for note in notes]
    return all(each == details[0] for each in details)
