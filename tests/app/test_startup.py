import subprocess
import sys

LIST_HEAVY_IMPORTS = """
import sys
import interwell.app.startup
import interwell.app.tabs.map_tab
from interwell.core.project.recipes.catalogue import recipe_classes
recipe_classes()
print(sorted({"numba", "scipy", "vtkmodules", "distributed"} & set(sys.modules)))
"""


def test_the_window_and_its_menus_load_no_heavy_library():
    assert subprocess.check_output([sys.executable, "-c", LIST_HEAVY_IMPORTS], text=True).strip() == "[]"
