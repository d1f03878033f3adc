import csv

import numpy as np
import pytest

from interwell.app.layers import LAYERS
from interwell.core import api
from interwell.core.messages import message
from interwell.core.project.kinds import KINDS
from interwell.core.project.project import Project
from interwell.views.view3d.scene import PointCloud
from tests.app.layers.toy_kind import Stakes, StakesKind
from tests.app.layers.toy_layer import StakesLayer
from tests.app.tabs import block_field as field

PLACES = np.array([field.at(5, 5, 10), field.at(20, 30, 20), field.at(35, 50, 30)])


@pytest.fixture
def folder(tmp_path):
    """A closed project with seismic and stakes. Its first two lines are all that registers the new kind."""
    KINDS.append(kind := StakesKind())
    LAYERS.append(layer := StakesLayer())
    with Project.create(tmp_path / "staked") as project, project.edit(message("Import")) as edit:
        edit.add("Seismic", field.seismic(), role="seismic")
        edit.add("Fence", Stakes(*PLACES.T, owner="Ann"))
    yield project.folder
    KINDS.remove(kind)
    LAYERS.remove(layer)


def test_every_role_has_one_layer():
    assert sorted(layer.role for layer in LAYERS) == sorted({role for kind in KINDS for role in kind.roles})


def test_a_new_kind_is_reopened_and_handed_to_a_script(folder):
    with api.Project(folder) as project:
        (fence,) = project.items("stakes")
        assert np.array_equal(np.column_stack([*fence.coordinates(), fence.values()]), PLACES)
        assert fence.table()["Time"] == [1040, 1080, 1120]


def test_a_new_kind_is_listed_drawn_and_exported(folder, driver):
    driver.session.open(Project(folder))
    driver.settle()
    fence, window = driver.find("Fence"), driver.window
    assert window.tree.row(fence).parent().text(0) == "Stakes  (1)"

    def fences():
        lines = (line for each in window.tabs.current.view.scene.lines for line in each.polylines.lines)
        return sum(np.array_equal(line, PLACES[:, :2]) for line in lines)

    assert fences() == 0
    driver.choose(fence)
    assert fences() == 1
    assert "Owner\nAnn" in window.properties.text.toPlainText()
    (level,) = driver.tab("section").view.scene.horizons
    assert set(level.z) == {1080}
    (dots,) = (shape for shape in driver.tab("solid").view.scene.shapes if isinstance(shape, PointCloud))
    assert np.array_equal(dots.points, PLACES)

    rows = list(csv.DictReader(driver.export("export", "fence.csv").read_text("utf-8-sig").splitlines()))
    assert np.allclose([[float(row[name]) for name in ("X", "Y", "Time")] for row in rows], PLACES, rtol=0, atol=0.01)
    assert driver.warning == ""
    driver.session.close()
