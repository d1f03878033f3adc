"""Xvfb, for Linux machines that have no screen."""

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager


def has_screen() -> bool:
    return sys.platform != "linux" or bool(os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"))


@contextmanager
def virtual_screen() -> Iterator[dict[str, str]]:
    """Start a screen, and yield the environment variables that send a window to it."""
    # Xvfb picks a free display and prints its number once it is ready. Without -noreset it would restart, and
    # refuse connections for a moment, each time its last client left.
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1920x1200x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, encoding="ascii") as server:
        try:
            number = server.stdout.readline().strip() if server.stdout else ""
            if not number:
                sys.exit(f"Xvfb did not start. To see why, run: {' '.join(command)}")
            yield {"DISPLAY": f":{number}", "QT_QPA_PLATFORM": "xcb"}
        finally:
            server.terminate()
