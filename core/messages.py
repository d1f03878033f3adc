"""Sentences for the user, kept as templates so that they can be stored in one language and shown in another.

Templates must be string literals: the translation catalogue is gathered from the source.
"""

import math
import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, Union

from pydantic import BaseModel, ConfigDict

# Narrower than str.format on purpose: templates also come from project files, which may be a stranger's.
_FIELD = re.compile(r"\{([a-z_][a-z_0-9]*)(?::(\+?,?(?:\.\d)?[dfg%]?))?\}")

_translate: Callable[[str], str] = str


class Message(BaseModel):
    """A template with its fields; `str()` gives the sentence in the current language."""

    model_config = ConfigDict(frozen=True, ser_json_inf_nan="constants")

    template: str
    fields: dict[str, Union[int, float, str, "Message"]] = {}

    def __str__(self) -> str:
        return _FIELD.sub(self._fill, _translate(self.template))

    def _fill(self, match: re.Match[str]) -> str:
        value = self.fields.get(match[1], match[0])
        if isinstance(value, Message | str):
            return str(value)
        try:
            text = format(value, match[2] or ("d" if isinstance(value, int) else ".10g"))
        except ValueError:
            return str(value)
        # A comma between thousands is a decimal mark to a Russian reader.
        return text.replace(",", "\N{NO-BREAK SPACE}")


def message(template: str, /, **fields: object) -> Message:
    """A sentence to store or show later, such as `message("{well} has no checkshots.", well=name)`."""
    return Message(template=template, fields={name: _plain(value) for name, value in fields.items()})


def tr(template: str, /, **fields: object) -> str:
    """A sentence in the current language, to show now."""
    return str(message(template, **fields)) if fields else _translate(template)


def translatable(text: str) -> str:
    """Put a constant in the catalogue; it is passed to `tr` where it is shown."""
    return text


def use_translator(translate: Callable[[str], str]) -> None:
    """Set how templates turn into the user's language."""
    global _translate
    _translate = translate


def strict_json(value: Any) -> Any:
    """A report as others can read it: an undefined number is None, and a message is its sentence."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping) and value.keys() == {"template", "fields"}:
        value = Message.model_validate(value)
    if isinstance(value, Mapping):
        return {key: strict_json(entry) for key, entry in value.items()}
    if isinstance(value, list | tuple):
        return [strict_json(entry) for entry in value]
    if isinstance(value, Message | Path):
        return str(value)
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _plain(value: object) -> int | float | str | Message:
    if hasattr(value, "item") and hasattr(value, "dtype"):
        value = value.item()
    if isinstance(value, list | tuple):
        return ", ".join(map(str, value))
    return value if isinstance(value, int | float | str | Message) else str(value)
