"""Ties of generated and reference fields, and their errors."""

from dataclasses import replace

import numpy as np

from interwell.core.formats.inputs import read_wells
from interwell.core.formats.segy.reading import read_segy
from interwell.core.formats.segy_options import SegyOptions
from interwell.core.model import Checkshots
from interwell.core.progress import Progress
from interwell.core.wells.ties.build import tie_wells
from tests.support import shared_data

from .flawed_field import FlawedField


def tied(field, **settings):
    return tie_wells(field.seismic, field.wells, field.horizons, Progress(), **settings)


def rms(values):
    return float(np.sqrt(np.mean(np.square(values))))


def error_of(field, ties, which="curve"):
    """In the reservoir, over all wells. `ties` are by name."""
    errors = field.errors({name: getattr(tie, which).at for name, tie in ties.items()})
    return rms(np.concatenate(list(errors.values())))


def with_well(field, number, **changes):
    return replace(
        field, wells=[replace(well, **changes) if k == number else well for k, well in enumerate(field.wells)]
    )


def with_checkshots_moved(field, number, by):
    shots = field.wells[number].checkshots
    return with_well(field, number, checkshots=replace(shots, twt=shots.twt + by))


def rough():
    folder = shared_data("rough")
    seismic = read_segy(folder / "seismic.sgy").cube
    tables = {role: [folder / f"{role}.csv"] for role in ("heads", "checkshots", "tops")}
    wells = read_wells(logs=[folder / "wells"], **tables)[0]
    shape = seismic.survey.x.shape
    horizons = {name: np.loadtxt(folder / f"{name.lower()}.xyz")[:, 2].reshape(shape) for name in ("Top", "Base")}
    rows, truth = np.loadtxt(shared_data("rough-truth/time_depth.csv"), str, delimiter=",", skiprows=1), {}
    for well in wells:
        md, time = rows[rows[:, 0] == well.name, 1:].astype(float).T
        inside = (md >= well.tops["Top"]) & (md <= well.tops["Base"])
        truth[well.name] = md[inside], time[inside]
    return FlawedField(seismic, wells, horizons, truth, np.nan)


def one_well():
    folder = shared_data("one-well")
    (well,) = read_wells(logs=[folder / "WELL-01_logs.las"])[0]
    if well.checkshots is None:
        times = well.curve("CHKS")
        well = replace(
            well, checkshots=Checkshots(*(each[np.isfinite(times.values)] for each in (times.md, times.values)))
        )
    seismic = read_segy(folder / "SEISMIC3D.sgy", SegyOptions(x_byte=73, y_byte=77)).cube
    return FlawedField(seismic, [well], {}, {}, np.nan)


def f3():
    folder = shared_data("f3-wells")
    wells = read_wells(logs=[folder / "Lasfiles"], deviation=[folder / "Track"], checkshots=[folder / "Checkshot"])[0]
    return FlawedField(read_segy(shared_data("f3-line/arbitrary_line.sgy")).cube, wells, {}, {}, np.nan)
