"""Every modal question that the window puts to the user."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths, Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from ...core.messages import tr

# Kept apart, so that exports do not land among the source data.
_LAST_READ, _LAST_WRITTEN = "folders/last", "folders/written"
# The characters that Windows forbids in a file's name.
_NOT_IN_FILE_NAMES = str.maketrans(dict.fromkeys('<>:"/\\|?*' + "".join(map(chr, range(32))), "_"))


def documents_folder() -> Path:
    """The user's documents, or else their home folder."""
    return Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation) or Path.home())


def file_stem(name: str) -> str:
    """A user's name for something, made harmless as a file's name."""
    return name.replace(" · ", " - ").translate(_NOT_IN_FILE_NAMES).strip(". ")[:100] or "untitled"


def save_path(parent: QWidget, title: str, name: str, formats: Mapping[str, str]) -> Path | None:
    """Ask where to write. `formats` gives a label for each extension; replacing a file needs a yes."""
    extensions = {f"{label} (*.{ext.lstrip('.')})": f".{ext.lstrip('.')}" for ext, label in formats.items()}
    # Our own question about replacing comes after the extension is settled; the dialog's would come before.
    options = QFileDialog.Option.DontConfirmOverwrite
    start = str(_last_folder(_LAST_WRITTEN) / file_stem(name))
    text, picked = QFileDialog.getSaveFileName(parent, title, start, ";;".join(extensions), options=options)
    if not text:
        return None
    path = Path(text)
    if path.suffix.lower() not in extensions.values():
        path = path.with_name(path.name + extensions.get(picked, next(iter(extensions.values()))))
    _remember(_LAST_WRITTEN, path.parent)
    if path.exists() and not confirm(parent, tr("{name} already exists. Replace it?", name=path.name), tr("Replace")):
        return None
    return path


def new_folder(parent: QWidget, title: str, name: str) -> Path | None:
    """Ask for the name and place of a folder to make."""
    options = QFileDialog.Option.DontConfirmOverwrite
    text, _ = QFileDialog.getSaveFileName(parent, title, str(documents_folder() / file_stem(name)), options=options)
    return Path(text) if text else None


def open_paths(parent: QWidget, title: str) -> list[Path]:
    """Files to read; none if the user cancels."""
    paths = [Path(text) for text in QFileDialog.getOpenFileNames(parent, title, str(_last_folder(_LAST_READ)))[0]]
    if paths:
        _remember(_LAST_READ, paths[0].parent)
    return paths


def folder(parent: QWidget, title: str) -> Path | None:
    """A folder that exists; None if the user cancels."""
    text = QFileDialog.getExistingDirectory(parent, title, str(_last_folder(_LAST_READ)))
    if text:
        _remember(_LAST_READ, Path(text).parent)
    return Path(text) if text else None


def confirm(parent: QWidget, question: str, verb: str) -> bool:
    """A question whose yes-button names the deed."""
    box = QMessageBox(QMessageBox.Icon.Question, "Interwell", question, QMessageBox.StandardButton.Cancel, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    yes = box.addButton(verb, QMessageBox.ButtonRole.AcceptRole)
    box.exec()
    box.deleteLater()
    return box.clickedButton() is yes


def _last_folder(key: str) -> Path:
    places = (Path(str(QSettings().value(key, str(documents_folder())))), documents_folder())
    return next(filter(Path.is_dir, places), Path.home())


def _remember(key: str, place: Path) -> None:
    QSettings().setValue(key, str(place))
