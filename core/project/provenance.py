"""How an item was made, in words: for the properties panel, reports and the headers of exported files."""

from collections.abc import Iterator
from typing import Any

from ..messages import tr
from ..settings import Hint, Settings
from .contents import Contents
from .recipes.base import Reference

# A judgement: a longer list is cut short, and counted.
_MOST_NAMES = 12


def provenance(contents: Contents, reference: Reference) -> list[tuple[str, str]]:
    """Titles and values: the source of imported data, or a result's inputs and settings."""
    item, recipe = contents.item(reference), contents.recipe(reference)
    if recipe is None:
        rows = [(tr("Source"), item.source)] if item.source else []
        if item.source_frame:
            from ..formats.framing.proposal import frame_title

            rows.append((tr("X and Y were in"), str(frame_title(item.source_frame))))
        return rows
    units = recipe.units(contents.workspace) if all(source in contents for source in recipe.references()) else {}
    chosen = contents.chosen(reference) or recipe
    return [(tr("Made by"), tr(recipe.title)), *_Describer(contents, dict(units)).rows(recipe, chosen)]


def origin_lines(contents: Contents, reference: Reference) -> list[str]:
    """The name and the provenance, for the header of an exported file."""
    return [contents.name(reference), *(f"{title}: {value}" for title, value in provenance(contents, reference))]


def unit_of(hint: Hint, units: dict[str, str]) -> str:
    """A field's unit in the user's language, its placeholder filled from `units`."""
    is_placeholder = hint.unit.startswith("{")
    return tr(units.get(hint.unit.strip("{}"), units.get(hint.unit, "")) if is_placeholder else hint.unit)


class _Describer:
    def __init__(self, contents: Contents, units: dict[str, str]) -> None:
        self._contents, self._units = contents, units

    def rows(self, asked: Settings, chosen: Settings) -> Iterator[tuple[str, str]]:
        """Advanced settings appear only where they differ from their defaults."""
        for name, info in type(chosen).model_fields.items():
            hint, value, wish = chosen.hint(name), getattr(chosen, name), getattr(asked, name)
            if isinstance(value, Settings) and isinstance(wish, Settings) and info.default is not None:
                yield from self.rows(wish, value) if asked.matters(name) or chosen.matters(name) else ()
            elif asked.matters(name) or chosen.matters(name):
                if not info.title or value in (None, (), "") or (hint.advanced and value == info.default):
                    continue
                text = f"{self._text(value, hint)} {unit_of(hint, self._units)}".strip()
                yield tr(info.title), text if value == wish else tr("{value} (chosen automatically)", value=text)

    def _text(self, value: Any, hint: Hint) -> str:
        if isinstance(value, Settings):
            return "; ".join(f"{title}: {text}" for title, text in self.rows(value, value))
        if isinstance(value, tuple):
            texts = ", ".join(self._text(entry, hint) for entry in value[:_MOST_NAMES])
            return texts if len(value) <= _MOST_NAMES else tr("{some}… ({count} in all)", some=texts, count=len(value))
        if hint.roles:
            return self._contents.name(value) if value in self._contents else tr("(deleted)")
        if value in hint.choices:
            return tr(hint.choices[value])
        if isinstance(value, bool):
            return tr("yes") if value else tr("no")
        return f"{value:.{4 if abs(value) < 1000 else 7}g}" if isinstance(value, float) else str(value)
