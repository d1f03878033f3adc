"""What columns and units are called, in English and Russian."""

import re
import unicodedata
from functools import lru_cache

# The spellings of each unit, in English and Russian.
_UNITS = {
    "m": "m|meters?|metres?|mtrs?|м|метр(?:ы|ов|ах)?|метер|m ?(?:md|tvd|tvdss|ss|rkb|kb|rt|brt|msl|am?sl)|metros?",
    "ft": "ft|f|feet|foot|pies|pieds|'|us ?ft|ft ?us|us ?(?:survey ?)?f(?:oo|ee)t|фт|фут(?:ы|ов|ах)?|"
    "ft ?(?:md|tvd|tvdss|ss|rkb|kb|am?sl|msl)",
    "cm": "cm|см",
    "km": "km|км|kilomet(?:er|re)s?",
    "ms": "ms|msecs?|milli ?seconds?|мс|мсек|миллисекунд[ыах]*",
    "s": "s|secs?|seconds?|с|сек|секунд[ыах]*",
    "deg": "°|º|grad|degs?|dega|degrees?|гр|град|градус(?:ы|ов|ах)?",
    "deg.min": r"(?:гр(?:ад)?|deg|°)[., ]*(?:мин|min|['′])|d{1,3}[.,]mm|г{1,3}[.,]мм",
    "gon": "gons?|гон",
    "rad": "rad|radians?|рад",
    "other": r"%|pu|v/v|frac(?:tion)?|g/cc|g/cm[3³]|kg/m[3³]|m/s|ft/s|g?api|ohm\W?m|mv|[uµ]s/(?:m|ft?)|д\.? ?ед|"
    r"г/см[3³]|м/с|мд",
}
# Compiled once, since every title is tried against them.
_UNIT_PATTERNS = {unit: re.compile(pattern) for unit, pattern in _UNITS.items()}

# What may follow "latitude" in a title: its form or its datum.
_OF_DEGREES = r"(?:dd|dec|surf(?:ace)?|d+mmss+|(?:nad|wgs|ed|etrs|gda)?\d\d)?"
# Matched against the name in small letters, without spaces and punctuation. The first that fits wins.
_WORDS = {
    "well": "(?:current|wlb)?(?:wlb|well|wellbore|borehole|hole|bore)(?:name|nm|id|no|number|num|identifier|label)?|"
    "(?:no?|номер|имя|название)?"
    "скв(?:аж(?:ин[аы]?)?)?(?:no|номер)?|pozo|poço|puits|bohrung",
    "wellbore": "(?:sidetrack|branch|lateral)(?:name|id|no|number)?|(?:no|номер|имя)?ствола?",
    "identifier": "uwi(?:\\d\\d|api)?|ubhi|uniquewell(?:id|identifier)|api(?:well)?(?:no|num|number|\\d\\d)?|"
    "(?:site?|licen[cs]e|permit)(?:id|no|num|number)|npdid(?:wellbore)?|wellalias|alias|кодскважины",
    "remark": "curve(?:name)?|comments?|remarks?|source|interpreter|quality|примечани[ея]|качество|источник",
    "row_number": "(?:no?)?пп|index|row(?:no|number)?|fid|objectid|unnamed0",
    "name": "name|id|label|имя|название|наименование|no|номер|point|точка",
    "x": "(?:surface|surf|wellhead|head|top|utm|world|map|grid|cdp|coord(?:inate)?|координата|коорд|устье)?"
    "(?:[xх]|east(?:ing)?)"
    "(?:coord(?:inate)?|utme?|easting|east|loc|pos|surface|устья|координата)?(?:(?:z|zone|nad)\\d\\d?|(?<=utm)\\d\\d)?|"
    "utme|восток|este|(?:wlb)?ewutm|rechtswert|"
    "(?:surface|surf|wellhead|utm|map|grid)e(?:ast)?w(?:est)?",
    "y": "(?:surface|surf|wellhead|head|top|utm|world|map|grid|cdp|coord(?:inate)?|координата|коорд|устье)?"
    "(?:[yу]|north(?:ing)?)"
    "(?:coord(?:inate)?|utmn?|northing|north|loc|pos|surface|устья|координата)?(?:(?:z|zone|nad)\\d\\d?|(?<=utm)\\d\\d)?|"
    "utmn|север|norte|(?:wlb)?nsutm|hochwert|"
    "(?:surface|surf|wellhead|utm|map|grid)n(?:orth)?s(?:outh)?",
    # A lone letter may mean much else, so these serve only where no better column does.
    "letter_e": "e",
    "letter_n": "n",
    "dx": "dx|deltax|xoff(?:set)?|(?:local)?e(?:ast)?w(?:est)?(?:offset)?|eastoffset|"
    "смещ(?:ение)?(?:по|на)?(?:[xх]|восток|вз)",
    "dy": "dy|deltay|yoff(?:set)?|(?:local)?n(?:orth)?s(?:outh)?(?:offset)?|northoffset|"
    "смещ(?:ение)?(?:по|на)?(?:[yу]|север|сю)",
    "longitude": f"(?:surf(?:ace)?|sh|dec)?(?:long?|lng|longitude){_OF_DEGREES}|(?:wlb)?ewdec(?:deg)?|долгота",
    "latitude": f"(?:surf(?:ace)?|sh|dec)?(?:lat|latitude){_OF_DEGREES}|(?:wlb)?nsdec(?:deg)?|широта",
    "kb": "(?:wlb|elev(?:ation)?)?(?:[er]?kb|kelly(?:bush(?:ing)?)?|rte?|rotarytable|e?df|derrickfloor)(?:e|elev"
    "(?:ation)?|height|msl)?"
    "|(?:collar)?rl|welldatum(?:value)?|(?:tvd|md)?(?:datum|reference|ref)elev(?:ation)?|datum|cota|"
    "alt(?:itud[ea])?|альт(?:итуда)?"
    "(?:ротора|столаротора|устья|скважины)?",
    "ground": "e?gl|ground(?:level)?(?:elev(?:ation)?)?|альтитудаземли",
    "total_depth": "td(?:md)?|(?:wlb)?totaldepth(?:md)?|(?:глубина)?забо[йя]|maxmd",
    "tvdss": "depthbelow(?:datum|srd|msl)|"
    "(?:z|depth|top)?(?:tvd(?:ss|msl|srd|sd|subsea)|sstvd)|subsea(?:depth|tvd)?|ss|depth(?:ss|msl|subsea)|"
    "(?:trueverticaldepth|verticaldepth)(?:subsea|ss)|tv(?:top)?nap|"
    "(?:абс(?:олютная)?(?:отм(?:етка)?|глуб(?:ина)?)|[аa][оo])(?:кровли|пласта)?",
    "tvd": "(?:depth|top)?tvd(?:r?kb|rt|brt|df)?|(?:true)?vert(?:ical)?depth|верт(?:икальная)?глубина|"
    "глубинаповертикали|вертикаль",
    "md": "(?:depth|top|pick)?md(?:r?kb|rt|brt|df|epth)?|meas(?:ured)?depth(?:md)?|ahd|topah|глубина(?:постволу|md|"
    "измеренная)|"
    "измереннаяглубина|длина(?:по)?ствол[ау]",
    "md_below_sea": "md(?:msl|ss)",
    "depth": "(?:(?:lsu)?top|pick)?depth?|(?:depth)?from|глуб(?:ина)?(?:кровли|замера)?|profundidade?|profondeur|teufe",
    "base_depth": "(?:lsu)?(?:base|bottom|btm)(?:depth|md|ah)|depthto",
    "elevation": "z(?:value|coord(?:inate)?|loc)?|(?:top)?elev(?:ation)?(?:a?msl|asl|ss)?|m?am?sl|отметка|высота",
    "inclination": "inc(?:l(?:in(?:ation)?)?)?(?:angle)?|[hs]?dev(?:i(?:ation)?)?|drift|zenith?|ugol|neigung|"
    "(?:hole|sonde)?(?:angle|inclination|deviation)|"
    "зенит(?:ный)?(?:угол)?|угол(?:наклона|зенитный|отклонения)?",
    "dip": "dip(?:angle)?|уголпадения",
    "survey_detail": "dls|dogleg(?:severity|rate)?|v(?:ert(?:ical)?)?s(?:ec(?:t(?:ion)?)?)?(?<!vs)|"
    "(?:build|turn)(?:rate)?|"
    "toolface|closure.*|courselength|departure|интенсивность.*|отход|смещение|удлинение",
    "line_id": "poly(?:gon|line)?(?:id|no)|segment(?:id|no)|fault(?:id|no|name)",
    "grid_azimuth": "az(?:i(?:m(?:uth)?)?)?(?:gn|grid)|gridaz(?:i(?:m(?:uth)?)?)?|дир(?:екционный)?угол",
    "azimuth": "(?:true|hole|h)?az(?:m|i(?:m(?:uth?)?)?)?(?:tn|true)?|bearing|direction|(?:истинный)?азим"
    "(?:ут)?(?:истинный)?",
    "magnetic_azimuth": "mag(?:n(?:etic)?)?az(?:i(?:m(?:uth)?)?)?|"
    "az(?:i(?:m(?:uth)?)?)?(?:mag(?:n(?:etic)?)?|mn)(?:north)?|"
    "аз(?:им(?:ут)?)?маг(?:н(?:итный)?)?|маг(?:н(?:итный)?)?азимут",
    "one_way": "1wt|"
    "owt(?:time|picked)?|.*(?:oneway|1way).*|timeowt|(?:одинарное|вертикальное)время|времяодинарное|tверт",
    "two_way": "2wt|(?:время)?2[tт][0oо]?|время[tт][0oо]|"
    "twtt?(?:time|picked|auto)?|.*(?:twoway|2way).*|(?:time|z)twt|двойноевремя.*|времядвойное|"
    "[tт][0oо]",
    "checkshot_velocity": "v(?:int|avg?|rms)|(?:int(?:erval)?|av(?:g|erage)|rms)vel(?:ocity)?|v(?:инт|ср)",
    "time": "(?:travel)?time|[tт]|время(?:пробега)?",
    "top_code": "(?:hor(?:izon)?|top|marker|surface|formation|pick|fm|strat)(?:id|code|no)|"
    "код(?:пласта|горизонта|маркера)",
    "top": "(?:well)?(?:top|marker|horizon|surface|formation|pick|zone|layer|fm|strat(?:igraphy)?)s?(?:name|top)?|"
    "lsuname|formname|(?:litho)?strat(?:igraphic)?unit(?:nm|name)?|formaci[oó]n|"
    "(?:название|имя|индекс)?(?:пласта?|горизонта?|маркера?|отбивк[аи]|репера?|кровля|границ[аы]|свит[аы])",
    "inline": "i(?:n)?l(?:ine)?(?:no|nr|number)?|line|инлайн|линия",
    "crossline": "(?:xl(?:ine)?|crossline|crl)(?:no|nr|number)?|trace|кросслайн|трасса",
}
# Compiled once, since every title is tried against them.
_WORD_PATTERNS = {word: re.compile(pattern) for word, pattern in _WORDS.items()}
# A name with something in brackets after it, such as "MD (ft)".
_BRACKETED = re.compile(r"(.+?) ?[(\[{]([^()\[\]{}]*)[)\]}]")
# A unit that only its capital sets off, as in "TopDepthFt".
_CAMEL_UNIT = re.compile(r"(.+[a-zD])(Ft|Feet|M|Meters|Metres)")
# Characters; a longer title is a sentence. A judgement.
_LONGEST_NAME = 80


@lru_cache(maxsize=4096)
def unit_of(text: str) -> str | None:
    """One of m, ft, cm, km, ms, s, deg, deg.min, gon, rad and "other", if the text is a unit."""
    text = text.strip(" .()[]{}").lower()
    return next((unit for unit, pattern in _UNIT_PATTERNS.items() if pattern.fullmatch(text)), None)


def split_unit(title: str) -> tuple[str, str]:
    """The name and the unit in titles such as "MD (ft)", "Глубина, м" and "TWT_ms"."""
    title = " ".join(title.split())
    # The S of N/S is south, not seconds.
    if len(title) > _LONGEST_NAME or re.search(r"(?<![a-z])n[/_ ]s$", title, re.IGNORECASE):
        return title, ""
    if (bracketed := _BRACKETED.fullmatch(title)) and (unit_of(bracketed[2]) or bracketed[2].lower() in ("md", "-")):
        return bracketed[1].rstrip(", "), bracketed[2].strip()
    for mark in ",_ ./":
        name, _, unit = title.rpartition(mark)
        # Without a comma only a known name gives its tail up as a unit: "Top F" and "Zone_M" have none.
        if name and unit_of(unit) and (mark == "," or unit == "%" or _look_up(name) not in (None, "top", "well")):
            return name.strip(), unit.strip()
    if (joined := _CAMEL_UNIT.fullmatch(title)) and _look_up(joined[1]) in ("md", "depth", "tvd", "tvdss", "kb"):
        return joined[1], joined[2]
    return title, ""


@lru_cache(maxsize=4096)
def sense_of(title: str) -> str | None:
    """What a column of this title holds: a key of `_WORDS`, or None."""
    if len(title) > _LONGEST_NAME:
        return None
    name = split_unit(unicodedata.normalize("NFKC", title))[0]
    bracketed = _BRACKETED.fullmatch(name)
    if sense := _look_up(name):
        return sense
    if not bracketed:
        return None
    outer, inner = _look_up(bracketed[1]), _look_up(bracketed[2])
    # Surveyors in the former USSR call the northing X, and may say so: "X (север)".
    is_turned = {outer, inner} == {"x", "y"} and len(bracketed[2]) > 1
    return inner if inner and (is_turned or outer in (None, "depth", "time", "elevation")) else outer


def _look_up(name: str) -> str | None:
    key = re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", name).casefold().replace("ё", "е"))
    return next((word for word, pattern in _WORD_PATTERNS.items() if pattern.fullmatch(key)), None)
