"""Another name of `renderer`."""

from . import renderer  # noqa: F401
