"""Which wells made a cell of a property cube, and by how much."""

from typing import TYPE_CHECKING, cast

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from ....core.messages import tr
from ....core.model import Table
from ....core.progress import Progress
from ....core.project.contents import Contents
from ....core.project.recipes.base import Reference
from ....views.screen.table_view import TableView
from ...background import Latest
from ...labels import icon_button, plain_label
from ...session import Session

if TYPE_CHECKING:
    from ....core.cubes.diagnostics.explanation import CellExplanation
    from ....core.project.recipes.cubes.property_cube import PropertyCube

# The result whose cells can be explained.
_KIND = "property_cube"
# In pixels; a judgement.
_WIDTH = 356


class CellPanel(QWidget):
    """Tells which wells made one cell of a property cube."""

    explained = Signal(object)
    """Carries the explanation, or None when there is none or the panel closes."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._names: tuple[str, ...] = ()
        self.loader = Latest(self)
        self.loader.failed.connect(self._say)
        self.place, self.remark = plain_label(role="muted"), plain_label()
        self.close_button = icon_button("close", tr("Close"))
        self.table = TableView()
        grid = QGridLayout(self)
        grid.setContentsMargins(8, 4, 6, 6)
        grid.addWidget(plain_label(tr("Wells behind this cell"), "heading"), 0, 0)
        grid.addWidget(self.close_button, 0, 1)
        for row, widget in enumerate((self.place, self.remark, self.table), 1):
            grid.addWidget(widget, row, 0, 1, 2)
        grid.setRowStretch(3, 1)
        self.setFixedWidth(_WIDTH)
        self.hide()
        self.close_button.clicked.connect(self.put_away)
        self.table.rows_selected.connect(self._select_wells)

    def explain(self, cube: Reference | None, x: float, y: float, z: float, unit: str) -> bool:
        """Whether this is a cube that was made from wells."""
        contents = self._session.contents
        source = _made_by_kriging(contents, cube) if cube else None
        if source is None:
            return False
        self.place.setText(f"X {x:.0f}   Y {y:.0f}   Z {z:.1f} {tr(unit)}")
        if contents.freshness(source) != "current":
            self.loader.cancel()
            self._say(tr("The cube's inputs have changed since it was built. Run it again to see the wells' shares."))
        else:
            if self.isHidden():
                self._say(tr("Weighing the wells…"))
            self.loader.request(
                lambda progress: _explanation(contents, source, (x, y, z), progress), self._show, stop=True
            )
        self.show()
        return True

    def put_away(self) -> None:
        """Close it, and stop any explanation under way."""
        self.loader.cancel()
        self.hide()
        self.explained.emit(None)

    def _show(self, explanation: "CellExplanation | None") -> None:
        if explanation is None:
            self._say(tr("The cube has no value here: no well has a log at this level, or the cell is outside it."))
            return
        self._names = explanation.names
        well, share = explanation.names[0], float(explanation.weights[0])
        self.remark.setText(tr("Well {well} counts most here, with {share:.0%} of the weight.", well=well, share=share))
        self.table.show_table(explanation.table)
        self.explained.emit(explanation)

    def _say(self, text: str) -> None:
        self.remark.setText(text)
        self.table.show_table(Table({}))

    def _select_wells(self, rows: list[int]) -> None:
        self._session.select_wells(self._names[row] for row in rows)


def _made_by_kriging(contents: Contents, reference: Reference) -> Reference | None:
    """The property cube itself, or the one that weights or facies were taken from."""
    item = contents.item(reference)
    sources = [item.id, *(item.made_from if item.kind in ("weight_cube", "facies_cube") else ())]
    return next((each for each in sources if each in contents and contents.item(each).kind == _KIND), None)


def _explanation(
    contents: Contents, result: Reference, place: tuple[float, float, float], progress: Progress
) -> "CellExplanation | None":
    from ....core.project.recipes.cubes.property_cube import explain_cell

    return explain_cell(cast("PropertyCube", contents.chosen(result)), contents.workspace, *place)
