import subprocess
import sys
from itertools import pairwise

from interwell.app.startup import Launcher
from tests.core.project.stored_projects import VERSIONS, unpack

LIST_HEAVY_IMPORTS = """
import sys
import interwell.app.startup
import interwell.app.tabs.map.tab
from interwell.core.project.recipes.catalogue import recipe_classes
recipe_classes()
heavy = {"numba", "scipy", "vtkmodules", "pyvista", "matplotlib", "segyio", "lasio", "distributed"}
print(sorted(heavy & set(sys.modules)))
"""


def test_the_window_and_its_menus_load_no_heavy_library():
    assert subprocess.check_output([sys.executable, "-c", LIST_HEAVY_IMPORTS], text=True).strip() == "[]"


def test_a_settled_window_has_laid_its_controls_out(qapp, tmp_path):
    launcher = Launcher()
    launcher.window.resize(1366, 768)
    launcher.open(unpack(VERSIONS[-1], tmp_path))
    launcher.settle()
    tab = launcher.window.tabs.current
    places = [control.geometry() for control in (tab.subject, tab.level, tab.stepper)]
    launcher.window.close()
    assert all(left.right() < right.left() for left, right in pairwise(places))
