"""The project's own Python environment, made from pinned versions."""

import hashlib
import os
import shutil
import subprocess
import sys
import venv
from collections.abc import Iterable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / ".venv"
PINS = ROOT / "packaging" / "constraints.txt"
SOURCE_FOLDERS = ("app", "core", "resources", "views")


def program(name: str) -> Path:
    return FOLDER / "Scripts" / f"{name}.exe" if os.name == "nt" else FOLDER / "bin" / name


def prepare(extras: Iterable[str]) -> None:
    """Install the checkout with these extras, unless that was done and nothing has changed since."""
    stamp = FOLDER / "installed.txt"
    state = hashlib.sha256(PINS.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    installed = set(stamp.read_text("utf-8").split()) if stamp.exists() else set()
    if not _works():
        print(f"Making the environment in {FOLDER}", flush=True)
        venv.create(FOLDER, clear=True, with_pip=True, symlinks=os.name != "nt")
        installed = set()
    if installed >= {state, *extras}:
        return
    print("Installing the pinned packages. The first time, this takes a few minutes.", flush=True)
    # Most modules are never imported, and compiling them all would double the time.
    pip = [program("python"), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-compile"]
    checkout = f".[{','.join(extras)}]" if extras else "."
    for wanted in (["setuptools"], ["--no-build-isolation", "--editable", checkout]):
        if subprocess.run([*pip, "--constraint", PINS, *wanted], cwd=ROOT).returncode:
            sys.exit("pip could not install the packages; its message is above.")
    stamp.write_text(" ".join({state, *extras, *(installed if state in installed else ())}), "utf-8")


def link_sources(root: Path = ROOT) -> None:
    """Lay the source folders out under the package's name, as mypy and import-linter need to see them."""
    package = root / ".links" / "interwell"
    package.mkdir(parents=True, exist_ok=True)
    for name in SOURCE_FOLDERS:
        link = package / name
        if link.is_symlink():
            continue
        shutil.rmtree(link, ignore_errors=True)
        try:
            link.symlink_to(Path("..", "..", name), target_is_directory=True)
        except OSError:  # Windows allows links only to administrators and in developer mode.
            shutil.copytree(root / name, link, ignore=shutil.ignore_patterns("__pycache__"))


def _works() -> bool:
    """False too when the Python that made the environment is gone, or making it was cut short."""
    try:
        return subprocess.run([program("python"), "-c", "import pip"], capture_output=True).returncode == 0
    except OSError:
        return False
