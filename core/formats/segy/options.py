"""The other name of `formats.segy_options`."""

from ..segy_options import SegyOptions

__all__ = ["SegyOptions"]
