"""The default map against the best peer: on the reference sets, and on generated fields of twelve kinds."""

import warnings

import numpy as np

from tests.benchmarks.measure import Figure
from tests.core.maps.fields import rmse, scored
from tests.core.maps.landscapes import KINDS, sampled
from tests.support import SHARED_DATA

BEST_PEERS = {"walker": 149.4, "sic97": 55.02, "seabed": 7.929}
COUNTS = (30, 150)
# The weights of the automatic choice were set on seeds 0 to 3.
SEEDS = (10, 11)


def _pykrige(known, check):
    from pykrige.ok import OrdinaryKriging

    return OrdinaryKriging(*known.T, "spherical").execute("points", check[:, 0], check[:, 1])[0]


def _gstools(known, check):
    import gstools

    model = gstools.Exponential(dim=2)
    model.fit_variogram(*gstools.vario_estimate(known[:, :2].T, known[:, 2]), max_eval=5000)
    return gstools.krige.Ordinary(model, known[:, :2].T, known[:, 2])(check[:, :2].T, return_var=False)


def _verde(known, check):
    import verde

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return verde.SplineCV().fit(tuple(known[:, :2].T), known[:, 2]).predict(tuple(check[:, :2].T))


PEERS = {"PyKrige": _pykrige, "GSTools": _gstools, "verde": _verde}


def _reference_sets():
    for name, best in BEST_PEERS.items():
        paths = [SHARED_DATA / "maps" / f"{name}{end}.csv" for end in ("", "_check")]
        if paths[0].exists():
            error, covered = scored(*(np.loadtxt(path, delimiter=",", skiprows=1) for path in paths))
            detail = f"RMSE {error:.4g}; ±1.28 errors cover {covered:.0%}"
            yield Figure(f"{name}: check RMSE over the best peer's", error / best, at_most=1.03, detail=detail)


def _generated(count):
    cases = [sampled(kind, count, seed) for kind in KINDS for seed in SEEDS]
    ours, covered = np.transpose([scored(known, check, cells=100) for known, check in cases])
    ratios = ours / np.array([[rmse(peer(*case), case[1][:, 2]) for case in cases] for peer in PEERS.values()])
    each = ", ".join(
        f"{name} {mean:.2f}" for name, mean in zip(PEERS, np.exp(np.log(ratios).mean(axis=1)), strict=True)
    )
    to_best = ratios.max(axis=0)
    detail = f"geometric mean of {len(cases)} fields, the worst {to_best.max():.2f}; over each peer: {each}"
    yield Figure(
        f"Generated, {count} wells: RMSE over each field's best peer's", np.exp(np.log(to_best).mean()), detail=detail
    )
    yield Figure(
        f"Generated, {count} wells: truth within ±1.28 errors", 100 * covered.mean(), "%", at_least=70, at_most=90
    )


def run():
    yield from _reference_sets()
    for count in COUNTS:
        yield from _generated(count)
