"""The row of controls above the well panel."""

from functools import partial

from PySide6.QtWidgets import QCheckBox, QComboBox, QLabel

from ....core.messages import tr
from ...labels import menu_text
from ...session import Session
from ..control_row import ControlRow, menu_button, offer
from .request import Choices, PickKey, Request


class Controls:
    """They change the session, and are then told what to show."""

    def __init__(self, session: Session) -> None:
        self._choose = partial(session.set_tab_choices, Choices.tab)
        self._picks: list[PickKey | None] = []
        self._shown_logs: list[str] = []
        self.logs = menu_button("chart-bell-curve", tr("Logs"), labelled=True)
        self.cube, self.seismic = QCheckBox(tr("Cube")), QCheckBox(tr("Seismic"))
        self.axis, self.flatten, self.order = QComboBox(), QComboBox(), QComboBox()
        self.cube.setToolTip(tr("The ticked cube's values along each well"))
        self.seismic.setToolTip(tr("The seismic trace along each well"))
        self.axis.setToolTip(tr("Vertical axis"))
        self.order.setToolTip(tr("Order of the wells"))

        self.row = ControlRow(
            [self.logs, self.cube, self.seismic], [QLabel(tr("Flatten on")), self.flatten, self.axis, self.order]
        )

        self.logs.menu().triggered.connect(lambda action: self._toggle(action.data()))
        self.cube.clicked.connect(lambda is_on: self._choose(cube=is_on))
        self.seismic.clicked.connect(lambda is_on: self._choose(seismic=is_on))
        self.axis.activated.connect(lambda: self._choose(axis=self.axis.currentData()))
        self.order.activated.connect(lambda: self._choose(order=self.order.currentData()))
        self.flatten.activated.connect(lambda row: self._choose(flatten=self._picks[row]))

    def show_request(self, request: Request) -> None:
        """Set each control to what is drawn."""
        self.row.setEnabled(bool(request.row))
        self._show_logs(request)
        for tick, is_on, source in (
            (self.cube, request.choices.cube, request.display.cube),
            (self.seismic, request.choices.seismic, request.display.seismic),
        ):
            tick.setChecked(is_on)
            tick.setVisible(source is not None)
        offer(self.axis, request.axes, request.axis)
        offer(self.order, request.orders, request.order)
        self._picks = [None, *request.picks]
        names = [tr("{name} (horizon)", name=name) if is_horizon else name for name, is_horizon in request.picks]
        offer(self.flatten, dict(enumerate([tr("Nothing"), *names])), self._picks.index(request.flatten))
        self.flatten.setEnabled(bool(request.picks))

    def _show_logs(self, request: Request) -> None:
        menu, self._shown_logs = self.logs.menu(), request.shown_logs
        if [action.data() for action in menu.actions()] != request.logs:
            menu.clear()
            for name in request.logs:
                action = menu.addAction(menu_text(name))
                action.setData(name)
                action.setCheckable(True)
        for action in menu.actions():
            action.setChecked(action.data() in request.shown_logs)
        self.logs.setEnabled(bool(request.logs))

    def _toggle(self, name: str) -> None:
        self._choose(logs=sorted({*self._shown_logs} ^ {name}))
