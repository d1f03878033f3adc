"""Libraries that Windows cannot safely load once the window has threads."""

import ctypes
import importlib.util
import sys
from contextlib import suppress
from pathlib import Path


def preload_libraries() -> None:
    """Call before any thread starts.

    pyvista imports matplotlib, whose font library takes the GIL while it holds Windows' loader lock. A thread that
    holds the GIL and loads any other library then waits for ever. Only the library is loaded here, which is quick.
    """
    if sys.platform == "win32" and (package := importlib.util.find_spec("matplotlib")):
        for folder in package.submodule_search_locations or ():
            for library in Path(folder).glob("ft2font*.pyd"):
                with suppress(OSError):
                    ctypes.CDLL(str(library))
