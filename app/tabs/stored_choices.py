"""A tab's own choices, which are kept with the project."""

from typing import ClassVar, Self

from pydantic import BaseModel, ConfigDict, ValidationError

from ..display import Display


class StoredChoices(BaseModel):
    """None leaves a choice to the tab. Stored values that make no sense give the defaults."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)

    tab: ClassVar[str]

    @classmethod
    def of(cls, display: Display) -> Self:
        try:
            return cls(**display.tabs.get(cls.tab, {}))
        except ValidationError:
            return cls()
