"""A report as one PDF on A4 pages."""

from collections.abc import Iterable, Sequence
from datetime import date
from pathlib import Path

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPdfWriter

from ...core.messages import tr
from ...core.model import Table
from ..painting import MarkPainter
from ..scenes.drawing import Box
from ..scenes.keys import colour_bars_width
from ..scenes.labels import shortened
from ..scenes.layout import frame_box
from ..scenes.marks import Lines, Text
from ..scenes.report import Block, Heading, Paragraph, Plate, Row, as_row
from ..scenes.row_drawing import draw_row, shared_bars
from ..table_text import TableText
from .document import document

Align = Qt.AlignmentFlag
# 210 × 297 mm, in pixels.
_A4 = 794, 1123
# Pages are laid out larger and then shrunk by this factor, so that pictures made for a screen get the small type of
# print. A judgement.
_SHRINK = 0.78
# In pixels before shrinking: the page within its margins; the type of paragraphs and of cells, and a cell's padding.
# Judgements.
_BODY = Box(70, 70, _A4[0] / _SHRINK - 130, _A4[1] / _SHRINK - 160)
_WRAP = int(Qt.TextFlag.TextWordWrap)
_TEXT, _CELL_TEXT, _PADDING = 15, 13, 6
# A picture shrinks to this share of its height rather than leave half a page empty. A judgement.
_SQUEEZE = 0.8
# Longer tables are cut, and say so. A judgement.
_MOST_TABLE_ROWS = 1000
# With fewer pixels left for its text, a heading goes to the next page. A judgement.
_ROOM_UNDER_A_HEADING = 110


def save_report(path: Path, title: str, blocks: Iterable[Block | Plate]) -> None:
    """Any thread may call this."""
    blocks = list(blocks)
    if blocks and blocks[0] == Heading(title):
        del blocks[0]
    with document(path, title, *_A4) as mark_painter:
        pages = _Pages(mark_painter, title)
        for block, following in zip(blocks, [*blocks[1:], None], strict=False):
            match block:
                case Heading():
                    pages.heading(block.text, _least_height(following))
                case Paragraph():
                    pages.paragraph(block)
                case Table():
                    pages.table(block)
                case Plate():
                    pages.plate(block)
                case _:
                    pages.pictures(as_row(block))


class _Pages:
    """Blocks flow down the page, and on to the next when they do not fit."""

    def __init__(self, mark_painter: MarkPainter, title: str) -> None:
        self._mark_painter, self._painter, self._title = mark_painter, mark_painter.painter, title
        self._number, self._y = 0, 0.0
        self._painter.scale(_SHRINK, _SHRINK)
        self._begin_page()
        self._flow(title, 26, bold=True)

    def heading(self, text: str, followed_by: float) -> None:
        self._y += 12
        self._make_room(40 + followed_by)
        self._flow(text, 18, bold=True)

    def paragraph(self, block: Paragraph) -> None:
        if block.role != "note":
            self._flow(block.text, _TEXT, colour=block.role or "ink")
            return
        height = self._height(block.text, _BODY.width - 28, _TEXT) + 20
        self._make_room(height)
        self._painter.fillRect(QRectF(_BODY.left, self._y, _BODY.width, height), self._mark_painter.colour("selection"))
        self._write(block.text, Box(_BODY.left + 14, self._y + 10, _BODY.width - 28, height), _TEXT)
        self._y += height + 10

    def pictures(self, row: Row) -> None:
        (drawings, bars), measure = draw_row(row.scenes), self._mark_painter.typeface.measure
        height, bars_width = min(row.height, _BODY.height - 80), colour_bars_width(bars, measure)
        width = (_BODY.width - bars_width) / max(len(drawings), 1)
        self._make_room(height * _SQUEEZE)
        height = min(height, _BODY.bottom - self._y)
        for number, drawing in enumerate(drawings):
            page = Box(_BODY.left + number * width, self._y, width, height)
            if drawing.limits is not None:
                self._mark_painter.picture(drawing, drawing.framed(frame_box(drawing, page, measure)), page)
        self._mark_painter.paint(shared_bars(bars, Box(_BODY.right - bars_width, self._y, bars_width, height), measure))
        self._y += height + 10

    def plate(self, plate: Plate) -> None:
        self._make_room(_BODY.height)
        self._flow(plate.title, 18, bold=True)
        box = Box(_BODY.left, self._y, _BODY.width, plate.height)
        for marks, frame in plate.layers(box, self._mark_painter.typeface.measure):
            self._mark_painter.paint(marks, frame)
        self._y += plate.height + 10

    def table(self, table: Table) -> None:
        text, count = TableText(table), min(len(table), _MOST_TABLE_ROWS)
        if not text.columns:
            return
        rows = [[text.cell(row, column) for column in range(len(text.columns))] for row in range(count)]
        widths, size = self._column_widths(text.headings, rows)
        aligns = [Align.AlignRight if text.is_numeric(column) else Align.AlignLeft for column in range(len(widths))]
        self._make_room(self._row_height(text.headings, widths, size) + 60)
        self._row(text.headings, widths, aligns, size, is_heading=True)
        for cells in rows:
            if self._make_room(self._row_height(cells, widths, size)):
                self._row(text.headings, widths, aligns, size, is_heading=True)
            self._row(cells, widths, aligns, size)
        self._y += 12
        if count < len(table):
            rest = tr("Rows not printed: {count}. Export the table to get them all.", count=len(table) - count)
            self._flow(rest, _CELL_TEXT, colour="muted")

    def _column_widths(self, headings: Sequence[str], rows: Sequence[Sequence[str]]) -> tuple[list[float], int]:
        """Long texts wrap first; the type shrinks only if single words still do not fit."""
        measure, columns = self._mark_painter.typeface.measure, list(zip(headings, *rows, strict=True))
        for size in range(_CELL_TEXT, 6, -1):
            whole = np.array([max(measure(cell, size) for cell in cells) for cells in columns]) + 2 * _PADDING + 2
            words = [
                max((measure(word, size) for cell in cells for word in cell.split()), default=0) for cells in columns
            ]
            least = np.minimum(words, _BODY.width / 3) + 2 * _PADDING + 2
            if least.sum() <= _BODY.width:
                break
        if whole.sum() <= _BODY.width:
            return (whole + (_BODY.width - whole.sum()) / len(whole)).tolist(), size
        reach = np.linspace(0, _BODY.width, 400)[:, None]
        choices = np.maximum(least, np.minimum(whole, reach))
        widths = choices[max(np.searchsorted(choices.sum(axis=1), _BODY.width, "right") - 1, 0)]
        return (widths * _BODY.width / widths.sum()).tolist(), size

    def _row_height(self, cells: Sequence[str], widths: Sequence[float], size: int) -> float:
        return (
            max(self._height(cell, width - 2 * _PADDING, size) for cell, width in zip(cells, widths, strict=True)) + 8
        )

    def _row(
        self,
        cells: Sequence[str],
        widths: Sequence[float],
        aligns: Sequence[Align],
        size: int,
        is_heading: bool = False,
    ) -> None:
        height, left = self._row_height(cells, widths, size), _BODY.left
        for cell, width, align in zip(cells, widths, aligns, strict=True):
            box = Box(left + _PADDING, self._y + 4, width - 2 * _PADDING, height)
            self._write(cell, box, size, colour="muted" if is_heading else "ink", align=align)
            left += width
        self._y += height
        self._rule(self._y, "muted" if is_heading else "grid")

    def _flow(self, text: str, size: int, bold: bool = False, colour: str = "ink") -> None:
        for line in text.splitlines():
            height = self._height(line, _BODY.width, size, bold)
            self._make_room(height)
            self._write(line, Box(_BODY.left, self._y, _BODY.width, height + 2), size, bold, colour)
            self._y += height
        self._y += 10

    def _height(self, text: str, width: float, size: int, bold: bool = False) -> float:
        metrics = self._mark_painter.typeface.metrics(size, bold)
        return metrics.boundingRect(QRectF(0, 0, width, 1e5), _WRAP, text or " ").height()

    def _write(
        self, text: str, box: Box, size: int, bold: bool = False, colour: str = "ink", align: Align = Align.AlignLeft
    ) -> None:
        self._painter.setFont(self._mark_painter.typeface.font(size, bold))
        self._painter.setPen(self._mark_painter.colour(colour))
        self._painter.drawText(QRectF(*box), _WRAP | int(align), text)

    def _rule(self, y: float, colour: str) -> None:
        self._mark_painter.paint([Lines(np.array([[_BODY.left, y], [_BODY.right, y]]), colour, 0.8)])

    def _make_room(self, height: float) -> bool:
        """Whether that took a new page."""
        if self._y + height <= _BODY.bottom or self._y == _BODY.top:
            return False
        writer = self._painter.device()
        assert isinstance(writer, QPdfWriter)
        writer.newPage()
        self._begin_page()
        return True

    def _begin_page(self) -> None:
        self._number, self._y, y = self._number + 1, _BODY.top, _BODY.bottom + 40
        name = shortened(self._title, _BODY.width - 260, 12, self._mark_painter.typeface.measure)
        self._rule(y - 14, "border")
        self._mark_painter.paint(
            [
                Text(_BODY.left, y, f"Interwell · {name} · {date.today().isoformat()}", "muted", 12, "left"),
                Text(_BODY.right, y, str(self._number), "muted", 12, "right"),
            ]
        )


def _least_height(block: Block | Plate | None) -> float:
    """What must share a page with the heading above it."""
    if block is None or isinstance(block, Heading | Paragraph | Table | Plate):
        return _ROOM_UNDER_A_HEADING
    return as_row(block).height * _SQUEEZE + 12
