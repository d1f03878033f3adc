import numpy as np
import pytest

from interwell.core.model import VerticalAxis
from interwell.core.seismic.snapping import snapped

TIMES = VerticalAxis(100.0, 4.0, 40)
# Peaks at 141, 181 and so on; troughs at 121, 161 and so on.
WAVE = np.cos((TIMES.values - 141) * np.pi / 20).astype(np.float32)


@pytest.mark.parametrize(
    ("click", "snap", "wanted"),
    [(148, "either", 141), (153, "either", 161), (158, "peak", 141), (143, "trough", 161), (148, "none", 148)],
)
def test_a_click_goes_to_the_extremum_between_samples(click, snap, wanted):
    assert snapped(WAVE, TIMES, click, snap) == pytest.approx(wanted, abs=0.05)


@pytest.mark.parametrize("value", [0.0, np.nan])
def test_a_trace_without_events_leaves_the_click_alone(value):
    assert snapped(np.full(40, value, np.float32), TIMES, 150.0, "either") == 150.0
