"""`interwell cube`, read back with segyio."""

import json
import shutil

import numpy as np
import pytest
import segyio

from interwell.app.cli.main import main
from interwell.core.demo.field import small_field
from interwell.core.demo.files import write_field
from tests.core.cubes.building import Job, cube
from tests.core.cubes.reference_fields import Channels, read_cube, teapot_blind_rmse

FIELD = small_field()


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("поле")
    write_field(FIELD, folder)
    return folder


def command(files, out, *more, **changes):
    flags = {
        "seismic": [files / "Seismic.sgy"],
        "logs": sorted((files / "Logs").iterdir()),
        "heads": [files / "Well heads.csv"],
        "checkshots": [files / "Checkshots.csv"],
        "deviation": [files / "Deviation.csv"],
        "curve": ["phie"],
        "out": [out],
    } | changes
    words = [word for flag, values in flags.items() if values for word in (f"--{flag}", *values)]
    return main(map(str, ["cube", *words, "--horizon", files / "Top.xyz", "--horizon", files / "Base.xyz", *more]))


def test_the_command_writes_what_its_contract_promises(files, tmp_path, capsys):
    assert command(files, tmp_path, "--method", "published", "--window", 24, "--threads", 1) == 0
    written = {path.name for path in tmp_path.iterdir()}
    assert written == {"property.sgy", "unknown.sgy", "error.sgy", "report.json", "time_depth.csv"}
    expected = Job.on(FIELD).build(method="published", window=24.0)
    for part in ("property", "unknown", "error"):
        with segyio.open(tmp_path / f"{part}.sgy") as made, segyio.open(files / "Seismic.sgy") as given:
            for name in ("ilines", "xlines", "samples"):
                np.testing.assert_array_equal(getattr(made, name), getattr(given, name))
            assert np.isfinite(segyio.tools.cube(made)).all()
        assert np.nanmean(np.abs(read_cube(tmp_path / f"{part}.sgy") - cube(expected, part))) < 1e-3
    report = json.loads((tmp_path / "report.json").read_text("utf-8"))
    assert (
        report["model"]["window"] == 24 and len(report["well_scores"]) == 6 and "W-06" in report["borrowed_checkshots"]
    )
    assert capsys.readouterr().out.strip() == report["verdict"]


def test_further_outputs_and_a_subvolume(files, tmp_path):
    lines = FIELD.seismic.survey.inlines[3:9]
    more = "--weights", "--facies", "--tables", "--extras", "multiplier", "--top", files / "Top.xyz"
    assert command(files, tmp_path, *more, "--inlines", lines[0], lines[-1], logs=[files / "Logs"]) == 0
    with segyio.open(tmp_path / "facies.sgy") as facies:
        assert facies.ilines.tolist() == lines.tolist() and set(np.unique(segyio.tools.cube(facies))) == {
            -999.25,
            *range(6),
        }
    total = sum(read_cube(tmp_path / f"weight_{number}.sgy") for number in range(1, 7))
    np.testing.assert_allclose(total[np.isfinite(read_cube(tmp_path / "property.sgy"))], 1, atol=1e-5)
    assert (tmp_path / "multiplier.sgy").exists() and (tmp_path / "blind_logs.csv").exists()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"curve": ["GR"]}, "curve GR"),
        ({"checkshots": []}, "no well has checkshots"),
        ({"window": ["-4"]}, "Window: -4 cannot be used"),
        ({"method": ["distance"], "blend": ["0.5"]}, "--blend needs --method auto"),
    ],
)
def test_mendable_input_exits_with_2_and_writes_nothing(files, tmp_path, capsys, changes, words):
    assert command(files, tmp_path, **changes) == 2
    assert words in capsys.readouterr().err and not list(tmp_path.iterdir())


def test_a_cut_seismic_is_named_and_an_input_is_never_overwritten(files, tmp_path, capsys):
    (tmp_path / "cut.sgy").write_bytes((files / "Seismic.sgy").read_bytes()[:-1000])
    assert command(files, tmp_path, seismic=[tmp_path / "cut.sgy"]) == 2
    assert "cut.sgy" in capsys.readouterr().err
    assert command(files, tmp_path, seismic=[shutil.copy(files / "Seismic.sgy", tmp_path / "property.sgy")]) == 2
    assert "is an input" in capsys.readouterr().err


def test_channels_with_six_wells(tmp_path):
    channels = Channels()
    made = channels.build(tmp_path, 6)
    assert channels.zone.rmse(made["property"]) <= 0.62 * channels.plain_rmse(6)
    assert 0.7 <= channels.zone.coverage(made["property"], made["error"]) <= 0.9
    assert channels.zone.ranking(made["property"], made["error"]) >= 0.2


def test_teapot_blind_as_published(tmp_path):
    assert teapot_blind_rmse(tmp_path, "--method", "published", "--window", 84) <= 0.100
