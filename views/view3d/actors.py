"""Each shape of a scene as a pyvista mesh, and the actor that draws it."""

from typing import Any

import numpy as np
import pyvista as pv
from PySide6.QtGui import QColor

from ...core.model import Floats, Indices
from ..colours import Bytes
from ..theme import theme
from .camera import ModelTransform
from .scene import Body, Lines, PointCloud, TexturedGrid, Tube, spread

# Every size, colour and lighting coefficient in this module is a judgement of what reads well on the screen.

# A well's radius where it has no values and where it has, and the width of its rim, as shares of the scene's size.
_BARE_WELL_RADIUS, _LOG_RADIUS, _RIM = 0.0011, 0.0042, 0.0012
# Dark slate, which is in none of the colour maps.
_BARE_WELL_COLOUR = "#39424c"
# The ambient and diffuse coefficients of Phong's model: colour × (ambient + diffuse × cos(angle to the light)).
_UNLIT = {"lighting": False, "ambient": 0.0, "diffuse": 1.0}
_LIT = {"lighting": True, "ambient": 0.42, "diffuse": 0.62}
# The light comes from above, and would leave an upright tube too dark to read its colours.
_LIT_TUBE = {"lighting": True, "ambient": 0.72, "diffuse": 0.42}
# A body has one colour, so only the light shows its shape.
_LIT_BODY = {"lighting": True, "ambient": 0.25, "diffuse": 0.78}

# An alpha test. A clear pixel is black, so between pixels the colour fades with alpha. Cutting halfway and dividing
# that out gives a clean edge, and lets a grid with holes be drawn as opaque.
_ALPHA_TEST = """//VTK::TCoord::Impl
if (gl_FragData[0].a < 0.5) discard;
gl_FragData[0] = vec4(gl_FragData[0].rgb / gl_FragData[0].a, 1.0);
"""

# A theme of our own, so that neither a script's global theme nor PYVISTA_PLOT_THEME changes the picture.
_THEME = pv.themes.Theme()
_THEME.color = "white"
# Colours are given directly, yet each mapper tabulates the colour map. This one is quick to tabulate.
_THEME.cmap = "binary"


def grid_actor(grid: TexturedGrid, transform: ModelTransform) -> pv.Actor:
    """Quadrilaterals between the nodes that have a Z, with each node on the centre of its pixel of the texture."""
    rows, columns = grid.nodes.shape[:2]
    height, width = grid.pixels.shape[:2]
    number = np.arange(rows * columns).reshape(rows, columns)
    quads = np.stack([number[:-1, :-1], number[:-1, 1:], number[1:, 1:], number[1:, :-1]], axis=-1).reshape(-1, 4)
    whole = np.isfinite(grid.nodes[..., 2]).ravel()[quads].all(axis=1)
    mesh = _mesh(transform.from_world(grid.nodes.reshape(-1, 3)), "faces", quads[whole])
    places = np.meshgrid(_texture_coordinates(width, columns), _texture_coordinates(height, rows))
    mesh.active_texture_coordinates = np.stack(places, -1).reshape(-1, 2).astype(np.float32)

    image = pv.ImageData(dimensions=(width, height, 1))
    image.point_data["colours"] = grid.pixels.reshape(-1, 4)
    texture = pv.Texture(image)
    texture.color_mode = "direct"
    texture.interpolate = not grid.scale.categories
    texture.wrap = pv.Texture.WrapType.CLAMP_TO_EDGE

    actor = _actor(_with_normals(mesh), **_LIT) if grid.lit else _actor(mesh, **_UNLIT)
    actor.texture, actor.force_opaque = texture, True
    actor.add_shader_replacement("fragment", "//VTK::TCoord::Impl", _ALPHA_TEST)
    return actor


def lines_actor(lines: Lines, transform: ModelTransform) -> pv.Actor:
    """A segment between each two neighbouring points that are both known."""
    known = np.isfinite(lines.points.sum(axis=1))
    starts = np.flatnonzero(known[:-1] & known[1:])
    mesh = _mesh(transform.from_world(lines.points), "lines", np.column_stack([starts, starts + 1]))
    return _actor(mesh, color=_rgb(lines.colour), line_width=lines.width, **_UNLIT)


def tube_actor(tube: Tube, transform: ModelTransform, selected: bool) -> pv.Actor:
    """Inside a wider tube of which only the far side is drawn: a rim that parts it from data of the same colours."""
    path, size = transform.from_world(tube.path), transform.size
    moving = np.r_[True, np.abs(np.diff(path, axis=0)).max(axis=1) > 1e-6 * size]
    path, values = path[moving], tube.values[moving]
    if len(path) < 2:
        return _actor(pv.PolyData())
    logged = np.isfinite(values)
    radii = size * np.where(logged, _LOG_RADIUS, _BARE_WELL_RADIUS)
    colours = np.where(logged[:, None], tube.scale.rgba(values)[:, :3], _rgb(_BARE_WELL_COLOUR))
    rim_colours = np.tile(_rgb("accent" if selected else "#ffffff"), (len(path), 1))
    # Both tubes go through the filters together, since a call costs more than its work.
    axes = _mesh(np.vstack([path, path]), "lines", np.arange(2 * len(path)).reshape(2, -1))
    axes.point_data["colours"] = np.vstack([colours, rim_colours])
    axes.point_data.set_array(np.r_[radii, radii + size * _RIM * (2 if selected else 1)], "radii")
    mesh = axes.tube(scalars="radii", absolute=True, n_sides=8).triangulate()
    if mesh.n_cells:
        # The second half, the rim, is turned inside out.
        core, rim = np.split(mesh.regular_faces, 2)
        mesh.regular_faces = np.vstack([core, rim[:, ::-1]])
        mesh.point_data.active_normals[mesh.n_points // 2 :] *= -1
    return _actor(mesh, culling="back", **_LIT_TUBE)


def points_actor(cloud: PointCloud, transform: ModelTransform) -> pv.Actor:
    """Spheres of 10 pixels for up to 50 points, shrinking to 4 pixels for 2,000."""
    known = np.flatnonzero(np.isfinite(cloud.points).all(axis=1))
    if not len(known):
        return _actor(pv.PolyData())
    mesh = _mesh(transform.from_world(cloud.points), "verts", known[:, None])
    mesh.point_data["colours"] = np.ascontiguousarray(cloud.colours[:, :3])
    size = float(np.interp(len(cloud.points), [50, 2000], [10, 4]))
    return _actor(mesh, render_points_as_spheres=True, point_size=size, **_LIT)


def body_actor(body: Body, transform: ModelTransform) -> pv.Actor:
    """Smoothly shaded triangles of one colour."""
    mesh = _mesh(transform.from_world(body.points), "faces", body.triangles)
    return _actor(_with_normals(mesh), color=_rgb(body.colour), opacity=body.opacity, **_LIT_BODY)


def _texture_coordinates(pixels: int, nodes: int) -> Floats:
    # A cube of one sample has two nodes on its one pixel.
    return (np.resize(spread(pixels, nodes), nodes) + 0.5) / pixels


def _actor(mesh: pv.PolyData, **look: Any) -> pv.Actor:
    mapper = pv.DataSetMapper(mesh, theme=_THEME)
    mapper.color_mode, mapper.interpolate_before_map = "direct", False
    return pv.Actor(mapper, pv.Property(_THEME, interpolation="gouraud", **look))


def _mesh(points: Floats, kind: str, cells: Indices) -> pv.PolyData:
    return pv.PolyData(np.nan_to_num(points).astype(np.float32), **{kind: pv.CellArray.from_regular_cells(cells)})


def _with_normals(mesh: pv.PolyData) -> pv.PolyData:
    return mesh.compute_normals(cell_normals=False, consistent_normals=False) if mesh.n_cells else mesh


def _rgb(name: str) -> Bytes:
    colour = QColor(theme().colour(name))
    return np.array([colour.red(), colour.green(), colour.blue()], np.uint8)
