from pathlib import Path

import pytest

from interwell.core.errors import LimitError
from interwell.core.formats.text.decoding import decode

from ..saved import kind_of, save

RUSSIAN = [
    "Скважина;Альтитуда;Пласт\n12Р;31;БС10",
    "СКВАЖИНА ЗАБОЙ ГЛУБИНА",
    "Скважина;Кровля;Азимут",
    "ГК НГК ПС БК ИК КС ДС",
]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("井名,横坐标,纵坐标,补心海拔\n大庆1井,500100,6500200,31\n胜利2井,500900,6500400,28", "gbk"),
        ("坑井名,深度,孔隙率,浸透率\n新潟の第一号井,1500,0.2,31\nみなみ長岡ガス田,1600,0.1,28", "cp932"),
        ("시추공 이름,깊이,공극률\n동해 가스전 1,1500,0.2\n울릉 분지 2,1600,0.1", "cp949"),
        *((text, encoding) for text in RUSSIAN for encoding in ("cp1251", "cp866")),
        ("Brønn;Dybde;Blåbær;Ærfugl;Åsgard;Snøhvit;Kvitebjørn;µs/ft;g/cm³;°C", "cp1252"),
    ],
)
def test_code_pages_are_told_apart(text, encoding):
    assert decode(f"{text}\n".encode(encoding), Path("a.csv"))[0] == f"{text}\n"


def test_too_many_rows_are_refused_before_any_is_parsed(tmp_path, monkeypatch):
    monkeypatch.setattr("interwell.core.formats.text.decoding.MOST_POINTS", 100)
    assert kind_of(save(tmp_path, "a.txt", "1.5 2 3\n" * 100)) == "points"
    with pytest.raises(LimitError, match="more than 100 rows"):
        kind_of(save(tmp_path, "a.txt", "1.5 2 3\n" * 102))
