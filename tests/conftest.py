"""Holds for every test: it sees none of the user's settings, and leaves no thread or widget behind."""

import gc
import os
import sys
import threading
import time

import pytest
from hypothesis import HealthCheck, settings
from PySide6.QtCore import QEvent, QLocale, QSettings
from PySide6.QtWidgets import QApplication

from interwell.app.preloading import preload_libraries
from interwell.core.kernels import cache_folder
from interwell.core.messages import use_translator

settings.register_profile(
    "quick", max_examples=30, deadline=None, derandomize=True, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")

USER_FOLDERS = [f"XDG_{kind}_HOME" for kind in ("CONFIG", "DATA", "STATE")] + [
    f"WIN_PD_OVERRIDE_{kind}" for kind in ("APPDATA", "LOCAL_APPDATA")
]
SECONDS_FOR_THREADS_TO_END = 10


def pytest_configure():
    displays, process = os.environ.get("INTERWELL_TEST_DISPLAYS", "").split(), os.environ.get("PYTEST_XDIST_WORKER")
    if displays and process:
        os.environ["DISPLAY"] = displays[int(process.removeprefix("gw")) % len(displays)]
    os.environ["LANGUAGE"] = "en"
    # Named now, because each test gets user folders of its own and would compile everything again.
    os.environ["NUMBA_CACHE_DIR"] = str(cache_folder())
    QLocale.setDefault(QLocale.c())
    preload_libraries()


@pytest.fixture(scope="session")
def qapp_args():
    """Without this check Qt would abort the whole run."""
    if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        pytest.fail("This test needs a screen. `python packaging/bootstrap.py test` provides one.", pytrace=False)
    return ["interwell-tests"]


@pytest.fixture(autouse=True)
def own_user_folders(tmp_path_factory):
    home = tmp_path_factory.mktemp("home")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    for kind in (QSettings.Format.IniFormat, QSettings.Format.NativeFormat):
        QSettings.setPath(kind, QSettings.Scope.UserScope, str(home))
    with pytest.MonkeyPatch.context() as patch:
        for name in USER_FOLDERS:
            patch.setenv(name, str(home))
        yield home


@pytest.fixture(autouse=True)
def english_afterwards():
    yield
    use_translator(str)


@pytest.fixture(autouse=True)
def no_thread_left():
    before = set(threading.enumerate())
    yield
    deadline = time.monotonic() + SECONDS_FOR_THREADS_TO_END
    started = [thread for thread in threading.enumerate() if thread not in before and not _is_a_librarys(thread)]
    for thread in started:
        thread.join(max(deadline - time.monotonic(), 0))
    left = [thread.name for thread in started if thread.is_alive()]
    if left:
        pytest.fail(f"The test left threads running: {left}", pytrace=False)


@pytest.fixture(autouse=True)
def no_widget_left(request):
    if "qapp" not in request.fixturenames:
        yield
        return
    before = set(_open_windows())
    yield
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    # Widgets in reference cycles must die here, on the GUI thread, and not whenever a later job's thread collects.
    gc.collect()
    left = [window for window in _open_windows() if window not in before]
    for window in left:
        window.close()
    if left:
        pytest.fail(f"The test left windows open; give them to qtbot.addWidget: {left}", pytrace=False)


def _open_windows():
    return [
        window
        for window in QApplication.topLevelWidgets()
        if window.isVisible() and not window.inherits("QTipLabel")  # a tool tip fades by itself
    ]


def _is_a_librarys(thread):
    """zarr and dask keep pools of threads for the life of the process."""
    return thread.daemon or thread.name.startswith(("asyncio_", "zarr_", "Dask-"))
