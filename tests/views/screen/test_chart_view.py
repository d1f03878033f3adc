import numpy as np
import pytest
from PySide6.QtTest import QTest

from interwell.views.scenes.chart import Axis, Band, Bars, Chart, Handle, Line, Marker, Scatter, histogram
from interwell.views.screen.chart_view import ChartView
from tests.app.tabs.block_field import LEFT, colour_at, drag, point
from tests.views.scenery import shown


@pytest.fixture
def view(qtbot):
    return shown(qtbot, ChartView())


def test_a_dragged_handle_reports_data_values_while_the_axes_hold_still(view, qtbot):
    def show(_, x, y):
        view.show_scene(Chart([Line([1, 10 * x], [0, 2 * y]), Handle("sill", x, y)], Axis(log=True)))

    show("", 100.0, 4.0)
    view.handle_moved.connect(show)
    frame = view.frame
    with qtbot.waitSignal(view.handle_dropped) as dropped:
        drag(view, frame.to_page((2, 4)), frame.to_page((1, 6)))
    assert dropped.args == ["sill", pytest.approx(10, rel=0.02), pytest.approx(6, abs=0.03)]
    assert view.frame.limits == frame.limits


def test_points_and_bars_are_drawn_at_their_values(view, qtbot):
    series = [Bars([0, 1, 2], [3, 1], colour="#0000ff"), Scatter([0.5, 1.5], [4, 2.5], colour="#ff0000", size=12)]
    view.show_scene(Chart(series))
    assert colour_at(view, view.frame.to_page((1.5, 2.5))).tolist() == [255, 0, 0]
    assert (
        colour_at(view, view.frame.to_page((0.5, 2.8)))[0]
        < 80
        < 200
        < colour_at(view, view.frame.to_page((1.3, 1.2)))[0]
    )
    with qtbot.waitSignal(view.point_clicked) as clicked:
        QTest.mouseClick(view, LEFT, pos=point(view.frame.to_page((1.5, 2.5))))
    assert clicked.args == [1, 1]


@pytest.mark.parametrize(
    "series", [Line([], []), Line([1], [np.nan]), Band([], [], []), Scatter([-1], [0]), histogram([]), Marker(2.0)]
)
@pytest.mark.parametrize("log", [False, True])
def test_empty_series_give_finite_axes(view, series, log):
    view.show_scene(Chart([series], Axis(log=log), Axis(log=log)))
    view.grab()
    assert np.isfinite(view.frame.stretch).all()
