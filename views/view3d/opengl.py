"""Asking for the OpenGL that VTK needs. VTK itself would crash rather than say that it is not there."""

from PySide6.QtGui import QOffscreenSurface, QOpenGLContext, QSurfaceFormat

from ...core.errors import InterwellError

# The least that VTK's OpenGL renderer runs on.
_VERSION = (3, 2)


class NoOpenGLError(InterwellError):
    """This computer cannot draw 3D."""


def open_context() -> tuple[QOffscreenSurface, QOpenGLContext]:
    """A context that belongs to no window, and a surface on which it can be made current."""
    wanted = QSurfaceFormat()
    wanted.setRenderableType(QSurfaceFormat.RenderableType.OpenGL)
    wanted.setProfile(QSurfaceFormat.OpenGLContextProfile.CoreProfile)
    wanted.setVersion(*_VERSION)
    surface, context = QOffscreenSurface(), QOpenGLContext()
    context.setFormat(wanted)
    if context.create():
        surface.setFormat(context.format())
        surface.create()
    if not (surface.isValid() and context.makeCurrent(surface)):
        raise NoOpenGLError(
            "3D needs OpenGL 3.2, which the graphics driver does not provide. This is common over a remote desktop "
            "and in a virtual machine. Update the driver, or work at the computer itself. Everything else works."
        )
    major, minor = context.format().majorVersion(), context.format().minorVersion()
    context.doneCurrent()
    if (major, minor) < _VERSION or context.isOpenGLES():
        raise NoOpenGLError(
            "3D needs OpenGL 3.2, and the graphics driver provides version {version}. Update the driver. "
            "Everything else works.",
            version=f"{'ES ' if context.isOpenGLES() else ''}{major}.{minor}",
        )
    return surface, context
