"""One cone, written in every usual way, holds the same rock by every road from a file to a volume."""

import json
import math
from dataclasses import dataclass
from itertools import product

import numpy as np
import pytest

from interwell.app.cli.main import main
from interwell.core.api import Project

# In metres. The crest is above sea level, just above it with the contact below, and far below it.
RADIUS, HEIGHT, HALF_SIDE = 1000.0, 100.0, 1250.0
CRESTS = (-400.0, -60.0, 2000.0)
TRUTH = math.pi * RADIUS**2 * HEIGHT / 3
METRES = {"m": 1.0, "ft": 0.3048}
FIXED = {"stabiliser": "curvature", "range": 3000, "noise": 0, "ratio": 1}


@dataclass(frozen=True)
class Cone:
    crest: float
    positive: str
    depth_unit: str
    map_unit: str

    def level(self, depth):
        return depth / METRES[self.depth_unit] * (1 if self.positive == "down" else -1)

    def nodes(self, count):
        """X and Y in the map unit, and depths in metres."""
        east, north = np.meshgrid(*[np.linspace(-HALF_SIDE, HALF_SIDE, count)] * 2)
        x, y = (np.array([[[512_000.0]], [[6_123_000.0]]]) + np.array([east, north])) / METRES[self.map_unit]
        return x, y, self.crest + HEIGHT * np.hypot(east, north) / RADIUS

    def table(self, path, title):
        x, y, depths = (each.ravel() for each in self.nodes(11))
        rows = (f"W{k},{x[k]},{y[k]},{self.level(depths[k])}" for k in range(len(x)))
        path.write_text("\n".join([f"Well,X,Y,{title}", *rows]))
        return path

    def grid(self, path):
        x, y, depths = self.nodes(51)
        head = f"DSAA\n51 51\n{x.min()} {x.max()}\n{y.min()} {y.max()}\n-9000 9000"
        np.savetxt(path, self.level(depths), header=head, comments="")
        return path

    @property
    def contact(self):
        return self.level(self.crest + HEIGHT)

    @property
    def title(self):
        return f"{'TVDSS' if self.positive == 'down' else 'Elevation'} ({self.depth_unit})"

    @property
    def step(self):
        return 50 / METRES[self.map_unit]

    @property
    def direction(self):
        return "depth" if self.positive == "down" else "elevation"


CONES = [Cone(*each) for each in product(CRESTS, ("down", "up"), METRES, METRES)]
# Roads that are slow take each crest and direction once, and each pair of units at least once.
SOME = [CONES[4 * k + k % 4] for k in range(6)]


@pytest.fixture
def project(tmp_path):
    with Project(tmp_path / "project") as project:
        yield project


@pytest.fixture
def check(record_property):
    def check(report):
        record_property("error", report["p50"] / TRUTH - 1)
        assert report["p50"] == pytest.approx(TRUTH, rel=0.05)

    return check


@pytest.mark.parametrize("role", ["surface", "horizon"])
@pytest.mark.parametrize("cone", CONES, ids=str)
def test_a_grid_that_is_described_at_import(project, tmp_path, check, cone, role):
    facts = {"positive": cone.positive, "depth_unit": cone.depth_unit, "map_unit": cone.map_unit}
    project.import_files(cone.grid(tmp_path / "a.grd"), role=role, **facts)
    # A horizon is stored as depths.
    contact = -cone.contact if (role, cone.positive) == ("horizon", "up") else cone.contact
    check(project.run("rock_volume", top="a", contact=contact).report)


@pytest.mark.parametrize("cone", [each for each in CONES if each.depth_unit == "m"], ids=str)
def test_a_plain_grid_that_is_described_to_the_recipe(project, tmp_path, check, cone):
    project.import_files(cone.grid(tmp_path / "a.grd"))
    said = {"map_unit": cone.map_unit} | ({} if cone.crest > 0 else {"direction": cone.direction})
    check(project.run("rock_volume", top="a", contact=cone.contact, **said).report)


@pytest.mark.parametrize("cone", SOME, ids=str)
def test_a_map_of_a_titled_column(project, tmp_path, check, cone):
    project.import_files(cone.table(tmp_path / "a.csv", cone.title), role="points", map_unit=cone.map_unit)
    top = project.run("map", method="spline", anisotropy="none", step=cone.step)
    check(project.run("rock_volume", top=top, contact=cone.contact).report)


@pytest.mark.parametrize("cone", [CONES[k] for k in (0, 3, 9, 18)], ids=str)
def test_a_map_of_wells_tops(project, tmp_path, check, cone):
    x, y, depths = (each.ravel() for each in cone.nodes(11))
    heads = (f"W{k},{x[k]},{y[k]},{cone.level(900 + k)}" for k in range(len(x)))
    tops = (f"W{k},Sand,{cone.level(900 + k + depths[k])}" for k in range(len(x)))
    (tmp_path / "heads.csv").write_text("\n".join([f"Well,X,Y,KB ({cone.depth_unit})", *heads]))
    (tmp_path / "tops.csv").write_text("\n".join([f"Well,Top,MD ({cone.depth_unit})", *tops]))
    project.import_files(tmp_path / "heads.csv", tmp_path / "tops.csv", map_unit=cone.map_unit)
    top = project.run("map", source="top", top="Sand", method="spline", anisotropy="none", step=cone.step)
    check(project.run("rock_volume", top=top, contact=cone.crest + HEIGHT).report)


@pytest.mark.parametrize(("cone", "is_titled"), [*product(CONES, [True]), *product(SOME, [False])], ids=str)
def test_the_simulate_command(tmp_path, check, cone, is_titled):
    table = cone.table(tmp_path / "a.csv", cone.title if is_titled else "Sand")
    flags = {"count": 3, "step": cone.step, "contact": cone.contact, "map-unit": cone.map_unit, "out": tmp_path / "out"}
    flags |= FIXED | ({} if is_titled else {"direction": cone.direction, "depth-unit": cone.depth_unit})
    assert main(["simulate", str(table), *(f"--{name}={value}" for name, value in flags.items())]) == 0
    check(json.loads((tmp_path / "out" / "report.json").read_text(encoding="utf-8"))["rock_volume"])
