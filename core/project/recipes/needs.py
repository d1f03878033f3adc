"""What a recipe needs an input's values to be. A field states it as `Annotated[Reference, DEPTHS]`."""

from dataclasses import dataclass

from ...errors import DataError
from ...model import METRES_PER, Points, Surface, SurfaceStack
from ...model.units import Measure, ValueDomain
from ...settings import Settings


@dataclass(frozen=True)
class Need:
    """The levels of a surface in the earth, in any unit and direction: those are converted."""

    domain: ValueDomain | None = None
    """None takes times and depths alike."""

    def require(self, data: Surface | SurfaceStack | Points, name: str) -> None:
        """Raise `DataError` if the values are known to be something else. What is unknown passes."""
        if not isinstance(data, Points) and data.categories:
            raise DataError("{item} holds categories, and a surface is needed.", item=name)
        if data.domain == "md":
            raise DataError(
                "{item} holds measured depths, which depend on each well's path and KB. Map the wells' top instead.",
                item=name,
            )
        if self.domain == "depth" and (data.domain == "time" or data.unit not in ("", *METRES_PER)):
            raise DataError(
                "{item} is in {unit}, and a volume needs depths. Choose a surface in metres or feet.",
                item=name,
                unit=data.unit or "ms",
            )

    def is_settled_by(self, measure: Measure) -> bool:
        """Whether nothing remains to be asked about values that pass."""
        return measure.is_structure and (self.domain is None or bool(measure.domain and measure.unit))


DEPTHS = Need("depth")
LEVELS = Need()


def need_of(kind: type[Settings], field: str) -> Need | None:
    """What the field states, if anything."""
    return next((entry for entry in kind.model_fields[field].metadata if isinstance(entry, Need)), None)
