using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using S124.Xml;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Geometry;

/// <summary>Geometry as the adapter protocol carries it: WKT, in which x is the longitude.</summary>
internal static class WellKnownText
{
    /// <summary>The reader recurses into each bracket, so their depth is limited.</summary>
    private const int DeepestBrackets = 32;

    /// <exception cref="InvalidDataException">The text is not WKT of one dimension.</exception>
    public static Planar Read(string text) =>
        text.Contains("COLLECTION", StringComparison.OrdinalIgnoreCase)
            ? throw new InvalidDataException("A GEOMETRYCOLLECTION has no one dimension, so it cannot be used.")
            : ReadWithCollections(text);

    /// <exception cref="InvalidDataException">The text is not WKT.</exception>
    public static Planar ReadWithCollections(string text)
    {
        RequireOneGeometry(text);
        try
        {
            var geometry = new WKTReader(Plane.Services).Read(text);
            if (geometry is not { IsEmpty: false } || !geometry.Coordinates.All(vertex => vertex.IsValid))
            {
                throw new InvalidDataException($"{Quote.Of(text)} has no position, or one that is not a number.");
            }

            return geometry.SRID is <= 0 or 4326
                ? geometry
                : throw new InvalidDataException($"The reference system is SRID {geometry.SRID}, and has to be 4326.");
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

    /// <summary>The reader stops after the first geometry, and would drop the rest in silence.</summary>
    private static void RequireOneGeometry(string text)
    {
        var depth = 0;
        for (var index = 0; index < text.Length; index++)
        {
            if (text[index] == '(' && ++depth > DeepestBrackets)
            {
                throw new InvalidDataException($"Brackets are nested more than {DeepestBrackets} deep.");
            }

            if (text[index] == ')' && --depth == 0 && !text.AsSpan(index + 1).IsWhiteSpace())
            {
                throw new InvalidDataException(
                    $"{Quote.Of(text[(index + 1)..].Trim())} follows the geometry. "
                        + "Join several in one, such as a MULTIPOLYGON."
                );
            }
        }
    }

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
