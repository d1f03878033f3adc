"""Each shape of a scene as VTK draws it."""

import numpy as np
from PySide6.QtGui import QColor
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkImageData, vtkPolyData
from vtkmodules.vtkFiltersCore import (
    vtkAppendPolyData,
    vtkPolyDataNormals,
    vtkReverseSense,
    vtkTriangleFilter,
    vtkTubeFilter,
)
from vtkmodules.vtkRenderingCore import vtkActor, vtkPolyDataMapper, vtkTexture

from ...core.model import Floats, Indices
from ..colours import Bytes
from ..theme import theme
from .camera import Space
from .scene import Body, Dots, Lines, Sheet, Tube, spread

# As shares of the scene's size.
_BARE_WELL_RADIUS = 0.0011
_LOG_RADIUS = 0.0042
_RIM = 0.0012
_BARE_WELL_COLOUR = "#39424c"

# A clear pixel is black, so between pixels the colour fades with alpha. Cutting halfway and dividing that out gives a
# clean edge, and lets a sheet with holes be drawn as opaque.
_CUT_OUT_CLEAR_PIXELS = """//VTK::TCoord::Impl
if (gl_FragData[0].a < 0.5) discard;
gl_FragData[0] = vec4(gl_FragData[0].rgb / gl_FragData[0].a, 1.0);
"""


def sheet_actor(sheet: Sheet, space: Space) -> vtkActor:
    rows, columns = sheet.nodes.shape[:2]
    height, width = sheet.pixels.shape[:2]
    number = np.arange(rows * columns).reshape(rows, columns)
    quads = np.stack([number[:-1, :-1], number[:-1, 1:], number[1:, 1:], number[1:, :-1]], axis=-1).reshape(-1, 4)
    mesh = _mesh(space.from_world(sheet.nodes.reshape(-1, 3)))
    mesh.SetPolys(_cells(quads[np.isfinite(sheet.nodes[..., 2]).ravel()[quads].all(axis=1)]))
    places = np.meshgrid((spread(width, columns) + 0.5) / width, (spread(height, rows) + 0.5) / height)
    mesh.GetPointData().SetTCoords(numpy_to_vtk(np.stack(places, -1).reshape(-1, 2).astype(np.float32), deep=True))

    picture = vtkImageData()
    picture.SetDimensions(width, height, 1)
    picture.GetPointData().SetScalars(numpy_to_vtk(sheet.pixels.reshape(-1, 4), deep=True))
    texture = vtkTexture()
    texture.SetInputData(picture)
    texture.SetColorModeToDirectScalars()
    texture.SetInterpolate(not sheet.scale.categories)
    texture.SetWrap(vtkTexture.ClampToEdge)

    actor = _actor(_with_normals(mesh) if sheet.lit else mesh, lit=sheet.lit)
    actor.SetTexture(texture)
    actor.ForceOpaqueOn()
    actor.GetShaderProperty().AddFragmentShaderReplacement("//VTK::TCoord::Impl", True, _CUT_OUT_CLEAR_PIXELS, False)
    return actor


def lines_actor(lines: Lines, space: Space) -> vtkActor:
    known = np.isfinite(lines.points.sum(axis=1))
    starts = np.flatnonzero(known[:-1] & known[1:])
    mesh = _mesh(space.from_world(lines.points))
    mesh.SetLines(_cells(np.column_stack([starts, starts + 1])))
    actor = _actor(mesh, lit=False)
    actor.GetProperty().SetColor(_colour(lines.colour))
    actor.GetProperty().SetLineWidth(lines.width)
    return actor


def tube_actor(tube: Tube, space: Space, selected: bool) -> vtkActor:
    """Inside a wider tube of which only the far side is drawn: a rim that parts it from data of the same colours."""
    path = space.from_world(tube.path)
    moving = np.r_[True, np.abs(np.diff(path, axis=0)).max(axis=1) > 1e-6 * space.size]
    path, values = path[moving], tube.values[moving]
    logged = np.isfinite(values)
    radii = space.size * np.where(logged, _LOG_RADIUS, _BARE_WELL_RADIUS)
    colours = np.where(logged[:, None], tube.scale.rgba(values)[:, :3], _bytes(_BARE_WELL_COLOUR))
    rim = vtkReverseSense()
    rim_colours = np.tile(_bytes("accent" if selected else "#ffffff"), (len(path), 1))
    rim.SetInputData(_tube(path, radii + space.size * _RIM * (2 if selected else 1), rim_colours))
    rim.ReverseNormalsOn()
    both = vtkAppendPolyData()
    both.AddInputData(_tube(path, radii, colours))
    both.AddInputConnection(rim.GetOutputPort())
    both.Update()
    actor = _actor(both.GetOutput(), lit=True)
    actor.GetProperty().BackfaceCullingOn()
    # The light comes from above, and would leave an upright tube too dark to read its colours.
    actor.GetProperty().SetAmbient(0.72)
    actor.GetProperty().SetDiffuse(0.42)
    return actor


def _tube(path: Floats, radii: Floats, colours: Bytes) -> vtkPolyData:
    line = _mesh(path)
    line.SetLines(_cells(np.arange(len(path))[None]))
    line.GetPointData().SetScalars(numpy_to_vtk(radii, deep=True))
    named = numpy_to_vtk(colours, deep=True)
    named.SetName("colours")
    line.GetPointData().AddArray(named)
    around = vtkTubeFilter()
    around.SetInputData(line)
    around.SetVaryRadiusToVaryRadiusByAbsoluteScalar()
    around.SetNumberOfSides(8)
    around.CappingOn()
    # Strips cannot be turned inside out.
    triangles = vtkTriangleFilter()
    triangles.SetInputConnection(around.GetOutputPort())
    triangles.Update()
    triangles.GetOutput().GetPointData().SetActiveScalars("colours")
    return triangles.GetOutput()


def dots_actor(dots: Dots, space: Space) -> vtkActor:
    mesh = _mesh(space.from_world(dots.points))
    mesh.SetVerts(_cells(np.flatnonzero(np.isfinite(dots.points).all(axis=1))[:, None]))
    mesh.GetPointData().SetScalars(numpy_to_vtk(np.ascontiguousarray(dots.colours[:, :3]), deep=True))
    actor = _actor(mesh, lit=True)
    actor.GetProperty().RenderPointsAsSpheresOn()
    actor.GetProperty().SetPointSize(float(np.interp(len(dots.points), [50, 2000], [10, 4])))
    return actor


def body_actor(body: Body, space: Space) -> vtkActor:
    mesh = _mesh(space.from_world(body.points))
    mesh.SetPolys(_cells(body.triangles))
    actor = _actor(_with_normals(mesh), lit=True)
    actor.GetProperty().SetColor(_colour(body.colour))
    actor.GetProperty().SetOpacity(body.opacity)
    # A body has one colour, so only the light shows its shape.
    actor.GetProperty().SetAmbient(0.25)
    actor.GetProperty().SetDiffuse(0.78)
    return actor


def _actor(mesh: vtkPolyData, *, lit: bool) -> vtkActor:
    mapper = vtkPolyDataMapper()
    mapper.SetInputData(mesh)
    mapper.SetColorModeToDirectScalars()
    actor = vtkActor()
    actor.SetMapper(mapper)
    look = actor.GetProperty()
    look.SetLighting(lit)
    look.SetAmbient(0.42 if lit else 0.0)
    look.SetDiffuse(0.62 if lit else 1.0)
    return actor


def _mesh(places: Floats) -> vtkPolyData:
    points = vtkPoints()
    points.SetData(numpy_to_vtk(np.nan_to_num(places).astype(np.float32), deep=True))
    mesh = vtkPolyData()
    mesh.SetPoints(points)
    return mesh


def _cells(corners: Indices) -> vtkCellArray:
    cells = vtkCellArray()
    offsets = np.arange(len(corners) + 1, dtype=np.int64) * corners.shape[1]
    cells.SetData(numpy_to_vtk(offsets, deep=True), numpy_to_vtk(corners.astype(np.int64).ravel(), deep=True))
    return cells


def _with_normals(mesh: vtkPolyData) -> vtkPolyData:
    normals = vtkPolyDataNormals()
    normals.SetInputData(mesh)
    normals.SplittingOff()
    normals.ConsistencyOff()
    normals.Update()
    return normals.GetOutput()


def _bytes(name: str) -> Bytes:
    return np.rint(255 * np.array(_colour(name))).astype(np.uint8)


def _colour(name: str) -> tuple[float, float, float]:
    colour = QColor(theme().colour(name))
    return colour.redF(), colour.greenF(), colour.blueF()
