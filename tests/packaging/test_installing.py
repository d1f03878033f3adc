"""What a user gets from pip, as opposed to the checkout that every other test runs in."""

import ast
import os
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
import zipfile
from importlib.metadata import packages_distributions, requires
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from environment import PINS, ROOT, SOURCE_FOLDERS

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
WITHOUT_DOWNLOADS = ["--no-deps", "--no-index", "--no-build-isolation", "--no-cache-dir"]
LAS = "~V\nVERS. 2.0:\nWRAP. NO:\n~W\nNULL. -999.25:\nWELL. W-1:\n~C\nDEPT.M:\nPORO.V/V:\n~A\n10 0.1\n11 0.3\n"


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A copy, because building leaves files behind."""
    folder = tmp_path_factory.mktemp("source")
    for name in SOURCE_FOLDERS:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__", ".*"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    return folder


@pytest.fixture(scope="module")
def wheel(source, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    subprocess.run([*PIP, "wheel", *WITHOUT_DOWNLOADS, "--wheel-dir", folder, source], check=True)
    return next(folder.glob("*.whl"))


@pytest.fixture
def git_url(source):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], [*author, "commit", "-m", "All"]):
        subprocess.run(["git", *command], cwd=source, check=True, capture_output=True)
    return f"git+{source.as_uri()}"


def test_the_wheel_holds_every_module_and_resource_and_nothing_else(source, wheel):
    files = (path for name in SOURCE_FOLDERS for path in (source / name).rglob("*") if path.is_file())
    with zipfile.ZipFile(wheel) as archive:
        held = {name for name in archive.namelist() if ".dist-info/" not in name}
    assert held == {f"interwell/{path.relative_to(source).as_posix()}" for path in files}


@pytest.mark.parametrize("origin", ["wheel", "git_url"])
def test_pip_gives_a_working_command_outside_the_checkout(origin, request, tmp_path):
    programs = environment_borrowing_our_libraries(tmp_path / "environment")
    python = shutil.which("python", path=programs)
    install = [python, *PIP[1:], "install", *WITHOUT_DOWNLOADS, "--no-compile", "--ignore-installed"]
    subprocess.run([*install, request.getfixturevalue(origin)], check=True, cwd=tmp_path)
    (tmp_path / "well.las").write_text(LAS, "utf-8")

    def output_of(*command):
        variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        return subprocess.check_output(command, cwd=tmp_path, env=variables, encoding="utf-8")

    assert "PORO" in output_of(shutil.which("interwell", path=programs), "info", "well.las", "--json")
    probe = (
        "from interwell.app import language; from interwell.core.messages import tr;"
        "language.install_language('ru'); print(tr('Wells') != 'Wells', language.__file__)"
    )
    translated, place = output_of(python, "-X", "utf8", "-c", probe).strip().split(" ", 1)
    assert translated == "True"
    assert Path(place).is_relative_to(tmp_path)


def test_every_package_that_is_needed_is_pinned_to_a_version_that_is_allowed():
    lines = [line for line in PINS.read_text("utf-8").splitlines() if not line.startswith("#")]
    pins = {canonicalize_name(pin.name): pin for pin in map(Requirement, lines)}
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = [line for extra in project["optional-dependencies"].values() for line in extra]
    indirect = [line for direct in project["dependencies"] for line in requires(Requirement(direct).name) or ()]
    for needed in map(Requirement, [*project["dependencies"], *extras, *indirect]):
        if needed.marker is None or needed.marker.evaluate({"extra": ""}):
            (exact,) = pins[canonicalize_name(needed.name)].specifier
            assert exact.operator == "==" and exact.version in needed.specifier, needed


def test_the_dependencies_are_exactly_what_the_source_imports():
    trees = (ast.parse(path.read_bytes()) for name in SOURCE_FOLDERS for path in (ROOT / name).rglob("*.py"))
    nodes = [node for tree in trees for node in ast.walk(tree)]
    modules = {alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names}
    modules |= {node.module for node in nodes if isinstance(node, ast.ImportFrom) and not node.level}
    libraries = {module.partition(".")[0] for module in modules} - sys.stdlib_module_names
    owners = packages_distributions()
    imported = {canonicalize_name(owners[library][0]) for library in libraries - {"dask", "distributed"}}
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    # dask is an extra, and of qtawesome only a font is read.
    assert {canonicalize_name(Requirement(line).name) for line in declared} == imported | {"qtawesome"}


def environment_borrowing_our_libraries(folder):
    """A listed folder's own .pth files are not read, so the libraries come along and the editable checkout does not."""
    venv.create(folder, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": str(folder), "platbase": str(folder)})
    Path(paths["purelib"], "libraries.pth").write_text(sysconfig.get_path("purelib"), "utf-8")
    return paths["scripts"]
