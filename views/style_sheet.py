"""What the palette alone cannot say. Fields with arrows are left to Fusion, which draws them whole."""

from string import Template

# Qt's style sheet, in which $name stands for a colour of the theme.
STYLE_SHEET = Template("""
QToolTip { color: $ink; background: $panel; border: 1px solid $border; padding: 4px 6px; }
QMainWindow::separator, QSplitter::handle { background: $window; width: 5px; height: 5px; }
QMainWindow::separator:hover, QSplitter::handle:hover { background: $selection; }
QStatusBar { border-top: 1px solid $border; }
QStatusBar::item { border: none; }
QDockWidget::title { padding: 5px 8px; background: $window; }

QMenuBar { background: $window; }
QMenuBar::item { padding: 4px 9px; border-radius: 4px; background: transparent; }
QMenuBar::item:selected { background: $selection; }

QToolBar { border: none; spacing: 2px; padding: 3px; background: $window; }
QToolBar::separator { background: $border; width: 1px; height: 1px; margin: 5px; }
QToolButton { border: 1px solid transparent; border-radius: 5px; padding: 3px; background: transparent; }
QToolButton:hover { background: $panel; border-color: $border; }
QToolButton:checked, QToolButton:pressed { background: $selection; border-color: $selection; }
QToolButton::menu-indicator { image: none; }

QPushButton { background: $panel; border: 1px solid $border; border-radius: 5px; padding: 5px 14px; }
QPushButton:hover, QPushButton:focus { border-color: $accent; }
QPushButton:pressed, QPushButton:checked { background: $selection; }
QPushButton:flat { background: transparent; border-color: transparent; }
QPushButton:flat:hover, QPushButton:flat:focus { background: $selection; }
QPushButton[role="primary"] { background: $accent; color: $on_accent; border-color: $accent; font-weight: 600; }
QPushButton[role="primary"]:hover, QPushButton[role="primary"]:focus { border-color: $ink; }
QPushButton:disabled, QPushButton[role="primary"]:disabled {
    background: $window; color: $muted; border-color: $border;
}

QTabWidget::pane { border: none; border-top: 1px solid $border; }
QTabBar { qproperty-drawBase: 0; }
QTabBar::tab { padding: 6px 12px; color: $muted; background: transparent; border-bottom: 2px solid transparent; }
QTabBar::tab:hover { color: $ink; }
QTabBar::tab:selected { color: $ink; border-bottom-color: $accent; }

QTreeView, QListView, QTableView {
    border: 1px solid $border; gridline-color: $grid; selection-background-color: $selection; selection-color: $ink;
}
TableView::item { padding: 0 5px; border: none; }
TableView::item:selected { background: $selection; }
QAbstractItemView::indicator:unchecked, QCheckBox::indicator:unchecked {
    border: 1px solid $faint; border-radius: 2px; background: $panel; width: 12px; height: 12px;
}
QHeaderView { background: $panel; }
QHeaderView::section {
    background: $panel; color: $muted; padding: 4px 8px; border: none; border-bottom: 1px solid $border;
}
QGroupBox { border: 1px solid $border; border-radius: 6px; margin-top: 1.1em; padding-top: 6px; }
QGroupBox::title { subcontrol-origin: margin; left: 8px; padding: 0 4px; color: $muted; }

QScrollBar { background: transparent; border: none; }
QScrollBar:vertical { width: 11px; }
QScrollBar:horizontal { height: 11px; }
QScrollBar::handle { background: $border; border-radius: 3px; margin: 2px; }
QScrollBar::handle:vertical { min-height: 28px; }
QScrollBar::handle:horizontal { min-width: 28px; }
QScrollBar::handle:hover { background: $muted; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: transparent; }

QSlider:horizontal { min-height: 18px; }
QSlider::groove:horizontal { height: 4px; border-radius: 2px; background: $border; }
QSlider::handle:horizontal { width: 14px; margin: -5px 0; border-radius: 7px; background: $accent; }
QSlider::handle:horizontal:disabled { background: $border; }
QProgressBar { border: none; border-radius: 4px; background: $grid; text-align: center; }
QProgressBar::chunk { border-radius: 4px; background: $accent; }

QLabel[role="title"] { font-size: 20pt; font-weight: 600; }
QLabel[role="heading"] { font-size: 11pt; font-weight: 600; }
QLabel[role="muted"] { color: $muted; }
QLabel[role="good"] { color: $good; }
QLabel[role="warning"] { color: $warning; }
QLabel[role="danger"] { color: $danger; }
QLabel[role="note"] { background: $selection; border-radius: 6px; padding: 8px 12px; }
QFrame[role="picture"] { background: $canvas; border: 1px solid $border; border-radius: 8px; }
QFrame[role="veil"] { background: $veil; }
QFrame[role="card"] { background: $panel; border: 1px solid $border; border-radius: 8px; }
""")
