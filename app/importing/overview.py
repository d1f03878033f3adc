"""All the files together: what needs attention beside a map, over the wells and what was assumed or not used."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSplitter, QTabWidget, QVBoxLayout, QWidget

from ...core.formats.wells.changes import Change
from ...core.messages import tr
from ...views.screen.map_view import MapView
from ..labels import plain_label
from .cards import Card, CardList, CauseCard, cards_of
from .causes import Cause
from .changes import ChangeCard, pieces_of
from .review import Review
from .well_table import WellTable

# How the room is shared at first, between the cards and the map, and between those and the tabs. Judgements.
_ACROSS = (570, 400)
_DOWN = (350, 240)


class Overview(QWidget):
    """The whole import."""

    file_wanted = Signal(int)
    corrected = Signal(object, str, object)
    decided = Signal(object, bool)

    def __init__(self) -> None:
        super().__init__()
        self.heading = plain_label(tr("Reading the files…"), "heading")
        self.attention, self.assumed, self.unused = CardList(), CardList(), CardList()
        self.map, self.wells, self.tabs = MapView(), WellTable(), QTabWidget()
        self.renamed = self.wells.renamed
        self.wells.chosen.connect(lambda name: self.map.select_names([name]))
        self.map.well_clicked.connect(self._show_well)
        for page in (self.wells, self.assumed, self.unused):
            self.tabs.addTab(page, "")
        self._upper = _splitter(Qt.Orientation.Horizontal, (self.attention, self.map), _ACROSS)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.heading)
        layout.addWidget(_splitter(Qt.Orientation.Vertical, (self._upper, self.tabs), _DOWN), 1)
        self._upper.hide()
        self.tabs.hide()

    def show_review(self, review: Review) -> None:
        """Show this in place of the last."""
        plan = review.plan
        if review.points_to_check:
            self.heading.setText(tr("Points to check: {count:,}", count=review.points_to_check))
        elif any(entry.is_coming for entry in plan.entries):
            self.heading.setText(tr("Ready to import"))
        else:
            self.heading.setText(tr("Nothing to import"))
        changes = [self._change_card(each) for each in review.changes]
        self.attention.show_cards([*changes, *self._cards(review.attention, review)])
        self.assumed.show_cards(self._cards(review.assumed, review))
        self.unused.show_cards(self._cards(review.unused, review))
        self.wells.show_wells(plan.wells)
        if review.map:
            self.map.show_scene(review.map[0], keep_view=False, drawing=review.map[1])
        self.attention.setVisible(bool(review.points_to_check))
        self.map.setVisible(review.map is not None)
        self._upper.setVisible(bool(review.points_to_check or review.map))
        counts = (len(plan.wells.wells), len(review.assumed), len(review.unused))
        titles = (
            tr("Wells ({count:,})", count=counts[0]),
            tr("Assumed ({count:,})", count=counts[1]),
            tr("Not used ({count:,})", count=counts[2]),
        )
        for tab, (title, count) in enumerate(zip(titles, counts, strict=True)):
            self.tabs.setTabText(tab, title)
            self.tabs.setTabVisible(tab, count > 0)
        self.tabs.setVisible(any(counts))

    def _change_card(self, changes: Sequence[Change]) -> ChangeCard:
        shown = (card for card in self.attention.cards if isinstance(card, ChangeCard))
        if (card := next((each for each in shown if each.pieces == pieces_of(changes)), None)) is None:
            card = ChangeCard(changes)
            card.decided.connect(self.decided)
        card.show_changes(changes)
        return card

    def _cards(self, causes: Sequence[Cause], review: Review) -> list[Card]:
        cards = cards_of(causes, review.plan.entries)
        for card in cards:
            if isinstance(card, CauseCard):
                card.corrected.connect(self.corrected)
                card.file_wanted.connect(self.file_wanted)
        return cards

    def _show_well(self, index: int) -> None:
        if (wells := self.map.scene.wells) and wells.names:
            self.tabs.setCurrentWidget(self.wells)
            self.wells.choose(wells.names[index])


def _splitter(orientation: Qt.Orientation, parts: Sequence[QWidget], sizes: Sequence[int]) -> QSplitter:
    splitter = QSplitter(orientation, childrenCollapsible=False)
    for part in parts:
        splitter.addWidget(part)
    splitter.setSizes(list(sizes))
    return splitter
