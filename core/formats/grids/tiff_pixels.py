"""The numbers in a TIFF's strips or tiles, whose places tifffile finds."""

import lzma
import zlib
from typing import Any

import numpy as np

from ...model import Floats
from ...progress import Progress

# The compressions that are read, by their numbers in the TIFF tag.
_NONE, _LZW, _DEFLATE, _OLD_DEFLATE, _PACKBITS, _LZMA = COMPRESSIONS = 1, 5, 8, 32946, 32773, 34925
# The predictors: differences of neighbouring integers, and those of the bytes of floats (TIFF Technical Note 3).
_OF_INTEGERS, _OF_FLOATS = 2, 3


def pixels_of(page: Any, content: bytes, order: str, progress: Progress) -> Floats:
    """The first band, row 0 first; NaN in tiles that are left out. Raises ValueError where the data do not fit."""
    rows, columns, kind = page.imagelength, page.imagewidth, page.dtype.newbyteorder(order)
    bands = page.samplesperpixel if page.planarconfig == 1 else 1
    height, width = (page.tilelength, page.tilewidth) if page.is_tiled else (min(page.rowsperstrip, rows), columns)
    across, down = -(-columns // width), -(-rows // height)
    if len(page.dataoffsets) < across * down or height * width * bands > max(4 * rows * columns * bands, 1 << 24):
        raise ValueError("impossible pieces")
    pieces = []
    for number, (start, count) in enumerate(zip(page.dataoffsets[: across * down], page.databytecounts, strict=False)):
        progress.report(number / (across * down))
        top, left = number // across * height, number % across * width
        lines = min(height, rows - top)
        if count:
            size = lines * width * bands * kind.itemsize
            raw = np.frombuffer(_unpacked(content[start : start + count], page.compression, size), np.uint8, size)
            piece = _undifferenced(raw.reshape(lines, -1), page.predictor, kind, bands)
            pieces.append((top, left, piece[:, : columns - left, 0]))
    if not pieces:
        raise ValueError("no pieces")
    values = np.full((rows, columns), np.nan)
    for top, left, piece in pieces:
        with np.errstate(invalid="ignore"):
            values[top : top + height, left : left + width] = piece
    return values


def _unpacked(packed: bytes, compression: int, size: int) -> bytes:
    if compression in (_DEFLATE, _OLD_DEFLATE):
        return zlib.decompressobj().decompress(packed, size)
    if compression == _LZMA:
        return lzma.LZMADecompressor(memlimit=1 << 28).decompress(packed, size)
    if compression == _LZW:
        from .lzw import unpack_lzw

        return bytes(unpack_lzw(np.frombuffer(packed, np.uint8), size).data)
    if compression == _PACKBITS:
        from tifffile import TIFF

        return bytes(TIFF.DECOMPRESSORS[_PACKBITS](packed))
    return packed


def _undifferenced(raw: np.ndarray, predictor: int, kind: np.dtype, bands: int) -> np.ndarray:
    """From rows of bytes to `[row, column, band]`."""
    lines = len(raw)
    if predictor == _OF_FLOATS:
        planes = raw.reshape(lines, -1, bands).cumsum(axis=1, dtype=np.uint8).reshape(lines, kind.itemsize, -1)
        return np.ascontiguousarray(planes.transpose(0, 2, 1)).view(kind.newbyteorder(">")).reshape(lines, -1, bands)
    if predictor == _OF_INTEGERS:
        whole = np.dtype(f"u{kind.itemsize}")
        steps = raw.view(whole.newbyteorder(kind.byteorder)).reshape(lines, -1, bands)
        return steps.cumsum(axis=1, dtype=whole).view(kind.newbyteorder("="))
    return raw.view(kind).reshape(lines, -1, bands)
