"""The write-once folders under `data/`, one for each revision of an item."""

import re
import secrets
import shutil
import zipfile
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ...errors import ProjectError
from ...files import explained
from ...limits import require_disk
from ...model import Cube, Data, Lattice, Samples, SurfaceStack, Survey
from ...progress import Progress
from ...workers import Workers
from .archive import read_archive, write_archive
from .chunked import ChunkedArray, copy_cube
from .chunked_layout import Chunks, cube_chunks, stack_chunks
from .encoding import decode, encode
from .manifest import TOKEN

ONLY_PART = "data"
"""The key under which imported data is stored."""
_REPORT = "report.zip"


def new_token() -> str:
    return secrets.token_hex(8)


class Draft:
    """A revision being written. It is also the `Allocate` of the job that fills it."""

    def __init__(self, data_folder: Path) -> None:
        self.revision = new_token()
        self._folder = data_folder / self.revision
        self._allocated: dict[str, ChunkedArray] = {}
        with explained(self._folder):
            self._folder.mkdir(parents=True)

    def cube(self, part: str, survey: Survey) -> Samples:
        return self._allocate(part, survey.shape, cube_chunks(survey.shape))

    def stack(self, part: str, lattice: Lattice, count: int) -> Samples:
        shape = (count, *lattice.shape)
        return self._allocate(part, shape, stack_chunks(shape))

    def write(self, part: str, data: Data, progress: Progress) -> None:
        """Store one part; samples that are not here yet are copied in."""
        if isinstance(data, Cube | SurfaceStack):
            if data.values is not self._allocated.get(part):
                self._copy_samples(part, data, progress)
            self._allocated.pop(part).finish()
        write_archive(self._folder / f"{part}.npz", *encode(data))

    def write_report(self, report: Mapping[str, Any]) -> None:
        write_archive(self._folder / _REPORT, dict(report), {})

    def drop_scratch(self) -> None:
        """Remove room that a job asked for and did not hand back as a part."""
        for part in self._allocated:
            shutil.rmtree(self._folder / f"{part}.zarr", ignore_errors=True)

    def discard(self) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)

    def _allocate(self, part: str, shape: tuple[int, int, int], chunks: Chunks) -> Samples:
        require_disk(self._folder, 4 * shape[0] * shape[1] * shape[2])
        self._allocated[part] = ChunkedArray.create(self._folder / f"{part}.zarr", shape, chunks)
        return self._allocated[part]

    def _copy_samples(self, part: str, data: Cube | SurfaceStack, progress: Progress) -> None:
        if isinstance(data, Cube):
            copy_cube(data.values, self.cube(part, data.survey), Workers(), progress)
            return
        target = self.stack(part, data.lattice, len(data))
        for index in range(len(data)):
            target[index] = data.values[index]
            progress.report((index + 1) / len(data))


class Revisions:
    """Reads revisions, starts new ones, and clears away those that nothing refers to."""

    def __init__(self, project_folder: Path) -> None:
        self._folder = project_folder / "data"
        if _is_link(self._folder):
            raise ProjectError("{path} is a link to another place. Put the folder itself there.", path=self._folder)

    def draft(self) -> Draft:
        return Draft(self._folder)

    def read(self, revision: str, part: str, name: str) -> Data:
        with self._reading(revision, f"{part}.npz", name) as path:
            return decode(*read_archive(path), lambda: ChunkedArray.open(path.with_suffix(".zarr")))

    def read_report(self, revision: str, name: str) -> dict[str, Any]:
        with self._reading(revision, _REPORT, name) as path:
            return dict(read_archive(path)[0])

    def copy_to(self, project_folder: Path, revisions: Collection[str], progress: Progress) -> None:
        """Copy these revisions into another project folder. Links are left behind."""
        folders = [self._folder / revision for revision in revisions if not _is_link(self._folder / revision)]
        files = [path for folder in folders for path in _plain_files(folder)]
        require_disk(project_folder, sum(path.stat().st_size for path in files))
        for done, path in enumerate(files):
            target = project_folder / "data" / path.relative_to(self._folder)
            with explained(target):
                target.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, target)
            progress.report((done + 1) / len(files))

    def keep_only(self, revisions: Collection[str]) -> None:
        """Remove what deleted items and interrupted jobs have left."""
        with suppress(OSError):
            for folder in list(self._folder.iterdir()):
                if re.match(TOKEN, folder.name) and folder.name not in revisions and not _is_link(folder):
                    shutil.rmtree(folder, ignore_errors=True)

    @contextmanager
    def _reading(self, revision: str, file_name: str, name: str) -> Iterator[Path]:
        path = self._folder / revision / file_name
        try:
            if _is_link(path.parent):
                raise ValueError("a link")
            yield path
        except _DAMAGE as error:
            raise ProjectError(
                "The stored data of {item} is damaged or missing ({path}). Import or compute it again; "
                "the rest of the project is not affected.",
                item=name,
                path=path,
            ) from error


_DAMAGE = (
    OSError,
    EOFError,
    ValueError,
    LookupError,
    TypeError,
    AttributeError,
    RecursionError,
    NotImplementedError,
    zipfile.BadZipFile,
)


def _is_link(path: Path) -> bool:
    """True of symbolic links and of Windows junctions."""
    return path.is_symlink() or path.resolve() != path.parent.resolve() / path.name


def _plain_files(folder: Path) -> Iterator[Path]:
    for path in folder.iterdir() if folder.is_dir() else ():
        if _is_link(path):
            continue
        if path.is_dir():
            yield from _plain_files(path)
        elif path.is_file():
            yield path
