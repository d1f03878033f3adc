"""Kills and lost manifests at random moments, and a long fuzz of the SEG-Y, grid and line readers."""

import tempfile
from pathlib import Path

from tests.benchmarks.measure import Figure
from tests.core.formats.fuzz import fuzz
from tests.core.project.store.kills import kill_at_random_moments
from tests.core.project.store.mishaps import survive_mishaps

KILLS = 100
SEQUENCES = 300
SPOILT_FILES = 20_000


def run():
    with tempfile.TemporaryDirectory() as scratch:
        activities, lost = kill_at_random_moments(Path(scratch), KILLS)
        detail = ", ".join(f"{count} while {activity}" for activity, count in activities.most_common())
        yield Figure(f"Finished items lost or changed in {KILLS} kills", lost, "items", at_most=0, detail=detail)
        happened = survive_mishaps(Path(scratch, "mishaps"), SEQUENCES)
        detail = ", ".join(f"{what} {count}" for what, count in happened.most_common())
        yield Figure(
            "Random sequences of edits and mishaps survived", happened["sequences"], "", SEQUENCES, None, detail
        )
        outcomes, slowest = fuzz(Path(scratch), SPOILT_FILES, seed=1)
        detail = f"{outcomes['read']} read, {outcomes['refused']} refused clearly, no crash"
        yield Figure(
            f"Slowest of {SPOILT_FILES} spoilt SEG-Y, grid and line files", slowest, "s", at_most=2, detail=detail
        )
