import subprocess
import sys

from PySide6.QtGui import QImage


def self_test(*arguments, before="pass"):
    """In a process of its own, since it takes charge of the application."""
    script = f"{before}; import sys; from interwell.app.cli.main import main; sys.exit(main())"
    command = [sys.executable, "-X", "utf8", "-c", script, "self-test", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8")


def test_it_passes_here_and_leaves_the_users_settings_alone(qapp, tmp_path, own_user_folders):
    ended = self_test("--picture", tmp_path / "view.png")
    assert ended.returncode == 0, ended.stderr
    assert ended.stdout.count("done in") == 6
    assert QImage(str(tmp_path / "view.png")).width() > 1000
    assert not list(own_user_folders.rglob("Interwell.*"))


def test_it_fails_when_nothing_is_drawn_in_3d(qapp):
    ended = self_test(before="from interwell.views.view3d import renderer; renderer._with_lines = lambda scene: ()")
    assert ended.returncode == 2
    assert "3D view stays empty" in ended.stderr


def test_it_fails_when_a_library_for_reading_files_is_missing():
    ended = self_test(before="import sys; sys.modules['dlisio'] = None")
    assert ended.returncode != 0
    assert ended.stdout.endswith("GIS files… failed\n")
