"""A survey of 20 million cells whose beds change sideways as real ones do, in memory and as files."""

import numpy as np
from scipy.ndimage import gaussian_filter1d

from interwell.core.formats.las.writing import write_las
from interwell.core.formats.segy.writing import write_segy
from interwell.core.model import Cube, Survey, VerticalAxis, Well
from tests.core.cubes.building import Job, pseudo_wells

VERTICAL = VerticalAxis(1000.0, 2.0, 500, "depth", "m")
WINDOW = 40.0
_RELIEF = 30


class LayeredSurvey:
    def __init__(self, side=200):
        random, count = np.random.default_rng(0), VERTICAL.count + _RELIEF
        i, j = np.indices((side, side))
        self.survey = Survey(np.arange(side) + 1, np.arange(side) + 1, 5e5 + 25.0 * j, 6e6 + 25.0 * i, i >= 0, VERTICAL)
        across = gaussian_filter1d(np.eye(side // 4), 2.0, axis=0, mode="wrap")
        across = np.float32(gaussian_filter1d(across.repeat(4, axis=0), 2.0, axis=0))
        beds = random.standard_normal((side // 4, side // 4, count), np.float32)
        beds = np.einsum("ia,jb,abk->ijk", across, across, gaussian_filter1d(beds, 1.0), optimize=True)
        beds = np.tanh(beds / beds.std()) + np.float32(gaussian_filter1d(random.normal(size=count), 1.0))
        lag = (np.pi * (np.arange(count)[:, None] - np.arange(count)) / 11).clip(-5, 5)
        seismic = beds @ np.float32(np.gradient((1 - 2 * lag**2) * np.exp(-(lag**2)), axis=0))
        seismic += np.float32(0.15 * seismic.std()) * random.standard_normal(seismic.shape, np.float32)

        lift = np.rint(_RELIEF * np.exp(-4 * ((i / side - 0.5) ** 2 + (j / side - 0.5) ** 2))).astype(int)
        beds, seismic = (
            np.lib.stride_tricks.sliding_window_view(each, VERTICAL.count, 2)[i, j, lift] for each in (beds, seismic)
        )
        self.truth, self.seismic = 0.2 + 0.03 * beds, Cube(self.survey, seismic)
        top = VERTICAL.first + VERTICAL.step * (_RELIEF + 20 - lift)
        self.horizons = {name: self.survey.as_map(top + below) for name, below in (("top", 0), ("base", 840))}
        self._places = np.column_stack(np.divmod(random.permutation(side * side), side))

    def job(self, wells):
        return Job(self.seismic, pseudo_wells(self.survey, self.truth, self._places[:wells]), self.horizons)

    def write(self, folder, wells):
        """The files, and the words of the command that builds them; the logs are to follow."""
        write_segy(self.seismic, folder / "seismic.sgy")
        words = ["cube", "--seismic", folder / "seismic.sgy", "--domain", "depth", "--out", folder / "out"]
        for name, horizon in self.horizons.items():
            rows = np.column_stack([each.ravel() for each in (*horizon.lattice.nodes(), horizon.values)])
            np.savetxt(folder / f"{name}.xyz", rows, "%.2f")
            words += ["--horizon", folder / f"{name}.xyz"]
        drilled = self.job(wells).wells
        heads = "".join(f"{well.name},{well.head.x},{well.head.y},0\n" for well in drilled)
        (folder / "heads.csv").write_text(f"Well,X,Y,KB\n{heads}")
        for well in drilled:
            write_las(folder / f"{well.name}.las", Well(well.name, curves=well.curves))
        return [*words, "--heads", folder / "heads.csv", "--curve", "PHIE"], [
            folder / f"{well.name}.las" for well in drilled
        ]
