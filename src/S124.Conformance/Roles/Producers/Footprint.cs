using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Union;
using S124.Geometry;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Conformance.Roles.Producers;

/// <summary>
/// Whether two sets of shapes mark the same place, however each is cut into parts, started, directed or approximated.
/// </summary>
internal static class Footprint
{
    private const double MetresInADegree = 111_195;

    /// <summary>Lets a producer round to four decimals of a degree, or to a hundredth of a minute.</summary>
    private const double ToleranceMetres = 25;

    /// <summary>Lets a producer draw a circle as a polygon of 16 corners.</summary>
    private const double ShareOfRadius = 0.02;

    public static bool Same(IReadOnlyList<Shape> asked, IReadOnlyList<Shape> given) =>
        asked.SequenceEqual(given) || Same(asked, Trace(given));

    /// <summary>Whether they would be the same with latitude and longitude exchanged.</summary>
    public static bool Swapped(IReadOnlyList<Shape> asked, IReadOnlyList<Shape> given) =>
        Same(asked, Trace(given).ConvertAll(AffineTransformation.ReflectionInstance(1, 1).Transform));

    private static bool Same(IReadOnlyList<Shape> asked, List<Planar> given)
    {
        if (Bounds.Of(asked) is not { } box || given.Count == 0)
        {
            return asked.Count == 0 && given.Count == 0;
        }

        var radius = asked
            .OfType<SurfaceShape>()
            .SelectMany(area => area.Exterior.Segments)
            .OfType<ArcByCentre>()
            .Select(arc => arc.RadiusMetres)
            .DefaultIfEmpty()
            .Max();
        var tolerance = ToleranceMetres + (ShareOfRadius * radius);
        var toMetres = AffineTransformation.ScaleInstance(
            MetresInADegree * Math.Cos(double.DegreesToRadians((box.South + box.North) / 2)),
            MetresInADegree
        );
        var askedInMetres = Trace(asked).ConvertAll(toMetres.Transform);
        var givenInMetres = given.ConvertAll(toMetres.Transform);
        return Within(askedInMetres, givenInMetres, tolerance) && Within(givenInMetres, askedInMetres, tolerance);
    }

    private static bool Within(List<Planar> parts, List<Planar> others, double tolerance)
    {
        try
        {
            var widened = UnaryUnionOp.Union(others.ConvertAll(part => part.Buffer(tolerance)));
            return parts.TrueForAll(widened.Covers);
        }
        catch (TopologyException)
        {
            // The shapes of an order are always valid, so an invalid shape differs from them.
            return false;
        }
    }

    private static List<Planar> Trace(IReadOnlyList<Shape> shapes) =>
        [.. shapes.Select(shape => shape.ToGeometry()).Where(geometry => !geometry.IsEmpty)];
}
