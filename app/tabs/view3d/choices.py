"""What the user has chosen in the 3D tab."""

from typing import ClassVar, Literal

from pydantic import Field

from ..session_state import StoredChoices

Bodies = Literal["off", "above", "below", "one", "every"]
"""By a cut-off; or, in a cube of categories, one category or all of them."""


class Choices(StoredChoices):
    """What is drawn in 3D. Projects store them under the key "solid"."""

    tab: ClassVar[str] = "solid"

    inline: bool = True
    crossline: bool = True
    sample: bool | None = None
    drape: bool | None = None
    seismic_slices: bool = False
    cut_away: bool = True
    zone_volume: bool = False
    bodies: Bodies | None = None
    cut_offs: dict[str, float] = Field(default_factory=dict)
    """By cube. For a cube of categories, the index of the one that is shown."""
    log: str | None = None
    exaggeration: float | None = Field(None, gt=0)
