"""What the user may have to say about a SEG-Y file."""

from typing import Literal

from ..model import Domain, LengthUnit
from ..settings import Settings, setting

ByteOrder = Literal["big", "little"]
SampleFormat = Literal[
    "ibm", "ieee", "double", "int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64"
]

# Where a four-byte field can start in a header of 240.
_BYTE = {"ge": 1, "le": 237}


class Corner(Settings):
    """A bin whose place on the map is known."""

    inline: int = setting(..., "Inline", "The bin's inline number; 1 on a 2D line.")
    crossline: int = setting(..., "Crossline", "The bin's crossline number, or its CDP number on a 2D line.")
    x: float = setting(..., "X (east)", "The bin's easting.")
    y: float = setting(..., "Y (north)", "The bin's northing.")


class SegyOptions(Settings):
    """None leaves the matter to the file."""

    domain: Domain | None = setting(
        None, "Domain", "Whether the samples are in two-way time or depth.", choices={"time": "Time", "depth": "Depth"}
    )
    depth_unit: LengthUnit | None = setting(
        None,
        "Depth unit",
        "The unit of the sample interval in a depth cube.",
        choices={"m": "Metres", "ft": "Feet"},
        when={"domain": ("depth",)},
    )
    datum: float | None = setting(None, "Seismic datum", "The height above sea level of time or depth zero.", unit="m")
    layout: Literal["cube", "line"] | None = setting(
        None,
        "Survey",
        "A 2D line needs no line numbers, and may be crooked.",
        choices={"cube": "3D cube", "line": "2D line"},
    )
    inline_byte: int | None = setting(None, "Inline byte", "Where a trace header has the inline number.", limits=_BYTE)
    crossline_byte: int | None = setting(
        None, "Crossline byte", "Where a trace header has the crossline number, or a 2D line's CDP.", limits=_BYTE
    )
    x_byte: int | None = setting(None, "X byte", "Where a trace header has the easting.", limits=_BYTE)
    y_byte: int | None = setting(None, "Y byte", "Where a trace header has the northing.", limits=_BYTE)
    coordinate_factor: float | None = setting(
        None, "Multiply X and Y by", "Replaces the scalar at byte 71.", limits={"gt": 0, "le": 1e6}, advanced=True
    )
    interval: float | None = setting(
        None, "Sample interval", "In ms, or in the depth unit.", limits={"gt": 0, "le": 1e6}, advanced=True
    )
    first_sample: float | None = setting(
        None, "First sample", "Its time in ms, or its depth.", limits={"ge": -1e7, "le": 1e7}, advanced=True
    )
    sample_count: int | None = setting(
        None, "Samples in a trace", "Needed only when the headers are wrong.", limits={"gt": 0}, advanced=True
    )
    sample_format: SampleFormat | None = setting(
        None,
        "Sample format",
        "Change it if the preview does not look like seismic.",
        choices={
            "ibm": "IBM floating point",
            "ieee": "IEEE floating point",
            "double": "IEEE floating point, 8 bytes",
            "int8": "Integer, 1 byte",
            "int16": "Integer, 2 bytes",
            "int32": "Integer, 4 bytes",
            "int64": "Integer, 8 bytes",
            "uint8": "Unsigned integer, 1 byte",
            "uint16": "Unsigned integer, 2 bytes",
            "uint32": "Unsigned integer, 4 bytes",
            "uint64": "Unsigned integer, 8 bytes",
        },
        advanced=True,
    )
    byte_order: ByteOrder | None = setting(
        None,
        "Byte order",
        "Nearly all files are big-endian.",
        choices={"big": "Big-endian", "little": "Little-endian"},
        advanced=True,
    )
    corners: tuple[Corner, ...] = setting(
        (),
        "Corners",
        "Three corners of a cube, or both ends of a line, in place of the headers' X and Y.",
        advanced=True,
    )
