"""A table whose columns have been given meanings."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from ...messages import message
from ...model import METRES_PER, Floats, Indices, Well
from ...model.names import listed
from ..findings import Findings, coordinate_warnings
from ..options import MEANING_TITLES, DepthReference, FileRole, Meaning
from ..tables.preamble import read_facts
from ..tables.sheet import BadRows, Column, Sheet
from ..text.nulls import null_note, undeclared_nulls
from ..wells.names import name_in_file_name
from ..wells.part import WellPart, require_few_wells
from .column_meanings import meanings_for, require_meanings

# No hole is this many metres long, and many are this many feet.
_LONGEST_HOLE = 15_300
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
        if self.facts.null is not None:
            values = np.where(values == self.facts.null, np.nan, values)
        if (found := undeclared_nulls(values)).any():
            self._nulls[column.name] = values[found]
            if self.findings.options.nulls == "blank":
                return np.where(found, np.nan, values)
        return values

    def metres(self, meaning: Meaning) -> Floats:
        """A column without a unit has that of the other depths."""
        values, own = self.numbers(meaning), self.columns[meaning].known_unit
        if own == "km":
            return 1000 * values
        stated = [own, *(self.columns[other].known_unit for other in ("md", "tvdss", "tvd") if other in self.columns)]
        unit = next((unit for unit in (*stated, self.facts.depth_unit) if unit in METRES_PER), None)
        if unit is None and self.findings.options.depth_unit is None and self._is_too_deep_for_metres():
            unit, note = "ft", message("{file} gives no unit; depths so great were taken as feet.", file=self.file)
            self.findings.notes += [] if note in self.findings.notes else [note]
        return values * METRES_PER[self.findings.depth_unit(unit)]

    def depths(self) -> tuple[Floats, DepthReference]:
        """In metres and increasing downward, from the best of the depth columns, and what they measure."""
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
        return self.downward(depth), reference

    def downward(self, depth: Floats) -> Floats:
        """Wells are mostly below their zero, so mostly negative values are elevations."""
        direction = self.findings.settle("positive", None, "up" if np.nansum(depth) < 0 else "down")
        return 0.0 - depth if direction == "up" else depth

    def places(self) -> tuple[Floats, Floats]:
        """X and Y, converted from kilometres and swapped if need be; doubtful ones get a warning."""
        x, y = (self.numbers(axis) * (1000 if self.columns[axis].known_unit == "km" else 1) for axis in ("x", "y"))
        x, y = (y, x) if self.findings.options.swap_xy else (x, y)
        self.findings.notes += coordinate_warnings(self.file, x, y, are_degrees=self.columns["x"].sense == "longitude")
        return x, y

    def wells(self) -> Iterator[tuple[WellPart, Indices]]:
        """For each well, a part that has only its name, and its rows. A blank name continues the one above."""
        path, options = self.sheet.path, self.findings.options
        if "well" not in self and not self.sheet.blocks:
            written = options.prefer("well", self.facts.well or None)
            title = self.sheet.title if self.sheet.other_titles else None
            name = self.findings.settled["well"] = written or title or name_in_file_name(path)
            yield WellPart(Well(name), path, is_named=bool(written or title)), np.arange(len(self.sheet))
            return
        headings, name = dict(self.sheet.blocks), self.facts.well or name_in_file_name(path)
        written_names = self.columns["well"].texts if "well" in self else [""] * len(self.sheet)
        rows: dict[str, list[int]] = {}
        for row, written in enumerate(written_names):
            name = written or headings.get(row, name)
            rows.setdefault(name, []).append(row)
        require_few_wells(len(rows), self.file)
        codes = self.sheet.sensed("identifier")
        for name, own in rows.items():
            aliases = (codes.texts[own[0]],) if codes and codes.texts[own[0]] else ()
            yield replace(WellPart(Well(name), path), aliases=aliases), np.array(own)

    def report_gaps(self, *needed: Floats) -> None:
        """Say which rows lack one of these values, and so are left out."""
        lines = self.sheet.lines[np.isnan(needed).any(axis=0)]
        if len(lines := np.setdiff1d(lines, self.bad.lines)):
            note = message(
                "{file}: rows with a value missing were left out: {count:,} (lines {lines}).",
                file=self.file,
                count=len(lines),
                lines=listed(lines[:9].tolist()),
            )
            self.findings.notes.append(note)

    def finish(self) -> None:
        """Report the rows left out and the nulls found."""
        self.findings.notes += self.bad.notes()
        if self._nulls:
            markers, blanked = np.concatenate([*self._nulls.values()]), self.findings.options.nulls == "blank"
            self.findings.notes.append(null_note(self.file, [*self._nulls], markers, blanked=blanked))

    def _is_too_deep_for_metres(self) -> bool:
        limits: dict[Meaning, int] = {"md": _LONGEST_HOLE, "tvd": _DEEPEST_HOLE, "tvdss": _DEEPEST_HOLE}
        lengths = ((self.columns[meaning].numbers, limit) for meaning, limit in limits.items() if meaning in self)
        return any(((limit < np.abs(depth)) & (np.abs(depth) < 5e4)).any() for depth, limit in lengths)
