"""The frame that is proposed for some files, and what each of them is then taken to be in."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from ...errors import AmbiguousInputError, DataError
from ...messages import Message, message, translatable
from ...model import Frame, LengthUnit
from ...model.projection import (
    DEGREES,
    degrees_outside,
    frame_in,
    roughly_projected,
    system_name,
    systems_at,
    unit_of,
    zone_at,
)
from ...model.reprojection import Conversion
from .areas import FIELD_REACH, Area
from .claims import Claim, Witness

# As the units stand within a sentence.
UNIT_WORDS: dict[LengthUnit, str] = {"m": translatable("metres"), "ft": translatable("feet")}
# Longitude and latitude on Pulkovo 1942, whose Gauss-Krüger zones are usual in the former USSR.
_PULKOVO = "EPSG:4284"
# The width of a UTM or Gauss-Krüger zone, in degrees.
_ZONE = 6


@dataclass(frozen=True)
class Site:
    """What the files come into."""

    frame: Frame = field(default_factory=Frame)
    is_settled: bool = False
    """False while the map unit is only assumed, and evidence may still change it."""
    areas: tuple[Area, ...] = ()
    """Where its data lies."""
    sources: tuple[Frame, ...] = ()
    """The map projections that its files were in, and that later ones may well be in too."""
    is_from_degrees: bool = False
    """All its data came in longitude and latitude, so nothing has yet borne out its projection."""


def with_degrees(claims: Sequence[Claim], site: Site) -> list[Claim]:
    """Numbers that look like degrees are degrees, unless they lie among other data as they are."""
    flat = [*site.areas, *(claim.area for claim in claims if not (claim.seems_degrees or claim.crs))]
    return [
        replace(claim, crs=DEGREES, unit=None) if claim.seems_degrees and claim.area.gap(flat) > 1 else claim
        for claim in claims
    ]


def proposed_site(claims: Sequence[Claim], site: Site) -> tuple[Site, list[Message]]:
    """The site with the frame that the files bring, if it had none, and what was guessed. Cubes come first."""
    if site.frame.crs or not claims:
        return site, []
    flat = [claim for claim in claims if not claim.is_degrees]
    # Files whose numbers lie together are in one frame, so whatever one of them says holds for all.
    known = site.areas or tuple(claim.area for claim in flat[:1])
    together = [claim for claim in flat if claim.area.is_near(known)]
    site, notes = _with_unit(together, site)
    named = [claim for claim in flat if claim.crs and unit_of(claim.crs)]
    if first := next((claim for claim in named if claim in together and _may_take(site, claim.crs or "")), None):
        frame = frame_in(first.crs or "")
        note = message("The coordinate system is {system}, as {file} says.", **_named(frame), file=first.file)
        return replace(site, frame=frame, is_settled=True), [*notes, note]
    degrees = next((claim for claim in claims if claim.is_degrees), None)
    if degrees and abs(degrees.area.middle[1]) <= 90:
        frame, note = _projection_for(degrees, known, site)
        return replace(site, frame=frame, is_settled=True), [note]
    return site, notes


def source_of(claim: Claim, site: Site) -> tuple[Frame, list[Message]]:
    """The frame that the file is in."""
    frame, area = site.frame, claim.area
    if claim.is_degrees:
        _require_projectable(claim, site)
    if claim.crs and frame.crs:
        return claim.frame, []
    if claim.crs:
        note = message(
            "{file} is in {system}, but the system of the other data is unknown. Set it, and import the file again.",
            file=claim.file,
            system=system_name(claim.crs),
        )
        return Frame(None, claim.frame.map_unit), [note]
    if claim.unit and claim.unit != frame.map_unit:
        source = Frame(frame.crs, claim.unit)
        fits_as_is, fits_as_said = _fits(area, site), _fits(area.converted(Conversion(source, frame)), site)
        if (fits_as_said or not fits_as_is) if claim.witness >= Witness.FILE else (fits_as_said and not fits_as_is):
            return source, []
        return frame, [] if claim.witness == Witness.BINS else [_overruled(claim, frame)]
    if site.areas and not area.is_near(site.areas):
        for source in (*(site.sources if frame.crs else ()), *_other_unit(claim, site)):
            if area.converted(Conversion(source, frame)).is_near(site.areas):
                note = message(
                    "{file} lies among the other data only if its X and Y are in {frame}, so they were taken to be.",
                    file=claim.file,
                    frame=frame_title(source),
                )
                return source, [note]
    return frame, []


def frame_title(frame: Frame) -> Message:
    """Within a sentence: its system, its unit, or both where the unit is not the system's own."""
    unit = message(UNIT_WORDS[frame.map_unit])
    if frame.crs is None:
        return unit
    if unit_of(frame.crs) in (None, frame.map_unit):
        return message("{name}", name=system_name(frame.crs))
    return message("{system}, in {unit}", **_named(frame), unit=unit)


def _fits(area: Area, site: Site) -> bool:
    """Whether it lies among the other data; if there is none, where the system is used."""
    return area.is_near(site.areas) if site.areas or not site.frame.crs else area.suits(site.frame.crs)


def _named(frame: Frame) -> dict[str, str]:
    return {"system": system_name(frame.crs or "")}


def _with_unit(together: Sequence[Claim], site: Site) -> tuple[Site, list[Message]]:
    best = max(together, key=lambda claim: claim.witness, default=None)
    if site.is_settled or best is None or best.unit is None or best.witness == Witness.METRIC_FLAG:
        return site, []
    notes = []
    if best.witness == Witness.BINS:
        notes = [
            message(
                "X and Y were taken as feet, since the bins of {file} have a size that is usual in feet. If they are "
                "metres, give the map unit.",
                file=best.file,
            )
        ]
    elif best.unit != site.frame.map_unit and site.areas:
        notes = [
            message(
                "X and Y of {file} are in feet, and it lies among the earlier data, which was taken to be in metres. "
                "The map unit was changed to feet; no X or Y has changed.",
                file=best.file,
            )
        ]
    elif best.unit == "ft" and best.witness < Witness.USER and any(claim.unit is None for claim in together):
        notes = [message("X and Y of all the files were taken as feet, as {file} says of its own.", file=best.file)]
    return replace(site, frame=Frame(None, best.unit), is_settled=True), notes


def _may_take(site: Site, crs: str) -> bool:
    """Data that is already there keeps its unit."""
    return not site.areas or unit_of(crs) == site.frame.map_unit


def _projection_for(degrees: Claim, known: Sequence[Area], site: Site) -> tuple[Frame, Message]:
    """One that puts the degrees among the other data; failing that, their own zone."""
    for crs in _projections_at(degrees) if known else ():
        if unit := unit_of(crs):
            frame = Frame(crs, unit)
            is_allowed = unit == site.frame.map_unit or not (site.is_settled or site.areas)
            if is_allowed and _lands_near(degrees, frame, known):
                return frame, message(
                    "{file} gives longitude and latitude. The coordinate system was guessed to be {system}, which "
                    "puts it among the other data. On another datum it would lie hundreds of metres away: set the "
                    "system if you know it.",
                    file=degrees.file,
                    **_named(frame),
                )
    frame = frame_in(zone_at(*degrees.area.middle, degrees.crs or DEGREES))
    if not known:
        return frame, message(
            "{file} gives longitude and latitude, and no coordinate system was set, so {system} was chosen. Set "
            "another if your other data is in it.",
            file=degrees.file,
            **_named(frame),
        )
    return frame if frame.map_unit == site.frame.map_unit else site.frame, message(
        "{file} gives longitude and latitude, and no known projection puts it among the other data. Set the "
        "coordinate system that the other data is in; {system} is only a guess.",
        file=degrees.file,
        **_named(frame),
    )


def _lands_near(degrees: Claim, frame: Frame, known: Sequence[Area]) -> bool:
    return Area.spanning(*roughly_projected(*degrees.area.corners, frame.crs or "")).is_near(known)


def _projections_at(degrees: Claim) -> Iterator[str]:
    """The likeliest first: its own zone, those beside it, and then any that is meant for the place."""
    longitude, latitude = degrees.area.middle
    for datum in (degrees.crs or DEGREES, _PULKOVO):
        yield from (zone_at(longitude + shift, latitude, datum) for shift in (0, -_ZONE, _ZONE))
    yield from (system.code for system in systems_at(longitude, latitude))


def _require_projectable(claim: Claim, site: Site) -> None:
    (x, y), crs = claim.area.middle, site.frame.crs
    if abs(y) > 90 or (crs and degrees_outside(crs, x, y) > _ZONE and not degrees_outside(crs, y, x)):
        raise AmbiguousInputError(
            "{file} seems to give the latitude as X and the longitude as Y. Swap them.", file=claim.file
        ).settled_by("swap_xy", {True: message("Swap X and Y")})
    if crs is None:
        raise DataError(
            "{file} gives longitude and latitude. Set the coordinate system of the other data, so that it can be "
            "converted.",
            file=claim.file,
        )


def _other_unit(claim: Claim, site: Site) -> list[Frame]:
    """Only far from the origin is it no chance that a place, scaled, falls on a field."""
    size = max(FIELD_REACH, claim.area.size, *(area.size for area in site.areas))
    is_telling = claim.witness < Witness.FILE and math.hypot(*claim.area.middle) > 10 * size
    return [Frame(site.frame.crs, "ft" if site.frame.map_unit == "m" else "m")] if is_telling else []


def _overruled(claim: Claim, frame: Frame) -> Message:
    return message(
        "X and Y of {file} are said to be in {said}, but they fit the project as they are, and were taken as {unit}. "
        "If that is wrong, change the project's map unit.",
        file=claim.file,
        said=message(UNIT_WORDS[claim.unit or "m"]),
        unit=message(UNIT_WORDS[frame.map_unit]),
    )
