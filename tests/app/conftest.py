import pytest

from interwell.app.window.main_window import MainWindow
from interwell.views.theme import LIGHT, apply_theme, theme
from tests.app.window_driver import Driver


@pytest.fixture
def driver(qtbot, qapp, monkeypatch, tmp_path):
    """The real window at the smallest size that we support, on its start page."""
    if not qapp.styleSheet() or theme() != LIGHT:
        apply_theme(LIGHT)
    window = MainWindow()
    window.resize(1366, 700)
    window.show()
    qtbot.waitExposed(window)
    window.activateWindow()
    driver = Driver(window, qtbot, monkeypatch, tmp_path)
    yield driver
    driver.says_yes = True
    window.close()
    window.deleteLater()
