import numpy as np
import pytest
from PySide6.QtTest import QTest

from interwell.views.scenes.section import SectionWell, SectionZones
from interwell.views.screen.section_view import SectionView
from tests.app.tabs.block_field import LEFT, colour_at, point, wheel
from tests.views.scenery import GREYS, TIMES, marked_section, pixels_of, shown


@pytest.fixture
def view(qtbot):
    return shown(qtbot, SectionView())


@pytest.mark.parametrize("along", [np.arange(300.0, 420, 2), np.arange(420.0, 300, -2), np.arange(60.0) ** 1.2])
def test_the_marked_sample_is_at_its_trace_and_time_with_time_downward(view, along):
    view.show_scene(marked_section(along))
    left, top, width, height = (round(side) for side in view.frame.box)
    rows, columns = np.nonzero(pixels_of(view)[top + 2 : top + height - 2, left + 2 : left + width - 2, 0] > 130)
    found = np.array([columns.mean() + left + 2.5, rows.mean() + top + 2.5])
    assert np.allclose(found, view.frame.to_page((along[12], 1620)), atol=2)
    assert found[0] < left + width / 3 and found[1] > top + height * 0.7


def test_a_log_takes_the_colours_of_the_image_and_its_well_can_be_clicked(view, qtbot):
    z = np.linspace(1500, 1656, 80)
    view.show_scene(marked_section(wells=[SectionWell("W", np.full(80, 380.0), z, np.where(z > 1600, 0.75, 0.25))]))
    for time, value in ((1560, 0.25), (1640, 0.75)):
        assert (colour_at(view, view.frame.to_page((380, time))) == GREYS.rgba(value)[:3]).all()
    with qtbot.waitSignal(view.well_clicked):
        QTest.mouseClick(view, LEFT, pos=point(view.frame.to_page((380.5, 1580))))


def test_blanked_zones_clear_only_the_cells_past_the_threshold(view):
    doubt = np.zeros((60, TIMES.count))
    doubt[40:] = 1
    view.show_scene(marked_section(zones=SectionZones(doubt, TIMES, 0.5, "blank")))
    assert colour_at(view, view.frame.to_page((400, 1580))).min() > 240
    assert colour_at(view, view.frame.to_page((360, 1580))).max() < 40


def test_the_wheel_over_an_axis_stretches_that_axis_alone(view):
    view.show_scene(marked_section())
    before = view.frame.stretch
    wheel(view, (10, 300), 2)
    assert np.allclose(view.frame.stretch / before, (1, 1.25**2))
