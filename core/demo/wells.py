"""Wells drilled into the invented field."""

from dataclasses import replace

import numpy as np

from ..model import Checkshots, Curve, Deviation, Floats, Head, Indices, Points, Well
from .random_fields import best_candidate_points, gaussian_field
from .rocks import UNITS, RockProperties
from .settings import FieldSettings
from .structure import CREST, Structure

# Metres of MD between the samples of a log, and between checkshots. Judgements.
_LOG_STEP = 0.5
_CHECKSHOT_STEP = 50.0
# The standard deviation of beds too thin for the model's layers with the tools' own noise, in each curve's unit; for
# permeability, of its natural logarithm. Judgements.
_LOG_NOISE = {"PHIE": 0.006, "ASP": 0.02, "PERM": 0.25, "AI": 90.0}
# Enough to fit a variogram to. A judgement.
_OLD_WELLS = 120


def drilled_wells(
    settings: FieldSettings, structure: Structure, rocks: RockProperties, random: np.random.Generator
) -> tuple[tuple[Well, ...], dict[str, float]]:
    """The logged wells, the first on the crest, and the time shift that would tie each."""
    targets = best_candidate_points(random, CREST, settings.wells, margin=0.12)
    deviated = np.linspace(1, settings.wells, settings.deviated, endpoint=False).astype(int)
    wells, shifts = [], {}
    for index, target in enumerate(targets):
        well = _with_logs(
            _with_trajectory(f"W-{index + 1:02}", target, index in deviated, structure, random),
            structure,
            rocks,
            random,
        )
        shift = round(settings.mistie * random.uniform(-1, 1), 1)
        if index < settings.wells - settings.without_checkshots:
            md = np.arange(2 * _CHECKSHOT_STEP, well.curves[0].md[-1] + _CHECKSHOT_STEP, _CHECKSHOT_STEP)
            well = replace(well, checkshots=Checkshots(md, (_bins_and_times(well, md, structure)[1] - shift).round(2)))
            shifts[well.name] = shift
        wells.append(well)
    return tuple(wells), shifts


def older_wells(structure: Structure, rocks: RockProperties, random: np.random.Generator) -> Points:
    """Wells of which only a table is left: depth to the reservoir, its thickness, porosity and facies."""
    x, y = structure.place(best_candidate_points(random, (0.4, 0.5), _OLD_WELLS, margin=0.03))
    bins = structure.survey.nearest_bin(x, y)[:2]
    top, base = (structure.depth(bins, structure.horizon(share)[bins]) for share in (0, 1))
    net_to_gross = (rocks.reservoir("ASP")[bins] > 0.4).mean(axis=1)
    facies = np.array(["Floodplain", "Levee", "Channel"])[np.digitize(net_to_gross, [0.08, 0.25])]
    return Points(
        x.round(1),
        y.round(1),
        (top + random.normal(0, 0.5, len(x))).round(1),
        "Top",
        "m",
        "depth",
        names=tuple(str(101 + index) for index in range(len(x))),
        columns={
            "Thickness": (base - top).round(1),
            "Net sand": ((base - top) * net_to_gross).round(1),
            "Porosity": rocks.reservoir("PHIE")[bins].mean(axis=1, dtype=float).round(3),
        },
        labels={"Facies": tuple(facies.tolist())},
    )


def _with_trajectory(
    name: str, target: Floats, deviated: bool, structure: Structure, random: np.random.Generator
) -> Well:
    """A well that meets the middle of the reservoir at `target`; a deviated one comes from nearer the crest."""
    (x, crest_x), (y, crest_y) = structure.place(np.array([target, CREST]))
    kb, inclination = round(random.uniform(78, 112), 1), random.uniform(16, 28)
    if not deviated:
        return Well(name, Head(round(float(x), 1), round(float(y), 1), kb))
    md = np.arange(0.0, 3300.0, 30.0)
    azimuth = (np.degrees(np.arctan2(x - crest_x, y - crest_y)) + 25 + 6 * np.sin(md / 700)) % 360
    deviation = Deviation(md, np.interp(md, [1500, 2100], [0, inclination]).round(2), azimuth.round(2))
    path = Well(name, Head(0.0, 0.0, kb), deviation=deviation).path
    bins = structure.survey.nearest_bin(x, y)[:2]
    depth = structure.depth(bins, structure.horizon(0.5)[bins])
    east, north = np.interp(depth, path.tvdss, path.x), np.interp(depth, path.tvdss, path.y)
    return Well(name, Head(round(float(x - east), 1), round(float(y - north), 1), kb), deviation=deviation)


def _with_logs(well: Well, structure: Structure, rocks: RockProperties, random: np.random.Generator) -> Well:
    """With curves over the whole seismic record, and tops."""
    vertical = structure.survey.vertical
    md = np.arange(1000.0, 6000.0, _LOG_STEP)
    time = _bins_and_times(well, md, structure)[1]
    md = md[(time > vertical.first - 12) & (time < vertical.last + 12)]
    bins, time = _bins_and_times(well, md, structure)
    level = structure.level(bins, time)
    thin_beds = gaussian_field(random, md.shape, (len(md) / 12,))
    curves = []
    for name, size in _LOG_NOISE.items():
        values = rocks.at(name, *bins, level).astype(float)
        noise = size * ((-0.8 if name == "AI" else 0.8) * thin_beds + 0.6 * random.normal(size=len(md)))
        values = values * np.exp(noise) if name == "PERM" else (values + noise).clip(0, 1 if name == "ASP" else None)
        curves.append(Curve(name, UNITS[name], md, values.round(4)))
    tops = {top: float(md[np.argmax(level >= share)]) for top, share in (("Top", 0), ("Base", 1))}
    if well.deviation is not None:
        drilled = well.deviation.md < md[-1] + 30
        stations = (well.deviation.md, well.deviation.inclination, well.deviation.azimuth)
        well = replace(well, deviation=Deviation(*(column[drilled] for column in stations)))
    return replace(well, curves=tuple(curves), tops=tops)


def _bins_and_times(well: Well, md: Floats, structure: Structure) -> tuple[tuple[Indices, Indices], Floats]:
    x, y, tvdss = well.path.at(md)
    bins = structure.survey.nearest_bin(x, y)[:2]
    return bins, structure.time(bins, tvdss)
