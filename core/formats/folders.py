"""The data files in a folder."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from ..errors import LimitError
from ..limits import MOST_WELLS
from ..model.names import natural_order

_MOST_FILES = 5 * MOST_WELLS
_NOT_DATA = re.compile(
    r"(?:read ?me|licen[cs]e|copying|notice)(?:\.txt)?|thumbs\.db|\..*|~\$.*"
    r"|.*\.(?:md|rst|pdf|docx?|rtf|pptx?|odt"
    r"|png|jpe?g|gif|bmp|tiff?|svg|zip|rar|7z|gz|tar|py|ipynb|json|xml|html?|ya?ml|toml|ini|exe|dll|lnk|url|prj|bak|tmp)",
    re.IGNORECASE,
)


def files_among(paths: Iterable[Path]) -> list[Path]:
    """The files themselves, and those within the folders that are not plainly documents, pictures or programs."""
    found: dict[Path, None] = {}
    for path in paths:
        for file in _within(path) if path.is_dir() else [path]:
            found[file] = None
            if len(found) > _MOST_FILES:
                raise LimitError(
                    "{folder} holds more than {limit:,} files. Choose a smaller folder.", folder=path, limit=_MOST_FILES
                )
    return list(found)


def is_document(name: str) -> bool:
    """Whether the name is that of a file that comes along with data, and holds none."""
    return _NOT_DATA.fullmatch(name) is not None


def _within(folder: Path) -> Iterator[Path]:
    for place, folders, files in os.walk(folder):
        # A project's own store is no input.
        folders[:] = [] if "interwell.json" in files and place != str(folder) else folders
        folders[:] = sorted((name for name in folders if not name.startswith((".", "__"))), key=natural_order)
        names = sorted((name for name in files if not is_document(name)), key=natural_order)
        yield from (path for name in names if (path := Path(place, name)).is_file())
