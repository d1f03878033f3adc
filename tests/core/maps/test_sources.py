import numpy as np
import pytest

from interwell.core.errors import DataError
from interwell.core.maps import sources
from interwell.core.model import Curve, Deviation, Head, Well
from tests.core.maps.fields import points_of

MD = np.arange(900.0, 1300.0, 0.5)
LOG = Curve("PHI", "v/v", MD, MD / 10_000)
TOPS = {"Top": 1000.0, "Base": 1200.0}
WELLS = [
    Well("vertical", Head(0, 0, kb=50), (LOG,), tops=TOPS),
    # Straight, 60° from the vertical, towards the east.
    Well(
        "slanted",
        Head(100, 200, kb=20),
        (LOG,),
        Deviation(np.array([0.0, 2000]), np.full(2, 60.0), np.full(2, 90.0)),
        tops=TOPS,
    ),
    Well("shallow", Head(500, 500), tops={"top": 400.0}),
    Well("nowhere", tops=TOPS),
]


def test_a_top_is_posted_where_the_path_meets_it_below_sea_level():
    points, notes = sources.from_top(WELLS, "Top")
    assert points.names == ("vertical", "slanted", "shallow") and points.domain == "depth"
    assert points.values == pytest.approx([950, 480, 400])
    assert points.x == pytest.approx([0, 100 + 1000 * np.sin(np.pi / 3), 500])
    assert "nowhere" in str(notes[0])


def test_a_thickness_is_vertical_and_an_upturned_one_is_reported():
    assert sources.from_thickness(WELLS, "Top", "Base")[0].values == pytest.approx([200, 100])
    assert "Top lies above Base in: vertical, slanted" in str(sources.from_thickness(WELLS, "Base", "Top")[1][-1])


def test_a_log_is_averaged_between_tops_or_depths():
    assert sources.from_log(WELLS, "phi", "Top", "Base")[0].values == pytest.approx([0.11, 0.11])
    points, notes = sources.from_log(WELLS, "PHI", 900.0, 1000.0)
    assert points.names == ("vertical",) and points.values == pytest.approx([0.1]) and "slanted" in str(notes[0])


def test_a_depth_that_a_horizontal_well_never_reaches_stands_for_the_end_of_its_log():
    landed = Deviation(np.array([0.0, 500, 800, 2000]), np.array([0.0, 0, 90, 90]), np.zeros(4))
    wells = [WELLS[0], Well("horizontal", Head(50, 50), (LOG,), landed, tops=TOPS)]
    assert sources.from_log(wells, "PHI", "Top", 1240.0)[0].values == pytest.approx([0.1145, 0.114975])
    assert sources.from_log(wells, "PHI", 900.0, 1000.0)[0].names == ("vertical",)


def test_what_is_missing_is_named():
    with pytest.raises(DataError, match="No well gives a value for Mean GR"):
        sources.from_log(WELLS, "GR", None, None)
    table = points_of([0], [0], [1], quantity="Depth", columns={"Net": np.array([5.0])})
    assert sources.from_column(table, "Net").values == [5]
    with pytest.raises(DataError, match="They have: Depth, Net"):
        sources.from_column(table, "Gross")


@pytest.mark.parametrize(("without", "depths"), [(1, [-200] * 3), (3, [400, 400, 400, -200])])
def test_a_few_wells_without_a_kb_are_left_out_of_a_structure_map(without, depths):
    heads = [Head(k, 0, has_kb=False) if k < without else Head(k, 0, kb=600) for k in range(4)]
    points, notes = sources.from_top([Well(f"W-{k}", head, tops={"Sand": 400}) for k, head in enumerate(heads)], "Sand")
    assert points.values.tolist() == depths
    assert any("no KB" in str(note) and "W-0" in str(note) for note in notes)
