import subprocess
import sys

import pytest

# Calls through PyDLL keep the GIL, as many of Qt's do.
RACE = """
import ctypes, sys, threading, numpy
from interwell.app.preloading import preload_libraries
preload_libraries()
assert "matplotlib" not in sys.modules
kernel = ctypes.PyDLL("kernel32")
importing = threading.Thread(target=__import__, args=["matplotlib.ft2font"])
importing.start()
while importing.is_alive():
    kernel.LoadLibraryW("user32.dll")
assert "matplotlib.ft2font" in sys.modules
"""


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows has the loader lock")
def test_one_thread_imports_matplotlib_while_another_loads_libraries():
    subprocess.run([sys.executable, "-c", RACE], check=True, timeout=120)
