"""The Help menu's two boxes."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from ...core.messages import tr


def show_first_steps(parent: QWidget) -> None:
    """Tell a newcomer what to do first."""
    steps = (
        tr("Drop your files or their folder on the window, check how each was understood, and press Import."),
        tr("Press “Build property cube”, “Make map” or “Simulate”. The settings on offer already work."),
        tr("Click an item in the tree to see it. The Report tab says how well a result predicts wells left out."),
        tr("Press “Unknown” or “Error” in the tool bar to mark where the result should not be trusted."),
        tr("Double-click a result to change and rerun it. Everything is saved as you go, and can be undone."),
    )
    _tell(parent, tr("First steps"), "\n\n".join(f"{number}. {step}" for number, step in enumerate(steps, 1)))


def show_about(parent: QWidget) -> None:
    """Tell what this is, and its version."""
    from importlib.metadata import version

    summary = tr("Model what lies between wells, and see where not to trust it.")
    _tell(parent, tr("About Interwell"), f"Interwell {version('interwell')}\n\n{summary}")


def _tell(parent: QWidget, title: str, text: str) -> None:
    box = QMessageBox(QMessageBox.Icon.NoIcon, title, text, QMessageBox.StandardButton.Close, parent)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
