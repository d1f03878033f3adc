# PyInstaller's recipe for the one-folder application, on Linux and on Windows. packaging/bundle.py runs it.
import sys
from pathlib import Path

from PyInstaller import isolated
from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

ROOT = Path(SPECPATH).parents[1]
SOURCES = ROOT / ".links"
ICON = str(ROOT / "resources" / "icons" / "interwell.ico") if sys.platform == "win32" else None

# Commands, recipes and pages are imported by name, so every module of ours is listed.
ours = [
    ".".join(("interwell", *path.relative_to(ROOT).with_suffix("").parts)).removesuffix(".__init__")
    for folder in ("app", "core", "resources", "views")
    for path in (ROOT / folder).rglob("*.py")
]
resources = [
    (str(path), str("interwell" / path.parent.relative_to(ROOT)))
    for path in (ROOT / "resources").rglob("*.*")
    if path.suffix not in (".py", ".pyc", ".ts")
]
# Only the icon font is taken from qtawesome. The packages' metadata holds their licences.
icon_font = collect_data_files("qtawesome", includes=["fonts/materialdesignicons6-*"])
metadata = copy_metadata("interwell", recursive=True) + copy_metadata("distributed", recursive=True)
# What others import only if they can, or for type checkers. readline would also bring the GPL, and `vtk` every module
# of VTK. matplotlib and PIL must stay: pyvista's actors import them.
UNWANTED = [
    "cyclopts", "h5py", "hypothesis", "imageio", "IPython", "meshio", "mypy", "numcodecs", "pandas", "pyarrow",
    "pytest", "qtawesome", "qtpy", "readline",
    "pyvista._cli", "pyvista.demos", "pyvista.examples", "pyvista.ext", "pyvista.trame",
    "tkinter", "trimesh", "vtk", "vtkmodules.all", "xarray", "zarr",
]


@isolated.decorate
def modules_for_3d(sources):
    """pyvista imports VTK's modules by name, which PyInstaller cannot follow.

    Importing the 3D view loads all that it uses; tests/views/view3d holds that.
    """
    import sys

    sys.path.insert(0, sources)
    import interwell.views.view3d.isosurface
    import interwell.views.view3d.renderer

    return [name for name in sys.modules if name.startswith(("pyvista", "vtkmodules"))]


analysis = Analysis(
    [str(Path(SPECPATH) / "start.py")],
    pathex=[str(SOURCES)],
    hiddenimports=[
        *ours,
        *modules_for_3d(str(SOURCES)),
        *collect_submodules("distributed.protocol", lambda name: ".tests" not in name),
    ],
    hooksconfig={"matplotlib": {"backends": "Agg"}},
    datas=resources + icon_font + metadata,
    excludes=UNWANTED,
    # Compiled kernels and cluster workers are checked against the source.
    module_collection_mode={"interwell": "py"},
)

# The machine's graphics driver and font settings must get the libraries that they were made for, not our older ones.
SYSTEM_LIBRARIES = ("libstdc++.so", "libgcc_s.so", "libgbm.so", "libdrm", "libX11", "libfontconfig.so")
binaries = [entry for entry in analysis.binaries if not entry[0].startswith(SYSTEM_LIBRARIES)]

archive = PYZ(analysis.pure)
# A Windows program either has a console or has not, so there the window gets a program of its own.
consoles = {"interwell": True} | ({"interwell-window": False} if sys.platform == "win32" else {})
programs = [
    EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=has_console, icon=ICON, upx=False)
    for name, has_console in consoles.items()
]
COLLECT(*programs, binaries, analysis.datas, name="interwell", upx=False)
