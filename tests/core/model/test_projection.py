import numpy as np
import pytest

from interwell.core.errors import DataError
from interwell.core.model import Frame
from interwell.core.model.projection import DEGREES, canonical, frame_in, transformed, wkt, zone_at


def test_the_central_meridian_has_the_false_easting_and_the_scaled_arc():
    # WGS 84's meridian from the equator to 45°, by quadrature of its radius of curvature.
    latitude, squared = np.radians(np.linspace(0, 45, 2001)), 0.00669437999014
    arc = np.trapezoid(6378137 * (1 - squared) / (1 - squared * np.sin(latitude) ** 2) ** 1.5, latitude)
    assert transformed(3.0, 45.0, DEGREES, "EPSG:32631") == pytest.approx((500000, 0.9996 * arc), abs=0.01)


@pytest.mark.parametrize(
    "written", ["epsg:32631", "32631", "WGS 84 / UTM zone 31N", "EPSG:32631+5773", wkt("EPSG:32631", esri=True)]
)
def test_a_system_has_one_spelling(written):
    assert canonical(written) == "EPSG:32631"


@pytest.mark.parametrize("written", ["EPSG:99999999", "", "UTM", "local", "EPSG:5773", "EPSG:4326", "EPSG:32600"])
def test_a_project_needs_a_known_projection(written):
    with pytest.raises(DataError):
        frame_in(written)


def test_a_frame_has_the_unit_of_its_system():
    assert frame_in("EPSG:2277") == Frame("EPSG:2277", "ft")


@pytest.mark.parametrize(
    ("place", "zone"),
    [
        ((-111.4, 57.0, DEGREES), "EPSG:32612"),
        ((115.9, -20.0, DEGREES), "EPSG:32750"),
        ((1.9, 58.4, "EPSG:4230"), "EPSG:23031"),
        ((73.4, 61.2, "EPSG:4284"), "EPSG:28413"),
    ],
)
def test_the_zone_is_on_the_datum_of_the_degrees(place, zone):
    assert zone_at(*place) == zone
