"""Seismic and property cubes."""

from pydantic import TypeAdapter

from ...model import Allocate, Cube, Floats, Samples, Survey, VerticalAxis
from .base import Arrays, Description, Kind, OpenSamples, fields_of, require_equal

# The stored attributes of the vertical axis, and of the survey.
_VERTICAL = ("first", "step", "count", "domain", "unit", "datum")
_SURVEY = ("inlines", "crosslines", "x", "y", "present")


class CubeKind(Kind[Cube]):
    """Its samples are stored, and copied, by tiles of whole traces."""

    name, holds, other_roles = "cube", Cube, ("seismic",)

    def encode(self, data: Cube) -> tuple[Description, Arrays]:
        description = fields_of(data, "quantity", "unit", "categories", "usual_range")
        return description | {"vertical": fields_of(data.survey.vertical, *_VERTICAL)}, fields_of(data.survey, *_SURVEY)

    def decode(self, description: Description, arrays: Arrays, open_samples: OpenSamples) -> Cube:
        vertical = TypeAdapter(VerticalAxis).validate_python(description["vertical"])
        survey = Survey(**{name: arrays[name] for name in _SURVEY}, vertical=vertical)
        samples = open_samples()
        require_equal(survey.shape, tuple(samples.shape))
        require_equal(survey.shape[:2], survey.x.shape, survey.y.shape, survey.present.shape)
        usual = description["usual_range"]
        return Cube(
            survey,
            samples,
            description["quantity"],
            description["unit"],
            tuple(description["categories"]),
            (float(usual[0]), float(usual[1])) if usual else None,
        )

    def samples(self, data: Cube) -> Samples:
        return data.values

    def room(self, data: Cube, part: str, allocate: Allocate) -> Samples:
        return allocate.cube(part, data.survey)

    def pieces(self, data: Cube) -> list[tuple[slice, slice]]:
        return data.survey.tiles()

    def summary(self, data: Cube) -> str:
        return " × ".join(str(count) for count in data.survey.shape if count > 1)

    def values(self, data: Cube) -> Samples:
        return data.values

    def coordinates(self, data: Cube) -> tuple[Floats, ...]:
        return data.survey.x, data.survey.y, data.survey.vertical.values
