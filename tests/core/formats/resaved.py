"""The same text, as spreadsheets, locales and people save it again."""

import re

_NUMBER = re.compile(r"[-+]?[\d.]+(?:[eE][-+]?\d+)?")


def _cells(text, separator, spell=str):
    def line(content):
        if content.startswith(("!", "+", "->")):
            return content
        parted = [cell.strip() for cell in content.split(",")] if "," in content else content.split()
        return separator.join(spell(cell) if _NUMBER.fullmatch(cell) else cell for cell in parted)

    return "\n".join(map(line, text.split("\n")))


def _comma(number):
    return number.replace(".", ",")


RESAVED = {
    "utf-16": lambda text: text.encode("utf-16"),
    "mark and CRLF": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "CR and no last line end": lambda text: text.rstrip().replace("\n", "\r").encode(),
    "Russian title": lambda text: f"Кровля пласта Ю1, 2024 г.\n\n{text}".encode("cp1251"),
    "empty rows": lambda text: text.replace("\n", "\n\n").encode(),
    "lower case": lambda text: text.lower().encode(),
    "upper case": lambda text: text.upper().encode(),
    "tabs": lambda text: _cells(text, "\t").encode(),
    "commas": lambda text: _cells(text, ",").encode(),
    "decimal commas": lambda text: _cells(text, " ", _comma).encode(),
    "semicolons and decimal commas": lambda text: _cells(text, ";", _comma).replace("\n", ";;\n").encode(),
    "quoted decimal commas": lambda text: _cells(text, ",", lambda number: f'"{_comma(number)}"').encode(),
}
