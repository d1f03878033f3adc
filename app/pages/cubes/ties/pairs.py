"""Which top lies on each horizon."""

from PySide6.QtWidgets import QComboBox, QFormLayout, QWidget

from .....core.messages import tr
from .....core.project.recipes.base import Workspace
from ....labels import plain_label
from .editor import TieEditor


class Pairs(QWidget):
    """A list of the wells' tops beside each horizon. Choosing one ties the wells again."""

    def __init__(self, editor: TieEditor, workspace: Workspace) -> None:
        super().__init__()
        recipe, form = editor.recipe, QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.FieldsStayAtSizeHint)
        depths = {name: md for well in recipe.loaded_wells(workspace) for name, md in well.tops.items()}
        paired = {horizon: top for top, horizon in recipe.paired(workspace).items()}
        self.boxes: dict[str, QComboBox] = {}
        """By the horizon's reference."""
        for horizon in dict.fromkeys(recipe.horizons):
            self.boxes[horizon] = box = QComboBox()
            box.addItem(tr("No top"), "")
            for top in sorted(depths, key=depths.__getitem__):
                box.addItem(top, top)
            box.setCurrentIndex(box.findData(paired.get(horizon, "")))
            box.activated.connect(lambda _, horizon=horizon, box=box: editor.pair(horizon, box.currentData()))
            name = plain_label(workspace.name_of(horizon))
            name.setWordWrap(False)
            form.addRow(name, box)
