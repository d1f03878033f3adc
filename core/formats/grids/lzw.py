"""TIFF's variant of Lempel-Ziv-Welch compression, which tifffile decodes only with a large extra package."""

import numpy as np
from numpy.typing import NDArray

from ...kernels import kernel

# The codes that empty the table and end the data, and the size of the table: TIFF 6.0, section 13.
_CLEAR, _END, _CODES = 256, 257, 4096


@kernel()
def unpack_lzw(packed: NDArray[np.uint8], size: int) -> NDArray[np.uint8]:
    """At most `size` bytes; fewer if the data ends or is damaged. A table entry is a run of the output itself."""
    out = np.empty(size, np.uint8)
    starts, lengths = np.zeros(_CODES, np.int64), np.zeros(_CODES, np.int64)
    written, bits, held, width, free, last = 0, 0, 0, 9, _END + 1, 0
    for byte in packed:
        bits, held = (bits << 8 | int(byte)) & 0xFFFFFF, held + 8
        if held < width:
            continue
        held -= width
        code = bits >> held & (1 << width) - 1
        if code == _CLEAR:
            width, free, last = 9, _END + 1, 0
            continue
        if last and free < _CODES:
            starts[free], lengths[free] = written - last, last + 1
            free += 1
        if code == _END or code >= free or written == size:
            break
        last = 1 if code < _CLEAR else min(lengths[code], size - written)
        for at in range(last):
            out[written + at] = code if code < _CLEAR else out[starts[code] + at]
        written += last
        # The codes widen one entry early.
        if free + 1 >= 1 << width and width < 12:
            width += 1
    return out[:written]
