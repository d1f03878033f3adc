"""Build the one-folder application in dist/interwell, and test a copy of it as a user without Python would."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from environment import ROOT

PARTS = ROOT / "packaging" / "bundle_parts"
BUNDLE = ROOT / "dist" / "interwell"
# What a desktop session provides. Nothing here leads to a Python.
KEPT_VARIABLES = {"DISPLAY", "XAUTHORITY", "QT_QPA_PLATFORM", "SYSTEMROOT", "TEMP", "TMP", "USERPROFILE"}


def build() -> None:
    places = ["--distpath", BUNDLE.parent, "--workpath", ROOT / "build"]
    options = ["--noconfirm", "--clean", "--log-level", "WARN", *places]
    subprocess.run([sys.executable, "-m", "PyInstaller", *options, PARTS / "interwell.spec"], check=True)
    if sys.platform == "linux":
        for path in (PARTS / "interwell.desktop", PARTS / "add-to-menu.sh", ROOT / "resources/icons/interwell.png"):
            shutil.copy(path, BUNDLE)


def passes_self_test() -> bool:
    """The bundle must also be left as it was, so that it works from a read-only place."""
    with tempfile.TemporaryDirectory() as home:
        copy = Path(shutil.copytree(BUNDLE, Path(home) / "Папка с программой", symlinks=True))
        before = set(copy.rglob("*"))
        variables = {name: value for name, value in os.environ.items() if name.upper() in KEPT_VARIABLES}
        variables |= {"HOME": home, "PATH": home, "LANG": "C.UTF-8"}
        status = subprocess.run([copy / "interwell", "self-test"], cwd=home, env=variables).returncode
        written = set(copy.rglob("*")) - before
    for path in sorted(written):
        print(f"The application wrote into its own folder: {path}")
    return status == 0 and not written


def main() -> int:
    print("Building the application. This takes a few minutes.", flush=True)
    build()
    if not passes_self_test():
        return 1
    size = sum(path.lstat().st_size for path in BUNDLE.rglob("*"))
    print(f"The application is in {BUNDLE} ({size / 1e6:.0f} MB).")
    return 0


if __name__ == "__main__":
    sys.exit(main())
