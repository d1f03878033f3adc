"""Helpers that tests of any part may use."""

import os
from pathlib import Path

import pytest

SHARED_DATA = Path(os.environ.get("INTERWELL_TEST_DATA", Path(__file__).resolve().parents[2] / "shared" / "data"))


def shared_data(name):
    """A file or folder of the reference data; skips the test when that is not on this machine."""
    path = SHARED_DATA / name
    if not path.exists():
        pytest.skip(f"the reference data set '{name}' is not in {SHARED_DATA}")
    return path
