"""Saying what a revision is from its data alone, when no manifest lists it and it has no record of its own."""

from datetime import UTC, datetime

from ...errors import InterwellError
from ...messages import Message, tr
from ...model import Data
from ..kinds import Role, kind_of
from .manifest import Item, StoredPart
from .revisions import ONLY_PART, Revisions


def identify(revisions: Revisions, revision: str) -> Item | None:
    """An item for finished data, named after what it holds; None if it is unfinished or damaged.

    Imported data is finished by its one archive, and a result by its report. A recipe cannot be recovered.
    """
    try:
        written = revisions.written_parts(revision)
        is_result = revisions.has_report(revision)
        if not written or not (is_result or list(written) == [ONLY_PART]):
            return None
        read = {key: revisions.read(revision, key, revision) for key in written}
        parts = dict(sorted(read.items(), key=lambda pair: _rank_as_part(pair[1])))
        key, main = next(iter(parts.items()))
        own_name = "" if is_result else getattr(main, "name", "")
        item = Item(
            id=revision,
            name=own_name or tr("Recovered {what}", what=_subject(main, key)),
            role="result" if is_result else _role(main),
            revision=revision,
            made_at=datetime.fromtimestamp(max(written.values()), UTC).isoformat(timespec="seconds"),
            parts=tuple(_part(key, data) for key, data in parts.items() if is_result),
        )
    except (InterwellError, OSError, ValueError, OverflowError):
        return None
    return item if revisions.is_whole(item) else None


def _rank_as_part(data: Data) -> tuple[bool, bool]:
    """A result's main part is written first, but copying may change files' times: cubes and maps go before tables."""
    kind = kind_of(data)
    return kind.samples(data) is None, kind.values(data) is None


def _subject(data: Data, key: str) -> str:
    return getattr(data, "quantity", "") or (_role(data) if key == ONLY_PART else key.replace("_", " "))


def _role(data: Data) -> Role:
    """Seismic swings about zero, and a property does not."""
    kind, (low, high) = kind_of(data), getattr(data, "usual_range", None) or (0, 0)
    return "seismic" if "seismic" in kind.roles and low < 0 < high else kind.name


def _part(key: str, data: Data) -> StoredPart:
    return StoredPart(key=key, role=kind_of(data).name, title=Message(template=key.replace("_", " ").capitalize()))
