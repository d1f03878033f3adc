import re
import threading
import zlib
from xml.etree import ElementTree

import numpy as np
import pytest

from interwell.core.errors import DataError, LimitError
from interwell.core.model import Polylines, Table
from interwell.views.paper.report import save_report
from interwell.views.paper.sheet import save_sheet
from interwell.views.scenes.chart import Chart, Line
from interwell.views.scenes.map import MapLines, MapScene, MapWells
from interwell.views.scenes.report import Heading, Paragraph, Row
from interwell.views.scenes.section import SectionLine
from interwell.views.theme import LIGHT
from tests.views.scenery import marked_grid, marked_place, marked_section

pytestmark = pytest.mark.usefixtures("qapp")

EAST, NORTH = 600.0, 450.0
MILLIMETRES_A_POINT = 25.4 / 72


def faulted_map(unit="m"):
    fault = MapLines(Polylines((marked_place() - np.array([[EAST, NORTH], [0, 0]]),)), "fault")
    wells = MapWells(*marked_place()[:, None] - 300, names=("<b>x & y",))
    return MapScene(marked_grid(), wells=wells, lines=[fault], title="Кровля", unit=unit)


def svg_line(path, colour):
    """How far, in millimetres right and down, the first line of a colour runs; and all the texts."""
    root = ElementTree.parse(path).getroot()
    millimetres = float(root.get("width").removesuffix("mm")) / float(root.get("viewBox").split()[2])
    group = next(each for each in root.iter() if each.get("stroke") == colour and len(each))
    assert group.get("transform") == "matrix(1,0,0,1,0,0)"
    places = np.array(re.findall(r"(-?[\d.]+),(-?[\d.]+)", group[0].get("d")), float)
    return (places[-1] - places[0]) * millimetres, [each.text for each in root.iter() if each.tag.endswith("}text")]


def pdf_pages(path):
    """The drawing operators of each page, and its size in millimetres."""
    content = path.read_bytes()
    streams = [
        zlib.decompressobj().decompress(part) for part in re.findall(rb"stream\n(x\x9c.*?)endstream", content, re.S)
    ]
    size = np.array(re.search(rb"MediaBox \[0 0 ([\d.]+) ([\d.]+)", content).groups(), float) * MILLIMETRES_A_POINT
    return [stream.decode("latin-1") for stream in streams if stream.startswith(b"/GSa gs")], size


@pytest.mark.parametrize(("unit", "metres"), [("m", 1), ("ft", 0.3048)])
def test_an_svg_map_is_at_true_scale_with_its_legend_and_names_as_text(tmp_path, unit, metres):
    save_sheet(tmp_path / "map.svg", faulted_map(unit), 10_000)
    run, texts = svg_line(tmp_path / "map.svg", LIGHT.fault)
    assert run == pytest.approx(np.array([EAST, -NORTH]) * metres / 10, rel=1e-3)
    assert b", sans-serif" in (tmp_path / "map.svg").read_bytes()
    assert {"<b>x & y", "Кровля", "Faults", "Porosity, v/v", "Scale 1:10\N{NO-BREAK SPACE}000"} <= set(texts)


def test_a_pdf_map_is_at_true_scale_on_the_smallest_sheet_that_holds_it(tmp_path):
    save_sheet(tmp_path / "map.pdf", faulted_map(), 10_000)
    (page,), size = pdf_pages(tmp_path / "map.pdf")
    points_a_pixel = float(re.search(r"([\d.]+) 0 0 -[\d.]+ 0 [\d.]+ cm", page)[1])
    legs = np.array(re.findall(r"([\d.]+) ([\d.]+) m\n([\d.]+) ([\d.]+) l\nS", page), float)
    runs = (legs[:, 2:] - legs[:, :2]) * points_a_pixel * MILLIMETRES_A_POINT
    assert np.abs(runs - (EAST / 10, -NORTH / 10)).max(axis=1).min() < 0.01
    assert sorted(size) == pytest.approx([420, 594], abs=0.5)


def test_left_to_itself_a_map_fits_a4_at_the_round_scale_that_it_states(tmp_path):
    save_sheet(tmp_path / "map.svg", faulted_map())
    run, texts = svg_line(tmp_path / "map.svg", LIGHT.fault)
    stated = int(next(text for text in texts if text.startswith("Scale 1:"))[8:].replace("\N{NO-BREAK SPACE}", ""))
    assert stated == 20_000 and run[0] == pytest.approx(EAST * 1000 / stated, rel=1e-3)
    save_sheet(tmp_path / "map.pdf", faulted_map())
    assert sorted(pdf_pages(tmp_path / "map.pdf")[1]) == pytest.approx([210, 297], abs=0.5)


def test_a_section_is_true_along_the_ground_and_states_its_vertical_scale(tmp_path):
    scene = marked_section(horizons=[SectionLine("Top", np.linspace(1520, 1620, 60))])
    save_sheet(tmp_path / "section.svg", scene, 5000)
    run, texts = svg_line(tmp_path / "section.svg", LIGHT.horizon)
    step = float(re.search(r"1 cm is ([\d.]+) ms", " ".join(texts))[1])
    assert run == pytest.approx([59 * 25 / 5, 100 / step * 10], rel=1e-3)


def test_an_impossible_sheet_is_refused_and_leaves_no_file(tmp_path):
    with pytest.raises(LimitError, match="m long"):
        save_sheet(tmp_path / "map.pdf", faulted_map(), 100)
    with pytest.raises(DataError, match="nothing to save"):
        save_sheet(tmp_path / "map.pdf", MapScene())
    assert not list(tmp_path.iterdir())


def test_a_report_is_written_from_another_thread_and_its_table_runs_over_pages(tmp_path):
    table = Table({"Well": tuple(f"W-{row}" for row in range(120)), "Error": np.arange(120.0)})
    blocks = [
        Paragraph("Good. " * 80, "note"),
        Row([Chart([Line([0, 1], [0, 1])]), faulted_map()]),
        Heading("A"),
        table,
    ]
    job = threading.Thread(target=save_report, args=(tmp_path / "report.pdf", "<b>x", blocks))
    job.start()
    job.join()
    pages, size = pdf_pages(tmp_path / "report.pdf")
    assert size == pytest.approx([210, 297], abs=0.5)
    assert len(pages) == 3
    assert sum(page.count("BT") for page in pages) > 2 * len(table)
