"""Files that have been read, brought into one frame."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace

from ...errors import DataError, InterwellError
from ...messages import Message, message
from ...model import Cube, Frame, Surface
from ...model.projection import is_geographic, system_name
from ...model.reprojection import Conversion, converted, needs_resampling, turned
from ..findings import IN_DEGREES
from ..reading import Reading, read_sheet
from ..segy.traces import SegyTraces
from ..tables.sheet import Sheet
from ..wells.part import WellPart
from .claims import Claim, claim_of
from .proposal import Site, frame_title, proposed_site, source_of, with_degrees

# Enough to outline a field; a judgement that keeps an import of thousands of files quick.
_MOST_AREAS = 64


@dataclass(frozen=True)
class Placing:
    """How one file comes into the frame."""

    conversion: Conversion
    notes: tuple[Message, ...] = ()
    turn: float = 0.0
    """Degrees to add to its azimuths."""

    def applied(self, reading: Reading) -> Reading:
        """The reading with its X and Y in the frame, and a word on what was done."""
        conversion, file = self.conversion, reading.path.name
        try:
            wells = tuple(self._part(part) for part in self._parts_of(reading))
            data = converted(reading.data, conversion) if conversion.moves else reading.data
        except DataError as error:
            raise DataError("{file}: {problem}", file=file, problem=error.message) from None
        options = reading.options.model_copy(update=asdict(conversion.source))
        if not conversion.moves:
            return replace(reading, options=options, wells=wells, notes=(*reading.notes, *self.notes))
        if isinstance(data, Cube) and isinstance(data.values, SegyTraces):
            # An export must not copy the file's own X and Y.
            data = replace(data, values=replace(data.values, coordinate_bytes=None))
        notes = [*(note for note in reading.notes if note.template != IN_DEGREES), *self.notes, *self._told(reading)]
        return replace(reading, options=options, data=data, wells=wells, notes=tuple(notes))

    def _parts_of(self, reading: Reading) -> Sequence[WellPart]:
        """A track's length along the hole depends on its map unit, so one that was read in the other is read again."""
        unit, settled = self.conversion.source.map_unit, reading.options
        if reading.role != "track" or not isinstance(reading.source, Sheet) or unit == (settled.map_unit or "m"):
            return reading.wells
        options = reading.asked.changed(role="track", depth_unit=settled.depth_unit, map_unit=unit, shared=False)
        return read_sheet(reading.source, options).wells

    def _part(self, part: WellPart) -> WellPart:
        well, conversion = part.well, self.conversion
        moved = converted(well, conversion)
        return replace(
            part,
            well=moved if well.head else replace(moved, deviation=turned(well.deviation, self.turn)),
            mentioned_head=converted(part.mentioned_head, conversion),
            mentioned_track=converted(part.mentioned_track, conversion),
            mentioned_deviation=turned(part.mentioned_deviation, self.turn),
        )

    def _told(self, reading: Reading) -> list[Message]:
        conversion, file, data = self.conversion, reading.path.name, reading.data
        frames = {"source": frame_title(conversion.source), "target": frame_title(conversion.target)}
        notes = []
        if data is not None or any(
            part.well.is_located or part.mentioned_head or part.mentioned_track for part in reading.wells
        ):
            notes.append(message("{file}: X and Y were converted from {source} to {target}.", file=file, **frames))
        if isinstance(data, Surface) and needs_resampling(data.lattice, conversion):
            notes.append(message("{file} is no regular grid in the new system, and was resampled.", file=file))
        elif conversion.reprojects and isinstance(data, Surface | Cube):
            notes.append(message("{file} keeps its values; its nodes or bins were turned and scaled.", file=file))
        if self.turn and any(part.well.deviation or part.mentioned_deviation for part in reading.wells):
            notes.append(
                message(
                    "{file}: azimuths were turned by {turn:+.1f}°, from the grid north of {source}.",
                    file=file,
                    turn=round(self.turn, 1),
                    source=frames["source"],
                )
            )
        return notes


@dataclass(frozen=True)
class Framing:
    """The frame for some files, and how each comes into it."""

    site: Site
    """With the files in it."""
    placings: tuple[Placing | InterwellError, ...] = ()
    """One for each file, or why it cannot be placed."""
    notes: tuple[Message, ...] = ()
    """What was guessed of the frame itself."""

    @property
    def frame(self) -> Frame:
        """That which all the files are brought into."""
        return self.site.frame

    @property
    def assumptions(self) -> tuple[Message, ...]:
        """What was taken to be as usual."""
        is_assumed = self.site.areas and not self.site.is_settled
        return (message("X and Y were taken as metres."),) if is_assumed else ()


def plan_framing(readings: Sequence[Reading], site: Site) -> Framing:
    """Cross-examine the files, against each other and against what is there."""
    placings: dict[int, Placing | InterwellError] = {}
    found: dict[int, Claim] = {}
    for at, reading in enumerate(readings):
        try:
            found |= {at: claim} if (claim := claim_of(reading)) else {}
        except InterwellError as error:
            placings[at] = error
    order = sorted(found, key=lambda at: (not found[at].is_cube, -found[at].witness))
    claims = dict(zip(order, with_degrees([found[at] for at in order], site), strict=True))
    was_known = site.frame.crs is not None
    site, notes = proposed_site([*claims.values()], site)
    named = (claim.frame for claim in claims.values() if claim.crs and not claim.is_degrees)
    site = replace(site, sources=tuple(dict.fromkeys([*named, *site.sources])))
    # A file that names its system shows where the field is. With a guessed system, so do the numbers of the others.
    for at in sorted(claims, key=lambda at: claims[at].crs is None) if was_known else _flat_first(claims):
        try:
            placings[at], site = _placed(claims[at], site)
        except InterwellError as error:
            placings[at] = error
    of_heads = {
        placing.conversion: placing
        for at in claims
        if readings[at].role == "heads" and isinstance(placing := placings[at], Placing)
    }
    for at in range(len(readings)):
        placings.setdefault(at, _beside([*of_heads.values()], site.frame))
    return Framing(site, tuple(placings[at] for at in range(len(readings))), tuple(notes))


def _flat_first(claims: dict[int, Claim]) -> list[int]:
    return sorted(claims, key=lambda at: claims[at].is_degrees)


def _placed(claim: Claim, site: Site) -> tuple[Placing, Site]:
    source, notes = source_of(claim, site)
    conversion = Conversion(source, site.frame)
    area, crs = claim.area.converted(conversion), site.frame.crs
    if crs and area.gap(site.areas) > 0 and not area.suits(crs):
        notes.append(
            message(
                "{file} lies far outside the area of {system}. Give the file's own coordinate system, or set another "
                "for the project.",
                file=claim.file,
                system=system_name(crs),
            )
        )
    if crs and site.is_from_degrees and not claim.crs and source.crs == crs:
        site = replace(site, is_from_degrees=False)
        notes.append(
            message(
                "{file} names no coordinate system, and was taken to be in {system}, into which the earlier longitudes "
                "and latitudes were converted. If it is in another, the two do not line up: set that one for the "
                "project, and say that X and Y are already in it.",
                file=claim.file,
                system=system_name(crs),
            )
        )
    if source.crs and is_geographic(source.crs) and claim.seems_degrees:
        notes.append(
            message(
                "{file}: X and Y look like longitude and latitude, and were taken so. If they are not, give their "
                "unit.",
                file=claim.file,
            )
        )
    areas = (*site.areas, area)[:_MOST_AREAS] if area.gap(site.areas) > 0 else site.areas
    placing = Placing(conversion, (*claim.notes, *notes), conversion.turn(*claim.area.middle))
    return placing, replace(site, areas=areas, is_settled=site.is_settled or conversion.moves)


def _beside(heads: Sequence[Placing], frame: Frame) -> Placing:
    """A deviation survey has no place of its own, and is to the grid of the heads that it comes with."""
    if len(heads) == 1 and heads[0].turn:
        return replace(heads[0], notes=())
    return Placing(Conversion(frame, frame))
