"""Makes seeded areas and warnings round a centre, and says by GEOS which warnings each area meets."""

# mypy: disable-error-code="import-untyped, import-not-found"
import json
import math
import random
import sys

from shapely.geometry import GeometryCollection, LineString, MultiPolygon, Point, Polygon, box, mapping
from shapely.geometry.base import BaseGeometry
from shapely.validation import make_valid

# Nearer than this many degrees, a rhumb line and a straight line may give different answers.
NEAR = 0.05

Corner = tuple[float, float]

chance = random.Random(int(sys.argv[1]))
EAST, NORTH = float(sys.argv[2]), float(sys.argv[3])


def somewhere() -> Corner:
    return round(EAST + chance.uniform(-2, 2), 4), round(NORTH + chance.uniform(-2, 2), 4)


def star(centre: Corner, least: float, most: float) -> list[Corner]:
    count = chance.randint(5, 9)
    rays = [(2 * math.pi * index / count, chance.uniform(least, most)) for index in range(count)]
    return [(centre[0] + reach * math.cos(angle), centre[1] + reach * math.sin(angle)) for angle, reach in rays]


def simple() -> Polygon:
    return Polygon(star(somewhere(), 0.5, 2))


def with_hole() -> Polygon:
    centre = somewhere()
    return Polygon(star(centre, 1.5, 2), [star(centre, 0.5, 1)])


def tangled() -> Polygon:
    return Polygon([somewhere() for _ in range(7)])


def line() -> LineString:
    return LineString(star(somewhere(), 0.5, 1))


def overlapping() -> MultiPolygon:
    return MultiPolygon([simple(), simple(), with_hole()])


def collection() -> GeometryCollection:
    return GeometryCollection([simple(), line(), Point(somewhere()), simple()])


def warning() -> BaseGeometry:
    """A point, or a box whose edges are both rhumb lines and straight."""
    east, north = somewhere()
    return chance.choice([Point(east, north), box(east, north, east + 0.25, north + 0.125, ccw=False)])


def latitude_first(shape: BaseGeometry) -> str:
    corners = shape.exterior.coords if isinstance(shape, Polygon) else shape.coords
    return " ".join(f"{north} {east}" for east, north in corners)


def case(area: BaseGeometry, warnings: list[BaseGeometry]) -> dict[str, object]:
    parts = list(getattr(area, "geoms", [area]))
    least = [make_valid(part) for part in parts]
    most = [part if part.is_valid else part.convex_hull for part in parts]
    numbered = list(enumerate(warnings, start=1))
    return {
        "wkt": area.wkt,
        "geojson": json.dumps(mapping(area)),
        "met": [number for number, shape in numbered if any(part.intersects(shape) for part in least)],
        "clear": [number for number, shape in numbered if all(part.distance(shape) > NEAR for part in most)],
    }


def main() -> None:
    warnings = [warning() for _ in range(30)]
    areas = [make() for make in [simple, with_hole, tangled, line, overlapping, collection] * 2]
    cases = [case(area, warnings) for area in areas]
    print(json.dumps({"warnings": [latitude_first(shape) for shape in warnings], "cases": cases}))


main()
