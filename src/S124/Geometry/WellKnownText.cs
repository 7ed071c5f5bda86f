using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using S124.Xml;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Geometry;

/// <summary>Geometry as the adapter protocol carries it: WKT, in which x is the longitude.</summary>
internal static class WellKnownText
{
    /// <exception cref="InvalidDataException">The text is not WKT.</exception>
    public static Planar Read(string text)
    {
        // The reader recurses into collections, which the protocol has no use for.
        if (text.Contains("COLLECTION", StringComparison.OrdinalIgnoreCase))
        {
            throw new InvalidDataException("A GEOMETRYCOLLECTION has no one dimension, so it cannot be used.");
        }

        try
        {
            var geometry = new WKTReader(Plane.Services).Read(text);
            if (geometry is not { IsEmpty: false } || !geometry.Coordinates.All(vertex => vertex.IsValid))
            {
                throw new InvalidDataException($"{Quote.Of(text)} has no position, or one that is not a number.");
            }

            return geometry;
        }
        catch (Exception problem) when (problem is ParseException or ArgumentException or FormatException)
        {
            throw new InvalidDataException(
                $"{Quote.Of(text)} is not WKT: {Quote.Plain(problem.Message, 200)}",
                problem
            );
        }
    }

    /// <summary>The parts of a geometry, with rhumb lines for edges.</summary>
    public static IEnumerable<Shape> Shapes(Planar geometry) =>
        Enumerable
            .Range(0, geometry.NumGeometries)
            .Select(geometry.GetGeometryN)
            .Where(part => !part.IsEmpty)
            .Select(ShapeOf);

    /// <summary>
    /// The shape's stated positions joined by straight lines. That is the shape itself only if it has no arc, and its
    /// reader takes edges for rhumb lines.
    /// </summary>
    public static Planar Outline(Shape shape) =>
        shape switch
        {
            SurfaceShape surface => Plane.Factory.CreatePolygon(
                Ring(surface.Exterior),
                [.. surface.Holes.Select(Ring)]
            ),
            _ => Plane.Line(Vertices(shape)),
        };

    private static Shape ShapeOf(Planar part) =>
        part switch
        {
            Polygon polygon => new SurfaceShape(Curve(polygon.Shell), [.. polygon.Holes.Select(Curve)]),
            LineString line => Curve(line),
            _ => new PointShape(Position.Of(part.Coordinate)),
        };

    private static CurveShape Curve(LineString line) => new([new RhumbLine([.. line.Coordinates.Select(Position.Of)])]);

    private static LinearRing Ring(CurveShape ring) => Plane.Factory.CreateLinearRing(Vertices(ring));

    private static Coordinate[] Vertices(Shape shape) =>
        [.. shape.Positions.Select(position => position.ToCoordinate())];
}
