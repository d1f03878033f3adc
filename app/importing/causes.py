"""What there is to say about an import, grouped by cause. Needs no widget."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from ...core.errors import AmbiguousInputError
from ...core.messages import Message, message
from ...core.project.importing.entries import Entry
from ...core.project.importing.plan import ImportPlan
from .remedies import CHANGES_PHRASE, NoteKind, kind_of_note, option_for, roles_concerned

CauseKind = Literal["question", "fault"] | NoteKind
# A sentence, and the indices of the entries that it concerns.
_Said = tuple[Message, Sequence[int]]


@dataclass(frozen=True)
class Cause:
    """Sentences that differ only in the files, wells and numbers that they name."""

    kind: CauseKind
    sentences: tuple[Message, ...]
    places: tuple[int, ...] = ()
    """The indices of the entries that it concerns."""
    option: str = ""
    """The reading option that settles it, if there is one."""


def needing_attention(plan: ImportPlan) -> list[Cause]:
    """Questions first, then the files that cannot be read, then warnings."""
    wanted = [(at, entry) for at, entry in enumerate(plan.entries) if entry.left_out is None]
    faults = [
        (entry.problem.message, [at])
        for at, entry in wanted
        if entry.problem and not isinstance(entry.problem, AmbiguousInputError)
    ]
    return [*_questions(wanted), *_grouped("fault", faults), *_grouped("warning", _notes(plan, "warning"))]


def assumed(plan: ImportPlan) -> list[Cause]:
    """What the files left unsaid, and how it was taken."""
    return _grouped("assumption", _notes(plan, "assumption"))


def not_used(plan: ImportPlan) -> list[Cause]:
    """Files, columns and rows that stay out, and wells that no map will show."""
    files: dict[str, list[_Said]] = {}
    for at, entry in enumerate(plan.entries):
        if reason := entry.left_out or (entry.problem and message("It is left out unless it is settled.")):
            sentence = message("{file}: {reason}", file=entry.name, reason=reason)
            files.setdefault(reason.template, []).append((sentence, [at]))
    parts = _notes(plan, "unused")
    if unplaced := [line.well.name for line in plan.wells.summaries if "position" in line.lacks]:
        sentence = message("These wells have no position, so no map or cube uses them: {wells}.", wells=unplaced)
        parts.append((sentence, []))
    return [cause for said in (*files.values(), parts) for cause in _grouped("unused", said)]


def _notes(plan: ImportPlan, kind: NoteKind) -> list[_Said]:
    """Those of this kind, less what the frame's bar and the cards of changes tell."""
    shared = [note for note in plan.notes if note not in plan.framing.notes and CHANGES_PHRASE not in note.template]
    notes, assumptions = _placed(shared, plan), _placed(plan.framing.assumptions, plan)
    for at, entry in enumerate(plan.entries):
        notes += [(note, [at]) for note in entry.notes if entry.left_out is None]
        if entry.is_coming and entry.reading:
            assumptions += [(sentence, [at]) for sentence in entry.reading.assumptions]
    return [
        *(said for said in notes if kind_of_note(said[0]) == kind),
        *(said for said in assumptions if kind_of_note(said[0], "assumption") == kind),
    ]


def _placed(sentences: Iterable[Message], plan: ImportPlan) -> list[_Said]:
    coming = [(at, entry) for at, entry in enumerate(plan.entries) if entry.is_coming]

    def places_of(sentence: Message) -> list[int]:
        file, roles = sentence.fields.get("file"), roles_concerned(sentence)
        return [at for at, entry in coming if file in (entry.name, entry.path.name) or entry.role in roles]

    return [(sentence, places_of(sentence)) for sentence in sentences]


def _questions(wanted: Sequence[tuple[int, Entry]]) -> list[Cause]:
    asked: dict[AmbiguousInputError, list[_Said]] = {}
    for at, entry in wanted:
        if isinstance(own := entry.problem, AmbiguousInputError):
            asked.setdefault(next(filter(entry.asks, asked), own), []).append((own.message, [at]))
    return [_cause("question", said, question.option) for question, said in asked.items()]


def _grouped(kind: CauseKind, everything: Iterable[_Said]) -> list[Cause]:
    groups: dict[str, list[_Said]] = {}
    for said in everything:
        groups.setdefault(said[0].template, []).append(said)
    return [_cause(kind, said, option_for(said[0][0])) for said in groups.values()]


def _cause(kind: CauseKind, said: Sequence[_Said], option: str) -> Cause:
    places = dict.fromkeys(at for _, places in said for at in places)
    # The sheets of one file may each say the same.
    sentences = {sentence.model_dump_json(): sentence for sentence, _ in said}
    return Cause(kind, tuple(sentences.values()), tuple(places), option)
