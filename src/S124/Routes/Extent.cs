using NetTopologySuite.Geometries;
using S124.Geometry;
using S124.Geometry.Geodesy;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Routes;

/// <summary>
/// All that a shape may cover, in the plane of longitude and latitude. A shape with several readings covers them all.
/// </summary>
/// <param name="Geometry">Null for a shape that may lie anywhere.</param>
/// <param name="Doubt">Why it is more than the shape says, as the end of a sentence.</param>
internal sealed record Extent(Planar? Geometry, string? Doubt = null)
{
    public const string Tangled =
        "an area crosses itself or has a misplaced hole, so all that lies between its corners counts";

    private const double ToleranceMetres = 1;

    public static Extent Of(Shape shape)
    {
        if (!shape.IsOnEarth || shape.ToGeometry(ToleranceMetres) is not { IsEmpty: false } geometry)
        {
            return new(null, "a shape is not on the Earth");
        }

        if (shape is not SurfaceShape surface)
        {
            return new(geometry);
        }

        if (!IsClosed(surface.Exterior))
        {
            return new(null, "the outline of an area is not closed, so a part of it may be missing");
        }

        var rings = surface.Curves.Select(ring => Plane.Enclosed(ring, ToleranceMetres)).ToList();
        var isSound = rings.TrueForAll(ring => ring.IsValid) && HolesLieInside(rings) && geometry.IsValid;
        return isSound ? new(geometry) : new(Hull(rings.Select(ring => Beside(ring, rings[0]))), Tangled);
    }

    /// <summary>The convex hull of parts whose longitudes are continuous, brought into range.</summary>
    public static Planar Hull(IEnumerable<Planar> parts) =>
        Antimeridian.Cut(Plane.Factory.CreateGeometryCollection([.. parts]).ConvexHull());

    private static bool IsClosed(CurveShape ring)
    {
        var first = ring.Segments[0];
        var last = ring.Segments[^1];
        return Geodesic.Distance(first.Ends.Start, last.Ends.End) <= first.EndSlack + last.EndSlack + ToleranceMetres;
    }

    /// <summary>Across 180° holes are subtracted, which gives a valid area even where a hole lies outside.</summary>
    private static bool HolesLieInside(List<Planar> rings) =>
        rings.Skip(1).All(hole => rings[0].EnvelopeInternal.Width >= 360 || rings[0].Covers(Beside(hole, rings[0])));

    /// <summary>The ring, moved by whole turns round the Earth to where the other one is.</summary>
    private static Planar Beside(Planar ring, Planar other)
    {
        static double Middle(Envelope box) => (box.MinX + box.MaxX) / 2;

        var turns = Math.Round((Middle(other.EnvelopeInternal) - Middle(ring.EnvelopeInternal)) / 360);
        return Antimeridian.Shift(ring, turns);
    }
}
