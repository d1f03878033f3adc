"""Well ties against true times, on real wells, and on noise. The cube that they give is in `bench_real_fields`."""

import tempfile
import time
from pathlib import Path

import numpy as np

from interwell.core.wells.ties.results import compare
from interwell.core.wells.ties.time_depth import Edits
from tests.core.wells.ties import scoring
from tests.core.wells.ties.flawed_field import flawed_field
from tests.core.wells.ties.scoring import error_of, rms, tied, with_checkshots_moved

from .bench_real_fields import rough as rough_cube
from .measure import Figure, best_seconds

# Constants were settled on seeds 0 to 15.
SEEDS = range(100, 112)


def run():
    field = scoring.rough()
    for how, each in (("with its checkshots", field), ("with none", field.without_checkshots())):
        ties = tied(each).ties
        detail = f"before: {error_of(each, ties, 'start'):.1f} ms"
        yield Figure(
            f"Rough, {how}: RMS error in the reservoir", error_of(each, ties), "ms", at_most=1.5, detail=detail
        )
    with tempfile.TemporaryDirectory() as folder:
        yield from rough_cube(Path(folder))
    fields = [flawed_field(seed) for seed in SEEDS]
    yield from generated("one set of checkshots", fields)
    yield from generated("no checkshots", [each.without_checkshots() for each in fields])
    yield from noise([field, *fields])
    for name, real in (("One well", scoring.one_well()), ("F3", scoring.f3())):
        yield from real_wells(name, real)


def generated(how, fields):
    found = [tied(field).ties for field in fields]
    errors, before = (
        [error_of(*pair, which) for pair in zip(fields, found, strict=True)] for which in ("curve", "start")
    )
    what = f"{len(fields)} generated fields, {how}: RMS error"
    yield Figure(f"{what}, median", np.median(errors), "ms", at_most=1.5, detail=f"before: {np.median(before):.1f} ms")
    yield Figure(f"{what}, worst", max(errors), "ms", at_most=1.5, detail=" ".join(f"{each:.2f}" for each in errors))
    covered = [
        np.mean(
            np.abs(ties[name].curve.at(md) - true) <= 1.28 * np.interp(md, ties[name].curve.md, ties[name].curve.error)
        )
        for field, ties in zip(fields, found, strict=True)
        for name, (md, true) in field.truth.items()
    ]
    yield Figure("The same: true times within ±1.28 errors", 100 * np.mean(covered), "%", 70, 90)


def noise(fields):
    found = [tied(field.with_noise(seed)) for seed, field in enumerate(fields)]
    claims = sum("gave nothing" not in str(each.verdict[0]) for each in found)
    yield Figure("Noise for seismic: verdicts that claim a tie", claims, f"of {len(fields)}", at_most=0)
    errors, before = (
        np.median([error_of(field, each.ties, which) for field, each in zip(fields, found, strict=True)])
        for which in ("curve", "start")
    )
    detail = f"on checkshots alone: {before:.1f} ms"
    yield Figure("The same: median RMS error, on checkshots and tops", errors, "ms", at_most=before, detail=detail)


def real_wells(name, field):
    start = time.process_time()
    found = tied(field)
    seconds = (time.process_time() - start) / len(field.wells)
    yield Figure(f"{name}: a tie", seconds, "s a well", at_most=1, detail="one core, with reading the traces")
    yield Figure(f"{name}: phase", found.wavelet.degrees, "°", detail=f"polarity {found.polarity}")
    for number, (well, tie) in enumerate(found.ties.items()):
        yield Figure(f"{well}: correlation", tie.after, "", detail=f"before: {tie.before:.2f}; {tie.grade}")
        md = tie.reflections.md[tie.curve.at(tie.reflections.md) >= field.seismic.survey.vertical.first]
        again = [tied(with_checkshots_moved(field, number, by)).ties[well] for by in (-16, 16)]
        yield Figure(
            f"{well}: RMS change with its checkshots moved by 16 ms, the worse way",
            max(rms(each.curve.at(md) - tie.curve.at(md)) for each in again),
            "ms",
            at_most=4 if "good" in [each.grade for each in (tie, *again)] else None,
            detail=", ".join(each.grade for each in again),
        )
    seconds = best_seconds(lambda: compare(tie.trace, tie.reflections, tie.curve.edited(Edits(2.0)), found.wavelet))
    yield Figure(f"{well}: synthetic and correlation after a drag", 1000 * seconds, "ms", at_most=20)
