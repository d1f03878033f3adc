"""The data files in a folder."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from ..errors import FileError, LimitError
from ..limits import MOST_WELLS
from ..model.names import natural_order
from .format import FileFormat, Probe
from .options import ReadOptions
from .refused import WITH_DATA
from .registry import readers_named

# A log, a survey, checkshots, tops and one more for each well; a judgement.
_MOST_FILES = 5 * MOST_WELLS
# The names of documents, pictures, archives, programs, and hidden and lock files.
_NOT_DATA = re.compile(
    r"(?:read ?me|licen[cs]e|copying|notice)(?:\.txt)?|thumbs\.db|\..*|~\$.*"
    r"|.*\.(?:md|rst|pdf|docx?|rtf|pptx?|odt"
    r"|png|jpe?g|gif|bmp|tiff?|svg|zip|rar|7z|gz|tar|py|ipynb|json|xml|html?|ya?ml|toml|ini|exe|dll|lnk|url|prj|bak|tmp)",
    re.IGNORECASE,
)
# The extensions among those that data is also packed in.
_CONTAINER = re.compile(r"\.(?:zip|rar|7z|gz|tar|json|xml)", re.IGNORECASE)


def files_among(paths: Iterable[Path], *, with_unread: bool = False) -> list[Path]:
    """The files themselves, and those within the folders that are not plainly documents, pictures or programs.

    A companion is left to the reader of the file that it belongs to. `with_unread` adds archives and the like,
    which may hold data that the user will miss.
    """
    found: dict[Path, None] = {}
    for path in paths:
        for file in _within(path, with_unread) if path.is_dir() else [path]:
            found[file] = None
            if len(found) > _MOST_FILES:
                raise LimitError(
                    "{folder} holds more than {limit:,} files. Choose a smaller folder.", folder=path, limit=_MOST_FILES
                )
    companions = {
        (file.with_suffix(""), f".{extension}")
        for file in found
        for each in readers_named(file)
        if each.companions and _is_in(each, file)
        for extension in each.companions
    }
    return [file for file in found if (file.with_suffix(""), file.suffix.lower()) not in companions]


def is_document(name: str) -> bool:
    """Whether the name is that of a file that comes along with data, and holds none."""
    return _NOT_DATA.fullmatch(name) is not None


def _within(folder: Path, with_unread: bool) -> Iterator[Path]:
    for place, folders, files in os.walk(folder):
        # A project's own store is no input.
        folders[:] = [] if "interwell.json" in files and place != str(folder) else folders
        folders[:] = sorted((name for name in folders if not name.startswith((".", "__"))), key=natural_order)
        paths = (Path(place, name) for name in sorted(files, key=natural_order))
        yield from (path for path in paths if path.is_file() and _may_be_data(path, with_unread))


def _may_be_data(path: Path, with_unread: bool) -> bool:
    """A format may have the extension of documents or pictures, and then the content decides."""
    if not is_document(path.name):
        return True
    candidates = [*readers_named(path), *(WITH_DATA if with_unread and _CONTAINER.fullmatch(path.suffix) else ())]
    return not path.name.startswith((".", "~$")) and any(_is_in(each, path) for each in candidates)


def _is_in(candidate: FileFormat, path: Path) -> bool:
    try:
        return bool(candidate.recognise(Probe(path, ReadOptions())))
    except FileError:
        return True  # Its reading will name the fault.
