"""Killing a process that imports, computes, saves and exports without end; run as a module, it is that process."""

import itertools
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path

import numpy as np

from interwell.core.formats.segy.reading import read_segy
from interwell.core.messages import message
from interwell.core.project.exporting import export
from interwell.core.project.importing.importer import import_files
from interwell.core.project.project import Project
from interwell.core.project.recipes.cubes.attribute_cube import AttributeCube
from tests.core.formats.segy.segy_files import cube_of

_ACTIVITIES = 4


def work_without_end(folder):
    def say(*words):
        print(*words, flush=True)

    project = Project(folder / "проект 1")
    for turn in itertools.count():
        say("doing", "importing")
        (seismic,) = import_files(project, [folder / f"seismic {turn % 2}.sgy"]).items.values()
        say("finished", seismic[0])
        say("doing", "computing")
        result = project.run(AttributeCube(seismic=seismic[0], attribute="envelope"))
        say("finished", result.id)
        say("doing", "saving")
        for _ in range(5):
            with project.edit(message("Rename")) as edit:
                edit.rename(result.id, f"Envelope {time.time_ns()}")
        say("doing", "exporting")
        export(project.contents.load(result.id), folder / "exported.sgy")


def kill_at_random_moments(folder, count):
    """Returns how many kills fell in each activity, and how many finished items were lost or changed."""
    cube, random = cube_of((40, 70)), np.random.default_rng(count)
    for number in (0, 1):
        export(cube, folder / f"seismic {number}.sgy")
    with Project.create(folder / "проект 1") as project:
        (seismic,) = import_files(project, [folder / "seismic 0.sgy"]).added
        result = project.run(AttributeCube(seismic=seismic, attribute="envelope"))
        envelope = project.contents.load(result.id).values[:]
    activities, lost = Counter(), 0
    for number in range(count):
        said = _run_and_kill(folder, number % _ACTIVITIES, random.random())
        activities[[word for kind, word in said if kind == "doing"][-1]] += 1
        with Project(folder / "проект 1") as project:
            contents = project.contents
            lost += sum(word not in contents for kind, word in said if kind == "finished")
            for item in contents.items:
                expected = envelope if item.recipe else cube.values
                lost += not np.array_equal(contents.load(item.id).values[:], expected, equal_nan=True)
            filled = {each.name for each in (project.folder / "data").iterdir() if any(each.iterdir())}
            assert filled == {item.revision for item in contents.items}
            with project.edit(message("Delete")) as edit:
                for item in contents.items[2:]:
                    edit.remove(item.id)
        lost += not np.array_equal(read_segy(folder / "exported.sgy").cube.values[:], envelope, equal_nan=True)
    return activities, lost


def _run_and_kill(folder, activity, share):
    """Lets it load its libraries in a first turn, times the activity in a second, and kills it so far in the third."""
    command = [sys.executable, "-m", "tests.core.project.store.kills", str(folder)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=Path(__file__).parents[4]) as child:
        said, starts = [], []
        try:
            while len(starts) <= 2 * _ACTIVITIES + activity:
                said.append(child.stdout.readline().split())
                assert said[-1], "the process ended by itself"
                if said[-1][0] == "doing":
                    starts.append(time.perf_counter())
            time.sleep(share * (starts[_ACTIVITIES + activity + 1] - starts[_ACTIVITIES + activity]))
        finally:
            child.kill()
        return said + [line.split() for line in child.stdout if line.endswith("\n")]


if __name__ == "__main__":
    work_without_end(Path(sys.argv[1]))
