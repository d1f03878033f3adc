"""Real data as it is distributed, dropped on the window."""

import csv

import numpy as np
import pyproj
import pytest

from interwell.core.model import Polylines, Surface, Well
from tests.app.importing.steps import card, enter_system, finish
from tests.support import shared_data

WITHOUT_KB = "00/10-04-081-05W4/0"


def of_kind(items, kind):
    return {name: data for name, data in items.items() if isinstance(data, kind)}


def rows_of(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def ready(dialog):
    """The dialog, which must have no question, no unreadable file and few warnings."""
    kinds = [each.cause.kind for each in dialog.overview.attention.cards]
    assert set(kinds) <= {"warning"} and len(kinds) <= 3
    return dialog


def test_mannville_gives_its_wells_in_their_places_and_a_structure_map(driver):
    dialog = ready(driver.drop(folder := shared_data("mannville")))
    enter_system(driver, dialog, dialog.frame_bar.system, "EPSG:26912")
    assert WITHOUT_KB in card(dialog.overview.attention, "KB").text.text()
    wells = finish(driver, dialog)
    assert len(wells) == 114 and all(well.curves for well in wells.values())
    project = pyproj.Proj("+proj=utm +zone=12 +ellps=GRS80")
    for row in rows_of(folder / "well_lat_lng.csv"):
        head = wells[row["UWI"]].head
        assert (head.x, head.y) == pytest.approx(project(float(row["lng"]), float(row["lat"])), abs=3.5)
    picked = [well for well in wells.values() if "mcmurray" in well.tops]
    assert len(picked) >= 112

    dialog = driver.command("map")
    driver.pick(dialog.form.editor("top").box, "mcmurray")
    driver.pick(dialog.form.editor("method").box, "Kriging")
    driver.type(dialog.form.editor("step").boxes[0], "500")
    result = driver.run(dialog)
    surface = driver.session.contents.load(f"{result.id}/surface")
    assert (surface.domain, surface.direction, surface.unit) == ("depth", "down", "m")
    x, y, tvdss = np.transpose(
        [(well.head.x, well.head.y, well.tops["mcmurray"] - well.head.kb) for well in picked if not well.lacks_kb]
    )
    assert np.median(np.abs(surface.sample(x, y) - tvdss)) < 5
    # The reservoir lies above sea level.
    assert np.nanmax(surface.values) < 0


def test_volve_gives_its_logged_wells_a_depth_line_and_faults(driver):
    items = finish(driver, ready(driver.drop(shared_data("volve"))))
    wells = of_kind(items, Well)
    logged = {name: well for name, well in wells.items() if well.curves}
    assert sorted(logged) == ["15/9-19 BT2", "15/9-19 SR", "15/9-F-12"]
    assert all(well.tops and np.ptp(well.path.x) > 100 for well in logged.values())
    assert [name for name in sorted(logged) if logged[name].checkshots] == ["15/9-19 BT2", "15/9-19 SR"]
    assert wells["NO 15/9-19 A"].tops and "TIME-CKS" not in wells
    survey = items["seismic"].survey
    assert (survey.is_line, survey.vertical.domain) == (True, "depth")
    x, y = np.concatenate(items["faults"].lines)[:, :2].T
    assert survey.nearest_bin(x, y)[2].min() < 100


def test_one_well_stands_in_its_survey_with_its_checkshots(driver):
    items = finish(driver, ready(driver.drop(shared_data("one-well"))))
    well, survey = items["WELL-01"], items["SEISMIC3D"].survey
    assert survey.bin_size > 5 and survey.nearest_bin(well.path.x, well.path.y)[2].max() < survey.bin_size
    assert well.checkshots.twt[0] < survey.vertical.first < well.checkshots.twt[-1] < survey.vertical.last


def test_drogon_has_its_surfaces_wells_and_boundary_in_one_place(driver):
    items = finish(driver, ready(driver.drop(shared_data("drogon"))))
    surfaces, wells, lines = (list(of_kind(items, kind).values()) for kind in (Surface, Well, Polylines))
    assert (len(surfaces), len(wells), len(lines)) == (4, 2, 1)
    places = [*((well.path.x[-1], well.path.y[-1]) for well in wells), lines[0].lines[0][:, :2].mean(axis=0)]
    for surface in surfaces:
        assert surface.measure.lies_in("depth") and surface.domain and surface.measure.is_downward
        assert np.isfinite(surface.sample(*np.transpose(places))).all()


def test_f3s_wells_stand_on_their_line(driver):
    items = finish(driver, ready(driver.drop(shared_data("f3-wells"), shared_data("f3-line"))))
    survey = items["arbitrary_line"].survey
    for name, trace in {"F02-1": 0, "F06-1": 118, "F03-4": 738, "F03-2": 1018}.items():
        well = items[name]
        assert well.curves and well.tops and well.checkshots
        distances = np.hypot(survey.x.ravel() - well.path.x[0], survey.y.ravel() - well.path.y[0])
        assert distances.argmin() == pytest.approx(trace, abs=1)
