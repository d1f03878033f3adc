"""Any data as a description and named arrays, and back. Each kind says how; this adds which kind it is."""

from ...model import Data
from ..kinds import Role, kind_named, kind_of
from ..kinds.base import Arrays, Description, OpenSamples


def natural_role(data: Data) -> Role:
    """What the data is used as, unless it is given another role."""
    return kind_of(data).name


def encode(data: Data) -> tuple[Description, Arrays]:
    """Everything but its samples, which are stored in chunks."""
    kind = kind_of(data)
    description, arrays = kind.encode(data)
    return {"type": kind.name, **description}, arrays


def decode(description: Description, arrays: Arrays, open_samples: OpenSamples) -> Data:
    """Raises KeyError, TypeError or ValueError when the pieces do not fit together."""
    return kind_named(description["type"]).decode(description, arrays, open_samples)
