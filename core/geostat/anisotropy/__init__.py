"""The direction of continuity: one ellipse for the field, or ellipses that turn from place to place."""

from .global_ellipse import find_anisotropy

__all__ = ["find_anisotropy"]
