"""Property cubes of the reference fields, built by the command and scored against the truth."""

import shutil
import tempfile
from pathlib import Path

import numpy as np
import segyio

from tests.core.cubes.reference_fields import Channels
from tests.core.cubes.truth import at_well

from .measure import Figure

PUBLISHED = ("--method", "published", "--window", 22)


def run():
    with tempfile.TemporaryDirectory() as folder:
        out, channels = Path(folder), Channels()
        plain = {count: channels.plain_rmse(count) for count in (6, 20)}
        yield from published(channels, out, plain[20])
        for count in plain:
            yield from automatic(channels, out, count, plain[count])
            yield from with_noise(channels, out, count, plain[count])
            yield from mistied(channels, out, count, plain[count])


def published(channels, out, plain):
    made, wells = channels.build(out, 20, *PUBLISHED), channels.wells
    yield Figure(
        "Channels, 20 wells, published: RMSE over plain kriging's",
        channels.zone.rmse(made["property"]) / plain,
        at_most=0.85,
    )
    pairs = [at_well(made["property"], channels.survey, well, "PHIT") for well in wells]
    worst = max(np.sqrt(np.nanmean((modelled - log) ** 2)) / log.std() for modelled, log in pairs)
    yield Figure(
        "Channels: misfit at the worst well over its log's spread", worst, at_most=0.2, detail="four are deviated"
    )
    logs = np.concatenate([well.curve("PHIT").values for well in wells])
    outside = np.count_nonzero((made["property"] < np.nanmin(logs)) | (made["property"] > np.nanmax(logs)))
    yield Figure("Channels, published: values outside the logs' range", outside, "cells", at_most=0)
    at_wells = max(np.nanmean(at_well(made["unknown"], channels.survey, well, "PHIT")[0]) for well in wells)
    yield Figure("Channels: mean unknown weight along the worst well", at_wells, "", at_most=0.05)
    means = [
        each["unknown"][channels.zone.inside].mean()
        for each in (*(channels.build(out, count, *PUBLISHED) for count in (3, 7)), made)
    ]
    detail = " to ".join(f"{mean:.3f}" for mean in means)
    yield Figure(
        "Channels: least fall in mean unknown weight, 3 to 7 to 20 wells",
        -np.diff(means).max(),
        "",
        at_least=0.001,
        detail=detail,
    )


def automatic(channels, out, count, plain):
    made, zone, what = channels.build(out, count), channels.zone, f"Channels, {count} wells, auto"
    yield Figure(
        f"{what}: RMSE over plain kriging's",
        zone.rmse(made["property"]) / plain,
        at_most={6: 0.51, 20: 0.55}[count],
        detail=f"plain {plain:.4f}",
    )
    yield Figure(f"{what}: within ±1.28 errors", 100 * zone.coverage(made["property"], made["error"]), "%", 70, 90)
    yield Figure(f"{what}: Spearman of error and miss", zone.ranking(made["property"], made["error"]), "", at_least=0.4)


def with_noise(channels, out, count, plain):
    ratios, claims, path = [], 0, shutil.copyfile(channels.folder / "seismic.sgy", out / "noise.sgy")
    for seed in range(3):
        with segyio.open(path, "r+") as file:
            file.trace = np.random.default_rng(seed).standard_normal((file.tracecount, len(file.samples)), np.float32)
        made = channels.build(out, count, seismic=path)
        ratios.append(channels.zone.rmse(made["property"]) / plain)
        claims += "did not help" not in made["report"]["verdict"]
    what = f"Channels, {count} wells, noise for seismic"
    yield Figure(f"{what}: RMSE over plain kriging's", max(ratios), at_most=1.03, detail="worst of 3")
    yield Figure(f"{what}: verdicts that say it helped", claims, "of 3", at_most=0)


def mistied(channels, out, count, plain):
    heading, *rows = (line.split(",") for line in channels.tables["checkshots"].read_text().splitlines())
    shifts = dict(zip((well.name for well in channels.wells), np.random.default_rng(0).uniform(-8, 8, 20), strict=True))
    lines = [",".join(heading), *(f"{well},{md},{float(time) + shifts[well]:.2f}" for well, md, time in rows)]
    (out / "mistied.csv").write_text("\n".join(lines))
    for how, more, bound in (("", (), 0.7), (", shifts refused", ("--no-ties",), 1.1)):
        ratio = (
            channels.zone.rmse(channels.build(out, count, *more, checkshots=out / "mistied.csv")["property"]) / plain
        )
        what = f"Channels, {count} wells mis-tied by up to 8 ms{how}: RMSE over that of plain kriging of tied wells"
        yield Figure(what, ratio, at_most=bound)
