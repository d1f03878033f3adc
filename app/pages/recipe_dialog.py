"""The dialog of any recipe: its form, the size of the job, and a preview where the recipe has one."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import (
    QDialog,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import InterwellError
from ...core.limits import byte_size
from ...core.messages import tr
from ...core.model.names import vacant_name
from ...core.project.proposal import fitting, unsettled
from ...core.project.recipes.base import JobSize, Recipe, Reference, Workspace
from ..background import Latest
from ..dialogs.editors import Choices
from ..dialogs.form import Field, SettingsForm
from ..dialogs.measure_dialog import measure_dialog
from ..labels import plain_label, set_role
from ..session import Session
from .base import preview_class

# In pixels; judgements, by which form and preview fit a screen of 1366 × 768.
_FORM_WIDTH = 580
_PREVIEW_WIDTH, _PREVIEW_HEIGHT = 560, 678
# A judgement of the pause after which a change is previewed.
_TYPING_PAUSE_MS = 120
# A judgement of how long Qt takes to lay out the settings that were unfolded.
_UNFOLDING_MS = 30


@dataclass(frozen=True)
class _Implied:
    """What the chosen inputs imply."""

    options: Mapping[str, Sequence[str]]
    units: Mapping[str, str]


class RecipeDialog(QDialog):
    """A recipe's generated form, with the job's size and its preview."""

    def __init__(
        self, session: Session, kind: type[Recipe], values: Mapping[str, Any], parent: QWidget, replacing: str = ""
    ) -> None:
        """`replacing` is the id of the result that is being edited, if any."""
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr(kind.title))
        self._session, self._contents, self._replacing = session, session.contents, replacing
        self._given = values
        self.form = SettingsForm(kind, values, self._inputs)
        self.name = QLineEdit(self._contents.name(replacing) if replacing else "")
        self.verdict = plain_label(role="muted")
        self.run_button = QPushButton(tr("Rerun") if replacing else tr("Run"), default=True)
        self.run_button.setProperty("role", "primary")
        self.run_button.clicked.connect(lambda: self._run(replacing))
        self.as_new_button = QPushButton(tr("Run as new"), autoDefault=False)
        self.as_new_button.clicked.connect(lambda: self._run(""))
        preview_kind = preview_class(kind.kind)
        self.preview = preview_kind(session) if preview_kind else None
        self.preview_state = plain_label(role="help")
        self.veil = QFrame()
        """Lies over the preview while that is of earlier settings."""
        self.veil.setProperty("role", "veil")
        self.veil.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._lay_out()

        self._sizer, self._previewer = Latest(self), Latest(self)
        self._sizer.failed.connect(self._complain)
        self._previewer.failed.connect(self.preview_state.setText)
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self._review)
        self.form.changed.connect(self._pause.start)
        self._review()

    @property
    def is_settled(self) -> bool:
        """Whether the size and the preview have caught up with the settings."""
        return not (self._pause.isActive() or self._sizer.is_busy or self._previewer.is_busy)

    def done(self, result: int) -> None:
        self._pause.stop()
        self._sizer.cancel()
        self._previewer.cancel()
        super().done(result)

    def _lay_out(self) -> None:
        self.form.setContentsMargins(0, 0, 8, 0)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setWidget(self.form)
        scroll.setMinimumWidth(_FORM_WIDTH - 60)
        self.form.more.clicked.connect(
            lambda: QTimer.singleShot(_UNFOLDING_MS, scroll, lambda: self._reveal_more(scroll))
        )
        body = QHBoxLayout()
        body.addWidget(scroll, _FORM_WIDTH)
        if self.preview:
            beside = QGridLayout()
            beside.addWidget(self.preview, 0, 0)
            beside.addWidget(self.veil, 0, 0)
            beside.addWidget(self.preview_state, 1, 0)
            beside.setRowStretch(0, 1)
            body.addLayout(beside, _PREVIEW_WIDTH)
        cancel = QPushButton(tr("Cancel"), autoDefault=False)
        cancel.clicked.connect(self.reject)
        name_title = plain_label(tr("Name"))
        buttons = QHBoxLayout()
        buttons.addWidget(name_title)
        buttons.addWidget(self.name, 1)
        for button in (self.run_button, self.as_new_button, cancel):
            buttons.addWidget(button)
        layout = QVBoxLayout(self)
        layout.addLayout(body, 1)
        layout.addWidget(QFrame(frameShape=QFrame.Shape.HLine, frameShadow=QFrame.Shadow.Sunken))
        layout.addWidget(self.verdict)
        layout.addLayout(buttons)
        self.as_new_button.setVisible(bool(self._replacing))
        room = self.screen().availableGeometry()
        height = max(self.form.heightForWidth(_FORM_WIDTH - 50) + 130, _PREVIEW_HEIGHT if self.preview else 0)
        width = _FORM_WIDTH + (_PREVIEW_WIDTH if self.preview else 0)
        self.resize(min(width, room.width() - 40), min(height, room.height() - 90))

    def _reveal_more(self, scroll: QScrollArea) -> None:
        """Else what unfolds is below the dialog's edge, and the click seems to have done nothing."""
        if self.form.more.isChecked():
            scroll.verticalScrollBar().setValue(self.form.more.y() - scroll.height() // 5)

    def _inputs(self, field: Field) -> Choices:
        kind, name = field
        roles = kind.hint(name).roles
        barred = {self._replacing, *self._contents.dependants(self._replacing)} if self._replacing else set()
        allowed = [each for each in self._contents.references(*roles) if each.partition("/")[0] not in barred]
        # What was given stays on offer, so that the dialog says why it will not do, and does not swap it silently.
        fit = fitting(kind, name, self._contents, allowed)
        allowed = [each for each in allowed if each in fit or each == self._given.get(name)]
        return [(reference, self._contents.name(reference)) for reference in allowed]

    def _review(self) -> None:
        """First what the inputs allow, since that may fill a field; then the size of the job."""
        draft, workspace = self.form.unchecked(), self._contents.workspace
        self._sizer.request(lambda _: _implied_by(draft, workspace), self._adapt, stop=True)

    def _adapt(self, implied: _Implied | None) -> None:
        if implied:
            self.form.adapt(implied.options, implied.units)
        self._pause.stop()
        self.veil.setVisible(self.preview is not None)
        try:
            recipe: Recipe = self.form.settings()
        except InterwellError as error:
            self._previewer.cancel()
            self.preview_state.clear()
            self._complain(str(error))
            return
        workspace = self._contents.workspace
        self._sizer.request(lambda _: (recipe.size(workspace), recipe.result_name(workspace)), self._state_size)
        if preview := self.preview:
            self.preview_state.setText(tr("Computing the preview…"))
            self._previewer.request(lambda step: preview.compute(recipe, workspace, step), self._present, stop=True)

    def _state_size(self, sized: tuple[JobSize | None, str]) -> None:
        size, name = sized
        taken = {item.name for item in self._contents.items if item.recipe and item.id != self._replacing}
        self.name.setPlaceholderText(vacant_name(name, taken))
        set_role(self.verdict, "muted")
        self.verdict.setText(_size_text(size) if size else "")

    def _present(self, preview: Any) -> None:
        self.preview_state.clear()
        self.veil.hide()
        if self.preview:
            self.preview.present(preview)

    def _complain(self, text: str) -> None:
        set_role(self.verdict, "danger")
        self.verdict.setText(text)

    def _run(self, replacing: str) -> None:
        name = self.name.text().strip()
        if self._replacing and not replacing and name == self._contents.name(self._replacing):
            name = ""
        try:
            workspace = self._contents.workspace
            if self._pause.isActive() or self._sizer.is_busy:
                implied = _implied_by(self.form.unchecked(), workspace)
                self.form.adapt(*((implied.options, implied.units) if implied else ({}, {})))
            recipe: Recipe = self.form.settings()
            recipe.size(workspace)
            if open_inputs := unsettled(recipe, self._contents):
                self._ask_about(open_inputs[0], replacing)
                return
            self._session.run(recipe, name=name, replacing=replacing)
        except InterwellError as error:
            self._complain(str(error))
        else:
            self.accept()

    def _ask_about(self, reference: Reference, replacing: str) -> None:
        """What an input holds is asked when it is first needed, and the job then goes on."""

        def go_on() -> None:
            self._contents = self._session.contents
            if reference in unsettled(self.form.settings(), self._contents):
                self._complain(
                    tr(
                        "This job needs depths or elevations, and {item} holds neither.",
                        item=self._contents.name(reference),
                    )
                )
            else:
                self._run(replacing)

        question = measure_dialog(self._session, reference, self)
        question.accepted.connect(go_on)
        question.open()


def _implied_by(draft: Recipe, workspace: Workspace) -> _Implied | None:
    # A draft may hold anything that was typed; validation will name what is wrong with it.
    with suppress(InterwellError, TypeError, ValueError):
        return _Implied(draft.options(workspace), draft.units(workspace))
    return None


def _size_text(size: JobSize) -> str:
    costs = [str(size.summary).rstrip(".")]
    if size.memory >= 1e6:
        costs.append(tr("memory: about {size}", size=byte_size(size.memory)))
    if size.disk >= 1e5:
        costs.append(tr("disk: {size}", size=byte_size(size.disk)))
    return " · ".join(costs)
