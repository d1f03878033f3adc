"""What the geologist should be told of a field's ties, in plain sentences."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Literal

import numpy as np

from ...messages import Message, message
from ..curves import names_in_brief
from ..positions import borrowing_notes
from .results import WellTie
from .wavelet import Wavelet

Polarity = Literal["normal", "reversed", "quadrature", "unknown"]
# In degrees. Nearer than this to 90°, a boundary is neither a peak nor a trough. A judgement.
_QUADRATURE = 15.0


def polarity_of(ties: Sequence[WellTie], wavelet: Wavelet) -> Polarity:
    """Normal if a rise of impedance gives a peak."""
    matched = [each for each in ties if each.uses_seismic]
    if not (matched and all(each.logs.is_signed for each in matched)):
        return "unknown"
    beyond = abs(wavelet.degrees) - 90
    return "quadrature" if abs(beyond) < _QUADRATURE else "reversed" if beyond > 0 else "normal"


def field_verdict(ties: Sequence[WellTie], wavelet: Wavelet) -> Iterator[Message]:
    """The verdict, and then the polarity if there is a match."""
    matched = [each for each in ties if each.uses_seismic]
    if all(each.trace is None for each in ties):
        yield message(
            "No well has a log that can be matched with the seismic, so the wells stay at their checkshots and tops."
        )
    elif not matched:
        yield message(
            "The seismic gave nothing: no log matches it better than chance, so the wells stay at their checkshots "
            "and tops. Check the wells' positions and the datum."
        )
    else:
        before, after = np.nan_to_num([(each.before, each.after) for each in matched]).mean(axis=0)
        yield message(
            "Wells that tie to the seismic: {count} of {total}, of which {good} tie well. Their correlation with it "
            "goes from {before:.2f} to {after:.2f}.",
            count=len(matched),
            total=len(ties),
            good=sum(each.grade == "good" for each in ties),
            before=before,
            after=after,
        )
        yield _polarity(polarity_of(ties, wavelet), wavelet.degrees)


def field_remarks(ties: Sequence[WellTie]) -> Iterator[Message]:
    """The wells that deserve a look, and then each well's own notes."""
    yield from weak_ties(ties)
    yield from well_notes({each.well.name: each.disagreements for each in ties})
    yield from borrowing_notes({each.well.name: each.borrowed_from for each in ties})
    yield from well_notes({each.well.name: each.logs.notes for each in ties})


def weak_ties(ties: Sequence[WellTie]) -> Iterator[Message]:
    """Nothing, if the seismic gave nothing anywhere: the verdict has said so."""
    if names := [each.well.name for each in ties if each.grade == "doubtful"]:
        yield message("These ties are weak, or may be a cycle off; look at them: {wells}.", wells=names_in_brief(names))
    names = [each.well.name for each in ties if not each.uses_seismic]
    if 0 < len(names) < len(ties):
        yield message(
            "The seismic says nothing of these wells, which rest on checkshots, tops and the other wells: {wells}.",
            wells=names_in_brief(names),
        )


def well_notes(notes: Mapping[str, Sequence[Message]]) -> Iterator[Message]:
    """Each note once, led by the wells that it is true of."""
    alike: dict[str, tuple[Message, list[str]]] = {}
    for name, own in notes.items():
        for note in own:
            alike.setdefault(note.model_dump_json(), (note, []))[1].append(name)
    for note, names in alike.values():
        yield message("{wells}: {note}", wells=names_in_brief(names), note=note)


def _polarity(polarity: Polarity, phase: float) -> Message:
    match polarity:
        case "unknown":
            return message("The polarity is unknown, since no log says which beds are the harder.")
        case "quadrature":
            return message(
                "The wavelet's phase is {phase:.0f}°: events mark the beds themselves, not their boundaries.",
                phase=phase,
            )
        case "reversed":
            return message(
                "The polarity is reversed: a harder bed begins with a trough. The wavelet's phase is {phase:.0f}°.",
                phase=phase,
            )
    return message(
        "The polarity is normal: a harder bed begins with a peak. The wavelet's phase is {phase:.0f}°.", phase=phase
    )
