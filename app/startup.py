"""Starting the window, and keeping it responsive and alive."""

import gc
import os
import sys
import time
from collections.abc import Callable
from importlib.resources import files
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QEventLoop, QObject, Qt, QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from ..core.errors import InterwellError
from ..core.messages import tr
from .background import is_anything_loading
from .faults import describe_fault
from .language import install_language, system_language
from .preferences import Preferences
from .preloading import preload_libraries
from .window.main_window import MainWindow, apply_preferred_theme

# Each call from Qt into Python waits this long for a job's thread to yield; the usual 5 ms add up to a stall.
_SWITCH_SECONDS = 0.0005
# Garbage is collected on the window's thread: the young every second, and all every two minutes. Judgements.
_SWEEP_MS = 1000
_SWEEPS_BETWEEN_FULL = 120


class Launcher(QObject):
    """Owns the application and its one main window, which a change of language replaces."""

    def __init__(self) -> None:
        preload_libraries()
        self.application = _application()
        super().__init__()
        self._sweeps = 0
        self.window = self._new_window()
        self.application.applicationStateChanged.connect(self._catch_up)

    def open(self, project: Path | None) -> None:
        """Open this project in the window, or say there why it cannot be opened."""
        if project is not None:
            self.window.attempt(lambda: self.window.projects.open(project))

    def take_charge(self) -> None:
        """Set what holds for the whole process."""
        sys.excepthook = self._show_fault
        sys.setswitchinterval(_SWITCH_SECONDS)
        # The collector would otherwise run in any thread, and a widget destroyed in a job's thread crashes Qt.
        gc.disable()
        sweeper = QTimer(self, interval=_SWEEP_MS)
        sweeper.timeout.connect(self._sweep)
        sweeper.start()

    def run(self) -> int:
        """Run until the window is closed, and return the exit code."""
        self.take_charge()
        return self.application.exec()

    def wait_until(self, is_met: Callable[[], bool], seconds: float = 600) -> None:
        """Run the event loop until a condition holds, for scripts that drive the window."""
        deadline = time.monotonic() + seconds
        while time.monotonic() < deadline:
            loop = QEventLoop()
            QTimer.singleShot(30, loop.quit)
            loop.exec()
            if is_met():
                return
        raise TimeoutError

    def settle(self) -> None:
        """Wait until every job has ended and the view shows what it should."""
        # Twice, because controls that the view has just shown are laid out on later turns of the event loop.
        for _ in range(2):
            self.wait_until(lambda: is_settled(self.window))

    def _new_window(self) -> MainWindow:
        preferences = Preferences.stored()
        language = os.environ.get("INTERWELL_LANGUAGE") or preferences.language
        install_language(system_language() if language == "system" else language)
        apply_preferred_theme(preferences)
        window = MainWindow()
        window.language_changed.connect(self._replace_window, Qt.ConnectionType.QueuedConnection)
        window.show()
        return window

    def _replace_window(self) -> None:
        old = self.window
        if old.session.jobs.active:
            old.session.warned.emit(tr("Jobs are running, so the language will change when Interwell next starts."))
            return
        project = old.session.project.folder if old.session.is_open else None
        self.application.setQuitOnLastWindowClosed(False)
        old.close()
        old.deleteLater()
        self.window = self._new_window()
        self.application.setQuitOnLastWindowClosed(True)
        self.open(project)

    def _catch_up(self, state: Qt.ApplicationState) -> None:
        if state == Qt.ApplicationState.ApplicationActive:
            self.window.session.catch_up()

    def _sweep(self) -> None:
        self._sweeps += 1
        is_full = self._sweeps >= _SWEEPS_BETWEEN_FULL and not self.window.session.jobs.active
        gc.collect(2 if is_full else 1)
        if is_full:
            self._sweeps = 0

    def _show_fault(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        if isinstance(error, KeyboardInterrupt):
            self.window.close()
            return
        if not isinstance(error, InterwellError):
            sys.__excepthook__(kind, error, trace)
        self.window.banner.say(describe_fault(error))


def is_settled(window: MainWindow) -> bool:
    """Whether no job is running, and the current tab shows what it should."""
    session = window.session
    is_drawn = not session.is_open or window.tabs.current.is_settled
    return is_drawn and not session.jobs.active and not is_anything_loading()


def _application() -> QApplication:
    existing = QApplication.instance()
    has_screen = any(os.environ.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    if existing is None and sys.platform == "linux" and not has_screen:
        raise InterwellError("There is no screen to open the window on. Use a desktop, xvfb-run, or --no-window.")
    application = existing if isinstance(existing, QApplication) else QApplication(["interwell"])
    application.setOrganizationName("Interwell")
    application.setApplicationName("Interwell")
    application.setDesktopFileName("interwell")
    application.setWindowIcon(QIcon(str(files("interwell.resources") / "icons" / "interwell.png")))
    return application
