"""Files in degrees, in feet and in other systems come into one frame."""

import numpy as np
import pyproj
import pytest

from interwell.core.errors import ProjectError
from interwell.core.formats.inputs import CommandFrame, read_cube, read_points, read_wells
from interwell.core.formats.options import ReadOptions
from interwell.core.formats.writing import write_file
from interwell.core.messages import message
from interwell.core.model import Frame, Head, Points, Polylines, Surface, Well
from interwell.core.project.exporting import export
from interwell.core.project.importing.importer import import_files
from interwell.core.project.project import Project
from interwell.core.project.reframing import convert_project, correct_source, declare_frame, require_system
from tests.core.formats.segy import segy_files
from tests.core.project.samples import LATTICE, Shift, counting, offer_shift

EAST, NORTH = (float(each) for each in segy_files.place(12, 203))
SLANTED = "Well,MD (ft),INC,AZI\nA,0,30,90\nA,2000,30,90\n"


def moved(x, y, source, target):
    return pyproj.Transformer.from_crs(source, target, always_xy=True).transform(x, y)


@pytest.fixture
def project(tmp_path):
    with Project.create(tmp_path / "project") as project:
        yield project


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "data").mkdir()
    return tmp_path / "data"


def saved(path, text):
    path.write_text(text)
    return path


def heads(folder, x=EAST, y=NORTH, titles="X,Y"):
    return saved(folder / "heads.csv", f"Well,{titles},KB (m)\nA,{x:.7f},{y:.7f},30\n")


def seismic(folder, flag=0, **more):
    return segy_files.patch(segy_files.write(folder / "seismic.sgy", **more), 3255, ">h", flag)


def bring(project, *paths, **options):
    summary = import_files(project, paths, options=dict.fromkeys(paths, ReadOptions(**options)))
    return " ".join(map(str, [*summary.notes, *summary.assumptions]))


def first(project, role):
    return project.contents.load(project.contents.references(role)[0])


def head(project):
    return first(project, "well").head.x, first(project, "well").head.y


def test_degrees_get_their_zone_and_a_note(project, folder):
    assert "UTM zone 43N" in bring(project, heads(folder, 73.412, 61.251, "Longitude,Latitude"))
    assert project.contents.frame == Frame("EPSG:32643")
    assert head(project) == pytest.approx(moved(73.412, 61.251, 4326, 32643), abs=0.01)
    project.undo()
    assert project.contents.frame == Frame()


def test_degrees_find_the_projection_of_the_seismic(project, folder):
    seismic(folder, fields=lambda number, *lines: {71: 1, 181: 13400000 + 25 * lines[0], 185: 6790000 + 25 * lines[1]})
    heads(folder, *moved(13400300, 6795075, 28413, 4326))
    assert "guessed" in bring(project, folder)
    assert project.contents.frame.crs == "EPSG:28413"
    assert head(project) == pytest.approx((13400300, 6795075), abs=0.1)


def test_small_local_coordinates_among_others_are_not_degrees(project, folder):
    seismic(folder, fields=lambda number, *lines: {71: 1, 181: 25 * (lines[0] - 10), 185: 25 * (lines[1] - 200)})
    heads(folder, 50.25, 75.125)
    bring(project, folder)
    assert (project.contents.frame, head(project)) == (Frame(), (50.25, 75.125))


def test_swapped_degrees_are_asked_about(project, folder):
    require_system(project, "EPSG:32631")
    assert "Swap" in bring(project, heads(folder, 58.441, 1.887))
    assert not project.contents.items


@pytest.mark.parametrize(
    "order", [("data",), ("seismic.sgy", "heads.csv", "dev.csv"), ("heads.csv", "dev.csv", "seismic.sgy")]
)
def test_the_seismic_says_feet_for_the_wells_on_it(project, folder, order):
    seismic(folder, flag=2), heads(folder), saved(folder / "dev.csv", SLANTED)
    for name in order:
        bring(project, folder if name == "data" else folder / name)
    assert project.contents.frame == Frame(None, "ft")
    assert first(project, "well").path.at(2000 * 0.3048)[0] == pytest.approx(EAST + 1000)


def test_a_command_settles_the_unit_alike(folder):
    frame = CommandFrame()
    read_cube(seismic(folder, flag=2), frame=frame)
    (well,), _ = read_wells(heads=[heads(folder)], deviation=[saved(folder / "dev.csv", SLANTED)], frame=frame)
    assert well.path.at(2000 * 0.3048)[0] == pytest.approx(EAST + 1000)


def test_a_command_never_maps_degrees(folder):
    table = saved(folder / "p.csv", "X,Y,Poro\n1.887,58.441,0.2\n1.912,58.452,0.1\n")
    points, _ = read_points(table, options=ReadOptions(crs="EPSG:23031", shared=True))
    np.testing.assert_allclose((points.x, points.y), moved([1.887, 1.912], [58.441, 58.452], 4326, 23031))


@pytest.mark.parametrize("titles", ["X (ft),Y (ft)", "X,Y"])
def test_heads_in_feet_land_on_seismic_in_metres(project, folder, titles):
    seismic(folder, flag=1), heads(folder, EAST / 0.3048, NORTH / 0.3048, titles)
    assert "converted from feet to metres" in bring(project, folder)
    assert head(project) == pytest.approx((EAST, NORTH), abs=0.01)


def test_a_flag_for_feet_yields_to_heads_that_say_metres(project, folder):
    seismic(folder, flag=2), heads(folder, titles="X (m),Y (m)")
    assert "said to be in feet" in bring(project, folder)
    assert project.contents.frame == Frame()
    assert first(project, "seismic").survey.x[2, 3] == pytest.approx(EAST, abs=0.01)


def test_metres_are_listed_as_an_assumption(project, folder):
    assert "X and Y were taken as metres." in bring(project, heads(folder))


def test_a_survey_turns_with_the_heads_that_it_comes_with(project, folder):
    require_system(project, "EPSG:32632")
    heads(folder, 660000, 6500000), saved(folder / "dev.csv", SLANTED)
    assert "azimuths were turned" in bring(project, folder, crs="EPSG:32631")
    end = first(project, "well").path.at(2000 * 0.3048)[:2]
    assert end == pytest.approx(moved(660304.8, 6500000, 32631, 32632), abs=0.2)


def test_an_exported_cube_brings_its_frame_back(project, folder):
    write_file(segy_files.cube_of(), folder / "cube.sgy", crs="EPSG:23031", map_unit="m")
    bring(project, folder)
    assert project.contents.frame == Frame("EPSG:23031")


def test_options_hold_for_a_folder(project, folder):
    saved(folder / "heads.csv", "Well,X,Y,KB\nA,512000,6123000,100\n")
    bring(project, folder, depth_unit="ft")
    assert first(project, "well").head.kb == pytest.approx(30.48)


def test_a_folder_that_gives_nothing_says_so(project, folder):
    saved(folder / "costs.csv", "Item,Price\nMud,12\nBits,40\n")
    told = bring(project, folder)
    assert told.startswith("Nothing was imported")
    assert "costs.csv was left out" in told


def test_declaring_moves_only_what_was_converted(project, folder):
    bring(project, heads(folder, *moved(EAST, NORTH, 23031, 4326)))
    bring(project, seismic(folder))
    declare_frame(project, Frame("EPSG:23031"))
    assert head(project) == pytest.approx((EAST, NORTH), abs=0.1)
    assert first(project, "seismic").survey.x[2, 3] == pytest.approx(EAST, abs=0.01)


def test_converting_moves_everything_and_can_be_undone(project, folder):
    seismic(folder), heads(folder)
    bring(project, folder, crs="EPSG:32631")
    samples = first(project, "seismic").values[:]
    convert_project(project, Frame("EPSG:32632"))
    cube, wanted = first(project, "seismic"), pytest.approx(moved(EAST, NORTH, 32631, 32632), abs=0.05)
    assert head(project) == wanted
    assert (cube.survey.x[2, 3], cube.survey.y[2, 3]) == wanted
    np.testing.assert_array_equal(cube.values[:], samples)
    project.undo()
    assert (project.contents.frame.crs, head(project)) == ("EPSG:32631", pytest.approx((EAST, NORTH)))


def test_a_wrong_answer_is_mended_from_the_files_own_numbers(project, folder):
    require_system(project, "EPSG:32631")
    bring(project, heads(folder, 1.887, 58.441))
    correct_source(project, project.contents.references("well"), Frame("EPSG:4230"))
    assert head(project) == pytest.approx(moved(1.887, 58.441, 4230, 32631), abs=0.05)


def test_a_script_neither_moves_nor_relabels_in_silence(project, folder):
    bring(project, heads(folder))
    with pytest.raises(ProjectError, match="does not seem"):
        require_system(project, "EPSG:28413")
    assert "unchanged" in str(require_system(project, "EPSG:32631")[0])
    assert require_system(project, "epsg:32631") == []
    with pytest.raises(ProjectError, match="convert it first"):
        require_system(project, "EPSG:23031")
    assert head(project) == pytest.approx((EAST, NORTH))


def test_a_project_that_stored_no_frame_has_the_unit_of_its_wells(project, folder):
    with project.edit(message("Add")) as edit:
        well = edit.add("B", Well("B", Head(EAST, NORTH, 10, "ft")))
    assert project.contents.frame == Frame(None, "ft")
    bring(project, heads(folder))
    with project.edit(message("Delete")) as edit:
        edit.remove(well)
    assert (project.contents.frame.map_unit, first(project, "well").head.map_unit) == ("ft", "ft")


def test_line_numbers_are_not_taken_for_coordinates(folder):
    path = segy_files.write(
        folder / "a.sgy", xy=(73, 77), fields=lambda number, *lines: dict(zip((181, 185), lines, strict=True))
    )
    segy_files.assert_holds(read_cube(path)[0].cube, segy_files.rectangle())


@pytest.mark.parametrize(
    ("card", "domain"),
    [("Depth min: -178.00 max: -100.00", "depth"), ("PSDM\nTime min: -178.00", "time"), ("Final PSDM stack", None)],
)
def test_the_header_shows_the_domain_or_the_user_is_asked(project, folder, card, domain):
    cards = "".join(f"C{number:2} {line.strip()}".ljust(80) for number, line in enumerate(card.split("\n"), 1))
    summary = import_files(project, [segy_files.patch(seismic(folder), 1, "3200s", cards.ljust(3200).encode("cp037"))])
    if domain:
        assert first(project, "seismic").survey.vertical.domain == domain
    else:
        assert [problem.option for problem in summary.failures.values()] == ["segy.domain"]


def test_seconds_of_arc_are_converted(project, folder):
    def in_seconds(number, *lines):
        longitude, latitude = moved(*segy_files.place(*lines), 32631, 4326)
        return {89: 2, 71: -1000, 181: round(longitude * 3.6e6), 185: round(latitude * 3.6e6)}

    bring(project, seismic(folder, fields=in_seconds))
    segy_files.assert_holds(first(project, "seismic"), segy_files.rectangle())


def test_the_wells_show_which_bytes_hold_the_map_coordinates(project, folder):
    seismic(folder, xy=(73, 77), fields=lambda number, *lines: {181: 2500 * lines[0], 185: 1250 * lines[1]})
    heads(folder)
    assert "bytes 73 and 77" in bring(project, folder)
    segy_files.assert_holds(first(project, "seismic"), segy_files.rectangle())


def test_a_later_file_may_be_in_the_system_that_the_project_was_in(project, folder):
    bring(project, seismic(folder), crs="EPSG:32631")
    convert_project(project, Frame("EPSG:32632"))
    bring(project, heads(folder))
    assert head(project) == pytest.approx(moved(EAST, NORTH, 32631, 32632), abs=0.01)


def test_results_move_with_the_project_and_go_out_of_date(project, monkeypatch):
    offer_shift(monkeypatch)
    with project.edit(message("Add")) as edit:
        grid = edit.add("Top", Surface(LATTICE, counting(3, 4)))
    result = project.run(Shift(grid=grid)).id
    convert_project(project, Frame(None, "ft"))
    assert project.contents.load(result).lattice.x_step == pytest.approx(LATTICE.x_step / 0.3048)
    assert project.contents.freshness(result) == "out_of_date"
    project.refresh()
    declare_frame(project, Frame())
    assert project.contents.freshness(result) == "out_of_date"


def test_heads_in_degrees_do_not_draw_a_cube_to_its_local_coordinates(project, folder):
    seismic(folder, fields=lambda number, *lines: {73: 2500 * lines[0], 77: 1250 * lines[1]})
    heads(folder, *moved(EAST, NORTH, 32631, 4326))
    bring(project, folder)
    segy_files.assert_holds(first(project, "seismic"), segy_files.rectangle())
    assert head(project) == pytest.approx((EAST, NORTH), abs=0.05)


def test_a_tracks_steps_show_that_it_is_in_feet(project, folder):
    rows = "".join(f"A,{md},{EAST + 0.6 * md},{NORTH},{0.8 * md}\n" for md in (0, 1000, 2000))
    bring(project, saved(folder / "path.csv", "Well,MD (ft),X,Y,TVDSS (ft)\n" + rows))
    assert project.contents.frame == Frame(None, "ft")


def test_a_track_without_measured_depths_is_as_long_as_the_map_unit_makes_it(project, folder):
    seismic(folder, flag=2)
    rows = "".join(f"A,{EAST + east},{NORTH},{down}\n" for east, down in ((0, 0), (0, 1000), (600, 1800)))
    saved(folder / "path.csv", "Well,X,Y,TVDSS (ft)\n" + rows)
    bring(project, folder)
    assert first(project, "well").track.md[-1] == pytest.approx(2000 * 0.3048)


def test_a_log_gives_the_unit_of_its_head(project, folder):
    header = f"~V\nVERS. 2.0:\n~W\nWELL. A:\nXCOORD.FT {EAST}:\nYCOORD.FT {NORTH}:\n~C\nDEPT.M :\nGR.API :\n"
    bring(project, saved(folder / "a.las", header + "~A\n100 50\n101 60\n"))
    assert (project.contents.frame, head(project)) == (Frame(None, "ft"), pytest.approx((EAST, NORTH)))


def test_degrees_that_no_projection_puts_among_the_data_are_still_converted(project, folder):
    seismic(folder, fields=lambda number, *lines: {71: 1, 181: 90_000_000 + 25 * lines[0], 185: 25 * lines[1]})
    heads(folder, -110.636, 55.557)
    assert "no known projection" in bring(project, folder)
    assert head(project) == pytest.approx(moved(-110.636, 55.557, 4326, 32612), abs=0.01)


def test_degrees_find_a_state_plane_in_feet(project, folder):
    east, north = (round(each) for each in moved(-106.205, 43.282, 4326, 3737))
    seismic(
        folder,
        flag=2,
        fields=lambda number, *lines: {71: 1, 181: east + 110 * lines[0], 185: north + 110 * (lines[1] - 200)},
    )
    heads(folder, -106.205, 43.282, "Longitude,Latitude")
    bring(project, folder)
    assert project.contents.frame.map_unit == "ft"
    assert head(project) == pytest.approx((east, north), abs=10)


def test_a_place_that_a_log_only_mentions_leaves_the_record_of_the_head(project, folder):
    bring(project, heads(folder, *moved(EAST, NORTH, 32631, 4326)))
    header = f"~V\nVERS. 2.0:\n~W\nWELL. A:\nXCOORD.M {EAST + 3}:\nYCOORD.M {NORTH}:\n~C\nDEPT.M :\nGR.API :\n"
    bring(project, saved(folder / "a.las", header + "~A\n100 50\n101 60\n"))
    assert [item.source_frame for item in project.contents.items] == [Frame("EPSG:4326")]


@pytest.mark.parametrize("extension", ["geojson", "shp"])
@pytest.mark.parametrize("role", ["points", "lines"])
def test_gis_files_are_converted_from_the_system_that_they_carry(project, folder, extension, role):
    x, y = EAST + np.array([0.0, 900, 300]), NORTH + np.array([0.0, 100, 700])
    data = Points(x, y, np.array([0.1, 0.2, 0.3]), "Poro") if role == "points" else Polylines((np.c_[x, y],))
    export(data, folder / f"a.{extension}", frame=Frame("EPSG:23031"))
    require_system(project, "EPSG:32631")
    bring(project, folder)
    found = first(project, role)
    places = (found.x, found.y) if role == "points" else found.lines[0][:, :2].T
    np.testing.assert_allclose(places, moved(x, y, 23031, 32631), rtol=0, atol=0.5)


def test_seismic_in_another_zone_after_logs_in_degrees_is_named_and_mended_in_one_step(project, folder):
    longitude, latitude = moved(EAST, NORTH, 32631, 4326)
    header = f"~V\nVERS. 2.0:\n~W\nWELL. A:\nLONG.DEG {longitude:.7f}:\nLATI.DEG {latitude:.7f}:\n"
    bring(project, saved(folder / "a.las", header + "~C\nDEPT.M :\nGR.API :\n~A\n100 50\n101 60\n"))
    east, north = (round(each) for each in moved(longitude, latitude, 4326, 32632))
    cube = seismic(folder, fields=lambda number, *lines: {71: 1, 181: east + 25 * lines[0], 185: north + 25 * lines[1]})
    notes = bring(project, cube)
    assert "Far from the seismic: A." in notes and "seismic.sgy names no coordinate system" in notes
    declare_frame(project, Frame("EPSG:32632"))
    assert head(project) == pytest.approx((east, north), abs=1)
    assert "names no coordinate system" not in bring(project, heads(folder, east, north))


@pytest.mark.parametrize("system", [23031, 32632, 28992])
def test_heads_that_replace_degrees_stay_when_their_system_is_named(project, folder, system):
    for name in "AB":
        header = f"~V\nVERS. 2.0:\n~W\nWELL. {name}:\nLONG.DEG 5.903:\nLATI.DEG 52.407:\n"
        saved(folder / f"{name}.las", header + "~C\nDEPT.M :\nGR.API :\n~A\n100 50\n101 60\n")
    bring(project, folder)
    place = moved(5.903, 52.407, 4326, system)
    assert "heads.csv names no coordinate system" in bring(project, heads(folder, *place))
    declare_frame(project, Frame(f"EPSG:{system}"))
    wells = [project.contents.load(each) for each in project.contents.references("well")]
    np.testing.assert_allclose([(well.head.x, well.head.y) for well in wells], [place] * 2, rtol=0, atol=5)
