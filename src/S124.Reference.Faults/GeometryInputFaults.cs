using NetTopologySuite.Geometries;
using static S124.Reference.Faults.GeometryFaults;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Reference.Faults;

/// <summary>Mistakes of a spatial engine that show only in far waters or in large shapes.</summary>
internal static class GeometryInputFaults
{
    public static IEnumerable<SeededFault> All =>
        [
            MovesPoints("relate-drops-south", "Takes a point in the south for one in the north.", (x, y) =>
                new(x, y is < 0 and > -50 ? -y : y)
            ),
            MovesPoints("relate-minus-zero-degrees", "Loses the sign of a longitude under 1° west.", (x, y) =>
                new(x is < 0 and > -1 ? -x : x, y)
            ),
            MovesPoints("relate-wraps-180", "Turns a point on 180° east into one on 180° west.", (x, y) =>
                new(x == 180 ? -180 : x, y)
            ),
            MovesPoints("relate-polar-clamp", "Clamps a point to the latitudes of a web map.", (x, y) =>
                new(x, Math.Clamp(y, -85.05, 85.05))
            ),
            Seeing("relate-64-holes", "Keeps only the first 64 holes.", shape =>
                shape is Polygon area ? shape.Factory.CreatePolygon(area.Shell, [.. area.Holes.Take(64)]) : shape
            ),
            Seeing("relate-1024-vertices", "Keeps only the first 1,024 vertices of a line.", shape =>
                shape is LineString ? shape.Factory.CreateLineString([.. shape.Coordinates.Take(1024)]) : shape
            ),
        ];

    private static SeededFault MovesPoints(string id, string mistake, Func<double, double, Coordinate> move) =>
        Seeing(id, mistake, Planar (shape) => shape is Point point ? new Point(move(point.X, point.Y)) : shape);
}
