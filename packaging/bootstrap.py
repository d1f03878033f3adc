"""Set Interwell up on a machine that has only Python, and run one task.

demo       make a synthetic field and open the window on it; with no screen, save a picture of the window
test       run the tests; further arguments go to pytest
check      run ruff, mypy and the import contract
benchmark  run the benchmarks beside their peers; further words choose among them
bundle     build the one-folder application in dist/ and run its self-test
pictures   remake the manual's pictures
"""

import argparse
import os
import subprocess
import sys
from collections.abc import Callable, Mapping
from contextlib import ExitStack
from pathlib import Path

if sys.version_info < (3, 11):  # noqa: UP036 - older versions must get this far
    sys.exit("Interwell needs Python 3.11 or later, and this is " + sys.version.split()[0] + ".")

import environment
import system_packages
from environment import ROOT, program
from virtual_screen import has_screen, virtual_screen

Arguments = list[str]

# Each test process compiles the kernels and loads Qt and VTK, so more of them gain little.
MOST_TEST_PROCESSES = 4


def demo(arguments: Arguments) -> int:
    set_up([], screen=not has_screen())
    command = [program("interwell"), "demo", ROOT / "demo", *arguments]
    if has_screen():
        return run(command)
    picture = ROOT / "demo" / "window.png"
    status = run_unseen([*command, "--picture", picture])
    if status == 0:
        print(f"This machine has no screen, so a picture of the window was saved: {picture}")
    return status


def test(arguments: Arguments) -> int:
    """On Linux each test process gets a screen of its own, so that windows do not take each other's focus."""
    set_up(["test", "cluster"], programs={"git": "git"})
    pytest = [program("python"), "-m", "pytest"]
    if sys.platform != "linux":
        return run([*pytest, *arguments])
    processes = min(len(os.sched_getaffinity(0)), MOST_TEST_PROCESSES)
    with ExitStack() as stack:
        screens = [stack.enter_context(virtual_screen()) for _ in range(processes)]
        displays = {"INTERWELL_TEST_DISPLAYS": " ".join(screen["DISPLAY"] for screen in screens)}
        return run([*pytest, "-n", str(processes), "--dist", "loadfile", *arguments], screens[0] | displays)


def check(arguments: Arguments) -> int:
    set_up(["test", "cluster"], screen=False)
    statuses = [
        run([program("ruff"), "check"]),
        run([program("ruff"), "format", "--check"]),
        run([program("lint-imports"), "--no-logo"], {"PYTHONPATH": str(ROOT / ".links")}),
        run([program("mypy"), *arguments]),
    ]
    return int(any(statuses))


def benchmark(arguments: Arguments) -> int:
    set_up(["test", "cluster", "benchmark"])
    return run_unseen([program("python"), "-m", "tests.benchmarks", *arguments])


def bundle(arguments: Arguments) -> int:
    set_up(["bundle", "cluster"], programs={"objdump": "binutils"})
    return run_unseen([program("python"), ROOT / "packaging" / "bundle.py", *arguments])


def pictures(arguments: Arguments) -> int:
    set_up(["pictures"])
    return run_unseen([program("python"), ROOT / "packaging" / "pictures.py", *arguments])


def set_up(extras: list[str], *, screen: bool = True, programs: Mapping[str, str] | None = None) -> None:
    system_packages.provide({**({"Xvfb": "xvfb"} if screen else {}), **(programs or {})})
    environment.prepare(extras)
    environment.link_sources()


def run(command: list[str | Path], variables: Mapping[str, str] | None = None) -> int:
    return subprocess.run(command, cwd=ROOT, env={**os.environ, **(variables or {})}).returncode


def run_unseen(command: list[str | Path]) -> int:
    """Run on a virtual screen where there can be one."""
    if sys.platform != "linux":
        return run(command)
    with virtual_screen() as screen:
        return run(command, screen)


TASKS: dict[str, Callable[[Arguments], int]] = {
    task.__name__: task for task in (demo, test, check, benchmark, bundle, pictures)
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("task", choices=TASKS)
    parser.add_argument("arguments", nargs=argparse.REMAINDER)
    options = parser.parse_args()
    try:
        return TASKS[options.task](options.arguments)
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
