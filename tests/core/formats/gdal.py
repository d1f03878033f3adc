"""GDAL's programs, as an independent reader and writer."""

import shutil
import subprocess

import pytest


def gdal(program, *arguments):
    """What it prints; skips the test where GDAL is not installed."""
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    return subprocess.run([program, *map(str, arguments)], capture_output=True, check=True, encoding="utf-8").stdout
