"""What the user prefers on this machine, whatever the project."""

from contextlib import suppress
from pathlib import Path
from typing import Literal, Self

from PySide6.QtCore import QSettings

from ..core.project.project import is_project
from ..core.settings import Settings, setting
from ..core.workers import Workers

_PREFERENCES = "preferences"
_RECENT = "recent"
# A judgement: as many as fit on the start page.
_MOST_RECENT = 8


class Preferences(Settings):
    """Kept in Qt's settings for this user."""

    language: Literal["system", "en", "ru"] = setting(
        "system",
        "Language",
        "The window opens again in the new language.",
        choices={"system": "As the system", "en": "English", "ru": "Русский"},
    )
    theme: Literal["system", "light", "dark"] = setting(
        "system",
        "Theme",
        "Exported maps and reports are always light.",
        choices={"system": "As the system", "light": "Light", "dark": "Dark"},
    )
    threads: int | None = setting(
        None, "Cores", "How many cores each job may use on this machine.", unset="all", limits={"ge": 1, "le": 1024}
    )
    scheduler: str | None = setting(
        None,
        "Cluster",
        "Address of a dask.distributed scheduler on a trusted network. Its workers must see the project's folder.",
        unset="this machine",
    )

    @classmethod
    def stored(cls) -> Self:
        """What was saved; the defaults if that cannot be read."""
        with suppress(ValueError):
            return cls.model_validate_json(str(QSettings().value(_PREFERENCES, "{}")))
        return cls()

    def store(self) -> None:
        """Save them for the next start."""
        QSettings().setValue(_PREFERENCES, self.model_dump_json())

    @property
    def workers(self) -> Workers:
        """The threads or the cluster that jobs are to use."""
        return Workers(self.threads, self.scheduler)


def recent_projects() -> list[Path]:
    """Newest first, without those that are gone."""
    folders = [Path(line) for line in str(QSettings().value(_RECENT, "")).splitlines()]
    return [folder for folder in folders if _is_reachable_project(folder)]


def remember_project(folder: Path) -> None:
    """Put it first among the recent projects."""
    folders = [folder, *(other for other in recent_projects() if other != folder)]
    QSettings().setValue(_RECENT, "\n".join(map(str, folders[:_MOST_RECENT])))


def _is_reachable_project(folder: Path) -> bool:
    with suppress(OSError):
        return is_project(folder)
    return False
