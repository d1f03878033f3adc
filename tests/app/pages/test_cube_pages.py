"""What is made from a cube, through the real window."""

from dataclasses import replace
from statistics import NormalDist

import lasio
import numpy as np
import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QLabel, QLineEdit

from interwell.app.pages.cubes.blind_charts import error_band
from interwell.app.pages.cubes.line_profile import map_or_profile
from interwell.core.demo.field import small_field
from interwell.core.model import Points
from interwell.core.project.project import Project
from interwell.views.colours import ColourScale
from interwell.views.scenes.chart import Band
from interwell.views.scenes.map import MapScene, MapWells
from interwell.views.screen.chart_view import ChartView
from interwell.views.screen.map_view import MapView
from tests.core.project.recipes.built_field import run, store_field

MISTIE = 5.0


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    field = small_field(samples=100, without_checkshots=0)
    late = field.wells[1]
    late = replace(late, checkshots=replace(late.checkshots, twt=late.checkshots.twt - MISTIE))
    with Project.create(tmp_path_factory.mktemp("original")) as project:
        store_field(project, replace(field, wells=(field.wells[0], late, *field.wells[2:])))
        run(project, "property_cube")
        yield project


@pytest.fixture
def opened(driver, original):
    original.copy_to(driver.folder / "project")
    driver.session.open(Project(driver.folder / "project"))
    driver.settle()
    return driver


def page_of(driver, item_id):
    driver.choose(item_id)
    return driver.tab("report").page


def scenes(page, kind):
    return [view.scene for view in page.view.widget().findChildren(kind)]


def press(driver, page, widget):
    page.view.ensureWidgetVisible(widget)
    driver.click(widget, QPoint(8, widget.height() // 2))


def select_row(driver, page, table, row):
    page.view.ensureWidgetVisible(table)
    driver.click(table.viewport(), table.visualRect(table.model().index(row, 0)).center())


def test_the_quality_page_draws_each_blind_well_and_leads_on(opened):
    page = page_of(opened, opened.find("PHIE"))
    assert str(page.item.notes[0]) in [label.text() for label in page.findChildren(QLabel)]
    logs = page.table("blind_logs").columns
    rows = np.array(logs["Well"]) == "W-03"
    band, predicted, measured = next(chart for chart in scenes(page, ChartView) if chart.title == "W-03").series
    np.testing.assert_array_equal(measured.x, logs["Measured"][rows])
    np.testing.assert_allclose(band.high - predicted.x, 1.28 * logs["Error"][rows], rtol=2e-3)

    press(opened, page, page.rival_boxes["plain_kriging"])
    rival = next(chart for chart in scenes(page, ChartView) if chart.title == "W-03").series[1]
    np.testing.assert_array_equal(rival.x, logs["Plain kriging"][rows])
    assert opened.export("report", "quality.pdf").read_bytes().startswith(b"%PDF")

    select_row(opened, page, page.wells, 2)
    assert opened.session.selected_wells == {"W-03"}
    press(opened, page, page.buttons["without"])
    dialog = opened.dialog()
    assert opened.find("W-03") not in dialog.form.settings().wells
    assert np.isfinite(dialog.preview.view.scene.images[0].values).mean() > 0.9
    opened.pick(dialog.preview.subject, "Unknown weight")
    assert dialog.preview.view.scene.images[0].scale.limits == (0, 1)
    dialog.reject()

    press(opened, page, page.buttons["zones"])
    opened.settle()
    assert opened.window.tabs.current.view.scene.zones is not None


def test_accepting_a_tie_shifts_the_well_and_can_be_undone(opened):
    session = opened.session
    opened.run(opened.command("well_ties"))
    page = opened.window.tabs.current.page
    session.select_wells(entry["name"] for entry in page.stored.wells if entry["finding"] == "mistied")
    opened.click(page.buttons["accept_well"])
    opened.settle()
    wells = [session.contents.load(each) for each in session.contents.references("well")]
    shifts = [
        np.mean(np.interp(well.checkshots.depth, well.tie.md, well.tie.position) - well.checkshots.twt)
        if well.tie
        else 0
        for well in wells
    ]
    assert shifts == pytest.approx([0, MISTIE, 0, 0, 0, 0], abs=0.8)
    assert session.contents.freshness(opened.find("PHIE")) == "out_of_date"
    assert not page.buttons["accept_well"].isEnabled()
    opened.command("undo")
    opened.settle()
    assert page.buttons["accept_well"].isEnabled()


def test_beside_a_cube_the_wells_tab_draws_a_well_where_the_cube_tied_it(opened):
    opened.session.show(opened.find("PHIE"))
    column, well = opened.tab("wells").view.scene.columns[1], opened.session.contents.load(opened.find("W-02"))
    top = next(pick for pick in column.picks if pick.name == "Top" and not pick.is_horizon)
    on_checkshots = np.interp(well.tops["Top"], well.checkshots.depth, well.checkshots.twt)
    assert top.z - on_checkshots == pytest.approx(MISTIE, abs=1)


def test_well_sets_share_a_scale_and_post_only_their_own_wells(opened):
    dialog = opened.command("well_sets")
    opened.type(dialog.form.editor("counts").findChild(QLineEdit), "2, 4, 6")
    opened.run(dialog)
    maps = scenes(opened.window.tabs.current.page, MapView)
    assert [len(scene.wells.names) for scene in maps] == [2, 4, 6] * 3
    assert len({scene.scale for scene in maps}) == 3


def test_from_the_next_well_to_its_predicted_log_as_las(opened):
    opened.run(opened.command("next_well"))
    page = opened.window.tabs.current.page
    select_row(opened, page, page.view.widget_for(page.table("ranking")), 1)
    press(opened, page, page.buttons["plan"])
    planned = opened.session.contents.load(opened.find("Planned 2"))
    assert planned.head.x == scenes(page, MapView)[0].wells.x[1]

    opened.run(opened.command("predicted_logs"))
    page = opened.window.tabs.current.page
    assert isinstance(next(c for c in scenes(page, ChartView) if c.title == "Planned 2").series[0], Band)
    predicted, *_, measured = page.outcome.parts["well_2"].data.curves
    assert np.nanstd(predicted.values - measured.values) < 0.012, "the mis-tied well is read where the cube put it"
    opened.answer(opened.folder)
    press(opened, page, page.buttons["export"])
    opened.settle()
    las, cube = lasio.read(opened.folder / "Planned 2_PHIE_PRED.las"), opened.session.contents.load(opened.find("PHIE"))
    trace = cube.values[*map(int, cube.survey.nearest_bin(planned.head.x, planned.head.y)[:2]), :]
    assert las.keys()[1:] == ["PHIE_PRED", "PHIE_UNK", "PHIE_ERR"]
    assert np.nanmax(las["PHIE_PRED"]) == pytest.approx(np.nanmax(trace), rel=0.03)


@pytest.mark.parametrize("kind", ["attribute_cube", "horizon_slice", "zones", "interval_map", "bodies"])
def test_each_product_runs_as_its_dialog_opens_and_has_a_report(opened, kind):
    opened.choose(opened.find("PHIE"))
    item = opened.run(opened.command(kind))
    assert opened.session.is_shown(item.reference(item.parts[0]))
    page = page_of(opened, item.id)
    assert all(scene.surface is not None for scene in scenes(page, MapView))
    assert opened.export("report", "report.pdf").stat().st_size > 3000
    assert not opened.warning


def test_the_band_of_a_logarithmic_curve_is_a_factor_either_way():
    predicted = np.array([0.1, 500.0])
    band = error_band(np.arange(2.0), predicted, predicted * np.sinh(np.log(10) * 0.5), is_log=True)
    np.testing.assert_allclose([band.high / predicted, predicted / band.low], 10 ** (NormalDist().inv_cdf(0.9) * 0.5))


def test_a_map_of_a_2d_line_becomes_a_profile_with_its_wells_in_place():
    line = Points(np.arange(5) * 30.0, np.arange(5) * 40.0, np.arange(5.0))
    wells = MapWells(np.array([88.0]), np.array([125.0]), ("A",))
    curve, posted = map_or_profile(MapScene(line, ColourScale(), wells=wells)).series
    assert (curve.x.tolist(), posted.x.tolist(), posted.y.tolist()) == ([0, 50, 100, 150, 200], [150], [3])
