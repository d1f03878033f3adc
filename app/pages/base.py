"""A result's own page, and the live preview in its dialog."""

import importlib
import importlib.util
from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QWidget

from ...core.progress import Progress
from ...core.project.recipes.base import Outcome, Recipe, Workspace
from ...core.project.recipes.catalogue import MODULES
from ...core.project.store.manifest import Item
from ..session import Session


class ResultPage(QWidget):
    """Shown in the Report tab for the chosen result, and built anew when that is computed again."""

    def __init__(self, session: Session, item: Item, outcome: Outcome) -> None:
        super().__init__()
        self.session, self.item, self.outcome = session, item, outcome

    def report_writer(self) -> Callable[[Path], None] | None:
        """A function that writes the page as one PDF from a background job; None gives the general report."""
        return None


class RecipePreview(QWidget):
    """Stands beside the settings in a recipe's dialog, and follows them."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session

    def compute(self, recipe: Recipe, workspace: Workspace, progress: Progress) -> Any:
        """Runs in the background, and is cancelled when a setting changes. Must touch no widget."""
        raise NotImplementedError

    def present(self, preview: Any) -> None:
        """Draw what `compute` returned."""
        raise NotImplementedError


def page_class(kind: str) -> type[ResultPage] | None:
    """The `Page` of the module named after this kind of result; None if it has none."""
    return _offered(kind, "Page")


def preview_class(kind: str) -> type[RecipePreview] | None:
    """The `Preview` of the module named after this kind of result; None if it has none."""
    return _offered(kind, "Preview")


def _offered(kind: str, name: str) -> Any:
    # The kind comes from a project file, so it must be one of ours before it names a module.
    if kind not in MODULES or importlib.util.find_spec(module := f"{__package__}.{MODULES[kind]}") is None:
        return None
    return getattr(importlib.import_module(module), name, None)
