"""When one of these fails, run `python packaging/translations.py` and translate what it adds."""

import importlib
import pkgutil
import re

import pytest
from PySide6.QtWidgets import QDialogButtonBox

import translations
from interwell.app.language import LANGUAGES, install_language
from interwell.core.errors import DataError
from interwell.core.messages import tr
from interwell.core.project import recipes
from interwell.core.project.recipes.base import Recipe
from interwell.core.settings import Settings

each_language = pytest.mark.parametrize("code", sorted(set(LANGUAGES) - {"en"}))


@pytest.fixture(scope="module")
def harvest():
    return translations.gather_from_source()


@pytest.fixture
def catalogue(code):
    yield translations.read_catalogue(translations.catalogue_of(code))
    install_language("en")


def test_no_text_is_put_together_before_it_is_translated(harvest):
    assert harvest.glued == []


def test_all_that_a_dialog_shows_of_a_recipe_is_gathered(harvest):
    for module in pkgutil.walk_packages(recipes.__path__, f"{recipes.__name__}."):
        importlib.import_module(module.name)
    shown, kinds = set(), [Settings]
    for kind in kinds:
        kinds += [heir for heir in kind.__subclasses__() if heir.__module__.startswith("interwell.")]
        if issubclass(kind, Recipe):
            shown.add(getattr(kind, "title", ""))
        for name, field in kind.model_fields.items():
            hint = kind.hint(name)
            shown |= {field.title, field.description, hint.unit, hint.unset, *hint.choices.values()}
    assert len(shown) > 100
    assert shown - {None, ""} - set(harvest.sentences) == set()


@each_language
def test_the_catalogue_is_current_and_complete(catalogue, harvest):
    assert set(catalogue) == set(harvest.sentences)
    assert [sentence for sentence, translation in catalogue.items() if not translation] == []


@each_language
def test_translations_keep_their_fields_and_file_patterns(catalogue):
    def kept(text):
        return sorted(re.findall(r"\{[^}]*\}|\*\.\w+|--[a-z][a-z-]*", text))

    assert [sentence for sentence, text in catalogue.items() if text and kept(sentence) != kept(text)] == []


@each_language
def test_the_compiled_catalogue_is_the_written_one(code, catalogue):
    install_language(code)
    assert [sentence for sentence, text in catalogue.items() if tr(sentence) != (text or sentence)] == []


@pytest.mark.parametrize("code", ["ru"])
def test_core_errors_and_qts_own_buttons_follow_the_language(code, catalogue, qtbot):
    def texts():
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        qtbot.addWidget(buttons)
        return str(error), buttons.buttons()[0].text().replace("&", "")

    error = DataError("{item} is not the kind of data that this job needs.", item="W-1")
    install_language(code)
    assert texts() == ("W-1: данные этого вида не подходят для расчёта.", "Отмена")
    install_language("en")
    assert texts() == ("W-1 is not the kind of data that this job needs.", "Cancel")
