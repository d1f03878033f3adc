"""A form laid out from a settings class: a row for each field, with its unit and its sentence of help."""

import types
import typing
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from pydantic.fields import FieldInfo
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...core.messages import tr
from ...core.project.provenance import unit_of
from ...core.settings import Hint, Settings, is_settings
from ..labels import icon_button, plain_label
from .editors import (
    ChoiceEditor,
    Choices,
    Editor,
    FlagEditor,
    NumberListEditor,
    NumbersEditor,
    TicksEditor,
    WordEditor,
    WordsEditor,
)

Field = tuple[type[Settings], str]
"""A class of settings, and the name of one of them."""
Inputs = Callable[[Field], Choices]
"""Gives the project's items that a field can take, with their names."""

# In pixels, of the column of titles; a judgement.
_TITLE_WIDTH = 150


@dataclass(frozen=True)
class _Row:
    path: tuple[str, ...]
    hint: Hint
    conditions: tuple[tuple[tuple[str, ...], tuple[Any, ...]], ...]
    editor: Editor
    unit: QLabel
    widgets: tuple[QWidget, ...]


class SettingsForm(QWidget):
    """Nested settings are laid out in place; advanced ones are folded away."""

    changed = Signal()

    def __init__(
        self,
        kind: type[Settings],
        values: Mapping[str, Any] | Settings | None = None,
        inputs: Inputs = lambda field: (),
        *,
        folds: bool = True,
    ) -> None:
        super().__init__()
        self._kind, self._inputs, self._folds = kind, inputs, folds
        self._rows: list[_Row] = []
        self._kept: dict[tuple[str, ...], Any] = {}
        self._without_items: set[tuple[str, ...]] = set()
        self.more = QToolButton(autoRaise=True)
        self.more.setText(tr("More settings"))
        self.more.setCheckable(True)
        self.more.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._folded = QWidget()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        usual = QWidget()
        for widget in (usual, self.more, self._folded):
            layout.addWidget(widget)
        layout.addStretch()
        self._grids = {False: _grid(usual), True: _grid(self._folded)}
        self._add_rows(kind, dict(values or {}), (), Hint(), ())
        self.more.toggled.connect(self._show_what_matters)
        self._show_what_matters()

    def editor(self, name: str) -> Editor:
        """That of the setting with this name, in whatever group."""
        return next(row.editor for row in self._rows if row.path[-1] == name)

    def values(self) -> dict[str, Any]:
        """As typed, nested like the settings."""
        nested: dict[str, Any] = {}
        for path, value in [*self._kept.items(), *((row.path, row.editor.value()) for row in self._rows)]:
            branch = nested
            for name in path[:-1]:
                branch = branch.setdefault(name, {})
            branch[path[-1]] = value
        return nested

    def settings(self) -> Any:
        """Validated; raises `DataError` naming the field that is wrong."""
        return self._kind.checked(**self.values())

    def unchecked(self) -> Any:
        """The settings as they stand, valid or not, to ask what the inputs allow."""
        return self._kind.unchecked(self.values())

    def adapt(self, options: Mapping[str, Sequence[str]], units: Mapping[str, str]) -> None:
        """Take the words and the units that the chosen inputs imply."""
        for row in self._rows:
            row.unit.setText(unit_of(row.hint, dict(units)))
            if isinstance(row.editor, _NestingEditor):
                row.editor.adapt(options, units)
            elif (words := options.get(row.path[-1], options.get(".".join(row.path)))) is not None:
                row.editor.offer(words)

    def _add_rows(
        self,
        kind: type[Settings],
        values: Mapping[str, Any],
        parents: tuple[str, ...],
        outer: Hint,
        conditions: tuple[Any, ...],
    ) -> None:
        for name, info in kind.model_fields.items():
            hint, path = kind.hint(name), (*parents, name)
            value = values.get(name, None if info.is_required() else info.get_default(call_default_factory=True))
            own = (*conditions, *(((*parents, sibling), allowed) for sibling, allowed in hint.when.items()))
            if is_settings(info.annotation):
                self._add_rows(info.annotation, dict(value or {}), path, outer if outer.advanced else hint, own)
            elif info.title:
                items = self._inputs((kind, name)) if hint.roles else ()
                editor = editor_for(info, hint, self._inputs, items)
                if hint.roles and not items:
                    self._without_items.add(path)
                editor.set_value(value)
                self._add_row(path, info, hint, editor, own, self._folds and (hint.advanced or outer.advanced))
            else:
                self._kept[path] = value

    def _add_row(
        self,
        path: tuple[str, ...],
        info: FieldInfo,
        hint: Hint,
        editor: Editor,
        conditions: tuple[Any, ...],
        is_folded: bool,
    ) -> None:
        title = plain_label(tr(info.title or ""))
        title.setFixedWidth(_TITLE_WIDTH if self._folds else _TITLE_WIDTH * 3 // 4)
        title.setContentsMargins(0, 4, 0, 0)
        unit = QLabel(unit_of(hint, {}), textFormat=Qt.TextFormat.PlainText)
        unit.setVisible(False)
        editor.row.addWidget(unit)
        unit.setVisible(bool(hint.unit))
        editor.setAccessibleName(title.text())
        editor.changed.connect(self._edited)
        explanation = plain_label(tr(info.description or ""), "help")
        explanation.setContentsMargins(0, 0, 0, 7)
        grid = self._grids[is_folded]
        line = grid.rowCount()
        grid.addWidget(title, line, 0, 2, 1, Qt.AlignmentFlag.AlignTop)
        grid.addWidget(editor, line, 1)
        grid.addWidget(explanation, line + 1, 1)
        self._rows.append(_Row(path, hint, conditions, editor, unit, (title, editor, explanation)))

    def _edited(self) -> None:
        self._show_what_matters()
        self.changed.emit()

    def _show_what_matters(self) -> None:
        editors = {row.path: row.editor for row in self._rows}
        for row in self._rows:
            matters = all(path not in editors or editors[path].value() in allowed for path, allowed in row.conditions)
            for widget in row.widgets:
                widget.setVisible(matters and row.path not in self._without_items)
        self.more.setVisible(self._grids[True].count() > 0)
        self.more.setArrowType(Qt.ArrowType.DownArrow if self.more.isChecked() else Qt.ArrowType.RightArrow)
        self._folded.setVisible(self.more.isChecked())


class _NestingEditor(Editor):
    """Holds whole forms, one under another."""

    def __init__(self, kind: type[Settings], inputs: Inputs, control: QWidget) -> None:
        super().__init__()
        self._kind, self._inputs = kind, inputs
        self._adapted: tuple[Mapping[str, Sequence[str]], Mapping[str, str]] = ({}, {})
        self.forms: list[SettingsForm] = []
        self.column = QVBoxLayout()
        self.column.addWidget(control, alignment=Qt.AlignmentFlag.AlignLeft)
        self.row.addLayout(self.column, 1)

    def adapt(self, options: Mapping[str, Sequence[str]], units: Mapping[str, str]) -> None:
        self._adapted = (options, units)
        for form in self.forms:
            form.adapt(options, units)

    def _new_form(self, values: Any) -> SettingsForm:
        form = SettingsForm(self._kind, values, self._inputs, folds=False)
        form.adapt(*self._adapted)
        form.changed.connect(self.changed)
        self.forms.append(form)
        return form


class _OptionalGroupEditor(_NestingEditor):
    def __init__(self, kind: type[Settings], inputs: Inputs) -> None:
        self.box = QCheckBox(tr("Set by hand"))
        super().__init__(kind, inputs, self.box)
        self.box.toggled.connect(self._toggled)

    def value(self) -> dict[str, Any] | None:
        return self.forms[0].values() if self.box.isChecked() else None

    def set_value(self, value: Any) -> None:
        while self.forms:
            self.forms.pop().deleteLater()
        self.column.addWidget(self._new_form(value))
        self.box.setChecked(value is not None)
        self._toggled()

    def _toggled(self) -> None:
        self.forms[0].setVisible(self.box.isChecked())
        self.changed.emit()


class _GroupListEditor(_NestingEditor):
    def __init__(self, kind: type[Settings], inputs: Inputs) -> None:
        self.add = QPushButton(tr("Add"), autoDefault=False)
        super().__init__(kind, inputs, self.add)
        self.add.clicked.connect(lambda: self._append(None))

    def value(self) -> tuple[dict[str, Any], ...]:
        return tuple(form.values() for form in self.forms)

    def set_value(self, value: Any) -> None:
        for form in self.forms[:]:
            self._remove(form)
        for entry in value or ():
            self._append(entry)

    def _append(self, values: Any) -> None:
        frame, form = QWidget(), self._new_form(values)
        remove = icon_button("close", tr("Remove"))
        remove.clicked.connect(lambda: self._remove(form))
        layout = QHBoxLayout(frame)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(form, 1)
        layout.addWidget(remove, alignment=Qt.AlignmentFlag.AlignTop)
        self.column.insertWidget(len(self.forms) - 1, frame)
        self.changed.emit()

    def _remove(self, form: SettingsForm) -> None:
        self.forms.remove(form)
        if frame := form.parentWidget():
            frame.deleteLater()
        self.changed.emit()


def editor_for(info: FieldInfo, hint: Hint, inputs: Inputs, items: Choices = ()) -> Editor:
    """The widget that suits a field's type. `items` are those that it can refer to."""
    kind, is_optional = _without_none(info.annotation)
    unset = (tr(hint.unset) if hint.unset else tr("none") if hint.roles else tr("auto")) if is_optional else ""
    nothing: Choices = [(None, unset)] if is_optional else []
    members = [_without_none(member)[0] for member in typing.get_args(kind)]
    if typing.get_origin(kind) is tuple:
        if hint.roles:
            return TicksEditor(items)
        if members[-1] is not ...:
            return NumbersEditor(len(members), unset)
        if is_settings(members[0]):
            return _GroupListEditor(members[0], inputs)
        if hint.choices or typing.get_origin(members[0]) is Literal:
            return TicksEditor(_labelled(members[0], hint))
        return WordsEditor() if members[0] is str else NumberListEditor(unset)
    if hint.roles:
        return ChoiceEditor([*nothing, *items])
    if is_settings(kind):
        return _OptionalGroupEditor(kind, inputs)
    if hint.choices or typing.get_origin(kind) is Literal:
        return ChoiceEditor([*([] if None in hint.choices else nothing), *_labelled(kind, hint)])
    if kind is bool:
        return ChoiceEditor([*nothing, (True, tr("yes")), (False, tr("no"))]) if is_optional else FlagEditor()
    if kind is str:
        return WordEditor(unset if is_optional else None)
    if kind in (int, float):
        return NumbersEditor(None, unset)
    raise TypeError(f"no editor for {info.title}: {info.annotation}")


def _labelled(kind: Any, hint: Hint) -> Choices:
    if hint.choices:
        return [(value, tr(label)) for value, label in hint.choices.items()]
    return [(value, str(value)) for value in typing.get_args(kind)]


def _without_none(annotation: Any) -> tuple[Any, bool]:
    if typing.get_origin(annotation) is typing.Annotated:
        return _without_none(typing.get_args(annotation)[0])
    if typing.get_origin(annotation) not in (typing.Union, types.UnionType):
        return annotation, False
    members = [member for member in typing.get_args(annotation) if member is not type(None)]
    return _without_none(members[0])[0], len(members) < len(typing.get_args(annotation))


def _grid(parent: QWidget) -> QGridLayout:
    grid = QGridLayout(parent)
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setVerticalSpacing(2)
    grid.setColumnStretch(1, 1)
    return grid
