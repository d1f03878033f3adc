"""VTK drawing into an image, through an OpenGL context that no window shows.

An OpenGL widget would make Qt rebuild the whole main window and from then on compose all of it through OpenGL, which
flickers, is slow over a remote desktop, and blacks out every panel when the driver fails. Copying one image does not.
"""

import ctypes

from PySide6.QtGui import QImage, QOffscreenSurface, QOpenGLContext
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkUnsignedCharArray
from vtkmodules.vtkRenderingCore import vtkRenderer
from vtkmodules.vtkRenderingOpenGL2 import vtkGenericOpenGLRenderWindow


class Film:
    """Use it on the window's thread only, and `close` it while the application still exists."""

    def __init__(self, surface: QOffscreenSurface, context: QOpenGLContext, renderer: vtkRenderer) -> None:
        self._surface, self._context = surface, context
        self._window = vtkGenericOpenGLRenderWindow()
        self.make_current()
        # Only Qt knows whether its functions come from GLX, EGL, WGL or a software library.
        self._find_function = ctypes.CFUNCTYPE(ctypes.c_void_p, ctypes.c_char_p)(context.getProcAddress)
        self._window.SetOpenGLSymbolLoader2(ctypes.cast(self._find_function, ctypes.c_void_p).value, 0)
        self._window.SetIsCurrent(True)
        self._window.SetSupportsOpenGL(True)
        self._window.SetOwnContext(False)
        self._window.SetFrameBlitModeToNoBlit()
        self._window.SetMultiSamples(0)
        self._window.SetForceMaximumHardwareLineWidth(1)
        self._window.SetReadyForRendering(True)
        self._window.OpenGLInitContext()
        self._window.OpenGLInit()
        self._window.AddRenderer(renderer)

    def make_current(self) -> None:
        """Call before anything that may free or make something on the graphics card."""
        self._context.makeCurrent(self._surface)

    def expose(self, width: int, height: int) -> QImage:
        """What the renderer sees, on a clear background."""
        self.make_current()
        self._window.SetSize(width, height)
        self._window.Render()
        read = vtkUnsignedCharArray()
        self._window.GetRGBACharPixelData(0, 0, width - 1, height - 1, 0, read, 0)
        top_down = vtk_to_numpy(read).reshape(height, -1)[::-1].tobytes()
        image = QImage(top_down, width, height, QImage.Format.Format_RGBA8888_Premultiplied)
        return image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)

    def close(self) -> None:
        self.make_current()
        self._window.Finalize()
        self._window.SetReadyForRendering(False)
        self._window.SetIsCurrent(False)
        self._context.doneCurrent()
