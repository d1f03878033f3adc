"""What Linux must provide besides Python: Qt's and OpenGL's libraries, a font, and a stand-in for a screen."""

import ctypes
import importlib.util
import os
import shutil
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path

# Debian's and Ubuntu's package for each library that Qt and VTK load.
LIBRARIES = {
    "libdbus-1.so.3": "libdbus-1-3",
    "libEGL.so.1": "libegl1",
    "libfontconfig.so.1": "libfontconfig1",
    "libGL.so.1": "libgl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}


def provide(programs: Mapping[str, str]) -> None:
    """Install what is missing when we may, and otherwise stop with the line that would.

    `programs` gives the package for each further program that is needed.
    """
    missing = missing_packages(programs) if sys.platform == "linux" else []
    if not missing:
        return
    if not shutil.which("apt-get"):
        print(f"These Debian packages, or your system's counterparts, seem to be missing: {' '.join(missing)}")
        return
    update, install = ["apt-get", "update"], ["apt-get", "install", "-y", "--no-install-recommends", *missing]
    as_root = _way_to_root()
    if as_root is not None:
        print(f"Installing system packages: {' '.join(missing)}", flush=True)
        # One unreachable source fails the update, though the others may well have what we need.
        subprocess.run([*as_root, *update, "-qq"], check=False)
        if subprocess.run([*as_root, "env", "DEBIAN_FRONTEND=noninteractive", *install, "-qq"]).returncode == 0:
            return
    sys.exit(
        "Some system packages are missing. Run this line, and then the same command again:\n\n"
        f"    sudo {' '.join(update)} && sudo {' '.join(install)}\n"
    )


def missing_packages(programs: Mapping[str, str]) -> list[str]:
    missing = [package for library, package in LIBRARIES.items() if not _loads(library)]
    missing += [package for program, package in programs.items() if not shutil.which(program)]
    if not any(Path("/usr").glob("lib*/*/dri/*_dri.so")) and not any(Path("/usr").glob("lib*/dri/*_dri.so")):
        missing.append("libgl1-mesa-dri")
    if not any(Path("/usr/share/fonts").rglob("*.[to]tf")):
        missing.append("fonts-dejavu-core")
    if importlib.util.find_spec("ensurepip") is None:
        missing.append(f"python3.{sys.version_info.minor}-venv")
    return missing


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _way_to_root() -> list[str] | None:
    """What to put before a command to run it as root without asking for a password."""
    if os.geteuid() == 0:
        return []
    if shutil.which("sudo") and subprocess.run(["sudo", "-n", "true"], capture_output=True).returncode == 0:
        return ["sudo", "-n"]
    return None
