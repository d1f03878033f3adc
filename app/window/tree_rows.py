"""How the project tree's rows are spaced."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QApplication, QStyle, QStyledItemDelegate, QStyleOptionViewItem

_Index = QModelIndex | QPersistentModelIndex
# Pixels of air in each row; a judgement.
_LEADING = 5


class TreeRows(QStyledItemDelegate):
    """Leaves air between rows, and lines up those that have no tick box with those that have."""

    def sizeHint(self, option: QStyleOptionViewItem, index: _Index) -> QSize:
        return QSize(super().sizeHint(option, index).width(), option.fontMetrics.height() + _LEADING)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        if index.column() == 0 and index.parent().isValid() and index.data(Qt.ItemDataRole.CheckStateRole) is None:
            style, option = QApplication.style(), QStyleOptionViewItem(option)
            style.drawPrimitive(QStyle.PrimitiveElement.PE_PanelItemViewItem, option, painter, option.widget)
            margin = style.pixelMetric(QStyle.PixelMetric.PM_FocusFrameHMargin) + 1
            option.rect = option.rect.adjusted(
                style.pixelMetric(QStyle.PixelMetric.PM_IndicatorWidth) + 2 * margin, 0, 0, 0
            )
        super().paint(painter, option, index)
