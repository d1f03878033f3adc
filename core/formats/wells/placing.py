"""A well's head and path, from the parts that speak of them."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...messages import translatable
from ...model import METRES_PER, Deviation, Head, Well, WellPath
from .causes import Causes
from .matching import distance
from .part import WellPart
from .stations import deviation_through, tidy_deviation
from .tie_in import branched, from_head

# Metres by which files may round a KB and a head differently; judgements.
_SAME_HEIGHT, _SAME_PLACE = 1.0, 5.0
# A survey that starts more metres down than this, at more degrees, leaves its place in doubt; judgements.
DEEP_START, STEEP_START = 100.0, 5.0


def placed(well: Well, parts: Sequence[WellPart], parent: Well | None, causes: Causes) -> Well:
    """A file that is devoted to a head or a path prevails over what the well had, and that over a mere mention."""
    well = _with_path(_with_head(well, parts, causes), parts, causes)
    is_surveyed_anew = any(part.well.deviation or part.mentioned_deviation for part in parts)
    if parent and well.deviation and not well.track:
        course = parent.deviation
        if track := parent.track:
            metres = METRES_PER[head.map_unit if (head := well.head or parent.head) else "m"]
            x, y, tvdss = (float(axis) for axis in track.at(0.0))
            course = deviation_through(track.md, (track.x - x) * metres, (track.y - y) * metres, track.tvdss - tvdss)
            parent = replace(parent, head=parent.head or Head(x, y, -tvdss))
        well = replace(well, head=well.head or parent.head, deviation=branched(course, well.deviation))
    survey_used = well.deviation if is_surveyed_anew and not well.track else None
    if survey_used and survey_used.md[0] > DEEP_START and survey_used.inclination[0] > STEEP_START:
        sentence = translatable(
            "These surveys start deep and already slanting, so the hole above was taken as one even bend: {wells}. "
            "Import the whole survey, or one with its TVD and offsets."
        )
        causes.add(sentence, f"{well.name} (MD {survey_used.md[0]:g})")
    return _with_mentioned_track(well, parts)


def last_source(parts: Sequence[WellPart], well: Well, causes: Causes) -> list[WellPart]:
    """Of several files that give the same thing, the last prevails."""
    for other in sorted({part.source.name for part in parts if part.source != parts[-1].source}):
        sentence = translatable(
            "Several files give the same part of a well, and the last was used: {wells}. Leave out the wrong ones."
        )
        causes.add(sentence, f"{well.name} ({other} → {parts[-1].source.name})")
    return [part for part in parts if part.source == parts[-1].source]


def _with_head(well: Well, parts: Sequence[WellPart], causes: Causes) -> Well:
    given = last_source([part for part in parts if part.well.head], well, causes)
    mentioned = next((part.mentioned_head for part in parts if part.mentioned_head), None)
    head = given[0].well.head if given else well.head or mentioned
    if head is None:
        return well
    heights = [(part.mentioned_kb, part.source.name) for part in parts if part.mentioned_kb is not None]
    if math.isnan(head.kb) or not head.has_kb:
        known = [*([well.head.kb] if well.head and well.head.has_kb else []), *(kb for kb, _ in heights)]
        head = replace(head, kb=known[0] if known else 0.0, has_kb=bool(known))
    for kb, file in [height for height in heights if abs(height[0] - head.kb) > _SAME_HEIGHT][:1]:
        sentence = translatable(
            "Files disagree on the KB, and the first figure was used: {wells}. If it is wrong, edit the well."
        )
        causes.add(sentence, f"{well.name} ({head.kb:g}; {file}: {kb:g})")
    for part in parts:
        if part.mentioned_head and not part.guessed_tie_in and distance(head, part.mentioned_head) > 10 * _SAME_PLACE:
            sentence = translatable(
                "These files put a well's head elsewhere, and were overruled: {wells}. Check their coordinate systems."
            )
            causes.add(sentence, f"{well.name} ({part.source.name})")
    return replace(well, head=head)


def _with_path(well: Well, parts: Sequence[WellPart], causes: Causes) -> Well:
    surveyed = last_source([part for part in parts if part.well.deviation], well, causes)
    if surveys := [survey for part in surveyed if (survey := _from_head(part, well.head))]:
        stations = np.concatenate([(each.md, each.inclination, each.azimuth) for each in surveys], axis=1)
        joined = surveys[0] if len(surveys) == 1 else tidy_deviation(*stations)
        # A track would be used in its place, so an older one gives way, unless nothing else locates the well.
        well = replace(well, deviation=joined, track=None if well.head else well.track)
    if tracked := last_source([part for part in parts if part.well.track], well, causes):
        well = replace(well, track=_hung_from(well.head, tracked[0]))
        if surveys:
            sentence = translatable("These wells have both a survey and a track, and the track is used: {wells}.")
            causes.add(sentence, well.name)
    if well.deviation is None and well.track is None:
        mentioned = next((part.mentioned_deviation for part in parts if part.mentioned_deviation), None)
        well = replace(well, deviation=mentioned)
    if well.head and well.track and any(part.well.head or part.well.track for part in parts):
        x, y, tvdss = well.track.at(0.0)
        if math.hypot(x - well.head.x, y - well.head.y) > _SAME_PLACE or (
            well.head.kb and abs(tvdss + well.head.kb) > _SAME_HEIGHT
        ):
            sentence = translatable("The tracks of these wells do not start at their heads, and are used: {wells}.")
            causes.add(sentence, well.name)
    return well


def _hung_from(head: Head | None, part: WellPart) -> WellPath | None:
    """A track's TVD starts at the KB, and X and Y that start at zero are offsets from the head."""
    track = part.well.track
    if track is None or head is None:
        return track
    if math.hypot(track.x[0], track.y[0]) < _SAME_PLACE < math.hypot(head.x, head.y) / 10:
        track = replace(track, x=track.x + head.x, y=track.y + head.y)
    return replace(track, tvdss=track.tvdss - head.kb) if part.is_track_from_kb else track


def _from_head(part: WellPart, head: Head | None) -> Deviation | None:
    survey, guess, implied = part.well.deviation, part.guessed_tie_in, part.mentioned_head
    return from_head(survey, guess, implied, head) if survey and guess and implied and head else survey


def _with_mentioned_track(well: Well, parts: Sequence[WellPart]) -> Well:
    """The places beside tops or logs locate a well that has no head, and show where one without a survey strays."""
    tracks = [part.mentioned_track for part in parts if part.mentioned_track]
    track, head = max(tracks, key=lambda each: len(each.md), default=None), well.head
    if track is None or head is None:
        return well if well.is_located else replace(well, track=track)
    reach = np.hypot(track.x - head.x, track.y - head.y)[1:] * METRES_PER[head.map_unit]
    if well.deviation or well.track or reach.max() <= _SAME_PLACE or (reach > track.md[1:]).any():
        return well
    top = (0.0, head.x, head.y, -head.kb if head.has_kb else track.tvdss[0])
    axes = (track.md, track.x, track.y, track.tvdss)
    return replace(well, track=WellPath(*(np.r_[first, axis[1:]] for first, axis in zip(top, axes, strict=True))))
