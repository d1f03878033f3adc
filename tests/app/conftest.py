import pytest

from interwell.app.window.main_window import MainWindow
from interwell.core.messages import message
from interwell.core.model import Head, Surface, Well
from interwell.views.theme import LIGHT, apply_theme, theme
from tests.app.window_driver import Driver
from tests.core.project.samples import LATTICE, Shift, counting, offer_shift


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


@pytest.fixture
def small_project(driver, monkeypatch):
    """An open project with a grid, three wells, and a result made from the grid."""
    offer_shift(monkeypatch)
    project = driver.new_project()
    with project.edit(message("Import")) as edit:
        grid = edit.add("Top", Surface(LATTICE, counting(3, 4), "Top", "m"))
        for k, name in enumerate(("007", "=A1", "<b>x")):
            edit.add(name, Well(name, Head(LATTICE.x_origin + 20 * k, LATTICE.y_origin)))
    project.run(Shift(grid=grid))
    driver.settle()
    return project
