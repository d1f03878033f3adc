"""Files read in the roles that they show, and merged as one import."""

from interwell.core.formats.wells.merging import merge_wells
from tests.core.formats.saved import read, said

HEAD = "Well,X,Y,KB\nA-1,500000,6000000,20\n"
# Vertical to 1000 m, and then straight at 60° to the east.
SURVEY = "Well,MD,INC,AZI\nA-1,0,0,90\nA-1,1000,0,90\nA-1,1000.001,60,90\nA-1,3000,60,90\n"


def merged(folder, files, existing=None, **how):
    """The merged wells, and all that was said."""
    readings = [read(folder, text, name) for name, text in files.items()]
    result = merge_wells([part for reading in readings for part in reading.wells], existing, **how)
    return result, said([*(note for reading in readings for note in reading.notes), *result.notes])


def wells(folder, files, existing=None):
    result, notes = merged(folder, files, existing)
    return result.wells, notes
