"""The default cube beside plain kriging, on real wells left out and on fields that are hard to model."""

import tempfile
from pathlib import Path

import numpy as np

from interwell.core.formats.inputs import read_wells
from interwell.core.formats.segy.reading import read_segy
from tests.core.cubes.reference_fields import read_cube, run_command, teapot_blind_rmse
from tests.support import shared_data

from .measure import Figure

PLAIN = ("--method", "distance")
F3_TIMES = (450, 1400)
# Ordinary kriging along proportional levels, given the true ties. From the reference data's README.
ROUGH_PLAIN_RMSE = 0.0629


def run():
    with tempfile.TemporaryDirectory() as folder:
        for field in (teapot, f3, marmousi, rough):
            yield from field(Path(folder))


def teapot(out):
    ours, plain = teapot_blind_rmse(out), teapot_blind_rmse(out, *PLAIN)
    yield Figure("Teapot, each well blind: RMSE", ours, "g/cc", at_most=0.089, detail=f"plain kriging {plain:.4f}")
    published = teapot_blind_rmse(out, "--method", "published", "--window", 84)
    yield Figure("The same, published", published, "g/cc", at_most=0.100)


def f3(out):
    for curve, at_most in (("GR", 12.9), ("DT", 28.6)):
        ours, plain = f3_blind(out, curve), _rms(f3_blind(out, curve, *PLAIN)[0])
        yield _scored(f"F3, each well blind, {curve}", *ours, plain, at_most / plain)


def f3_blind(out, curve, *more):
    """Misses and standard errors at each well when it is left out. Its log is placed by its own checkshots."""
    folder, line = shared_data("f3-wells"), shared_data("f3-line/arbitrary_line.sgy")
    tables = {"deviation": folder / "Track", "checkshots": folder / "Checkshot"}
    logs, survey = sorted((folder / "Lasfiles").iterdir()), read_segy(line).cube.survey
    words = ["--seismic", line, "--curve", curve, *more]
    words += [word for role, place in tables.items() for word in (f"--{role}", place)]
    wells = read_wells(logs=logs, **{role: [place] for role, place in tables.items()})[0]
    heads = "".join(f"{well.name},{well.path.x[0]},{well.path.y[0]},{-well.path.tvdss[0]}\n" for well in wells)
    (out / "heads.csv").write_text(f"Well,X,Y,KB\n{heads}")
    words += ["--heads", out / "heads.csv"]
    times, misses, errors = survey.vertical.values, [], []
    for path in logs:
        well = next(well for well in wells if path.name.startswith(well.name))
        made = run_command(out, *words, "--logs", *(other for other in logs if other != path))
        log, trace = well.curve(curve), survey.nearest_bin(well.path.x[0], well.path.y[0])[:2]
        at = np.interp(log.md, well.checkshots.depth, well.checkshots.twt, np.nan, np.nan)
        known = np.isfinite(log.values) & (at >= F3_TIMES[0]) & (at <= F3_TIMES[1])
        sample = np.rint((at[known] - times[0]) / survey.vertical.step).astype(int)
        met = np.unique(sample)
        means = np.bincount(sample, log.values[known])[met] / np.bincount(sample)[met]
        misses.append(made["property"][trace][met] - means)
        errors.append(made["error"][trace][met])
    return np.concatenate(misses), np.concatenate(errors)


def marmousi(out):
    folder = shared_data("marmousi")
    words = ["--seismic", folder / "seismic.sgy", "--domain", "depth", "--heads", folder / "heads.csv"]
    words += ["--logs", folder / "wells", "--curve", "VP"]
    truth, ours, plain = read_cube(folder / "truth.sgy"), run_command(out, *words), run_command(out, *words, *PLAIN)
    yield _scored("Marmousi", ours["property"] - truth, ours["error"], _rms(plain["property"] - truth), 0.73)


def rough(out):
    folder = shared_data("rough")
    words = ["--seismic", folder / "seismic.sgy", "--logs", folder / "wells", "--curve", "PHIE"]
    words += ["--heads", folder / "heads.csv", "--checkshots", folder / "checkshots.csv", "--tops", folder / "tops.csv"]
    made = run_command(out, *words, "--horizon", folder / "top.xyz", "--horizon", folder / "base.xyz")
    truth = read_cube(shared_data("rough-truth/porosity_time.sgy"))
    yield _scored("Rough, from the raw files", made["property"] - truth, made["error"], ROUGH_PLAIN_RMSE, 0.74)


def _scored(what, misses, errors, plain, at_most):
    scored = np.isfinite(misses)
    covered = np.mean(np.abs(misses[scored]) <= 1.28 * errors[scored])
    detail = f"{_rms(misses):.4g} against {plain:.4g}; ±1.28 errors cover {covered:.0%}"
    return Figure(f"{what}: RMSE over plain kriging's", _rms(misses) / plain, at_most=at_most, detail=detail)


def _rms(misses):
    return float(np.sqrt(np.nanmean(misses**2)))
