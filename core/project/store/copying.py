"""Saving a copy of a project."""

import secrets
import shutil
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ...files import explained, is_link, replace_patiently
from ...limits import require_disk
from ...progress import Progress
from .manifest import Item, Manifest
from .revisions import DATA_NAME, Revisions
from .store import write_project


def copy_project(source: Revisions, manifest: Manifest, folder: Path, progress: Progress) -> list[Item]:
    """Copy the live items into a new project, and return those whose data is not whole there.

    The data is gathered in a hidden folder, so that a copy which is cut short is no project.
    """
    live = {item.revision: manifest.records[item.revision] for item in manifest.items}
    files = [path for revision in live for path in _plain_files(source.folder / revision)]
    with explained(source.folder):
        require_disk(folder, sum(path.stat().st_size for path in files))
    target, staging = Revisions(folder), folder / f".draft-{secrets.token_hex(4)}"
    try:
        for done, path in enumerate(files):
            _copy_if_readable(path, staging / path.relative_to(source.folder))
            progress.report((done + 1) / len(files))
        with explained(folder):
            if target.folder.exists():
                for revision in staging.glob("*"):
                    replace_patiently(revision, target.folder / revision.name)
            elif files:
                replace_patiently(staging, folder / DATA_NAME)
    finally:
        shutil.rmtree(staging, ignore_errors=True)
    write_project(folder, Manifest(live, manifest.settings))
    return [item for item in manifest.items if not target.is_whole(item)]


def _copy_if_readable(path: Path, target: Path) -> None:
    """A file that cannot be read costs only its own item; a target that cannot be written stops the copy."""
    with explained(target):
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            shutil.copyfile(path, target)
        except OSError as error:
            if error.filename is None or Path(error.filename) != path:
                raise


def _plain_files(place: Path) -> Iterator[Path]:
    """Links are left behind."""
    with suppress(OSError):
        if is_link(place):
            return
        if place.is_dir():
            for path in list(place.iterdir()):
                yield from _plain_files(path)
        elif place.is_file():
            yield place
