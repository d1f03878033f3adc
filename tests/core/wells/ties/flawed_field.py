"""Fields with known time–depth curves and the flaws of real projects. Nothing here comes from the tie's own code.

The tie assumes a stationary wavelet of constant phase, primaries alone, and Gaussian drift. Here the wavelet loses
its high frequencies with time and has a curved phase that drifts across the survey; there are multiples and lateral
smear; the sonic's error depends on the rock; and checkshots wander as sines.
"""

from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage, signal

from interwell.core.model import Checkshots, Cube, Curve, Head, Survey, VerticalAxis, Well, WellPath

BINS, BIN, DZ = 28, 40.0, 0.5


@dataclass
class FlawedField:
    seismic: Cube
    wells: list
    horizons: dict
    truth: dict
    """By well: MD and true time, between its true top and base."""
    phase: float
    """In degrees."""

    def errors(self, curves):
        """By well, in the reservoir. `curves` maps a name to a function of MD."""
        return {name: curves[name](md) - time for name, (md, time) in self.truth.items() if name in curves}

    def without_checkshots(self):
        return replace(self, wells=[replace(well, checkshots=None) for well in self.wells])

    def with_noise(self, seed=0):
        noise = np.random.default_rng(seed).standard_normal(self.seismic.survey.shape)
        noise = ndimage.gaussian_filter(noise, (1, 1, 1.2)) - ndimage.gaussian_filter(noise, (1, 1, 3))
        return replace(self, seismic=replace(self.seismic, values=noise.astype(np.float32)))


def flawed_field(seed, wells=10, thickness=520.0, checkshots=1, noise=None, phase=None):
    """Every other well has sonic and density, and every fourth is deviated."""
    rng = np.random.default_rng(seed)
    depth = rng.uniform(1400, 2600) + np.arange(0, thickness + 240, DZ)
    relief = 22 * _smooth(rng, 9)
    top = depth[0] + 120 + 0.3 * thickness + relief
    base = top + 0.28 * thickness * (1 + 0.12 * _smooth(rng, 8))
    rocks = _rocks(rng, depth, top, base)
    overburden = 2000 * depth[0] / (rng.uniform(2200, 2800) * (1 + 0.006 * _smooth(rng, 8)))
    time = overburden[..., None] + np.cumsum(2000 * DZ / rocks["velocity"], axis=2)

    step = rng.choice([2.0, 2.0, 4.0])
    first = step * np.ceil(np.median(time[..., 200]) / step)
    vertical = VerticalAxis(first, step, int((np.median(time[..., -200]) - first) / step))
    phase = rng.choice([0, 180]) + rng.uniform(-50, 50) if phase is None else phase
    noise = rng.uniform(0.25, 0.6) if noise is None else noise
    values = _seismic(rng, rocks["velocity"] * rocks["density"], time, vertical, phase, noise)
    x, y = np.meshgrid(BIN * np.arange(BINS), BIN * np.arange(BINS), indexing="ij")
    survey = Survey(np.arange(BINS), np.arange(BINS), x, y, np.ones(x.shape, bool), vertical)

    surfaces, bias, horizons = {"Top": top, "Base": base}, rng.uniform(-6, 6), {}
    for name, surface in surfaces.items():
        true = np.take_along_axis(time, np.rint((surface - depth[0]) / DZ).astype(int)[..., None], 2)[..., 0]
        horizons[name] = true + bias + rng.uniform(-2, 2) + 0.7 * _smooth(rng, 2)
    made = [_well(rng, k, depth, rocks, time, surfaces, k < checkshots) for k in range(wells)]
    truth = {well.name: true for well, true in made}
    return FlawedField(Cube(survey, values), [well for well, _ in made], horizons, truth, phase)


def _smooth(rng, reach, shape=()):
    """Maps of unit variance."""
    field = ndimage.gaussian_filter(rng.standard_normal((2 * BINS, 2 * BINS, *shape)), reach, axes=(0, 1), mode="wrap")
    return (field / np.sqrt(np.mean(field**2)))[:BINS, :BINS]


def _rocks(rng, depth, top, base):
    """Beds of lognormal thickness, whose clay and cement change sideways. No log shows the cement but the sonic."""
    level = top.mean() + (depth - top[..., None]) * ((base - top).mean() / (base - top))[..., None] ** 0.7
    bounds = depth[0] - 150 + np.cumsum(rng.lognormal(1.3, 0.8, int(np.ptp(depth) / 3)))
    bed, count = np.searchsorted(bounds, level), len(bounds) + 1
    inside = (depth > top[..., None]) & (depth < base[..., None])

    def by_bed(reach):
        return np.take_along_axis(0.6 * rng.standard_normal(count) + 0.8 * _smooth(rng, reach, (count,)), bed, 2)

    clay = 1 / (1 + np.exp(-2.2 * by_bed(4) - np.where(inside, -0.3, 1.2)))
    cement = by_bed(5)
    porosity = (0.29 * (1 - clay) ** 1.3 + 0.03 + 0.015 * by_bed(3) - 0.008 * cement).clip(0.005)
    velocity = (5300 - rng.uniform(4200, 6200) * porosity - rng.uniform(1100, 1900) * np.sqrt(clay)) * np.exp(
        rng.uniform(0.02, 0.05) * cement + 1.5e-4 * (depth - 2200)
    )
    density = (2.65 - 0.08 * clay) * (1 - porosity) + 1.03 * porosity
    return {"clay": clay, "porosity": porosity, "velocity": velocity, "density": density}


def _seismic(rng, impedance, time, vertical, phase, noise):
    fine, margin = 0.5, 100.0
    times = np.arange(vertical.first - margin, vertical.last + margin, fine)
    rows = zip(time.reshape(BINS**2, -1), np.log(impedance).reshape(BINS**2, -1), strict=True)
    reflectivity = np.gradient([np.interp(times, *row) for row in rows], axis=1).reshape(BINS, BINS, -1)
    reflectivity -= rng.uniform(0.05, 0.2) * np.roll(reflectivity, int(rng.uniform(40, 90) / fine), axis=2)
    frequency, peak = np.fft.rfftfreq(len(times), fine / 1000), rng.uniform(24, 42)
    if rng.random() < 0.5:
        amplitude = (frequency / peak) ** 2 * np.exp(-((frequency / peak) ** 2))
    else:
        amplitude = np.interp(frequency, np.array([0.15, 0.35, 1.4, 2.1]) * peak, [0, 1, 1, 0])
    curved = rng.uniform(-25, 25) * (frequency / peak - 1.1) ** 2
    turned = np.radians(phase + curved + rng.uniform(4, 12) * _smooth(rng, 8)[..., None])
    spectrum = np.fft.rfft(reflectivity) * amplitude * np.exp(1j * turned)
    early, late = (np.fft.irfft(spectrum * np.exp(sign * 0.25 * frequency / peak), len(times)) for sign in (1, -1))
    share = np.linspace(0, 1, len(times))
    clean = ndimage.gaussian_filter(early * (1 - share) + late * share, (0.7, 0.7, 0))
    hiss = ndimage.gaussian_filter(rng.standard_normal(clean.shape), (0.8, 0.8, 0))
    hiss = signal.sosfiltfilt(signal.butter(3, [5, 2.2 * peak], "band", fs=1000 / fine, output="sos"), hiss)
    traces = (clean / clean.std() + noise * hiss / hiss.std()) * np.exp(0.25 * _smooth(rng, 6))[..., None]
    return traces[..., np.rint((vertical.values - times[0]) / fine).astype(int)].astype(np.float32)


def _well(rng, number, depth, rocks, time, surfaces, has_checkshots):
    kb, (i, j) = rng.uniform(20, 90), rng.uniform(2, BINS - 3, 2)
    tvdss = depth[160:-160]
    lean = np.tan(np.radians(rng.uniform(20, 40))) * (number % 4 == 3)
    toward = np.arctan2(BINS / 2 - j, BINS / 2 - i)
    offset = lean * (tvdss - tvdss[0])
    place = np.array([i + offset * np.cos(toward) / BIN, j + offset * np.sin(toward) / BIN]).clip(0, BINS - 1)
    md = kb + tvdss[0] + np.hypot(offset, tvdss - tvdss[0])
    cells = [*place, (tvdss - depth[0]) / DZ]
    true = ndimage.map_coordinates(time, cells, order=1)
    rock = {name: ndimage.map_coordinates(values, cells, order=1) for name, values in rocks.items()}
    crossings = {
        name: np.interp(0, tvdss - ndimage.map_coordinates(surface, place, order=1), md)
        for name, surface in surfaces.items()
    }
    tops = {
        name: at + rng.normal(0, 2) + (rng.random() < 0.05) * rng.choice([-20, 20]) for name, at in crossings.items()
    }
    shots = None
    if has_checkshots:
        at = np.arange(0, len(md), rng.choice([30, 60, 100]))
        wander = np.sin(2 * np.pi * (md[at] / rng.uniform(350, 900) + rng.random()))
        shots = Checkshots(md[at], true[at] + rng.uniform(-3, 3) + 4 * wander + rng.normal(0, 0.3, len(at)))
    x, y = BIN * place[:, [0, 0, -1]]
    track = WellPath(np.array([0, md[0], md[-1]]), x, y, np.array([-kb, tvdss[0], tvdss[-1]]))
    curves = _logs(rng, number, md, rock)
    inside = (md > crossings["Top"]) & (md < crossings["Base"])
    well = Well(f"W{number + 1}", Head(x[0], y[0], kb), curves, track=track, checkshots=shots, tops=tops)
    return well, (md[inside], true[inside])


def _logs(rng, number, md, rock):
    def read(values, error):
        return ndimage.gaussian_filter1d(values + error * rng.standard_normal(len(md)), 1.0)

    gamma = (25 + 110 * read(rock["clay"], 0.1)) * rng.uniform(0.9, 1.1)
    curves = [Curve("PHIE", "v/v", md, read(rock["porosity"], 0.02)), Curve("GR", "API", md, gamma)]
    if number % 2:
        return tuple(curves)
    # Dispersion makes the sonic fast, and altered shale makes it slow.
    error = -rng.uniform(0, 0.025) + rng.uniform(0, 0.04) * rock["clay"] * np.linspace(1, 0, len(md))
    sonic, density = read(1e6 / rock["velocity"] * (1 + error), 6), read(rock["density"], 0.03)
    cave = np.zeros(len(md))
    for centre in rng.choice(md, 2):
        cave += rng.uniform(0.6, 1.2) * np.exp(-(((md - centre) / rng.uniform(2, 6)) ** 4))
    sonic, density = sonic + 110 * cave, density - 0.4 * cave
    sonic[rng.choice(len(md), 4)] *= 1.6
    start = rng.integers(len(md))
    sonic[start : start + rng.integers(40)] = np.nan
    if number % 4:
        return (*curves, Curve("АК", "мкс/м", md, sonic), Curve("ГГКп", "кг/м3", md, 1000 * density))
    caliper = Curve("CALI", "in", md, read(8.6 + 4 * cave, 0.1))
    return (*curves, Curve("DT", "us/ft", md, 0.3048 * sonic), Curve("RHOB", "g/cc", md, density), caliper)
