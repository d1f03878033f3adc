import numpy as np
import pytest

from interwell.core.formats.measures import Circumstances, with_measures
from interwell.core.formats.options import ReadOptions
from interwell.core.model import Checkshots, Head, Lattice, Points, Surface, VerticalAxis, Well
from interwell.core.model.units import Measure

TIME = VerticalAxis(0, 4, 700)
HIGH_WELL = Well("A", Head(0, 0, 1900))
TIMED_WELL = Well("B", Head(0, 0, 30), checkshots=Checkshots(np.array([0.0, 900]), np.array([0.0, 1000]), "md"))


def table(low, high, title="", unit="", **more):
    values = np.linspace(low, high, 9)
    return Points(values, values, values, title, unit, **more)


def facts(data):
    return data.domain, data.direction, data.unit


@pytest.mark.parametrize(
    ("points", "known", "wanted"),
    [
        (table(2800, 3100, "Z"), {}, (None, "down", "")),
        (table(-3100, -2800), {}, (None, "up", "")),
        (table(2800, 3100, "Z"), {"wells": [HIGH_WELL]}, (None, "down", "")),
        (table(2800, 3100, "Depth"), {"wells": [HIGH_WELL], "map_unit": "ft"}, ("depth", "down", "")),
        (table(2800, 3100, "Z"), {"wells": [TIMED_WELL]}, (None, "down", "")),
        (table(1800, 1900), {"is_horizon": True, "axis": TIME}, ("time", "down", "ms")),
        (table(3800, 3900), {"is_horizon": True, "axis": TIME}, (None, "down", "")),
        (table(1.8, 1.9, "TWT"), {}, ("time", "down", "s")),
        (table(-400, -200, "TVDSS", "m"), {}, ("depth", "down", "m")),
        (table(-1600, -1500, "TVDSS", "m"), {}, ("depth", "up", "m")),
        (table(-1600, -1500, "TVDSS", "m"), {"wells": [HIGH_WELL]}, ("depth", "down", "m")),
        (table(200, 400, "Elevation", "feet"), {}, ("depth", "up", "ft")),
        (table(-90, 40, "Абс. отметка"), {}, ("depth", "up", "m")),
        (table(2400, 2500, "Абс. отметка"), {}, ("depth", "down", "m")),
        (table(400, 500, "MD"), {}, ("md", "down", "m")),
        (table(-50, 50), {"asked": ReadOptions(positive="up", depth_unit="ft")}, ("depth", "up", "ft")),
        (table(-400, -200, domain="depth", direction="down", unit="m"), {}, ("depth", "down", "m")),
        (table(100, 140, "Thickness", "m"), {}, (None, None, "m")),
        (table(2100, 2400, "Velocity"), {}, (None, None, "")),
        (table(0.1, 0.3), {"asked": ReadOptions(depth_unit="ft", shared=True)}, (None, None, "")),
    ],
)
def test_what_a_file_leaves_open_is_completed(points, known, wanted):
    found, _ = with_measures(points, Circumstances("a.csv", **known))
    assert facts(found) == wanted
    assert found.values is points.values


def test_a_guess_is_named_and_a_statement_is_not():
    grid = Surface(Lattice(0, 0, 1, 1, 2, 2), np.full((2, 2), -2000.0))
    assert "a.gri was taken to hold elevations" in str(*with_measures(grid, Circumstances("a.gri"))[1])
    assert not with_measures(table(2000, 2100, "TVDSS", "m"), Circumstances("a.csv"))[1]


def test_every_column_has_its_own_facts():
    columns = {"MD": np.linspace(400, 500, 9), "TVDSS": np.linspace(-90, 30, 9), "Sand": np.linspace(300, 400, 9)}
    found, _ = with_measures(table(0, 1, "NTG", columns=columns, column_units={"MD": "ft"}), Circumstances("a.csv"))
    assert [facts(found.with_values_of(name)) for name in columns] == [
        ("md", "down", "ft"),
        ("depth", "down", "m"),
        (None, None, ""),
    ]


def test_only_like_measures_convert():
    depth = Measure("", "m", "depth", "down")
    assert Measure("", "ft", "depth", "up").factor_to(depth) == -0.3048
    assert Measure("", "s", "time").factor_to(TIME.measure) == 1000
    assert [each.factor_to(depth) for each in (TIME.measure, Measure("", "m", "md"), Measure("", "%"))] == [None] * 3
