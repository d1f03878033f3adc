"""A PDF or SVG file to paint on, in pixels of 1/96 inch."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSize, QSizeF
from PySide6.QtGui import QPageSize, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgGenerator

from ...core.errors import FileError
from ...core.files import replacing
from ..painting import MarkPainter

# The CSS reference pixel, which SVG uses too.
_PIXELS_AN_INCH = 96
PIXELS_A_MILLIMETRE = _PIXELS_AN_INCH / 25.4
# The suffixes that can be written.
PAPER_FORMATS = ("pdf", "svg")


@contextmanager
def document(path: Path, title: str, width: int, height: int) -> Iterator[MarkPainter]:
    """The file appears only when the block has succeeded."""
    # Qt does not report a failed write, so it writes to memory.
    content = QBuffer()
    content.open(QBuffer.OpenModeFlag.WriteOnly)
    if path.suffix.lower()[1:] not in PAPER_FORMATS:
        raise FileError("{path}: a sheet can be saved only as .pdf or .svg.", path=path)
    device = (_svg if path.suffix.lower() == ".svg" else _pdf)(content, width, height)
    device.setTitle(title)
    with QPainter(device) as painter:
        yield MarkPainter(painter, on_paper=True)
    written = bytes(content.data().data())
    with replacing(path) as draft:
        draft.write_bytes(_with_fallback_font(written) if isinstance(device, QSvgGenerator) else written)


def _with_fallback_font(svg: bytes) -> bytes:
    """The reader's machine may lack ours."""
    return re.sub(rb'(?<=font-family=")[^"]*', rb"'\g<0>', sans-serif", svg)


def _pdf(content: QBuffer, width: int, height: int) -> QPdfWriter:
    writer = QPdfWriter(content)
    writer.setCreator("Interwell")
    writer.setResolution(_PIXELS_AN_INCH)
    writer.setPageSize(
        QPageSize(
            QSizeF(width, height) / PIXELS_A_MILLIMETRE,
            QPageSize.Unit.Millimeter,
            "",
            QPageSize.SizeMatchPolicy.ExactMatch,
        )
    )
    writer.setPageMargins(QMarginsF())
    return writer


def _svg(content: QBuffer, width: int, height: int) -> QSvgGenerator:
    generator = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
    generator.setOutputDevice(content)
    generator.setResolution(_PIXELS_AN_INCH)
    generator.setSize(QSize(width, height))
    generator.setViewBox(QRectF(0, 0, width, height))
    return generator
