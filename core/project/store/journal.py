"""The folder in which every step is committed as a file of its own.

A new file with a random name is held by no virus scanner, conflicts with nothing on another machine, and is not
replaced when a backup is put back. One that is cut short is not valid JSON, and so is a step that never happened.
"""

import os
import secrets
from contextlib import suppress
from pathlib import Path

from ...files import explained, require_no_link, sync_folder
from .manifest import DamagedManifestError, Manifest, read_manifest
from .merging import merged

JOURNAL_NAME = "interwell.journal"
# A judgement: so many small files are read in a moment, even over a network.
_MOST_STEPS = 32


class Journal:
    """Reads all steps, adds one, and folds many into one."""

    def __init__(self, project_folder: Path) -> None:
        self.folder = project_folder / JOURNAL_NAME
        require_no_link(self.folder)
        self._known: set[Path] = set()

    def files(self) -> list[Path]:
        """The steps that are there, whole or not."""
        return sorted(self.folder.glob("*.json"))

    def read(self) -> Manifest:
        """All whole steps, merged."""
        steps = {}
        for path in self.files():
            with suppress(DamagedManifestError):
                steps[path] = read_manifest(path)
        self._known = set(steps)
        return merged(*steps.values())

    def append(self, step: Manifest) -> Path:
        """Commit a step, and wait until it is on the disk."""
        path = self.folder / f"{secrets.token_hex(8)}.json"
        with explained(path):
            self.folder.mkdir(exist_ok=True)
            try:
                with path.open("xb") as stream:
                    stream.write(step.as_json())
                    stream.flush()
                    os.fsync(stream.fileno())
            except OSError:
                with suppress(OSError):
                    path.unlink()
                raise
        sync_folder(self.folder)
        self._known.add(path)
        return path

    def compact(self, whole: Manifest) -> None:
        """If the steps are many, put `whole`, which must include those that were read or written, in their place."""
        if len(self._known) > _MOST_STEPS:
            folded = set(self._known)
            self._known = {self.append(whole)}
            for path in folded:
                with suppress(OSError):
                    path.unlink()

    def keep_damaged(self, path: Path) -> None:
        """Keep the bytes of a manifest that is about to be replaced, since a person may still read names in them."""
        with suppress(OSError):
            if not path.is_symlink() and path.is_file() and path.stat().st_size:
                self.folder.mkdir(exist_ok=True)
                path.replace(self.folder / f"damaged-{secrets.token_hex(4)}.txt")
