"""What a map or a cube of a log of codes says about itself."""

from ...messages import Message, message
from ...model.codes import Codes, as_categories


def code_notes(curve: str, codes: Codes) -> list[Message]:
    """That the log was taken for codes, and whether they can be drawn as categories."""
    listed = [name if name == str(code) else f"{code} = {name}" for code, name in codes.items()]
    notes = [
        message(
            "{curve} holds codes ({codes}), so nothing is averaged: each place takes the likeliest code.",
            curve=curve,
            codes=listed,
        )
    ]
    if not as_categories(codes):
        notes.append(
            message(
                "Codes outside 0 to 255 are stored and exported exactly, but views and products of this result treat "
                "them as numbers. Renumber them to get categories."
            )
        )
    return notes
