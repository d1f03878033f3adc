"""Other open tools' maps, each with its own automatic fitting. Points are rows of X, Y and value."""

import shutil
import subprocess
import tempfile
import warnings
from pathlib import Path

import numpy as np

# RMSE of the best peer on each reference set's check points: GSTools 1.7 on Walker Lake, PyKrige 1.7.3 on SIC97 and
# verde 1.9 on the seabed. From the reference data's README, for tests that must be quick; benchmarks run the peers too.
RECORDED_BEST_RMSE = {"walker": 149.4, "sic97": 55.02, "seabed": 7.929}
_GMT_CELLS = 400


def pykrige_map(known, check):
    from pykrige.ok import OrdinaryKriging

    return OrdinaryKriging(*known.T, "spherical").execute("points", check[:, 0], check[:, 1])[0]


def gstools_map(known, check):
    import gstools

    model = gstools.Exponential(dim=2)
    model.fit_variogram(*gstools.vario_estimate(known[:, :2].T, known[:, 2]), max_eval=100_000)
    return gstools.krige.Ordinary(model, known[:, :2].T, known[:, 2])(check[:, :2].T, return_var=False)


def verde_map(known, check):
    import verde

    return verde.SplineCV().fit(tuple(known[:, :2].T), known[:, 2]).predict(tuple(check[:, :2].T))


def gmt_map(known, check):
    """`surface -T0.25`, on a grid that holds all the points."""
    places = np.vstack([known, check])[:, :2]
    corner, step = places.min(axis=0), np.ptp(places, axis=0).max() / _GMT_CELLS
    columns, rows = np.ceil(np.ptp(places, axis=0) / step / 8).astype(int) * 8 + 8
    with tempfile.TemporaryDirectory() as folder:
        np.savetxt(Path(folder, "known"), np.column_stack([(known[:, :2] - corner) / step + 1, known[:, 2]]))
        np.savetxt(Path(folder, "check"), (check[:, :2] - corner) / step + 1)
        for words in (f"surface known -R0/{columns}/0/{rows} -I1 -T0.25 -Gmap.nc", "grdtrack check -Gmap.nc -Z"):
            output = subprocess.run(["gmt", *words.split()], cwd=folder, check=True, capture_output=True).stdout
    return np.array(output.split(), float)


PEERS = {"PyKrige": pykrige_map, "GSTools": gstools_map, "verde": verde_map}


def peer_errors(known, check, *, with_gmt=False):
    """Each peer's RMSE on the check points. GMT is a program, and is run only where it is installed."""
    peers = PEERS | ({"GMT": gmt_map} if with_gmt and shutil.which("gmt") else {})
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return {name: float(np.sqrt(np.mean((peer(known, check) - check[:, 2]) ** 2))) for name, peer in peers.items()}
