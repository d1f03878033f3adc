"""VTK by its own names, over the registry."""

from ..model import Survey
from .writing import write_file as write_vtk

__all__ = ["vtk_extension", "write_vtk"]


def vtk_extension(survey: Survey) -> str:
    return "vts" if survey.is_line else "vti"
