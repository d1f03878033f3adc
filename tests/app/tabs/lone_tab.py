"""One tab on an empty project, without the rest of the window."""

from contextlib import contextmanager

from interwell.app.session import Session
from interwell.core.project.project import Project


@contextmanager
def lone_tab(kind, qtbot, folder):
    """Gives the tab a `settle()`, which waits until it is drawn and fails the test on any warning."""
    session, warnings = Session(), []
    session.warned.connect(warnings.append)
    session.open(Project.create(folder / "project"))
    tab = kind(session)
    qtbot.addWidget(tab)
    tab.resize(1000, 620)
    tab.show()

    def settle():
        for _ in range(2):
            qtbot.wait(1)
            qtbot.waitUntil(lambda: tab.is_settled, timeout=120_000)
        assert warnings == []

    tab.settle = settle
    settle()
    try:
        yield tab
    finally:
        tab.release()
        session.close()
