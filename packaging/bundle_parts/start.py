"""Where the bundled application begins."""

import os
import sys

from interwell.app.cli.main import main

# Programs that we start, such as the PDF viewer, must not load the bundle's libraries. Ours are found regardless:
# the loader has read this variable already.
if sys.platform == "linux":
    os.environ["LD_LIBRARY_PATH"] = os.environ.pop("LD_LIBRARY_PATH_ORIG", "")

# pyvista imports matplotlib, which in a bundle keeps no cache and would list every font of the computer at each start.
os.environ["MPL_IGNORE_SYSTEM_FONTS"] = "1"

# On Windows the program without a console has no streams, and some libraries expect them.
for stream in ("stdout", "stderr"):
    if getattr(sys, stream) is None:
        setattr(sys, stream, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115

sys.exit(main())
