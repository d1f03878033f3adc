"""Settings that describe themselves, so that a dialog can be laid out from them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Self, TypeGuard

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from .errors import DataError
from .messages import message


@dataclass(frozen=True)
class Hint:
    """How a field is offered to the user."""

    unit: str = ""
    """As shown, or a placeholder that the inputs settle: "{vertical}", "{horizontal}" or "{value}"."""
    advanced: bool = False
    choices: Mapping[Any, str] = field(default_factory=dict)
    """A label for each allowed value."""
    unset: str = ""
    """What None means, when it is not "auto"."""
    when: Mapping[str, tuple[Any, ...]] = field(default_factory=dict)
    """The field matters only while these sibling fields have one of these values."""
    roles: tuple[str, ...] = ()
    """For a field that refers to project items: the roles that it accepts."""


class Settings(BaseModel):
    """Immutable and validated. None in a field means "choose for me", unless its hint says otherwise."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    @classmethod
    def checked(cls, **values: Any) -> Self:
        """Build from the user's values; a wrong one raises `DataError` with the field's title."""
        try:
            return cls(**values)
        except ValidationError as error:
            fault = error.errors()[0]
            raise DataError(
                "{setting}: {value} cannot be used. {reason}",
                setting=message(cls._title_at(fault["loc"])),
                value=str(fault["input"])[:60],
                reason=_reason(fault["type"], fault.get("ctx", {}), fault["msg"]),
            ) from None

    @classmethod
    def unchecked(cls, values: Mapping[str, Any]) -> Self:
        """The values as they stand, valid or not, to ask what the inputs allow."""
        groups = {
            name: info.annotation.unchecked(dict(values.get(name) or {}))
            for name, info in cls.model_fields.items()
            if is_settings(info.annotation)
        }
        return cls.model_construct(**{**values, **groups})

    def changed(self, **values: Any) -> Self:
        """A validated copy with some fields replaced."""
        return self.checked(**{**dict(self), **values})

    def matters(self, name: str) -> bool:
        """Whether the other fields leave the named one in use."""
        return all(getattr(self, sibling, None) in values for sibling, values in self.hint(name).when.items())

    @classmethod
    def hint(cls, name: str) -> Hint:
        """How the named field is offered."""
        return next((entry for entry in cls.model_fields[name].metadata if isinstance(entry, Hint)), Hint())

    @classmethod
    def _title_at(cls, location: tuple[int | str, ...]) -> str:
        name = str(location[0]) if location else cls.__name__
        info = cls.model_fields.get(name)
        if info and len(location) > 1 and is_settings(info.annotation):
            return info.annotation._title_at(location[1:])
        return info.title if info and info.title else name


def is_settings(annotation: Any) -> TypeGuard[type[Settings]]:
    """Whether a field's type is itself a group of settings."""
    return isinstance(annotation, type) and issubclass(annotation, Settings)


def setting(default: Any, title: str, help: str, *, limits: Mapping[str, Any] | None = None, **hint: Any) -> Any:
    """Declare a field: `window: float | None = setting(None, "Window", "Full length…", limits={"gt": 0})`.

    `limits` are pydantic's constraints; other keywords are those of `Hint`. Pass `...` for no default.
    """
    info = Field(default, title=title, description=help, **(limits or {}))
    info.metadata.append(Hint(**hint))
    return info


def _reason(kind: str, context: Mapping[str, Any], fallback: str) -> object:
    match kind:
        case "greater_than":
            return message("It must be above {limit}.", limit=context["gt"])
        case "greater_than_equal":
            return message("It must be at least {limit}.", limit=context["ge"])
        case "less_than":
            return message("It must be below {limit}.", limit=context["lt"])
        case "less_than_equal":
            return message("It must be at most {limit}.", limit=context["le"])
        case "literal_error":
            return message("Choose one of {choices}.", choices=context["expected"])
        case "missing":
            return message("It must be given.")
        case "float_parsing" | "int_parsing" | "finite_number" | "float_type" | "int_type" | "int_from_float":
            return message("It must be a number.")
    return fallback
