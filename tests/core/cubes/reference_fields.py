"""The reference fields, built by the command and read back with segyio."""

import contextlib
import io
import json

import numpy as np
import segyio

from interwell.app.cli.main import main
from interwell.core.formats.inputs import read_wells
from interwell.core.formats.segy.reading import read_segy
from tests.support import shared_data

from .truth import Zone


def read_cube(path):
    with segyio.open(path) as file:
        values = segyio.tools.cube(file)
    return np.where(values == -999.25, np.nan, values)


def run_command(out, *words):
    """The three cubes and the report."""
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()) as complaints:
        assert main(map(str, ["cube", "--out", out, *words])) == 0, complaints.getvalue()
    made = {part: read_cube(out / f"{part}.sgy") for part in ("property", "unknown", "error")}
    return made | {"report": json.loads((out / "report.json").read_text("utf-8"))}


class Channels:
    def __init__(self):
        self.folder = folder = shared_data("channels")
        self.logs = sorted((folder / "wells").iterdir())
        self.tables = {role: folder / f"{role}.csv" for role in ("heads", "checkshots", "deviation")}
        self.wells = read_wells(logs=self.logs, **{role: [path] for role, path in self.tables.items()})[0]
        self.survey = read_segy(folder / "seismic.sgy").cube.survey
        top, base = (np.loadtxt(folder / name)[:, 2].reshape(self.survey.x.shape) for name in ("top.xyz", "base.xyz"))
        self.zone = Zone(self.survey, top, base, read_cube(folder / "truth.sgy"))

    def build(self, out, wells, *more, **other_files):
        files = {"seismic": self.folder / "seismic.sgy", **self.tables, **other_files}
        words = [word for role, path in files.items() for word in (f"--{role}", path)]
        words += ["--horizon", self.folder / "top.xyz", "--horizon", self.folder / "base.xyz"]
        return run_command(out, *words, "--curve", "PHIT", "--logs", *self.logs[:wells], *more)

    def plain_rmse(self, wells):
        return self.zone.best_kriging_rmse(self.wells[:wells], "PHIT")


def teapot_blind_rmse(out, *more):
    """Build without each well in turn, and compare the cube with that well's own samples."""
    folder = shared_data("teapot")
    logs, survey = sorted((folder / "wells").iterdir()), read_segy(folder / "seismic.sgy").cube.survey
    words = ["--seismic", folder / "seismic.sgy", "--domain", "depth", "--heads", folder / "heads.csv"]
    words += ["--horizon", folder / "upper.xyz", "--horizon", folder / "lower.xyz", "--curve", "RHOB", *more]
    misses = []
    for path, well in zip(logs, read_wells(logs=logs, heads=[folder / "heads.csv"])[0], strict=True):
        made = run_command(out, *words, "--logs", *(other for other in logs if other != path))["property"]
        log, trace = well.curve("RHOB"), made[survey.nearest_bin(well.head.x, well.head.y)[:2]]
        misses.append(np.interp(log.md, survey.vertical.values, trace, np.nan, np.nan) - log.values)
    return float(np.sqrt(np.nanmean(np.concatenate(misses) ** 2)))
