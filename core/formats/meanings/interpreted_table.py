"""A table whose columns have been given meanings."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

import numpy as np

from ...messages import message
from ...model import METRES_PER, Floats, Indices, LengthUnit, Well
from ...model.names import listed
from ..findings import Findings, coordinate_warnings
from ..options import MEANING_TITLES, DepthReference, FileRole, Meaning
from ..tables.column_names import sense_of, unit_of
from ..tables.degrees import TAKEN_AS_WEST, is_west_or_south, lacks_west_sign, parse_degrees, system_named
from ..tables.preamble import read_facts
from ..tables.sheet import BadRows, Column, Sheet
from ..text.nulls import null_note, undeclared_nulls
from ..wells.logged import LONGEST_HOLE
from ..wells.names import is_identifier, name_in_file_name, uwi_key
from ..wells.part import WellPart, require_few_wells
from .column_meanings import best_identifier, is_uwi, meanings_for, names_holes, require_meanings
from .directions import Direction, by_title_and_order, by_trend

# What a column of wellbores calls the first hole of a well.
_MAIN_HOLE = re.compile(r"0*|oh|main.*|orig.*|осн.*", re.IGNORECASE)
# The titles of the columns that go on with an angle, and of one that gives the unit of each row's depths.
_MINUTES_AND_SECONDS = ("min(?:utes?)?|мин(?:уты)?", "sec(?:onds?)?|сек(?:унды)?")
_UNITS_TITLE = re.compile(r"(?!.*(?:xy|coord|коорд))(?:.*(?:uom|units?)|ед\W*изм.*|единиц.*)", re.IGNORECASE)
# The title of a column that gives each row's datum or zone.
_SYSTEM_TITLE = re.compile(r".*(?:utm.?zone|geod\w*.?datum|epsg|srid|coord\w*.?sys|система коорд).*|datum|crs", re.I)
# Metres of vertical depth: just past the Kola borehole's 12,262.
_DEEPEST_HOLE = 12_300


class InterpretedTable:
    """Gives each meaning's numbers with words reported, nulls blanked and units converted."""

    def __init__(self, sheet: Sheet, role: FileRole, findings: Findings) -> None:
        self.sheet, self.findings, self.file = sheet, findings, sheet.path.name
        self.columns, self.is_by_order = meanings_for(sheet, role, findings.options)
        require_meanings(sheet, role, self.columns)
        self.facts = read_facts(sheet.preamble)
        self.bad = BadRows(sheet.path, skip=findings.options.skip_bad_rows)
        self.used: set[Column] = set()
        """The columns that something was taken from, besides those that have a meaning."""
        self.crs: str | None = None
        """That of the places, if they are longitudes and latitudes."""
        self.left_out: set[int] = set()
        """The lines that lack a value."""
        self._nulls: dict[str, Floats] = {}
        findings.settled["columns"] = {meaning: sheet.key(column) for meaning, column in self.columns.items()}
        is_plain_xyz = not sheet.is_named and [*self.columns] == ["x", "y", "value"] and len(sheet.columns) == 3
        if self.is_by_order and not is_plain_xyz:
            order = sorted(self.columns, key=lambda meaning: self.columns[meaning].position)
            titles = [str(message(MEANING_TITLES[meaning])) for meaning in order]
            findings.assumptions.append(
                message(
                    "{file}: the columns were taken by their order, as {meanings}.", file=self.file, meanings=titles
                )
            )

    def __contains__(self, meaning: Meaning) -> bool:
        return meaning in self.columns

    def numbers(self, meaning: Meaning, parse: Callable[[str], float | None] = lambda word: None) -> Floats:
        """A word in a column that is needed makes its row a bad one, unless `parse` can read it."""
        column = self.columns[meaning]
        values = self.values_of(column).copy()
        for row in column.words:
            if (value := parse(column.texts[row])) is None:
                self.bad.add_word(self.sheet.lines[row], column.texts[row], column.name)
            else:
                values[row] = value
        return values

    def values_of(self, column: Column) -> Floats:
        """A column's numbers, with the declared null blanked, and undeclared ones as the options say."""
        values = column.numbers
        self.used.add(column)
        if self.facts.null is not None:
            values = np.where(values == self.facts.null, np.nan, values)
        if (found := undeclared_nulls(values)).any():
            self._nulls[column.name] = values[found]
            if self.findings.options.nulls == "blank":
                return np.where(found, np.nan, values)
        return values

    def angles(self, meaning: Meaning, parse: Callable[[str], float | None]) -> Floats:
        """With the minutes and seconds that stand in the next columns, if they do."""
        values = self.numbers(meaning, parse)
        stem = re.escape(self.columns[meaning].title[:3])
        following = self.sheet.columns[self.columns[meaning].position :]
        for power, (title, column) in enumerate(zip(_MINUTES_AND_SECONDS, following, strict=False), 1):
            is_part = re.fullmatch(rf"(?:{stem}.*[\W_])?(?:{title})\W*", column.title, re.IGNORECASE)
            if not is_part or column.known_unit == "deg.min":
                break
            values += np.copysign(np.nan_to_num(self.values_of(column)) / 60**power, values)
        return values

    def metres(self, meaning: Meaning, parse: Callable[[str], float | None] = lambda word: None) -> Floats:
        """A column without a unit has that of its row, or else that of the other depths."""
        values, own = self.numbers(meaning, parse), self.columns[meaning].known_unit
        if own in ("km", "cm"):
            return 1000 * values if own == "km" else values / 100
        if own is None and (units := self._units_beside(self.columns[meaning])):
            usual = max(("m", "ft"), key=units.count)
            if self.findings.depth_unit(usual) == usual:
                return np.asarray(values * [METRES_PER[unit or usual] for unit in units])
        stated = [own, *(self.columns[other].known_unit for other in ("md", "tvdss", "tvd") if other in self.columns)]
        unit = next((unit for unit in (*stated, self.facts.depth_unit) if unit in METRES_PER), None)
        if unit is None and self.findings.options.depth_unit is None and self._is_too_deep_for_metres():
            unit, note = "ft", message("{file} gives no unit; depths so great were taken as feet.", file=self.file)
            self.findings.notes += [] if note in self.findings.notes else [note]
        return values * METRES_PER[self.findings.depth_unit(unit)]

    def depths(self, along: Floats | None = None) -> tuple[Floats, DepthReference]:
        """In metres and increasing downward, from the best of the depth columns, and what they measure.

        `along` is anything else in the rows that grows down the hole.
        """
        present = [meaning for meaning in ("md", "tvdss", "tvd") if meaning in self.columns]
        wanted = self.findings.options.depth_reference
        filled = [meaning for meaning in present if not self.columns[meaning].is_empty] or present
        meaning = wanted if wanted in present else filled[0]
        assert meaning is not None
        column, depth = self.columns[meaning], self.metres(meaning)
        stated = None if meaning == "md" and column.sense != "md" else meaning
        is_upward = bool(np.nansum(depth) < 0)
        assumption = message("{file} does not say what its depths are; measured depth was assumed.", file=self.file)
        if stated is None and is_upward:
            assumption = message("{file}: negative depths were taken as elevations from sea level.", file=self.file)
        reference = self.findings.settle("depth_reference", stated, "tvdss" if is_upward else "md", assumption)
        return self.downward(column, depth, None if reference == "md" else along), reference

    def downward(self, column: Column, levels: Floats, along: Floats | None = None) -> Floats:
        """Elevations with their sign changed. `along` is as for `depths`; without it, measured depth serves."""
        if along is None and "md" in self and column is not self.columns["md"]:
            along = np.abs(self.columns["md"].numbers)
        found = self._direction(column, levels, along)
        return 0.0 - levels if self.findings.settle("positive", None, found) == "up" else levels

    @cached_property
    def mentioned_direction(self) -> Direction:
        """That of a column of TVDSS beside the measured depths."""
        column, md = self.columns["tvdss"], self.columns.get("md")
        return self._direction(column, column.numbers, np.abs(md.numbers) if md else None)

    def _direction(self, column: Column, levels: Floats, along: Floats | None) -> Direction:
        wells = [*self._rows_by_well.values()]
        trend = None if along is None else by_trend(levels, along, wells)
        return trend or by_title_and_order(column, levels, wells)

    def places(self) -> tuple[Floats, Floats]:
        """X and Y, converted from kilometres and swapped if need be; doubtful ones get a warning."""
        east, north = self.columns["x"], self.columns["y"]
        systems = self._systems_listed()
        if east.sense == "longitude":
            x, y = self._degrees("x"), self._degrees("y")
            if not ((np.abs(x) > 360) | (np.abs(y) > 90)).any():
                has_api = any(is_uwi(column) and "api" in column.title.lower() for column in self.sheet.columns)
                if has_api and lacks_west_sign(np.fmax.reduce(x), np.fmax.reduce(y)):
                    x = -np.abs(x)
                    self.findings.notes.append(message(TAKEN_AS_WEST, file=self.file))
                self.crs = system_named(" ".join([east.title, north.title, *systems, *self.sheet.preamble[:50]]))
                return x, y
        else:
            x, y = (self.numbers(axis) * (1000 if self.columns[axis].known_unit == "km" else 1) for axis in ("x", "y"))
        x, y = (y, x) if self.findings.options.swap_xy else (x, y)
        is_end = (np.abs(x) == 999) & (x == y)
        self.findings.notes += coordinate_warnings(self.file, x[~is_end], y[~is_end])
        self.map_unit()
        return x, y

    def map_unit(self) -> LengthUnit:
        """Settle the unit of X and Y."""
        column = self.columns.get("x") or self.sheet.sensed("x")
        own = column.known_unit if column else None
        stated = "m" if own == "km" else own if own in METRES_PER else self.facts.map_unit
        unit: LengthUnit = self.findings.settle("map_unit", stated, "m")
        return unit

    def wells(self, also_known_by: Sequence[Column] = ()) -> Iterator[tuple[WellPart, Indices]]:
        """For each hole, a part that has only its name and identifiers, and its rows."""
        path, sheet = self.sheet.path, self.sheet
        require_few_wells(len(self._rows_by_well), self.file)
        if "well" not in self and not sheet.blocks:
            written = self.findings.options.prefer("well", self.facts.well or None)
            title, stem = sheet.title if sheet.other_titles else None, name_in_file_name(path)
            lone = "" if re.search(r"\d", path.stem) else self.facts.lone_name
            name = self.findings.settled["well"] = written or title or lone or stem
            uwi = self.facts.uwi if is_identifier(self.facts.uwi) else ""
            yield WellPart(Well(name, uwi=uwi), path, is_named=bool(written or title)), np.arange(len(sheet))
            return
        codes = [column for column in sheet.columns if column.sense == "identifier" or column in also_known_by]
        best = best_identifier(sheet)
        self.used.update(filter(None, [*codes, self._wellbores]))
        for (name, parent), rows in self._rows_by_well.items():
            known = {column: text for column in codes if is_identifier(text := column.texts[rows[0]])}
            uwi = known.pop(best, "") if best and is_uwi(best) else ""
            aliases = tuple(text for text in known.values() if text != name)
            yield WellPart(Well(name, uwi=uwi, parent=parent), path, aliases=aliases), rows

    @cached_property
    def _wellbores(self) -> Column | None:
        """A second column of names, which tells the holes of a well apart."""
        others = (column for column in self.sheet.columns if column is not self.columns.get("well"))
        return next(filter(names_holes, others), None) if "well" in self else None

    @cached_property
    def _rows_by_well(self) -> dict[tuple[str, str], Indices]:
        """By the name of the hole and that of its parent. A blank name continues the one above."""
        if "well" not in self and not self.sheet.blocks:
            return {("", ""): np.arange(len(self.sheet))}
        headings, name, bore = dict(self.sheet.blocks), self.facts.well or name_in_file_name(self.sheet.path), ""
        blanks = [""] * len(self.sheet)
        names = self.columns["well"].texts if "well" in self else blanks
        rows: dict[str, dict[str, list[int]]] = {}
        for row, (written, own) in enumerate(
            zip(names, self._wellbores.texts if self._wellbores else blanks, strict=True)
        ):
            name, bore = written or headings.get(row, name), own if written or own else bore
            rows.setdefault(name, {}).setdefault(bore, []).append(row)
        holes: dict[tuple[str, str], list[int]] = {}
        for well, bores in rows.items():
            if bores.keys() == {""}:
                holes.setdefault((well, ""), []).extend(bores[""])
                continue
            has_main = any(_MAIN_HOLE.fullmatch(bore) or uwi_key(bore) == uwi_key(well) for bore in bores)
            for at, (bore, own_rows) in enumerate(bores.items()):
                is_main = _MAIN_HOLE.fullmatch(bore) or uwi_key(bore) == uwi_key(well)
                is_full = uwi_key(bore).startswith(uwi_key(well))
                if is_main or (at == 0 and not has_main and not is_full and not re.match("st|бс", bore.lower())):
                    holes.setdefault((well, ""), []).extend(own_rows)
                else:
                    holes.setdefault((bore if is_full else f"{well} {bore}", well), []).extend(own_rows)
        return {key: np.sort(own_rows) for key, own_rows in holes.items()}

    def report_gaps(self, *needed: Floats) -> None:
        """Say which rows lack one of these values, and so are left out."""
        lines = self.sheet.lines[np.isnan(needed).any(axis=0)]
        if len(lines := np.setdiff1d(lines, [*self.bad.lines, *self.left_out])):
            self.left_out.update(lines.tolist())
            note = message(
                "{file}: rows with a value missing were left out: {count:,} (lines {lines}).",
                file=self.file,
                count=len(lines),
                lines=listed(lines[:9].tolist()),
            )
            self.findings.notes.append(note)

    def unused(self) -> tuple[str, ...]:
        """The titles, or else the numbers, of the columns that hold something and were not used."""
        idle = (column for column in self.sheet.columns if column not in (*self.used, *self.columns.values()))
        return tuple(column.name for column in idle if not column.is_empty and column.sense != "row_number")

    def finish(self) -> None:
        """Report the rows left out and the nulls found."""
        self.findings.notes += self.bad.notes()
        if self._nulls:
            markers, blanked = np.concatenate([*self._nulls.values()]), self.findings.options.nulls == "blank"
            self.findings.notes.append(null_note(self.file, [*self._nulls], markers, blanked=blanked))

    def _degrees(self, axis: Meaning) -> Floats:
        angles = self.angles(axis, parse_degrees)
        if "mmss" in self.columns[axis].title.lower():
            size = np.abs(angles)
            angles = np.copysign(size // 10_000 + size // 100 % 100 / 60 + size % 100 / 3600, angles)
        return -np.abs(angles) if is_west_or_south(self.columns[axis].title) else angles

    def _systems_listed(self) -> list[str]:
        """What columns say of the rows' datum or zone. One file is converted as a whole, so several get a warning."""
        found = []
        for column in self.sheet.columns:
            if column.sense is None and _SYSTEM_TITLE.fullmatch(column.title):
                found += (own := sorted(set(column.texts) - {""}))
                if len(own) > 1 and not {*map(sense_of, own)} & {"kb", "ground"}:
                    note = message(
                        "{file} lists several coordinate systems in column {column} ({systems}), and all its rows "
                        "were taken to be in one. Import the rows of each by themselves, with their system.",
                        file=self.file,
                        column=column.name,
                        systems=listed(own),
                    )
                    self.findings.notes.append(note)
        return found

    def _units_beside(self, lengths: Column) -> list[str | None]:
        """Each row's unit, from the nearest column that is titled as units and holds only metres and feet."""
        titled = [column for column in self.sheet.columns if _UNITS_TITLE.fullmatch(column.title)]
        for column in sorted(titled, key=lambda column: abs(column.position - lengths.position - 0.25)):
            if {"m", "ft"} >= {unit_of(text) for text in set(column.texts) if text} != set():
                self.used.add(column)
                return [*map(unit_of, column.texts)]
        return []

    def _is_too_deep_for_metres(self) -> bool:
        limits: dict[Meaning, int] = {"md": LONGEST_HOLE, "tvd": _DEEPEST_HOLE, "tvdss": _DEEPEST_HOLE}
        lengths = ((self.columns[meaning].numbers, limit) for meaning, limit in limits.items() if meaning in self)
        return any(((limit < np.abs(depth)) & (np.abs(depth) < 5e4)).any() for depth, limit in lengths)
