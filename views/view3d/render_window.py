"""VTK drawing into an image, through an OpenGL context that no window shows.

An OpenGL widget would make Qt rebuild the whole main window and from then on compose all of it through OpenGL, which
flickers, is slow over a remote desktop, and blacks out every panel when the driver fails. Copying one image does not.

This is the one module that calls VTK itself. pyvista's `Plotter` makes a native window and context of its own, and
crashes where there is no OpenGL; pyvista's `Renderer` is made only as a part of a plotter.
"""

import ctypes

import pyvista as pv
from PySide6.QtGui import QImage, QOffscreenSurface, QOpenGLContext
from vtkmodules.vtkCommonCore import vtkUnsignedCharArray
from vtkmodules.vtkRenderingCore import vtkRenderer
from vtkmodules.vtkRenderingOpenGL2 import vtkGenericOpenGLRenderWindow


class OffscreenRenderWindow:
    """Use it on the window's thread only, and `close` it while the application still exists."""

    def __init__(self, surface: QOffscreenSurface, context: QOpenGLContext, camera: pv.Camera, light: pv.Light) -> None:
        self._surface, self._context = surface, context
        self._window = vtkGenericOpenGLRenderWindow()
        self._context.makeCurrent(self._surface)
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
        self._renderer = vtkRenderer()
        self._renderer.SetBackground(0, 0, 0)
        self._renderer.SetBackgroundAlpha(0)
        self._renderer.SetActiveCamera(camera)
        self._renderer.AddLight(light)
        self._window.AddRenderer(self._renderer)

    def add_actor(self, actor: pv.Actor) -> None:
        """Draw it from the next frame on."""
        self._renderer.AddActor(actor)

    def remove_actor(self, actor: pv.Actor) -> None:
        """Stop drawing it, and free its buffers on the graphics card."""
        self._context.makeCurrent(self._surface)
        self._renderer.RemoveActor(actor)

    def render(self, width: int, height: int) -> QImage:
        """What the camera sees, on a clear background."""
        self._context.makeCurrent(self._surface)
        self._window.SetSize(width, height)
        self._renderer.ResetCameraClippingRange()
        self._window.Render()
        read = vtkUnsignedCharArray()
        self._window.GetRGBACharPixelData(0, 0, width - 1, height - 1, 0, read, 0)
        top_down = pv.convert_array(read).reshape(height, -1)[::-1].tobytes()
        image = QImage(top_down, width, height, QImage.Format.Format_RGBA8888_Premultiplied)
        return image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)

    def close(self) -> None:
        """Free all that is on the graphics card, and let go of the context."""
        self._context.makeCurrent(self._surface)
        self._window.Finalize()
        self._window.SetReadyForRendering(False)
        self._window.SetIsCurrent(False)
        self._context.doneCurrent()
