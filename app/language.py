"""The language of the window and of every message."""

from functools import cache
from importlib.resources import files

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from ..core.messages import use_translator

LANGUAGES = {"en": "English", "ru": "Русский"}
"""Each language under its own name, by code."""

# That of the sentences in the code.
_SOURCE_LANGUAGE = "en"
# The one context that holds every sentence in the catalogues.
_CONTEXT = "Interwell"

_installed: list[QTranslator] = []


def system_language() -> str:
    """The first of the user's preferred languages that we have."""
    preferred = (name.split("-")[0] for name in QLocale.system().uiLanguages())
    return next((code for code in preferred if code in LANGUAGES), _SOURCE_LANGUAGE)


def install_language(code: str) -> None:
    """Use this language from now on; an unknown code gives English. Widgets that already exist keep their text."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    if code == _SOURCE_LANGUAGE or code not in LANGUAGES:
        use_translator(str)
        return

    ours = QTranslator()
    ours.load(str(files("interwell.resources") / "translations" / f"interwell_{code}.qm"))
    use_translator(cache(lambda template: ours.translate(_CONTEXT, template) or template))

    # Qt's own catalogue has the standard buttons, the file dialog and the menus of text fields.
    qt = QTranslator()
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if QCoreApplication.instance() is not None and qt.load(f"qtbase_{code}", folder):
        QCoreApplication.installTranslator(qt)
        _installed.append(qt)
