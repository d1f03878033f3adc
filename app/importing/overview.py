"""All the files together: what needs attention, a map, and the wells with the parts that each will have."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QTabWidget, QVBoxLayout, QWidget

from ...core.messages import tr
from ...core.model import Points, Polylines, Surface
from ...core.project.importing.plan import ImportPlan
from ...views.icons import icon
from ...views.scenes.map import MapLines, MapScene
from ..labels import plain_label
from .file_list import sign_of
from .pictures import Pictures
from .previews import located_wells, scale_of, thinned_points
from .well_table import WellTable

# The data role in which a note keeps the index of its entry.
_PLACE = Qt.ItemDataRole.UserRole
# The notes listed, and the list's greatest height in pixels; judgements.
_MOST_NOTES = 300
_NOTES_HEIGHT = 170


class Overview(QWidget):
    """The whole import: what needs attention, one map, and the wells."""

    file_wanted = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.heading = plain_label(tr("Reading the files…"), "heading")
        self.hint = plain_label(role="help")
        self.notes = QListWidget()
        self.notes.setWordWrap(True)
        self.notes.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.notes.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.notes.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.notes.setSpacing(2)
        self.notes.setIconSize(QSize(16, 16))
        self.notes.itemClicked.connect(self._follow_note)
        self.map, self.wells, self.tabs = Pictures(), WellTable(), QTabWidget()
        self.renamed = self.wells.renamed
        names = QWidget()
        column = QVBoxLayout(names)
        column.setContentsMargins(0, 4, 0, 0)
        column.addWidget(self.wells)
        column.addWidget(
            plain_label(
                tr("To match a name with another well, or to keep it apart, click its cell under “Well”."), "help"
            )
        )
        self.tabs.addTab(self.map, tr("Map"))
        self.tabs.addTab(names, tr("Wells"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 0, 0, 0)
        layout.setSpacing(4)
        for widget in (self.heading, self.hint, self.notes):
            layout.addWidget(widget)
        layout.addWidget(self.tabs, 1)
        layout.addStretch()
        self.notes.hide()
        self.tabs.hide()

    def show_plan(self, plan: ImportPlan) -> None:
        """Show this plan in place of the last."""
        attention, is_any_coming = plan.attention, any(entry.is_coming for entry in plan.entries)
        if attention:
            self.heading.setText(tr("Points to check: {count:,}", count=len(attention)))
        else:
            self.heading.setText(tr("Ready to import") if is_any_coming else tr("Nothing to import"))
        self.hint.setText(tr("Choose a file or a group on the left to see how it was read, and to correct that."))
        self._list_notes(plan)
        scene = _map_of(plan)
        self.map.show_scenes([scene] if scene else [])
        self.wells.show_wells(plan.wells)
        self.tabs.setTabVisible(0, scene is not None)
        self.tabs.setTabVisible(1, bool(plan.wells.wells))
        self.tabs.setVisible(scene is not None or bool(plan.wells.wells))

    def _list_notes(self, plan: ImportPlan) -> None:
        places = {entry.path.name: at for at, entry in reversed([*enumerate(plan.entries)])}
        signs = {id(entry.problem.message): sign_of(entry) for entry in plan.entries if entry.problem}
        self.notes.clear()
        for note in plan.attention[:_MOST_NOTES]:
            sign = signs.get(id(note), icon("alert-outline", "warning"))
            row = QListWidgetItem(sign, str(note), self.notes)
            row.setData(_PLACE, places.get(str(note.fields.get("file"))))
        self.notes.setFixedHeight(min(self.notes.count() * (2 * self.fontMetrics().height() + 8) + 8, _NOTES_HEIGHT))
        self.notes.setVisible(self.notes.count() > 0)

    def _follow_note(self, row: QListWidgetItem) -> None:
        if (place := row.data(_PLACE)) is not None:
            self.file_wanted.emit(place)
        else:
            self.tabs.setCurrentIndex(1)


def _map_of(plan: ImportPlan) -> MapScene | None:
    """The survey, the wells and the lines, over the first horizon, grid or points."""
    found = [(entry, entry.reading.data) for entry in plan.entries if entry.is_coming and entry.reading]
    lines = [MapLines(data) for _, data in found if isinstance(data, Polylines)]
    lines += [MapLines.around(survey) for survey in plan.surveys]
    drawable = (
        (entry, data if isinstance(data, Surface) else thinned_points(data))
        for entry, data in found
        if isinstance(data, Surface) or (isinstance(data, Points) and not data.on_lines and entry.role != "heads")
    )
    shown, surface = next(drawable, (None, None))
    wells = located_wells(plan)
    if surface is None and wells is None and not lines:
        return None
    scale = scale_of(surface, shown.role, plan) if shown and surface else None
    return MapScene(surface, scale, contours=None, wells=wells, lines=lines, title=shown.name if shown else "")
