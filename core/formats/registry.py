"""Every file format, and how to find one."""

from pathlib import Path

from . import refused, vtk
from .features import geojson, shapefile
from .format import Evidence, FileFormat, Probe
from .grids import cps3, esri, geotiff, gxf, irap, surfer
from .grids import xyz as xyz_grid
from .grids import zmap as zmap_grid
from .las.format import LAS
from .lines import bln, marked, sticks
from .lines import xyz as xyz_lines
from .lines import zmap as zmap_lines
from .meanings.format import TABLE
from .options import ReadOptions
from .picks import gocad, iesx
from .picks import rms as rms_points
from .segy.format import SEGY
from .spreadsheets import CSV, XLSX
from .text.decoding import require_few_rows
from .well_files import dlis, resinsight, rms

# Exports are offered in this order, and of two formats with equal evidence the earlier reads the file.
FORMATS: tuple[FileFormat, ...] = (
    LAS,
    dlis.FORMAT,
    rms.FORMAT,
    resinsight.FORMAT,
    SEGY,
    vtk.IMAGE,
    vtk.STRUCTURED_GRID,
    CSV,
    XLSX,
    irap.BINARY,
    irap.TEXT,
    zmap_grid.FORMAT,
    cps3.FORMAT,
    surfer.FORMAT,
    esri.FORMAT,
    geotiff.FORMAT,
    gxf.FORMAT,
    xyz_grid.FORMAT,
    rms_points.FORMAT,
    iesx.HORIZONS,
    iesx.FAULTS,
    *gocad.FORMATS,
    bln.FORMAT,
    xyz_lines.FORMAT,
    zmap_lines.FORMAT,
    *shapefile.FORMATS,
    *geojson.FORMATS,
    marked.CPS3,
    marked.GMT,
    sticks.FORMAT,
    *refused.FORMATS,
)


def recognise(path: Path, options: ReadOptions) -> FileFormat:
    """The format for which the file's content gives the best evidence. Whatever is nothing else may be a table."""
    probe, best, most = Probe(path, options), TABLE, Evidence.NONE
    for each in FORMATS:
        if (evidence := each.recognise(probe)) > most:
            best, most = each, evidence
        if most == Evidence.SIGNATURE:
            break
    if best is TABLE and probe.text:
        require_few_rows(path)
    return best


def writers_of(kind: type) -> list[FileFormat]:
    """The formats that write this type of data, the most usual first."""
    return [each for each in FORMATS if kind in each.writers]


def readers_named(path: Path) -> list[FileFormat]:
    """The formats that are read and usually have this file's extension."""
    return [each for each in FORMATS if each.roles and path.suffix.lower()[1:] in each.extensions]
