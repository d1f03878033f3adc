"""Random work and random mishaps, checked against a plain record of what the user has."""

import itertools
import os
import random
import shutil
from collections import Counter
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest

from interwell.core.messages import message
from interwell.core.model import Surface, SurfaceStack
from interwell.core.project.project import Project
from tests.core.project.samples import LATTICE, Shift, offer_shift

LISTS = ("interwell.json", "interwell.spare.json")
STEP = message("A step")


class Killed(BaseException):
    pass


def survive_mishaps(folder, sequences, steps=30, first_seed=0, opener=Project):
    """Returns how often each thing happened. Raises AssertionError, with the seed, if an item is lost or changed."""
    happened = Counter()
    with pytest.MonkeyPatch.context() as patch:
        offer_shift(patch)
        # Waiting for the disk would take most of the time, and a kill leaves the system's cache whole.
        patch.setattr(os, "fsync", lambda _: None)
        for seed in range(first_seed, first_seed + sequences):
            user = User(folder / str(seed), random.Random(seed), opener)
            try:
                for _ in range(steps):
                    user.take_a_step()
                user.finish()
            except Exception as error:
                raise AssertionError(f"seed {seed}, after {user.log}: {error!r}") from error
            finally:
                user.project.close()
            shutil.rmtree(user.folder)
            happened += Counter(user.log) + Counter(sequences=1, steps=steps)
    return happened


class User:
    """`has` is a list of (name, value, input's name or None), and a setting. Every name is used only once."""

    def __init__(self, folder, chance, opener):
        self.folder, self.chance, self.opener = folder, chance, opener
        self.project, self.numbers = Project.create(folder), itertools.count(20)
        self.has, self.past, self.future = ([], None), [], []
        self.backups, self.log = [], []

    def take_a_step(self):
        self.backups.append((self.folder / LISTS[0]).read_bytes() if (self.folder / LISTS[0]).exists() else b"")
        roll = self.chance.random()
        if roll < 0.6:
            self.work()
        elif roll < 0.76:
            self.be_killed()
        elif roll < 0.86:
            self.spoil_lists()
            self.project.catch_up()
        elif roll < 0.98:
            self.project.close()
            self.spoil_lists()
            self.reopen()
        else:
            self.keep_only_the_data()
        assert self.found() == self.has

    def finish(self):
        """Deleted and unfinished data must not pile up, either."""
        self.project.close()
        self.reopen()
        assert self.found() == self.has
        assert sum(any(each.iterdir()) for each in self.folder.glob("data/*")) == len(self.has[0])

    def found(self):
        contents, rows = self.project.contents, []
        for item in contents.items:
            (value,) = np.unique(contents.load(item.id).values[:])
            rows.append((item.name, value, contents.recipe(item.id).by if item.recipe else None))
        return rows, contents.settings.get("datum")

    def plan(self):
        """A piece of work: its name, how to do it, and what the user then has."""
        (rows, datum), number, project = self.has, next(self.numbers), self.project
        name, ids = f"item {number}", {item.name: item.id for item in project.contents.items}
        what = self.chance.choice(
            ["import", "run", "run", "rerun", "replace", "rename", "delete", "delete", "undo", "undo", "redo", "set"]
        )
        if what in ("undo", "redo") and (states := self.past if what == "undo" else self.future):
            return what, getattr(project, what), states[-1]
        if what == "set":
            return what, self.editing(lambda edit: edit.set_setting("datum", number)), (rows, number)
        row = self.chance.choice(rows) if rows else None
        grids = [each for each in rows if project.contents.role(ids[each[0]]) == "surface"]

        def with_row(*new):
            return [kept for each in rows for kept in (new if each is row else [each])], datum

        if what == "delete" and row:
            return what, self.editing(lambda edit: edit.remove(ids[row[0]])), with_row()
        if what == "rename" and row:
            return what, self.editing(lambda edit: edit.rename(ids[row[0]], name)), with_row((name, *row[1:]))
        if what == "replace" and row in grids:
            change = self.editing(lambda edit: edit.replace(ids[row[0]], grid(number)))
            return what, change, with_row((row[0], number, None))
        if what in ("run", "rerun") and grids:
            source = self.chance.choice(grids)
            recipe, made = Shift(grid=ids[source[0]], by=number), (source[1] + number, number)
            if what == "rerun" and row[2]:
                return what, lambda: project.run(recipe, replacing=ids[row[0]]), with_row((row[0], *made))
            return "run", lambda: project.run(recipe, name=name), ([*rows, (name, *made)], datum)
        stack = SurfaceStack(LATTICE, np.full((1, *LATTICE.shape), -number, np.float32))
        change = self.editing(lambda edit: (edit.add(name, grid(number)), edit.add(f"{name}s", stack)))
        return "import", change, ([*rows, (name, number, None), (f"{name}s", -number, None)], datum)

    def editing(self, change):
        def do():
            with self.project.edit(STEP) as edit:
                change(edit)

        return do

    def work(self):
        what, do, after = self.plan()
        self.log.append(what)
        do()
        if what == "undo":
            self.past, self.future = self.past[:-1], [*self.future, self.has]
        else:
            self.past, self.future = [*self.past, self.has], self.future[:-1] if what == "redo" else []
        self.has = after

    def be_killed(self):
        """In an edit, which then happens whole or not at all; or while closing, or while opening after a mishap."""
        _, do, after = self.plan()
        if (roll := self.chance.random()) < 0.15:
            do, after = self.project.close, self.has
        elif roll < 0.3:
            self.project.close()
            self.spoil_lists()
            do, after = self.reopen, self.has
        with dying_at(int(self.chance.expovariate(1 / 12)), self.chance) as died:
            do()
        self.log.append("kill within" if died else "kill after")
        self.project._release()
        if self.chance.random() < 0.5:
            self.spoil_lists()
        self.reopen()
        if not died or self.found() != self.has:
            self.has = after

    def spoil_lists(self):
        for name in self.chance.choice([LISTS[:1], LISTS[1:], LISTS, LISTS]):
            path, old = self.folder / name, self.chance.choice(self.backups)
            what = self.chance.choice(["lose", "damage", "roll back", "roll back", "conflict"])
            self.log.append(what)
            if what == "lose":
                path.unlink(missing_ok=True)
                continue
            if what == "conflict" and path.exists():
                path.rename(self.folder / f"interwell (copy {next(self.numbers)}).json")
            path.write_bytes(old[: self.chance.randrange(len(old) + 1)] if what == "damage" else old)

    def keep_only_the_data(self):
        if self.has[0]:
            self.log.append("lose all but the data")
            self.project.close()
            shutil.rmtree(self.folder / "interwell.journal")
            for path in self.folder.glob("*.json"):
                path.unlink()
            # With the journal goes the record of what was erased, so an older list would name those items again.
            self.backups = []
            self.reopen()

    def reopen(self):
        self.past, self.future = [], []
        self.project = self.opener(self.folder)


def grid(value):
    return Surface(LATTICE, np.full(LATTICE.shape, float(value)))


@contextmanager
def dying_at(allowed, chance):
    """From one change of the disk on, none is made, not even to clean up. A file being written is cut short."""
    died, changes = [], itertools.count()

    def mortal(function, writes=lambda *_, **__: True):
        def call(*arguments, **options):
            if writes(*arguments, **options) and next(changes) >= allowed:
                if not died and function is sync and os.fstat(arguments[0]).st_mode & 0o100000:
                    os.ftruncate(arguments[0], chance.randrange(os.fstat(arguments[0]).st_size + 1))
                died.append(True)
                raise Killed
            return function(*arguments, **options)

        return call

    sync = os.fsync
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Path, "open", mortal(Path.open, lambda _, mode="r", *__, **___: mode not in ("r", "rb")))
        for owner, names in ((Path, ("mkdir", "replace", "unlink", "rmdir")), (os, ("fsync",)), (shutil, ("rmtree",))):
            for name in names:
                patch.setattr(owner, name, mortal(getattr(owner, name)))
        try:
            yield died
        except Killed:
            return
