import subprocess
import sys
from pathlib import Path

import pytest

import environment
import system_packages

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="only Linux needs system packages")


def test_the_script_needs_nothing_but_the_standard_library():
    script = environment.ROOT / "packaging" / "bootstrap.py"
    usage = subprocess.check_output([sys.executable, "-S", "-E", script, "--help"], encoding="utf-8")
    assert all(task in usage for task in ("demo", "test", "check", "benchmark", "bundle", "pictures"))


@pytest.mark.parametrize("links_allowed", [True, False])
def test_the_link_folder_follows_the_source(links_allowed, tmp_path, monkeypatch):
    def refuse(*_, **__):
        raise OSError("a required privilege is not held")

    if not links_allowed:
        monkeypatch.setattr(Path, "symlink_to", refuse)
    for name in environment.SOURCE_FOLDERS:
        (tmp_path / name).mkdir()
    (tmp_path / "core" / "old.py").touch()
    environment.link_sources(tmp_path)
    (tmp_path / "core" / "old.py").rename(tmp_path / "core" / "new.py")
    environment.link_sources(tmp_path)
    assert [path.name for path in (tmp_path / ".links" / "interwell" / "core").iterdir()] == ["new.py"]


@pytest.fixture
def debian_without_a_library(monkeypatch):
    """Gives the commands that would have been run."""
    commands = []
    monkeypatch.setitem(system_packages.LIBRARIES, "libabsent.so.9", "libabsent9")
    monkeypatch.setattr(system_packages.shutil, "which", lambda name: name == "apt-get")
    monkeypatch.setattr(
        subprocess, "run", lambda command, **_: commands.append(command) or subprocess.CompletedProcess(command, 0)
    )
    return commands


@linux_only
def test_root_installs_what_is_missing(debian_without_a_library, monkeypatch):
    monkeypatch.setattr(system_packages.os, "geteuid", lambda: 0)
    system_packages.provide({"Xvfb": "xvfb"})
    update, install = debian_without_a_library
    assert "update" in update
    assert {"install", "libabsent9", "xvfb"} <= set(install)


@linux_only
def test_anyone_else_is_given_the_line_to_run(debian_without_a_library, monkeypatch):
    monkeypatch.setattr(system_packages.os, "geteuid", lambda: 1000)
    with pytest.raises(SystemExit, match=r"sudo apt-get update && sudo apt-get install -y .*libabsent9"):
        system_packages.provide({})
    assert debian_without_a_library == []
