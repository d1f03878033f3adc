"""An invented field in a project, with a porosity cube built from it."""

from interwell.core.messages import message
from interwell.core.project.proposal import propose
from interwell.core.project.recipes.catalogue import recipe_class


def store_field(project, field):
    """Returns each item's id by its name."""
    with project.edit(message("Import")) as edit:
        edit.add("Seismic", field.seismic, role="seismic")
        edit.add("Licence", field.boundary)
        for name, horizon in field.horizons.items():
            edit.add(name, horizon, role="horizon")
        for well in field.wells:
            edit.add(well.name, well)
    return {item.name: item.id for item in project.contents.items}


def run(project, kind, **settings):
    """Run a recipe as its dialog would open, but for `settings`; returns the result's id."""
    return project.run(propose(recipe_class(kind), project.contents, **settings)).id
