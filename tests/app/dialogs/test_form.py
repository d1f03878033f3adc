from typing import Literal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from interwell.app.dialogs.form import SettingsForm
from interwell.core.errors import DataError
from interwell.core.project.proposal import offered_settings
from interwell.core.project.recipes.catalogue import recipe_classes
from interwell.core.settings import Settings, setting


class Window(Settings):
    length: float | None = setting(None, "Length", "Of the window.", unit="{vertical}", limits={"gt": 0})


class Example(Settings):
    method: Literal["auto", "manual"] = setting("auto", "Method", "How.")
    window: Window = setting(Window(), "Window", "Its size.", when={"method": ("manual",)})
    curve: str = setting("", "Curve", "Which log.")
    bounds: tuple[float, float] | None = setting(None, "Bounds", "Least and greatest.", advanced=True)
    windows: tuple[Window, ...] = setting((), "Windows", "More of them.", advanced=True)
    wells: tuple[str, ...] = setting((), "Wells", "Which.", roles=("well",))


@pytest.fixture
def form_of(qtbot):
    def build(values=None):
        form = SettingsForm(Example, values, lambda roles: [("a", "W-1"), ("b", "W-2")])
        qtbot.addWidget(form)
        form.show()
        return form

    return build


def test_a_form_gives_back_what_it_was_given(form_of):
    given = Example(
        method="manual", window=Window(length=22), curve="GR", bounds=(0, 0.4), windows=(Window(),), wells=("b",)
    )
    assert form_of(given).settings() == given


def test_fields_appear_only_when_they_matter(form_of):
    form = form_of()
    assert not form.editor("length").isVisible()
    assert not form.editor("bounds").isVisible()
    QTest.keyClick(form.editor("method").box, Qt.Key.Key_Down)
    QTest.mouseClick(form.more, Qt.MouseButton.LeftButton)
    assert form.editor("length").isVisible()
    assert form.editor("bounds").isVisible()


@pytest.mark.parametrize(("typed", "reason"), [("-3", "must be above 0"), ("long", "must be a number")])
def test_a_wrong_value_is_named_by_its_title(form_of, typed, reason):
    form = form_of({"method": "manual"})
    QTest.keyClicks(form.editor("length").boxes[0], typed)
    with pytest.raises(DataError, match=f"^Length: .*{reason}"):
        form.settings()


def test_a_word_is_kept_while_the_inputs_allow_it(form_of):
    form = form_of({"curve": "GR"})
    form.adapt({"curve": ["PORO", "GR"]}, {})
    assert form.settings().curve == "GR"
    form.adapt({"curve": ["RHOB"]}, {})
    assert form.settings().curve == "RHOB"


@pytest.mark.parametrize("kind", recipe_classes())
def test_every_setting_has_a_name_of_its_own_and_a_sentence_of_help(kind):
    offered = list(offered_settings(recipe_classes()[kind]))
    assert len({name for name, _, _ in offered}) == len(offered)
    assert [name for name, info, _ in offered if not info.description.endswith(".")] == []
