"""The projects that were saved in each released format, with a record of what each held."""

import json
import zipfile
from pathlib import Path

import numpy as np

from interwell.core.model import Polylines, Table, Well

FOLDER = Path(__file__).parent / "stored"
VERSIONS = sorted(path.stem for path in FOLDER.glob("*.zip"))


def unpack(version, folder):
    with zipfile.ZipFile(FOLDER / f"{version}.zip") as archive:
        archive.extractall(folder)
    return folder


def recorded(version):
    return json.loads((FOLDER / f"{version}.json").read_text("utf-8"))


def summary(contents):
    """For each item and part: its name, how many numbers it holds, and their sum weighted by position."""
    found = {}
    for item in contents.items:
        for reference in [item.reference(part) for part in item.parts] or [item.id]:
            numbers = np.concatenate([[], *(np.ravel(array) for array in _arrays(contents.load(reference)))])
            weighted = np.nansum(numbers * np.linspace(1, 2, len(numbers)))
            found[reference] = f"{item.name}: {np.isfinite(numbers).sum()}, {weighted:.6g}"
    return found


def _arrays(data):
    match data:
        case Well():
            return [array for curve in data.curves for array in (curve.md, curve.values)]
        case Polylines():
            return data.lines
        case Table():
            return [column for column in data.columns.values() if isinstance(column, np.ndarray)]
    return [data.values[:]]
