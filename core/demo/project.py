"""The demo: the invented field's files, imported as a user would, and one result of every kind."""

import shutil
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..messages import tr
from ..progress import Progress
from ..project.importing.importer import import_files
from ..project.project import Project
from ..project.proposal import propose
from ..project.recipes.catalogue import recipe_class
from .field import Field, FieldSettings, make_field
from .files import write_field

# Within the demo's folder: the field's files, and the project while it is being made.
FILES_FOLDER = "Demo files"
_DRAFT_FOLDER = ".unfinished-demo"
# The index of the well whose checkshots are early, and by how many ms: two samples. A judgement.
_MISTIED_WELL, _MISTIE = 4, 4.0
# The field of the demo.
FIELD = FieldSettings()
CHANNEL_OFFSET = 20.0
"""In ms below the top: a level at which the channels show well."""


def make_demo(folder: Path, progress: Progress, settings: FieldSettings = FIELD) -> None:
    """The folder becomes a project only when everything is in it."""
    draft = folder / _DRAFT_FOLDER
    shutil.rmtree(draft, ignore_errors=True)
    try:
        with Project.create(draft) as project:
            progress.step(tr("Inventing a field"), 0.06)
            paths = write_field(
                _with_a_mistie(make_field(settings)),
                folder / FILES_FOLDER,
                progress.step(tr("Writing its files"), 0.03),
            )
            for failure in import_files(project, paths, progress.step(tr("Importing"), 0.06)).failures.values():
                raise failure
            _compute_everything(_RecipeRunner(project, progress.step("", 0.83)))
            project.copy_to(folder, progress.step(tr("Saving")))
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _with_a_mistie(field: Field) -> Field:
    """One well's checkshots are early, as some always are, so that checking the ties finds something."""
    wells = list(field.wells)
    if shots := wells[_MISTIED_WELL].checkshots:
        wells[_MISTIED_WELL] = replace(wells[_MISTIED_WELL], checkshots=replace(shots, twt=shots.twt - _MISTIE))
    return replace(field, wells=tuple(wells))


class _RecipeRunner:
    def __init__(self, project: Project, progress: Progress) -> None:
        self._project, self._progress = project, progress

    def imported(self, name: str) -> str:
        return next(item.id for item in self._project.contents.items if item.name == name)

    def __call__(self, kind: str, share: float = 0.02, name: str = "", **settings: Any) -> str:
        """Run a recipe as its dialog would open, but for `settings`. `share` is about its part of all the work."""
        recipe = propose(recipe_class(kind), self._project.contents, **settings)
        return self._project.run(recipe, self._progress.step(tr(recipe.title), share), name=name).id


def _compute_everything(make: _RecipeRunner) -> None:
    top, old_wells = make.imported("Top"), make.imported("Old wells")
    faults, licence = make.imported("Faults"), make.imported("Licence boundary")

    cube = make("property_cube", 0.2, curve="PHIE")
    porosity = f"{cube}/property"
    on_channels: dict[str, Any] = {"horizon": top, "offset": CHANNEL_OFFSET}
    make("well_ties")
    make("attribute_cube")
    make("tracked_horizon", name=tr("Tracked top"))
    make("steering")
    make("horizon_slice", cube=porosity, **on_channels)
    make("zones", source=f"{cube}/unknown", **on_channels)
    make("well_sets", 0.12, source=cube, counts=(3, 5, 7), **on_channels)
    make("next_well", 0.08, source=cube, polygon=licence)
    make("interval_map", cube=porosity, cut_off=0.16)
    make("bodies", cube=porosity, top=top, base=top, base_offset=26.0, cut_off=0.16, seal_cut_off=0.09, coloured=3)
    make("facies_cube", 0.04, source=cube)
    make("weight_cube", 0.04, source=cube, wells=("W-01", "W-05"))
    make("predicted_logs", cube=porosity)

    depths: dict[str, Any] = {"points": old_wells, "column": "Top depth", "step": 30.0, "wells": ()}
    depth_map = make("map", 0.08, faults=faults, **depths)
    surfaces = make("realizations", 0.1, count=50, faults=faults, **depths)
    make(
        "map_difference",
        name=tr("Map minus expectation"),
        first=f"{depth_map}/surface",
        second=f"{surfaces}/expectation",
    )
    make("level_probability", realizations=f"{surfaces}/realizations")
    make("rock_volume", top=f"{surfaces}/realizations", contact=2450.0, polygon=licence)
    make("facies_realizations", 0.05, points=old_wells, column="Facies", count=20, step=30.0)
