"""The default map against the best peer: on the reference sets, and on generated fields of twelve kinds."""

import numpy as np

from tests.benchmarks.measure import Figure
from tests.core.maps.fields import scored
from tests.core.maps.landscapes import KINDS, sampled
from tests.peers import PEERS, RECORDED_BEST_RMSE, peer_errors
from tests.support import SHARED_DATA

COUNTS = (30, 150)
# The weights of the automatic choice were set on seeds 0 to 3.
SEEDS = (10, 11)


def _reference_sets():
    for name, recorded in RECORDED_BEST_RMSE.items():
        paths = [SHARED_DATA / "maps" / f"{name}{end}.csv" for end in ("", "_check")]
        if paths[0].exists():
            known, check = (np.loadtxt(path, delimiter=",", skiprows=1) for path in paths)
            (error, covered), peers = scored(known, check), peer_errors(known, check, with_gmt=True)
            listed = ", ".join(f"{peer} {score:.4g}" for peer, score in peers.items())
            detail = f"RMSE {error:.4g}; {listed}; recorded best {recorded}; ±1.28 errors cover {covered:.0%}"
            best = min(recorded, *peers.values())
            yield Figure(f"{name}: check RMSE over the best peer's", error / best, at_most=1.03, detail=detail)


def _generated(count):
    cases = [sampled(kind, count, seed) for kind in KINDS for seed in SEEDS]
    ours, covered = np.transpose([scored(known, check, cells=100) for known, check in cases])
    ratios = ours / np.transpose([list(peer_errors(*case).values()) for case in cases])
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
