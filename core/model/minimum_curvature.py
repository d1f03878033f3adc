"""A borehole's shape from its directional survey: a circular arc between each pair of stations."""

import numpy as np

from .arrays import Floats

# A chord of this angle strays from its arc by about half a millimetre for each metre of its length.
_CHORD_ANGLE = np.radians(0.25)
# In radians. A smaller dogleg is raised to this, where the arc is its chord, to avoid 0 / 0.
_STRAIGHT = 1e-9


def offsets_along(
    md: Floats, inclination: Floats, azimuth: Floats, deepest: float
) -> tuple[Floats, Floats, Floats, Floats]:
    """Measured depth and the distances east, north and down from the head, in short chords down to `deepest`.

    The minimum-curvature method. Between stations ΔMD apart, whose unit headings t₁ and t₂ differ by the dogleg β, the
    heading at the share s of the way is (sin((1 − s)β) t₁ + sin(sβ) t₂) / sin β. Its integral over the whole leg is
    ΔMD · tan(β/2) / β · (t₁ + t₂).
    """
    if md[0] > 0:
        md, inclination, azimuth = np.r_[0.0, md], np.r_[0.0, inclination], np.r_[0.0, azimuth]
    if deepest > md[-1]:
        md, inclination, azimuth = np.r_[md, deepest], np.r_[inclination, inclination[-1]], np.r_[azimuth, azimuth[-1]]
    dip, bearing = np.radians(inclination), np.radians(azimuth)
    heading = np.column_stack([np.sin(dip) * np.sin(bearing), np.sin(dip) * np.cos(bearing), np.cos(dip)])
    dogleg = 2 * np.arcsin((np.linalg.norm(np.diff(heading, axis=0), axis=1) / 2).clip(0, 1))

    chords = np.maximum(np.ceil(dogleg / _CHORD_ANGLE), 1).astype(int)
    leg = np.repeat(np.arange(len(chords)), chords)
    last_chord = np.cumsum(chords) - 1
    share = 1 - (last_chord[leg] - np.arange(len(leg))) / chords[leg]
    length, angle = np.diff(md)[leg], dogleg[leg].clip(_STRAIGHT, np.pi - 1e-6)

    # The integral of the heading as it turns evenly from one station's to the next's.
    half = share * angle / 2
    scale = 2 * length * np.sin(half) / (angle * np.sin(angle))
    within = scale[:, None] * (np.sin(angle - half)[:, None] * heading[leg] + np.sin(half)[:, None] * heading[leg + 1])
    stations = np.vstack([np.zeros(3), np.cumsum(within[last_chord], axis=0)])
    offsets = np.vstack([np.zeros(3), stations[leg] + within])
    depths = np.r_[md[0], md[leg] + share * length]
    east, north, down = (axis - np.interp(0.0, depths, axis) for axis in offsets.T)
    return depths, east, north, down
