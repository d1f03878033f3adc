"""Asking for the OpenGL that VTK needs, and finding out whether this computer has it."""

from PySide6.QtGui import QGuiApplication, QOffscreenSurface, QOpenGLContext, QSurfaceFormat

from ...core.messages import tr

_VERSION = (3, 2)
_SCREENLESS_PLATFORMS = ("offscreen", "minimal", "vnc", "linuxfb")


def prepare_opengl() -> None:
    """Call before the first window is made: a window keeps the format that it was born with."""
    wanted = QSurfaceFormat()
    wanted.setRenderableType(QSurfaceFormat.RenderableType.OpenGL)
    wanted.setProfile(QSurfaceFormat.OpenGLContextProfile.CoreProfile)
    wanted.setVersion(*_VERSION)
    QSurfaceFormat.setDefaultFormat(wanted)


def why_no_opengl() -> str | None:
    """What keeps 3D from being drawn, if anything. VTK would crash rather than say."""
    if QGuiApplication.platformName() in _SCREENLESS_PLATFORMS:
        return tr("The program is running without a screen that can show OpenGL.")
    surface, context = QOffscreenSurface(), QOpenGLContext()
    surface.create()
    if not (context.create() and context.makeCurrent(surface)):
        return tr("The graphics driver does not provide OpenGL 3.2. This is common over a remote desktop.")
    found = context.format().majorVersion(), context.format().minorVersion()
    context.doneCurrent()
    if found < _VERSION or context.isOpenGLES():
        return tr(
            "The graphics driver provides OpenGL {major}.{minor}, and 3.2 is needed.", major=found[0], minor=found[1]
        )
    return None
